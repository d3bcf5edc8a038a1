// SPDX-License-Identifier: GPL-2.0-only
/* The scan clock's timer, and the machine under it: cores that come and go, and suspend. */
#include <fcntl.h>
#include <poll.h>
#include <sys/klog.h>

#include "test.h"

#define CYCLES	20
#define CORE_1	"/sys/devices/system/cpu/cpu1/online"

TEST(cycle_that_ends_in_time_arms_one_timer)
{
	for (unsigned int number = 1; number <= 35; number += 34) {
		struct vs7_cpu *cpu = fresh_cpu(PATIENT);
		struct vs7_ob *ob = attach(cpu, number, 30 * MS), *ob80 = attach(cpu, 80, 0);
		uint64_t missed;
		int armed = 0;

		move_to_core(1);
		for (int i = 0; i < 2; i++)
			released(ob);
		missed = ob_info(cpu, number).cycles.missed;
		trace_begin("timer/hrtimer_start");
		for (int i = 0; i < CYCLES; i++)
			released(ob);
		trace_end();
		vs7_ob_done(ob);
		missed = ob_info(cpu, number).cycles.missed - missed;
		vs7_ob_detach(ob);
		vs7_ob_detach(ob80);
		while (trace_next("function=vs7_cycle_timer"))
			armed++;
		/* A slow guest overruns: then there is the watchdog, and the point after that. */
		EXPECT_GE(armed, CYCLES - 1);
		EXPECT_LE(armed, CYCLES + 3 * (int)missed) TH_LOG("OB%u", number);
	}
}

TEST(timer_leads_the_deadline_and_the_wait_still_never_ends_before_it)
{
	struct vs7_ob *ob1 = attach(fresh_cpu(PATIENT), 1, 5 * MS);
	int64_t expires_ns = 0, lead_ns = 0, origin_ns = (int64_t)released(ob1)->release_ns;
	const char *line;

	trace_begin("timer/hrtimer_start");
	for (int i = 0; i < CYCLES; i++) {
		int64_t deadline_ns = (int64_t)released(ob1)->release_ns;

		EXPECT_GE(now_ns(), deadline_ns);
	}
	trace_end();
	vs7_ob_detach(ob1);
	while ((line = trace_next("function=vs7_cycle_timer"))) {
		expires_ns = strtoll(strstr(line, "expires=") + strlen("expires="), NULL, 10);
		/* The watchdog's expiries are a minute away. */
		if (expires_ns < now_ns() + SECOND)
			lead_ns = 5 * MS - (expires_ns - origin_ns) % (5 * MS);
	}
	EXPECT_GT(lead_ns, 0);
	EXPECT_LE(lead_ns, 50 * US);
}

/* How many of CYCLES releases are made on @core, once the thread has waited there. */
static int releases_on(struct vs7_ob *ob, int core)
{
	const char *line;
	int count = 0;

	move_to_core(core);
	released(ob);
	trace_begin("vs7/vs7_ob_release");
	for (int i = 0; i < CYCLES; i++)
		released(ob);
	trace_end();
	while ((line = trace_next("vs7_ob_release")))
		count += strtol(strchr(line, '[') + 1, NULL, 10) == core;
	return count;
}

/* "make test-release" runs this once more with core 1 isolated. */
TEST(timer_follows_its_thread_from_core_to_core)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob1 = attach(cpu, 1, 2 * MS);

	EXPECT_EQ(CYCLES, releases_on(ob1, 1));
	EXPECT_EQ(CYCLES, releases_on(ob1, 0));
	EXPECT_EQ(CYCLES, releases_on(ob1, 1));
	vs7_ob_detach(ob1);
}

TEST(timer_comes_back_to_a_core_that_was_offline)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob1 = attach(cpu, 1, 2 * MS);

	EXPECT_EQ(CYCLES, releases_on(ob1, 1));
	vs7_ob_done(ob1);
	write_file(CORE_1, "0");
	write_file(CORE_1, "1");
	released(ob1);
	EXPECT_EQ(CYCLES, releases_on(ob1, 1));
	vs7_ob_detach(ob1);
}

/* The watchdog's timer fires on the core that the program has taken for itself. */
TEST(poller_on_another_core_hears_of_a_program_that_spins)
{
	struct vs7_cpu *cpu = fresh_cpu("watchdog_ms=300");
	struct vs7_ob *ob80 = attach(cpu, 80, 0);
	pid_t spinner;

	move_to_core(0);
	spinner = spawn();
	if (!spinner) {
		struct vs7_ob *ob1 = attach(cpu, 1, 0);

		must(!vs7_make_realtime(99, 1));
		released(ob1);
		for (;;)
			continue;
	}
	EXPECT_EQ(1, poll(&(struct pollfd){ vs7_ob_fd(ob80), POLLIN }, 1, PATIENCE_MS));
	kill_and_reap(spinner);
}

/* As far as freezing every process, and back. Returns errno. */
static int go_to_sleep(const char *state)
{
	int fd = open("/sys/power/state", O_WRONLY), error;

	write_file("/sys/module/suspend/parameters/pm_test_delay", "0");
	write_file("/sys/power/sync_on_suspend", "0");
	write_file("/sys/power/pm_test", "freezer");
	error = write(fd, state, strlen(state)) < 0 ? errno : 0;
	write_file("/sys/power/pm_test", "none");
	close(fd);
	return error;
}

static bool kernel_has_said(const char *text)
{
	static char log[8192];
	const int read_all = 3;

	memset(log, 0, sizeof(log));
	return klogctl(read_all, log, sizeof(log) - 1) > 0 && strstr(log, text);
}

TEST(machine_does_not_sleep_under_a_timed_ob_in_run)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob35;

	attach(cpu, 82, 0);
	EXPECT_EQ(0, go_to_sleep("freeze"));
	ob35 = attach(cpu, 35, 0);
	EXPECT_EQ(EBUSY, go_to_sleep("freeze"));
	EXPECT_TRUE(kernel_has_said("vs7: refusing to suspend or hibernate: OB35 is attached"));
	/* The debug kernel has no block devices, and so no hibernation. */
	if (!on_debug_kernel())
		EXPECT_EQ(EBUSY, go_to_sleep("disk"));
	ASSERT_EQ(0, vs7_stop(cpu));
	EXPECT_EQ(0, go_to_sleep("freeze"));
	ASSERT_EQ(0, vs7_restart(cpu, VS7_MODE_WARM_RESTART));
	EXPECT_EQ(35, released(ob35)->number);
	vs7_ob_detach(ob35);
}

TEST_HARNESS_MAIN
