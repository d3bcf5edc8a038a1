// SPDX-License-Identifier: GPL-2.0-only
/* SSL xy90 to xy96 and 00B1 to 00B4: the racks, the stations and their modules. */
#include "compat.h"
#include "cpu.h"
#include "dp.h"
#include "rd_rec.h"
#include "ssl.h"
#include "station.h"

#define VS7_LIST(ssl_id)	((ssl_id) & 0xFF)
#define VS7_EXTRACT(ssl_id)	((ssl_id) >> 8 & 0xF)

#define VS7_CPU_SLOT		2
#define VS7_CPU_ADDRESS		0x7FFF
#define VS7_CPU_TYPE		0x00C0
#define VS7_MASTER_TYPE		0xC4C0
#define VS7_MASTER_INTERFACE	1

#define VS7_IS_FAULTY		BIT(0)
#define VS7_IS_PRESENT		BIT(1)
#define VS7_IS_UNAVAILABLE	BIT(2)
#define VS7_IS_STATION_DOWN	BIT(4)

#define VS7_AREA_CENTRAL	0x0011
#define VS7_AREA_ET		0x0021

/* A record of xy91. */
struct vs7_module_status {
	__be16 station;
	u8 slot, subslot;
	__be16 address, expected, actual, cpu_number;
	u8 direction, status;
	__be16 area;
};

static struct vs7_module_status vs7_ssl_own_status(u8 subslot, u16 address, u16 type)
{
	return (struct vs7_module_status){
		0, VS7_CPU_SLOT, subslot, cpu_to_be16(address), cpu_to_be16(type),
		cpu_to_be16(type), 0, 0xB4, VS7_IS_PRESENT, cpu_to_be16(VS7_AREA_CENTRAL)
	};
}

static struct vs7_module_status vs7_ssl_status(const struct vs7_spot *spot)
{
	const struct vs7_ioc_device *device = vs7_spot_device(spot);
	u8 plugged = spot->module ? spot->module->plugged : device->type, status = 0;
	const struct vs7_station *station = spot->station;

	if (!station->up) {
		plugged = VS7_DEVICE_NONE;
		status |= VS7_IS_STATION_DOWN;
	}
	if (plugged)
		status |= VS7_IS_PRESENT;
	if (plugged != device->type)
		status |= VS7_IS_UNAVAILABLE;
	else if (spot->module ? vs7_module_faulty(spot->module) : vs7_racks_mismatches(station))
		status |= VS7_IS_FAULTY;
	return (struct vs7_module_status){
		cpu_to_be16(vs7_station_word(station)), device->slot, 0,
		cpu_to_be16(device->address),
		cpu_to_be16(vs7_dp_type_word(device->type)), cpu_to_be16(vs7_dp_type_word(plugged)),
		0, vs7_device_is_output(device) ? 0xB5 : 0xB4, status,
		cpu_to_be16(station->im.type ? VS7_AREA_ET : VS7_AREA_CENTRAL)
	};
}

static bool vs7_ssl_selects(const struct vs7_ssl_sink *sink, const struct vs7_module_status *record)
{
	switch (VS7_EXTRACT(sink->ssl_id)) {
	case 0x0:
		return record->status & VS7_IS_PRESENT;
	case 0x1:
		return record->status & VS7_IS_PRESENT && record->actual != record->expected;
	case 0x2:
		return record->status & VS7_IS_FAULTY;
	case 0x3:
		return record->status & VS7_IS_UNAVAILABLE;
	case 0x9:
		return record->station && sink->index == VS7_DP_SYSTEM << 8;
	case 0xD:
		return be16_to_cpu(record->station) == sink->index;
	default:
		return true;
	}
}

s16 vs7_ssl_fill_modules(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	struct vs7_module_status records[1 + VS7_SLOTS];
	unsigned int number, slot, count, i;
	struct vs7_spot spot;

	for (number = 0; number < VS7_STATIONS; number++) {
		count = 0;
		if (!number)
			records[count++] = vs7_ssl_own_status(0, VS7_CPU_ADDRESS, VS7_CPU_TYPE);
		raw_spin_lock_irq(&cpu->lock);
		for (slot = VS7_IM_SLOT; slot < VS7_FIRST_SLOT + VS7_SLOTS; slot++)
			if (vs7_racks_at_slot(cpu, number, slot, &spot) &&
			    vs7_spot_device(&spot)->type)
				records[count++] = vs7_ssl_status(&spot);
		raw_spin_unlock_irq(&cpu->lock);
		for (i = 0; i < count; i++)
			if (vs7_ssl_selects(sink, &records[i]))
				vs7_ssl_put(sink, &records[i]);
	}
	if (!sink->count && (sink->ssl_id == 0x0991 || sink->ssl_id == 0x0D91))
		return VS7_SSL_BAD_INDEX;
	return VS7_OK;
}

/* The same facts as a record of xy96. */
static void vs7_ssl_put_wide_status(struct vs7_ssl_sink *sink,
				    const struct vs7_module_status *status)
{
	u16 station = be16_to_cpu(status->station);
	__be16 record[24] = {
		[0] = cpu_to_be16(sink->index),
		[1] = cpu_to_be16(station >> 8),
		[4] = cpu_to_be16(station & 0xFF),
		[5] = cpu_to_be16(status->slot),
		[11] = status->expected,
		[15] = cpu_to_be16(status->actual && status->actual != status->expected),
		[17] = cpu_to_be16(status->status),
		[18] = status->area,
	};

	vs7_ssl_put(sink, record);
}

s16 vs7_ssl_fill_one_module(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	struct vs7_module_status status;
	struct vs7_spot spot;
	bool found;

	raw_spin_lock_irq(&cpu->lock);
	found = vs7_racks_at_base(cpu, sink->index, &spot);
	if (found)
		status = vs7_ssl_status(&spot);
	raw_spin_unlock_irq(&cpu->lock);
	if (!found)
		return VS7_SSL_BAD_INDEX;
	if (VS7_LIST(sink->ssl_id) == 0x96)
		vs7_ssl_put_wide_status(sink, &status);
	else
		vs7_ssl_put(sink, &status);
	return VS7_OK;
}

/* xy90, xy95, 0591 and 0A91. There is a master system once there is a station. */
s16 vs7_ssl_fill_master(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	struct vs7_module_status status =
		vs7_ssl_own_status(VS7_MASTER_INTERFACE, VS7_DP_MASTER_ADDRESS, VS7_MASTER_TYPE);
	u8 record[40] = { VS7_DP_SYSTEM, 0, VS7_CPU_SLOT, VS7_MASTER_INTERFACE };
	bool exists;

	raw_spin_lock_irq(&cpu->lock);
	exists = vs7_racks_have_master(cpu);
	raw_spin_unlock_irq(&cpu->lock);
	if (VS7_EXTRACT(sink->ssl_id) == 1 && (!exists || sink->index != VS7_DP_SYSTEM << 8))
		return VS7_SSL_BAD_INDEX;
	put_unaligned_be16(VS7_DP_MASTER_ADDRESS, record + 4);
	if (sink->ssl_id == 0x0A91)
		status.station = cpu_to_be16(VS7_DP_SYSTEM << 8);
	if (exists)
		vs7_ssl_put(sink, VS7_LIST(sink->ssl_id) == 0x91 ? (void *)&status : record);
	return VS7_OK;
}

static bool vs7_ssl_station_bit(struct vs7_cpu *cpu, u16 ssl_id, unsigned int number)
{
	if (!cpu->racks)
		return !number && VS7_EXTRACT(ssl_id) != 6;
	return test_bit(number, VS7_EXTRACT(ssl_id) == 0 ? cpu->racks->configured :
				VS7_EXTRACT(ssl_id) == 2 ? cpu->racks->up : cpu->racks->troubled);
}

/* xy92 starts with station 1 or the central rack; xy94 has their sum before them. */
s16 vs7_ssl_fill_stations(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	unsigned int first = sink->index, end = first ? VS7_STATIONS : 1, number;
	bool wide = VS7_LIST(sink->ssl_id) == 0x94;
	u8 record[258] = {}, *bits = record + (wide ? 2 : 0);

	if (sink->index > VS7_DP_SYSTEM)
		return VS7_SSL_BAD_INDEX;
	if (wide)
		put_unaligned_be16(sink->index, record);
	raw_spin_lock_irq(&cpu->lock);
	for (number = first; number < end; number++) {
		unsigned int bit = number - first + wide;

		if (vs7_ssl_station_bit(cpu, sink->ssl_id, number)) {
			bits[bit / 8] |= BIT(bit % 8);
			bits[0] |= wide;
		}
	}
	raw_spin_unlock_irq(&cpu->lock);
	vs7_ssl_put(sink, record);
	return VS7_OK;
}

static bool vs7_ssl_spot(struct vs7_cpu *cpu, u16 ssl_id, u16 index, struct vs7_spot *spot)
{
	if (ssl_id == 0x00B2)
		return vs7_racks_at_slot(cpu, 0, index, spot) && vs7_spot_device(spot)->type;
	return vs7_racks_at_base(cpu, index, spot) && (ssl_id != 0x00B4 || !spot->module);
}

/* For the lists that may be: does this request go over the bus? Needs cpu->lock. */
void vs7_ssl_route(struct vs7_cpu *cpu, u16 ssl_id, u16 index, struct vs7_job_call *job)
{
	struct vs7_spot spot;

	if (VS7_LIST(ssl_id) == 0x92) {
		job->remote = index <= VS7_DP_SYSTEM;
	} else if (vs7_ssl_spot(cpu, ssl_id, index, &spot)) {
		job->not_before = spot.station->switching_until;
		job->remote = ssl_id == 0x4C91 || spot.station->im.type;
		job->immediate = ssl_id != 0x4C91 && vs7_rd_rec_of_interrupt(cpu, &spot);
	}
}

/* 00B1 to 00B4 */
s16 vs7_ssl_fill_record(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	struct vs7_record record;
	struct vs7_spot spot;
	s16 ret = VS7_OK;

	raw_spin_lock_irq(&cpu->lock);
	if (!vs7_ssl_spot(cpu, sink->ssl_id, sink->index, &spot))
		ret = VS7_SSL_BAD_INDEX;
	else if (sink->ssl_id == 0x00B4)
		vs7_dp_telegram(spot.station, &record);
	else
		ret = vs7_rd_rec_fetch(cpu, &spot, sink->ssl_id != 0x00B1, &record);
	raw_spin_unlock_irq(&cpu->lock);
	if (!ret)
		vs7_ssl_put_sized(sink, &record);
	return ret;
}
