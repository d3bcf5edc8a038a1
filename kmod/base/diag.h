/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_DIAG_H
#define VS7_DIAG_H

#include "s7.h"

struct vs7_cpu;

/* Guarded by cpu->lock. Entries are numbered from 0, in the order they were made. */
struct vs7_diag {
	struct vs7_s7_entry *ring;
	u64 count;
};

int vs7_diag_init(struct vs7_cpu *cpu);
void vs7_diag_uninit(struct vs7_cpu *cpu);
int vs7_diag_from_user(struct vs7_cpu *cpu, struct vs7_diag *diag,
		       const struct vs7_s7_entry __user *newest_first, u32 count);
bool vs7_diag_get(struct vs7_cpu *cpu, u64 number, struct vs7_s7_entry *entry);

/* These need cpu->lock. */
void vs7_diag_add(struct vs7_cpu *cpu, struct vs7_s7_entry *entry, u8 class);
u32 vs7_diag_kept(struct vs7_cpu *cpu);

#endif
