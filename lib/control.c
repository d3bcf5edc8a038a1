// SPDX-License-Identifier: LGPL-2.1-or-later
/* Modes, the status file and settings. */
#include <string.h>

#include "internal.h"

static int vs7_command(struct vs7_cpu *cpu, enum vs7_command command, int32_t argument)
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
	return vs7_cpu_call(cpu, VS7_IOC_CONTROL, &(struct vs7_ioc_control){ VS7_COMMAND_RE_TRIGR });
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

	return word > UINT16_MAX ? vs7_fail(-ENOENT) : vs7_cpu_ioctl(cpu, VS7_IOC_SFILE_WRITE, &call);
}

int vs7_configure(struct vs7_cpu *cpu, const struct vs7_setting *settings, size_t count,
		  size_t *refused)
{
	struct vs7_ioc_setting raw[VS7_SETTINGS_MAX] = { 0 };
	struct vs7_ioc_configure call = { (uintptr_t)raw, (uint32_t)count };
	size_t unwanted;

	if (!refused)
		refused = &unwanted;
	*refused = count;
	if (count > VS7_SETTINGS_MAX)
		return vs7_fail(-E2BIG);
	for (size_t i = 0; i < count; i++) {
		size_t length = strnlen(settings[i].text, sizeof(settings[i].text));

		if (length > sizeof(raw[i].text)) {
			*refused = i;
			return vs7_fail(-ENAMETOOLONG);
		}
		raw[i].key = settings[i].key;
		raw[i].index = settings[i].index;
		raw[i].number = settings[i].number;
		memcpy(raw[i].text, settings[i].text, length);
	}
	if (!vs7_cpu_ioctl(cpu, VS7_IOC_CONFIGURE, &call))
		return 0;
	for (size_t i = 0; i < count; i++)
		if (raw[i].refused)
			*refused = i;
	return -1;
}

int vs7_get_setting(struct vs7_cpu *cpu, struct vs7_setting *setting)
{
	struct vs7_ioc_setting raw = { setting->key, setting->index };

	if (vs7_cpu_ioctl(cpu, VS7_IOC_GET_SETTING, &raw))
		return -1;
	setting->number = raw.number;
	vs7_copy_sized(setting->text, sizeof(setting->text), raw.text, sizeof(raw.text));
	return 0;
}
