/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_TIMER_H
#define VS7_TIMER_H

#include "scan.h"

/* These need run->lock. */
void vs7_timer_arm(struct vs7_ob *ob);
void vs7_timer_follow(struct vs7_ob *ob);
enum hrtimer_restart vs7_timer_restart(struct vs7_ob *ob);

/* In the callback, while the timer is not queued. Returns the callback's result. */
static inline enum hrtimer_restart vs7_timer_go_on(struct vs7_ob *ob, ktime_t at)
{
	lockdep_assert_held(&ob->run->lock);
	ob->armed_at = at;
	/* Not where it was armed, if that core has gone offline. */
	ob->armed_on = smp_processor_id();
	hrtimer_set_expires(&ob->timer, at);
	return at == KTIME_MAX ? HRTIMER_NORESTART : HRTIMER_RESTART;
}

#endif
