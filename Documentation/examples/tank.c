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
	float level;		/* per cent */
	bool too_high;
	bool draining;
};

static void report(struct vs7_cpu *cpu, struct tank *tank, bool too_high)
{
	struct vs7_any level = { VS7_TYPE_REAL, 1, &tank->level };
	vs7_ret ret = vs7_alarm_dq(cpu, too_high, VS7_MESSAGE_ID, LEVEL_HIGH, TANK_1, &level);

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

/* OB1. Returns false when the story is over. */
static bool scan(struct vs7_cpu *cpu, struct tank *tank)
{
	if (tank->draining)
		tank->level -= 0.25F;
	else if (!tank->too_high)
		tank->level += 0.25F;

	/* The SFCs are called on edges only. */
	if (!tank->too_high && tank->level > 90) {
		report(cpu, tank, true);
		show_instances(cpu);
	} else if (tank->too_high && tank->level < 70) {
		report(cpu, tank, false);
		show_instances(cpu);
		return false;
	}
	if (tank->too_high && !tank->draining)
		vs7_alarm_sc(cpu, LEVEL_HIGH, NULL, &tank->draining);
	return true;
}

int main(void)
{
	struct vs7_cpu *cpu = vs7_open(0);
	struct vs7_ob *ob1 = cpu ? vs7_ob_attach(cpu, 1, PERIOD_NS) : NULL;
	struct tank tank = { .level = 60 };
	struct vs7_ob_start start = { 0 };

	if (!ob1) {
		perror(cpu ? "tank: OB1" : "tank: /dev/vs7");
		return EXIT_FAILURE;
	}
	setvbuf(stdout, NULL, _IOLBF, 0);
	/* An earlier run may have left its alarm behind. */
	vs7_del_si(cpu, VS7_SI_BY_CMP_ID, TANK_1);

	while (vs7_ob_wait(ob1, &start) == VS7_OB_RELEASED && scan(cpu, &tank))
		if (start.cycles.count % 50 == 0)
			printf("scan %3u: level %.1f %%\n", (unsigned int)start.cycles.count,
			       (double)tank.level);

	printf("%u scans, the shortest %u us, the longest %u us\n",
	       (unsigned int)start.cycles.count, (unsigned int)(start.cycles.min_ns / 1000),
	       (unsigned int)(start.cycles.max_ns / 1000));
	vs7_ob_detach(ob1);
	vs7_close(cpu);
	return EXIT_SUCCESS;
}
