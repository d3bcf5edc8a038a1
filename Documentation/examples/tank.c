// SPDX-License-Identifier: GPL-2.0-only
/*
 * A tank fills until its level alarm comes. The drain opens only once an
 * operator has acknowledged; when the alarm has gone, the program ends.
 */
#include <stdio.h>
#include <stdlib.h>

#include <vs7.h>

#define PERIOD_NS	10000000
#define LEVEL_HIGH	42	/* EV_ID */
#define TANK_1		1	/* CMP_ID */

struct tank {
	struct vs7_cpu *cpu;
	float level;		/* per cent */
	bool too_high;
	bool draining;
};

static void report(struct tank *tank, bool too_high)
{
	struct vs7_any level = { VS7_TYPE_REAL, 1, &tank->level };
	vs7_ret ret = vs7_alarm_dq(tank->cpu, too_high, VS7_MESSAGE_ID, LEVEL_HIGH, TANK_1, &level);

	if (ret != VS7_OK)
		printf("ALARM_DQ gave %04X: %s\n", (uint16_t)ret, vs7_ret_text(107, ret));
	tank->too_high = too_high;
}

static void show_instances(struct vs7_cpu *cpu)
{
	struct vs7_sys_inst held[4];
	int16_t count;

	vs7_read_si(cpu, VS7_SI_BY_CMP_ID, TANK_1, &count, held, sizeof(held));
	printf("READ_SI: the tank holds %d instance(s)\n", count);
	for (int i = 0; i < count; i++)
		printf("  SFC %u, EV_ID %u, signal %d, acknowledged %d\n", held[i].sfc_no,
		       held[i].ev_id, held[i].sig_stat, held[i].ack_stat);
}

/* OB100, 101 and 102. Only a hot restart keeps the alarms, and so the tank. */
static int start_up(const struct vs7_ob_start *start, void *context)
{
	struct tank *tank = context;

	if (start->event_id != VS7_ID_HOT_RESTART)
		*tank = (struct tank){ .cpu = tank->cpu, .level = 60 };
	return 0;
}

/* OB1. Returns 1 when the story is over. */
static int regulate(const struct vs7_ob_start *start, void *context)
{
	struct tank *tank = context;

	if (start->cycles.count % 50 == 0)
		printf("scan %3u: level %.1f %%\n", (unsigned int)start->cycles.count,
		       (double)tank->level);
	if (tank->draining)
		tank->level -= 0.25F;
	else if (!tank->too_high)
		tank->level += 0.25F;

	/* The SFCs are called on edges only. */
	if (!tank->too_high && tank->level > 90) {
		report(tank, true);
		show_instances(tank->cpu);
	} else if (tank->too_high && tank->level < 70) {
		report(tank, false);
		show_instances(tank->cpu);
		return 1;
	}
	if (tank->too_high && !tank->draining)
		vs7_alarm_sc(tank->cpu, LEVEL_HIGH, NULL, &tank->draining);
	return 0;
}

int main(void)
{
	struct tank tank = { .cpu = vs7_open(0) };
	struct vs7_cycles cycles;

	setvbuf(stdout, NULL, _IOLBF, 0);
	/* The restart gets the CPU out of the STOP that Ctrl-C leaves it in. */
	if (!tank.cpu ||
	    vs7_run(tank.cpu, PERIOD_NS, VS7_MODE_WARM_RESTART, start_up, regulate, &tank) < 0) {
		perror(tank.cpu ? "tank: OB1" : "tank: /dev/vs7");
		return EXIT_FAILURE;
	}
	vs7_get_cycles(tank.cpu, &cycles);
	printf("%u scans, the shortest %u us, the longest %u us\n", (unsigned int)cycles.count,
	       (unsigned int)(cycles.min_ns / 1000), (unsigned int)(cycles.max_ns / 1000));
	vs7_close(tank.cpu);
	return EXIT_SUCCESS;
}
