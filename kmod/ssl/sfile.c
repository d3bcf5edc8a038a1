// SPDX-License-Identifier: GPL-2.0-only
/* The status file S:0 to S:64: the CPU's state as a MicroLogix would show it. */
#include <linux/nospec.h>

#include "cpu.h"
#include "sfile.h"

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

static u16 vs7_sfile_mode(struct vs7_cpu *cpu)
{
	bool remote = cpu->modes.mode_switch == VS7_SWITCH_RUN_P;

	if (vs7_mode(cpu) == VS7_MODE_STOP)
		return remote ? VS7_REMOTE_PROGRAM : VS7_PROGRAM;
	if (cpu->modes.single_scan)
		return VS7_SINGLE_SCAN;
	if (vs7_mode(cpu) == VS7_MODE_HOLD)
		return remote ? VS7_REMOTE_SUSPEND : VS7_SUSPEND;
	return remote ? VS7_REMOTE_RUN : VS7_RUN;
}

/* 9 stands for 800 to 900 us. */
static u16 vs7_sfile_ticks(u64 ns)
{
	return min_t(u64, DIV_ROUND_UP_ULL(ns, VS7_TICK_NS), S16_MAX);
}

static void vs7_sfile_read_sti(struct vs7_cpu *cpu, u16 *s)
{
	const struct vs7_ob_slot *sti = vs7_ob_slot(cpu, VS7_OB_STI);

	if (!sti->disabled)
		s[2] |= VS7_S2_STI_ENABLED;
	if (vs7_ob_in_cycle(sti->ob))
		s[2] |= sti->ob->state == VS7_OB_STATE_RUNNING ? VS7_S2_STI_EXECUTING :
								 VS7_S2_STI_PENDING;
	s[30] = DIV_ROUND_UP_ULL(sti->cycles.period_ns, NSEC_PER_MSEC);
	s[31] = sti->ob ? VS7_OB_STI : 0;
}

/* Words and bits that this does not set belong to hardware that is not there. */
static void vs7_sfile_read_state(struct vs7_cpu *cpu, u16 *s)
{
	const struct vs7_ioc_cycles *cycles = &vs7_ob_slot(cpu, VS7_OB_CYCLE)->cycles;
	const struct vs7_registers *registers = &cpu->registers;
	u32 watchdog_ticks = DIV_ROUND_UP((u32)cpu->config.watchdog_ms, VS7_WATCHDOG_TICK_MS);
	const struct vs7_ob *routine = vs7_fault_routine(cpu);

	memset(s, 0, VS7_SFILE_WORDS * sizeof(*s));
	s[0] = registers->arithmetic;
	s[1] = vs7_sfile_mode(cpu) | (cpu->fault.major ? VS7_S1_MAJOR_FAULT : 0) |
	       (cpu->config.fault_override ? VS7_S1_FAULT_OVERRIDE : 0) |
	       (cpu->config.startup_protection ? VS7_S1_PROTECTION : 0) |
	       (cpu->config.power_up_run ? VS7_S1_POWER_UP_RUN : 0) |
	       (cpu->scan.first_scan ? VS7_S1_FIRST_SCAN : 0);
	s[2] = registers->options;
	s[3] = clamp(watchdog_ticks, 2U, 255U) << 8;
	s[4] = div_u64(ktime_get() - registers->counter_zero, VS7_TICK_NS);
	s[5] = cpu->fault.minor;
	s[6] = cpu->fault.code;
	s[7] = registers->suspend_code;
	s[8] = registers->suspend_file;
	s[9] = lower_16_bits(vs7_racks_nodes(cpu));
	s[10] = upper_16_bits(vs7_racks_nodes(cpu));
	s[13] = registers->math[0];
	s[14] = registers->math[1];
	s[22] = vs7_sfile_ticks(cycles->max_ns);
	s[29] = routine ? routine->slot->type->number : 0;
	s[33] = cpu->scan.toggle ? VS7_S33_TOGGLE : 0;
	s[35] = vs7_sfile_ticks(cycles->last_ns);
	s[36] = registers->overwritten;
	vs7_sfile_read_sti(cpu, s);
}

void vs7_sfile_read(struct vs7_cpu *cpu, u16 *s)
{
	struct tm tm;
	s64 time_ns;

	raw_spin_lock_irq(&cpu->lock);
	vs7_sfile_read_state(cpu, s);
	time_ns = vs7_shared_clock_ns(cpu);
	raw_spin_unlock_irq(&cpu->lock);

	time64_to_tm(div_s64(time_ns, NSEC_PER_SEC), 0, &tm);
	s[37] = tm.tm_year + 1900;
	s[38] = tm.tm_mon + 1;
	s[39] = tm.tm_mday;
	s[40] = tm.tm_hour;
	s[41] = tm.tm_min;
	s[42] = tm.tm_sec;
	s[53] = tm.tm_wday;
	/* "VS", 7: the catalogue numbers spell the name. */
	s[57] = 7;
	s[58] = 'A' + VS7_VERSION_MAJOR;
	s[59] = VS7_VERSION_MINOR;
	s[60] = 'V' << 8 | 'S';
	s[61] = 'A';
	s[62] = VS7_VERSION_PATCH;
}

static int vs7_sfile_set_mode(struct vs7_cpu *cpu, u16 number)
{
	switch (number) {
	case VS7_REMOTE_PROGRAM:
		return vs7_mode_command(cpu, VS7_COMMAND_STOP, 0);
	case VS7_REMOTE_SUSPEND:
		return vs7_mode_command(cpu, VS7_COMMAND_HOLD, 0);
	case VS7_SINGLE_SCAN:
		return vs7_mode_command(cpu, VS7_COMMAND_STEP, 0);
	case VS7_REMOTE_RUN:
		if (!vs7_mode_command(cpu, VS7_COMMAND_RESUME, 0))
			return 0;
		return vs7_mode_command(cpu, VS7_COMMAND_RESTART, VS7_MODE_WARM_RESTART);
	default:
		return -ERANGE;
	}
}

/* Returns whether the CPU is to start again, as it does with the switch at RUN. */
static bool vs7_sfile_store_status(struct vs7_cpu *cpu, u16 value, u16 changed)
{
	if (changed & VS7_S1_FIRST_SCAN)
		cpu->scan.first_scan = value & VS7_S1_FIRST_SCAN;
	if (!(changed & VS7_S1_MAJOR_FAULT))
		return false;
	if (value & VS7_S1_MAJOR_FAULT) {
		vs7_fault_raise(cpu, cpu->fault.code);
		return false;
	}
	cpu->fault.major = false;
	return vs7_mode(cpu) == VS7_MODE_STOP && cpu->modes.mode_switch == VS7_SWITCH_RUN;
}

static void vs7_sfile_store(struct vs7_cpu *cpu, u16 word, u16 value, u16 mask)
{
	struct vs7_ob_slot *ob1 = vs7_ob_slot(cpu, VS7_OB_CYCLE);
	struct vs7_registers *registers = &cpu->registers;

	switch (word) {
	case 0:
		registers->arithmetic = value;
		if (value & mask & VS7_S0_OVERFLOW)
			cpu->fault.minor |= VS7_MINOR_OVERFLOW;
		break;
	case 2:
		registers->options = value & VS7_S2_MATH_OVERFLOW;
		vs7_ob_slot(cpu, VS7_OB_STI)->disabled = !(value & VS7_S2_STI_ENABLED);
		vs7_scan_plan(cpu);
		break;
	case 3:
		cpu->config.watchdog_ms = (value >> 8) * VS7_WATCHDOG_TICK_MS;
		break;
	case 4:
		registers->counter_zero = ktime_get() - (s64)value * VS7_TICK_NS;
		break;
	case 5:
		cpu->fault.minor = value;
		break;
	case 6:
		cpu->fault.code = value;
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
		vs7_ob_publish(cpu, ob1);
		break;
	case 35:
		ob1->cycles.last_ns = (u64)value * VS7_TICK_NS;
		vs7_ob_publish(cpu, ob1);
		break;
	case 33:
		cpu->scan.toggle = value & VS7_S33_TOGGLE;
		break;
	case 36:
		registers->overwritten = value;
		break;
	}
}

/* A whole word may be written if its read-only bits keep their values. */
static int vs7_sfile_check(const struct vs7_access *access, u16 mask, u16 value, u16 changed)
{
	if (!(mask & access->writable) || changed & ~access->writable)
		return -EROFS;
	return access->max && (value < access->min || value > access->max) ? -ERANGE : 0;
}

static int vs7_sfile_write_status(struct vs7_cpu *cpu, u16 value, u16 changed)
{
	int err = changed & VS7_S1_MODE ? vs7_sfile_set_mode(cpu, value & VS7_S1_MODE) : 0;
	bool restart;

	if (err)
		return err;
	raw_spin_lock_irq(&cpu->lock);
	restart = vs7_sfile_store_status(cpu, value, changed);
	raw_spin_unlock_irq(&cpu->lock);
	return restart ? vs7_mode_command(cpu, VS7_COMMAND_RESTART, VS7_MODE_WARM_RESTART) : 0;
}

int vs7_sfile_write(struct vs7_cpu *cpu, const struct vs7_ioc_sfile_write *call)
{
	u16 s[VS7_SFILE_WORDS], word, value, changed;
	int err;

	if (call->word >= VS7_SFILE_WORDS)
		return -ENOENT;
	word = array_index_nospec(call->word, VS7_SFILE_WORDS);

	raw_spin_lock_irq(&cpu->lock);
	vs7_sfile_read_state(cpu, s);
	changed = (s[word] ^ call->value) & call->mask;
	value = s[word] ^ changed;
	err = vs7_sfile_check(&vs7_access[word], call->mask, value, changed);
	if (!err)
		vs7_sfile_store(cpu, word, value, call->mask);
	raw_spin_unlock_irq(&cpu->lock);
	/* A change of mode may sleep. */
	return !err && word == 1 ? vs7_sfile_write_status(cpu, value, changed) : err;
}
