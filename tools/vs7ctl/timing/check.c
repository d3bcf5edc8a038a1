// SPDX-License-Identifier: GPL-2.0-only
/* vs7ctl check: what keeps this PC, and this user, from real-time work. */
#include <ctype.h>
#include <errno.h>
#include <glob.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/utsname.h>
#include <time.h>
#include <unistd.h>

#include "timing.h"

#define CPUS		"/sys/devices/system/cpu/"
#define SYSCTL		"/proc/sys/kernel/"
#define FAIR_SERVER	"/sys/kernel/debug/sched/fair_server/"
#define WAKE_UP_MAX_US	20
#define MEMLOCK_MIB	64
#define PRIORITY	80

/* The file's first line, until the next call; empty if there is no such file. */
static const char *first_line(const char *path)
{
	FILE *file = fopen(path, "re");
	static char line[4096];

	if (!file || !fgets(line, sizeof(line), file))
		*line = '\0';
	if (file)
		fclose(file);
	line[strcspn(line, "\n")] = '\0';
	return line;
}

/* The first finding of @judge among the files; NULL if it has none. */
static struct json_object *first_finding(const char *pattern, struct json_object *(*judge)(char *))
{
	struct json_object *finding = NULL;
	glob_t found = { 0 };

	glob(pattern, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !finding; i++)
		finding = judge(found.gl_pathv[i]);
	globfree(&found);
	return finding;
}

/* From a list such as "1,4-7". Returns whether there is any. */
static bool isolated_cores(cpu_set_t *cores)
{
	CPU_ZERO(cores);
	for (const char *at = first_line(CPUS "isolated"); isdigit((unsigned char)*at);) {
		char *end;
		unsigned long core = strtoul(at, &end, 10);
		unsigned long last = *end == '-' ? strtoul(end + 1, &end, 10) : core;

		for (; core <= last && core < CPU_SETSIZE; core++)
			CPU_SET(core, cores);
		at = end + (*end == ',');
	}
	return CPU_COUNT(cores);
}

/* A finding if the file's mask, such as "ff,ffffff0f", has an isolated core. */
static struct json_object *judge_mask(const char *path, const char *what)
{
	unsigned int core = 0;
	cpu_set_t isolated;
	const char *mask;

	isolated_cores(&isolated);
	mask = first_line(path);
	for (size_t i = strlen(mask); i--;) {
		unsigned long bits = strtoul((char[]){ mask[i], '\0' }, NULL, 16);

		for (int bit = 0; mask[i] != ',' && bit < 4; bit++, core++)
			if (bits >> bit & 1 && CPU_ISSET(core, &isolated))
				return out_new_format("%s may run on isolated core %u", what, core);
	}
	return NULL;
}

/* Each check returns what is wrong, or NULL. */

static struct json_object *check_kernel(void)
{
	struct utsname system;

	uname(&system);
	return strstr(system.version, "PREEMPT_RT") ? NULL :
		out_new_format("%s is not PREEMPT_RT", system.release);
}

static struct json_object *check_debugging(void)
{
	return access("/proc/lockdep", F_OK) ? NULL : out_new_format("the kernel has lockdep");
}

static struct json_object *check_timers(void)
{
	struct timespec resolution;

	clock_getres(CLOCK_MONOTONIC, &resolution);
	return resolution.tv_nsec <= 1 ? NULL :
		out_new_format("timers have steps of %ld ns", resolution.tv_nsec);
}

static struct json_object *check_clock_source(void)
{
	const char *name =
		first_line("/sys/devices/system/clocksource/clocksource0/current_clocksource");

	if (strcmp(name, "hpet") != 0 && strcmp(name, "acpi_pm") != 0 && !strstr(name, "jiffies"))
		return NULL;
	return out_new_format("%s is slow to read", name);
}

static struct json_object *check_machine(void)
{
	FILE *file = fopen("/proc/cpuinfo", "re");
	bool virtual = false;
	char word[64];

	while (file && !virtual && fscanf(file, "%63s", word) == 1)
		virtual = !strcmp(word, "hypervisor");
	if (file)
		fclose(file);
	return virtual ? out_new_format("this is a virtual machine") : NULL;
}

static struct json_object *check_isolation(void)
{
	return *first_line(CPUS "isolated") ? NULL : out_new_format("no core is isolated");
}

static struct json_object *check_interrupts(void)
{
	return judge_mask("/proc/irq/default_smp_affinity", "interrupts");
}

static struct json_object *check_workqueues(void)
{
	return judge_mask("/sys/devices/virtual/workqueue/cpumask", "unbound workqueues");
}

/* The kernel moves an unpinned timer from a nohz_full core to a housekeeping one. */
static struct json_object *check_timer_core(void)
{
	struct vs7_status status;
	struct vs7_cpu *cpu;
	bool unpinned;

	if (!*first_line(CPUS "isolated") || strcmp(first_line(SYSCTL "timer_migration"), "1") != 0)
		return NULL;
	cpu = vs7_open(VS7_OPEN_READ_ONLY);
	if (!cpu && errno == ENXIO)
		cpu = vs7_open(0);
	/* A module that is missing or out of reach is check_device()'s finding. */
	if (!cpu)
		return NULL;
	unpinned = !vs7_get_status(cpu, &status, sizeof(status)) &&
		   !(status.features & VS7_FEATURE_PINNED_TIMER);
	vs7_close(cpu);
	return unpinned ? out_new_format("the loaded vs7.ko lets an OB's timer leave its core") :
			  NULL;
}

static struct json_object *check_throttling(void)
{
	long runtime_us = strtol(first_line(SYSCTL "sched_rt_runtime_us"), NULL, 10);
	long period_us = strtol(first_line(SYSCTL "sched_rt_period_us"), NULL, 10);

	return runtime_us < 0 || runtime_us >= period_us ? NULL :
		out_new_format("real-time threads are allowed %ld of %ld us", runtime_us,
			       period_us);
}

/* Beside isolated cores, the others should keep theirs: it saves them from starving. */
static struct json_object *judge_fair_server(char *path)
{
	unsigned long core = strtoul(path + strlen(FAIR_SERVER "cpu"), NULL, 10);
	const char *runtime_ns;
	cpu_set_t isolated;

	if (isolated_cores(&isolated) && !CPU_ISSET(core, &isolated))
		return NULL;
	runtime_ns = first_line(path);
	if (!*runtime_ns)
		return out_new_format("the fair server cannot be read");
	return !strcmp(runtime_ns, "0") ? NULL :
		out_new_format("ordinary threads may hold core %lu for %lld us", core,
			       strtoll(runtime_ns, NULL, 10) / NS_PER_US);
}

/* From Linux 6.12, it runs ordinary threads that have waited long ahead of any real-time one. */
static struct json_object *check_fair_server(void)
{
	struct utsname system;

	if (!access(FAIR_SERVER, R_OK | X_OK))
		return first_finding(FAIR_SERVER "cpu[0-9]*/runtime", judge_fair_server);
	uname(&system);
	return strverscmp(system.release, "6.12") < 0 ? NULL :
		out_new_format("the fair server cannot be read without root and debugfs");
}

static struct json_object *check_threads(void)
{
	return strcmp(first_line(CPUS "smt/active"), "1") != 0 ? NULL :
		out_new_format("cores are shared between threads");
}

static struct json_object *judge_governor(char *path)
{
	const char *name = first_line(path);

	return strcmp(name, "performance") != 0 ? out_new_format("the governor is %s", name) : NULL;
}

static struct json_object *check_frequency(void)
{
	return first_finding(CPUS "cpu[0-9]*/cpufreq/scaling_governor", judge_governor);
}

static struct json_object *judge_idle_state(char *path)
{
	long wake_up_us = strtol(first_line(path), NULL, 10);

	/* The two names are equally long. */
	memcpy(strrchr(path, '/'), "/disable", sizeof("/latency"));
	if (wake_up_us <= WAKE_UP_MAX_US || !strcmp(first_line(path), "1"))
		return NULL;
	return out_new_format("a sleep state takes %ld us to leave", wake_up_us);
}

static struct json_object *check_sleep(void)
{
	return first_finding(CPUS "cpu[0-9]*/cpuidle/state*/latency", judge_idle_state);
}

static struct json_object *check_limits(void)
{
	struct rlimit priority, memory;

	if (!geteuid() || getrlimit(RLIMIT_RTPRIO, &priority) || getrlimit(RLIMIT_MEMLOCK, &memory))
		return NULL;
	if (priority.rlim_cur < PRIORITY)
		return out_new_format("this user's rtprio is %u", (unsigned int)priority.rlim_cur);
	return memory.rlim_cur >> 20 >= MEMLOCK_MIB ? NULL :
		out_new_format("this user's memlock is %u KiB",
			       (unsigned int)(memory.rlim_cur >> 10));
}

static struct json_object *check_device(void)
{
	if (!access("/dev/vs7", R_OK | W_OK))
		return NULL;
	return out_new_format("/dev/vs7 is %s",
			      access("/dev/vs7", F_OK) ? "missing" : "not writable");
}

static const struct check {
	const char *name;
	struct json_object *(*find)(void);
	const char *cure;
} checks[] = {
	{ "kernel", check_kernel, "boot a real-time kernel, such as linux-image-rt-amd64" },
	{ "debugging", check_debugging, "boot a kernel without debugging options" },
	{ "timers", check_timers, "boot with CONFIG_HIGH_RES_TIMERS, and without highres=off" },
	{ "clock_source", check_clock_source, "find in dmesg why the kernel gave up the TSC" },
	{ "machine", check_machine, "run on the hardware itself" },
	{ "isolation", check_isolation, "boot with isolcpus= and irqaffinity=" },
	{ "interrupts", check_interrupts, "boot with irqaffinity= set to the other cores" },
	{ "workqueues", check_workqueues,
	  "leave it out of /sys/devices/virtual/workqueue/cpumask" },
	{ "timer_core", check_timer_core,
	  "load the vs7.ko built with this tool, or set kernel.timer_migration=0" },
	{ "throttling", check_throttling, "set kernel.sched_rt_runtime_us=-1" },
	{ "fair_server", check_fair_server,
	  "as root, write 0 to debugfs's sched/fair_server/cpuN/runtime for each isolated core" },
	{ "threads", check_threads, "boot with nosmt" },
	{ "frequency", check_frequency, "boot with cpufreq.default_governor=performance" },
	{ "sleep", check_sleep, "turn off deep C-states in the firmware" },
	{ "limits", check_limits, "allow rtprio 80 and memlock 65536 in limits.conf" },
	{ "device", check_device, "start vs7.service, and join the group vs7" },
};

void command_check(const struct call *call)
{
	struct json_object *rows = out_array();
	unsigned int failed = 0;

	for (const struct check *check = checks; check < checks + ARRAY_SIZE(checks); check++) {
		struct json_object *finding = check->find(), *row = out_append(rows, out_object());

		out_text(row, "check", check->name);
		out_bool(row, "ok", !finding);
		out_put(row, "finding", finding);
		out_put(row, "cure", finding ? out_new_format("%s", check->cure) : NULL);
		failed += finding != NULL;
	}
	print_rows(call, rows, "");
	if (failed)
		cli_die(EXIT_FAILURE,
			"%u of %zu checks found something in the way of real-time work", failed,
			ARRAY_SIZE(checks));
}
