// SPDX-License-Identifier: GPL-2.0-only
/* SFC 17, 18, 19, 107 and 108 against sections 24.12 to 24.15 of the manual. */
#include "test.h"

static vs7_ret call(struct vs7_cpu *cpu, int sfc, bool sig, uint16_t id, uint32_t ev_id,
		    const struct vs7_any *sd)
{
	if (sfc < 100)
		return (sfc == 17 ? vs7_alarm_sq : vs7_alarm_s)(cpu, sig, id, ev_id, sd);
	return (sfc == 107 ? vs7_alarm_dq : vs7_alarm_d)(cpu, sig, id, ev_id, 7, sd);
}

/* SFC 19 as one number: its RET_VAL if that is an error, else STATE and Q_STATE as hex digits. */
static int query(struct vs7_cpu *cpu, uint32_t ev_id)
{
	bool state, q_state;
	vs7_ret ret = vs7_alarm_sc(cpu, ev_id, &state, &q_state);

	return ret ? (uint16_t)ret : state << 4 | q_state;
}

FIXTURE(sfc) {};
FIXTURE_VARIANT(sfc) {
	int number, other;
	bool needs_ack;
};

FIXTURE_VARIANT_ADD(sfc, alarm_sq) { 17, 107, true };
FIXTURE_VARIANT_ADD(sfc, alarm_s) { 18, 17, false };
FIXTURE_VARIANT_ADD(sfc, alarm_dq) { 107, 108, true };
FIXTURE_VARIANT_ADD(sfc, alarm_d) { 108, 18, false };
FIXTURE_SETUP(sfc) {}
FIXTURE_TEARDOWN(sfc) {}

TEST_F(sfc, refused_calls_send_nothing)
{
	struct vs7_cpu *cpu = fresh_cpu("instances=2");
	int sfc = variant->number;

	log_on(cpu);
	EXPECT_RET(0x8224, call(cpu, sfc, true, 0xEEEF, 1, NULL));
	EXPECT_RET(0x8081, call(cpu, sfc, true, ID, 0, NULL));
	EXPECT_RET(0x8087, call(cpu, sfc, false, ID, 1, NULL));
	EXPECT_EQ(0, status_of(cpu).seq);
	EXPECT_RET(0x0000, call(cpu, sfc, true, ID, 1, NULL));
	EXPECT_RET(0x8084, call(cpu, sfc, true, ID, 1, NULL));
	EXPECT_RET(0x8088, call(cpu, variant->other, false, ID, 1, NULL));
	EXPECT_EQ(1, status_of(cpu).seq);
	EXPECT_RET(0x0002, call(cpu, sfc, true, ID, 0xFFFFFFFF, NULL));
	EXPECT_RET(0x8082, call(cpu, sfc, true, ID, 3, NULL));
	EXPECT_EQ(0x8082, query(cpu, 3));
}

TEST_F(sfc, instance_is_held_for_one_signal_cycle)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *display = log_on(cpu);
	const struct vs7_event *event;

	EXPECT_EQ(0x8081, query(cpu, 0));
	EXPECT_EQ(0x8082, query(cpu, 5));
	EXPECT_RET(0, call(cpu, variant->number, true, ID, 5, NULL));
	EXPECT_EQ(variant->needs_ack ? 0x10 : 0x11, query(cpu, 5));
	event = next_event(display);
	EXPECT_EQ(VS7_EVENT_ALARM, event->type);
	EXPECT_EQ(variant->number, (int)event->block);
	EXPECT_EQ(variant->number > 100 ? 7U : 0U, event->cmp_id);
	EXPECT_EQ(1, event->state.signals);
	EXPECT_EQ(variant->needs_ack, event->state.unacked_coming);

	EXPECT_RET(0, call(cpu, variant->number, false, ID, 5, NULL));
	EXPECT_EQ(0, next_event(display)->state.signals);
	if (variant->needs_ack) {
		EXPECT_EQ(0x00, query(cpu, 5));
		EXPECT_RET(0x8084, call(cpu, variant->number, false, ID, 5, NULL));
		EXPECT_EQ(0, vs7_display_ack(display, 5, 1, 0, 0));
	}
	EXPECT_EQ(0x8082, query(cpu, 5));
	EXPECT_EQ(0, status_of(cpu).instances_used);
	EXPECT_RET(0x8087, call(cpu, variant->number, false, ID, 5, NULL));
	EXPECT_RET(0, call(cpu, variant->other, true, ID, 5, NULL));
}

/* The example of section 24.13. */
TEST_F(sfc, t2_discards_itself_and_t1_and_flags_t0)
{
	struct vs7_cpu *cpu = fresh_cpu(SMALL_WINDOW);
	struct vs7_display *display = log_on(cpu);
	const struct vs7_event *event;
	int32_t t;
	struct vs7_any sd = { VS7_TYPE_DINT, 1, &t };

	fill(cpu, WINDOW);
	for (t = 0; t < 3; t++)
		EXPECT_RET(t == 2 ? 0x8083 : 0, call(cpu, variant->number, t != 1, ID, 5, &sd));
	EXPECT_EQ(WINDOW, status_of(cpu).seq);
	EXPECT_EQ(2, status_of(cpu).discarded);
	EXPECT_EQ(0x10, query(cpu, 5) & 0xFFF0);
	EXPECT_RET(0, call(cpu, variant->number, false, ID, 5, &sd));

	event = next_real_event(display);
	EXPECT_EQ(0, dint_of(event));
	EXPECT_EQ(1, event->state.signals);
	EXPECT_EQ(2, event->edge->discarded);
	event = next_event(display);
	EXPECT_EQ(3, dint_of(event));
	EXPECT_EQ(0, event->edge->discarded);
	EXPECT_EQ(WINDOW + 2, status_of(cpu).seq);
}

TEST(checks_come_in_the_documented_order)
{
	struct vs7_cpu *cpu = fresh_cpu("instances=1");

	EXPECT_RET(0x8085, vs7_alarm_s(cpu, true, ID, 1, NULL));
	EXPECT_RET(0x8224, vs7_alarm_dq(cpu, false, 0, 0, 0, NULL));
	EXPECT_RET(0x8081, vs7_alarm_dq(cpu, false, ID, 0, 0, NULL));
	EXPECT_RET(0x8089, vs7_alarm_dq(cpu, false, ID, 1, 0, NULL));
	EXPECT_RET(0x8089, vs7_alarm_d(cpu, true, ID, 1, 0, NULL));
	EXPECT_RET(0x8088, vs7_alarm_dq(cpu, true, ID, 1, 1, NULL));
	EXPECT_RET(0x8087, vs7_alarm_dq(cpu, false, ID, 2, 1, NULL));
	EXPECT_RET(0x8084, vs7_alarm_s(cpu, true, ID, 1, NULL));
	EXPECT_RET(0x8082, vs7_alarm_s(cpu, true, ID, 2, NULL));
}

TEST(no_display_outranks_last_instance_outranks_dropped_value)
{
	struct vs7_cpu *cpu = fresh_cpu("instances=1");
	struct vs7_any unreadable = { VS7_TYPE_INT, 1, NULL };

	EXPECT_RET(0x8085, vs7_alarm_s(cpu, true, ID, 1, &unreadable));
	EXPECT_EQ(0x11, query(cpu, 1));
	log_on(cpu);
	EXPECT_RET(0x0001, vs7_alarm_s(cpu, false, ID, 1, &unreadable));
	EXPECT_RET(0x0002, vs7_alarm_s(cpu, true, ID, 1, &unreadable));
}

TEST(acknowledgement_reaches_every_display_and_lasts_until_the_next_coming)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *displays[] = { log_on(cpu), log_on(cpu) };

	vs7_alarm_sq(cpu, true, ID, 5, NULL);
	EXPECT_EQ(0, vs7_display_ack(displays[1], 5, VS7_ACK_ALL, VS7_ACK_ALL, 0));
	EXPECT_EQ(0x11, query(cpu, 5));
	for (int i = 0; i < 2; i++) {
		const struct vs7_event *event;

		next_event(displays[i]);
		event = next_event(displays[i]);
		EXPECT_EQ(VS7_EVENT_ACK, event->type);
		EXPECT_EQ(vs7_display_id(displays[1]), event->display_id);
		EXPECT_EQ(0, event->state.unacked_coming);
	}
	EXPECT_ERRNO(EALREADY, vs7_display_ack(displays[0], 5, VS7_ACK_ALL, VS7_ACK_ALL, 0));
	EXPECT_ERRNO(ENOENT, vs7_display_ack(displays[0], 6, VS7_ACK_ALL, VS7_ACK_ALL, 0));
	vs7_alarm_sq(cpu, false, ID, 5, NULL);
	EXPECT_EQ(0x8082, query(cpu, 5));
	vs7_alarm_sq(cpu, true, ID, 5, NULL);
	EXPECT_EQ(0x10, query(cpu, 5));
}

TEST(values_of_every_type_arrive_as_they_were_given)
{
	/* Type code and bytes of an element, from the table of ANY types. */
	static const uint8_t types[][2] = {
		{ 0x02, 1 }, { 0x03, 1 }, { 0x04, 2 }, { 0x05, 2 }, { 0x06, 4 }, { 0x07, 4 },
		{ 0x08, 4 }, { 0x09, 2 }, { 0x0A, 4 }, { 0x0B, 4 }, { 0x0C, 2 }, { 0x0E, 8 },
		{ 0x1C, 2 }, { 0x1D, 2 },
	};
	static const uint8_t data[12] = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 };
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *display = log_on(cpu);

	for (uint32_t i = 0; i < ARRAY_SIZE(types); i++) {
		struct vs7_any sd = { types[i][0], sizeof(data) / types[i][1], data };
		const struct vs7_edge *edge;

		EXPECT_RET(0, vs7_alarm_s(cpu, true, ID, i + 1, &sd));
		edge = next_event(display)->edge;
		ASSERT_EQ(1, edge->n_values);
		EXPECT_EQ(sd.type, edge->values->type);
		EXPECT_EQ(sd.count, edge->values->count);
		EXPECT_EQ(0, memcmp(data, edge->values->data, (size_t)sd.count * types[i][1]));
	}
	vs7_alarm_s(cpu, true, ID, 100, &(struct vs7_any){ 0x01, 1, &data[4] });
	EXPECT_HEX("01", next_event(display)->edge->values->data, 1);
	vs7_alarm_s(cpu, true, ID, 101, &(struct vs7_any){ 0x0F, 1, data });
	EXPECT_EQ(0x0E, next_event(display)->edge->values->type);
	EXPECT_RET(0, vs7_alarm_s(cpu, true, ID, 102, &(struct vs7_any){ 0x00, 1, data }));
	EXPECT_EQ(0, next_event(display)->edge->n_values);
}

TEST(message_goes_without_a_bad_value)
{
	static const uint8_t data[16];
	const char *hole = unmapped_page();
	const struct vs7_any bad[] = {
		{ VS7_TYPE_BYTE, 13, data }, { VS7_TYPE_DT, 2, data }, { VS7_TYPE_BOOL, 2, data },
		{ 0x13, 1, data }, { VS7_TYPE_COUNTER, 1, data }, { VS7_TYPE_TIMER, 1, data },
		{ VS7_TYPE_REAL, 1, hole }, { VS7_TYPE_REAL, 2, hole - 4 },
		{ VS7_TYPE_DT, 0xFFFF, data },
	};
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *display = log_on(cpu);

	for (uint32_t i = 0; i < ARRAY_SIZE(bad); i++) {
		const struct vs7_event *event;

		EXPECT_RET(0x0001, vs7_alarm_d(cpu, true, ID, i + 1, 1, &bad[i]));
		event = next_event(display);
		EXPECT_EQ(i + 1, event->ev_id);
		EXPECT_EQ(0, event->edge->n_values);
	}
}

/* Section 24.12: min(480, 480) - 48 = 432. */
TEST(longest_value_is_the_smallest_pdu_less_48)
{
	static const uint8_t data[433];
	struct vs7_cpu *cpu = fresh_cpu("sd_max=900");
	struct vs7_display *large = vs7_display_open(cpu, "large", VS7_CLASS_SFC, 960, 0), *small;
	struct vs7_any sd = { VS7_TYPE_BYTE, 432, data };

	ASSERT_TRUE(vs7_display_open(cpu, "observer", VS7_CLASS_SFC, 64, VS7_DISPLAY_OBSERVER));
	EXPECT_RET(0x0000, vs7_alarm_s(cpu, true, ID, 1, &sd));
	EXPECT_EQ(VS7_EVENT_LIST_END, next_event(large)->type);
	EXPECT_EQ(432, next_event(large)->edge->values->count);
	sd.count = 433;
	EXPECT_RET(0x0001, vs7_alarm_s(cpu, true, ID, 2, &sd));

	small = vs7_display_open(cpu, "small", VS7_CLASS_SFC, 240, 0);
	sd.count = 192;
	EXPECT_RET(0x0000, vs7_alarm_s(cpu, true, ID, 3, &sd));
	sd.count = 193;
	EXPECT_RET(0x0001, vs7_alarm_s(cpu, true, ID, 4, &sd));
	vs7_display_close(small);
	EXPECT_RET(0x0000, vs7_alarm_s(cpu, true, ID, 5, &sd));
}

TEST(instance_overflow_is_told_to_displays_in_few_events)
{
	struct vs7_cpu *cpu = fresh_cpu("instances=1");
	struct vs7_display *display = log_on(cpu);
	int64_t began = now_ns(), events = 0;
	uint64_t told = 0;

	vs7_alarm_s(cpu, true, ID, FILLER, NULL);
	for (uint32_t id = 1; id <= 5000; id++)
		ASSERT_RET(0x8082, vs7_alarm_d(cpu, true, ID, id, 1, NULL));
	for (; told < 5000; events++) {
		const struct vs7_event *event = next_real_event(display);

		ASSERT_EQ(VS7_EVENT_NO_INSTANCE, event->type);
		told += event->count;
		EXPECT_EQ(told, event->ev_id);
	}
	EXPECT_EQ(5000, told);
	EXPECT_LE(events, 2 + (now_ns() - began) / SECOND);
	EXPECT_EQ(5000, status_of(cpu).refused);
}

TEST(hundred_thousand_instances_are_each_found_again)
{
	struct vs7_cpu *cpu = fresh_cpu("instances=100000");

	/* EV_IDs that differ only in their high bits. */
	for (uint32_t i = 1; i <= 100000; i++)
		ASSERT_RET(0x8085, vs7_alarm_d(cpu, true, ID, i << 15, i, NULL));
	EXPECT_RET(0x8082, vs7_alarm_d(cpu, true, ID, 1, 1, NULL));
	for (uint32_t i = 1; i <= 100000; i++)
		ASSERT_RET(0x8085, vs7_alarm_d(cpu, false, ID, i << 15, i, NULL));
	EXPECT_EQ(0, status_of(cpu).instances_used);
}

TEST(codes_have_names_and_sentences)
{
	vs7_ret ret = vs7_alarm_s(fresh_cpu(""), false, ID, 1, NULL);

	EXPECT_TRUE(ret < 0);
	EXPECT_TRUE(ret == VS7_ALARM_FIRST_SIG_0);
	EXPECT_TRUE(strstr(vs7_ret_text(18, VS7_RET(0x8084)), "edges only"));
	EXPECT_TRUE(strstr(vs7_ret_text(105, VS7_RET(0x8084)), "MODE"));
	EXPECT_TRUE(strstr(vs7_ret_text(9999, VS7_RET(0x8084)), "not a RET_VAL"));
	EXPECT_RET(0x807F, vs7_alarm_s(NULL, true, ID, 1, NULL));
	EXPECT_EQ(EBADF, errno);
}

TEST_HARNESS_MAIN
