// SPDX-License-Identifier: GPL-2.0-only
/* SFC 105 and 106 against sections 24.16 and 24.17 of the manual. */
#include <pthread.h>

#include "measure.h"
#include "test.h"

static struct vs7_sys_inst records[40000];
static int16_t n_si;

static vs7_ret read_si(struct vs7_cpu *cpu, int16_t mode, uint32_t si_id, size_t room)
{
	return vs7_read_si(cpu, mode, si_id, &n_si, records, room * 12);
}

/* EV_IDs 1 to @count; the odd ones have CMP_ID 1, the even ones 2. */
static void occupy(struct vs7_cpu *cpu, uint32_t count)
{
	for (uint32_t id = 1; id <= count; id++)
		vs7_alarm_d(cpu, true, ID, id, 2 - id % 2, NULL);
}

TEST(read_si_refuses_as_its_table_says)
{
	struct vs7_cpu *cpu = fresh_cpu("");

	occupy(cpu, 4);
	EXPECT_RET(0x8083, read_si(cpu, 0, 0, 1));
	EXPECT_RET(0x8081, read_si(cpu, 2, 0, 1));
	EXPECT_RET(0x8081, read_si(cpu, 3, 0, 1));
	EXPECT_RET(0x8082, read_si(cpu, 1, 9, 1));
	EXPECT_RET(0x8084, read_si(cpu, 4, 1, 1));
	EXPECT_RET(0x8084, read_si(cpu, -1, 1, 1));
	EXPECT_RET(0x8086, vs7_read_si(cpu, 1, 0, &n_si, records, 11));
	EXPECT_RET(0x8087, vs7_read_si(cpu, 1, 0, &n_si, NULL, 12));
	EXPECT_RET(0x0001, read_si(cpu, 3, 1, 1));
	EXPECT_RET(0x8083, read_si(cpu, 0, 2, 1));
	EXPECT_RET(0x8087, vs7_read_si(cpu, 0, 1, &n_si, unmapped_page(), 12));
	EXPECT_EQ(0, n_si);
	/* No refusal has moved the job on. */
	EXPECT_RET(0x0000, read_si(cpu, 0, 1, 1));
	EXPECT_EQ(3, records[0].ev_id);
}

TEST(del_si_refuses_as_its_table_says)
{
	struct vs7_cpu *cpu = fresh_cpu("");

	occupy(cpu, 2);
	EXPECT_RET(0x8081, vs7_del_si(cpu, 2, 0));
	EXPECT_RET(0x8081, vs7_del_si(cpu, 3, 0));
	EXPECT_RET(0x8082, vs7_del_si(cpu, 1, 1));
	EXPECT_RET(0x8084, vs7_del_si(cpu, 0, 0));
	EXPECT_RET(0x8084, vs7_del_si(cpu, 4, 1));
	EXPECT_RET(0x0000, vs7_del_si(cpu, 2, 99));
	EXPECT_RET(0x0000, vs7_del_si(cpu, 3, 99));
	EXPECT_EQ(2, status_of(cpu).instances_used);
	EXPECT_EQ(2, status_of(cpu).seq);
}

TEST(records_show_sfc_107_and_108_only)
{
	struct vs7_cpu *cpu = fresh_cpu("");

	vs7_alarm_sq(cpu, true, ID, 17, NULL);
	vs7_alarm_s(cpu, true, ID, 18, NULL);
	vs7_alarm_dq(cpu, true, ID, 0x11223344, 0x55667788, NULL);
	vs7_alarm_d(cpu, true, ID, 2, 3, NULL);
	vs7_alarm_dq(cpu, true, ID, 4, 3, NULL);
	vs7_alarm_dq(cpu, false, ID, 4, 3, NULL);
	EXPECT_RET(0, read_si(cpu, 1, 0, 3));
	ASSERT_EQ(3, n_si);
	/* SFC_NO, LEN, SIG_STAT and ACK_STAT, EV_ID, CMP_ID; the guest is little-endian. */
	EXPECT_HEX("6B00 0C 01 44332211 88776655  6C00 0C 03 02000000 03000000 "
		   "6B00 0C 00 04000000 03000000", records, 36);
	EXPECT_TRUE(records[0].sig_stat && !records[0].ack_stat);
	EXPECT_RET(0, read_si(cpu, 3, 3, 9));
	EXPECT_EQ(2, n_si);
	EXPECT_RET(0, read_si(cpu, 2, 4, 1));
	EXPECT_EQ(1, n_si);
	EXPECT_RET(0, read_si(cpu, 2, 17, 1));
	EXPECT_EQ(0, n_si);

	EXPECT_RET(0, vs7_del_si(cpu, 2, 17));
	EXPECT_RET(0, vs7_del_si(cpu, 1, 0));
	EXPECT_EQ(2, status_of(cpu).instances_used);
}

TEST(continuation_neither_skips_nor_repeats_while_others_come_and_go)
{
	struct vs7_cpu *cpu = fresh_cpu(""), *other = vs7_open(0);
	uint8_t seen[201] = { 0 };
	uint32_t leaver = 200;
	vs7_ret ret = 1;

	occupy(cpu, 200);
	for (int16_t mode = 1; ret == 1; mode = 0) {
		ret = read_si(cpu, mode, 0, 7);
		for (int i = 0; i < n_si; i++)
			if (records[i].ev_id <= 200)
				seen[records[i].ev_id]++;
		/* Another handle's job, and churn before and behind the cursor. */
		EXPECT_RET(1, read_si(other, 1, 0, 1));
		vs7_alarm_d(cpu, false, ID, leaver, 2, NULL);
		vs7_alarm_d(cpu, false, ID, 202 - leaver, 2, NULL);
		vs7_alarm_d(cpu, true, ID, 1000 + leaver, 2, NULL);
		leaver -= 2;
	}
	EXPECT_RET(0, ret);
	for (int id = 1; id <= 200; id += 2)
		EXPECT_EQ(1, seen[id]);
	EXPECT_RET(0, read_si(cpu, 0, 0, 7));
	EXPECT_EQ(0, n_si);
}

TEST(one_call_gives_at_most_32767_records)
{
	struct vs7_cpu *cpu = fresh_cpu("instances=33000");

	occupy(cpu, 33000);
	EXPECT_RET(0x0001, read_si(cpu, 1, 0, ARRAY_SIZE(records)));
	EXPECT_EQ(32767, n_si);
	EXPECT_RET(0x0000, read_si(cpu, 0, 0, ARRAY_SIZE(records)));
	EXPECT_EQ(233, n_si);
}

TEST(each_removal_is_one_event)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *display;
	const struct vs7_event *event;

	occupy(cpu, 1000);
	display = log_on(cpu);
	EXPECT_RET(0, vs7_del_si(cpu, 2, 7));
	EXPECT_EQ(999, status_of(cpu).instances_used);
	EXPECT_RET(0, vs7_del_si(cpu, 3, 2));
	EXPECT_EQ(499, status_of(cpu).instances_used);
	EXPECT_RET(0, vs7_del_si(cpu, 1, 0));
	EXPECT_EQ(0, status_of(cpu).instances_used);
	EXPECT_EQ(1003, status_of(cpu).seq);

	event = next_event(display);
	EXPECT_TRUE(event->scope == VS7_SCOPE_EV_ID && event->ev_id == 7);
	event = next_event(display);
	EXPECT_TRUE(event->scope == VS7_SCOPE_CMP_ID && event->cmp_id == 2);
	EXPECT_EQ(VS7_SCOPE_DYNAMIC, next_event(display)->scope);
	EXPECT_RET(0x8087, vs7_alarm_d(cpu, false, ID, 1, 1, NULL));
}

struct race {
	struct vs7_cpu *cpu;
	bool removing;
	int busy;
};

/* Walks the whole pool without finding anything, until someone has seen 8085. */
static void *walk(void *context)
{
	struct race *race = context;
	struct vs7_sys_inst record;
	int64_t began = now_ns();

	while (!__atomic_load_n(&race->busy, __ATOMIC_RELAXED) &&
	       now_ns() - began < PATIENCE_MS * MS) {
		int ret = race->removing ? vs7_del_si(race->cpu, 3, 99) :
			  vs7_read_si(race->cpu, 3, 99, NULL, &record, sizeof(record));

		if (ret)
			__atomic_store_n(&race->busy, (uint16_t)ret, __ATOMIC_RELAXED);
	}
	return NULL;
}

TEST(second_caller_at_once_gets_8085)
{
	struct vs7_cpu *cpu = fresh_cpu("");

	occupy(cpu, 4000);
	for (int removing = 0; removing < 2; removing++) {
		struct race race = { cpu, removing, 0 };
		pthread_t thread;

		ASSERT_EQ(0, pthread_create(&thread, NULL, walk, &race));
		walk(&race);
		pthread_join(thread, NULL);
		EXPECT_EQ(0x8085, race.busy);
	}
}

static double read_and_delete_ns(struct vs7_cpu *cpu)
{
	struct vs7_sys_inst found[8];
	double samples[31];
	int16_t count;

	for (size_t i = 0; i < ARRAY_SIZE(samples); i++) {
		int64_t began = now_ns();

		must(!vs7_read_si(cpu, 1, 0, &count, found, sizeof(found)) && count == 6);
		must(!vs7_del_si(cpu, 3, 99));
		samples[i] = (double)(now_ns() - began);
	}
	return median(samples, ARRAY_SIZE(samples));
}

TEST(calls_cost_by_what_is_alive_wherever_it_lies)
{
	static const uint32_t survivors[] = { 64, 65, 4096, 4097, 8193, 20000 };
	struct vs7_cpu *fresh = fresh_cpu("instances=20001"), *cpu = fresh_cpu("instances=20001");
	struct vs7_sys_inst found[8];
	int16_t count;

	for (uint32_t ev_id = 1, kept = 0; ev_id <= 20000; ev_id++) {
		bool survives = ev_id == survivors[kept];

		vs7_alarm_d(cpu, true, ID, ev_id, survives ? 2 : 1, NULL);
		if (survives)
			vs7_alarm_d(fresh, true, ID, survivors[kept++], 2, NULL);
	}
	ASSERT_RET(0, vs7_del_si(cpu, 3, 1));
	ASSERT_RET(0, vs7_read_si(cpu, 1, 0, &count, found, sizeof(found)));
	ASSERT_EQ(6, count);
	for (int i = 0; i < count; i++)
		EXPECT_EQ(survivors[i], found[i].ev_id);
	/* A walk over every slot that was ever used takes some hundred times as long. */
	EXPECT_LT((int64_t)read_and_delete_ns(cpu), 10 * (int64_t)read_and_delete_ns(fresh));
}

TEST_HARNESS_MAIN
