/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_SFB_H
#define VS7_SFB_H

#include "state.h"

int vs7_sfb_init(struct vs7_cpu *cpu);
void vs7_sfb_uninit(struct vs7_cpu *cpu);
void vs7_sfb_end_program(struct vs7_cpu *cpu, const struct vs7_program *program);

#endif
