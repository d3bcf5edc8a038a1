// SPDX-License-Identifier: GPL-2.0-only
/* What a CPU retains without power, and the mode in which it comes back. */
#include "control.h"
#include "lock.h"
#include "message/message.h"

#define VS7_RETAINED_FLAGS \
	(VS7_RETAINED_MAJOR_FAULT | VS7_RETAINED_STEPPING | VS7_RETAINED_MEMORY_RESET)
/* 4300, and unless the CPU awaits its state 4301, 1382 and 4302 */
#define VS7_ENTRIES_AWAITING	1
#define VS7_ENTRIES_WHEN_NEW	4
/* The host's clock may be wrong at boot, so this only keeps the sum from overflowing. */
#define VS7_OFFSET_MAX_NS	(125LL * 365 * 24 * 3600 * NSEC_PER_SEC)

void vs7_power_retained(struct vs7_cpu *cpu, struct vs7_ioc_retained *retained)
{
	struct vs7_run *run = cpu->run;

	vs7_run_lock(run);
	retained->clock_offset_ns = vs7_clock_offset_ns(cpu);
	retained->entries_made = vs7_diag_made(cpu);
	retained->stop_event = run->modes.stop_event;
	retained->minor_faults = run->fault.minor;
	retained->fault_code = run->fault.code;
	retained->suspend_code = run->registers.suspend_code;
	retained->suspend_ob = run->registers.suspend_file;
	retained->mode = run->modes.mode;
	retained->mode_switch = run->modes.mode_switch;
	retained->flags = (run->fault.major ? VS7_RETAINED_MAJOR_FAULT : 0) |
			  (run->modes.single_scan ? VS7_RETAINED_STEPPING : 0) |
			  (run->modes.was_reset ? VS7_RETAINED_MEMORY_RESET : 0) |
			  (run->modes.awaiting ? VS7_RETAINED_AWAITING : 0);
	vs7_run_unlock(run);
}

static bool vs7_power_plausible(const struct vs7_ioc_power_up *call)
{
	struct vs7_ioc_retained copy = call->retained, *was = &copy;

	copy.flags &= ~VS7_RETAINED_STAY_IN_STOP;
	if (!was->mode)
		return !call->n_entries && !memchr_inv(was, 0, sizeof(*was));
	return (was->mode == VS7_MODE_STOP || vs7_mode_group(was->mode) != VS7_GROUP_STOP) &&
	       was->mode_switch >= VS7_SWITCH_RUN && was->mode_switch <= VS7_SWITCH_STOP &&
	       !(was->flags & ~VS7_RETAINED_FLAGS) && !(was->minor_faults & ~VS7_MINOR_BITS) &&
	       was->suspend_ob <= U8_MAX && was->clock_offset_ns >= -VS7_OFFSET_MAX_NS &&
	       was->clock_offset_ns <= VS7_OFFSET_MAX_NS;
}

/* A CPU that may be running a plant is not to be stopped by an old state. */
static bool vs7_power_used(struct vs7_run *run)
{
	unsigned int i;

	lockdep_assert_held(&run->lock);
	for (i = 0; i < VS7_OBS; i++)
		if (run->scan.slots[i].ob)
			return true;
	return vs7_journal_head(run->cpu) || vs7_diag_made(run->cpu) != VS7_ENTRIES_WHEN_NEW ||
	       vs7_sfb_any(run->cpu) || run->modes.mode_switch != VS7_SWITCH_RUN_P ||
	       vs7_clock_offset_ns(run->cpu);
}

/* The power-up table. */
static enum vs7_mode vs7_power_mode(struct vs7_run *run, const struct vs7_ioc_retained *was)
{
	bool testing = was->flags & VS7_RETAINED_STEPPING;

	lockdep_assert_held(&run->lock);
	if (run->modes.mode_switch == VS7_SWITCH_STOP || run->fault.major ||
	    run->modes.stop_asked || was->flags & VS7_RETAINED_STAY_IN_STOP)
		return VS7_MODE_STOP;
	if (run->config.power_up_run || !was->mode)
		return VS7_MODE_RUN;
	if (was->mode == VS7_MODE_HOLD && !testing)
		return VS7_MODE_HOLD;
	if (was->mode_switch == VS7_SWITCH_RUN_P && (was->mode == VS7_MODE_STOP || testing))
		return VS7_MODE_STOP;
	return VS7_MODE_RUN;
}

/* The same, had the program not ended before the power went. */
static enum vs7_mode vs7_power_mode_with_program(struct vs7_run *run, struct vs7_ioc_retained was)
{
	lockdep_assert_held(&run->lock);
	if (was.mode == VS7_MODE_STOP)
		was.mode = vs7_mode_before_end(was.stop_event);
	return vs7_power_mode(run, &was);
}

/* What was done to a CPU while it waited is newer than what is restored, and stays. */
static void vs7_power_restore(struct vs7_run *run, const struct vs7_ioc_retained *was)
{
	struct vs7_modes *modes = &run->modes;

	lockdep_assert_held(&run->lock);
	if (!vs7_clock_offset_ns(run->cpu))
		vs7_clock_set_offset(run->cpu, was->clock_offset_ns);
	if (modes->mode_switch != VS7_SWITCH_STOP)
		modes->mode_switch = was->mode_switch;
	modes->stop_event = was->stop_event;
	if (!modes->was_reset && !run->fault.major) {
		run->fault.major = was->flags & VS7_RETAINED_MAJOR_FAULT &&
				   !run->config.fault_override;
		run->fault.minor = was->minor_faults;
		run->fault.code = was->fault_code;
		run->registers.suspend_code = was->suspend_code;
		run->registers.suspend_file = was->suspend_ob;
	}
	modes->was_reset |= !!(was->flags & VS7_RETAINED_MEMORY_RESET);
	vs7_mode_power_back(run, was->mode);
}

/* Returns the number of the first diagnostic entry to keep, or 0 if there is nothing to do. */
static int vs7_power_claim(struct vs7_run *run, const struct vs7_ioc_retained *was)
{
	struct vs7_modes *modes = &run->modes;
	bool used;

	lockdep_assert_held(&run->lock);
	if (modes->powered_up)
		return -EALREADY;
	used = !modes->awaiting && vs7_power_used(run);
	if (used && was->mode)
		return -EBUSY;
	modes->powered_up = true;
	if (modes->awaiting)
		return VS7_ENTRIES_AWAITING;
	/* With nothing to restore, a CPU that runs is simply taken as it is. */
	if (!was->mode) {
		modes->protected = !used && run->config.startup_protection;
		return 0;
	}
	/* It is still in RUN, but no program that comes just now is to scan. */
	modes->awaiting = true;
	return VS7_ENTRIES_WHEN_NEW;
}

/* Returns the kind of startup that has begun, or STOP. */
static enum vs7_mode vs7_power_start(struct vs7_run *run, const struct vs7_ioc_retained *was)
{
	const struct vs7_ob *ob100 = vs7_ob_slot(run, VS7_OB_WARM_RESTART)->ob;
	enum vs7_mode wanted;

	lockdep_assert_held(&run->lock);
	if (was->mode)
		vs7_power_restore(run, was);
	/* It is to last, even if the stored STOP was only a program's end. */
	if (run->modes.stop_asked)
		vs7_mode_stop(run, VS7_ID_STOP_BY_REQUEST);
	run->modes.awaiting = false;
	wanted = vs7_power_mode_with_program(run, *was);
	if (wanted == VS7_MODE_STOP)
		return VS7_MODE_STOP;
	run->modes.protected = wanted == VS7_MODE_RUN && run->config.startup_protection;
	if (vs7_power_mode(run, was) == VS7_MODE_STOP && !(ob100 && ob100->vital)) {
		run->modes.next_program = wanted;
		return VS7_MODE_STOP;
	}
	run->modes.hold_next = wanted == VS7_MODE_HOLD;
	return vs7_control_start_by_itself(run);
}

/* Needs the removal lock, which keeps restarts away. */
static int vs7_power_up_with(struct vs7_run *run, const struct vs7_ioc_retained *was,
			     struct vs7_diag **diag)
{
	enum vs7_mode kind;
	int keep_from;

	vs7_run_lock(run);
	keep_from = vs7_power_claim(run, was);
	vs7_run_unlock(run);
	if (keep_from <= 0)
		return keep_from;
	if (was->mode)
		vs7_diag_restore(run->cpu, diag, keep_from);
	vs7_run_lock(run);
	kind = vs7_power_start(run, was);
	vs7_run_unlock(run);
	if (kind != VS7_MODE_STOP)
		vs7_control_finish_startup(run, kind, true);
	return 0;
}

int vs7_power_up(struct vs7_cpu *cpu, const struct vs7_ioc_power_up *call)
{
	struct vs7_diag *diag;
	int err;

	if (!vs7_power_plausible(call))
		return -EINVAL;
	diag = vs7_diag_from_user(cpu, u64_to_user_ptr(call->entries), call->n_entries);
	if (IS_ERR(diag))
		return PTR_ERR(diag);
	err = vs7_message_lock_removals(cpu);
	if (!err) {
		err = vs7_power_up_with(cpu->run, &call->retained, &diag);
		vs7_message_unlock_removals(cpu);
	}
	vs7_diag_free(diag);
	return err;
}
