// SPDX-License-Identifier: GPL-2.0-only
/* OB1's release latency at 1 ms, beside cyclictest's method: an absolute clock_nanosleep(). */
#include <sys/utsname.h>
#include <time.h>

#include "measure.h"

#define PERIOD_NS	(1 * MS)
#define SPIN_NS		(300 * US)
/* Many short rounds, since each has its own phase to the kernel's tick. */
#define ROUNDS		100
#define RELEASES	100
/* These follow the setting up, and are not counted. */
#define FIRST		3
#define SAMPLES		((size_t)ROUNDS * RELEASES)

static void sleep_on_a_grid(double *late_us)
{
	int64_t deadline = now_ns(), now;

	for (int i = -FIRST; i < RELEASES; i++) {
		deadline += PERIOD_NS;
		clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME,
				&(struct timespec){ deadline / SECOND, deadline % SECOND }, NULL);
		now = now_ns();
		late_us[i < 0 ? 0 : i] = (double)(now - deadline) / US;
		/* Both skip the deadlines that they have missed. */
		deadline += (now - deadline) / PERIOD_NS * PERIOD_NS;
	}
}

static void scan(struct vs7_cpu *cpu, uint64_t spin_ns, double *late_us)
{
	struct vs7_ob *ob = attach(cpu, 1, PERIOD_NS);
	struct vs7_ob_start start;

	set_number(cpu, VS7_SETTING_SPIN_NS, 1, spin_ns);
	for (int i = -FIRST; i < RELEASES; i++) {
		must(!vs7_ob_wait(ob, &start));
		late_us[i < 0 ? 0 : i] = (double)(now_ns() - (int64_t)start.release_ns) / US;
	}
	vs7_ob_detach(ob);
}

static void compare(const char *name, struct vs7_cpu *cpu)
{
	static double theirs[SAMPLES], ours[SAMPLES], spun[SAMPLES];

	for (size_t at = 0; at < SAMPLES; at += RELEASES) {
		sleep_on_a_grid(theirs + at);
		scan(cpu, 0, ours + at);
		scan(cpu, SPIN_NS, spun + at);
	}
	report(name, "us", median(ours, SAMPLES), median(theirs, SAMPLES), AT_MOST, 1.05);
	report("  p99", "us", percentile(ours, SAMPLES, 99), percentile(theirs, SAMPLES, 99),
	       AT_MOST, 1.05);
	report("  median, with 300 us of spin", "us", median(spun, SAMPLES),
	       median(theirs, SAMPLES), AT_MOST, 0.25);
}

/* One process raises alarms, one lists them and one displays them, all without a pause. */
static _Noreturn void storm(struct vs7_cpu *cpu, int part)
{
	const struct vs7_any value = { VS7_TYPE_REAL, 1, &(float){ 91.5F } };
	struct vs7_display *display = part == 2 ? log_on(cpu) : NULL;

	for (uint32_t i = 0;; i++) {
		if (part == 0)
			vs7_alarm_dq(cpu, i / 4000 % 2 == 0, ID, 1 + i % 4000, 1, &value);
		else if (part == 1)
			vs7_list_alarms(cpu, ignore_alarm, NULL);
		else
			next_event(display);
	}
}

int main(void)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct utsname system;
	int go[2], storm_go[2];
	pid_t load, stormers[3];
	char byte;

	if (uname(&system) || !strstr(system.version, "PREEMPT_RT"))
		puts("The targets below are for a PREEMPT_RT kernel, which this is not.");
	/* Forked first, so that the load inherits neither the priority nor the core. */
	must(!pipe(go) && !pipe(storm_go));
	for (int i = 0; i < 3; i++) {
		stormers[i] = spawn();
		if (!stormers[i] && read(storm_go[0], &byte, 1) == 1)
			storm(cpu, i);
	}
	load = spawn();
	if (!load && read(go[0], &byte, 1) == 1)
		execlp("stress-ng", "stress-ng", "--quiet", "--temp-path", "/tmp", "--timeout",
		       "120", "--cpu", "0", "--vm", "1", "--vm-bytes", "128M", "--switch", "1",
		       NULL);
	must(load && !vs7_make_realtime(80, (int)sysconf(_SC_NPROCESSORS_ONLN) - 1));
	compare("OB release latency, idle, median", cpu);
	must(write(go[1], "", 1) == 1);
	sleep(5);
	compare("OB release latency, stress-ng, median", cpu);
	must(!kill(load, SIGINT) && !reap(load));
	must(write(storm_go[1], "123", 3) == 3);
	sleep(1);
	compare("OB release latency, alarm storm, median", cpu);
	for (int i = 0; i < 3; i++)
		kill_and_reap(stormers[i]);
	return 0;
}
