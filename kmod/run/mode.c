// SPDX-License-Identifier: GPL-2.0-only
/*
 * Operating modes.
 *
 *	STOP -restart-> startup -its OB has run-> RUN <-resume, step-> HOLD
 *
 * Every mode can go to STOP, also from a hard timer. A restart and a memory
 * reset remove messages, which takes time: pool.removal_lock serialises them.
 */
#include "cpu.h"

/* Bytes of the mode entries, as real CPUs write them. */
#define VS7_MODE_PRIORITY	0xFF
#define VS7_MODE_POWER_ON	0xF3
#define VS7_MODE_POWER_OFF	0x0F
#define VS7_DATA_ID_POWER_LOSS	0xC000
#define VS7_DATA_ID_STARTUP	0xC772
#define VS7_DATA_ID_RUN		0xC700
/* Clock backed up; how this startup came about; the kinds allowed; the last operation. */
#define VS7_STARTUP_INFO(how)	(0x08007700 | (how) * 0x10001)

enum vs7_occasion { VS7_ON_REQUEST, VS7_BY_SWITCH, VS7_AT_POWER_ON, VS7_OCCASIONS };

static const struct vs7_restart {
	u8 ob, how[VS7_OCCASIONS];
	u16 first_scan_id;
} vs7_restarts[] = {
	[VS7_MODE_COLD_RESTART] = { VS7_OB_COLD_RESTART, { 0x08, 0x07, 0x11 },
				    VS7_ID_SCAN_AFTER_COLD },
	[VS7_MODE_WARM_RESTART] = { VS7_OB_WARM_RESTART, { 0x14, 0x13, 0x10 },
				    VS7_ID_SCAN_AFTER_WARM },
	[VS7_MODE_HOT_RESTART] = { VS7_OB_HOT_RESTART, { 0x0C }, VS7_ID_SCAN_AFTER_HOT },
};

enum vs7_mode vs7_mode(struct vs7_cpu *cpu)
{
	return cpu->shared->mode;
}

enum vs7_mode_group vs7_mode_group(enum vs7_mode mode)
{
	if (mode >= VS7_MODE_COLD_RESTART && mode <= VS7_MODE_HOT_RESTART)
		return VS7_GROUP_STARTUP;
	if (mode == VS7_MODE_RUN)
		return VS7_GROUP_RUN;
	return mode == VS7_MODE_HOLD ? VS7_GROUP_HOLD : VS7_GROUP_STOP;
}

/* NULL outside startup, or if that OB is not attached. */
struct vs7_ob *vs7_mode_startup_ob(struct vs7_cpu *cpu)
{
	if (vs7_mode_group(vs7_mode(cpu)) != VS7_GROUP_STARTUP)
		return NULL;
	return vs7_ob_slot(cpu, vs7_restarts[vs7_mode(cpu)].ob)->ob;
}

/* The system time runs in startup and RUN. */
static void vs7_mode_publish(struct vs7_cpu *cpu, enum vs7_mode mode)
{
	struct vs7_shared *shared = cpu->shared;
	u64 now = ktime_get_ns();

	vs7_shared_begin(cpu);
	if (mode == VS7_MODE_COLD_RESTART || mode == VS7_MODE_WARM_RESTART)
		shared->tick_ns = 0;
	else if (shared->ticking_since_ns)
		shared->tick_ns += now - shared->ticking_since_ns;
	shared->ticking_since_ns = mode == VS7_MODE_STOP || mode == VS7_MODE_HOLD ? 0 : now;
	shared->mode = mode;
	vs7_shared_end(cpu);
}

/* A CPU that is still being built has nobody to tell. */
static u8 vs7_mode_audience(struct vs7_cpu *cpu, u8 class)
{
	return cpu->modes.mode_switch ? class : 0;
}

static void vs7_mode_note(struct vs7_cpu *cpu, struct vs7_s7_entry *entry)
{
	vs7_diag_add(cpu, entry, vs7_mode_audience(cpu, VS7_CLASS_SYSTEM_DIAG));
}

static void vs7_mode_change(struct vs7_cpu *cpu, enum vs7_mode mode, struct vs7_s7_entry entry)
{
	enum vs7_mode previous = vs7_mode(cpu);
	struct vs7_modes *modes = &cpu->modes;
	struct vs7_event *event;

	vs7_mode_publish(cpu, mode);
	vs7_mode_note(cpu, &entry);
	memmove(modes->transitions + 1, modes->transitions,
		sizeof(modes->transitions) - sizeof(entry));
	modes->transitions[0] = entry;
	modes->last_into[vs7_mode_group(mode)] = entry;
	if (vs7_mode_audience(cpu, VS7_CLASS_MODE)) {
		event = vs7_journal_add(cpu, VS7_CMD_MODE_NTF, VS7_CLASS_MODE,
					vs7_shared_clock_ns(cpu), 0);
		event->mode = mode;
		event->previous_mode = previous;
		event->event_id = be16_to_cpu(entry.event_id);
	}

	if (mode == VS7_MODE_RUN)
		vs7_scan_run(cpu);
	else
		vs7_scan_halt(cpu, previous == VS7_MODE_RUN);
}

static void vs7_mode_enter(struct vs7_cpu *cpu, enum vs7_mode mode, u16 event_id, u16 data_id,
			   u16 info1, u32 info2)
{
	vs7_mode_change(cpu, mode,
			vs7_s7_entry(event_id, VS7_MODE_PRIORITY, vs7_mode(cpu) << 4 | mode,
				     data_id, info1, info2));
}

void vs7_mode_stop(struct vs7_cpu *cpu, u16 event_id)
{
	if (vs7_mode(cpu) == VS7_MODE_STOP)
		return;
	cpu->modes.stop_event = event_id;
	cpu->modes.single_scan = false;
	cpu->fault.routine = NULL;
	vs7_mode_enter(cpu, VS7_MODE_STOP, event_id, 0, 0, 0);
}

static int vs7_mode_hold(struct vs7_cpu *cpu, bool single_scan, u16 code)
{
	/* The fault routine decides between RUN and STOP first. */
	if (vs7_mode(cpu) != VS7_MODE_RUN || cpu->fault.routine)
		return -EBUSY;
	cpu->modes.single_scan = single_scan;
	vs7_mode_enter(cpu, VS7_MODE_HOLD, VS7_ID_HOLD, 0, code, 0);
	return 0;
}

void vs7_mode_end_of_scan(struct vs7_cpu *cpu)
{
	if (cpu->modes.single_scan)
		vs7_mode_hold(cpu, true, 0);
}

static int vs7_mode_resume(struct vs7_cpu *cpu, bool single_scan)
{
	if (vs7_mode(cpu) == VS7_MODE_STOP)
		return -EBUSY;
	cpu->modes.single_scan = single_scan;
	if (vs7_mode(cpu) == VS7_MODE_HOLD)
		vs7_mode_enter(cpu, VS7_MODE_RUN, VS7_ID_HOLD_LEFT, 0, 0, 0);
	return 0;
}

static int vs7_mode_suspend(struct vs7_cpu *cpu, s16 code)
{
	const struct vs7_ob_type *caller = vs7_ob_of_caller(cpu);
	int err = vs7_mode_hold(cpu, false, code);

	if (!err) {
		cpu->registers.suspend_code = code;
		cpu->registers.suspend_file = caller ? caller->number : 0;
	}
	return err;
}

void vs7_mode_end_of_startup(struct vs7_cpu *cpu)
{
	cpu->registers.counter_zero = ktime_get();
	cpu->scan.toggle = false;
	cpu->scan.first_scan = !!vs7_ob_slot(cpu, VS7_OB_CYCLE)->ob;
	cpu->scan.next_scan_id = vs7_restarts[vs7_mode(cpu)].first_scan_id;
	vs7_mode_enter(cpu, VS7_MODE_RUN, VS7_ID_RUN, VS7_DATA_ID_RUN, 0, cpu->modes.startup_info);
}

/* What a program leaves behind in the CPU, but for its messages. */
static void vs7_mode_forget_program(struct vs7_cpu *cpu, bool registers_too)
{
	unsigned int i;

	for (i = 0; i < VS7_OBS; i++) {
		cpu->scan.slots[i].disabled = false;
		cpu->scan.slots[i].silent = false;
		vs7_ob_reset_figures(cpu, &cpu->scan.slots[i]);
	}
	vs7_lock_reset(cpu);
	vs7_archive_reset(cpu);
	if (registers_too) {
		cpu->registers.arithmetic = 0;
		cpu->registers.options = 0;
		cpu->registers.overwritten = 0;
		memset(cpu->registers.math, 0, sizeof(cpu->registers.math));
	}
}

static void vs7_mode_begin_startup(struct vs7_cpu *cpu, enum vs7_mode kind,
				   enum vs7_occasion occasion)
{
	struct vs7_modes *modes = &cpu->modes;

	vs7_fault_clear(cpu);
	if (kind != VS7_MODE_HOT_RESTART)
		vs7_mode_forget_program(cpu, kind == VS7_MODE_COLD_RESTART);
	modes->restarts++;
	modes->was_reset = false;
	modes->startup_info = VS7_STARTUP_INFO(vs7_restarts[kind].how[occasion]);
	vs7_mode_enter(cpu, kind, VS7_ID_STARTUP, VS7_DATA_ID_STARTUP, modes->stop_event,
		       modes->startup_info);
}

static void vs7_mode_call_startup_ob(struct vs7_cpu *cpu, bool automatic)
{
	struct vs7_ob_slot *slot = vs7_ob_slot(cpu, vs7_restarts[vs7_mode(cpu)].ob);
	const struct vs7_ob_type *type = slot->type;
	struct vs7_s7_entry entry = vs7_s7_entry(type->event_id + automatic, type->priority,
						 type->number, VS7_DATA_ID_STARTUP,
						 cpu->modes.stop_event, cpu->modes.startup_info);

	vs7_mode_note(cpu, &entry);
	if (slot->ob)
		vs7_scan_request(slot->ob, &entry, NULL);
	else
		vs7_mode_end_of_startup(cpu);
}

/* Returns 1 if there is a startup to go on with. */
static int vs7_mode_try_restart(struct vs7_cpu *cpu, enum vs7_mode *kind, bool by_switch)
{
	if (vs7_mode(cpu) != VS7_MODE_STOP)
		return vs7_mode(cpu) == VS7_MODE_HOLD && !by_switch ? -EBUSY : 0;
	if (cpu->modes.mode_switch == VS7_SWITCH_STOP)
		return -ENOKEY;
	if (cpu->modes.was_reset) {
		if (*kind == VS7_MODE_HOT_RESTART)
			return -ESTALE;
		*kind = VS7_MODE_COLD_RESTART;
	}
	vs7_mode_begin_startup(cpu, *kind, by_switch ? VS7_BY_SWITCH : VS7_ON_REQUEST);
	return 1;
}

static const struct vs7_filter vs7_all_messages = {
	.scope = VS7_SCOPE_ALL, .classes = VS7_CLASS_MESSAGES
};

/* The messages go before this returns, so that none raised afterwards is hit. */
static int vs7_mode_restart(struct vs7_cpu *cpu, enum vs7_mode kind, bool by_switch, bool step)
{
	int ret = mutex_lock_killable(&cpu->pool.removal_lock);

	if (ret)
		return ret;
	raw_spin_lock_irq(&cpu->lock);
	ret = vs7_mode_try_restart(cpu, &kind, by_switch);
	if (ret >= 0 && step)
		cpu->modes.single_scan = true;
	raw_spin_unlock_irq(&cpu->lock);
	if (ret <= 0)
		goto unlock;

	if (kind != VS7_MODE_HOT_RESTART)
		vs7_message_remove_many(cpu, &vs7_all_messages, VS7_REMOVED_BY_RESTART);
	raw_spin_lock_irq(&cpu->lock);
	if (vs7_mode(cpu) == kind)
		vs7_mode_call_startup_ob(cpu, false);
	raw_spin_unlock_irq(&cpu->lock);
unlock:
	mutex_unlock(&cpu->pool.removal_lock);
	return min(ret, 0);
}

static void vs7_mode_note_reset(struct vs7_cpu *cpu, u16 event_id)
{
	struct vs7_s7_entry entry = vs7_s7_entry(event_id, VS7_MODE_PRIORITY,
						 VS7_MODE_STOP << 4 | VS7_MODE_STOP, 0, 0, 0);

	vs7_mode_note(cpu, &entry);
}

static int vs7_mode_begin_reset(struct vs7_cpu *cpu)
{
	if (cpu->modes.mode_switch == VS7_SWITCH_RUN)
		return -ENOKEY;
	if (vs7_mode(cpu) != VS7_MODE_STOP)
		return -EBUSY;
	vs7_mode_note_reset(cpu, VS7_ID_MEMORY_RESET);
	vs7_fault_clear(cpu);
	vs7_mode_forget_program(cpu, true);
	cpu->registers.suspend_code = 0;
	cpu->registers.suspend_file = 0;
	cpu->modes.was_reset = true;
	return 0;
}

static int vs7_mode_memory_reset(struct vs7_cpu *cpu)
{
	int err = mutex_lock_killable(&cpu->pool.removal_lock);

	if (err)
		return err;
	raw_spin_lock_irq(&cpu->lock);
	err = vs7_mode_begin_reset(cpu);
	raw_spin_unlock_irq(&cpu->lock);
	if (!err) {
		vs7_message_remove_many(cpu, &vs7_all_messages, VS7_REMOVED_BY_MEMORY_RESET);
		raw_spin_lock_irq(&cpu->lock);
		vs7_mode_note_reset(cpu, VS7_ID_MEMORY_RESET_DONE);
		raw_spin_unlock_irq(&cpu->lock);
		vs7_display_dismiss_all(cpu);
		vs7_message_drain(cpu);
	}
	mutex_unlock(&cpu->pool.removal_lock);
	return err;
}

/* Returns 1 if a warm restart is to follow. */
static int vs7_mode_turn_switch(struct vs7_cpu *cpu, s32 position)
{
	u8 previous = cpu->modes.mode_switch;

	if (position < VS7_SWITCH_RUN || position > VS7_SWITCH_STOP)
		return -EINVAL;
	cpu->modes.mode_switch = position;
	if (position == VS7_SWITCH_STOP) {
		vs7_mode_stop(cpu, VS7_ID_STOP_BY_SWITCH);
		return 0;
	}
	if (position == previous || (position == VS7_SWITCH_RUN_P && previous == VS7_SWITCH_RUN))
		return 0;
	return vs7_mode_resume(cpu, false) != 0;
}

/* Returns 1 if a warm restart is to follow. */
static int vs7_mode_act(struct vs7_cpu *cpu, enum vs7_command command, s32 argument)
{
	bool locked = cpu->modes.mode_switch == VS7_SWITCH_RUN;

	switch (command) {
	case VS7_COMMAND_STOP:
		if (locked && vs7_mode(cpu) != VS7_MODE_STOP)
			return -ENOKEY;
		vs7_mode_stop(cpu, VS7_ID_STOP_BY_REQUEST);
		return 0;
	case VS7_COMMAND_HOLD:
		if (locked)
			return -ENOKEY;
		return vs7_mode(cpu) == VS7_MODE_HOLD ? 0 : vs7_mode_hold(cpu, false, 0);
	case VS7_COMMAND_RESUME:
		return vs7_mode_resume(cpu, false);
	case VS7_COMMAND_STEP:
		if (locked)
			return -ENOKEY;
		if (!vs7_ob_slot(cpu, VS7_OB_CYCLE)->ob)
			return -ESRCH;
		return vs7_mode_resume(cpu, true) != 0;
	case VS7_COMMAND_SUSPEND:
		return argument == (s16)argument ? vs7_mode_suspend(cpu, argument) : -EINVAL;
	case VS7_COMMAND_SWITCH:
		return vs7_mode_turn_switch(cpu, argument);
	case VS7_COMMAND_STP:
		vs7_mode_stop(cpu, VS7_ID_STOP_BY_STP);
		return 0;
	case VS7_COMMAND_RE_TRIGR:
		vs7_scan_retrigger(cpu);
		return 0;
	default:
		return -EINVAL;
	}
}

int vs7_mode_command(struct vs7_cpu *cpu, enum vs7_command command, s32 argument)
{
	int ret;

	if (command == VS7_COMMAND_RESTART)
		return vs7_mode_group(argument) == VS7_GROUP_STARTUP ?
			vs7_mode_restart(cpu, argument, false, false) : -EINVAL;
	if (argument && command != VS7_COMMAND_SUSPEND && command != VS7_COMMAND_SWITCH)
		return -EINVAL;
	if (command == VS7_COMMAND_MEMORY_RESET)
		return vs7_mode_memory_reset(cpu);

	raw_spin_lock_irq(&cpu->lock);
	ret = vs7_mode_act(cpu, command, argument);
	raw_spin_unlock_irq(&cpu->lock);
	if (ret <= 0)
		return ret;
	return vs7_mode_restart(cpu, VS7_MODE_WARM_RESTART, command == VS7_COMMAND_SWITCH,
				command == VS7_COMMAND_STEP);
}

static void vs7_mode_start_by_itself(struct vs7_cpu *cpu)
{
	vs7_mode_begin_startup(cpu, cpu->modes.was_reset ? VS7_MODE_COLD_RESTART :
			       VS7_MODE_WARM_RESTART, VS7_AT_POWER_ON);
	vs7_mode_call_startup_ob(cpu, true);
}

static struct vs7_s7_entry vs7_mode_power_on_entry(void)
{
	return vs7_s7_entry(VS7_ID_POWER_ON, VS7_MODE_PRIORITY, VS7_MODE_POWER_ON, 0, 0, 0);
}

/* The power failed in mode @before, and is back. No OB is attached, so nothing is awaited. */
void vs7_mode_power_on(struct vs7_cpu *cpu, enum vs7_mode before, enum vs7_mode wanted)
{
	struct vs7_s7_entry loss = vs7_s7_entry(VS7_ID_STOP_BY_POWER_LOSS, VS7_MODE_PRIORITY,
						before << 4 | VS7_MODE_POWER_OFF,
						VS7_DATA_ID_POWER_LOSS, 0, 0);
	struct vs7_modes *modes = &cpu->modes;

	memset(modes->transitions, 0, sizeof(modes->transitions));
	memset(modes->last_into, 0, sizeof(modes->last_into));
	if (before != VS7_MODE_STOP) {
		modes->stop_event = VS7_ID_STOP_BY_POWER_LOSS;
		vs7_mode_note(cpu, &loss);
	}
	vs7_mode_change(cpu, VS7_MODE_STOP, vs7_mode_power_on_entry());
	if (wanted != VS7_MODE_STOP)
		vs7_mode_start_by_itself(cpu);
	if (wanted == VS7_MODE_HOLD)
		vs7_mode_hold(cpu, false, cpu->registers.suspend_code);
}

void vs7_mode_init(struct vs7_cpu *cpu)
{
	struct vs7_s7_entry entry = vs7_mode_power_on_entry();

	raw_spin_lock_irq(&cpu->lock);
	vs7_mode_publish(cpu, VS7_MODE_STOP);
	vs7_mode_note(cpu, &entry);
	vs7_mode_start_by_itself(cpu);
	cpu->modes.mode_switch = VS7_SWITCH_RUN_P;
	raw_spin_unlock_irq(&cpu->lock);
}
