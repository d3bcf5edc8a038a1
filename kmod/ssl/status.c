// SPDX-License-Identifier: GPL-2.0-only
/* The CPU's status in figures. */
#include "message/message.h"
#include "run/run.h"
#include "ssl.h"

/* All but the features. The counts of events and edges are of one moment, and so add up. */
void vs7_status_read(struct vs7_cpu *cpu, struct vs7_ioc_status *status)
{
	vs7_run_status(cpu, status);
	vs7_cpu_lock(cpu);
	vs7_base_status(cpu, status);
	vs7_message_status(cpu, status);
	vs7_cpu_unlock(cpu);
}
