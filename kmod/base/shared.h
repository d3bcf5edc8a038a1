/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_SHARED_H
#define VS7_SHARED_H

#include "vs7_ioctl.h"

struct vm_area_struct;
struct vs7_cpu;

int vs7_shared_init(struct vs7_cpu *cpu);
void vs7_shared_uninit(struct vs7_cpu *cpu);
int vs7_shared_mmap(struct vs7_cpu *cpu, struct vm_area_struct *vma);
int vs7_shared_set_clock(struct vs7_cpu *cpu, s64 time_ns);

/* These need cpu->lock. */
void vs7_shared_begin(struct vs7_cpu *cpu);
void vs7_shared_end(struct vs7_cpu *cpu);
void vs7_shared_set_offset(struct vs7_cpu *cpu, s64 offset_ns);

#endif
