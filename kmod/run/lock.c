// SPDX-License-Identifier: GPL-2.0-only
/*
 * Leaving run->lock. A change of mode can concern every OB, and to arm a timer or wake
 * a thread takes long. So each OB's chores get a hold of their own, and wake-ups none.
 */
#include "lock.h"
#include "timer.h"

/* Does one OB's chores, and drops the lock. Returns whether there are more. */
static bool vs7_run_chore(struct vs7_run *run)
	__releases(&run->lock)
{
	unsigned int index = __fls(run->chores);
	struct vs7_ob *ob = run->scan.slots[index].ob;
	bool more;

	if (ob && ob->state == VS7_OB_STATE_IDLE)
		vs7_scan_plan_ob(ob, ktime_get());
	run->chores &= ~BIT(index);
	more = run->chores;
	if (ob)
		vs7_timer_arm(ob);
	if (ob && vs7_ob_ready(ob))
		vs7_run_unlock_and_wake(ob);
	else
		vs7_hold_end(&run->lock, &run->hold);
	return more;
}

void vs7_run_settle_and_unlock(struct vs7_run *run)
	__releases(&run->lock)
{
	bool news;

	/* Not at power-up itself: the fault routine comes with the program. */
	if (unlikely(run->modes.protected) && vs7_scan_held_back(run))
		vs7_fault_raise(run, VS7_FAULT_STARTUP_PROTECTION);
	news = READ_ONCE(run->cpu->news_left);
	/* No OB is to wait for a thread that another has preempted. */
	preempt_disable();
	for (;;) {
		if (!run->chores) {
			vs7_hold_end(&run->lock, &run->hold);
			break;
		}
		if (!vs7_run_chore(run))
			break;
		vs7_run_lock(run);
	}
	if (unlikely(news))
		vs7_herald_take_over(run->cpu);
	preempt_enable();
}
