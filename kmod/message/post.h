/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_POST_H
#define VS7_POST_H

#include "state.h"

long vs7_message_tend_queues(struct vs7_cpu *cpu);
void vs7_message_help_drain(struct vs7_cpu *cpu, u32 classes);

static inline bool vs7_message_any_waiting(struct vs7_cpu *cpu)
{
	/* A hint: the drain looks again, under the lock. */
	return unlikely(data_race(cpu->messages->waiting));
}

/* These need cpu->lock. */
struct vs7_state vs7_message_state(const struct vs7_instance *instance);
bool vs7_message_ack_triggered(struct vs7_cpu *cpu, const struct vs7_instance *instance);
void vs7_message_publish(struct vs7_cpu *cpu, const struct vs7_instance *instance);
bool vs7_message_post(struct vs7_cpu *cpu, struct vs7_instance *instance, struct vs7_edge *edge,
		      const void *values);
bool vs7_message_finish(struct vs7_cpu *cpu, struct vs7_instance *instance);
void vs7_message_refuse(struct vs7_cpu *cpu, u8 block, u32 ev_id);

#endif
