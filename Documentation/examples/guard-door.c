// SPDX-License-Identifier: GPL-2.0-only
/* SFB 34 ALARM_8 over four scans, in which a guard door opens and closes again. */
#include <stdio.h>
#include <stdlib.h>

#include <vs7.h>

#define MACHINE		77	/* EV_ID */
#define SEVERITY	64
#define DOOR_OPEN	0x01	/* SIG_1 */

int main(void)
{
	static const uint8_t signals[] = { 0, DOOR_OPEN, DOOR_OPEN, 0 };
	struct vs7_cpu *cpu = vs7_open(0);
	struct vs7_sfb *instance = cpu ? vs7_sfb_new(cpu, 34) : NULL;
	struct vs7_sfb_status out;

	if (!instance) {
		perror("guard-door");
		vs7_close(cpu);
		return EXIT_FAILURE;
	}
	for (size_t scan = 0; scan < sizeof(signals); scan++) {
		vs7_alarm_8(instance, true, signals[scan], VS7_MESSAGE_ID, MACHINE, SEVERITY, &out);
		printf("SIG_1 %u: DONE %d, ERROR %d, STATUS %u, ACK_STATE %04X\n", signals[scan],
		       out.done, out.error, out.status, out.ack_state);
	}
	vs7_close(cpu);
	return EXIT_SUCCESS;
}
