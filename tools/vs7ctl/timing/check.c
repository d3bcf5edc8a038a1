// SPDX-License-Identifier: GPL-2.0-only
/* vs7ctl check: what keeps this PC, and this user, from real-time work. */
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/utsname.h>
#include <time.h>
#include <unistd.h>

#include "timing.h"

#define CPUS		"/sys/devices/system/cpu/"
#define WAKE_UP_MAX_US	20
#define MEMLOCK_MIB	64
#define PRIORITY	80

/* The file's first line, until the next call; empty if there is no such file. */
static const char *first_line(const char *path)
{
	FILE *file = fopen(path, "re");
	static char line[128];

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
