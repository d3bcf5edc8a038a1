/* SPDX-License-Identifier: GPL-2.0-only */
/* What only base/ may touch. */
#ifndef VS7_BASE_STATE_H
#define VS7_BASE_STATE_H

#include <linux/sched.h>

#include "base.h"

/* Guarded by cpu->lock. Positions count bytes and wrap at 2^32. */
struct vs7_journal {
	u8 *ring;
	u32 *positions;			/* of each kept event, by seq */
	u32 events, bytes;		/* the capacities, powers of two */
	u32 end;			/* position after the newest event */
	u64 head;			/* the newest event; 0 before the first */
	u64 tail;			/* the oldest that is kept */
};

/* Guarded by cpu->lock. */
struct vs7_herald {
	struct task_struct *sleeper;		/* in vs7_herald_wait(), and not yet woken */
	const struct task_struct *put_off_by;	/* the OB that is to wake it; only compared */
	u64 sent;				/* nothing up to this event is left to send */
	bool kicked;
	struct hrtimer timer;
};

struct vs7_displays {
	struct mutex lock;		/* guards list and last_id */
	struct list_head list;		/* oldest first */
	u32 last_id;
	/* These are written under both that lock and cpu->lock. */
	u16 count, observers;
	struct vs7_gate gates[VS7_CLASSES];
};

struct vs7_base {
	struct vs7_cpu *cpu;
	const struct vs7_upstairs *upstairs;
	struct vs7_journal journal;
	struct vs7_herald herald;
	struct vs7_displays displays;
	struct vs7_config config;	/* cpu->lock */
	struct vs7_diag *diag;		/* cpu->lock */
	struct vs7_shared *page;
	raw_spinlock_t page_lock;	/* guards what the page's sequence covers */
};

int vs7_shared_init(struct vs7_cpu *cpu);
void vs7_shared_uninit(struct vs7_cpu *cpu);
int vs7_journal_init(struct vs7_cpu *cpu);
void vs7_journal_uninit(struct vs7_cpu *cpu);
u32 vs7_journal_used(struct vs7_cpu *cpu);
void vs7_herald_init(struct vs7_cpu *cpu);
void vs7_herald_uninit(struct vs7_cpu *cpu);
void vs7_display_init(struct vs7_cpu *cpu);

/* There is something for the event thread. */
static inline void vs7_herald_note(struct vs7_cpu *cpu)
{
	const struct vs7_herald *herald = &cpu->base->herald;

	lockdep_assert_held(&cpu->lock);
	if (herald->sleeper && herald->put_off_by != current)
		cpu->news = true;
}

#endif
