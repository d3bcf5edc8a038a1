// SPDX-License-Identifier: LGPL-2.1-or-later
/* What a fieldbus driver reports, and the state of the stations. */
#include <string.h>

#include "cpu/cpu.h"
#include "telegram.h"

static struct vs7_ioc_report vs7_report(enum vs7_report what, unsigned int station,
					unsigned int slot, unsigned int value)
{
	return (struct vs7_ioc_report){
		what, vs7_byte_to_uapi(station), vs7_byte_to_uapi(slot), vs7_byte_to_uapi(value)
	};
}

static bool vs7_needs_im_diagnosis(const struct vs7_ioc_report *report)
{
	if (report->report == VS7_REPORT_CONDITION)
		return report->value > VS7_CONDITION_PULLED &&
		       vs7_condition_fits(report->value, report->slot);
	if (report->report == VS7_REPORT_FAULTS)
		return report->slot == VS7_IM_SLOT || report->mask & VS7_MODULE_NOTES;
	return report->report == VS7_REPORT_STATUS;
}

static bool vs7_lacks_im_diagnosis(struct vs7_cpu *cpu)
{
	struct vs7_status status;

	return !vs7_get_status(cpu, &status, sizeof(status)) &&
	       !(status.features & VS7_FEATURE_IM_DIAGNOSIS);
}

/* An older module must not get the half that it knows. */
static int vs7_send_all(struct vs7_cpu *cpu, struct vs7_ioc_report *reports, size_t count)
{
	for (size_t i = 0; i < count; i++)
		if (vs7_needs_im_diagnosis(&reports[i]) && vs7_lacks_im_diagnosis(cpu))
			return vs7_fail(-ENOTTY);
	for (size_t i = 0; i < count; i++)
		if (vs7_cpu_ioctl(cpu, VS7_IOC_REPORT, &reports[i]))
			return -1;
	return 0;
}

static int vs7_send(struct vs7_cpu *cpu, struct vs7_ioc_report report)
{
	return vs7_send_all(cpu, &report, 1);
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

int vs7_report_telegram(struct vs7_cpu *cpu, unsigned int station, const void *bytes, size_t size)
{
	struct vs7_ioc_station state = { .number = vs7_byte_to_uapi(station) };
	struct vs7_parsed parsed;
	struct vs7_plan plan;

	if (vs7_telegram_parse(bytes, size, &parsed))
		return vs7_fail(-EBADMSG);
	if (vs7_cpu_ioctl(cpu, VS7_IOC_STATION, &state) ||
	    vs7_fail(vs7_plan_make(&plan, &parsed, &state)))
		return -1;
	return vs7_send_all(cpu, plan.reports, plan.count);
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

int vs7_get_im(struct vs7_cpu *cpu, unsigned int number, struct vs7_im *im, size_t size)
{
	struct vs7_ioc_station raw = { .number = vs7_byte_to_uapi(number) };
	struct vs7_im known;

	if (vs7_cpu_ioctl(cpu, VS7_IOC_STATION, &raw))
		return -1;
	known = (struct vs7_im){ raw.im_faults, .status = raw.status, .master = raw.master };
	memcpy(known.slots, raw.im_slots, sizeof(known.slots));
	vs7_copy_sized(im, size, &known, sizeof(known));
	return 0;
}

int vs7_check_address(struct vs7_cpu *cpu, bool output, uint16_t address, unsigned int bytes)
{
	struct vs7_ioc_access call = { address, vs7_byte_to_uapi(bytes), output };

	return vs7_cpu_ioctl(cpu, VS7_IOC_ACCESS, &call);
}
