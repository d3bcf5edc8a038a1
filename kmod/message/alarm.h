/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_ALARM_H
#define VS7_ALARM_H

#include "state.h"

/* This needs cpu->lock. */
unsigned int vs7_alarm_sd_max(struct vs7_cpu *cpu);

#endif
