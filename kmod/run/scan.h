/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_SCAN_H
#define VS7_SCAN_H

#include "slot.h"

void vs7_scan_init(struct vs7_run *run);

/* These need run->lock. */
ktime_t vs7_scan_next_deadline(struct vs7_ob *ob, ktime_t now);
void vs7_scan_idle(struct vs7_ob *ob);
void vs7_scan_take_request(struct vs7_ob *ob, ktime_t now);
bool vs7_scan_request(struct vs7_ob *ob, const struct vs7_s7_entry *info,
		      const struct vs7_record *record);
void vs7_scan_plan_ob(struct vs7_ob *ob, ktime_t now);
void vs7_scan_plan(struct vs7_run *run);
bool vs7_scan_held_back(struct vs7_run *run);
void vs7_scan_refigure(struct vs7_run *run, struct vs7_ob_slot *slot);
void vs7_scan_retime(struct vs7_run *run, struct vs7_ob_slot *slot, bool period);
void vs7_scan_retrigger(struct vs7_run *run);
void vs7_scan_count_scan(struct vs7_run *run);
void vs7_scan_halt(struct vs7_run *run, bool left_run);
void vs7_scan_run(struct vs7_run *run);

/* The rest is inline, since it lies between a timer's interrupt and the program. */

static inline void vs7_scan_set_watchdog(struct vs7_ob *ob, ktime_t now, u64 ms)
{
	lockdep_assert_held(&ob->run->lock);
	ob->watchdog_at = ktime_add_ms(max(now, ob->deadline), ms);
}

/* Starts @ob's watchdog afresh. */
static inline void vs7_scan_watch(struct vs7_ob *ob, ktime_t now)
{
	const struct vs7_run_config *config = &ob->run->config;
	bool startup = ob->slot->type->kind == VS7_KIND_STARTUP;

	vs7_scan_set_watchdog(ob, now, startup ? config->startup_ms : config->watchdog_ms);
	vs7_ob_touch(ob);
}

/* For ob->deadline. The watchdog, the timer and the waiter are left to the caller. */
static __always_inline void vs7_scan_release(struct vs7_ob *ob, const struct vs7_s7_entry *info)
{
	struct vs7_ob_slot *slot = ob->slot;
	struct vs7_cpu *cpu = ob->run->cpu;

	lockdep_assert_held(&ob->run->lock);
	ob->state = VS7_OB_STATE_RELEASED;
	slot->info = *info;
	slot->time_ns = ktime_mono_to_real(ob->deadline) + vs7_clock_offset_ns(cpu);
	trace_vs7_ob_release(cpu->id, slot->type->number, ob->deadline);
}

/* A release that is picked up late is latency, not a time error. */
static __always_inline void vs7_scan_ob_running(struct vs7_ob *ob, ktime_t now)
{
	vs7_ob_set_state(ob, VS7_OB_STATE_RUNNING);
	if (ob->requests) {
		vs7_scan_take_request(ob, now);
	} else if (ob->slot->type->kind == VS7_KIND_CYCLIC) {
		ob->due_at = vs7_scan_next_deadline(ob, now);
		if (ob->due_at < ob->armed_at)
			vs7_ob_touch(ob);
	}
}

#endif
