/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_POOL_H
#define VS7_POOL_H

#include <linux/list.h>
#include <linux/mutex.h>

#include "message.h"
#include "slotmap.h"

enum vs7_edge_slot {
	VS7_EDGE_COMING,	/* the last of each that went to the journal */
	VS7_EDGE_GOING,
	VS7_EDGE_OLDER,		/* the two-deep buffer */
	VS7_EDGE_NEWER,
	VS7_EDGE_SLOTS
};

/* Guarded by cpu->lock. */
struct vs7_instance {
	struct hlist_node link;		/* in a bucket, or in the free list */
	struct list_head queued[2];	/* VS7_EDGE_OLDER and _NEWER in their class's queue */
	u64 seq;			/* of its last event */
	u64 edge_seq[2];		/* of VS7_EDGE_COMING and _GOING; 0 for none */
	u32 ev_id;			/* 0 while free */
	u32 cmp_id;
	u32 slot;			/* those of SFBs follow the pool's */
	struct vs7_edge edges[VS7_EDGE_SLOTS];
	u16 capacity;			/* bytes of values for each edge */
	u8 block;
	u8 class;
	u8 waiting;			/* edges in the buffer */
	struct vs7_state state;		/* as the journal has it: without the buffer */
	u8 values[];
};

static inline void *vs7_instance_values(struct vs7_instance *instance, enum vs7_edge_slot slot)
{
	return instance->values + slot * instance->capacity;
}

static inline bool vs7_instance_is_sfb(const struct vs7_instance *instance)
{
	return instance->class != VS7_CLASS_SFC;
}

struct vs7_filter {
	u32 id;				/* the EV_ID or CMP_ID that scope asks for */
	u8 scope;			/* enum vs7_scope */
	u8 classes;			/* none: nothing matches */
};

static inline bool vs7_filter_matches(const struct vs7_filter *filter,
				      const struct vs7_instance *instance)
{
	if (!(filter->classes & instance->class))
		return false;
	switch (filter->scope) {
	case VS7_SCOPE_EV_ID:
		return instance->ev_id == filter->id;
	case VS7_SCOPE_CMP_ID:
		return instance->cmp_id == filter->id;
	case VS7_SCOPE_DYNAMIC:
		return instance->cmp_id;
	default:
		return true;
	}
}

/* Guarded by cpu->lock. */
struct vs7_pool {
	void *slots;
	struct hlist_head *buckets;
	struct hlist_head free;
	struct vs7_slotmap alive;	/* the slots whose instance has an EV_ID */
	u32 stride, capacity;
	u32 bucket_mask, seed;
	u32 used;
	u32 top;			/* slots from here on were never used */
	/* SFBs bring their own memory, and are walked after the pool's slots. */
	struct vs7_instance **sfbs;
	u32 alarm_sfbs;			/* of VS7_CLASS_ALARM, past their first call */
	/* Matching instances with an older seq are gone, though not yet swept up. */
	struct vs7_filter doomed;
	u64 doomed_seq;
	struct mutex removal_lock;	/* one bulk removal at a time */
};

/* Returns false to stop the walk, which can then resume at this instance. */
typedef bool vs7_visit_fn(struct vs7_cpu *cpu, struct vs7_instance *instance, void *context);

int vs7_pool_init(struct vs7_cpu *cpu);
void vs7_pool_uninit(struct vs7_cpu *cpu);
bool vs7_pool_walk(struct vs7_cpu *cpu, u32 *slot, u8 classes, vs7_visit_fn *visit, void *context);

/* These need cpu->lock. */
struct vs7_instance *vs7_pool_find(struct vs7_cpu *cpu, u32 ev_id);
struct vs7_instance *vs7_pool_take(struct vs7_cpu *cpu, u8 block, u32 ev_id, u32 cmp_id);
void vs7_pool_enter(struct vs7_cpu *cpu, struct vs7_instance *instance, u32 ev_id);
void vs7_pool_free(struct vs7_cpu *cpu, struct vs7_instance *instance);

#endif
