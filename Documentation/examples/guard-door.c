// SPDX-License-Identifier: GPL-2.0-only
/* SFB 34 ALARM_8 over four scans, in which a guard door opens and closes again. */
#include <stdio.h>

#include <vs7.h>

#define MACHINE		77	/* EV_ID */
#define SEVERITY	64
#define DOOR_OPEN	0x01	/* SIG_1 */

static struct vs7_sfb *instance;
static size_t scans;

static void start_up(struct vs7_cpu *cpu, const struct vs7_ob_start *start)
{
	/* The instance DB outlasts a restart. If there is none, the call gives STATUS 20. */
	if (!instance)
		instance = vs7_sfb_new(cpu, 34);
	scans = 0;
}

static void watch(struct vs7_cpu *cpu, const struct vs7_ob_start *start)
{
	static const uint8_t signals[] = { 0, DOOR_OPEN, DOOR_OPEN, 0 };
	struct vs7_sfb_status out;

	vs7_alarm_8(instance, true, signals[scans], VS7_MESSAGE_ID, MACHINE, SEVERITY, &out);
	printf("SIG_1 %u: DONE %d, ERROR %d, STATUS %u, ACK_STATE %04X\n", signals[scans],
	       out.done, out.error, out.status, out.ack_state);
	if (++scans == sizeof(signals))
		vs7_quit(cpu, 0);
}

int main(void)
{
	return vs7_main(&(struct vs7_program){ .ob100 = start_up, .ob1 = watch });
}
