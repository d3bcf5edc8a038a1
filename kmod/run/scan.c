// SPDX-License-Identifier: GPL-2.0-only
/*
 * The scan clock: when each OB is released, and how long it may take. One
 * hard timer for each OB serves as its release, its watchdog and, for a
 * cyclic OB, the check that it has finished when it is due again.
 *
 * Deadlines lie on a fixed grid. One that passes during a cycle is counted
 * and skipped, so the phase never drifts. An OB that is set to spin is
 * released that much early, and its wait holds it until the deadline.
 */
#include "scan.h"

void vs7_scan_init(struct vs7_run *run)
{
	unsigned int i;

	for (i = 0; i < VS7_OBS; i++) {
		struct vs7_ob_slot *slot = &run->scan.slots[i];

		slot->type = &vs7_ob_types[i];
		slot->cycles.period_ns = (u64)slot->type->period_ms * NSEC_PER_MSEC;
	}
	run->scan.epoch = ktime_get();
	run->scan.next_scan_id = VS7_ID_SCAN_AFTER_WARM;
}

/* For an OB that is WAITING. */
static ktime_t vs7_scan_release_at(struct vs7_ob *ob)
{
	lockdep_assert_held(&ob->run->lock);
	return ob->deadline - min(vs7_ob_timing(ob->run, ob->slot)->spin_ns,
				  ob->slot->cycles.period_ns / 2);
}

/* An early release can be taken back until its deadline. */
static bool vs7_scan_is_pending(const struct vs7_ob *ob, ktime_t now)
{
	lockdep_assert_held(&ob->run->lock);
	return ob->state == VS7_OB_STATE_WAITING ||
	       (ob->state == VS7_OB_STATE_RELEASED && now < ob->deadline);
}

/* An expiry that is no longer wanted finds nothing due, and does no harm. */
void vs7_scan_arm(struct vs7_ob *ob)
{
	ktime_t at = ob->state == VS7_OB_STATE_WAITING ? vs7_scan_release_at(ob) :
							 min(ob->watchdog_at, ob->due_at);

	lockdep_assert_held(&ob->run->lock);
	if (at != KTIME_MAX)
		hrtimer_start(&ob->timer, at, HRTIMER_MODE_ABS_HARD);
}

void vs7_scan_idle(struct vs7_ob *ob)
{
	lockdep_assert_held(&ob->run->lock);
	ob->watchdog_at = KTIME_MAX;
	ob->due_at = KTIME_MAX;
	ob->overran = false;
	vs7_ob_enter(ob, VS7_OB_STATE_IDLE);
}

/* Starts @ob's watchdog afresh. */
void vs7_scan_watch(struct vs7_ob *ob)
{
	const struct vs7_run_config *config = &ob->run->config;
	bool startup = ob->slot->type->kind == VS7_KIND_STARTUP;

	lockdep_assert_held(&ob->run->lock);
	ob->watchdog_at = ktime_add_ms(max(ktime_get(), ob->deadline),
				       startup ? config->startup_ms : config->watchdog_ms);
	vs7_scan_arm(ob);
}

static void vs7_scan_release(struct vs7_ob *ob, const struct vs7_s7_entry *info, ktime_t deadline)
{
	struct vs7_ob_slot *slot = ob->slot;

	lockdep_assert_held(&ob->run->lock);
	ob->deadline = deadline;
	slot->info = *info;
	slot->time_ns = ktime_mono_to_real(deadline) + vs7_clock_offset_ns(ob->run->cpu);
	trace_vs7_ob_release(ob->run->cpu->id, slot->type->number, deadline);
	vs7_ob_enter(ob, VS7_OB_STATE_RELEASED);
	/* An interrupt OB that hangs is noticed when its queue overflows. */
	if (slot->type->kind != VS7_KIND_ASYNC || ob == ob->run->fault.routine)
		vs7_scan_watch(ob);
}

static void vs7_scan_release_timed(struct vs7_ob *ob, ktime_t deadline)
{
	const struct vs7_ioc_cycles *cycles = &ob->slot->cycles;
	const struct vs7_ob_type *type = ob->slot->type;
	struct vs7_scan *scan = &ob->run->scan;
	struct vs7_s7_entry info;

	lockdep_assert_held(&ob->run->lock);
	if (type->kind == VS7_KIND_CYCLE)
		info = vs7_s7_entry(scan->next_scan_id, type->priority, type->number,
				    VS7_OB_DATA_ID, vs7_s7_ms(cycles->last_ns),
				    vs7_s7_ms(cycles->min_ns) << 16 | vs7_s7_ms(cycles->max_ns));
	else
		info = vs7_s7_entry(type->event_id, type->priority, type->number, VS7_OB_DATA_ID,
				    div_u64(vs7_ob_timing(ob->run, ob->slot)->phase_ns,
					    NSEC_PER_MSEC),
				    div_u64(cycles->period_ns, NSEC_PER_MSEC));
	vs7_scan_release(ob, &info, deadline);
}

/* Returns false if @ob is not WAITING, or its time has not come. */
bool vs7_scan_release_due(struct vs7_ob *ob, ktime_t now)
{
	lockdep_assert_held(&ob->run->lock);
	if (ob->state != VS7_OB_STATE_WAITING || now < vs7_scan_release_at(ob))
		return false;
	vs7_scan_release_timed(ob, ob->deadline);
	return true;
}

/* The first point of @ob's grid after @now. */
static ktime_t vs7_scan_next_deadline(struct vs7_ob *ob, ktime_t now)
{
	u64 period_ns = ob->slot->cycles.period_ns;
	ktime_t origin = ob->deadline;

	lockdep_assert_held(&ob->run->lock);
	if (ob->slot->type->kind == VS7_KIND_CYCLIC)
		origin = ob->run->scan.epoch + vs7_ob_timing(ob->run, ob->slot)->phase_ns;
	else if (origin > now)
		return min_t(ktime_t, origin, now + period_ns);
	return origin + (div64_u64(max_t(s64, now - origin, 0), period_ns) + 1) * period_ns;
}

/* Moves @ob between IDLE and WAITING or RELEASED, as the CPU's state allows. */
void vs7_scan_plan_ob(struct vs7_ob *ob, ktime_t now)
{
	struct vs7_run *run = ob->run;
	const struct vs7_ob_type *type = ob->slot->type;
	bool runs = run->modes.mode == VS7_MODE_RUN || type->kind == VS7_KIND_STARTUP;

	lockdep_assert_held(&ob->run->lock);
	if (!vs7_ob_timed(ob->slot)) {
		if (runs && ob->state == VS7_OB_STATE_IDLE && ob->requests) {
			struct vs7_ob_request *request = &ob->queue[ob->first_request];

			vs7_scan_release(ob, &request->info, request->at);
		}
	} else if (!runs || ob->slot->disabled || run->fault.routine) {
		if (vs7_scan_is_pending(ob, now))
			vs7_scan_idle(ob);
	} else if (ob->state == VS7_OB_STATE_IDLE && !run->modes.protected) {
		/* OB1's grid begins with its first release. */
		if (type->kind == VS7_KIND_CYCLE && !ob->deadline) {
			vs7_scan_release_timed(ob, now);
			return;
		}
		ob->deadline = vs7_scan_next_deadline(ob, now);
		vs7_ob_enter(ob, VS7_OB_STATE_WAITING);
		vs7_scan_arm(ob);
	}
}

/* Would a timed OB run now, but for the start-up protection? */
bool vs7_scan_held_back(struct vs7_run *run)
{
	const struct vs7_ob_slot *slot;

	lockdep_assert_held(&run->lock);
	if (run->modes.mode != VS7_MODE_RUN || run->fault.routine)
		return false;
	for (slot = run->scan.slots; slot < run->scan.slots + VS7_TIMED_OBS; slot++)
		if (slot->ob && slot->ob->state == VS7_OB_STATE_IDLE && !slot->disabled)
			return true;
	return false;
}

void vs7_scan_plan(struct vs7_run *run)
{
	ktime_t now = ktime_get();
	unsigned int i;

	lockdep_assert_held(&run->lock);
	for (i = 0; i < VS7_OBS; i++)
		if (run->scan.slots[i].ob)
			vs7_scan_plan_ob(run->scan.slots[i].ob, now);
}

/* The configured phase, or with @period the period, has been set. */
void vs7_scan_retime(struct vs7_run *run, struct vs7_ob_slot *slot, bool period)
{
	ktime_t now = ktime_get();

	lockdep_assert_held(&run->lock);
	if (period)
		slot->cycles.period_ns = vs7_ob_timing(run, slot)->period_ns;
	vs7_ob_publish(run, slot);
	if (slot->ob && vs7_scan_is_pending(slot->ob, now)) {
		vs7_scan_idle(slot->ob);
		vs7_scan_plan_ob(slot->ob, now);
	}
}

/* Queues a start event for an OB without a period; false if the queue is full. */
bool vs7_scan_request(struct vs7_ob *ob, const struct vs7_s7_entry *info,
		      const struct vs7_record *record)
{
	unsigned int size = ob->slot->type->queue;
	ktime_t now = ktime_get();

	lockdep_assert_held(&ob->run->lock);
	if (ob->requests == size)
		return false;
	ob->queue[(ob->first_request + ob->requests++) % size] =
		(struct vs7_ob_request){ *info, now, record ? *record : (struct vs7_record){} };
	vs7_scan_plan_ob(ob, now);
	return true;
}

void vs7_scan_count_scan(struct vs7_run *run)
{
	lockdep_assert_held(&run->lock);
	run->scan.first_scan = false;
	run->scan.toggle = !run->scan.toggle;
	run->scan.next_scan_id = VS7_ID_SCAN;
}

/* For STOP and HOLD. Queued start events outlast a HOLD. */
void vs7_scan_halt(struct vs7_run *run, bool left_run)
{
	unsigned int i;

	lockdep_assert_held(&run->lock);
	for (i = 0; i < VS7_OBS; i++) {
		struct vs7_ob *ob = run->scan.slots[i].ob;

		if (!ob || ob->state == VS7_OB_STATE_NEW)
			continue;
		if (left_run && vs7_ob_types[i].kind != VS7_KIND_STARTUP)
			WRITE_ONCE(ob->left_run, true);
		if (run->modes.mode == VS7_MODE_STOP)
			ob->requests = 0;
		/* Its thread will finish the scan, which must not be the first once more. */
		else if (vs7_ob_types[i].kind == VS7_KIND_CYCLE &&
			 ob->state == VS7_OB_STATE_RUNNING)
			vs7_scan_count_scan(run);
		ob->deadline = 0;
		vs7_scan_idle(ob);
	}
}

void vs7_scan_run(struct vs7_run *run)
{
	lockdep_assert_held(&run->lock);
	run->scan.epoch = ktime_get();
	vs7_scan_plan(run);
}

/* A release that is picked up late is latency, not a time error. */
void vs7_scan_ob_running(struct vs7_ob *ob, ktime_t now)
{
	lockdep_assert_held(&ob->run->lock);
	vs7_ob_enter(ob, VS7_OB_STATE_RUNNING);
	if (ob->requests) {
		ob->record = ob->queue[ob->first_request].record;
		ob->first_request = (ob->first_request + 1) % ob->slot->type->queue;
		ob->requests--;
	} else if (ob->slot->type->kind == VS7_KIND_CYCLIC) {
		ob->due_at = vs7_scan_next_deadline(ob, now);
		vs7_scan_arm(ob);
	}
}

/* SFC 43: for OB1 and the caller's OB; from OB80, also for those that have overrun. */
void vs7_scan_retrigger(struct vs7_run *run)
{
	bool in_ob80 = vs7_ob_is_callers(vs7_ob_slot(run, VS7_OB_TIME_ERROR)->ob);
	unsigned int i;

	lockdep_assert_held(&run->lock);
	for (i = 0; i < VS7_OBS; i++) {
		struct vs7_ob *ob = run->scan.slots[i].ob;

		if (!ob || ob->watchdog_at == KTIME_MAX)
			continue;
		if (vs7_ob_types[i].kind == VS7_KIND_CYCLE || (in_ob80 && ob->overran) ||
		    vs7_ob_is_callers(ob)) {
			ob->overran = false;
			vs7_scan_watch(ob);
		}
	}
}
