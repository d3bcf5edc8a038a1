/* SPDX-License-Identifier: GPL-2.0-only */
/* Holding a raw spinlock with interrupts off, so that a tracer can tell for how long. */
#ifndef VS7_HOLD_H
#define VS7_HOLD_H

#include <linux/spinlock.h>

#include "trace.h"

/* Belongs to whoever holds the lock. */
struct vs7_hold {
	unsigned long irq_flags;
	u64 since_ns;		/* 0 unless it is being timed */
	unsigned long caller;
};

void vs7_hold_start_timing(struct vs7_hold *hold);
void vs7_hold_end_timed(raw_spinlock_t *lock, struct vs7_hold *hold);

static __always_inline void vs7_hold_begin(raw_spinlock_t *lock, struct vs7_hold *hold)
	__acquires(lock)
{
	unsigned long flags;

	raw_spin_lock_irqsave(lock, flags);
	hold->irq_flags = flags;
	if (trace_vs7_lock_hold_enabled())
		vs7_hold_start_timing(hold);
}

static __always_inline void vs7_hold_end(raw_spinlock_t *lock, struct vs7_hold *hold)
	__releases(lock)
{
	if (unlikely(hold->since_ns)) {
		vs7_hold_end_timed(lock, hold);
		__release(lock);
	} else {
		raw_spin_unlock_irqrestore(lock, hold->irq_flags);
	}
}

#endif
