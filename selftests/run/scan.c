// SPDX-License-Identifier: GPL-2.0-only
/* OB1, the cyclic OBs and their clock. No test here needs the guest to be fast. */
#include <fcntl.h>
#include <poll.h>
#include <sys/param.h>
#include <sys/time.h>
#include <time.h>

#include "test.h"

static struct vs7_ob_start start;

static int64_t next_release(struct vs7_ob *ob)
{
	must(vs7_ob_wait(ob, &start) == VS7_OB_RELEASED);
	must(now_ns() >= (int64_t)start.release_ns);
	return (int64_t)start.release_ns;
}

TEST(periods_run_from_100_us_to_60_s)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob;

	EXPECT_NO_HANDLE(ERANGE, vs7_ob_attach(cpu, 1, 100 * US - 1));
	EXPECT_NO_HANDLE(ERANGE, vs7_ob_attach(cpu, 1, 60 * SECOND + 1));
	EXPECT_NO_HANDLE(ENOENT, vs7_ob_attach(cpu, 2, 0));
	ob = attach(cpu, 1, 60 * SECOND);
	EXPECT_NO_HANDLE(EBUSY, vs7_ob_attach(cpu, 1, 0));
	next_release(ob);
	EXPECT_EQ(60 * SECOND, start.cycles.period_ns);
	vs7_ob_detach(ob);
	next_release(attach(cpu, 1, 0));
	EXPECT_EQ(10 * MS, start.cycles.period_ns);
}

TEST(no_drift_over_10000_cycles)
{
	struct vs7_ob *ob = attach(fresh_cpu(PATIENT), 1, 100 * US);
	int64_t first = next_release(ob);

	for (uint64_t cycle = 1; cycle <= 10000; cycle++) {
		int64_t release = next_release(ob);

		ASSERT_EQ(cycle, start.cycles.count);
		ASSERT_EQ(first + (int64_t)(cycle + start.cycles.missed) * 100 * US, release);
	}
}

/* 2^32 ns is 4.29 s. */
TEST(period_beyond_32_bits_of_nanoseconds)
{
	struct vs7_ob *ob = attach(fresh_cpu(PATIENT), 1, 4400 * MS);
	int64_t first = next_release(ob);

	EXPECT_EQ(first + 4400 * MS, next_release(ob));
	EXPECT_LT(start.cycles.last_ns, 4400 * MS);
}

TEST(missed_cycles_are_counted_and_not_run_back_to_back)
{
	struct vs7_ob *ob = attach(fresh_cpu(PATIENT), 1, 10 * MS);
	int64_t first = next_release(ob), resumed, release;

	usleep(55000);
	resumed = now_ns();
	release = next_release(ob);
	EXPECT_GT(release, resumed);
	EXPECT_GE(start.cycles.missed, 5);
	EXPECT_EQ(first + (int64_t)(start.cycles.missed + 1) * 10 * MS, release);
}

static int word_at(size_t offset)
{
	return start.info[offset] << 8 | start.info[offset + 1];
}

TEST(start_information_has_the_cycle_times_in_ms)
{
	static const int work_ms[] = { 30, 2, 12 };
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob = attach(cpu, 1, 5 * MS);
	int64_t before = vs7_get_time_ns(cpu), stamp;
	struct vs7_cycles mapped;
	uint64_t took[3];

	next_release(ob);
	EXPECT_HEX("11 01 01 01 C858 0000 0000 0000", start.info, 12);
	ASSERT_EQ(0, vs7_dt_decode(start.info + 12, &stamp));
	EXPECT_EQ(start.time_ns / MS, stamp / MS);
	EXPECT_TRUE(before <= start.time_ns && start.time_ns <= vs7_get_time_ns(cpu));
	/* 1970-01-01 was a Thursday, and Sunday is 1. */
	EXPECT_EQ((stamp / SECOND / 86400 + 4) % 7 + 1, start.info[19] & 0xF);

	for (int i = 0; i < 3; i++) {
		int64_t work = work_ms[i] * MS, released = (int64_t)start.release_ns;

		usleep(work / US);
		took[i] = next_release(ob) - released;
		EXPECT_TRUE((uint64_t)work <= start.cycles.last_ns &&
			    start.cycles.last_ns < took[i]);
		took[i] = start.cycles.last_ns;
	}
	EXPECT_HEX("11 03 01 01", start.info, 4);
	EXPECT_EQ(MIN(took[0], MIN(took[1], took[2])), start.cycles.min_ns);
	EXPECT_EQ(MAX(took[0], MAX(took[1], took[2])), start.cycles.max_ns);
	EXPECT_EQ((int)(start.cycles.last_ns / MS), word_at(6));
	EXPECT_EQ((int)(start.cycles.min_ns / MS), word_at(8));
	EXPECT_EQ((int)(start.cycles.max_ns / MS), word_at(10));
	vs7_get_cycles(vs7_open(VS7_OPEN_READ_ONLY), &mapped);
	EXPECT_EQ(0, memcmp(&mapped, &start.cycles, sizeof(mapped)));
}

static void step_wall_clock(int seconds)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	now.tv_sec += seconds;
	must(!clock_settime(CLOCK_REALTIME, &now));
}

TEST(stepping_the_wall_clock_leaves_the_scan_alone)
{
	struct vs7_ob *ob = attach(fresh_cpu(PATIENT), 1, 20 * MS);
	int64_t first = next_release(ob);

	for (int seconds = -3600; seconds <= 3600; seconds += 7200) {
		vs7_ob_done(ob);
		step_wall_clock(seconds);
		EXPECT_EQ(0, (next_release(ob) - first) % (20 * MS));
	}
	EXPECT_LT(now_ns() - first, PATIENCE_MS * MS);
	EXPECT_LT(start.cycles.missed, PATIENCE_MS / 20);
}

TEST(descriptor_polls_readable_at_the_release)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob = attach(cpu, 1, 20 * MS);
	struct pollfd ready = { vs7_ob_fd(ob), POLLIN, 0 };

	fcntl(ready.fd, F_SETFL, O_NONBLOCK);
	for (int i = 0; i < 5; i++) {
		EXPECT_EQ(0, poll(&ready, 1, 0));
		ASSERT_EQ(0, vs7_ob_done(ob));
		ASSERT_EQ(1, poll(&ready, 1, PATIENCE_MS));
		next_release(ob);
	}
	vs7_ob_detach(ob);
	ob = attach(cpu, 1, 60 * SECOND);
	fcntl(vs7_ob_fd(ob), F_SETFL, O_NONBLOCK);
	next_release(ob);
	EXPECT_ERRNO(EAGAIN, vs7_ob_wait(ob, NULL));
}

static void ignore(int signal_number)
{
}

TEST(signal_handler_ends_the_wait_but_not_a_second_cycle)
{
	struct itimerval often = { { 0, 20000 }, { 0, 20000 } };
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob = attach(cpu, 1, 60 * SECOND);
	struct vs7_cycles cycles;

	next_release(ob);
	signal(SIGALRM, ignore);
	setitimer(ITIMER_REAL, &often, NULL);
	EXPECT_ERRNO(EINTR, vs7_ob_wait(ob, NULL));
	EXPECT_ERRNO(EINTR, vs7_ob_wait(ob, NULL));
	vs7_get_cycles(cpu, &cycles);
	EXPECT_EQ(1, cycles.count);
}

/* The defaults of an S7-400. */
TEST(cyclic_obs_have_their_periods_and_priorities)
{
	static const int period_ms[] = { 5000, 2000, 1000, 500, 200, 100, 50, 20, 10 };
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);

	vs7_dis_irt(cpu, 0x82, 80);
	for (int i = 0; i < 9; i++) {
		struct vs7_ob *ob = attach(cpu, 30 + i, 0);

		EXPECT_EQ(period_ms[i] * MS, ob_info(cpu, 30 + i).cycles.period_ns);
		set_number(cpu, VS7_SETTING_PERIOD_NS, 30 + i, 7 * MS);
		next_release(ob);
		EXPECT_EQ(0x1131 + i, start.event_id);
		EXPECT_TRUE(start.priority == 7 + i && start.number == 30 + i);
		vs7_ob_detach(ob);
	}
	EXPECT_NO_HANDLE(ERANGE, vs7_ob_attach(cpu, 80, 1 * MS));
}

TEST(phase_offset_shifts_a_cyclic_ob_against_the_others)
{
	struct vs7_setting too_late = { VS7_SETTING_PHASE_NS, 36, 50 * MS };
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *early, *late;
	int64_t first;

	vs7_dis_irt(cpu, 0x82, 80);
	EXPECT_ERRNO(ERANGE, vs7_configure(cpu, &too_late, 1, NULL));
	set_number(cpu, VS7_SETTING_PHASE_NS, 36, 13 * MS);
	EXPECT_NO_HANDLE(ERANGE, vs7_ob_attach(cpu, 36, 13 * MS));
	early = attach(cpu, 35, 50 * MS);
	set_number(cpu, VS7_SETTING_PHASE_NS, 35, 0);
	EXPECT_EQ(50 * MS, ob_info(cpu, 35).cycles.period_ns);
	late = attach(cpu, 36, 0);
	first = next_release(early);
	for (int i = 0; i < 3; i++)
		EXPECT_EQ(13 * MS, (next_release(late) - first) % (50 * MS));
	EXPECT_HEX("11 37 0D 24 C858 000D 0000 0032", start.info, 12);
}

TEST(disabled_ob_is_not_released_and_keeps_its_phase)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob = attach(cpu, 35, 5 * MS);
	int64_t first, enabled;

	EXPECT_RET(0x8091, vs7_dis_irt(cpu, 3, 35));
	EXPECT_RET(0x8091, vs7_en_irt(cpu, 0x82, 35));
	EXPECT_RET(0x8090, vs7_dis_irt(cpu, 2, 1));
	EXPECT_RET(0x8090, vs7_dis_irt(cpu, 2, -35));
	EXPECT_RET(0x8090, vs7_en_irt(cpu, 1, 35));
	EXPECT_RET(0, vs7_dis_irt(cpu, 0x81, 80));
	first = next_release(ob);
	for (uint8_t mode = 0; mode <= 2; mode++) {
		EXPECT_RET(0, vs7_dis_irt(cpu, mode, mode == 1 ? 30 : 35));
		vs7_ob_done(ob);
		usleep(20000);
		EXPECT_FALSE(is_ready(ob));
		EXPECT_EQ(0, sfile(cpu, 2));
		enabled = now_ns();
		EXPECT_RET(0, vs7_en_irt(cpu, 2, 35));
		EXPECT_GT(next_release(ob), enabled);
		EXPECT_EQ(0, ((int64_t)start.release_ns - first) % (5 * MS));
	}
	EXPECT_FALSE(ob_info(cpu, 1).disabled);
}

TEST(each_release_is_in_the_latency_histogram)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob = attach(cpu, 1, 1 * MS);
	uint64_t total = 0, slow = 0;
	struct vs7_ob_info info;

	for (int i = 0; i < 50; i++)
		next_release(ob);
	vs7_ob_done(ob);
	usleep(40000);
	next_release(ob);
	info = ob_info(cpu, 1);
	for (int i = 0; i < VS7_LATENCY_BUCKETS; i++) {
		total += info.latency[i];
		slow += i >= 16 ? info.latency[i] : 0;	/* from 2^15 us */
	}
	EXPECT_EQ(51, total);
	EXPECT_GE(slow, 1);
	EXPECT_GE(info.latency_max_ns, 39 * MS);
	EXPECT_EQ(50, info.cycles.count);
}

TEST(spinning_ob_is_released_early_but_never_returns_before_its_deadline)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob = attach(cpu, 1, 5 * MS);
	int64_t deadline = (int64_t)released(ob)->release_ns;
	int early = 0;

	set_number(cpu, VS7_SETTING_SPIN_NS, 1, 1 * MS);
	for (int cycles = 0; early < 20; cycles++) {
		int64_t ready_ns, previous = deadline;
		uint8_t dt[8];

		ASSERT_LT(cycles, 10000);
		vs7_ob_done(ob);
		while (!is_ready(ob))
			continue;
		ready_ns = now_ns();
		start = *released(ob);
		deadline = (int64_t)start.release_ns;
		ASSERT_GE(now_ns(), deadline);
		ASSERT_TRUE(!vs7_dt_encode(dt, start.time_ns) && !memcmp(dt, start.info + 12, 8));
		ASSERT_GE(ready_ns, deadline - 1 * MS);
		ASSERT_EQ(0, (deadline - previous) % (5 * MS));
		early += ready_ns < deadline;
	}
}

TEST(early_release_is_taken_back_when_the_ob_is_disabled)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob = attach(cpu, 35, 20 * MS);

	set_number(cpu, VS7_SETTING_SPIN_NS, 35, 1 * MS);
	for (int cycles = 0, in_time = 0; in_time < 3; cycles++) {
		int64_t deadline = (int64_t)released(ob)->release_ns + 20 * MS;

		ASSERT_LT(cycles, 3000);
		vs7_ob_done(ob);
		while (!is_ready(ob) && vs7_get_mode(cpu) == VS7_MODE_RUN)
			continue;
		vs7_dis_irt(cpu, VS7_IRT_ONE, 35);
		if (now_ns() < deadline && vs7_get_mode(cpu) == VS7_MODE_RUN) {
			ASSERT_FALSE(is_ready(ob));
			in_time++;
		}
		/* A slow guest may also have overrun the period. */
		vs7_restart(cpu, VS7_MODE_WARM_RESTART);
		vs7_en_irt(cpu, VS7_IRT_ONE, 35);
	}
}

TEST_HARNESS_MAIN
