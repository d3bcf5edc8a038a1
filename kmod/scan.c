// SPDX-License-Identifier: GPL-2.0-only
/*
 * The scan clock.
 *
 *	NEW -first wait-> RELEASED -wait returns-> RUNNING -next wait-> WAITING
 *	                     ^--------------------timer--------------------'
 *
 * Deadlines lie on a fixed grid from the first release. One that passes
 * during a cycle is counted and skipped, so the phase never drifts.
 */
#include <linux/poll.h>

#include "compat.h"
#include "cpu.h"
#include "s7.h"

#define VS7_DEFAULT_PERIOD_NS	(10 * NSEC_PER_MSEC)

#define VS7_EVENT_FIRST_SCAN	0x1101
#define VS7_EVENT_NEXT_SCAN	0x1103

void vs7_scan_init(struct vs7_cpu *cpu)
{
	cpu->scan.period_ns = VS7_DEFAULT_PERIOD_NS;
}

static void vs7_scan_wake_pollers(struct irq_work *work)
{
	struct vs7_ob *ob = container_of(work, struct vs7_ob, wake_pollers);

	wake_up_interruptible_poll(&ob->pollers, EPOLLIN | EPOLLRDNORM);
}

static void vs7_scan_enter(struct vs7_ob *ob, enum vs7_ob_state state)
{
	WRITE_ONCE(ob->state, state);
	swake_up_one(&ob->waiter);
	/* On PREEMPT_RT an ordinary wait queue sleeps, and this may be a hard timer. */
	if (wq_has_sleeper(&ob->pollers))
		irq_work_queue(&ob->wake_pollers);
}

static enum hrtimer_restart vs7_scan_timer(struct hrtimer *timer)
{
	struct vs7_ob *ob = container_of(timer, struct vs7_ob, timer);
	unsigned long flags;

	raw_spin_lock_irqsave(&ob->cpu->lock, flags);
	if (ob->state == VS7_OB_STATE_WAITING)
		vs7_scan_enter(ob, VS7_OB_STATE_RELEASED);
	raw_spin_unlock_irqrestore(&ob->cpu->lock, flags);
	return HRTIMER_NORESTART;
}

int vs7_scan_attach(struct vs7_cpu *cpu, struct vs7_ob *ob, u32 number, u64 period_ns)
{
	int err = -EBUSY;

	if (number != 1)
		return -ENOENT;
	if (period_ns && (period_ns < VS7_PERIOD_MIN_NS || period_ns > VS7_PERIOD_MAX_NS))
		return -ERANGE;
	ob->cpu = cpu;
	ob->state = VS7_OB_STATE_NEW;
	hrtimer_setup(&ob->timer, vs7_scan_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
	init_swait_queue_head(&ob->waiter);
	init_waitqueue_head(&ob->pollers);
	init_irq_work(&ob->wake_pollers, vs7_scan_wake_pollers);

	raw_spin_lock_irq(&cpu->lock);
	if (!cpu->scan.ob1) {
		cpu->scan.ob1 = ob;
		vs7_shared_begin(cpu);
		cpu->shared->ob1 = (struct vs7_ioc_cycles){
			.period_ns = period_ns ?: cpu->scan.period_ns,
		};
		vs7_shared_end(cpu);
		err = 0;
	}
	raw_spin_unlock_irq(&cpu->lock);
	return err;
}

int vs7_scan_detach(struct vs7_ob *ob)
{
	struct vs7_cpu *cpu = ob->cpu;
	int err = -ENODEV;

	raw_spin_lock_irq(&cpu->lock);
	if (ob->state != VS7_OB_STATE_DETACHED) {
		cpu->scan.ob1 = NULL;
		vs7_scan_enter(ob, VS7_OB_STATE_DETACHED);
		err = 0;
	}
	raw_spin_unlock_irq(&cpu->lock);
	hrtimer_cancel(&ob->timer);
	irq_work_sync(&ob->wake_pollers);
	return err;
}

static void vs7_scan_end_cycle(struct vs7_ob *ob)
{
	struct vs7_ioc_cycles *cycles = &ob->cpu->shared->ob1;
	u64 took_ns = ktime_sub(ktime_get(), ob->deadline);
	u64 missed = div64_u64(took_ns, cycles->period_ns);

	vs7_shared_begin(ob->cpu);
	cycles->last_ns = took_ns;
	cycles->min_ns = cycles->count ? min(cycles->min_ns, took_ns) : took_ns;
	cycles->max_ns = max(cycles->max_ns, took_ns);
	cycles->missed += missed;
	cycles->count++;
	vs7_shared_end(ob->cpu);

	ob->deadline = ktime_add_ns(ob->deadline, (missed + 1) * cycles->period_ns);
	WRITE_ONCE(ob->state, VS7_OB_STATE_WAITING);
	hrtimer_start(&ob->timer, ob->deadline, HRTIMER_MODE_ABS_HARD);
}

int vs7_scan_done(struct vs7_ob *ob)
{
	int err = 0;

	raw_spin_lock_irq(&ob->cpu->lock);
	if (ob->state == VS7_OB_STATE_NEW) {
		ob->deadline = ktime_get();
		vs7_scan_enter(ob, VS7_OB_STATE_RELEASED);
	} else if (ob->state == VS7_OB_STATE_RUNNING) {
		vs7_scan_end_cycle(ob);
	} else if (ob->state == VS7_OB_STATE_DETACHED) {
		err = -ENODEV;
	}
	raw_spin_unlock_irq(&ob->cpu->lock);
	return err;
}

bool vs7_scan_ready(struct vs7_ob *ob)
{
	enum vs7_ob_state state = READ_ONCE(ob->state);

	return state == VS7_OB_STATE_RELEASED || state == VS7_OB_STATE_DETACHED;
}

static u16 vs7_scan_ms(u64 ns)
{
	return min_t(u64, div_u64(ns, NSEC_PER_MSEC), S16_MAX);
}

static void vs7_scan_put_info(struct vs7_ioc_ob_start *start)
{
	const struct vs7_ioc_cycles *cycles = &start->cycles;
	struct vs7_s7_entry info = {
		.event_id = cpu_to_be16(cycles->count ? VS7_EVENT_NEXT_SCAN : VS7_EVENT_FIRST_SCAN),
		.priority = 1,
		.ob = 1,
		.info1 = cpu_to_be16(vs7_scan_ms(cycles->last_ns)),
		.info2 = cpu_to_be32(vs7_scan_ms(cycles->min_ns) << 16 |
				     vs7_scan_ms(cycles->max_ns)),
	};

	vs7_s7_put_dt(info.time, start->time_ns);
	memcpy(start->info, &info, sizeof(start->info));
}

static int vs7_scan_take(struct vs7_ob *ob, struct vs7_ioc_ob_start *start)
{
	struct vs7_cpu *cpu = ob->cpu;
	int ret = -EAGAIN;

	raw_spin_lock_irq(&cpu->lock);
	if (ob->state == VS7_OB_STATE_RELEASED) {
		WRITE_ONCE(ob->state, VS7_OB_STATE_RUNNING);
		start->release_ns = ob->deadline;
		start->time_ns = ktime_mono_to_real(ob->deadline) + cpu->shared->clock_offset_ns;
		start->cycles = cpu->shared->ob1;
		ret = VS7_OB_RELEASED;
	} else if (ob->state == VS7_OB_STATE_DETACHED) {
		ret = -ENODEV;
	}
	raw_spin_unlock_irq(&cpu->lock);
	if (ret == VS7_OB_RELEASED)
		vs7_scan_put_info(start);
	return ret;
}

/* One caller at a time. Returns an enum vs7_ob_result or an error. */
int vs7_scan_wait(struct vs7_ob *ob, bool block, struct vs7_ioc_ob_start *start)
{
	int ret = vs7_scan_done(ob);

	if (ret)
		return ret;
	do {
		/* As poll() does: a handler ends the wait, even with SA_RESTART. */
		if (block && swait_event_interruptible_exclusive(ob->waiter, vs7_scan_ready(ob)))
			return -ERESTARTNOHAND;
		ret = vs7_scan_take(ob, start);
	} while (ret == -EAGAIN && block);
	return ret;
}
