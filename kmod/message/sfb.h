/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_SFB_H
#define VS7_SFB_H

#include <linux/idr.h>

#include "vs7_ioctl.h"

struct vs7_cpu;

/* An open file, as the owner of SFBs. Guarded by cpu->lock. */
struct vs7_program {
	u32 number;			/* 0 until it has had one */
};

/* Guarded by cpu->lock, but for ids. */
struct vs7_sfbs {
	struct ida ids;
	u32 *owners;			/* each slot's program; 0 while it is free */
	u32 last_program;
	u32 count;
	u32 by_block[VS7_BLOCK_AR_SEND + 1];
};

int vs7_sfb_init(struct vs7_cpu *cpu);
void vs7_sfb_uninit(struct vs7_cpu *cpu);
int vs7_sfb_new(struct vs7_cpu *cpu, struct vs7_program *program, u8 block);
int vs7_sfb_free(struct vs7_cpu *cpu, const struct vs7_program *program, u32 slot);
void vs7_sfb_end_program(struct vs7_cpu *cpu, const struct vs7_program *program);
int vs7_sfb_call(struct vs7_cpu *cpu, const struct vs7_program *program,
		 const struct vs7_ioc_sfb_call *call);

/* This needs cpu->lock. */
bool vs7_sfb_owns(struct vs7_cpu *cpu, const struct vs7_program *program, u32 slot);

#endif
