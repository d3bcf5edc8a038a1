// SPDX-License-Identifier: GPL-2.0-only
/* Copies of the racks' state, for the lists. */
#include "dp.h"

void vs7_io_summary(struct vs7_cpu *cpu, struct vs7_io_summary *summary)
{
	const struct vs7_racks *racks;

	/* With nothing configured there is still the central rack. */
	*summary = (struct vs7_io_summary){ .configured = { 1 }, .up = { 1 } };
	raw_spin_lock(&cpu->io->lock);
	racks = cpu->io->racks;
	if (racks) {
		bitmap_copy(summary->configured, racks->configured, VS7_STATIONS);
		bitmap_copy(summary->up, racks->up, VS7_STATIONS);
		bitmap_copy(summary->troubled, racks->troubled, VS7_STATIONS);
		summary->has_master = vs7_racks_have_master(cpu);
	}
	raw_spin_unlock(&cpu->io->lock);
}

static struct vs7_device_view vs7_io_view(const struct vs7_spot *spot)
{
	const struct vs7_ioc_device *device = vs7_spot_device(spot);
	u8 plugged = spot->module ? spot->module->plugged : device->type;
	const struct vs7_station *station = spot->station;

	if (!station->up)
		plugged = VS7_DEVICE_NONE;
	return (struct vs7_device_view){
		.configured = *device,
		.station_word = vs7_station_word(station),
		.expected = vs7_dp_type_word(device->type),
		.actual = vs7_dp_type_word(plugged),
		.reachable = station->up,
		.matches = plugged == device->type,
		.faulty = vs7_racks_faulty(spot),
	};
}

/* Returns how many devices the station has; 0 if it is not configured. */
unsigned int vs7_io_view_station(struct vs7_cpu *cpu, unsigned int number,
				 struct vs7_device_view views[1 + VS7_SLOTS])
{
	unsigned int slot, count = 0;
	struct vs7_spot spot;

	raw_spin_lock(&cpu->io->lock);
	for (slot = VS7_IM_SLOT; slot < VS7_FIRST_SLOT + VS7_SLOTS; slot++)
		if (vs7_racks_at_slot(cpu, number, slot, &spot) && vs7_spot_device(&spot)->type)
			views[count++] = vs7_io_view(&spot);
	raw_spin_unlock(&cpu->io->lock);
	return count;
}

/* @base: a base address, with bit 15 set for an output. */
bool vs7_io_view_device(struct vs7_cpu *cpu, u16 base, struct vs7_device_view *view)
{
	struct vs7_spot spot;
	bool found;

	raw_spin_lock(&cpu->io->lock);
	found = vs7_racks_at_base(cpu, base, &spot);
	if (found)
		*view = vs7_io_view(&spot);
	raw_spin_unlock(&cpu->io->lock);
	return found;
}
