// SPDX-License-Identifier: GPL-2.0-only
/* Power-up: the table of the status file's manual, and what a CPU retains. */
#include "test.h"

#define RUN	VS7_MODE_RUN
#define STOP	VS7_MODE_STOP
#define HOLD	VS7_MODE_HOLD
#define FAULT	VS7_RETAINED_MAJOR_FAULT
#define TESTING	VS7_RETAINED_STEPPING

enum { KEY_RUN = 1, REMOTE, PROGRAM };

static const struct vs7_retained running = { .mode = RUN, .mode_switch = REMOTE };

TEST(mode_follows_the_power_up_table)
{
	/* S:1 has the mode number, bit 8 override, bit 12 "run" and bit 13 the fault. */
	static const struct {
		uint8_t position, mode, flags;
		uint16_t s1;
	} rows[] = {
		{ PROGRAM, STOP, 0, 17 }, { PROGRAM, STOP, 0, 0x1000 | 17 },
		{ PROGRAM, STOP, FAULT, 0x2000 | 17 }, { PROGRAM, STOP, FAULT, 0x1100 | 17 },
		{ REMOTE, STOP, 0, 1 }, { REMOTE, HOLD, TESTING, 1 }, { REMOTE, RUN, TESTING, 1 },
		{ REMOTE, HOLD, 0, 3 }, { REMOTE, RUN, 0, 6 },
		{ REMOTE, VS7_MODE_HOT_RESTART, 0, 6 },
		{ REMOTE, STOP, 0, 0x1000 | 6 }, { REMOTE, HOLD, 0, 0x1000 | 6 },
		{ REMOTE, RUN, FAULT, 0x2000 | 1 }, { REMOTE, STOP, FAULT, 0x3000 | 1 },
		{ REMOTE, STOP, FAULT, 0x0100 | 1 }, { REMOTE, STOP, FAULT, 0x1100 | 6 },
		{ KEY_RUN, HOLD, 0, 27 }, { KEY_RUN, STOP, 0, 30 }, { KEY_RUN, RUN, 0, 30 },
		{ KEY_RUN, HOLD, 0, 0x1000 | 30 }, { KEY_RUN, STOP, FAULT, 0x2000 | 17 },
		{ KEY_RUN, STOP, FAULT, 0x0100 | 30 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(rows); i++) {
		struct vs7_retained was = {
			.mode = rows[i].mode, .mode_switch = rows[i].position,
			.flags = rows[i].flags
		};
		struct vs7_cpu *cpu = fresh_cpu("");

		set_number(cpu, VS7_SETTING_FAULT_OVERRIDE, 0, rows[i].s1 >> 8 & 1);
		set_number(cpu, VS7_SETTING_POWER_UP_RUN, 0, rows[i].s1 >> 12 & 1);
		EXPECT_EQ(0, vs7_power_up(cpu, &was, NULL, 0));
		EXPECT_EQ(rows[i].s1, sfile(cpu, 1)) TH_LOG("row %zu", i);
		vs7_close(cpu);
	}
}

TEST(run_with_a_fault_starts_when_that_is_cleared)
{
	struct vs7_retained was = { .mode = STOP, .mode_switch = KEY_RUN, .flags = FAULT };
	struct vs7_cpu *cpu = fresh_cpu("");

	ASSERT_EQ(0, vs7_power_up(cpu, &was, NULL, 0));
	EXPECT_ERRNO(EROFS, vs7_sfile_write(cpu, 1, 0x1300, 0x1300));
	EXPECT_EQ(0, vs7_sfile_write(cpu, 1, 0x2000, 0));
	EXPECT_EQ(30, sfile(cpu, 1));
}

/* The bytes are those of a CPU 315 that was switched off and on. */
TEST(power_cycle_leaves_a_real_cpus_entries_behind_the_old_ones)
{
	struct vs7_cpu *cpu = fresh_cpu("diag_entries=10");
	uint8_t old[12][20] = { 0 };

	for (uint8_t i = 0; i < 12; i++)
		memcpy(old[i], (uint8_t[]){ 0xA0, i }, 2);
	ASSERT_EQ(0, vs7_power_up(cpu, &running, old, 12));
	EXPECT_STREQ("A004 A003 A002 A001 A000 494E 4300 4301 1382 4302", newest_ids(cpu, 10));
	EXPECT_HEX("494E FF 8F C000 0000 00000000", diag_entry(cpu, 4), 12);
	EXPECT_HEX("4300 FF F3 0000", diag_entry(cpu, 3), 6);
	EXPECT_HEX("4301 FF 46 C772 494E 08107710", diag_entry(cpu, 2), 12);
}

TEST(memory_reset_makes_the_power_up_a_cold_restart)
{
	struct vs7_retained was = {
		.mode = STOP, .mode_switch = KEY_RUN, .flags = VS7_RETAINED_MEMORY_RESET
	};
	struct vs7_cpu *cpu = fresh_cpu("");

	ASSERT_EQ(0, vs7_power_up(cpu, &was, NULL, 0));
	EXPECT_HEX("1386 1B 66 C772 0000 08117711", diag_entry(cpu, 1), 12);
}

TEST(startup_protection_asks_the_fault_routine_before_the_first_scan)
{
	for (int outcome = 0; outcome < 3; outcome++) {
		struct vs7_cpu *cpu = fresh_cpu(PATIENT);
		struct vs7_ob *routine, *ob1;

		set_number(cpu, VS7_SETTING_STARTUP_PROTECTION, 0, 1);
		ASSERT_EQ(0, vs7_power_up(cpu, &running, NULL, 0));
		routine = outcome ? attach(cpu, 121, 0) : NULL;
		ob1 = attach(cpu, 1, 1 * MS);
		if (routine)
			vs7_ob_done(attach(cpu, 35, 0));
		/* As vs7_run() begins: that is no way round it, even once the fault has come. */
		EXPECT_EQ(0, vs7_stop(cpu) || vs7_restart(cpu, VS7_MODE_WARM_RESTART));
		EXPECT_EQ(0, vs7_ob_done(ob1));
		EXPECT_EQ(0x0016, sfile(cpu, 6));
		EXPECT_EQ(0x2200, sfile(cpu, 1) & 0x2200);
		if (routine) {
			released(routine);
			EXPECT_FALSE(is_ready(ob1));
			EXPECT_EQ(0, vs7_sfile_write(cpu, 1, 0x2000, outcome == 2 ? 0 : 0x2000));
			vs7_ob_done(routine);
		}
		EXPECT_EQ(outcome == 2 ? RUN : STOP, vs7_get_mode(cpu));
		EXPECT_EQ(0, vs7_restart(cpu, VS7_MODE_WARM_RESTART));
		EXPECT_EQ(0x1101, released(ob1)->event_id);
	}
}

TEST(cpu_in_use_and_impossible_states_are_refused_whole)
{
	struct vs7_retained bad[] = { running, running, running, running, running, running };
	struct vs7_cpu *cpu = fresh_cpu("");

	bad[0].mode = 9;
	bad[1].mode_switch = 0;
	bad[2].flags = 8;
	bad[3].clock_offset_ns = INT64_MIN;
	bad[4].minor_faults = 2;
	bad[5].mode = 0;
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_ERRNO(EINVAL, vs7_power_up(cpu, &bad[i], NULL, 0));
	EXPECT_ERRNO(EFAULT, vs7_power_up(cpu, &running, (char *)unmapped_page() - 30, 2));
	EXPECT_ERRNO(EPERM, vs7_power_up(vs7_open(VS7_OPEN_READ_ONLY), &running, NULL, 0));
	attach(cpu, 1, 0);
	EXPECT_ERRNO(EBUSY, vs7_power_up(cpu, &running, NULL, 0));
	EXPECT_STREQ("4300 4301 1382 4302", newest_ids(cpu, 4));
	EXPECT_EQ(0, vs7_power_up(cpu, NULL, NULL, 0));
	EXPECT_ERRNO(EALREADY, vs7_power_up(cpu, &running, NULL, 0));
}

/* As after a boot on a machine with the boot service. */
FIXTURE(awaiting) {
	struct vs7_cpu *cpu;
};

FIXTURE_SETUP(awaiting)
{
	reload_module("await_state=1 " PATIENT);
	self->cpu = vs7_open(0);
}

FIXTURE_TEARDOWN(awaiting) {}

TEST_F(awaiting, program_that_comes_first_runs_no_scan_and_the_stored_stop_holds)
{
	const struct vs7_retained stopped = { .mode = STOP, .mode_switch = PROGRAM };
	struct vs7_ob *ob1 = attach(self->cpu, 1, 1 * MS);
	uint8_t old[20] = { 0xA0, 0x01 };

	EXPECT_EQ(0, vs7_ob_done(ob1));
	EXPECT_EQ(STOP, vs7_get_mode(self->cpu));
	EXPECT_ERRNO(EAGAIN, vs7_restart(self->cpu, VS7_MODE_WARM_RESTART));
	EXPECT_ERRNO(EAGAIN, vs7_set_switch(self->cpu, VS7_SWITCH_RUN));
	EXPECT_EQ(1, sfile(self->cpu, 1) & 0x1F);
	vs7_wr_usmsg(self->cpu, false, 0xA002, 0, 0);
	ASSERT_EQ(0, vs7_power_up(self->cpu, &stopped, old, 1));
	EXPECT_STREQ("A001 A002 4300", newest_ids(self->cpu, 3));
	EXPECT_ERRNO(ENOKEY, vs7_restart(self->cpu, VS7_MODE_WARM_RESTART));
	EXPECT_FALSE(is_ready(ob1));
	EXPECT_EQ(0, ob_info(self->cpu, 1).cycles.count);
}

TEST_F(awaiting, stored_run_starts_the_waiting_program_with_its_start_up_ob)
{
	struct vs7_ob *ob100 = attach(self->cpu, 100, 0), *ob1 = attach(self->cpu, 1, 1 * MS);

	vs7_ob_done(ob1);
	vs7_alarm_s(self->cpu, true, ID, 1, NULL);
	ASSERT_EQ(0, vs7_power_up(self->cpu, &running, NULL, 0));
	EXPECT_EQ(0, status_of(self->cpu).instances_used);
	EXPECT_EQ(0x1382, released(ob100)->event_id);
	EXPECT_FALSE(is_ready(ob1));
	vs7_ob_done(ob100);
	EXPECT_EQ(0x1101, released(ob1)->event_id);
}

TEST_F(awaiting, stored_hold_follows_the_start_up_ob)
{
	const struct vs7_retained held = { .mode = HOLD, .mode_switch = REMOTE };
	struct vs7_ob *ob100 = attach(self->cpu, 100, 0), *ob1 = attach(self->cpu, 1, 1 * MS);

	vs7_ob_done(ob1);
	ASSERT_EQ(0, vs7_power_up(self->cpu, &held, NULL, 0));
	released(ob100);
	vs7_ob_done(ob100);
	EXPECT_EQ(HOLD, vs7_get_mode(self->cpu));
	EXPECT_EQ(VS7_OB_LEFT_RUN, vs7_ob_wait(ob1, NULL));
	EXPECT_FALSE(is_ready(ob1));
}

TEST_F(awaiting, stop_that_is_asked_for_meanwhile_holds)
{
	ASSERT_EQ(0, vs7_stop(self->cpu));
	ASSERT_EQ(0, vs7_power_up(self->cpu, &running, NULL, 0));
	EXPECT_EQ(STOP, vs7_get_mode(self->cpu));
	EXPECT_EQ(0, vs7_restart(self->cpu, VS7_MODE_WARM_RESTART));
}

TEST_F(awaiting, stop_that_is_asked_for_outlasts_a_programs_end)
{
	const struct vs7_retained ended = {
		.mode = STOP, .mode_switch = REMOTE, .stop_event = 0x43F0
	};

	ASSERT_EQ(0, vs7_stop(self->cpu) || vs7_power_up(self->cpu, &ended, NULL, 0));
	EXPECT_EQ(0x4304, status_of(self->cpu).stop_event);
}

static int begin(const struct vs7_ob_start *start, void *context)
{
	return 0;
}

static int end_at_once(const struct vs7_ob_start *start, void *context)
{
	return 7;
}

TEST_F(awaiting, vs7_run_waits_for_the_power_up)
{
	pid_t child = spawn();

	if (!child)
		_exit(vs7_run(self->cpu, 0, VS7_MODE_WARM_RESTART, begin, end_at_once, NULL));
	await(ob_info(self->cpu, 102).attached);
	usleep(200000);
	ASSERT_EQ(0, vs7_power_up(self->cpu, &running, NULL, 0));
	EXPECT_EQ(7, reap(child));
}

TEST_F(awaiting, first_boot_runs_and_other_namespaces_do_not_wait)
{
	EXPECT_EQ(RUN, vs7_get_mode(fresh_cpu("")));
	ASSERT_EQ(0, vs7_power_up(self->cpu, NULL, NULL, 0));
	EXPECT_STREQ("4300 4301 1382 4302", newest_ids(self->cpu, 4));
}

/* The harness runs the fixture's tests last, so the module is put right by this one. */
TEST_F(awaiting, plain_load_comes_up_in_run)
{
	vs7_close(self->cpu);
	reload_module("");
	EXPECT_EQ(RUN, vs7_get_mode(vs7_open(0)));
}

TEST_HARNESS_MAIN
