// SPDX-License-Identifier: GPL-2.0-only
/*
 * The scan clock: when each OB is released, and how long it may take. This
 * sets the times; timer.c keeps them.
 *
 * Deadlines lie on a fixed grid. One that passes during a cycle is counted
 * and skipped, so the phase never drifts.
 *
 * An OB is released a little early, and its wait holds it until the deadline. The lead
 * is half of its fastest wake-up so far, so that the wait hardly ever has to; or it is
 * the spin that has been set.
 */
#include "scan.h"

#define VS7_LEAD_MAX_NS (VS7_PERIOD_MIN_NS / 2)

void vs7_scan_init(struct vs7_run *run)
{
	unsigned int i;

	for (i = 0; i < VS7_OBS; i++) {
		struct vs7_ob_slot *slot = &run->scan.slots[i];

		slot->type = &vs7_ob_types[i];
		slot->cycles.period_ns = (u64)slot->type->period_ms * NSEC_PER_MSEC;
		vs7_pollers_init(&slot->pollers);
	}
	run->scan.epoch = ktime_get();
	run->scan.next_scan_id = VS7_ID_SCAN_AFTER_WARM;
}

/* An early release can be taken back until its deadline. */
static bool vs7_scan_is_pending(const struct vs7_ob *ob, ktime_t now)
{
	lockdep_assert_held(&ob->run->lock);
	return ob->state == VS7_OB_STATE_WAITING ||
	       (ob->state == VS7_OB_STATE_RELEASED && now < ob->deadline);
}

void vs7_scan_idle(struct vs7_ob *ob)
{
	lockdep_assert_held(&ob->run->lock);
	ob->watchdog_at = KTIME_MAX;
	ob->due_at = KTIME_MAX;
	ob->overran = false;
	vs7_ob_enter(ob, VS7_OB_STATE_IDLE);
}

static void vs7_scan_release_now(struct vs7_ob *ob, const struct vs7_s7_entry *info,
				 ktime_t deadline, ktime_t now)
{
	lockdep_assert_held(&ob->run->lock);
	ob->deadline = deadline;
	WRITE_ONCE(ob->run->brief[vs7_ob_index(ob)], false);
	vs7_scan_release(ob, info);
	vs7_ob_touch(ob);
	/* An interrupt OB is watched only from when its thread takes it. */
	if (ob->slot->type->kind != VS7_KIND_ASYNC || ob == ob->run->fault.routine)
		vs7_scan_watch(ob, now);
}

/* The start information of a timed OB's next release. */
static struct vs7_s7_entry vs7_scan_info(struct vs7_ob *ob)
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
	return info;
}

/* The first point of @ob's grid after @now. */
ktime_t vs7_scan_next_deadline(struct vs7_ob *ob, ktime_t now)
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

static void vs7_scan_set_release(struct vs7_ob *ob)
{
	u64 period_ns = ob->slot->cycles.period_ns;
	u64 spin_ns = min(vs7_ob_timing(ob->run, ob->slot)->spin_ns, period_ns / 2);

	/* The timer is armed already, so a new lead is for the deadline after this one. */
	ob->release_at = ob->deadline - max(spin_ns, ob->lead_ns);
	if (ob->fastest_ns != U64_MAX)
		ob->lead_ns = min_t(u64, ob->fastest_ns / 2, VS7_LEAD_MAX_NS);
	ob->then_at = ob->deadline + period_ns - max(spin_ns, ob->lead_ns);
	WRITE_ONCE(ob->run->brief[vs7_ob_index(ob)], period_ns <= VS7_PUT_OFF_MAX_NS);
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

			vs7_scan_release_now(ob, &request->info, request->at, now);
		}
	} else if (!runs || ob->slot->disabled || run->fault.routine || run->host_sleeping ||
		   run->modes.awaiting) {
		if (vs7_scan_is_pending(ob, now))
			vs7_scan_idle(ob);
	} else if (ob->state == VS7_OB_STATE_IDLE && !run->modes.protected) {
		ob->next_info = vs7_scan_info(ob);
		/* OB1's grid begins with its first release. */
		if (type->kind == VS7_KIND_CYCLE && !ob->deadline) {
			vs7_scan_release_now(ob, &ob->next_info, now, now);
			return;
		}
		ob->deadline = vs7_scan_next_deadline(ob, now);
		vs7_scan_set_release(ob);
		vs7_ob_enter(ob, VS7_OB_STATE_WAITING);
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

/* The cycle figures of a timed OB have been overwritten. */
void vs7_scan_refigure(struct vs7_run *run, struct vs7_ob_slot *slot)
{
	lockdep_assert_held(&run->lock);
	vs7_ob_publish(run, slot);
	if (slot->ob)
		slot->ob->next_info = vs7_scan_info(slot->ob);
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
			ob->left_run = true;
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

/* Every OB is IDLE, and is planned as a chore. */
void vs7_scan_run(struct vs7_run *run)
{
	lockdep_assert_held(&run->lock);
	run->scan.epoch = ktime_get();
	run->chores = GENMASK(VS7_OBS - 1, 0);
}

/* The program has taken the oldest of its start events. */
void vs7_scan_take_request(struct vs7_ob *ob, ktime_t now)
{
	lockdep_assert_held(&ob->run->lock);
	ob->record = ob->queue[ob->first_request].record;
	ob->first_request = (ob->first_request + 1) % ob->slot->type->queue;
	ob->requests--;
	if (ob->watchdog_at == KTIME_MAX)
		vs7_scan_watch(ob, now);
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
			vs7_scan_watch(ob, ktime_get());
		}
	}
}
