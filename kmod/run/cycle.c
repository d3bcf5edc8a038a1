// SPDX-License-Identifier: GPL-2.0-only
/* How an OB's cycle ends: with its program's next wait, the program's death, or the watchdog. */
#include "cycle.h"
#include "lock.h"
#include "timer.h"

static void vs7_cycle_check(struct vs7_ob *ob, ktime_t now)
{
	lockdep_assert_held(&ob->run->lock);
	if (now >= ob->due_at) {
		ob->due_at = KTIME_MAX;
		if (!ob->slot->disabled)
			vs7_fault_time_error(ob, VS7_ID_OB_STILL_RUNNING, false);
	}
	if (now >= ob->watchdog_at && vs7_fault_tolerates(ob)) {
		ob->watchdog_at = KTIME_MAX;
		vs7_fault_note_slow(ob);
	} else if (now >= ob->watchdog_at) {
		bool second = ob->overran;

		ob->overran = true;
		vs7_scan_watch(ob, now);
		vs7_fault_time_error(ob, VS7_ID_CYCLE_TIME, second || !vs7_ob_timed(ob->slot));
	}
}

enum hrtimer_restart vs7_cycle_timer(struct hrtimer *timer)
{
	struct vs7_ob *ob = container_of(timer, struct vs7_ob, timer);
	enum hrtimer_restart restart = HRTIMER_NORESTART;
	struct vs7_run *run = ob->run;
	bool overdue = false;
	ktime_t now;

	vs7_run_lock(run);
	now = ktime_get();
	if (likely(ob->state == VS7_OB_STATE_WAITING && now >= ob->release_at &&
		   !hrtimer_is_queued(timer))) {
		vs7_scan_release(ob, &ob->next_info);
		vs7_scan_set_watchdog(ob, now, run->config.watchdog_ms);
		restart = vs7_timer_go_on(ob, min(ob->then_at, ob->watchdog_at));
		vs7_run_unlock_and_wake(ob);
		return restart;
	}
	if (ob->state != VS7_OB_STATE_DETACHED) {
		if (ob->state != VS7_OB_STATE_WAITING) {
			overdue = run->brief[vs7_ob_index(ob)];
			WRITE_ONCE(run->brief[vs7_ob_index(ob)], false);
		}
		vs7_cycle_check(ob, now);
		restart = vs7_timer_restart(ob);
	}
	vs7_run_unlock(run);
	if (overdue)
		vs7_herald_overdue(run->cpu);
	return restart;
}

static void vs7_cycle_end_scan(struct vs7_run *run)
{
	lockdep_assert_held(&run->lock);
	vs7_scan_count_scan(run);
	vs7_fault_end_of_scan(run);
	vs7_mode_end_of_scan(run);
}

static void vs7_cycle_end(struct vs7_ob *ob, ktime_t now)
{
	struct vs7_run *run = ob->run;

	lockdep_assert_held(&ob->run->lock);
	vs7_ob_record_cycle(ob, now);
	vs7_scan_idle(ob);
	if (ob->slot->type->kind == VS7_KIND_CYCLE)
		vs7_cycle_end_scan(run);
	else if (ob->slot->type->kind == VS7_KIND_STARTUP)
		vs7_mode_end_of_startup(run);
	else if (ob == run->fault.routine &&
		 ob->slot->info.event_id == cpu_to_be16(VS7_ID_MAJOR_FAULT))
		vs7_fault_end_of_routine(run);
}

void vs7_cycle_done(struct vs7_ob *ob)
{
	struct vs7_run *run = ob->run;
	/* One reading, so that the missed deadlines and the next one agree. */
	ktime_t now = ktime_get();

	lockdep_assert_held(&ob->run->lock);
	if (ob->state == VS7_OB_STATE_RUNNING) {
		vs7_cycle_end(ob, now);
	} else if (ob->state == VS7_OB_STATE_NEW) {
		vs7_scan_idle(ob);
		if (ob->slot->type->kind == VS7_KIND_CYCLE && run->scan.next_scan_id == VS7_ID_SCAN)
			run->scan.next_scan_id = VS7_ID_SCAN_AFTER_WARM;
	}
	/* A thread that goes from the start-up OB to OB1 has finished starting up. */
	if (ob->slot->type->kind == VS7_KIND_CYCLE && vs7_ob_is_callers(vs7_mode_startup_ob(run)))
		vs7_cycle_end(vs7_mode_startup_ob(run), now);
	vs7_scan_plan_ob(ob, now);
	vs7_timer_follow(ob);
}

/* @ob has left its slot, but still has its state. */
void vs7_cycle_ob_gone(struct vs7_ob *ob, bool died)
{
	struct vs7_run *run = ob->run;
	bool starting = ob->slot->type->kind == VS7_KIND_STARTUP && vs7_ob_in_cycle(ob);

	lockdep_assert_held(&ob->run->lock);
	if (died && (vs7_ob_timed(ob->slot) || starting || ob->vital))
		vs7_fault_program_died(run, ob->slot->type);
	else if (starting)
		vs7_mode_end_of_startup(run);
	else if (ob == run->fault.routine)
		vs7_fault_end_of_routine(run);
}
