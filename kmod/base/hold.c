// SPDX-License-Identifier: GPL-2.0-only
/* The timing of a hold, out of the way of those who do not trace. */
#include <linux/sched/clock.h>

#include "hold.h"

void vs7_hold_start_timing(struct vs7_hold *hold)
{
	/* A hold within another is part of that one, which its timing would only lengthen. */
	if (irqs_disabled_flags(hold->irq_flags) && !in_hardirq())
		return;
	hold->caller = _RET_IP_;
	hold->since_ns = local_clock();
}

void vs7_hold_end_timed(raw_spinlock_t *lock, struct vs7_hold *hold)
	__releases(lock)
{
	u64 hold_ns = local_clock() - hold->since_ns;
	unsigned long flags = hold->irq_flags, caller = hold->caller;

	hold->since_ns = 0;
	raw_spin_unlock_irqrestore(lock, flags);
	trace_vs7_lock_hold(hold_ns, caller);
}
