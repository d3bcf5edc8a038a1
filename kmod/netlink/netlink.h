/* SPDX-License-Identifier: GPL-2.0-only */
/* The displays' door: the generic netlink family, and each CPU's event thread. */
#ifndef VS7_DOOR_NETLINK_H
#define VS7_DOOR_NETLINK_H

#include "base/base.h"

int vs7_netlink_init(const struct vs7_cpu_finder *cpus);
void vs7_netlink_uninit(void);

int vs7_delivery_start(struct vs7_cpu *cpu);
void vs7_delivery_stop(struct vs7_cpu *cpu);
bool vs7_delivery_overheard(struct vs7_cpu *cpu);

#endif
