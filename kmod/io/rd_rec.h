/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_RD_REC_H
#define VS7_RD_REC_H

#include "job.h"
#include "racks.h"

int vs7_rd_rec(struct vs7_cpu *cpu, struct vs7_jobs *jobs, const struct vs7_ioc_rd_rec *call);

/* These need cpu->lock. */
const struct vs7_record *vs7_rd_rec_of_interrupt(struct vs7_cpu *cpu, const struct vs7_spot *spot);
s16 vs7_rd_rec_fetch(struct vs7_cpu *cpu, const struct vs7_spot *spot, u8 number,
		     struct vs7_record *record);

#endif
