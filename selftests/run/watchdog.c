// SPDX-License-Identifier: GPL-2.0-only
/* Programs that hang, die or fault. A watchdog that must not trip is set to a minute. */
#include <sched.h>

#include "test.h"

static _Noreturn void spin(struct vs7_cpu *cpu)
{
	struct vs7_ob *ob1 = attach(cpu, 1, 0);

	must(!vs7_make_realtime(99, 0));
	released(ob1);
	for (;;)
		continue;
}

static _Noreturn void idle(struct vs7_cpu *cpu)
{
	struct vs7_ob *ob1 = attach(cpu, 1, 0);

	for (;;)
		vs7_ob_wait(ob1, NULL);
}

FIXTURE(program) {};
FIXTURE_VARIANT(program) {
	void (*run)(struct vs7_cpu *cpu);
	int signal;
	const char *entries;
	uint16_t fault;
};

FIXTURE_VARIANT_ADD(program, spinning_at_fifo_99) { spin, 0, "3501 4568", 0x0022 };
FIXTURE_VARIANT_ADD(program, sigstopped) { idle, SIGSTOP, "3501 4568", 0x0022 };
FIXTURE_VARIANT_ADD(program, killed) { idle, SIGKILL, "35A1 456D", 0x0002 };
FIXTURE_SETUP(program) {}
FIXTURE_TEARDOWN(program) {}

TEST_F(program, ends_in_stop_and_is_explained)
{
	struct vs7_cpu *cpu = fresh_cpu(variant->signal ? PATIENT : "");
	struct vs7_display *monitor = listen_to(cpu, VS7_CLASS_ALL);
	const struct vs7_event *event;
	char heard[16];
	pid_t child;

	/* So that this thread is not stuck behind the spinning one. */
	must(!vs7_make_realtime(1, 1));
	child = spawn();
	if (!child)
		variant->run(cpu);
	if (variant->signal) {
		await(ob_info(cpu, 1).cycles.count);
		if (variant->signal == SIGSTOP)
			set_number(cpu, VS7_SETTING_WATCHDOG_MS, 0, 150);
		await(ob_info(cpu, 1).cycles.count > 3 || vs7_get_mode(cpu) != VS7_MODE_RUN);
		kill(child, variant->signal);
	}
	snprintf(heard, sizeof(heard), "%04X", next_event(monitor)->event_id);
	snprintf(heard + 4, sizeof(heard) - 4, " %04X", next_event(monitor)->event_id);
	EXPECT_STREQ(variant->entries, heard);
	event = next_event(monitor);
	EXPECT_TRUE(event->type == VS7_EVENT_MODE && event->mode == VS7_MODE_STOP);

	EXPECT_STREQ(variant->entries, newest_ids(cpu, 2));
	EXPECT_HEX("1103 01 01", diag_entry(cpu, 1) + 8, 4);
	EXPECT_STREQ("SF INTF STOP", leds(cpu));
	EXPECT_EQ(0x2001, sfile(cpu, 1) & 0x7FFF);
	EXPECT_EQ(variant->fault, sfile(cpu, 6));
	if (variant->fault == 0x0022)
		EXPECT_GE(sfile(cpu, 22), 1500);
	kill_and_reap(child);
	EXPECT_STREQ(variant->entries, newest_ids(cpu, 2));

	EXPECT_EQ(0, vs7_restart(cpu, VS7_MODE_WARM_RESTART));
	EXPECT_STREQ("RUN", leds(cpu));
	EXPECT_EQ(0, sfile(cpu, 6));
}

TEST(hung_program_is_noticed_again_after_a_restart)
{
	struct vs7_cpu *cpu = fresh_cpu("watchdog_ms=20");

	vs7_ob_done(attach(cpu, 1, 0));
	await(vs7_get_mode(cpu) == VS7_MODE_STOP);
	vs7_restart(cpu, VS7_MODE_WARM_RESTART);
	await(vs7_get_mode(cpu) == VS7_MODE_STOP);
	EXPECT_STREQ("4302 3501 4568", newest_ids(cpu, 3));
}

TEST(idle_time_and_an_orderly_end_are_no_fault)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob1 = attach(cpu, 1, 60 * SECOND);

	released(ob1);
	vs7_ob_done(ob1);
	set_number(cpu, VS7_SETTING_WATCHDOG_MS, 0, 1);
	vs7_re_trigr(cpu);
	usleep(50000);
	vs7_ob_detach(ob1);
	EXPECT_EQ(VS7_MODE_RUN, vs7_get_mode(cpu));
}

/* Lets OB1 overrun once; the second overrun would come a minute later. */
static void overrun_once(struct vs7_cpu *cpu, uint64_t overruns)
{
	set_number(cpu, VS7_SETTING_WATCHDOG_MS, 0, 300);
	vs7_re_trigr(cpu);
	set_number(cpu, VS7_SETTING_WATCHDOG_MS, 0, 60000);
	await(ob_info(cpu, 1).overruns == overruns);
}

TEST(first_overrun_starts_ob80_and_the_second_stops)
{
	struct vs7_cpu *cpu = fresh_cpu("watchdog_ms=30");
	struct vs7_ob *ob80 = attach(cpu, 80, 0), *ob1 = attach(cpu, 1, 0);

	vs7_ob_done(ob1);
	await(vs7_get_mode(cpu) == VS7_MODE_STOP);
	EXPECT_STREQ("3501 3501 4568", newest_ids(cpu, 3));
	EXPECT_EQ(2, ob_info(cpu, 1).overruns);
	EXPECT_EQ(VS7_OB_LEFT_RUN, vs7_ob_wait(ob80, NULL));
	EXPECT_FALSE(is_ready(ob80));
}

TEST(program_carries_on_after_ob80_and_sfc_43_starts_the_count_afresh)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob80 = attach(cpu, 80, 0), *ob1 = attach(cpu, 1, 0);

	released(ob1);
	for (uint64_t overruns = 1; overruns <= 3; overruns++) {
		const struct vs7_ob_start *start;

		overrun_once(cpu, overruns);
		start = released(ob80);
		EXPECT_HEX("35 01 1A 50", start->info, 4);
		EXPECT_HEX("1103 01 01", start->info + 8, 4);
	}
	EXPECT_EQ(VS7_OB_RELEASED, vs7_ob_wait(ob1, NULL));
	EXPECT_EQ(0x0006, sfile(cpu, 1));
}

TEST(disabled_ob80_ignores_the_first_overrun)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);

	released(attach(cpu, 1, 0));
	vs7_dis_irt(cpu, 0x82, 80);
	overrun_once(cpu, 1);
	EXPECT_STREQ("4302 5380", newest_ids(cpu, 2));
	vs7_dis_irt(cpu, 0x02, 80);
	overrun_once(cpu, 2);
	EXPECT_STREQ("4302 5380 3501", newest_ids(cpu, 3));
}

TEST(cyclic_ob_still_running_when_due_is_a_time_error)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob80 = attach(cpu, 80, 0), *ob35 = attach(cpu, 35, 10 * MS);
	const struct vs7_ob_start *start;

	released(ob35);
	EXPECT_EQ(0x0006, sfile(cpu, 2));
	start = released(ob80);
	EXPECT_HEX("35 02 1A 50", start->info, 4);
	EXPECT_HEX("1136 0C 23", start->info + 8, 4);
	EXPECT_EQ(1 << 10, sfile(cpu, 5));
	EXPECT_EQ(1, ob_info(cpu, 35).overruns);

	vs7_ob_detach(ob80);
	released(ob35);
	await(vs7_get_mode(cpu) == VS7_MODE_STOP);
	EXPECT_STREQ("3502 3502 4568", newest_ids(cpu, 3));
}

TEST(ob1s_retrigger_does_not_cover_a_cyclic_ob_that_hangs)
{
	struct vs7_cpu *cpu = fresh_cpu("watchdog_ms=100");

	attach(cpu, 80, 0);
	vs7_ob_done(attach(cpu, 35, 1 * MS));
	await(vs7_re_trigr(cpu) || vs7_get_mode(cpu) == VS7_MODE_STOP);
	EXPECT_STREQ("3501 3501 4568", newest_ids(cpu, 3));
}

TEST(cyclic_ob_that_has_disabled_itself_is_not_due)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);

	released(attach(cpu, 35, 1 * SECOND));
	vs7_dis_irt(cpu, 2, 35);
	usleep(1100000);
	EXPECT_EQ(VS7_MODE_RUN, vs7_get_mode(cpu));
}

TEST(ob80_that_hangs_is_noticed_when_its_queue_is_full)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob35 = attach(cpu, 35, 1 * MS);

	attach(cpu, 80, 0);
	for (uint64_t late = 1; vs7_ob_wait(ob35, NULL) == VS7_OB_RELEASED; late++)
		await(ob_info(cpu, 35).overruns == late);
	EXPECT_STREQ("3502 3507 4568", newest_ids(cpu, 3));
}

TEST(minor_error_left_set_at_the_end_of_a_scan_is_fault_0020)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob1 = attach(cpu, 1, 1 * MS);

	for (uint16_t bit = 1; bit <= 4; bit += 3) {
		released(ob1);
		vs7_sfile_write(cpu, 5, bit, bit);
		vs7_sfile_write(cpu, 5, bit, 0);
		ASSERT_EQ(VS7_OB_RELEASED, vs7_ob_wait(ob1, NULL));
		vs7_sfile_write(cpu, 5, bit, bit);
		ASSERT_EQ(VS7_OB_LEFT_RUN, vs7_ob_wait(ob1, NULL));
		EXPECT_TRUE(sfile(cpu, 6) == 0x0020 && sfile(cpu, 1) == 0x2001);
		EXPECT_STREQ("4562", newest_ids(cpu, 1));
		vs7_restart(cpu, VS7_MODE_WARM_RESTART);
	}
}

/* Ends a scan with S:5/0 set, and starts @routine. */
static void fault(struct vs7_cpu *cpu, struct vs7_ob *ob1, struct vs7_ob *routine)
{
	released(ob1);
	must(!vs7_sfile_write(cpu, 0, 2, 2) && !vs7_ob_done(ob1));
	must(released(routine)->info[7] == 0x20);
}

TEST(fault_routine_may_clear_the_fault_and_carry_on)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob1 = attach(cpu, 1, 1 * MS);

	EXPECT_EQ(0, sfile(cpu, 29));
	for (unsigned int number = 80; number <= 121; number += 41) {
		struct vs7_ob *routine = attach(cpu, number, 0);

		EXPECT_EQ(number, sfile(cpu, 29));
		fault(cpu, ob1, routine);
		usleep(5000);
		EXPECT_FALSE(is_ready(ob1));
		EXPECT_EQ(0x2006, sfile(cpu, 1));
		vs7_sfile_write(cpu, 5, 1, 0);
		vs7_sfile_write(cpu, 1, 1 << 13, 0);
		vs7_ob_done(routine);
		EXPECT_EQ(VS7_OB_RELEASED, vs7_ob_wait(ob1, NULL));
	}
}

TEST(fault_routine_that_does_not_clear_or_faults_itself_stops)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob1 = attach(cpu, 1, 1 * MS), *routine = attach(cpu, 121, 0);

	fault(cpu, ob1, routine);
	EXPECT_EQ(VS7_OB_LEFT_RUN, vs7_ob_wait(routine, NULL));
	EXPECT_TRUE(sfile(cpu, 5) == 0x0001 && sfile(cpu, 6) == 0x0020);

	vs7_restart(cpu, VS7_MODE_WARM_RESTART);
	fault(cpu, ob1, routine);
	set_number(cpu, VS7_SETTING_WATCHDOG_MS, 0, 10);
	vs7_re_trigr(cpu);
	await(vs7_get_mode(cpu) == VS7_MODE_STOP);
	EXPECT_TRUE(sfile(cpu, 5) == 0x0009 && sfile(cpu, 6) == 0x0022);
}

TEST(realtime_helper_does_all_or_nothing)
{
	cpu_set_t cores;

	EXPECT_ERRNO(EINVAL, vs7_make_realtime(100, 1));
	sched_getaffinity(0, sizeof(cores), &cores);
	EXPECT_EQ(2, CPU_COUNT(&cores));
	EXPECT_EQ(SCHED_OTHER, sched_getscheduler(0));
	EXPECT_EQ(0, vs7_make_realtime(50, 1));
	EXPECT_EQ(SCHED_FIFO, sched_getscheduler(0));
	EXPECT_EQ(1, sched_getcpu());
}

TEST_HARNESS_MAIN
