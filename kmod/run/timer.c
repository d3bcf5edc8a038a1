// SPDX-License-Identifier: GPL-2.0-only
/*
 * An OB's one hard timer: its release, its watchdog and, for a cyclic OB, the check
 * that it has finished when it is due again.
 *
 * At a release it goes on to the next point of the grid, or to the watchdog if that is
 * first, so a cycle that ends in time arms nothing. It is pinned to the core on which the
 * OB last waited: otherwise an isolated core hands it to one that does the housekeeping.
 * An expiry that is no longer wanted finds nothing due, and does no harm.
 */
#include "timer.h"

static ktime_t vs7_timer_wanted(struct vs7_ob *ob)
{
	if (ob->state == VS7_OB_STATE_WAITING)
		return ob->release_at;
	return min(ob->watchdog_at, ob->due_at);
}

void vs7_timer_arm(struct vs7_ob *ob)
{
	ktime_t at = vs7_timer_wanted(ob);

	lockdep_assert_held(&ob->run->lock);
	if (ob->state == VS7_OB_STATE_WAITING ? at == ob->armed_at : at >= ob->armed_at)
		return;
	ob->armed_at = at;
	ob->armed_on = smp_processor_id();
	hrtimer_start(&ob->timer, at, HRTIMER_MODE_ABS_PINNED_HARD);
}

/* For the OB's own thread: has the timer armed again if it is on another core. */
void vs7_timer_follow(struct vs7_ob *ob)
{
	lockdep_assert_held(&ob->run->lock);
	if (ob->armed_on == smp_processor_id())
		return;
	ob->armed_at = KTIME_MAX;
	vs7_ob_touch(ob);
}

/* The last thing in a callback that has released nothing, and its result. */
enum hrtimer_restart vs7_timer_restart(struct vs7_ob *ob)
{
	lockdep_assert_held(&ob->run->lock);
	/* Another core has armed it while the callback waited for the lock. */
	if (hrtimer_is_queued(&ob->timer)) {
		ob->armed_on = smp_processor_id();
		vs7_ob_touch(ob);
		return HRTIMER_NORESTART;
	}
	return vs7_timer_go_on(ob, vs7_timer_wanted(ob));
}
