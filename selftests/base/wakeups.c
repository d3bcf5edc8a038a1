// SPDX-License-Identifier: GPL-2.0-only
/* When the event thread is woken: a control program is not to pay for that in its call. */
#include "test.h"

#define EDGES 20

/* Of EDGES single edges, how many woke the event thread before their call had returned. */
static int woken_in_the_call(struct vs7_cpu *cpu, struct vs7_ob *ob, struct vs7_display *display)
{
	bool woken = false;
	const char *line;
	int count = 0;

	trace_begin("sched/sched_waking vs7/vs7_sfc_call");
	for (int i = 0; i < EDGES; i++) {
		usleep(20000);
		if (ob)
			released(ob);
		vs7_alarm_s(cpu, i % 2 == 0, ID, 1, NULL);
		if (ob)
			vs7_ob_done(ob);
		if (display)
			must(next_event(display)->ev_id == 1);
		/* SFC 19 marks the end of this edge's lines. */
		vs7_alarm_sc(cpu, 1, &(bool){ 0 }, &(bool){ 0 });
	}
	trace_end();
	while ((line = trace_next(""))) {
		count += woken && strstr(line, "sfc=18 ");
		woken = !strstr(line, "sfc=") && (woken || strstr(line, "sched_waking: comm=vs7/"));
	}
	return count;
}

TEST(ob_leaves_the_wake_up_to_its_next_wait_and_others_do_not)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_display *display = log_on(cpu);

	/* In a slow guest the timer can beat the call's return, or the thread be awake still. */
	EXPECT_GT(woken_in_the_call(cpu, NULL, display), EDGES / 2);
	EXPECT_LT(woken_in_the_call(cpu, attach(cpu, 1, 1 * MS), display), EDGES / 2);
}

TEST(edge_in_a_cycle_that_does_not_end_reaches_the_display)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_display *display = log_on(cpu);

	/* A short period's own timer is the bound, until it has passed; a long one has none. */
	for (uint32_t ev_id = 1; ev_id <= 6; ev_id++) {
		struct vs7_ob *ob1 = attach(cpu, 1, ev_id % 3 ? 5 * MS : 50 * MS);
		const struct vs7_event *event;

		for (int i = 0; i < 4; i++)
			released(ob1);
		if (ev_id % 3 == 2)
			usleep(20000);
		EXPECT_RET(0, vs7_alarm_s(cpu, true, ID, ev_id, NULL));
		ASSERT_EQ(1, vs7_display_next(display, &event, 10000));
		EXPECT_EQ(ev_id, event->ev_id);
		vs7_ob_detach(ob1);
	}
}

TEST(thread_sleeps_on_while_nobody_listens)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *display;
	int woken = 0;

	woken_in_the_call(cpu, NULL, NULL);
	while (trace_next("sched_waking: comm=vs7/"))
		woken++;
	/* The threads of earlier tests' CPUs are woken once, to end. */
	EXPECT_LT(woken, EDGES / 2);
	display = log_on(cpu);
	vs7_alarm_s(cpu, true, ID, 2, NULL);
	EXPECT_EQ(EDGES + 1, next_event(display)->seq);
}

/* With restrict_events it has joined no group, and it is logged off too. */
TEST(dismissed_display_is_still_a_listener)
{
	const struct vs7_event *event;
	struct vs7_display *display;
	struct vs7_cpu *cpu;

	reload_module("restrict_events=1");
	cpu = fresh_cpu("");
	display = log_on(cpu);
	ASSERT_EQ(0, vs7_stop(cpu) || vs7_memory_reset(cpu));
	while (next_event(display)->type != VS7_EVENT_MEMORY_RESET)
		continue;
	usleep(50000);
	trace_begin("vs7/vs7_delivery");
	vs7_alarm_s(cpu, true, ID, 1, NULL);
	await(trace_next("vs7_delivery"));
	trace_end();
	EXPECT_ERRNO(ENOTCONN, vs7_display_next(display, &event, 0));
	vs7_display_close(display);
	vs7_close(cpu);
	reload_module("");
}

TEST_HARNESS_MAIN
