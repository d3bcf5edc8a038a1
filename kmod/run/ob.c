// SPDX-License-Identifier: GPL-2.0-only
/*
 * An OB as its program sees it: attach, wait, detach. scan.c decides when it runs.
 *
 *	NEW -first wait-> IDLE -RUN, enabled-> WAITING -timer-> RELEASED
 *	                   |  ^                   ^                | wait returns
 *	                   |  '-- next wait ------'----------- RUNNING
 *	                   '-- a start event --> RELEASED
 *
 * An OB without a period begins in IDLE. Leaving RUN takes every OB to IDLE.
 */
#include <linux/poll.h>
#include <linux/slab.h>

#include "compat.h"
#include "cpu.h"

const struct vs7_ob_type vs7_ob_types[VS7_OBS] = {
	{ 1, VS7_KIND_CYCLE, 1, VS7_ID_SCAN, 10 },
	{ 30, VS7_KIND_CYCLIC, 7, VS7_ID_CYCLIC_OB30, 5000 },
	{ 31, VS7_KIND_CYCLIC, 8, VS7_ID_CYCLIC_OB30 + 1, 2000 },
	{ 32, VS7_KIND_CYCLIC, 9, VS7_ID_CYCLIC_OB30 + 2, 1000 },
	{ 33, VS7_KIND_CYCLIC, 10, VS7_ID_CYCLIC_OB30 + 3, 500 },
	{ 34, VS7_KIND_CYCLIC, 11, VS7_ID_CYCLIC_OB30 + 4, 200 },
	{ 35, VS7_KIND_CYCLIC, 12, VS7_ID_CYCLIC_OB30 + 5, 100 },
	{ 36, VS7_KIND_CYCLIC, 13, VS7_ID_CYCLIC_OB30 + 6, 50 },
	{ 37, VS7_KIND_CYCLIC, 14, VS7_ID_CYCLIC_OB30 + 7, 20 },
	{ 38, VS7_KIND_CYCLIC, 15, VS7_ID_CYCLIC_OB30 + 8, 10 },
	{ 40, VS7_KIND_ASYNC, 16, VS7_ID_HARDWARE_INTERRUPT, 0, 2048,
	  VS7_ID_STOP_BY_HARDWARE_INTERRUPT },
	{ 80, VS7_KIND_ASYNC, 26, VS7_ID_CYCLE_TIME, .queue = 32 },
	/* Room for every module, or every station, to go and come at once. */
	{ 82, VS7_KIND_ASYNC, 26, VS7_ID_MODULE_FAULT, 0, 2048, VS7_ID_STOP_BY_DIAGNOSIS },
	{ 83, VS7_KIND_ASYNC, 26, VS7_ID_MODULE_PULLED, 0, 2048, VS7_ID_STOP_BY_PULL_OR_PLUG },
	{ 86, VS7_KIND_ASYNC, 26, VS7_ID_STATION_FAILED, 0, 512, VS7_ID_STOP_BY_STATION },
	{ 100, VS7_KIND_STARTUP, 27, VS7_ID_WARM_RESTART, .queue = 1 },
	{ 101, VS7_KIND_STARTUP, 27, VS7_ID_HOT_RESTART, .queue = 1 },
	{ 102, VS7_KIND_STARTUP, 27, VS7_ID_COLD_RESTART, .queue = 1 },
	{ 121, VS7_KIND_SYNC, 1, VS7_ID_MAJOR_FAULT, .queue = 1 },
	{ 122, VS7_KIND_SYNC, 1, VS7_ID_READ_ERROR, 0, 2048, VS7_ID_STOP_BY_ACCESS_ERROR },
};

/* NULL if this CPU has no such OB. */
struct vs7_ob_slot *vs7_ob_slot(struct vs7_cpu *cpu, unsigned int number)
{
	unsigned int i;

	for (i = 0; i < VS7_OBS; i++)
		if (vs7_ob_types[i].number == number)
			return &cpu->scan.slots[i];
	return NULL;
}

static void vs7_ob_wake_pollers(struct irq_work *work)
{
	struct vs7_ob *ob = container_of(work, struct vs7_ob, wake_pollers);

	wake_up_interruptible_poll(&ob->pollers, EPOLLIN | EPOLLRDNORM);
}

bool vs7_ob_ready(struct vs7_ob *ob)
{
	enum vs7_ob_state state = READ_ONCE(ob->state);

	return state == VS7_OB_STATE_RELEASED || state == VS7_OB_STATE_DETACHED ||
	       READ_ONCE(ob->left_run);
}

void vs7_ob_enter(struct vs7_ob *ob, enum vs7_ob_state state)
{
	WRITE_ONCE(ob->state, state);
	if (!vs7_ob_ready(ob))
		return;
	swake_up_one(&ob->waiter);
	/* On PREEMPT_RT an ordinary wait queue sleeps, and this may be a hard timer. */
	if (wq_has_sleeper(&ob->pollers)) {
		ob->polled = true;
		irq_work_queue(&ob->wake_pollers);
	}
}

/* After a change of @slot's cycles. */
void vs7_ob_publish(struct vs7_cpu *cpu, struct vs7_ob_slot *slot)
{
	if (slot->type->kind != VS7_KIND_CYCLE)
		return;
	vs7_shared_begin(cpu);
	cpu->shared->ob1 = slot->cycles;
	vs7_shared_end(cpu);
}

void vs7_ob_reset_figures(struct vs7_cpu *cpu, struct vs7_ob_slot *slot)
{
	slot->cycles = (struct vs7_ioc_cycles){ .period_ns = slot->cycles.period_ns };
	slot->overruns = 0;
	slot->latency_max_ns = 0;
	memset(slot->latency, 0, sizeof(slot->latency));
	vs7_ob_publish(cpu, slot);
}

void vs7_ob_record_cycle(struct vs7_ob *ob, ktime_t now)
{
	struct vs7_ioc_cycles *cycles = &ob->slot->cycles;
	u64 took_ns = ktime_sub(now, ob->deadline);

	cycles->last_ns = took_ns;
	cycles->min_ns = cycles->count ? min(cycles->min_ns, took_ns) : took_ns;
	cycles->max_ns = max(cycles->max_ns, took_ns);
	cycles->count++;
	if (cycles->period_ns)
		cycles->missed += div64_u64(took_ns, cycles->period_ns);
	vs7_ob_publish(ob->cpu, ob->slot);
}

/* The OB that the calling thread is running; NULL if none. */
const struct vs7_ob_type *vs7_ob_of_caller(struct vs7_cpu *cpu)
{
	unsigned int i;

	for (i = 0; i < VS7_OBS; i++)
		if (vs7_ob_is_callers(cpu->scan.slots[i].ob))
			return &vs7_ob_types[i];
	return NULL;
}

/* A diagnostic entry that names the OB whose call made it. */
struct vs7_s7_entry vs7_ob_entry_of_caller(struct vs7_cpu *cpu, u16 event_id, u16 info1, u32 info2)
{
	const struct vs7_ob_type *caller = vs7_ob_of_caller(cpu);

	return vs7_s7_entry(event_id, caller ? caller->priority : 0, caller ? caller->number : 0, 0,
			    info1, info2);
}

static int vs7_ob_claim(struct vs7_cpu *cpu, struct vs7_ob *ob, u64 period_ns)
{
	struct vs7_ob_slot *slot = ob->slot;

	if (slot->ob)
		return -EBUSY;
	if (vs7_ob_timed(slot)) {
		const struct vs7_timing *timing = vs7_config_timing(cpu, slot);

		if (period_ns && period_ns <= timing->phase_ns)
			return -ERANGE;
		slot->cycles.period_ns = period_ns ?: timing->period_ns;
	}
	slot->ob = ob;
	vs7_ob_reset_figures(cpu, slot);
	if (slot->type->kind == VS7_KIND_CYCLE)
		cpu->scan.first_scan = true;
	return 0;
}

int vs7_ob_attach(struct vs7_cpu *cpu, struct vs7_ob *ob, u32 number, u64 period_ns)
{
	struct vs7_ob_slot *slot = vs7_ob_slot(cpu, number);
	int err;

	if (!slot)
		return -ENOENT;
	if (period_ns && (!vs7_ob_timed(slot) || period_ns < VS7_PERIOD_MIN_NS ||
			  period_ns > VS7_PERIOD_MAX_NS))
		return -ERANGE;
	ob->queue = kvcalloc(slot->type->queue, sizeof(*ob->queue), GFP_KERNEL_ACCOUNT);
	if (!ob->queue)
		return -ENOMEM;
	ob->cpu = cpu;
	ob->slot = slot;
	ob->state = vs7_ob_timed(slot) ? VS7_OB_STATE_NEW : VS7_OB_STATE_IDLE;
	ob->watchdog_at = KTIME_MAX;
	ob->due_at = KTIME_MAX;
	hrtimer_setup(&ob->timer, vs7_scan_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
	init_swait_queue_head(&ob->waiter);
	init_waitqueue_head(&ob->pollers);
	init_irq_work(&ob->wake_pollers, vs7_ob_wake_pollers);

	raw_spin_lock_irq(&cpu->lock);
	err = vs7_ob_claim(cpu, ob, period_ns);
	raw_spin_unlock_irq(&cpu->lock);
	if (err)
		kvfree(ob->queue);
	return err;
}

/* @died: the descriptor was closed, and the program had not detached. */
int vs7_ob_detach(struct vs7_ob *ob, bool died)
{
	struct vs7_cpu *cpu = ob->cpu;
	bool attached;

	raw_spin_lock_irq(&cpu->lock);
	attached = ob->state != VS7_OB_STATE_DETACHED;
	if (attached) {
		ob->slot->ob = NULL;
		vs7_scan_ob_gone(ob, died);
		vs7_ob_enter(ob, VS7_OB_STATE_DETACHED);
	}
	raw_spin_unlock_irq(&cpu->lock);
	if (!attached)
		return -ENODEV;
	hrtimer_cancel(&ob->timer);
	/* On PREEMPT_RT this costs an RCU grace period. */
	if (ob->polled)
		irq_work_sync(&ob->wake_pollers);
	kvfree(ob->queue);
	return 0;
}

int vs7_ob_done(struct vs7_ob *ob)
{
	int err = 0;

	raw_spin_lock_irq(&ob->cpu->lock);
	if (ob->state == VS7_OB_STATE_DETACHED)
		err = -ENODEV;
	else
		vs7_scan_ob_done(ob);
	raw_spin_unlock_irq(&ob->cpu->lock);
	return err;
}

static void vs7_ob_begin(struct vs7_ob *ob, ktime_t now, struct vs7_ioc_ob_start *start)
{
	struct vs7_ob_slot *slot = ob->slot;
	u64 latency_ns = ktime_sub(now, ob->deadline);

	slot->latency[min(fls64(div_u64(latency_ns, NSEC_PER_USEC)), VS7_LATENCY_BUCKETS - 1)]++;
	slot->latency_max_ns = max(slot->latency_max_ns, latency_ns);
	ob->runner = current;
	vs7_scan_ob_running(ob, now);
	start->release_ns = ob->deadline;
	start->time_ns = slot->time_ns;
	start->cycles = slot->cycles;
	memcpy(start->info, &slot->info, sizeof(start->info));
}

/* Spins, without the lock, for the VS7_SPIN_MAX_NS at most by which a release can be early. */
static ktime_t vs7_ob_await_deadline(struct vs7_ob *ob)
	__must_hold(&ob->cpu->lock)
{
	for (;;) {
		ktime_t now = ktime_get(), deadline = ob->deadline;

		if (ob->state != VS7_OB_STATE_RELEASED || ob->left_run || now >= deadline)
			return now;
		raw_spin_unlock_irq(&ob->cpu->lock);
		cond_resched();
		while (ktime_get() < deadline)
			cpu_relax();
		raw_spin_lock_irq(&ob->cpu->lock);
	}
}

static int vs7_ob_take(struct vs7_ob *ob, struct vs7_ioc_ob_start *start)
{
	int ret = -EAGAIN;
	ktime_t now;

	raw_spin_lock_irq(&ob->cpu->lock);
	now = vs7_ob_await_deadline(ob);
	if (ob->state == VS7_OB_STATE_DETACHED) {
		ret = -ENODEV;
	} else if (ob->left_run) {
		WRITE_ONCE(ob->left_run, false);
		ret = VS7_OB_LEFT_RUN;
	} else if (ob->state == VS7_OB_STATE_RELEASED) {
		vs7_ob_begin(ob, now, start);
		ret = VS7_OB_RELEASED;
	}
	raw_spin_unlock_irq(&ob->cpu->lock);
	if (ret == VS7_OB_RELEASED)
		memcpy(start->info + offsetof(struct vs7_s7_entry, time),
		       vs7_s7_cached_dt(&ob->dt, start->time_ns), VS7_DT_BYTES);
	return ret;
}

/* One caller at a time. Returns an enum vs7_ob_result or an error. */
int vs7_ob_wait(struct vs7_ob *ob, bool block, struct vs7_ioc_ob_start *start)
{
	int ret = vs7_ob_done(ob);

	if (ret)
		return ret;
	do {
		/* As poll() does: a handler ends the wait, even with SA_RESTART. */
		if (block && swait_event_interruptible_exclusive(ob->waiter, vs7_ob_ready(ob)))
			return -ERESTARTNOHAND;
		ret = vs7_ob_take(ob, start);
	} while (ret == -EAGAIN && block);
	return ret;
}

int vs7_ob_info(struct vs7_cpu *cpu, struct vs7_ioc_ob_info *info)
{
	struct vs7_ob_slot *slot = vs7_ob_slot(cpu, info->number);

	if (!slot)
		return -ENOENT;
	raw_spin_lock_irq(&cpu->lock);
	info->attached = !!slot->ob;
	info->disabled = slot->disabled;
	info->cycles = slot->cycles;
	info->overruns = slot->overruns;
	info->latency_max_ns = slot->latency_max_ns;
	memcpy(info->latency, slot->latency, sizeof(info->latency));
	raw_spin_unlock_irq(&cpu->lock);
	return 0;
}

/* SFC 52 WR_USMSG. */
s16 vs7_ob_usmsg(struct vs7_cpu *cpu, const struct vs7_ioc_usmsg *call)
{
	const struct vs7_gate *gate = vs7_display_gate(cpu, VS7_CLASS_USER_DIAG);
	struct vs7_s7_entry entry;
	s16 ret = VS7_OK;

	if (call->eventn < 0x8000 || call->eventn > 0xBFFF)
		return VS7_USMSG_BAD_EVENT;
	raw_spin_lock_irq(&cpu->lock);
	entry = vs7_ob_entry_of_caller(cpu, call->eventn, call->info1, call->info2);
	if (call->send && vs7_display_gate_closed(cpu, gate))
		ret = VS7_USMSG_SEND_FULL;
	else if (call->send && !gate->displays)
		ret = VS7_USMSG_NO_DISPLAY;
	vs7_diag_add(cpu, &entry,
		     call->send && ret != VS7_USMSG_SEND_FULL ? VS7_CLASS_USER_DIAG : 0);
	raw_spin_unlock_irq(&cpu->lock);
	return ret;
}
