// SPDX-License-Identifier: GPL-2.0-only
/* For the tool tests: sends N edges, or with a second argument raises N alarms. */
#include "support.h"

int main(int argc, char **argv)
{
	struct vs7_cpu *cpu = vs7_open(0);
	unsigned int count;

	must(argc > 1);
	count = (unsigned int)strtoul(argv[1], NULL, 10);
	if (argc == 2)
		fill(cpu, count);
	for (uint32_t ev_id = 1; argc > 2 && ev_id <= count; ev_id++)
		must(vs7_alarm_dq(cpu, true, ID, ev_id, 1, NULL) >= 0);
	return 0;
}
