// SPDX-License-Identifier: GPL-2.0-only
/* The words of the status file that show, and change, how the program runs. */
#include <linux/nospec.h>

#include "lock.h"

#define VS7_S0_OVERFLOW		BIT(1)
#define VS7_S1_MODE		0x001F
#define VS7_S1_FAULT_OVERRIDE	BIT(8)
#define VS7_S1_PROTECTION	BIT(9)
#define VS7_S1_POWER_UP_RUN	BIT(12)
#define VS7_S1_MAJOR_FAULT	BIT(13)
#define VS7_S1_FIRST_SCAN	BIT(15)
#define VS7_S2_STI_PENDING	BIT(0)
#define VS7_S2_STI_ENABLED	BIT(1)
#define VS7_S2_STI_EXECUTING	BIT(2)
#define VS7_S2_MATH_OVERFLOW	BIT(14)
#define VS7_S33_TOGGLE		BIT(9)

#define VS7_TICK_NS		(100 * NSEC_PER_USEC)
#define VS7_WATCHDOG_TICK_MS	10

enum vs7_mode_number {
	VS7_REMOTE_PROGRAM = 1,
	VS7_REMOTE_SUSPEND = 3,
	VS7_REMOTE_RUN = 6,
	VS7_SINGLE_SCAN = 8,
	VS7_PROGRAM = 17,
	VS7_SUSPEND = 27,
	VS7_RUN = 30,
};

/* The manual's access column, and the range where it is less than the bits allow. */
static const struct vs7_access {
	u16 writable, min, max;
} vs7_access[VS7_SFILE_WORDS] = {
	[0] = { 0x000F },
	[1] = { VS7_S1_MODE | VS7_S1_MAJOR_FAULT | VS7_S1_FIRST_SCAN },
	[2] = { VS7_S2_STI_ENABLED | VS7_S2_MATH_OVERFLOW },
	[3] = { 0xFF00, 0x0200, 0xFF00 },
	[4] = { 0xFFFF },
	[5] = { VS7_MINOR_BITS },
	[6] = { 0xFFFF },
	[7] = { 0xFFFF },
	[8] = { 0xFFFF, 0, U8_MAX },
	[13] = { 0xFFFF },
	[14] = { 0xFFFF },
	[22] = { 0xFFFF, 0, S16_MAX },
	[33] = { VS7_S33_TOGGLE },
	[35] = { 0xFFFF, 0, S16_MAX },
	[36] = { BIT(10) },
};

static u16 vs7_registers_mode(struct vs7_run *run)
{
	bool remote = run->modes.mode_switch == VS7_SWITCH_RUN_P;

	lockdep_assert_held(&run->lock);
	if (run->modes.mode == VS7_MODE_STOP)
		return remote ? VS7_REMOTE_PROGRAM : VS7_PROGRAM;
	if (run->modes.single_scan)
		return VS7_SINGLE_SCAN;
	if (run->modes.mode == VS7_MODE_HOLD)
		return remote ? VS7_REMOTE_SUSPEND : VS7_SUSPEND;
	return remote ? VS7_REMOTE_RUN : VS7_RUN;
}

/* 9 stands for 800 to 900 us. */
static u16 vs7_registers_ticks(u64 ns)
{
	return min_t(u64, DIV_ROUND_UP_ULL(ns, VS7_TICK_NS), S16_MAX);
}

static void vs7_registers_read_sti(struct vs7_run *run, u16 *s)
{
	const struct vs7_ob_slot *sti = vs7_ob_slot(run, VS7_OB_STI);

	lockdep_assert_held(&run->lock);
	if (!sti->disabled)
		s[2] |= VS7_S2_STI_ENABLED;
	if (vs7_ob_in_cycle(sti->ob))
		s[2] |= sti->ob->state == VS7_OB_STATE_RUNNING ? VS7_S2_STI_EXECUTING :
								 VS7_S2_STI_PENDING;
	s[30] = DIV_ROUND_UP_ULL(sti->cycles.period_ns, NSEC_PER_MSEC);
	s[31] = sti->ob ? VS7_OB_STI : 0;
}

static void vs7_registers_read_state(struct vs7_run *run, u16 *s)
{
	const struct vs7_ioc_cycles *cycles = &vs7_ob_slot(run, VS7_OB_CYCLE)->cycles;
	const struct vs7_registers *registers = &run->registers;
	u32 watchdog_ticks = DIV_ROUND_UP((u32)run->config.watchdog_ms, VS7_WATCHDOG_TICK_MS);
	const struct vs7_ob *routine = vs7_fault_routine(run);

	lockdep_assert_held(&run->lock);
	memset(s, 0, VS7_SFILE_WORDS * sizeof(*s));
	s[0] = registers->arithmetic;
	s[1] = vs7_registers_mode(run) | (run->fault.major ? VS7_S1_MAJOR_FAULT : 0) |
	       (run->config.fault_override ? VS7_S1_FAULT_OVERRIDE : 0) |
	       (run->config.startup_protection ? VS7_S1_PROTECTION : 0) |
	       (run->config.power_up_run ? VS7_S1_POWER_UP_RUN : 0) |
	       (run->scan.first_scan ? VS7_S1_FIRST_SCAN : 0);
	s[2] = registers->options;
	s[3] = clamp(watchdog_ticks, 2U, 255U) << 8;
	s[4] = div_u64(ktime_get() - registers->counter_zero, VS7_TICK_NS);
	s[5] = run->fault.minor;
	s[6] = run->fault.code;
	s[7] = registers->suspend_code;
	s[8] = registers->suspend_file;
	s[13] = registers->math[0];
	s[14] = registers->math[1];
	s[22] = vs7_registers_ticks(cycles->max_ns);
	s[29] = routine ? routine->slot->type->number : 0;
	s[33] = run->scan.toggle ? VS7_S33_TOGGLE : 0;
	s[35] = vs7_registers_ticks(cycles->last_ns);
	s[36] = registers->overwritten;
	vs7_registers_read_sti(run, s);
}

/* The other words read 0. */
void vs7_registers_read(struct vs7_cpu *cpu, u16 s[VS7_SFILE_WORDS])
{
	vs7_run_lock(cpu->run);
	vs7_registers_read_state(cpu->run, s);
	vs7_run_unlock(cpu->run);
}

static int vs7_registers_set_mode(struct vs7_run *run, u16 number)
{
	switch (number) {
	case VS7_REMOTE_PROGRAM:
		return vs7_control(run->cpu, VS7_COMMAND_STOP, 0);
	case VS7_REMOTE_SUSPEND:
		return vs7_control(run->cpu, VS7_COMMAND_HOLD, 0);
	case VS7_SINGLE_SCAN:
		return vs7_control(run->cpu, VS7_COMMAND_STEP, 0);
	case VS7_REMOTE_RUN:
		if (!vs7_control(run->cpu, VS7_COMMAND_RESUME, 0))
			return 0;
		return vs7_control(run->cpu, VS7_COMMAND_RESTART, VS7_MODE_WARM_RESTART);
	default:
		return -ERANGE;
	}
}

/* Returns whether the CPU is to start again, as it does with the switch at RUN. */
static bool vs7_registers_store_status(struct vs7_run *run, u16 value, u16 changed)
{
	lockdep_assert_held(&run->lock);
	if (changed & VS7_S1_FIRST_SCAN)
		run->scan.first_scan = value & VS7_S1_FIRST_SCAN;
	if (!(changed & VS7_S1_MAJOR_FAULT))
		return false;
	if (value & VS7_S1_MAJOR_FAULT) {
		vs7_fault_raise(run, run->fault.code);
		return false;
	}
	run->fault.major = false;
	return run->modes.mode == VS7_MODE_STOP && run->modes.mode_switch == VS7_SWITCH_RUN;
}

static void vs7_registers_store(struct vs7_run *run, u16 word, u16 value, u16 mask)
{
	struct vs7_ob_slot *ob1 = vs7_ob_slot(run, VS7_OB_CYCLE);
	struct vs7_registers *registers = &run->registers;

	lockdep_assert_held(&run->lock);
	switch (word) {
	case 0:
		registers->arithmetic = value;
		if (value & mask & VS7_S0_OVERFLOW)
			run->fault.minor |= VS7_MINOR_OVERFLOW;
		break;
	case 2:
		registers->options = value & VS7_S2_MATH_OVERFLOW;
		vs7_ob_slot(run, VS7_OB_STI)->disabled = !(value & VS7_S2_STI_ENABLED);
		vs7_scan_plan(run);
		break;
	case 3:
		run->config.watchdog_ms = (value >> 8) * VS7_WATCHDOG_TICK_MS;
		break;
	case 4:
		registers->counter_zero = ktime_get() - (s64)value * VS7_TICK_NS;
		break;
	case 5:
		run->fault.minor = value;
		break;
	case 6:
		run->fault.code = value;
		break;
	case 7:
		registers->suspend_code = value;
		break;
	case 8:
		registers->suspend_file = value;
		break;
	case 13:
	case 14:
		registers->math[word == 14] = value;
		break;
	case 22:
		ob1->cycles.max_ns = (u64)value * VS7_TICK_NS;
		vs7_scan_refigure(run, ob1);
		break;
	case 35:
		ob1->cycles.last_ns = (u64)value * VS7_TICK_NS;
		vs7_scan_refigure(run, ob1);
		break;
	case 33:
		run->scan.toggle = value & VS7_S33_TOGGLE;
		break;
	case 36:
		registers->overwritten = value;
		break;
	}
}

/* A whole word may be written if its read-only bits keep their values. */
static int vs7_registers_check(const struct vs7_access *access, u16 mask, u16 value, u16 changed)
{
	if (!(mask & access->writable) || changed & ~access->writable)
		return -EROFS;
	return access->max && (value < access->min || value > access->max) ? -ERANGE : 0;
}

static int vs7_registers_write_status(struct vs7_run *run, u16 value, u16 changed)
{
	int err = changed & VS7_S1_MODE ? vs7_registers_set_mode(run, value & VS7_S1_MODE) : 0;
	bool restart;

	if (err)
		return err;
	vs7_run_lock(run);
	restart = vs7_registers_store_status(run, value, changed);
	vs7_run_unlock(run);
	return restart ? vs7_control(run->cpu, VS7_COMMAND_RESTART, VS7_MODE_WARM_RESTART) : 0;
}

int vs7_registers_write(struct vs7_cpu *cpu, const struct vs7_ioc_sfile_write *call)
{
	struct vs7_run *run = cpu->run;
	u16 s[VS7_SFILE_WORDS], word, value, changed;
	int err;

	if (call->word >= VS7_SFILE_WORDS)
		return -ENOENT;
	word = array_index_nospec(call->word, VS7_SFILE_WORDS);

	vs7_run_lock(run);
	vs7_registers_read_state(run, s);
	changed = (s[word] ^ call->value) & call->mask;
	value = s[word] ^ changed;
	err = vs7_registers_check(&vs7_access[word], call->mask, value, changed);
	if (!err)
		vs7_registers_store(run, word, value, call->mask);
	vs7_run_unlock(run);
	/* A change of mode may sleep. */
	return !err && word == 1 ? vs7_registers_write_status(run, value, changed) : err;
}
