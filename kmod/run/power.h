/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_POWER_H
#define VS7_POWER_H

#include "vs7_ioctl.h"

struct vs7_cpu;

void vs7_power_retained(struct vs7_cpu *cpu, struct vs7_ioc_retained *retained);
int vs7_power_up(struct vs7_cpu *cpu, const struct vs7_ioc_power_up *call);

#endif
