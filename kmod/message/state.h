/* SPDX-License-Identifier: GPL-2.0-only */
/* What only message/ may touch. All of it is guarded by cpu->lock, unless it says otherwise. */
#ifndef VS7_MESSAGE_STATE_H
#define VS7_MESSAGE_STATE_H

#include <linux/idr.h>
#include <linux/nospec.h>

#include "pool.h"

#define VS7_REGISTRATIONS_MAX	256

/* The edges of one class that wait for the displays, oldest first. */
struct vs7_queue {
	struct list_head edges;
	unsigned long since;		/* jiffies when it stopped being empty */
};

struct vs7_sfbs {
	struct ida ids;			/* has its own lock */
	struct vs7_sfb_slot *slots;	/* mapped by programs */
	u32 *owners;			/* each slot's program; 0 while it is free */
	u32 top;			/* slots from here on were never used */
	u32 last_program;
	u32 count;
	u32 by_block[VS7_BLOCK_AR_SEND + 1];
};

/* A job of SFC 9 or 10. */
struct vs7_lock_job {
	u64 seq;		/* of its event; 0 if there is no job */
	u32 ev_id;		/* 0 for all */
	u32 resets;		/* a restart that unlocks all ends the job */
	u8 mode;
	bool lock;
};

struct vs7_locks {
	struct vs7_lock_job last[2];	/* of SFC 9 and 10 */
	u32 resets;
};

/* A display's interest in an AR_ID. */
struct vs7_registration {
	u32 display_id;			/* 0 while this is free */
	u32 ar_id;
	u64 offer;			/* the event that it has yet to answer; 0 for none */
	u8 sender;			/* of that */
};

struct vs7_archives {
	struct vs7_archive *senders[VS7_ARCHIVES_MAX];
	struct vs7_registration registrations[VS7_REGISTRATIONS_MAX];
	unsigned int sending;
};

struct vs7_messages {
	struct vs7_pool pool;
	struct vs7_sfbs sfbs;
	struct vs7_locks locks;
	struct vs7_archives archives;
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

/* Where READ_SI goes on with MODE 0. */
struct vs7_si_cursor {
	struct mutex lock;		/* only ever tried; guards the rest */
	struct vs7_filter filter;	/* no classes before the first job */
	u32 slot;
};

/* One job for each place in the program that has yet to fetch its result. */
struct vs7_lock_jobs {
	struct vs7_lock_job open[8];
};

struct vs7_program {
	u32 number;			/* 0 until it has had an SFB */
	struct vs7_si_cursor cursor;
	struct vs7_lock_jobs lock_jobs;
};

static inline struct vs7_sfb_slot *vs7_instance_slot(struct vs7_cpu *cpu,
						     const struct vs7_instance *instance)
{
	return &cpu->messages->sfbs.slots[instance->slot - cpu->params.instances];
}

static inline bool vs7_program_owns(struct vs7_cpu *cpu, const struct vs7_program *program,
				    u32 slot)
{
	u32 slots = cpu->params.sfb_instances;

	lockdep_assert_held(&cpu->lock);
	return program->number && slot < slots &&
	       cpu->messages->sfbs.owners[array_index_nospec(slot, slots)] == program->number;
}

#endif
