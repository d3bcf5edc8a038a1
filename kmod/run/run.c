// SPDX-License-Identifier: GPL-2.0-only
/* Makes a CPU ready to run a program, takes its settings, and shows its mode. */
#include <linux/slab.h>

#include "control.h"
#include "lock.h"
#include "sleep.h"

#define VS7_STARTUP_DEFAULT_MS 10000

int vs7_run_init(struct vs7_cpu *cpu)
{
	struct vs7_run *run = kvzalloc(sizeof(*run), GFP_KERNEL_ACCOUNT);
	unsigned int i;

	if (!run)
		return -ENOMEM;
	cpu->run = run;
	run->cpu = cpu;
	raw_spin_lock_init(&run->lock);
	run->config.watchdog_ms = cpu->params.watchdog_ms;
	run->config.startup_ms = VS7_STARTUP_DEFAULT_MS;
	for (i = 0; i < VS7_TIMED_OBS; i++)
		run->config.timings[i].period_ns = (u64)vs7_ob_types[i].period_ms * NSEC_PER_MSEC;
	vs7_scan_init(run);

	vs7_run_lock(run);
	vs7_mode_power_on(run);
	run->modes.awaiting = cpu->params.await_state;
	if (!run->modes.awaiting)
		vs7_control_start_new(run);
	run->modes.mode_switch = VS7_SWITCH_RUN_P;
	vs7_run_unlock(run);
	return vs7_sleep_init(run);
}

/* Every OB has ended with its file. */
void vs7_run_uninit(struct vs7_cpu *cpu)
{
	struct vs7_run *run = cpu->run;
	unsigned int i;

	if (!run)
		return;
	vs7_sleep_uninit(run);
	for (i = 0; i < VS7_OBS; i++)
		vs7_pollers_uninit(&run->scan.slots[i].pollers);
	kvfree_rcu(run, rcu);
}

void vs7_run_get_config(struct vs7_cpu *cpu, struct vs7_run_config *config)
{
	vs7_run_lock(cpu->run);
	*config = cpu->run->config;
	vs7_run_unlock(cpu->run);
}

void vs7_run_configure(struct vs7_cpu *cpu, const struct vs7_run_config *config,
		       const struct vs7_run_change *change)
{
	struct vs7_run *run = cpu->run;
	u64 watchdog_ms;
	unsigned int i;

	lockdep_assert_held(&cpu->config_lock);
	vs7_run_lock(run);
	watchdog_ms = change->watchdog ? config->watchdog_ms : run->config.watchdog_ms;
	run->config = *config;
	run->config.watchdog_ms = watchdog_ms;
	for (i = 0; i < VS7_TIMED_OBS; i++)
		if (change->timings & BIT(i))
			vs7_scan_retime(run, &run->scan.slots[i], change->periods & BIT(i));
	vs7_run_unlock(run);
}

/* Fills in this folder's share of @status, and returns the mode. */
enum vs7_mode vs7_run_status(struct vs7_cpu *cpu, struct vs7_ioc_status *status)
{
	struct vs7_run *run = cpu->run;
	enum vs7_mode mode;

	vs7_run_lock(run);
	mode = run->modes.mode;
	status->mode_switch = run->modes.mode_switch;
	status->stop_event = run->modes.stop_event;
	status->fault_code = run->fault.code;
	status->major_fault = run->fault.major;
	vs7_run_unlock(run);
	return mode;
}

/* How many there have been. */
u32 vs7_run_restarts(struct vs7_cpu *cpu)
{
	return READ_ONCE(cpu->run->modes.restarts);
}

/* An entry that is not in use is all zero, here and below. */
void vs7_run_transitions(struct vs7_cpu *cpu, struct vs7_s7_entry newest_first[VS7_TRANSITIONS])
{
	vs7_run_lock(cpu->run);
	memcpy(newest_first, cpu->run->modes.transitions, sizeof(cpu->run->modes.transitions));
	vs7_run_unlock(cpu->run);
}

struct vs7_s7_entry vs7_run_last_into(struct vs7_cpu *cpu, enum vs7_mode_group group)
{
	struct vs7_s7_entry entry;

	vs7_run_lock(cpu->run);
	entry = cpu->run->modes.last_into[group];
	vs7_run_unlock(cpu->run);
	return entry;
}
