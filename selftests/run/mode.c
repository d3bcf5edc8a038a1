// SPDX-License-Identifier: GPL-2.0-only
/* Operating modes, restarts, the mode switch, and the run loop. */
#include "test.h"

#define WARM VS7_MODE_WARM_RESTART
#define COLD VS7_MODE_COLD_RESTART
#define HOT VS7_MODE_HOT_RESTART

static int mode_number(struct vs7_cpu *cpu)
{
	return sfile(cpu, 1) & 0x1F;
}

/* The bytes are those of a CPU 315 that STEP 7 stopped and started. */
TEST(stop_and_restart_leave_a_real_cpus_entries)
{
	struct vs7_cpu *cpu = fresh_cpu("");

	EXPECT_STREQ("4300 4301 1382 4302", newest_ids(cpu, 4));
	EXPECT_STREQ("RUN", leds(cpu));
	EXPECT_EQ(0, vs7_stop(cpu));
	EXPECT_STREQ("STOP", leds(cpu));
	EXPECT_EQ(0, vs7_stop(cpu));
	EXPECT_EQ(0, vs7_restart(cpu, WARM));
	EXPECT_EQ(0, vs7_restart(cpu, COLD));
	EXPECT_HEX("4304 FF 84 0000 0000 00000000", diag_entry(cpu, 3), 12);
	EXPECT_HEX("4301 FF 46 C772 4304 08147714", diag_entry(cpu, 2), 12);
	EXPECT_HEX("1381 1B 64 C772 4304 08147714", diag_entry(cpu, 1), 12);
	EXPECT_HEX("4302 FF 68 C700 0000 08147714", diag_entry(cpu, 0), 12);
	EXPECT_ERRNO(EINVAL, vs7_restart(cpu, VS7_MODE_RUN));
}

TEST(displays_get_the_entry_then_the_mode_for_their_classes_only)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *both = listen_to(cpu, VS7_CLASS_MODE | VS7_CLASS_SYSTEM_DIAG);
	struct vs7_display *alarms = log_on(cpu);
	const struct vs7_event *event;

	EXPECT_RET(0, vs7_stp(cpu));
	event = next_event(both);
	EXPECT_TRUE(event->type == VS7_EVENT_DIAG && event->event_id == 0x457F);
	EXPECT_EQ(0, memcmp(event->entry, diag_entry(cpu, 0), 20));
	event = next_event(both);
	EXPECT_TRUE(event->type == VS7_EVENT_MODE && event->mode == 4 && event->previous_mode == 8);
	/* SFCs work in STOP. */
	EXPECT_RET(0, vs7_alarm_s(cpu, true, ID, 1, NULL));
	EXPECT_EQ(3, next_event(alarms)->seq);
}

FIXTURE(restart) {};
FIXTURE_VARIANT(restart) {
	enum vs7_mode kind;
	unsigned int ob, request, first_scan;
	bool keeps_messages;
	uint8_t how;
};

FIXTURE_VARIANT_ADD(restart, warm) { WARM, 100, 0x1381, 0x1101, false, 0x14 };
FIXTURE_VARIANT_ADD(restart, hot) { HOT, 101, 0x1383, 0x1102, true, 0x0C };
FIXTURE_VARIANT_ADD(restart, cold) { COLD, 102, 0x1385, 0x1104, false, 0x08 };
FIXTURE_SETUP(restart) {}
FIXTURE_TEARDOWN(restart) {}

TEST_F(restart, runs_its_ob_before_ob1)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob1 = attach(cpu, 1, 1 * MS), *startup[3];
	const struct vs7_ob_start *start;

	for (unsigned int i = 0; i < 3; i++)
		startup[i] = attach(cpu, 100 + i, 0);
	set_number(cpu, VS7_SETTING_STARTUP_MS, 0, PATIENCE_MS);
	released(ob1);
	vs7_stop(cpu);
	EXPECT_EQ(VS7_OB_LEFT_RUN, vs7_ob_wait(ob1, NULL));
	EXPECT_FALSE(is_ready(ob1));
	EXPECT_EQ(0, vs7_restart(cpu, variant->kind));
	EXPECT_EQ(variant->kind, vs7_get_mode(cpu));
	EXPECT_STREQ("RUN/2 STOP", leds(cpu));
	for (unsigned int i = 0; i < 3; i++)
		EXPECT_EQ(100 + i == variant->ob, is_ready(startup[i]));

	start = released(startup[variant->ob - 100]);
	EXPECT_TRUE(start->event_id == variant->request && start->priority == 27);
	EXPECT_HEX("4304", start->info + 6, 2);
	EXPECT_TRUE(start->info[9] == variant->how && start->info[11] == variant->how);
	EXPECT_FALSE(is_ready(ob1));
	vs7_ob_done(startup[variant->ob - 100]);
	EXPECT_EQ(VS7_MODE_RUN, vs7_get_mode(cpu));
	EXPECT_EQ(variant->first_scan, released(ob1)->event_id);
	EXPECT_EQ(0x8006, sfile(cpu, 1));
	EXPECT_EQ(0x1103, released(ob1)->event_id);
	EXPECT_EQ(0x0006, sfile(cpu, 1));
}

TEST_F(restart, deals_with_messages_and_disabled_obs)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *display;

	for (uint32_t id = 1; id <= 100; id += 2) {
		vs7_alarm_sq(cpu, true, ID, id, NULL);
		vs7_alarm_d(cpu, true, ID, id + 1, 1, NULL);
	}
	vs7_dis_irt(cpu, 0, 0);
	display = log_on(cpu);
	vs7_stop(cpu);
	vs7_restart(cpu, variant->kind);
	EXPECT_EQ(variant->keeps_messages ? 100 : 0, (int)status_of(cpu).instances_used);
	EXPECT_EQ(variant->keeps_messages, ob_info(cpu, 35).disabled);
	EXPECT_RET(0, vs7_alarm_s(cpu, true, ID, 999, NULL));
	if (!variant->keeps_messages) {
		const struct vs7_event *event = next_event(display);

		EXPECT_TRUE(event->scope == VS7_SCOPE_ALL &&
			    event->cause == VS7_REMOVED_BY_RESTART);
	}
	EXPECT_EQ(999, next_event(display)->ev_id);
}

TEST(switch_restarts_cold_after_a_memory_reset)
{
	struct vs7_cpu *cpu = fresh_cpu("");

	EXPECT_EQ(0, vs7_set_switch(cpu, VS7_SWITCH_STOP));
	EXPECT_EQ(0, vs7_memory_reset(cpu));
	EXPECT_EQ(0, vs7_set_switch(cpu, VS7_SWITCH_RUN));
	EXPECT_HEX("1385 1B 66 C772 4303 08077707", diag_entry(cpu, 1), 12);
}

TEST(startup_ob_that_never_ends_stops_the_cpu)
{
	struct vs7_cpu *cpu = fresh_cpu("");

	attach(cpu, 100, 0);
	set_number(cpu, VS7_SETTING_STARTUP_MS, 0, 50);
	vs7_stop(cpu);
	vs7_restart(cpu, WARM);
	await(vs7_get_mode(cpu) == VS7_MODE_STOP);
	EXPECT_STREQ("4301 1381 3501 4568", newest_ids(cpu, 4));
	EXPECT_HEX("FF 64", diag_entry(cpu, 0) + 2, 2);
}

TEST(one_thread_may_go_from_the_startup_ob_straight_to_ob1)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob1 = attach(cpu, 1, 0), *ob100 = attach(cpu, 100, 0);

	vs7_stop(cpu);
	vs7_restart(cpu, WARM);
	EXPECT_EQ(0, vs7_ob_wait(ob100, NULL));
	EXPECT_EQ(0, vs7_ob_wait(ob1, NULL));
}

TEST(memory_reset_logs_every_display_off_and_makes_the_restart_cold)
{
	struct vs7_cpu *cpu = fresh_cpu("journal=256");
	struct vs7_display *display = log_on(cpu), *sleeper = log_on(cpu);
	struct vs7_display *observer = vs7_display_open(cpu, "o", VS7_CLASS_SFC, 0,
							VS7_DISPLAY_OBSERVER);
	const struct vs7_event *event;

	vs7_alarm_sq(cpu, true, ID, 1, NULL);
	vs7_sfile_write(cpu, 13, 0xFFFF, 5);
	EXPECT_ERRNO(EBUSY, vs7_memory_reset(cpu));
	vs7_stop(cpu);
	ASSERT_EQ(0, vs7_memory_reset(cpu));
	EXPECT_STREQ("4304 4307 430E", newest_ids(cpu, 3));
	EXPECT_TRUE(status_of(cpu).displays == 0 && status_of(cpu).observers == 1);
	EXPECT_EQ(0, sfile(cpu, 13));
	EXPECT_RET(0x8085, vs7_alarm_sq(cpu, true, ID, 1, NULL));
	EXPECT_ERRNO(ENOTCONN, vs7_display_ack(display, 1, 1, 0, 0));

	next_event(display);
	EXPECT_EQ(VS7_REMOVED_BY_MEMORY_RESET, next_event(display)->cause);
	EXPECT_EQ(VS7_EVENT_MEMORY_RESET, next_event(display)->type);
	EXPECT_ERRNO(ENOTCONN, vs7_display_next(display, &event, 0));
	while (next_event(observer)->type != VS7_EVENT_MEMORY_RESET)
		continue;
	EXPECT_EQ(1, next_event(observer)->ev_id);
	/* Also one that has lost the event learns of it. */
	fill(cpu, 20000);
	while (vs7_display_next(sleeper, &event, PATIENCE_MS) == 1)
		continue;
	EXPECT_EQ(ENOTCONN, errno);

	EXPECT_ERRNO(ESTALE, vs7_restart(cpu, HOT));
	EXPECT_EQ(0, vs7_restart(cpu, WARM));
	EXPECT_STREQ("4301 1385 4302", newest_ids(cpu, 3));
}

/* The numbers are those of the status file's table for S:1/0 to S:1/4. */
TEST(switch_decides_what_may_be_asked_for)
{
	struct vs7_cpu *cpu = fresh_cpu("");

	EXPECT_EQ(6, mode_number(cpu));
	EXPECT_EQ(0, vs7_set_switch(cpu, VS7_SWITCH_STOP));
	EXPECT_EQ(17, mode_number(cpu));
	EXPECT_STREQ("4303", newest_ids(cpu, 1));
	EXPECT_ERRNO(ENOKEY, vs7_restart(cpu, WARM));
	EXPECT_EQ(0, vs7_set_switch(cpu, VS7_SWITCH_RUN));
	EXPECT_EQ(30, mode_number(cpu));
	EXPECT_HEX("4303 08137713", diag_entry(cpu, 1) + 6, 6);
	EXPECT_ERRNO(ENOKEY, vs7_stop(cpu));
	EXPECT_ERRNO(ENOKEY, vs7_hold(cpu));
	EXPECT_ERRNO(ENOKEY, vs7_memory_reset(cpu));
	EXPECT_EQ(0, vs7_suspend(cpu, 1));
	EXPECT_EQ(27, mode_number(cpu));
	EXPECT_RET(0, vs7_stp(cpu));
	EXPECT_EQ(0, vs7_set_switch(cpu, VS7_SWITCH_RUN_P));
	EXPECT_EQ(1, mode_number(cpu));
	EXPECT_ERRNO(EINVAL, vs7_set_switch(cpu, 4));
}

TEST(suspend_holds_with_its_code_and_resume_is_no_restart)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob1 = attach(cpu, 1, 1 * MS);

	vs7_alarm_s(cpu, true, ID, 1, NULL);
	EXPECT_EQ(0x1101, released(ob1)->event_id);
	EXPECT_EQ(0, vs7_suspend(cpu, -7));
	EXPECT_TRUE(sfile(cpu, 7) == 0xFFF9 && sfile(cpu, 8) == 1 && mode_number(cpu) == 3);
	EXPECT_STREQ("RUN/0.5 STOP", leds(cpu));
	EXPECT_EQ(VS7_OB_LEFT_RUN, vs7_ob_wait(ob1, NULL));
	EXPECT_ERRNO(EBUSY, vs7_restart(cpu, WARM));
	EXPECT_EQ(0, vs7_resume(cpu));
	EXPECT_EQ(0x1103, released(ob1)->event_id);
	EXPECT_STREQ("4305 4306", newest_ids(cpu, 2));
	EXPECT_TRUE(status_of(cpu).instances_used == 1 && sfile(cpu, 7) == 0xFFF9);
	vs7_stop(cpu);
	EXPECT_ERRNO(EBUSY, vs7_resume(cpu));
	EXPECT_ERRNO(EBUSY, vs7_hold(cpu));
}

TEST(each_step_is_one_scan)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob1;

	EXPECT_ERRNO(ESRCH, vs7_step(cpu));
	ob1 = attach(cpu, 1, 1 * MS);
	vs7_stop(cpu);
	for (uint64_t step = 1; step <= 3; step++) {
		ASSERT_EQ(0, vs7_step(cpu));
		EXPECT_EQ(VS7_OB_RELEASED, vs7_ob_wait(ob1, NULL));
		EXPECT_EQ(VS7_OB_LEFT_RUN, vs7_ob_wait(ob1, NULL));
		usleep(5000);
		EXPECT_FALSE(is_ready(ob1));
		EXPECT_TRUE(vs7_get_mode(cpu) == VS7_MODE_HOLD && mode_number(cpu) == 8);
		EXPECT_EQ(step, ob_info(cpu, 1).cycles.count);
	}
	vs7_resume(cpu);
	EXPECT_EQ(0, vs7_ob_wait(ob1, NULL) + vs7_ob_wait(ob1, NULL));
}

struct story {
	struct vs7_cpu *cpu;
	char obs[64];
	int fail_startup;
};

static int tell(const struct vs7_ob_start *start, void *context)
{
	struct story *story = context;
	size_t length = strlen(story->obs);

	snprintf(story->obs + length, sizeof(story->obs) - length, " %u", start->number);
	if (!strcmp(story->obs, " 100 1 1"))
		return vs7_stop(story->cpu) || vs7_restart(story->cpu, HOT);
	return start->number == 100 ? story->fail_startup : start->event_id == 0x1102 ? 42 : 0;
}

TEST(run_loop_serves_startup_and_ob1_across_a_stop)
{
	struct story story = { fresh_cpu(PATIENT) }, failing = { story.cpu, "", 9 };

	EXPECT_EQ(42, vs7_run(story.cpu, 1 * MS, WARM, tell, tell, &story));
	EXPECT_STREQ(" 100 1 1 101 1", story.obs);
	EXPECT_EQ(VS7_MODE_RUN, vs7_get_mode(story.cpu));
	EXPECT_EQ(9, vs7_run(story.cpu, 1 * MS, WARM, tell, tell, &failing));
	EXPECT_EQ(VS7_MODE_STOP, vs7_get_mode(story.cpu));

	vs7_restart(story.cpu, WARM);
	attach(story.cpu, 1, 0);
	EXPECT_ERRNO(EBUSY, vs7_run(story.cpu, 1 * MS, WARM, tell, tell, &story));
	EXPECT_EQ(VS7_MODE_RUN, vs7_get_mode(story.cpu));
}

TEST_HARNESS_MAIN
