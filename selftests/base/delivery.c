// SPDX-License-Identifier: GPL-2.0-only
/* What displays are promised: every event in order, or word of the loss. */
#include <poll.h>
#include <sys/wait.h>

#include "test.h"

static struct picture picture;

static struct vs7_display *open_display(struct vs7_cpu *cpu, unsigned int flags)
{
	struct vs7_display *display = vs7_display_open(cpu, "test", VS7_CLASS_SFC, 0, flags);

	must(display);
	return display;
}

TEST(late_display_gets_the_active_alarms_first)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	int32_t value = 11;
	struct vs7_any sd = { VS7_TYPE_DINT, 1, &value };
	const struct vs7_event *event;
	struct vs7_display *display;
	int64_t before = vs7_get_time_ns(cpu);

	vs7_alarm_dq(cpu, true, ID, 1, 9, &sd);
	value = 22;
	vs7_alarm_dq(cpu, false, ID, 1, 9, &sd);
	fill(cpu, 2);
	display = open_display(cpu, 0);
	vs7_alarm_s(cpu, true, ID, 2, NULL);

	event = next_event(display);
	ASSERT_EQ(VS7_EVENT_LISTED, event->type);
	EXPECT_EQ(2, event->seq);
	EXPECT_TRUE(!event->state.signals && event->state.unacked_coming);
	EXPECT_EQ(22, dint_of(event));
	EXPECT_EQ(11, *(const int32_t *)event->coming->values->data);
	EXPECT_LE(before, event->coming->time_ns);
	EXPECT_LE(event->coming->time_ns, event->going->time_ns);
	EXPECT_LE(event->going->time_ns, vs7_get_time_ns(cpu));
	EXPECT_EQ(VS7_EVENT_LIST_END, next_event(display)->type);
	EXPECT_EQ(5, next_event(display)->seq);
	EXPECT_EQ(0, vs7_display_next(display, &event, 20));
}

TEST(burst_beyond_the_socket_buffer_arrives_by_replay)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *slow = open_display(cpu, 0), *fast = log_on(cpu);

	/* One datagram each, so that the slow display's socket overflows. */
	for (int i = 0; i < 500; i++) {
		fill(cpu, 2);
		next_event(fast);
		next_event(fast);
	}
	picture_follow(&picture, slow, 1000);
	EXPECT_EQ(1000, picture.delivered);
	/* The socket works again afterwards. */
	fill(cpu, 2);
	picture_follow(&picture, slow, 1002);
	EXPECT_EQ(0, picture.lost);
}

/* Closes the gate, and leaves alarms 1, 2, 1 waiting in that order. */
static struct vs7_display *hold_back(struct vs7_cpu *cpu)
{
	struct vs7_display *display = log_on(cpu);

	fill(cpu, WINDOW);
	vs7_alarm_dq(cpu, true, ID, 1, 1, NULL);
	vs7_alarm_dq(cpu, true, ID, 2, 2, NULL);
	vs7_alarm_dq(cpu, false, ID, 1, 1, NULL);
	return display;
}

static bool drains_in_order(struct vs7_display *display)
{
	uint32_t first = next_real_event(display)->ev_id, second = next_event(display)->ev_id;

	return first == 1 && second == 2 && next_event(display)->ev_id == 1;
}

TEST(waiting_messages_drain_on_a_confirm)
{
	struct vs7_cpu *cpu = fresh_cpu(SMALL_WINDOW);
	struct vs7_display *display = hold_back(cpu);

	EXPECT_EQ(3, status_of(cpu).waiting);
	EXPECT_TRUE(drains_in_order(display));
}

TEST(waiting_messages_drain_on_a_logon)
{
	struct vs7_cpu *cpu = fresh_cpu(SMALL_WINDOW);
	struct vs7_display *display;

	hold_back(cpu);
	display = log_on(cpu);
	EXPECT_EQ(0, status_of(cpu).waiting);
	EXPECT_TRUE(drains_in_order(display));
}

TEST(waiting_messages_drain_on_a_logoff)
{
	struct vs7_cpu *cpu = fresh_cpu(SMALL_WINDOW);
	struct vs7_display *display = hold_back(cpu);
	struct vs7_display *observer = open_display(cpu, VS7_DISPLAY_OBSERVER);

	EXPECT_EQ(3, status_of(cpu).waiting);
	vs7_display_close(display);
	EXPECT_EQ(0, status_of(cpu).waiting);
	EXPECT_EQ(VS7_EVENT_LIST_END, next_event(observer)->type);
	EXPECT_TRUE(drains_in_order(observer));
}

static int is_stalled(const struct vs7_display_info *display, void *context)
{
	return display->stalled;
}

TEST(waiting_messages_drain_once_the_displays_have_stalled)
{
	struct vs7_cpu *cpu = fresh_cpu("journal=256 stall_ms=300");
	int64_t began = now_ns();
	struct vs7_display *display = hold_back(cpu);

	await(!status_of(cpu).waiting);
	EXPECT_GE(now_ns() - began, 290 * MS);
	EXPECT_EQ(1, vs7_list_displays(cpu, is_stalled, NULL));
	fill(cpu, 100);
	EXPECT_EQ(0, status_of(cpu).waiting);
	EXPECT_TRUE(drains_in_order(display));
	EXPECT_EQ(0, vs7_list_displays(cpu, is_stalled, NULL));
}

TEST(acknowledgement_and_removal_do_not_overtake_waiting_edges)
{
	static const int expected[][2] = {
		{ VS7_EVENT_ALARM, 1 }, { VS7_EVENT_ALARM, 1 }, { VS7_EVENT_ACK, 1 },
		{ VS7_EVENT_ALARM, 2 }, { VS7_EVENT_REMOVED, 0 },
		{ VS7_EVENT_ALARM, 3 }, { VS7_EVENT_REMOVED, 3 },
	};
	struct vs7_cpu *cpu = fresh_cpu(SMALL_WINDOW);
	struct vs7_display *display = hold_back(cpu);

	vs7_alarm_d(cpu, true, ID, 3, 3, NULL);
	EXPECT_EQ(0, vs7_display_ack(display, 1, 1, 0, 0));
	EXPECT_RET(0, vs7_del_si(cpu, 3, 2));
	EXPECT_RET(0, vs7_del_si(cpu, 2, 3));
	EXPECT_EQ(0, status_of(cpu).instances_used);
	for (size_t i = 0; i < ARRAY_SIZE(expected); i++) {
		const struct vs7_event *event = next_real_event(display);

		EXPECT_EQ(expected[i][0], (int)event->type);
		EXPECT_EQ(expected[i][1], (int)event->ev_id);
	}
}

TEST(acknowledgement_can_be_limited_to_what_was_seen)
{
	struct vs7_cpu *cpu = fresh_cpu(SMALL_WINDOW);
	struct vs7_display *display = log_on(cpu);

	for (int edge = 0; edge < 4; edge++)
		vs7_alarm_sq(cpu, edge % 2 == 0, ID, 1, NULL);
	EXPECT_ERRNO(ESTALE, vs7_display_ack(display, 1, 1, 0, 2));
	fill(cpu, WINDOW - 4);
	vs7_alarm_sq(cpu, true, ID, 1, NULL);
	EXPECT_ERRNO(ESTALE, vs7_display_ack(display, 1, 1, 0, WINDOW));
	while (next_event(display)->seq <= WINDOW)
		continue;
	/* A going that was not seen is no obstacle. */
	vs7_alarm_sq(cpu, false, ID, 1, NULL);
	EXPECT_EQ(0, vs7_display_ack(display, 1, 1, 0, WINDOW + 1));
}

TEST(new_cycle_does_not_inherit_from_one_whose_edges_still_wait)
{
	struct vs7_cpu *cpu = fresh_cpu(SMALL_WINDOW);
	struct vs7_display *display = log_on(cpu);

	fill(cpu, WINDOW);
	vs7_alarm_d(cpu, true, ID, 1, 5, NULL);
	vs7_alarm_d(cpu, false, ID, 1, 5, NULL);
	EXPECT_RET(0, vs7_alarm_d(cpu, true, ID, 1, 6, NULL));
	EXPECT_EQ(5, next_real_event(display)->cmp_id);
	EXPECT_EQ(5, next_event(display)->cmp_id);
	EXPECT_EQ(6, next_event(display)->cmp_id);
}

TEST(display_that_fell_off_the_journal_holds_nothing_back)
{
	struct vs7_cpu *cpu = fresh_cpu("journal=256 stall_ms=10");
	struct vs7_display *display = log_on(cpu);

	fill(cpu, WINDOW + 2);
	await(!status_of(cpu).waiting);
	next_event(display);
	fill(cpu, 1000);
	for (int i = 0; i < 10; i++)
		next_event(display);
	fill(cpu, 100);
	EXPECT_EQ(0, status_of(cpu).discarded);
}

TEST(list_is_exact_when_the_logon_itself_drains_many_edges)
{
	uint32_t ids = on_debug_kernel() ? 3000 : 40000;
	struct vs7_cpu *cpu = fresh_cpu("instances=41000 journal=65536 stall_ms=3600000");

	for (uint32_t id = 1; id <= ids; id++)
		vs7_alarm_s(cpu, true, ID, id, NULL);
	log_on(cpu);
	fill(cpu, status_of(cpu).window_events);
	for (uint32_t id = 1; id <= ids; id++)
		vs7_alarm_s(cpu, false, ID, id, NULL);
	picture_follow(&picture, open_display(cpu, 0), status_of(cpu).accepted);
	EXPECT_EQ(0, picture_check(&picture, cpu));
}

TEST(large_values_fill_the_window_before_they_flush_the_journal)
{
	static const uint8_t data[900];
	struct vs7_cpu *cpu = fresh_cpu(SMALL_WINDOW " sd_max=900 pdu_size=960");
	struct vs7_display *display = open_display(cpu, 0);

	for (uint32_t id = 1; id <= 200; id++)
		ASSERT_RET(0, vs7_alarm_s(cpu, true, ID, id,
					  &(struct vs7_any){ VS7_TYPE_BYTE, sizeof(data), data }));
	picture_follow(&picture, display, 200);
	EXPECT_EQ(200, picture.delivered);
}

TEST(observer_counts_for_nothing_but_is_told_its_loss)
{
	struct vs7_cpu *cpu = fresh_cpu(SMALL_WINDOW), *reader = vs7_open(VS7_OPEN_READ_ONLY);
	struct vs7_display *observer = open_display(reader, VS7_DISPLAY_OBSERVER);

	EXPECT_NO_HANDLE(EPERM, vs7_display_open(reader, "test", VS7_CLASS_SFC, 0, 0));
	EXPECT_RET(0x8085, vs7_alarm_sq(cpu, true, ID, 1, NULL));
	EXPECT_ERRNO(EPERM, vs7_display_ack(observer, 1, 1, 0, 0));
	fill(cpu, 20000);
	EXPECT_EQ(0, status_of(cpu).waiting);
	picture_follow(&picture, observer, 20001);
	EXPECT_GT(picture.lost, 0);
	EXPECT_EQ(20001, picture.delivered + picture.lost);
	EXPECT_EQ(1, picture_check(&picture, cpu));
}

TEST(descriptor_is_readable_exactly_while_there_is_work)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *display = open_display(cpu, 0);
	struct pollfd ready = { vs7_display_fd(display), POLLIN, 0 };
	const struct vs7_event *event;

	fill(cpu, 100);
	while (picture.delivered < 100) {
		ASSERT_EQ(1, poll(&ready, 1, PATIENCE_MS));
		if (vs7_display_next(display, &event, 0) == 1)
			picture_apply(&picture, event);
	}
	EXPECT_EQ(0, vs7_display_next(display, &event, 50));
	EXPECT_EQ(0, poll(&ready, 1, 0));
}

/* Edges, acknowledgements and removals on EV_IDs 1 to @ids, until killed. */
static pid_t churn(struct vs7_cpu *cpu, uint32_t ids, unsigned int seed)
{
	pid_t child = spawn();
	struct vs7_display *operator;

	if (child)
		return child;
	operator = listen_to(cpu, 0);
	for (unsigned int i = 1;; i++) {
		uint32_t id = (uint32_t)rand_r(&seed) % ids + 1;

		vs7_alarm_dq(cpu, rand_r(&seed) & 0x100, ID, id, id % 50 + 1, NULL);
		if (i % 4 == 0)
			vs7_display_ack(operator, id, 1, 0, 0);
		if (i % 1000 == 0)
			vs7_del_si(cpu, 3, id % 50 + 1);
	}
}

TEST(large_list_joins_the_stream_under_load)
{
	uint32_t ids = on_debug_kernel() ? 5000 : 30000;
	struct vs7_cpu *cpu = fresh_cpu("instances=30000 stall_ms=3600000");
	struct vs7_display *display;
	pid_t first, second;

	for (uint32_t id = 1; id <= ids; id++)
		vs7_alarm_dq(cpu, true, ID, id, id % 50 + 1, NULL);
	first = churn(cpu, ids, 1);
	second = churn(cpu, ids, 2);
	await(status_of(cpu).seq > ids + 100);
	display = open_display(cpu, 0);
	picture_follow(&picture, display, 0);
	EXPECT_GT(status_of(cpu).seq, picture.seq);
	picture_follow(&picture, display, picture.seq + ids / 2);
	kill_and_reap(first);
	kill_and_reap(second);

	while (status_of(cpu).waiting || picture.seq < status_of(cpu).seq)
		picture_follow(&picture, display, picture.seq + 1);
	EXPECT_EQ(picture_check(&picture, cpu), status_of(cpu).instances_used);
}

#define EDGES	1001000
#define IDS	1000
#define LAST_ID	(IDS + 1)

struct flood {
	int32_t received[EDGES];
	uint32_t count;
	uint64_t flagged;
	bool discarded[EDGES];
};

/* Keeps up until LAST_ID comes. */
static void be_healthy(struct vs7_display *display, struct flood *flood)
{
	const struct vs7_event *event;

	while ((event = next_event(display))->ev_id != LAST_ID) {
		must(event->type == VS7_EVENT_ALARM);
		flood->received[flood->count++] = dint_of(event);
		flood->flagged += event->edge->discarded;
	}
	_exit(0);
}

/* Sleeps through the flood, and then has to end up right. */
static void be_stopped(struct vs7_cpu *cpu)
{
	struct vs7_display *display = open_display(cpu, 0);

	raise(SIGSTOP);
	picture_follow(&picture, display, status_of(cpu).seq);
	must(picture.lost && picture.lost + picture.delivered == status_of(cpu).seq);
	/* An odd number of rounds leaves every signal at 1. */
	must(picture_check(&picture, cpu) == LAST_ID);
	_exit(0);
}

TEST(million_edges_with_one_display_stopped_and_one_healthy)
{
	int32_t edges = on_debug_kernel() ? 41 * IDS : EDGES, number;
	struct vs7_cpu *cpu = fresh_cpu(on_debug_kernel() ? "stall_ms=3600000 journal=1024" :
							    "stall_ms=3600000");
	struct flood *flood = shared_memory(sizeof(*flood));
	struct vs7_any sd = { VS7_TYPE_DINT, 1, &number };
	uint32_t matched = 0, overflows = 0;
	pid_t healthy, stopped = spawn();

	if (!stopped)
		be_stopped(cpu);
	ASSERT_EQ(stopped, waitpid(stopped, NULL, WUNTRACED));
	healthy = spawn();
	if (!healthy)
		be_healthy(log_on(cpu), flood);
	await(status_of(cpu).displays == 2);

	for (number = 0; number < edges; number++) {
		vs7_ret ret = vs7_alarm_d(cpu, number / IDS % 2 == 0, ID, number % IDS + 1, 1, &sd);

		if (ret) {
			ASSERT_RET(0x8083, ret);
			flood->discarded[number] = true;
			flood->discarded[number - IDS] = true;
			overflows++;
		}
	}
	ASSERT_RET(0, vs7_alarm_d(cpu, true, ID, LAST_ID, 1, NULL));
	ASSERT_EQ(0, reap(healthy));

	for (number = 0; number < edges; number++)
		if (!flood->discarded[number])
			ASSERT_EQ(number, flood->received[matched++]);
	EXPECT_EQ(matched, flood->count);
	EXPECT_EQ(2 * overflows, flood->flagged);
	EXPECT_EQ(2 * overflows, status_of(cpu).discarded);
	TH_LOG("%d edges, %u delivered, %u discarded", edges, matched, 2 * overflows);
	kill(stopped, SIGCONT);
	EXPECT_EQ(0, reap(stopped));
}

TEST_HARNESS_MAIN
