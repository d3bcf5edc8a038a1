/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* The blocks that send messages. A handle keeps its SFBs and signals here. */
#ifndef VS7_LIB_MESSAGE_H
#define VS7_LIB_MESSAGE_H

#include <vs7.h>

int vs7_sfbs_init(struct vs7_cpu *cpu);
void vs7_sfbs_uninit(struct vs7_cpu *cpu);
int vs7_signals_init(struct vs7_cpu *cpu);
void vs7_signals_uninit(struct vs7_cpu *cpu);

#endif
