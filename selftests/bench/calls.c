// SPDX-License-Identifier: GPL-2.0-only
/* The cost of a call, beside that of an ioctl that does nothing, from the same run. */
#include <fcntl.h>
#include <sys/ioctl.h>

#include "support.h"
#include "vs7_ioctl.h"

#define SFBS	10000
#define ROUNDS	51

static struct vs7_sfb *sfbs[SFBS];
static int device;

static void do_nothing(void)
{
	for (uint32_t i = 0; i < SFBS; i++)
		ioctl(device, VS7_IOC_NOP);
}

static void scan_sfbs(void)
{
	struct vs7_sfb_status out;

	for (uint32_t i = 0; i < SFBS; i++)
		vs7_alarm_8(sfbs[i], true, 1, ID, i + 1, 64, &out);
}

static int by_value(const void *left, const void *right)
{
	return (*(const double *)left > *(const double *)right) -
	       (*(const double *)left < *(const double *)right);
}

static double ns_per_call(void (*round)(void))
{
	int64_t began = now_ns();

	round();
	return (double)(now_ns() - began) / SFBS;
}

/* The two take turns, so that a slow spell of the machine hits both. */
static void compare(const char *name, void (*round)(void), double target)
{
	double ours[ROUNDS], baseline[ROUNDS];

	for (int i = 0; i < ROUNDS; i++) {
		baseline[i] = ns_per_call(do_nothing);
		ours[i] = ns_per_call(round);
	}
	qsort(ours, ROUNDS, sizeof(*ours), by_value);
	qsort(baseline, ROUNDS, sizeof(*baseline), by_value);
	printf("%s: %.0f ns; empty ioctl: %.0f ns; ratio %.3f, target %.2f\n", name,
	       ours[ROUNDS / 2], baseline[ROUNDS / 2], ours[ROUNDS / 2] / baseline[ROUNDS / 2],
	       target);
}

int main(void)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *display;

	device = open("/dev/vs7", O_RDWR);
	for (uint32_t i = 0; i < SFBS; i++)
		sfbs[i] = vs7_sfb_new(cpu, 34);
	scan_sfbs();
	display = listen_to(cpu, VS7_CLASS_SFB);
	must(status_of(cpu).seq == SFBS);
	compare("SFB call with no edge", scan_sfbs, 0.1);
	vs7_display_close(display);
	return 0;
}
