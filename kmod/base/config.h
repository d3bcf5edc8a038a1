/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_CONFIG_H
#define VS7_CONFIG_H

#include "ob.h"

struct vs7_racks;

/* Padded with NULs, not terminated. */
struct vs7_identity {
	char order_number[20];
	char station_name[24];
	char module_name[24];
	char plant_id[32];
	char serial_number[24];
	char location[32];
};

struct vs7_timing {
	u64 period_ns, phase_ns, spin_ns;
};

/* Guarded by cpu->lock. */
struct vs7_config {
	struct vs7_identity identity;
	u64 watchdog_ms, startup_ms, pdu_size, ack_triggered, dp_cycle_us;
	u64 fault_override, startup_protection, power_up_run;
	struct vs7_timing timings[VS7_TIMED_OBS];
};

void vs7_config_init(struct vs7_cpu *cpu);
int vs7_config_get(struct vs7_cpu *cpu, struct vs7_ioc_setting *setting);
int vs7_config_apply(struct vs7_cpu *cpu, const struct vs7_ioc_setting *settings,
		     unsigned int count, unsigned int *refused, struct vs7_racks **racks);

/* This needs cpu->lock, and an OB with a period. */
const struct vs7_timing *vs7_config_timing(struct vs7_cpu *cpu, const struct vs7_ob_slot *slot);

#endif
