/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_ETHERNET_H
#define VS7_ETHERNET_H

#include "state.h"

int vs7_ethernet_init(struct vs7_cpu *cpu);
void vs7_ethernet_uninit(struct vs7_cpu *cpu);
void vs7_ethernet_sync(struct vs7_cpu *cpu);

#endif
