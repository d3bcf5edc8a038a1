/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_ALARM_H
#define VS7_ALARM_H

#include "vs7_ioctl.h"

struct vs7_cpu;

/* These return a RET_VAL. */
s16 vs7_alarm_call(struct vs7_cpu *cpu, const struct vs7_ioc_alarm *call);
s16 vs7_alarm_sc(struct vs7_cpu *cpu, struct vs7_ioc_alarm_sc *call);

/* This needs cpu->lock. */
unsigned int vs7_alarm_sd_max(struct vs7_cpu *cpu);

static inline bool vs7_block_has_cmp_id(u8 block)
{
	return block == VS7_BLOCK_ALARM_DQ || block == VS7_BLOCK_ALARM_D;
}

#endif
