// SPDX-License-Identifier: GPL-2.0-only
/*
 * When the event thread is woken. That costs many times more than an SFC call,
 * so it happens
 *
 *  - never under cpu->lock or run->lock, and not at all if nobody listens;
 *  - for a thread that is in an OB's cycle, at its next wait or by a timer;
 *  - for any other, as soon as it has dropped those.
 */
#include <linux/kthread.h>

#include "state.h"

/* With this much slack the timer mostly rides on the tick, and no hardware is programmed. */
#define VS7_PUT_OFF_NS		(1 * NSEC_PER_MSEC)
#define VS7_PUT_OFF_SLACK_NS	(VS7_PUT_OFF_MAX_NS - VS7_PUT_OFF_NS)

static bool vs7_herald_is_wanted(struct vs7_cpu *cpu)
{
	struct vs7_base *base = cpu->base;

	lockdep_assert_held(&cpu->lock);
	/* Also a display that is dismissed, or only now logging on, gets events. */
	if (!list_empty(&base->displays.list) || base->herald.kicked ||
	    base->upstairs->overheard(cpu))
		return true;
	/* Whoever joins after this check finds these events by replay. */
	base->herald.sent = base->journal.head;
	return false;
}

static void vs7_herald_unlock_and_wake(struct vs7_cpu *cpu)
	__releases(&cpu->lock)
{
	struct vs7_herald *herald = &cpu->base->herald;
	struct task_struct *sleeper = herald->sleeper;

	herald->sleeper = NULL;
	WRITE_ONCE(herald->put_off_by, NULL);
	/* Nobody else will wake it now. This also keeps its task_struct, as RCU does. */
	preempt_disable();
	vs7_hold_end(&cpu->lock, &cpu->hold);
	if (sleeper)
		wake_up_process(sleeper);
	preempt_enable();
}

/* vs7_cpu_unlock(), when there is news. */
void vs7_herald_unlock(struct vs7_cpu *cpu)
	__releases(&cpu->lock)
{
	struct vs7_herald *herald = &cpu->base->herald;
	enum vs7_cycle cycle;

	cpu->news = false;
	if (!vs7_herald_is_wanted(cpu))
		goto unlock;
	if (irqs_disabled_flags(cpu->hold.irq_flags)) {
		WRITE_ONCE(cpu->news_left, true);
		goto unlock;
	}
	cycle = cpu->base->upstairs->in_cycle(cpu);
	if (cycle == VS7_CYCLE_NONE) {
		vs7_herald_unlock_and_wake(cpu);
		return;
	}
	/* The first OB's promise is the earlier one, and serves all. */
	if (herald->put_off_by)
		goto unlock;
	if (cycle == VS7_CYCLE_LONG)
		hrtimer_start_range_ns(&herald->timer, VS7_PUT_OFF_NS, VS7_PUT_OFF_SLACK_NS,
				       HRTIMER_MODE_REL_PINNED_HARD);
	WRITE_ONCE(herald->put_off_by, current);
unlock:
	vs7_hold_end(&cpu->lock, &cpu->hold);
}

/* For whoever finds cpu->news_left after dropping a lock that was held around cpu->lock. */
void vs7_herald_take_over(struct vs7_cpu *cpu)
{
	vs7_cpu_lock(cpu);
	WRITE_ONCE(cpu->news_left, false);
	vs7_herald_unlock_and_wake(cpu);
}

/* The calling thread has finished an OB's cycle, and holds no lock. */
void vs7_herald_end_cycle(struct vs7_cpu *cpu)
{
	struct vs7_herald *herald = &cpu->base->herald;

	if (READ_ONCE(herald->put_off_by) != current)
		return;
	vs7_cpu_lock(cpu);
	hrtimer_try_to_cancel(&herald->timer);
	vs7_herald_unlock_and_wake(cpu);
}

/* What has been put off cannot wait for the end of a cycle any longer. */
void vs7_herald_overdue(struct vs7_cpu *cpu)
{
	vs7_cpu_lock(cpu);
	if (cpu->base->herald.put_off_by)
		vs7_herald_unlock_and_wake(cpu);
	else
		vs7_cpu_unlock(cpu);
}

static enum hrtimer_restart vs7_herald_timer(struct hrtimer *timer)
{
	vs7_herald_overdue(container_of(timer, struct vs7_base, herald.timer)->cpu);
	return HRTIMER_NORESTART;
}

/* There is a time-out to keep: vs7_herald_wait() is to return even if nobody listens. */
void vs7_herald_kick(struct vs7_cpu *cpu)
{
	lockdep_assert_held(&cpu->lock);
	cpu->base->herald.kicked = true;
	vs7_herald_note(cpu);
}

bool vs7_herald_has_sent(struct vs7_cpu *cpu, u64 seq)
{
	lockdep_assert_held(&cpu->lock);
	return seq <= cpu->base->herald.sent;
}

/*
 * For one kthread, which has sent all before @seq: sleeps until that event exists,
 * a kick, or @timeout jiffies. Returns the first event that is to be sent.
 */
u64 vs7_herald_wait(struct vs7_cpu *cpu, u64 seq, long timeout)
{
	struct vs7_herald *herald = &cpu->base->herald;

	vs7_cpu_lock(cpu);
	herald->sent = seq - 1;
	if (cpu->base->journal.head < seq && !herald->kicked) {
		herald->sleeper = current;
		set_current_state(TASK_IDLE);
		vs7_cpu_unlock(cpu);
		if (!kthread_should_stop())
			schedule_timeout(timeout);
		__set_current_state(TASK_RUNNING);
		vs7_cpu_lock(cpu);
		herald->sleeper = NULL;
		WRITE_ONCE(herald->put_off_by, NULL);
	}
	herald->kicked = false;
	seq = herald->sent + 1;
	vs7_cpu_unlock(cpu);
	return seq;
}

void vs7_herald_init(struct vs7_cpu *cpu)
{
	hrtimer_setup(&cpu->base->herald.timer, vs7_herald_timer, CLOCK_MONOTONIC,
		      HRTIMER_MODE_REL_HARD);
}

void vs7_herald_uninit(struct vs7_cpu *cpu)
{
	hrtimer_cancel(&cpu->base->herald.timer);
}
