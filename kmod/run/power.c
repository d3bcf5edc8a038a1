// SPDX-License-Identifier: GPL-2.0-only
/* What a CPU retains without power, and the mode in which it comes back. */
#include <linux/slab.h>

#include "cpu.h"
#include "power.h"

#define VS7_RETAINED_FLAGS \
	(VS7_RETAINED_MAJOR_FAULT | VS7_RETAINED_STEPPING | VS7_RETAINED_MEMORY_RESET)
/* 4300, 4301, 1382 and 4302 */
#define VS7_ENTRIES_WHEN_NEW	4
/* The host's clock may be wrong at boot, so this only keeps the sum from overflowing. */
#define VS7_OFFSET_MAX_NS	(125LL * 365 * 24 * 3600 * NSEC_PER_SEC)

void vs7_power_retained(struct vs7_cpu *cpu, struct vs7_ioc_retained *retained)
{
	raw_spin_lock_irq(&cpu->lock);
	retained->clock_offset_ns = cpu->shared->clock_offset_ns;
	retained->entries_made = cpu->diag.count;
	retained->stop_event = cpu->modes.stop_event;
	retained->minor_faults = cpu->fault.minor;
	retained->fault_code = cpu->fault.code;
	retained->suspend_code = cpu->registers.suspend_code;
	retained->suspend_ob = cpu->registers.suspend_file;
	retained->mode = vs7_mode(cpu);
	retained->mode_switch = cpu->modes.mode_switch;
	retained->flags = (cpu->fault.major ? VS7_RETAINED_MAJOR_FAULT : 0) |
			  (cpu->modes.single_scan ? VS7_RETAINED_STEPPING : 0) |
			  (cpu->modes.was_reset ? VS7_RETAINED_MEMORY_RESET : 0);
	raw_spin_unlock_irq(&cpu->lock);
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
static bool vs7_power_used(struct vs7_cpu *cpu)
{
	unsigned int i;

	for (i = 0; i < VS7_OBS; i++)
		if (cpu->scan.slots[i].ob)
			return true;
	return cpu->journal.head || cpu->diag.count != VS7_ENTRIES_WHEN_NEW || cpu->sfbs.count ||
	       cpu->modes.mode_switch != VS7_SWITCH_RUN_P || cpu->shared->clock_offset_ns;
}

/* The power-up table. */
static enum vs7_mode vs7_power_mode(struct vs7_cpu *cpu, const struct vs7_ioc_retained *was)
{
	bool testing = was->flags & VS7_RETAINED_STEPPING;

	if (was->mode_switch == VS7_SWITCH_STOP || cpu->fault.major)
		return VS7_MODE_STOP;
	if (cpu->config.power_up_run)
		return VS7_MODE_RUN;
	if (was->mode == VS7_MODE_HOLD && !testing)
		return VS7_MODE_HOLD;
	if (was->mode_switch == VS7_SWITCH_RUN_P && (was->mode == VS7_MODE_STOP || testing))
		return VS7_MODE_STOP;
	return VS7_MODE_RUN;
}

static void vs7_power_restore(struct vs7_cpu *cpu, const struct vs7_ioc_retained *was)
{
	vs7_shared_set_offset(cpu, was->clock_offset_ns);
	cpu->modes.stop_event = was->stop_event;
	cpu->modes.mode_switch = was->mode_switch;
	cpu->modes.was_reset = was->flags & VS7_RETAINED_MEMORY_RESET;
	cpu->fault.major = was->flags & VS7_RETAINED_MAJOR_FAULT && !cpu->config.fault_override;
	cpu->fault.minor = was->minor_faults;
	cpu->fault.code = was->fault_code;
	cpu->registers.suspend_code = was->suspend_code;
	cpu->registers.suspend_file = was->suspend_ob;
	vs7_mode_power_on(cpu, was->mode, vs7_power_mode(cpu, was));
}

/* On success, *@diag may have changed places with the CPU's. */
static int vs7_power_try(struct vs7_cpu *cpu, const struct vs7_ioc_retained *was,
			 struct vs7_diag *diag)
{
	if (cpu->modes.powered_up)
		return -EALREADY;
	/* With nothing to restore, a CPU in use is simply taken as it is. */
	if (vs7_power_used(cpu)) {
		cpu->modes.powered_up = !was->mode;
		return was->mode ? -EBUSY : 0;
	}
	if (was->mode) {
		swap(cpu->diag, *diag);
		vs7_power_restore(cpu, was);
	}
	cpu->modes.powered_up = true;
	cpu->modes.protected = cpu->config.startup_protection && vs7_mode(cpu) == VS7_MODE_RUN;
	return 0;
}

int vs7_power_up(struct vs7_cpu *cpu, const struct vs7_ioc_power_up *call)
{
	struct vs7_diag diag;
	int err;

	if (!vs7_power_plausible(call))
		return -EINVAL;
	err = vs7_diag_from_user(cpu, &diag, u64_to_user_ptr(call->entries), call->n_entries);
	if (!err) {
		raw_spin_lock_irq(&cpu->lock);
		err = vs7_power_try(cpu, &call->retained, &diag);
		raw_spin_unlock_irq(&cpu->lock);
	}
	kvfree(diag.ring);
	return err;
}
