/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_PARAMS_H
#define VS7_PARAMS_H

#include <linux/types.h>

/* The module parameters that a CPU takes over when it is created. */
struct vs7_params {
	unsigned int instances;
	unsigned int sd_max;
	unsigned int pdu_size;
	unsigned int journal;
	unsigned int stall_ms;
	unsigned int event_priority;
};

void vs7_params_get(struct vs7_params *params);
unsigned int vs7_params_max_cpus(void);
bool vs7_params_restrict_events(void);

#endif
