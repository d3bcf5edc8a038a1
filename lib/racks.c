// SPDX-License-Identifier: LGPL-2.1-or-later
/* What a fieldbus driver reports, and the state of the stations. */
#include <string.h>

#include "internal.h"

/* Byte 0 of a telegram, table 7-9. */
#define VS7_DP_UNREACHABLE	0x01
#define VS7_DP_NOT_EXCHANGING	0xE6

static struct vs7_ioc_report vs7_report(enum vs7_report what, unsigned int station,
					unsigned int slot, unsigned int value)
{
	return (struct vs7_ioc_report){
		what, vs7_byte_to_uapi(station), vs7_byte_to_uapi(slot), vs7_byte_to_uapi(value)
	};
}

static int vs7_send(struct vs7_cpu *cpu, struct vs7_ioc_report report)
{
	return vs7_cpu_ioctl(cpu, VS7_IOC_REPORT, &report);
}

int vs7_report_station(struct vs7_cpu *cpu, unsigned int station, unsigned int side,
		       enum vs7_condition condition)
{
	return vs7_send(cpu, vs7_report(VS7_REPORT_CONDITION, station, side, condition));
}

int vs7_report_pulled(struct vs7_cpu *cpu, unsigned int station, unsigned int slot)
{
	return vs7_send(cpu, vs7_report(VS7_REPORT_PULLED, station, slot, 0));
}

int vs7_report_plugged(struct vs7_cpu *cpu, unsigned int station, unsigned int slot,
		       enum vs7_device_type type)
{
	return vs7_send(cpu, vs7_report(VS7_REPORT_PLUGGED, station, slot, type));
}

int vs7_report_module_fault(struct vs7_cpu *cpu, unsigned int station, unsigned int slot,
			    uint32_t faults, bool coming)
{
	struct vs7_ioc_report report = vs7_report(VS7_REPORT_FAULTS, station, slot, 0);

	report.bits = coming ? faults : 0;
	report.mask = faults;
	return vs7_send(cpu, report);
}

int vs7_report_channel_fault(struct vs7_cpu *cpu, unsigned int station, unsigned int slot,
			     unsigned int channel, uint8_t faults, bool coming)
{
	struct vs7_ioc_report report = vs7_report(VS7_REPORT_FAULTS, station, slot, 0);

	if (channel >= VS7_CHANNELS_MAX)
		return vs7_fail(-ERANGE);
	report.channels[channel] = coming ? faults : 0;
	report.channel_masks[channel] = faults;
	return vs7_send(cpu, report);
}

int vs7_report_interrupt(struct vs7_cpu *cpu, unsigned int station, unsigned int slot,
			 uint32_t bits)
{
	struct vs7_ioc_report report = vs7_report(VS7_REPORT_INTERRUPT, station, slot, 0);

	report.bits = bits;
	return vs7_send(cpu, report);
}

/* Replaces all of a module's faults with @diagnosis. */
static struct vs7_ioc_report vs7_report_diagnosis(unsigned int station, unsigned int slot,
						  const struct vs7_diagnosis *diagnosis)
{
	struct vs7_ioc_report report = vs7_report(VS7_REPORT_FAULTS, station, slot, 0);

	report.bits = diagnosis->faults;
	report.mask = VS7_MODULE_FAULTS;
	memcpy(report.channels, diagnosis->channels, sizeof(report.channels));
	memset(report.channel_masks, UINT8_MAX, sizeof(report.channel_masks));
	/* The CPU derives the summary from the channels, and drops it with them. */
	for (size_t i = 0; i < diagnosis->n_channels; i++)
		if (diagnosis->channels[i])
			report.bits &= ~(VS7_MODULE_FAULT | VS7_MODULE_INTERNAL |
					 VS7_MODULE_EXTERNAL | VS7_MODULE_CHANNEL);
	return report;
}

/* Returns 0 if the CPU would refuse nothing of the interrupt, so that no half is applied. */
static int vs7_telegram_suits(const struct vs7_telegram *telegram, const struct vs7_module *module)
{
	if (telegram->interrupt >= VS7_INTERRUPT_PULL)
		return 0;
	if (!module->plugged || module->plugged != module->configured.type)
		return -ENXIO;
	if (telegram->interrupt == VS7_INTERRUPT_HARDWARE)
		return 0;
	for (size_t i = module->configured.channels; i < VS7_CHANNELS_MAX; i++)
		if (telegram->diagnosis.channels[i])
			return -ERANGE;
	return module->configured.flags & VS7_DEVICE_NO_DIAGNOSTICS ? -EOPNOTSUPP : 0;
}

/* A slave repeats its last pull or plug, so one that is known already is no error. */
static int vs7_report_slot(struct vs7_cpu *cpu, unsigned int station, unsigned int slot,
			   const struct vs7_module *module, const struct vs7_telegram *telegram)
{
	static const struct vs7_diagnosis none;
	bool flagged = telegram->slots >> slot & 1;

	switch (telegram->slot == slot ? telegram->interrupt : VS7_INTERRUPT_NONE) {
	case VS7_INTERRUPT_DIAGNOSTIC:
		return vs7_send(cpu, vs7_report_diagnosis(station, slot, &telegram->diagnosis));
	case VS7_INTERRUPT_HARDWARE:
		return vs7_report_interrupt(cpu, station, slot, telegram->bits);
	case VS7_INTERRUPT_PULL:
		return module->plugged ? vs7_report_pulled(cpu, station, slot) : 0;
	case VS7_INTERRUPT_PLUG:
		return module->plugged ? 0 : vs7_report_plugged(cpu, station, slot, telegram->type);
	default:
		break;
	}
	/* The slot's bit alone says that something is wrong, or no longer. */
	if (!module->plugged || module->plugged != module->configured.type ||
	    module->configured.flags & VS7_DEVICE_NO_DIAGNOSTICS || flagged == !!module->faults)
		return 0;
	return flagged ? vs7_report_module_fault(cpu, station, slot, VS7_MODULE_FAULT, true) :
			 vs7_send(cpu, vs7_report_diagnosis(station, slot, &none));
}

int vs7_report_telegram(struct vs7_cpu *cpu, unsigned int station, const void *bytes, size_t size)
{
	struct vs7_telegram telegram;
	struct vs7_station state;
	int err = 0;

	if (vs7_telegram_decode(bytes, size, &telegram, NULL) ||
	    vs7_get_station(cpu, station, &state, sizeof(state)))
		return -1;
	if (telegram.status[0] & VS7_DP_UNREACHABLE)
		return vs7_report_station(cpu, station, 0, VS7_CONDITION_NO_BUS);
	if (!station || telegram.ident != vs7_device_ident(state.im.type))
		return vs7_fail(-EPROTO);
	if (telegram.status[0] & VS7_DP_NOT_EXCHANGING)
		return vs7_report_station(cpu, station, 0, VS7_CONDITION_UNPARAMETERISED);
	if (telegram.slot >= VS7_FIRST_SLOT)
		err = vs7_fail(vs7_telegram_suits(&telegram,
						  &state.modules[telegram.slot - VS7_FIRST_SLOT]));
	if (!err && !state.up)
		err = vs7_report_station(cpu, station, 0, VS7_CONDITION_OK);
	for (unsigned int i = 0; i < VS7_SLOTS && !err; i++)
		err = vs7_report_slot(cpu, station, VS7_FIRST_SLOT + i, &state.modules[i], &telegram);
	return err;
}

static struct vs7_device vs7_device_from_uapi(const struct vs7_ioc_device *device)
{
	return (struct vs7_device){
		device->station, device->slot, device->type, device->channels, device->address,
		device->flags
	};
}

int vs7_get_station(struct vs7_cpu *cpu, unsigned int number, struct vs7_station *station,
		    size_t size)
{
	struct vs7_ioc_station raw = { .number = vs7_byte_to_uapi(number) };
	struct vs7_station known;

	if (vs7_cpu_ioctl(cpu, VS7_IOC_STATION, &raw))
		return -1;
	memset(&known, 0, sizeof(known));
	known.im = vs7_device_from_uapi(&raw.im);
	for (size_t i = 0; i < VS7_SLOTS; i++) {
		known.modules[i].configured = vs7_device_from_uapi(&raw.modules[i].configured);
		known.modules[i].faults = raw.modules[i].faults;
		known.modules[i].plugged = raw.modules[i].plugged;
		memcpy(known.modules[i].channels, raw.modules[i].channels, VS7_CHANNELS_MAX);
	}
	memcpy(known.leds, raw.leds, sizeof(known.leds));
	memcpy(known.conditions, raw.conditions, sizeof(known.conditions));
	known.active_side = raw.active_side;
	known.up = raw.up;
	vs7_copy_sized(station, size, &known, sizeof(known));
	return 0;
}

int vs7_check_address(struct vs7_cpu *cpu, bool output, uint16_t address, unsigned int bytes)
{
	struct vs7_ioc_access call = { address, vs7_byte_to_uapi(bytes), output };

	return vs7_cpu_ioctl(cpu, VS7_IOC_ACCESS, &call);
}
