// SPDX-License-Identifier: GPL-2.0-only
/* OB1 and its clock. No test here needs the guest to be fast. */
#include <fcntl.h>
#include <poll.h>
#include <sys/param.h>
#include <sys/time.h>
#include <time.h>

#include "test.h"

static struct vs7_ob_start start;

static struct vs7_ob *attach_ob1(struct vs7_cpu *cpu, uint64_t period_ns)
{
	struct vs7_ob *ob = vs7_ob_attach(cpu, 1, period_ns);

	must(ob);
	return ob;
}

static int64_t next_release(struct vs7_ob *ob)
{
	must(vs7_ob_wait(ob, &start) == VS7_OB_RELEASED);
	must(now_ns() >= (int64_t)start.release_ns);
	return (int64_t)start.release_ns;
}

TEST(periods_run_from_100_us_to_60_s)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_ob *ob;

	EXPECT_NO_HANDLE(ERANGE, vs7_ob_attach(cpu, 1, 100 * US - 1));
	EXPECT_NO_HANDLE(ERANGE, vs7_ob_attach(cpu, 1, 60 * SECOND + 1));
	EXPECT_NO_HANDLE(ENOENT, vs7_ob_attach(cpu, 2, 0));
	ob = attach_ob1(cpu, 60 * SECOND);
	EXPECT_NO_HANDLE(EBUSY, vs7_ob_attach(cpu, 1, 0));
	next_release(ob);
	EXPECT_EQ(60 * SECOND, start.cycles.period_ns);
	vs7_ob_detach(ob);
	next_release(attach_ob1(cpu, 0));
	EXPECT_EQ(10 * MS, start.cycles.period_ns);
}

TEST(no_drift_over_10000_cycles)
{
	struct vs7_ob *ob = attach_ob1(fresh_cpu(""), 100 * US);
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
	struct vs7_ob *ob = attach_ob1(fresh_cpu(""), 4400 * MS);
	int64_t first = next_release(ob);

	EXPECT_EQ(first + 4400 * MS, next_release(ob));
	EXPECT_LT(start.cycles.last_ns, 4400 * MS);
}

TEST(missed_cycles_are_counted_and_not_run_back_to_back)
{
	struct vs7_ob *ob = attach_ob1(fresh_cpu(""), 10 * MS);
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
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_ob *ob = attach_ob1(cpu, 5 * MS);
	int64_t before = vs7_get_time_ns(cpu), stamp;
	struct vs7_cycles mapped;
	uint64_t took[3];

	next_release(ob);
	EXPECT_HEX("11 01 01 01 0000 0000 0000 0000", start.info, 12);
	ASSERT_EQ(0, vs7_dt_decode(start.info + 12, &stamp));
	EXPECT_EQ(start.time_ns / MS, stamp / MS);
	EXPECT_TRUE(before <= start.time_ns && start.time_ns <= vs7_get_time_ns(cpu));
	/* 1970-01-01 was a Thursday, and Sunday is 1. */
	EXPECT_EQ((stamp / SECOND / 86400 + 4) % 7 + 1, start.info[19] & 0xF);

	for (int i = 0; i < 3; i++) {
		int64_t work = work_ms[i] * MS, released = (int64_t)start.release_ns;

		usleep(work / US);
		took[i] = next_release(ob) - released;
		EXPECT_TRUE((uint64_t)work <= start.cycles.last_ns && start.cycles.last_ns < took[i]);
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
	struct vs7_ob *ob = attach_ob1(fresh_cpu(""), 20 * MS);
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
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_ob *ob = attach_ob1(cpu, 20 * MS);
	struct pollfd ready = { vs7_ob_fd(ob), POLLIN, 0 };

	fcntl(ready.fd, F_SETFL, O_NONBLOCK);
	for (int i = 0; i < 5; i++) {
		EXPECT_EQ(0, poll(&ready, 1, 0));
		ASSERT_EQ(0, vs7_ob_done(ob));
		ASSERT_EQ(1, poll(&ready, 1, PATIENCE_MS));
		next_release(ob);
	}
	vs7_ob_detach(ob);
	ob = attach_ob1(cpu, 60 * SECOND);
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
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_ob *ob = attach_ob1(cpu, 60 * SECOND);
	struct vs7_cycles cycles;

	next_release(ob);
	signal(SIGALRM, ignore);
	setitimer(ITIMER_REAL, &often, NULL);
	EXPECT_ERRNO(EINTR, vs7_ob_wait(ob, NULL));
	EXPECT_ERRNO(EINTR, vs7_ob_wait(ob, NULL));
	vs7_get_cycles(cpu, &cycles);
	EXPECT_EQ(1, cycles.count);
}

TEST_HARNESS_MAIN
