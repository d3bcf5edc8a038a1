// SPDX-License-Identifier: GPL-2.0-only
/* SFB 31 and 33 to 36, and SFC 9 and 10, against sections 24.1 to 24.11 of the manual. */
#include "test.h"

/* DONE, ERROR and STATUS as one number. */
#define DONE		100000
#define ERROR		1000

static struct vs7_sfb_status out;

static struct vs7_sfb *new_sfb(struct vs7_cpu *cpu, unsigned int number)
{
	struct vs7_sfb *sfb = vs7_sfb_new(cpu, number);

	must(sfb);
	return sfb;
}

static int call_with(struct vs7_sfb *sfb, int number, uint8_t sig, uint16_t id, uint32_t ev_id,
		     uint16_t severity, const struct vs7_any *sd, size_t n_sd)
{
	call_sfb(sfb, number, sig, id, ev_id, severity, sd, n_sd, &out);
	return out.done * DONE + out.error * ERROR + out.status;
}

static int call(struct vs7_sfb *sfb, int number, uint8_t sig)
{
	return call_with(sfb, number, sig, ID, 5, 64, NULL, 0);
}

static struct vs7_display *sfb_display(struct vs7_cpu *cpu)
{
	return listen_to(cpu, VS7_CLASS_SFB);
}

FIXTURE(block) {};
FIXTURE_VARIANT(block) {
	int number;
	bool acknowledged;
};

FIXTURE_VARIANT_ADD(block, notify_8p) { 31, false };
FIXTURE_VARIANT_ADD(block, alarm) { 33, true };
FIXTURE_VARIANT_ADD(block, alarm_8) { 34, true };
FIXTURE_VARIANT_ADD(block, alarm_8p) { 35, true };
FIXTURE_VARIANT_ADD(block, notify) { 36, false };
FIXTURE_SETUP(block) {}
FIXTURE_TEARDOWN(block) {}

TEST_F(block, sends_on_the_first_call_and_on_edges)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *display = sfb_display(cpu);
	int number = variant->number;
	struct vs7_sfb *sfb = new_sfb(cpu, number);
	const struct vs7_event *event;

	EXPECT_EQ(DONE, call(sfb, number, 0));
	event = next_event(display);
	EXPECT_TRUE((int)event->block == number && !event->state.signals);
	EXPECT_EQ(64, event->edge->severity);
	EXPECT_EQ(0, call(sfb, number, 0));
	/* ID and EV_ID count on the first call only. */
	EXPECT_EQ(DONE, call_with(sfb, number, 1, 0, 99, 3, NULL, 0));
	EXPECT_EQ(variant->acknowledged ? 0xFFFE : 0xFFFF, out.ack_state);
	event = next_event(display);
	EXPECT_TRUE(event->ev_id == 5 && event->state.signals == 1 && event->edge->severity == 3);
	EXPECT_EQ(0, call(sfb, number, 1));
	EXPECT_EQ(DONE, call(sfb, number, 0));
	EXPECT_EQ(variant->acknowledged ? 0xFEFE : 0xFFFF, out.ack_state);
	EXPECT_EQ(3, status_of(cpu).seq);
}

TEST_F(block, gives_each_status_of_its_table)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	int number = variant->number;
	struct vs7_sfb *sfb = new_sfb(cpu, number), *twin = new_sfb(cpu, 34);
	struct vs7_display *display;

	EXPECT_EQ(ERROR + 20, call(NULL, number, 1));
	EXPECT_EQ(ERROR + 12, call(new_sfb(cpu, 37), number, 1));
	EXPECT_EQ(ERROR + 4, call_with(sfb, number, 1, ID, 0, 64, NULL, 0));
	EXPECT_EQ(ERROR + 1, call_with(sfb, number, 1, 0x1234, 5, 64, NULL, 0));
	vs7_alarm_s(cpu, true, ID, 5, NULL);
	EXPECT_EQ(ERROR + 18, call(sfb, number, 1));
	vs7_alarm_s(cpu, false, ID, 5, NULL);
	EXPECT_EQ(2, status_of(cpu).seq);

	/* Without a display the call takes effect all the same. */
	EXPECT_EQ(ERROR + 1, call(sfb, number, 1));
	EXPECT_EQ(0xFFFF, out.ack_state);
	EXPECT_EQ(3, status_of(cpu).seq);
	EXPECT_EQ(ERROR + 18, call(twin, 34, 0));
	EXPECT_RET(0x8088, vs7_alarm_d(cpu, true, ID, 5, 1, NULL));
	EXPECT_RET(0x8082, vs7_alarm_sc(cpu, 5, NULL, NULL));

	display = sfb_display(cpu);
	EXPECT_EQ(0, call(sfb, number, 1));
	EXPECT_EQ(DONE + 22, call_with(sfb, number, 0, ID, 5, 128, NULL, 0));
	EXPECT_EQ(127, next_event(display)->edge->severity);
	EXPECT_EQ(0, vs7_display_lock(display, 5, true));
	EXPECT_EQ(ERROR + 21, call(sfb, number, 0));
	EXPECT_EQ(0, vs7_display_lock(display, 5, false));
	/* Section 24.11: the last connection breaks. */
	vs7_display_close(display);
	EXPECT_EQ(ERROR + 1, call(sfb, number, 0));
}

TEST_F(block, overwrites_its_second_memory_block)
{
	struct vs7_cpu *cpu = fresh_cpu(SMALL_WINDOW);
	struct vs7_display *display = sfb_display(cpu);
	int number = variant->number;
	struct vs7_sfb *sfb = new_sfb(cpu, number);
	const struct vs7_event *event;

	fill(cpu, WINDOW);
	for (uint16_t edge = 0; edge < 4; edge++)
		EXPECT_EQ(edge < 2 ? 25 : 11,
			  call_with(sfb, number, edge % 2, ID, 5, edge, NULL, 0));
	EXPECT_EQ(25, call(sfb, number, 1));
	EXPECT_EQ(2, status_of(cpu).discarded);

	event = next_event(display);
	EXPECT_TRUE(event->edge->severity == 0 && event->edge->discarded == 2);
	event = next_event(display);
	EXPECT_TRUE(event->edge->severity == 3 && event->state.signals == 1);
	EXPECT_EQ(variant->acknowledged, event->state.unacked_going);
	EXPECT_EQ(DONE, call(sfb, number, 1));
	EXPECT_EQ(0, call(sfb, number, 1));
}

/* Section 24.1: 480 - 44 - 3 * 4 = 424, and 4 less with acknowledgement-triggered reporting. */
TEST(values_may_be_as_long_as_the_formula_says)
{
	static const uint8_t data[512];

	for (uint16_t triggered = 0; triggered < 2; triggered++) {
		struct vs7_cpu *cpu = fresh_cpu("");
		struct vs7_any sd[] = { { 2, 401, data }, { 5, 2, data },
					{ 2, 20 - 4 * triggered, data } };
		struct vs7_sfb *sfb = new_sfb(cpu, 35);
		struct vs7_display *display = sfb_display(cpu);

		set_number(cpu, VS7_SETTING_ACK_TRIGGERED, 0, triggered);
		EXPECT_EQ(ERROR + 4, call_with(sfb, 35, 0, ID, 5, 64, sd, 3));
		sd[2].count--;
		EXPECT_EQ(DONE, call_with(sfb, 35, 0, ID, 5, 64, sd, 3));
		EXPECT_EQ(401, next_event(display)->edge->values[0].count);
		vs7_display_open(cpu, "small", VS7_CLASS_SFB, 240, VS7_DISPLAY_ACK_TRIGGERED);
		EXPECT_EQ(DONE + 22, call_with(sfb, 35, 1, ID, 5, 64, sd, 3));
		EXPECT_EQ(0, next_event(display)->edge->n_values);
	}
}

TEST(ten_values_keep_their_numbers_and_bad_ones_are_refused_or_dropped)
{
	static const int numbers[] = { 31, 33, 35, 36 };
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *display = sfb_display(cpu);
	int32_t value = -7;

	for (uint32_t i = 0; i < ARRAY_SIZE(numbers); i++) {
		struct vs7_any sd[11] = { [1] = { 3, 3, "abc" }, [9] = { 7, 1, &value } };
		struct vs7_any string = { 0x13, 1, "a" }, timer = { 0x1D, 1, &value };
		struct vs7_any unreadable = { 7, 1, unmapped_page() };
		int number = numbers[i];
		struct vs7_sfb *sfb = new_sfb(cpu, number);
		const struct vs7_edge *edge;

		EXPECT_EQ(ERROR + 4, call_with(sfb, number, 0, ID, i + 1, 64, sd, 11));
		EXPECT_EQ(ERROR + 4, call_with(sfb, number, 0, ID, i + 1, 64, &string, 1));
		EXPECT_EQ(DONE, call_with(sfb, number, 0, ID, i + 1, 64, sd, 10));
		edge = next_event(display)->edge;
		ASSERT_EQ(10, edge->n_values);
		EXPECT_TRUE(!edge->values[0].type && !memcmp(edge->values[1].data, "abc", 3));
		EXPECT_EQ(-7, *(const int32_t *)edge->values[9].data);
		EXPECT_EQ(DONE + 22, call_with(sfb, number, 1, ID, 0, 64, &string, 1));
		EXPECT_EQ(DONE + 22, call_with(sfb, number, 0, ID, 0, 64, &unreadable, 1));
		EXPECT_EQ(DONE + (number == 35 ? 0 : 22),
			  call_with(sfb, number, 1, ID, 0, 64, &timer, 1));
		for (int later = 0; later < 3; later++)
			EXPECT_EQ(later == 2 && number == 35, next_event(display)->edge->n_values);
	}
}

TEST(each_signal_and_direction_is_acknowledged_for_itself)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *display = sfb_display(cpu);
	struct vs7_sfb *sfb = new_sfb(cpu, 34);

	call(sfb, 34, 0x85);
	EXPECT_EQ(0xFFFF, out.ack_state);
	call(sfb, 34, 0x06);
	EXPECT_EQ(0x7E78, out.ack_state);
	EXPECT_EQ(0, vs7_display_ack(display, 5, 0x04, 0x80, 2));
	vs7_alarm_8(sfb, false, 0x06, ID, 5, 64, &out);
	EXPECT_EQ(0x7E78, out.ack_state);
	call(sfb, 34, 0x06);
	EXPECT_EQ(0xFE7C, out.ack_state);
	EXPECT_ERRNO(EALREADY, vs7_display_ack(display, 5, 0x04, 0x02, 0));
	EXPECT_EQ(0, vs7_display_ack(display, 5, VS7_ACK_ALL, VS7_ACK_ALL, 2));
	call(sfb, 34, 0x06);
	EXPECT_EQ(0xFFFF, out.ack_state);
}

TEST(acknowledging_a_notify_tells_the_other_displays_and_not_the_block)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *first = sfb_display(cpu), *second = sfb_display(cpu);
	struct vs7_sfb *sfb = new_sfb(cpu, 36);
	const struct vs7_event *event;

	call(sfb, 36, 1);
	EXPECT_EQ(0, vs7_display_ack(first, 5, VS7_ACK_ALL, 0, 0));
	next_event(second);
	event = next_event(second);
	EXPECT_TRUE(event->type == VS7_EVENT_ACK && event->ack_coming == 1 && !event->ack_going);
	EXPECT_EQ(0, call(sfb, 36, 1));
}

TEST(ack_triggered_reporting_holds_a_signal_until_its_coming_is_acknowledged)
{
	struct vs7_setting off = { VS7_SETTING_ACK_TRIGGERED };
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *unable = vs7_display_open(cpu, "old", VS7_CLASS_SFB, 0, 0), *able;
	struct vs7_sfb *sfb = new_sfb(cpu, 34);

	set_number(cpu, VS7_SETTING_ACK_TRIGGERED, 0, 1);
	EXPECT_EQ(ERROR + 1, call(sfb, 34, 0));
	EXPECT_ERRNO(EBUSY, vs7_configure(cpu, &off, 1, NULL));
	able = sfb_display(cpu);
	EXPECT_EQ(DONE, call(sfb, 34, 1));
	EXPECT_EQ(0, call(sfb, 34, 0) + call(sfb, 34, 1) + call(sfb, 34, 0));
	EXPECT_EQ(DONE, call(sfb, 34, 2));
	vs7_display_ack(able, 5, 1, 0, 0);
	EXPECT_EQ(DONE, call(sfb, 34, 2));
	EXPECT_EQ(1, next_event(able)->state.signals);
	EXPECT_EQ(3, next_event(able)->state.signals);
	EXPECT_EQ(VS7_EVENT_ACK, next_event(able)->type);
	EXPECT_EQ(2, next_event(able)->state.signals);

	/* NOTIFY is not concerned, and is all that the other display sees. */
	EXPECT_EQ(DONE, call_with(new_sfb(cpu, 36), 36, 1, ID, 6, 64, NULL, 0));
	EXPECT_EQ(VS7_EVENT_LIST_END, next_event(unable)->type);
	EXPECT_EQ(6, next_event(unable)->ev_id);
}

/* Returns the job's last RET_VAL. */
static vs7_ret finish(vs7_ret (*sfc)(struct vs7_cpu *, bool, uint8_t, uint32_t, bool *),
		      struct vs7_cpu *cpu, uint8_t mode, uint32_t mesgn)
{
	bool busy;
	vs7_ret ret = sfc(cpu, true, mode, mesgn, &busy);

	must(busy == (ret == 0x7001));
	await(!busy || (ret = sfc(cpu, false, mode, mesgn, &busy)) != 0x7002);
	must(!busy);
	return ret;
}

TEST(dis_msg_and_en_msg_refuse_as_their_tables_say)
{
	struct vs7_cpu *cpu = fresh_cpu("");

	call(new_sfb(cpu, 33), 33, 0);
	vs7_alarm_s(cpu, true, ID, 9, NULL);
	EXPECT_RET(0x8084, finish(vs7_dis_msg, cpu, 6, 5));
	EXPECT_ERRNO(EOPNOTSUPP, vs7_display_lock(sfb_display(cpu), 9, true));
	for (int enable = 0; enable < 2; enable++) {
		static const uint16_t by_mode[] = {
			0, 0, 0x8084, 0x8084, 0x8082, 0x8084, 0, 0x8084, 0x8082
		};
		typeof(vs7_en_msg) *sfc = enable ? vs7_en_msg : vs7_dis_msg;

		EXPECT_RET(0x7000, sfc(cpu, false, 0, 0, NULL));
		for (size_t mode = 0; mode < ARRAY_SIZE(by_mode); mode++)
			EXPECT_RET(by_mode[mode], finish(sfc, cpu, mode, 5));
		EXPECT_RET(0x8083, finish(sfc, cpu, 6, 0));
		EXPECT_RET(0x8084, finish(sfc, cpu, 6, 77));
		EXPECT_RET(0x8084, finish(sfc, cpu, 6, 9));
	}
}

TEST(dis_msg_runs_until_buffered_messages_have_gone_out)
{
	struct vs7_cpu *cpu = fresh_cpu(SMALL_WINDOW), *other = vs7_open(0);
	struct vs7_display *display = sfb_display(cpu);
	struct vs7_sfb *sfb = new_sfb(cpu, 33);
	bool busy;

	fill(cpu, WINDOW);
	EXPECT_EQ(25, call(sfb, 33, 1));
	EXPECT_RET(0x7001, vs7_dis_msg(cpu, true, 6, 5, &busy));
	EXPECT_RET(0x7002, vs7_dis_msg(cpu, true, 6, 5, &busy));
	EXPECT_TRUE(busy);
	EXPECT_RET(0x80C3, vs7_dis_msg(other, true, 1, 0, NULL));
	EXPECT_EQ(VS7_EVENT_LOCK, next_event(display)->type);
	EXPECT_EQ(1, next_event(display)->state.signals);
	await(vs7_dis_msg(cpu, false, 6, 5, &busy) == 0);
	EXPECT_RET(0x7000, vs7_dis_msg(cpu, false, 6, 5, &busy));
}

TEST(each_place_in_a_program_gets_its_own_result_unless_a_restart_undid_it)
{
	struct vs7_cpu *cpu = fresh_cpu("");

	sfb_display(cpu);
	call(new_sfb(cpu, 33), 33, 0);
	EXPECT_RET(0x7001, vs7_dis_msg(cpu, true, 6, 5, NULL));
	await(vs7_dis_msg(cpu, true, 1, 0, NULL) == 0x7001);
	await(vs7_dis_msg(cpu, false, 6, 5, NULL) == 0);
	vs7_stop(cpu);
	vs7_restart(cpu, VS7_MODE_WARM_RESTART);
	EXPECT_RET(0x7000, vs7_dis_msg(cpu, false, 1, 0, NULL));
}

TEST(lock_is_told_to_all_and_unlocking_reports_what_has_changed)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *locker = listen_to(cpu, 0), *display = sfb_display(cpu);
	struct vs7_sfb *sfb = new_sfb(cpu, 34), *later = new_sfb(cpu, 36);
	const struct vs7_event *event;

	call(sfb, 34, 0);
	next_event(display);
	EXPECT_EQ(0, vs7_display_lock(locker, 0, true));
	event = next_event(display);
	EXPECT_TRUE(event->locked && !event->ev_id && event->display_id == vs7_display_id(locker));
	EXPECT_EQ(2 * (ERROR + 21), call(sfb, 34, 3) + call(sfb, 34, 2));
	EXPECT_EQ(ERROR + 21, call_with(later, 36, 0, ID, 6, 64, NULL, 0));
	EXPECT_RET(0x8085, vs7_alarm_s(cpu, true, ID, 9, NULL));

	EXPECT_RET(0, finish(vs7_en_msg, cpu, 6, 5));
	EXPECT_EQ(DONE, call(sfb, 34, 2));
	EXPECT_EQ(ERROR + 21, call(later, 36, 0));
	EXPECT_TRUE(!next_event(display)->locked && next_event(display)->state.signals == 2);
	EXPECT_RET(0, finish(vs7_en_msg, cpu, 0, 0));
	EXPECT_EQ(DONE, call(later, 36, 0));
}

TEST(warm_and_cold_restart_make_the_next_call_a_first_one_and_hot_does_not)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *display = sfb_display(cpu);
	struct vs7_sfb *sfb = new_sfb(cpu, 33);

	call(sfb, 33, 1);
	next_event(display);
	vs7_stop(cpu);
	vs7_restart(cpu, VS7_MODE_HOT_RESTART);
	EXPECT_EQ(0, call_with(sfb, 33, 1, ID, 99, 64, NULL, 0));
	EXPECT_EQ(0xFFFE, out.ack_state);
	for (uint32_t kind = VS7_MODE_COLD_RESTART; kind <= VS7_MODE_WARM_RESTART; kind++) {
		vs7_display_lock(display, 0, true);
		vs7_stop(cpu);
		vs7_restart(cpu, kind);
		EXPECT_EQ(DONE, call_with(sfb, 33, 1, ID, 100 + kind, 64, NULL, 0));
		EXPECT_EQ(0xFFFF, out.ack_state);
		EXPECT_TRUE(next_event(display)->locked && !next_event(display)->locked);
		EXPECT_EQ(VS7_EVENT_REMOVED, next_event(display)->type);
		EXPECT_EQ(100 + kind, next_event(display)->ev_id);
	}
	vs7_stop(cpu);
	vs7_memory_reset(cpu);
	EXPECT_EQ(ERROR + 4, call_with(sfb, 33, 1, ID, 0, 64, NULL, 0));
	EXPECT_EQ(ERROR + 1, call(sfb, 33, 1));
}

TEST(sfbs_end_with_their_program_in_one_event)
{
	static struct picture picture;
	struct vs7_cpu *cpu = fresh_cpu("sfb_instances=102");
	struct vs7_display *display = vs7_display_open(cpu, "a", VS7_CLASS_MESSAGES, 0, 0);
	struct vs7_sfb *mine = new_sfb(cpu, 33), *freed = new_sfb(cpu, 33);
	pid_t program = spawn();

	if (!program) {
		cpu = vs7_open(0);
		for (uint32_t id = 100; id < 200; id++)
			call_with(new_sfb(cpu, 34), 34, 1, ID, id, 64, NULL, 0);
		must(!vs7_sfb_new(cpu, 34) && errno == ENOSPC);
		vs7_alarm_d(cpu, true, ID, 7, 1, NULL);
		vs7_alarm_d(cpu, true, ID, 8, 2, NULL);
		pause();
	}
	picture_follow(&picture, display, 102);
	call(mine, 33, 1);
	call_with(freed, 33, 1, ID, 6, 64, NULL, 0);
	kill_and_reap(program);
	vs7_sfb_free(freed);
	EXPECT_EQ(106, status_of(cpu).seq);
	picture_follow(&picture, display, 106);
	EXPECT_EQ(3, picture_check(&picture, cpu));
	EXPECT_EQ(1, status_of(cpu).sfbs);
	EXPECT_NO_HANDLE(ENOENT, vs7_sfb_new(cpu, 32));
}

TEST_HARNESS_MAIN
