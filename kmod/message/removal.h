/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_REMOVAL_H
#define VS7_REMOVAL_H

#include "state.h"

/* This needs the removal lock. */
void vs7_message_remove_many(struct vs7_cpu *cpu, const struct vs7_filter *filter, u8 cause);

/* This needs cpu->lock. */
void vs7_message_remove_one(struct vs7_cpu *cpu, struct vs7_instance *instance, u8 cause);

#endif
