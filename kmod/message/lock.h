/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_LOCK_H
#define VS7_LOCK_H

#include "state.h"

/* These need cpu->lock. */
bool vs7_lock_holds(struct vs7_cpu *cpu, const struct vs7_instance *instance);
void vs7_lock_follow_all(struct vs7_cpu *cpu, const struct vs7_instance *instance);
void vs7_lock_reset(struct vs7_cpu *cpu);

#endif
