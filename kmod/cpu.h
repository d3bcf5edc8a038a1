/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_CPU_H
#define VS7_CPU_H

#include "base/base.h"

extern const struct vs7_cpu_finder vs7_cpus;

/*
 * Netlink requests need the CPUs, and the CPUs' event threads need the
 * family: so it is registered between _init and _start.
 */
int vs7_cpu_init(void);
int vs7_cpu_start(void);
void vs7_cpu_stop(void);
void vs7_cpu_uninit(void);

#endif
