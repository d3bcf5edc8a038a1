/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_ARCHIVE_H
#define VS7_ARCHIVE_H

#include "state.h"

int vs7_archive_new(struct vs7_cpu *cpu, u32 slot);
void vs7_archive_reset(struct vs7_cpu *cpu);
long vs7_archive_tend(struct vs7_cpu *cpu);

/* This needs cpu->lock. */
void *vs7_archive_detach(struct vs7_cpu *cpu, u32 slot);

#endif
