// SPDX-License-Identifier: GPL-2.0-only
/*
 * A tank fills until its level alarm comes. The drain opens only once an
 * operator has acknowledged; when the alarm has gone, the program ends.
 */
#include <stdio.h>

#include <vs7.h>

#define LEVEL_HIGH 42	/* EV_ID */

static struct tank {
	float level;		/* per cent */
	bool too_high;
	bool draining;
} tank;

static void show_instances(struct vs7_cpu *cpu)
{
	struct vs7_sys_inst held[4];
	int16_t count;

	vs7_read_si(cpu, VS7_SI_BY_CMP_ID, VS7_SIGNAL_CMP_ID, &count, held, sizeof(held));
	printf("READ_SI: the tank holds %d instance(s)\n", count);
	for (int i = 0; i < count; i++)
		printf("  SFC %u, EV_ID %u, signal %d, acknowledged %d\n", held[i].sfc_no,
		       held[i].ev_id, held[i].sig_stat, held[i].ack_stat);
}

/* Not after a hot restart, which keeps the alarms, and so the tank. */
static void start_up(struct vs7_cpu *cpu, const struct vs7_ob_start *start)
{
	tank = (struct tank){ .level = 60 };
}

static void regulate(struct vs7_cpu *cpu, const struct vs7_ob_start *start)
{
	bool was_too_high = tank.too_high;

	if (!tank.too_high && start->cycles.count % 50 == 0)
		printf("scan %3u: level %.1f %%\n", (unsigned int)start->cycles.count,
		       (double)tank.level);
	if (tank.too_high && !tank.draining)
		vs7_alarm_sc(cpu, LEVEL_HIGH, NULL, &tank.draining);
	if (tank.draining)
		tank.level -= 0.25F;
	else if (!tank.too_high)
		tank.level += 0.25F;

	tank.too_high = tank.too_high ? tank.level >= 70 : tank.level > 90;
	vs7_signal(cpu, LEVEL_HIGH, tank.too_high, VS7_REAL(tank.level));
	if (tank.too_high != was_too_high)
		show_instances(cpu);
	if (tank.draining && !tank.too_high)
		vs7_quit(cpu, 0);
}

int main(void)
{
	setvbuf(stdout, NULL, _IOLBF, 0);
	return vs7_main(&(struct vs7_program){ .ob100 = start_up, .ob1 = regulate });
}
