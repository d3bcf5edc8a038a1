// SPDX-License-Identifier: LGPL-2.1-or-later
/* Changes of mode, and the status file. */
#include <string.h>

#include "cpu.h"

int vs7_command(struct vs7_cpu *cpu, enum vs7_command command, int32_t argument)
{
	return vs7_cpu_ioctl(cpu, VS7_IOC_CONTROL, &(struct vs7_ioc_control){ command, argument });
}

int vs7_stop(struct vs7_cpu *cpu)
{
	return vs7_command(cpu, VS7_COMMAND_STOP, 0);
}

int vs7_restart(struct vs7_cpu *cpu, enum vs7_mode kind)
{
	return vs7_command(cpu, VS7_COMMAND_RESTART, (int32_t)kind);
}

int vs7_hold(struct vs7_cpu *cpu)
{
	return vs7_command(cpu, VS7_COMMAND_HOLD, 0);
}

int vs7_resume(struct vs7_cpu *cpu)
{
	return vs7_command(cpu, VS7_COMMAND_RESUME, 0);
}

int vs7_step(struct vs7_cpu *cpu)
{
	return vs7_command(cpu, VS7_COMMAND_STEP, 0);
}

int vs7_suspend(struct vs7_cpu *cpu, int16_t code)
{
	return vs7_command(cpu, VS7_COMMAND_SUSPEND, code);
}

int vs7_memory_reset(struct vs7_cpu *cpu)
{
	return vs7_command(cpu, VS7_COMMAND_MEMORY_RESET, 0);
}

int vs7_set_switch(struct vs7_cpu *cpu, enum vs7_switch position)
{
	return vs7_command(cpu, VS7_COMMAND_SWITCH, (int32_t)position);
}

vs7_ret vs7_stp(struct vs7_cpu *cpu)
{
	return vs7_cpu_call(cpu, VS7_IOC_CONTROL, &(struct vs7_ioc_control){ VS7_COMMAND_STP });
}

vs7_ret vs7_re_trigr(struct vs7_cpu *cpu)
{
	return vs7_cpu_call(cpu, VS7_IOC_CONTROL,
			    &(struct vs7_ioc_control){ VS7_COMMAND_RE_TRIGR });
}

int vs7_sfile_read(struct vs7_cpu *cpu, uint16_t *words)
{
	struct vs7_ioc_sfile raw = { 0 };

	if (vs7_cpu_ioctl(cpu, VS7_IOC_SFILE_READ, &raw))
		return -1;
	memcpy(words, raw.words, sizeof(raw.words));
	return 0;
}

int vs7_sfile_write(struct vs7_cpu *cpu, unsigned int word, uint16_t mask, uint16_t value)
{
	struct vs7_ioc_sfile_write call = { (uint16_t)word, mask, value };

	return word > UINT16_MAX ? vs7_fail(-ENOENT) :
				   vs7_cpu_ioctl(cpu, VS7_IOC_SFILE_WRITE, &call);
}
