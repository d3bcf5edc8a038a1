// SPDX-License-Identifier: LGPL-2.1-or-later
/* What a fieldbus driver reports, and the state of the stations. */
#include <string.h>

#include "cpu/cpu.h"
#include "report.h"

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

/* A telegram has only some channels; the others keep their faults until all have gone. */
int vs7_report_diagnosis(struct vs7_cpu *cpu, unsigned int station, unsigned int slot,
			 const struct vs7_diagnosis *diagnosis)
{
	struct vs7_ioc_report report = vs7_report(VS7_REPORT_FAULTS, station, slot, 0);

	report.bits = diagnosis->faults;
	report.mask = VS7_MODULE_FAULTS;
	memcpy(report.channels, diagnosis->channels, sizeof(report.channels));
	memset(report.channel_masks, UINT8_MAX,
	       diagnosis->faults & VS7_MODULE_CHANNEL ? diagnosis->n_channels : VS7_CHANNELS_MAX);
	/* The CPU derives the summary from the channels, and drops it with them. */
	for (size_t i = 0; i < diagnosis->n_channels; i++)
		if (diagnosis->channels[i])
			report.bits &= ~(VS7_MODULE_FAULT | VS7_MODULE_INTERNAL |
					 VS7_MODULE_EXTERNAL | VS7_MODULE_CHANNEL);
	return vs7_send(cpu, report);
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
