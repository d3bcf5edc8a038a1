/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_MESSAGE_H
#define VS7_MESSAGE_H

#include "display.h"
#include "pool.h"

/* The edges of one class that wait for the displays, oldest first. */
struct vs7_queue {
	struct list_head edges;
	unsigned long since;		/* jiffies when it stopped being empty */
};

/* Guarded by cpu->lock. */
struct vs7_messages {
	struct vs7_queue queues[VS7_MESSAGE_CLASSES];
	u64 accepted, discarded, refused;
	u32 waiting;
	/* A removal is on its way: matching edges may not wait. */
	struct vs7_filter leaving;
	bool leaving_matched;
	/* Calls that found no instance, and that displays have not heard of yet. */
	struct {
		u32 count, ev_id;
		u8 block;
		unsigned long due;	/* jiffies of the next report */
		bool quiet;		/* nothing was reported lately */
	} untold;
};

struct vs7_ack {
	u64 seen;			/* the last event that the operator saw; 0: any */
	u32 ev_id, display_id;
	u8 coming, going;
};

void vs7_message_init(struct vs7_cpu *cpu);
int vs7_message_ack(struct vs7_cpu *cpu, const struct vs7_ack *ack);
void vs7_message_drain(struct vs7_cpu *cpu);
long vs7_message_tend(struct vs7_cpu *cpu);

/* This needs pool.removal_lock. */
void vs7_message_remove_many(struct vs7_cpu *cpu, const struct vs7_filter *filter, u8 cause);

/* These need cpu->lock. */
struct vs7_state vs7_message_state(const struct vs7_instance *instance);
void vs7_message_help_drain(struct vs7_cpu *cpu, u8 class);
bool vs7_message_ack_triggered(struct vs7_cpu *cpu, const struct vs7_instance *instance);
void vs7_message_publish(struct vs7_cpu *cpu, const struct vs7_instance *instance);
bool vs7_message_post(struct vs7_cpu *cpu, struct vs7_instance *instance, struct vs7_edge *edge,
		      const void *values);
bool vs7_message_finish(struct vs7_cpu *cpu, struct vs7_instance *instance);
void vs7_message_refuse(struct vs7_cpu *cpu, u8 block, u32 ev_id);
void vs7_message_remove_one(struct vs7_cpu *cpu, struct vs7_instance *instance, u8 cause);

#endif
