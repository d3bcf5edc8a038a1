/* SPDX-License-Identifier: GPL-2.0-only */
/* The way into run/ and out of it, for every call and every timer. */
#ifndef VS7_RUN_LOCK_H
#define VS7_RUN_LOCK_H

#include "fault.h"

static __always_inline void vs7_run_lock(struct vs7_run *run)
	__acquires(&run->lock)
{
	vs7_hold_begin(&run->lock, &run->hold);
}

void vs7_run_settle_and_unlock(struct vs7_run *run);

static __always_inline void vs7_run_unlock(struct vs7_run *run)
	__releases(&run->lock)
{
	if (run->chores || run->modes.protected || READ_ONCE(run->cpu->news_left)) {
		vs7_run_settle_and_unlock(run);
		__release(&run->lock);
	} else {
		vs7_hold_end(&run->lock, &run->hold);
	}
}

/* For an @ob that is ready. Preemption is off, which keeps the sleeper's task_struct. */
static __always_inline void vs7_run_unlock_and_wake(struct vs7_ob *ob)
	__releases(&ob->run->lock)
{
	struct vs7_pollers *pollers = ob->polled ? &ob->slot->pollers : NULL;
	struct task_struct *sleeper = ob->sleeper;

	ob->sleeper = NULL;
	vs7_hold_end(&ob->run->lock, &ob->run->hold);
	if (sleeper)
		wake_up_process(sleeper);
	if (pollers)
		vs7_pollers_wake(pollers);
}

#endif
