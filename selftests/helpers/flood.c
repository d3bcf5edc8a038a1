// SPDX-License-Identifier: GPL-2.0-only
/*
 * For the tool tests: sends N edges, or with a second argument raises N alarms. If that is
 * "down", the highest EV_ID comes first, and each has its EV_ID as a value.
 */
#include "support.h"

int main(int argc, char **argv)
{
	struct vs7_cpu *cpu = vs7_open(0);
	unsigned int count;

	must(argc > 1);
	count = (unsigned int)strtoul(argv[1], NULL, 10);
	if (argc == 2)
		fill(cpu, count);
	for (uint32_t i = 0; argc > 2 && i < count; i++) {
		bool down = !strcmp(argv[2], "down");
		uint32_t ev_id = down ? count - i : i + 1;
		const struct vs7_any value = { VS7_TYPE_DINT, 1, &ev_id };
		vs7_ret ret = vs7_alarm_dq(cpu, true, ID, ev_id, 1, down ? &value : NULL);

		must(ret >= 0 || (uint16_t)ret == 0x8085);
	}
	return 0;
}
