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
#include "compat.h"
#include "cpu.h"
#include "trace.h"

void vs7_scan_init(struct vs7_cpu *cpu)
{
	unsigned int i;

	for (i = 0; i < VS7_OBS; i++) {
		struct vs7_ob_slot *slot = &cpu->scan.slots[i];

		slot->type = &vs7_ob_types[i];
		slot->cycles.period_ns = (u64)slot->type->period_ms * NSEC_PER_MSEC;
	}
	cpu->scan.epoch = ktime_get();
	cpu->scan.next_scan_id = VS7_ID_SCAN_AFTER_WARM;
}

/* For an OB that is WAITING. */
static ktime_t vs7_scan_release_at(struct vs7_ob *ob)
{
	return ob->deadline - min(vs7_config_timing(ob->cpu, ob->slot)->spin_ns,
				  ob->slot->cycles.period_ns / 2);
}

/* An early release can be taken back until its deadline. */
static bool vs7_scan_is_pending(const struct vs7_ob *ob, ktime_t now)
{
	return ob->state == VS7_OB_STATE_WAITING ||
	       (ob->state == VS7_OB_STATE_RELEASED && now < ob->deadline);
}

/* An expiry that is no longer wanted finds nothing due, and does no harm. */
static void vs7_scan_arm(struct vs7_ob *ob)
{
	ktime_t at = ob->state == VS7_OB_STATE_WAITING ? vs7_scan_release_at(ob) :
							 min(ob->watchdog_at, ob->due_at);

	if (at != KTIME_MAX)
		hrtimer_start(&ob->timer, at, HRTIMER_MODE_ABS_HARD);
}

static void vs7_scan_idle(struct vs7_ob *ob)
{
	ob->watchdog_at = KTIME_MAX;
	ob->due_at = KTIME_MAX;
	ob->overran = false;
	vs7_ob_enter(ob, VS7_OB_STATE_IDLE);
}

/* Starts @ob's watchdog afresh. */
void vs7_scan_watch(struct vs7_ob *ob)
{
	const struct vs7_config *config = &ob->cpu->config;
	bool startup = ob->slot->type->kind == VS7_KIND_STARTUP;

	ob->watchdog_at = ktime_add_ms(max(ktime_get(), ob->deadline),
				       startup ? config->startup_ms : config->watchdog_ms);
	vs7_scan_arm(ob);
}

static void vs7_scan_release(struct vs7_ob *ob, const struct vs7_s7_entry *info, ktime_t deadline)
{
	struct vs7_ob_slot *slot = ob->slot;

	ob->deadline = deadline;
	slot->info = *info;
	slot->time_ns = ktime_mono_to_real(deadline) + ob->cpu->shared->clock_offset_ns;
	trace_vs7_ob_release(ob);
	vs7_ob_enter(ob, VS7_OB_STATE_RELEASED);
	/* An interrupt OB that hangs is noticed when its queue overflows. */
	if (slot->type->kind != VS7_KIND_ASYNC || ob == ob->cpu->fault.routine)
		vs7_scan_watch(ob);
}

static void vs7_scan_release_timed(struct vs7_ob *ob, ktime_t deadline)
{
	const struct vs7_ioc_cycles *cycles = &ob->slot->cycles;
	const struct vs7_ob_type *type = ob->slot->type;
	struct vs7_scan *scan = &ob->cpu->scan;
	struct vs7_s7_entry info;

	if (type->kind == VS7_KIND_CYCLE)
		info = vs7_s7_entry(scan->next_scan_id, type->priority, type->number,
				    VS7_OB_DATA_ID, vs7_s7_ms(cycles->last_ns),
				    vs7_s7_ms(cycles->min_ns) << 16 | vs7_s7_ms(cycles->max_ns));
	else
		info = vs7_s7_entry(type->event_id, type->priority, type->number, VS7_OB_DATA_ID,
				    div_u64(vs7_config_timing(ob->cpu, ob->slot)->phase_ns,
					    NSEC_PER_MSEC),
				    div_u64(cycles->period_ns, NSEC_PER_MSEC));
	vs7_scan_release(ob, &info, deadline);
}

/* The first point of @ob's grid after @now. */
static ktime_t vs7_scan_next_deadline(struct vs7_ob *ob, ktime_t now)
{
	u64 period_ns = ob->slot->cycles.period_ns;
	ktime_t origin = ob->deadline;

	if (ob->slot->type->kind == VS7_KIND_CYCLIC)
		origin = ob->cpu->scan.epoch + vs7_config_timing(ob->cpu, ob->slot)->phase_ns;
	else if (origin > now)
		return min_t(ktime_t, origin, now + period_ns);
	return origin + (div64_u64(max_t(s64, now - origin, 0), period_ns) + 1) * period_ns;
}

/* Moves @ob between IDLE and WAITING or RELEASED, as the CPU's state allows. */
static void vs7_scan_plan_ob(struct vs7_ob *ob, ktime_t now)
{
	struct vs7_cpu *cpu = ob->cpu;
	const struct vs7_ob_type *type = ob->slot->type;
	bool runs = vs7_mode(cpu) == VS7_MODE_RUN || type->kind == VS7_KIND_STARTUP;

	if (!vs7_ob_timed(ob->slot)) {
		if (runs && ob->state == VS7_OB_STATE_IDLE && ob->requests) {
			struct vs7_ob_request *request = &ob->queue[ob->first_request];

			vs7_scan_release(ob, &request->info, request->at);
		}
	} else if (!runs || ob->slot->disabled || cpu->fault.routine) {
		if (vs7_scan_is_pending(ob, now))
			vs7_scan_idle(ob);
	} else if (ob->state == VS7_OB_STATE_IDLE && cpu->modes.protected) {
		/* Not at power-up itself: the fault routine comes with the program. */
		vs7_fault_raise(cpu, VS7_FAULT_STARTUP_PROTECTION);
	} else if (ob->state == VS7_OB_STATE_IDLE) {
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

void vs7_scan_plan(struct vs7_cpu *cpu)
{
	ktime_t now = ktime_get();
	unsigned int i;

	for (i = 0; i < VS7_OBS; i++)
		if (cpu->scan.slots[i].ob)
			vs7_scan_plan_ob(cpu->scan.slots[i].ob, now);
}

/* The configured phase, or with @period the period, has been set. */
void vs7_scan_retime(struct vs7_cpu *cpu, struct vs7_ob_slot *slot, bool period)
{
	if (period)
		slot->cycles.period_ns = vs7_config_timing(cpu, slot)->period_ns;
	vs7_ob_publish(cpu, slot);
	if (slot->ob && vs7_scan_is_pending(slot->ob, ktime_get())) {
		vs7_scan_idle(slot->ob);
		vs7_scan_plan_ob(slot->ob, ktime_get());
	}
}

/* Queues a start event for an OB without a period; false if the queue is full. */
bool vs7_scan_request(struct vs7_ob *ob, const struct vs7_s7_entry *info,
		      const struct vs7_record *record)
{
	unsigned int size = ob->slot->type->queue;
	ktime_t now = ktime_get();

	if (ob->requests == size)
		return false;
	ob->queue[(ob->first_request + ob->requests++) % size] =
		(struct vs7_ob_request){ *info, now, record ? *record : (struct vs7_record){} };
	vs7_scan_plan_ob(ob, now);
	return true;
}

static void vs7_scan_count_scan(struct vs7_cpu *cpu)
{
	cpu->scan.first_scan = false;
	cpu->scan.toggle = !cpu->scan.toggle;
	cpu->scan.next_scan_id = VS7_ID_SCAN;
}

/* For STOP and HOLD. Queued start events outlast a HOLD. */
void vs7_scan_halt(struct vs7_cpu *cpu, bool left_run)
{
	unsigned int i;

	for (i = 0; i < VS7_OBS; i++) {
		struct vs7_ob *ob = cpu->scan.slots[i].ob;

		if (!ob || ob->state == VS7_OB_STATE_NEW)
			continue;
		if (left_run && vs7_ob_types[i].kind != VS7_KIND_STARTUP)
			WRITE_ONCE(ob->left_run, true);
		if (vs7_mode(cpu) == VS7_MODE_STOP)
			ob->requests = 0;
		/* Its thread will finish the scan, which must not be the first once more. */
		else if (vs7_ob_types[i].kind == VS7_KIND_CYCLE &&
			 ob->state == VS7_OB_STATE_RUNNING)
			vs7_scan_count_scan(cpu);
		ob->deadline = 0;
		vs7_scan_idle(ob);
	}
}

void vs7_scan_run(struct vs7_cpu *cpu)
{
	cpu->scan.epoch = ktime_get();
	vs7_scan_plan(cpu);
}

static void vs7_scan_check(struct vs7_ob *ob, ktime_t now)
{
	if (now >= ob->due_at) {
		ob->due_at = KTIME_MAX;
		if (!ob->slot->disabled)
			vs7_fault_time_error(ob, VS7_ID_OB_STILL_RUNNING, false);
	}
	if (now >= ob->watchdog_at) {
		bool second = ob->overran;

		ob->overran = true;
		vs7_scan_watch(ob);
		vs7_fault_time_error(ob, VS7_ID_CYCLE_TIME, second || !vs7_ob_timed(ob->slot));
	}
}

enum hrtimer_restart vs7_scan_timer(struct hrtimer *timer)
{
	struct vs7_ob *ob = container_of(timer, struct vs7_ob, timer);
	unsigned long flags;
	ktime_t now;

	raw_spin_lock_irqsave(&ob->cpu->lock, flags);
	now = ktime_get();
	if (ob->state == VS7_OB_STATE_WAITING && now >= vs7_scan_release_at(ob)) {
		vs7_scan_release_timed(ob, ob->deadline);
	} else if (ob->state != VS7_OB_STATE_DETACHED) {
		vs7_scan_check(ob, now);
		vs7_scan_arm(ob);
	}
	raw_spin_unlock_irqrestore(&ob->cpu->lock, flags);
	return HRTIMER_NORESTART;
}

/* A release that is picked up late is latency, not a time error. */
void vs7_scan_ob_running(struct vs7_ob *ob, ktime_t now)
{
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

static void vs7_scan_end_scan(struct vs7_cpu *cpu)
{
	vs7_scan_count_scan(cpu);
	vs7_fault_end_of_scan(cpu);
	vs7_mode_end_of_scan(cpu);
}

static void vs7_scan_end_cycle(struct vs7_ob *ob, ktime_t now)
{
	struct vs7_cpu *cpu = ob->cpu;

	vs7_ob_record_cycle(ob, now);
	vs7_scan_idle(ob);
	if (ob->slot->type->kind == VS7_KIND_CYCLE)
		vs7_scan_end_scan(cpu);
	else if (ob->slot->type->kind == VS7_KIND_STARTUP)
		vs7_mode_end_of_startup(cpu);
	else if (ob == cpu->fault.routine &&
		 ob->slot->info.event_id == cpu_to_be16(VS7_ID_MAJOR_FAULT))
		vs7_fault_end_of_routine(cpu);
}

void vs7_scan_ob_done(struct vs7_ob *ob)
{
	struct vs7_cpu *cpu = ob->cpu;
	/* One reading, so that the missed deadlines and the next one agree. */
	ktime_t now = ktime_get();

	if (ob->state == VS7_OB_STATE_RUNNING) {
		vs7_scan_end_cycle(ob, now);
	} else if (ob->state == VS7_OB_STATE_NEW) {
		vs7_scan_idle(ob);
		if (ob->slot->type->kind == VS7_KIND_CYCLE && cpu->scan.next_scan_id == VS7_ID_SCAN)
			cpu->scan.next_scan_id = VS7_ID_SCAN_AFTER_WARM;
	}
	/* A thread that goes from the start-up OB to OB1 has finished starting up. */
	if (ob->slot->type->kind == VS7_KIND_CYCLE && vs7_ob_is_callers(vs7_mode_startup_ob(cpu)))
		vs7_scan_end_cycle(vs7_mode_startup_ob(cpu), now);
	vs7_scan_plan_ob(ob, now);
}

/* @ob has left its slot, but still has its state. */
void vs7_scan_ob_gone(struct vs7_ob *ob, bool died)
{
	struct vs7_cpu *cpu = ob->cpu;
	bool starting = ob->slot->type->kind == VS7_KIND_STARTUP && vs7_ob_in_cycle(ob);

	if (died && (vs7_ob_timed(ob->slot) || starting))
		vs7_fault_program_died(cpu, ob->slot->type);
	else if (starting)
		vs7_mode_end_of_startup(cpu);
	else if (ob == cpu->fault.routine)
		vs7_fault_end_of_routine(cpu);
}

/* SFC 43: for OB1 and the caller's OB; from OB80, also for those that have overrun. */
void vs7_scan_retrigger(struct vs7_cpu *cpu)
{
	bool in_ob80 = vs7_ob_is_callers(vs7_ob_slot(cpu, VS7_OB_TIME_ERROR)->ob);
	unsigned int i;

	for (i = 0; i < VS7_OBS; i++) {
		struct vs7_ob *ob = cpu->scan.slots[i].ob;

		if (!ob || ob->watchdog_at == KTIME_MAX)
			continue;
		if (vs7_ob_types[i].kind == VS7_KIND_CYCLE || (in_ob80 && ob->overran) ||
		    vs7_ob_is_callers(ob)) {
			ob->overran = false;
			vs7_scan_watch(ob);
		}
	}
}

static bool vs7_scan_can_disable(const struct vs7_ob_slot *slot)
{
	return slot && (slot->type->kind == VS7_KIND_CYCLIC || slot->type->kind == VS7_KIND_ASYNC);
}

/* SFC 39 DIS_IRT and 40 EN_IRT. Interrupts that fall while an OB is disabled are dropped. */
s16 vs7_scan_irt(struct vs7_cpu *cpu, const struct vs7_ioc_irt *call)
{
	u8 mode = call->enable ? call->mode : call->mode & ~VS7_IRT_SILENT;
	int first = mode == VS7_IRT_ALL ? 0 : call->ob_nr, count, i;

	if (mode > VS7_IRT_ONE)
		return VS7_IRT_BAD_MODE;
	if (mode == VS7_IRT_CLASS && (first < 10 || first > 80 || first % 10))
		return VS7_IRT_BAD_OB;
	if (mode == VS7_IRT_ONE && !vs7_scan_can_disable(vs7_ob_slot(cpu, first)))
		return VS7_IRT_BAD_OB;
	count = mode == VS7_IRT_ALL ? U8_MAX : mode == VS7_IRT_CLASS ? 10 : 1;

	raw_spin_lock_irq(&cpu->lock);
	for (i = 0; i < VS7_OBS; i++) {
		struct vs7_ob_slot *slot = &cpu->scan.slots[i];
		int number = slot->type->number;

		if (vs7_scan_can_disable(slot) && number >= first && number < first + count) {
			slot->disabled = !call->enable;
			slot->silent = mode != call->mode;
		}
	}
	if (mode != call->mode) {
		struct vs7_s7_entry entry =
			vs7_ob_entry_of_caller(cpu, VS7_ID_ENTRIES_DISABLED, call->mode, first);

		vs7_diag_add(cpu, &entry, VS7_CLASS_SYSTEM_DIAG);
	}
	vs7_scan_plan(cpu);
	raw_spin_unlock_irq(&cpu->lock);
	return VS7_OK;
}
