// SPDX-License-Identifier: GPL-2.0-only
/* SSL xy90 to xy96 and 00B1 to 00B4: the racks, the stations and their modules. */
#include "io/io.h"
#include "lists.h"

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

static struct vs7_module_status vs7_ssl_status(const struct vs7_device_view *view)
{
	const struct vs7_ioc_device *device = &view->configured;
	u8 status = (view->reachable ? 0 : VS7_IS_STATION_DOWN) |
		    (view->actual ? VS7_IS_PRESENT : 0);

	if (!view->matches)
		status |= VS7_IS_UNAVAILABLE;
	else if (view->faulty)
		status |= VS7_IS_FAULTY;
	return (struct vs7_module_status){
		cpu_to_be16(view->station_word), device->slot, 0, cpu_to_be16(device->address),
		cpu_to_be16(view->expected), cpu_to_be16(view->actual), 0,
		vs7_device_is_output(device) ? 0xB5 : 0xB4, status,
		cpu_to_be16(view->station_word ? VS7_AREA_ET : VS7_AREA_CENTRAL)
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
	struct vs7_module_status record = vs7_ssl_own_status(0, VS7_CPU_ADDRESS, VS7_CPU_TYPE);
	struct vs7_device_view views[1 + VS7_SLOTS];
	unsigned int number, count, i;

	if (vs7_ssl_selects(sink, &record))
		vs7_ssl_put(sink, &record);
	for (number = 0; number < VS7_STATIONS; number++) {
		count = vs7_io_view_station(cpu, number, views);
		for (i = 0; i < count; i++) {
			record = vs7_ssl_status(&views[i]);
			if (vs7_ssl_selects(sink, &record))
				vs7_ssl_put(sink, &record);
		}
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
	struct vs7_device_view view;

	if (!vs7_io_view_device(cpu, sink->index, &view))
		return VS7_SSL_BAD_INDEX;
	status = vs7_ssl_status(&view);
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
	struct vs7_io_summary racks;

	vs7_io_summary(cpu, &racks);
	if (VS7_EXTRACT(sink->ssl_id) == 1 &&
	    (!racks.has_master || sink->index != VS7_DP_SYSTEM << 8))
		return VS7_SSL_BAD_INDEX;
	put_unaligned_be16(VS7_DP_MASTER_ADDRESS, record + 4);
	if (sink->ssl_id == 0x0A91)
		status.station = cpu_to_be16(VS7_DP_SYSTEM << 8);
	if (racks.has_master)
		vs7_ssl_put(sink, VS7_LIST(sink->ssl_id) == 0x91 ? (void *)&status : record);
	return VS7_OK;
}

/* xy92 starts with station 1 or the central rack; xy94 has their sum before them. */
s16 vs7_ssl_fill_stations(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	unsigned int first = sink->index, end = first ? VS7_STATIONS : 1, number;
	bool wide = VS7_LIST(sink->ssl_id) == 0x94;
	u8 record[258] = {}, *bits = record + (wide ? 2 : 0);
	struct vs7_io_summary racks;
	const unsigned long *map = VS7_EXTRACT(sink->ssl_id) == 0 ? racks.configured :
				   VS7_EXTRACT(sink->ssl_id) == 2 ? racks.up : racks.troubled;

	if (sink->index > VS7_DP_SYSTEM)
		return VS7_SSL_BAD_INDEX;
	if (wide)
		put_unaligned_be16(sink->index, record);
	vs7_io_summary(cpu, &racks);
	for (number = first; number < end; number++) {
		unsigned int bit = number - first + wide;

		if (test_bit(number, map)) {
			bits[bit / 8] |= BIT(bit % 8);
			bits[0] |= wide;
		}
	}
	vs7_ssl_put(sink, record);
	return VS7_OK;
}

/* 00B1 to 00B4 */
s16 vs7_ssl_fill_record(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	struct vs7_record record;
	s16 ret = vs7_rd_rec_list(cpu, sink->ssl_id, sink->index, &record);

	if (!ret)
		vs7_ssl_put_sized(sink, &record);
	return ret;
}
