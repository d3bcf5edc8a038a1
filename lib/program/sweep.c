// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The start-up sweep: the state of the I/O, told as the interrupts would have told it.
 *
 * SSL 0692 and 0291 name what is faulty, and so cannot end the alarm of a fault that was
 * mended in STOP. 0092 and 0D91 have the same facts for every station and module.
 */
#include <time.h>

#include "cause.h"

#define VS7_DP_SYSTEM		1
#define VS7_PRIORITY_ERROR	26
/* Byte 4 of the start information. */
#define VS7_DATA_DIAGNOSIS	0xC5
#define VS7_DATA_MODULE		0xC4

struct vs7_sweep {
	struct vs7_cpu *cpu;
	vs7_ob_body *ob82, *ob83, *ob86;
	vs7_ret ret;		/* the first error */
};

static bool vs7_sweep_check(struct vs7_sweep *sweep, vs7_ret ret)
{
	if (!sweep->ret)
		sweep->ret = ret;
	return !ret;
}

static void vs7_sweep_call(struct vs7_sweep *sweep, vs7_ob_body *body, uint8_t number,
			   uint16_t event_id, bool output, uint16_t address, uint32_t detail)
{
	struct vs7_ob_start start = {
		.release_ns = (uint64_t)vs7_clock_ns(CLOCK_MONOTONIC),
		.time_ns = vs7_get_time_ns(sweep->cpu),
		.event_id = event_id, .priority = VS7_PRIORITY_ERROR, .number = number,
		.info = { event_id >> 8, event_id & 0xFF, VS7_PRIORITY_ERROR, number,
			  number == 83 ? VS7_DATA_MODULE : VS7_DATA_DIAGNOSIS,
			  output ? VS7_IOID_OUTPUT : VS7_IOID_INPUT, address >> 8, address & 0xFF,
			  detail >> 24, detail >> 16 & 0xFF, detail >> 8 & 0xFF, detail & 0xFF },
	};

	vs7_dt_encode(start.info + 12, start.time_ns);
	body(sweep->cpu, &start);
}

static uint32_t vs7_sweep_station_word(const struct vs7_ssl_module_status *device)
{
	return (uint32_t)device->system << 8 | device->station;
}

static void vs7_sweep_ob86(struct vs7_sweep *sweep, const struct vs7_ssl_module_status *im,
			   bool mismatched)
{
	uint16_t event_id = mismatched ? VS7_ID_STATION_BACK_MISMATCHED : VS7_ID_STATION_BACK;

	vs7_sweep_call(sweep, sweep->ob86, 86, im->station_down ? VS7_ID_STATION_FAILED : event_id,
		       false, VS7_DP_MASTER_ADDRESS,
		       (uint32_t)im->address << 16 | vs7_sweep_station_word(im));
}

static void vs7_sweep_ob83(struct vs7_sweep *sweep, const struct vs7_ssl_module_status *module)
{
	uint16_t plug = module->unavailable ? VS7_ID_WRONG_MODULE_PLUGGED : VS7_ID_MODULE_PLUGGED;

	vs7_sweep_call(sweep, sweep->ob83, 83, module->present ? plug : VS7_ID_MODULE_PULLED,
		       module->output, module->address, vs7_sweep_station_word(module) << 16 |
		       (module->actual_type ?: module->expected_type));
}

/* An IM's missing and wrong modules are OB83's matter: no OB82 would tell when they are back. */
static bool vs7_sweep_only_slots(struct vs7_sweep *sweep,
				 const struct vs7_ssl_module_status *device)
{
	struct vs7_im im;

	return device->slot == VS7_IM_SLOT &&
	       !vs7_get_im(sweep->cpu, device->station, &im, sizeof(im)) && !im.faults;
}

/* Without hot swap, only OB86 tells of a module that is moved. */
static bool vs7_sweep_has_ob83(struct vs7_sweep *sweep, unsigned int number)
{
	struct vs7_station station;

	return !number || (!vs7_get_station(sweep->cpu, number, &station, sizeof(station)) &&
			   station.im.flags & VS7_DEVICE_HOT_SWAP);
}

/* One that cannot be reached counts as sound. If it is not, OB82 says so when it is back. */
static void vs7_sweep_ob82(struct vs7_sweep *sweep, const struct vs7_ssl_module_status *device)
{
	struct vs7_diagnosis diagnosis = { 0 };
	uint32_t record_0 = 0;

	if (device->faulty && !vs7_sweep_only_slots(sweep, device)) {
		/* The bus may be slow and the faults many, and yet nothing hangs. */
		vs7_re_trigr(sweep->cpu);
		if (!vs7_sweep_check(sweep, vs7_cause_read_record(sweep->cpu, device->address,
								  device->output, &record_0,
								  &diagnosis)))
			return;
	}
	vs7_sweep_call(sweep, sweep->ob82, 82,
		       record_0 & VS7_MODULE_FAULTS ? VS7_ID_MODULE_FAULT : VS7_ID_MODULE_OK,
		       device->output, device->address, record_0);
}

/* Its list begins with slot 2: the IM, or in the central rack the CPU. */
static void vs7_sweep_station(struct vs7_sweep *sweep, unsigned int number)
{
	uint8_t records[1 + VS7_SLOTS][VS7_MODULE_STATUS_BYTES];
	struct vs7_ssl_module_status devices[1 + VS7_SLOTS] = { 0 };
	struct vs7_ssl_header header;
	bool mismatched = false, ob83 = sweep->ob83 && vs7_sweep_has_ob83(sweep, number);

	if (!vs7_sweep_check(sweep, vs7_rdsysst(sweep->cpu, true, 0x0D91,
						number ? VS7_DP_SYSTEM << 8 | number : 0, NULL,
						&header, records, sizeof(records))))
		return;
	for (size_t i = 0; i < header.n_dr; i++) {
		vs7_ssl_decode_module_status(records[i], sizeof(records[i]), &devices[i]);
		mismatched |= devices[i].unavailable;
	}
	if (number && sweep->ob86)
		vs7_sweep_ob86(sweep, devices, mismatched);
	for (size_t i = !number; i < header.n_dr; i++) {
		if (i && ob83 && !devices[i].station_down)
			vs7_sweep_ob83(sweep, &devices[i]);
		if (sweep->ob82)
			vs7_sweep_ob82(sweep, &devices[i]);
	}
}

vs7_ret vs7_sweep(struct vs7_cpu *cpu, vs7_ob_body *ob82, vs7_ob_body *ob83, vs7_ob_body *ob86)
{
	struct vs7_sweep sweep = { cpu, ob82, ob83, ob86 };
	struct vs7_ssl_stations configured;
	uint8_t record[16];
	vs7_ret ret = vs7_rdsysst(cpu, true, 0x0092, VS7_DP_SYSTEM, NULL, NULL, record,
				  sizeof(record));

	if (ret)
		return ret;
	vs7_ssl_decode_stations(record, sizeof(record), &configured);
	for (unsigned int number = 0; number < VS7_STATIONS; number++)
		if (!number || configured.set[number - 1])
			vs7_sweep_station(&sweep, number);
	return sweep.ret;
}
