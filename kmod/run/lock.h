/* SPDX-License-Identifier: GPL-2.0-only */
/* The way into run/ and out of it, for every call and every timer. */
#ifndef VS7_RUN_LOCK_H
#define VS7_RUN_LOCK_H

#include "fault.h"

static inline void vs7_run_lock(struct vs7_run *run)
	__acquires(&run->lock)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&run->lock, flags);
	run->irq_flags = flags;
}

static inline void vs7_run_unlock(struct vs7_run *run)
	__releases(&run->lock)
{
	/* Not at power-up itself: the fault routine comes with the program. */
	if (unlikely(run->modes.protected) && vs7_scan_held_back(run))
		vs7_fault_raise(run, VS7_FAULT_STARTUP_PROTECTION);
	raw_spin_unlock_irqrestore(&run->lock, run->irq_flags);
}

#endif
