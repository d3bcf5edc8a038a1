// SPDX-License-Identifier: GPL-2.0-only
/* vs7_signal(): the CPU's signal follows the level, with one edge for each change. */
#include <linux/seccomp.h>
#include <malloc.h>
#include <pthread.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

#include "cpu/cpu.h"
#include "test.h"

static bool raised(struct vs7_cpu *cpu, uint32_t ev_id)
{
	bool state;

	vs7_alarm_sc(cpu, ev_id, &state, NULL);
	return state;
}

static uint64_t edges(struct vs7_cpu *cpu)
{
	return status_of(cpu).accepted;
}

/* Every tenth is raised, if @some. */
static bool scan(struct vs7_cpu *cpu, uint32_t count, bool some)
{
	bool good = true;

	for (uint32_t i = 0; i < count; i++)
		good &= !vs7_signal(cpu, 1 + 7 * i, some && i % 10 == 0, VS7_DINT(i));
	return good;
}

static bool scans_without_the_kernel(struct vs7_cpu *cpu, uint32_t count, bool some)
{
	pid_t child = spawn();

	if (!child) {
		/* The debug kernel has no seccomp. There, an SFC fails for want of the device. */
		must(!close(cpu->fd));
		must(!prctl(PR_SET_SECCOMP, SECCOMP_MODE_STRICT) || on_debug_kernel());
		syscall(SYS_exit, !scan(cpu, count, some));
	}
	return !reap(child);
}

TEST(each_change_is_one_message_with_its_value)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *display = log_on(cpu);

	for (int level = 0; level < 8; level++)
		EXPECT_RET(0, vs7_signal(cpu, 42, level >= 2 && level < 5, VS7_DINT(level)));
	EXPECT_EQ(2, edges(cpu));
	EXPECT_EQ(2, dint_of(next_event(display)));
	EXPECT_EQ(5, dint_of(next_event(display)));
}

TEST(one_kind_waits_for_its_acknowledgement_and_the_other_does_not)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_sys_inst held[2];
	int16_t count;

	for (int level = 1; level >= 0; level--) {
		EXPECT_RET(0, vs7_signal(cpu, 1, level, NULL));
		EXPECT_RET(0, vs7_signal_no_ack(cpu, 2, level, NULL));
		vs7_read_si(cpu, 3, 1, &count, held, sizeof(held));
		EXPECT_EQ(1 + level, count);
		EXPECT_TRUE(held[0].sfc_no == 107 && held[1].sfc_no == 108);
	}
}

TEST(unchanged_signals_make_no_system_call_and_none_allocates)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct mallinfo2 before = mallinfo2();

	EXPECT_FALSE(scans_without_the_kernel(cpu, 10000, false));
	vs7_stop(cpu);
	vs7_restart(cpu, VS7_MODE_WARM_RESTART);
	EXPECT_TRUE(scans_without_the_kernel(cpu, 10000, false));
	/* With no display these give 8085, which is not to be tried again. */
	EXPECT_TRUE(scan(cpu, 10000, true));
	EXPECT_TRUE(scans_without_the_kernel(cpu, 10000, true));
	EXPECT_EQ(1000, edges(cpu));
	EXPECT_EQ(before.uordblks + before.hblkhd, mallinfo2().uordblks + mallinfo2().hblkhd);
}

TEST(overflow_took_effect_and_is_not_tried_again)
{
	struct vs7_cpu *cpu = fresh_cpu(SMALL_WINDOW);

	log_on(cpu);
	fill(cpu, WINDOW);
	for (int level = 1; level <= 3; level++)
		EXPECT_RET(0, vs7_signal(cpu, 1, level & 1, NULL));
	EXPECT_EQ(2, status_of(cpu).discarded);
	EXPECT_TRUE(raised(cpu, 1) && scans_without_the_kernel(cpu, 1, true));
}

TEST(refused_edge_is_tried_until_it_is_taken)
{
	struct vs7_cpu *cpu = fresh_cpu("instances=1");

	vs7_alarm_s(cpu, true, ID, 9, NULL);
	for (int i = 0; i < 2; i++) {
		EXPECT_RET(0x8082, vs7_signal(cpu, 1, true, NULL));
		EXPECT_RET(0x8088, vs7_signal_no_ack(cpu, 9, true, NULL));
		EXPECT_RET(0x8081, vs7_signal(cpu, 0, false, NULL));
		EXPECT_RET(0x807F, vs7_signal(NULL, 1, true, NULL));
	}
	vs7_alarm_s(cpu, false, ID, 9, NULL);
	EXPECT_RET(0, vs7_signal(cpu, 1, true, NULL));
	EXPECT_TRUE(raised(cpu, 1));
}

/* Returns the edges that a scan makes in which 1 stays raised and 2 goes. */
static uint64_t edges_after(struct vs7_cpu *cpu, int what)
{
	struct vs7_cpu *other = vs7_open(0);
	uint64_t before;

	must(!vs7_signal(cpu, 1, true, NULL) && !vs7_signal(cpu, 2, true, NULL));
	before = edges(cpu);
	if (what <= VS7_SI_BY_CMP_ID)
		must(!vs7_del_si(other, (int16_t)what, what != VS7_SI_ALL));
	else if (what == VS7_MODE_STOP)
		must(!vs7_stop(other) && !vs7_memory_reset(other));
	else
		must(!vs7_stop(other) && !vs7_restart(other, what));
	for (int i = 0; i < 2; i++)
		must(!vs7_signal(cpu, 1, true, NULL) && !vs7_signal(cpu, 2, false, NULL));
	must(raised(cpu, 1) && !raised(cpu, 2));
	vs7_close(other);
	return edges(cpu) - before;
}

static void survive_removals(struct vs7_cpu *cpu)
{
	must(edges_after(cpu, VS7_MODE_HOT_RESTART) == 1);
	must(edges_after(cpu, VS7_MODE_WARM_RESTART) == 1);
	must(edges_after(cpu, VS7_MODE_COLD_RESTART) == 1);
	must(edges_after(cpu, VS7_MODE_STOP) == 1);
	must(edges_after(cpu, VS7_SI_ALL) == 1);
	must(edges_after(cpu, VS7_SI_BY_CMP_ID) == 1);
	must(edges_after(cpu, VS7_SI_BY_EV_ID) == 2);
}

TEST(level_holds_through_every_restart_and_removal)
{
	struct vs7_cpu *cpu = fresh_cpu("");

	survive_removals(cpu);
	EXPECT_TRUE(scans_without_the_kernel(cpu, 1, true));
}

TEST(level_holds_on_a_module_that_counts_no_removals)
{
	static const struct vs7_shared old_page;
	struct vs7_cpu *cpu = fresh_cpu("");

	cpu->shared = &old_page;
	survive_removals(cpu);
}

TEST(next_program_takes_over_the_alarms_that_stand)
{
	struct vs7_cpu *cpu = fresh_cpu("");

	vs7_signal(cpu, 1, true, NULL);
	vs7_signal(cpu, 2, true, NULL);
	vs7_close(cpu);
	cpu = vs7_open(0);
	EXPECT_RET(0, vs7_signal(cpu, 1, true, NULL));
	EXPECT_RET(0, vs7_signal(cpu, 2, false, NULL));
	EXPECT_TRUE(raised(cpu, 1) && !raised(cpu, 2) && edges(cpu) == 3);
}

TEST(signals_beyond_the_memory_work_and_can_be_given_room)
{
	struct vs7_cpu *cpu = fresh_cpu("");

	vs7_stop(cpu);
	vs7_restart(cpu, VS7_MODE_WARM_RESTART);
	EXPECT_TRUE(scan(cpu, 34000, true) && scan(cpu, 34000, true));
	EXPECT_EQ(3400, edges(cpu));
	EXPECT_FALSE(scans_without_the_kernel(cpu, 34000, true));
	EXPECT_ERRNO(ENOMEM, vs7_reserve_signals(cpu, SIZE_MAX));
	ASSERT_EQ(0, vs7_reserve_signals(cpu, 34000));
	EXPECT_TRUE(scan(cpu, 34000, true) && scans_without_the_kernel(cpu, 34000, true));
	EXPECT_EQ(3400, edges(cpu));
}

#define RACED 2000

struct racer {
	struct vs7_cpu *cpu;
	uint32_t *arrived;
	int core;
};

/* Both meet at each EV_ID, and end on opposite levels. */
static void *race(void *argument)
{
	const struct racer *racer = argument;

	move_to_core(racer->core);
	for (uint32_t ev_id = 1; ev_id <= RACED; ev_id++) {
		int64_t until = now_ns() + 200 * US;

		__atomic_add_fetch(racer->arrived, 1, __ATOMIC_RELAXED);
		while (__atomic_load_n(racer->arrived, __ATOMIC_RELAXED) < 2 * ev_id &&
		       now_ns() < until)
			continue;
		for (int i = 0; i < 3; i++)
			must(!vs7_signal_no_ack(racer->cpu, ev_id, (i ^ racer->core) & 1, NULL));
	}
	return NULL;
}

TEST(obs_that_race_for_one_signal_leave_no_wrong_memory)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	uint32_t arrived = 0, wrong = 0;
	pthread_t other;

	must(!pthread_create(&other, NULL, race, &(struct racer){ cpu, &arrived, 1 }));
	race(&(struct racer){ cpu, &arrived, 0 });
	pthread_join(other, NULL);
	for (uint32_t ev_id = 1; ev_id <= RACED; ev_id++) {
		bool level = !raised(cpu, ev_id);

		vs7_signal_no_ack(cpu, ev_id, level, NULL);
		wrong += raised(cpu, ev_id) != level;
	}
	EXPECT_EQ(0, wrong);
}

TEST_HARNESS_MAIN
