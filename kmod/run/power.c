// SPDX-License-Identifier: GPL-2.0-only
/* What a CPU retains without power, and the mode in which it comes back. */
#include "control.h"
#include "lock.h"
#include "message/message.h"

#define VS7_RETAINED_FLAGS \
	(VS7_RETAINED_MAJOR_FAULT | VS7_RETAINED_STEPPING | VS7_RETAINED_MEMORY_RESET)
/* 4300, 4301, 1382 and 4302 */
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
			  (run->modes.was_reset ? VS7_RETAINED_MEMORY_RESET : 0);
	vs7_run_unlock(run);
}

static bool vs7_power_plausible(const struct vs7_ioc_power_up *call)
{
	const struct vs7_ioc_retained *was = &call->retained;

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
	if (was->mode_switch == VS7_SWITCH_STOP || run->fault.major)
		return VS7_MODE_STOP;
	if (run->config.power_up_run)
		return VS7_MODE_RUN;
	if (was->mode == VS7_MODE_HOLD && !testing)
		return VS7_MODE_HOLD;
	if (was->mode_switch == VS7_SWITCH_RUN_P && (was->mode == VS7_MODE_STOP || testing))
		return VS7_MODE_STOP;
	return VS7_MODE_RUN;
}

static void vs7_power_restore(struct vs7_run *run, const struct vs7_ioc_retained *was)
{
	enum vs7_mode wanted;

	lockdep_assert_held(&run->lock);
	vs7_clock_set_offset(run->cpu, was->clock_offset_ns);
	run->modes.stop_event = was->stop_event;
	run->modes.mode_switch = was->mode_switch;
	run->modes.was_reset = was->flags & VS7_RETAINED_MEMORY_RESET;
	run->fault.major = was->flags & VS7_RETAINED_MAJOR_FAULT && !run->config.fault_override;
	run->fault.minor = was->minor_faults;
	run->fault.code = was->fault_code;
	run->registers.suspend_code = was->suspend_code;
	run->registers.suspend_file = was->suspend_ob;

	wanted = vs7_power_mode(run, was);
	vs7_mode_power_back(run, was->mode);
	if (wanted != VS7_MODE_STOP)
		vs7_control_start_by_itself(run);
	if (wanted == VS7_MODE_HOLD)
		vs7_mode_hold(run, false, run->registers.suspend_code);
}

/* On success, *@diag may have changed places with the CPU's. */
static int vs7_power_try(struct vs7_run *run, const struct vs7_ioc_retained *was,
			 struct vs7_diag **diag)
{
	lockdep_assert_held(&run->lock);
	if (run->modes.powered_up)
		return -EALREADY;
	/* With nothing to restore, a CPU in use is simply taken as it is. */
	if (vs7_power_used(run)) {
		run->modes.powered_up = !was->mode;
		return was->mode ? -EBUSY : 0;
	}
	if (was->mode) {
		if (!vs7_diag_swap(run->cpu, diag, VS7_ENTRIES_WHEN_NEW))
			return -EBUSY;
		vs7_power_restore(run, was);
	}
	run->modes.powered_up = true;
	run->modes.protected = run->config.startup_protection && run->modes.mode == VS7_MODE_RUN;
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
	vs7_run_lock(cpu->run);
	err = vs7_power_try(cpu->run, &call->retained, &diag);
	vs7_run_unlock(cpu->run);
	vs7_diag_free(diag);
	return err;
}
