// SPDX-License-Identifier: GPL-2.0-only
/* The hardware configuration: checked as it is built, and searched by slot or address. */
#include <linux/nospec.h>
#include <linux/slab.h>

#include "racks.h"

/* An address's owner is its station and slot, or one of these. */
#define VS7_OWNER(station, slot)	((station) << 4 | (slot))
#define VS7_OWNER_MASTER		0xFFFE
#define VS7_OWNER_INTERFACE		0xFFFF

#define VS7_IM_FLAGS (VS7_DEVICE_START_ON_MISMATCH | VS7_DEVICE_HOT_SWAP | VS7_DEVICE_ABSENT)

struct vs7_racks *vs7_racks_new(void)
{
	struct vs7_racks *racks = kvzalloc(sizeof(*racks), GFP_KERNEL_ACCOUNT);

	if (racks) {
		__set_bit(0, racks->configured);
		racks->stations[0].up = true;
	}
	return racks;
}

void vs7_racks_free(struct vs7_racks *racks)
{
	kvfree(racks);
}

static int vs7_racks_claim(struct vs7_racks *racks, bool output, unsigned int address,
			   unsigned int bytes, u16 owner)
{
	u16 *owners = racks->owners[output];

	if (address + bytes > VS7_LOGICAL_ADDRESSES)
		return -ERANGE;
	for (; bytes; bytes--, address++) {
		u16 *at = &owners[array_index_nospec(address, VS7_LOGICAL_ADDRESSES)];

		if (*at && *at != owner)
			return -EADDRINUSE;
		*at = owner;
	}
	return 0;
}

static int vs7_racks_add_im(struct vs7_racks *racks, struct vs7_station *station,
			    const struct vs7_ioc_device *im)
{
	if (!im->station || !vs7_device_ident(im->type) || im->channels ||
	    im->flags & ~VS7_IM_FLAGS)
		return -EINVAL;
	/* The pair that table 7-6 forbids. */
	if (im->flags & VS7_DEVICE_HOT_SWAP && !(im->flags & VS7_DEVICE_START_ON_MISMATCH))
		return -EINVAL;
	if (__test_and_set_bit(im->station, racks->configured))
		return -EEXIST;
	station->im = *im;
	station->up = !(im->flags & VS7_DEVICE_ABSENT);
	memset(station->conditions, station->up ? VS7_CONDITION_OK : VS7_CONDITION_NO_BUS,
	       sizeof(station->conditions));
	return vs7_racks_claim(racks, false, VS7_DP_MASTER_ADDRESS, 1, VS7_OWNER_MASTER);
}

static int vs7_racks_add_module(struct vs7_racks *racks, struct vs7_station *station,
				const struct vs7_ioc_device *device)
{
	unsigned int index = device->slot - VS7_FIRST_SLOT, bytes[2] = {}, i, output;
	struct vs7_module *module;

	if (index >= VS7_SLOTS || !device->type || device->type > VS7_DEVICE_CP ||
	    device->flags & ~VS7_DEVICE_NO_DIAGNOSTICS)
		return -EINVAL;
	if (device->channels > (device->type <= VS7_DEVICE_DO ? VS7_CHANNELS_MAX : 16) ||
	    (!device->channels && device->type <= VS7_DEVICE_AO))
		return -ERANGE;
	if (!test_bit(device->station, racks->configured))
		return -ENODEV;
	module = &station->modules[array_index_nospec(index, VS7_SLOTS)];
	if (module->configured.type)
		return -EEXIST;
	module->configured = *device;
	module->plugged = device->type;

	for (i = 0; i < VS7_SLOTS; i++)
		for (output = 0; output < 2; output++)
			bytes[output] += vs7_device_bytes(station->modules[i].configured.type,
							  station->modules[i].configured.channels,
							  output);
	return device->station && max(bytes[0], bytes[1]) > VS7_STATION_BYTES_MAX ? -EOVERFLOW : 0;
}

/* After an error, @racks is only fit to be freed. */
int vs7_racks_add_device(struct vs7_racks *racks, const struct vs7_ioc_device *device)
{
	struct vs7_station *station;
	unsigned int output;
	int err;

	if (device->station >= VS7_STATIONS || device->refused)
		return -EINVAL;
	station = &racks->stations[array_index_nospec(device->station, VS7_STATIONS)];
	if (device->slot == VS7_IM_SLOT)
		err = vs7_racks_add_im(racks, station, device);
	else
		err = vs7_racks_add_module(racks, station, device);
	for (output = 0; output < 2 && !err; output++)
		err = vs7_racks_claim(racks, output, device->address,
				      vs7_device_bytes(device->type, device->channels, output),
				      VS7_OWNER(device->station, device->slot));
	return err;
}

int vs7_racks_add_interface(struct vs7_racks *racks, const struct vs7_ioc_interface *interface)
{
	struct vs7_ioc_interface *place = racks->interfaces;
	size_t length = strnlen(interface->name, sizeof(interface->name));

	if (!length || length == sizeof(interface->name) || interface->source > 3 ||
	    interface->refused || interface->padding)
		return -EINVAL;
	for (; place->name[0]; place++) {
		if (!strcmp(place->name, interface->name))
			return -EEXIST;
		if (place->logaddr && place->logaddr == interface->logaddr)
			return -EADDRINUSE;
	}
	*place = *interface;
	return vs7_racks_claim(racks, false, interface->logaddr, !!interface->logaddr,
			       VS7_OWNER_INTERFACE);
}

/* A bit for each slot, from slot 4, that does not hold what is configured. */
u8 vs7_racks_mismatches(const struct vs7_station *station)
{
	unsigned int i, slots = 0;

	for (i = 0; i < VS7_SLOTS; i++)
		slots |= !vs7_module_matches(&station->modules[i]) << i;
	return slots;
}

/* Bit n for slot n: those, the modules that have a fault, and the IM if it has one of its own. */
u16 vs7_racks_troubles(const struct vs7_station *station)
{
	unsigned int i, slots = vs7_racks_mismatches(station);

	for (i = 0; i < VS7_SLOTS; i++)
		slots |= vs7_faults_any(&station->modules[i].faults) << i;
	return slots << VS7_FIRST_SLOT | vs7_faults_any(&station->faults) << VS7_IM_SLOT;
}

/* Does its data record 0 show a fault? */
bool vs7_racks_faulty(const struct vs7_spot *spot)
{
	return vs7_faults_any(vs7_spot_faults(spot)) ||
	       (!spot->module && vs7_racks_mismatches(spot->station));
}

/* After each change of @station. */
void vs7_racks_sum_up(struct vs7_racks *racks, const struct vs7_station *station)
{
	unsigned int number = station - racks->stations;

	__assign_bit(number, racks->up, station->up);
	__assign_bit(number, racks->troubled, !station->up || vs7_racks_troubles(station) ||
		     station->conditions[0] || station->conditions[1]);
}

static bool vs7_racks_same_station(const struct vs7_station *a, const struct vs7_station *b)
{
	unsigned int i;

	for (i = 0; i < VS7_SLOTS; i++)
		if (memcmp(&a->modules[i].configured, &b->modules[i].configured, sizeof(a->im)))
			return false;
	return !memcmp(&a->im, &b->im, sizeof(a->im));
}

/* Applying a file again must not make faults vanish. Needs racks_lock; @old may be NULL. */
void vs7_racks_take_over(struct vs7_racks *racks, const struct vs7_racks *old)
{
	unsigned int number;

	for_each_set_bit(number, racks->configured, VS7_STATIONS) {
		if (old && vs7_racks_same_station(&racks->stations[number], &old->stations[number]))
			racks->stations[number] = old->stations[number];
		vs7_racks_sum_up(racks, &racks->stations[number]);
	}
}

/* NULL if it is not configured. */
struct vs7_station *vs7_racks_station(struct vs7_cpu *cpu, unsigned int number)
{
	struct vs7_racks *racks = cpu->io->racks;

	lockdep_assert_held(&cpu->io->lock);
	if (!racks || number >= VS7_STATIONS)
		return NULL;
	number = array_index_nospec(number, VS7_STATIONS);
	return test_bit(number, racks->configured) ? &racks->stations[number] : NULL;
}

/* True also for a slot in which nothing is configured. */
bool vs7_racks_at_slot(struct vs7_cpu *cpu, unsigned int number, unsigned int slot,
		       struct vs7_spot *spot)
{
	unsigned int index = slot - VS7_FIRST_SLOT;

	*spot = (struct vs7_spot){ vs7_racks_station(cpu, number) };
	if (spot->station && index < VS7_SLOTS)
		spot->module = &spot->station->modules[array_index_nospec(index, VS7_SLOTS)];
	return spot->module || (spot->station && number && slot == VS7_IM_SLOT);
}

bool vs7_racks_at_address(struct vs7_cpu *cpu, unsigned int address, bool output,
			  struct vs7_spot *spot)
{
	u16 owner;

	lockdep_assert_held(&cpu->io->lock);
	if (!cpu->io->racks || address >= VS7_LOGICAL_ADDRESSES)
		return false;
	owner = cpu->io->racks->owners[output][array_index_nospec(address, VS7_LOGICAL_ADDRESSES)];
	return vs7_racks_at_slot(cpu, owner >> 4, owner & 0xF, spot);
}

/* @index: a base address, with bit 15 set for an output. */
bool vs7_racks_at_base(struct vs7_cpu *cpu, u16 index, struct vs7_spot *spot)
{
	return vs7_racks_at_address(cpu, index & 0x7FFF, index >> 15, spot) &&
	       vs7_spot_device(spot)->address == (index & 0x7FFF);
}

bool vs7_racks_have_master(struct vs7_cpu *cpu)
{
	const struct vs7_racks *racks = cpu->io->racks;

	lockdep_assert_held(&cpu->io->lock);
	return racks && racks->owners[0][VS7_DP_MASTER_ADDRESS] == VS7_OWNER_MASTER;
}

bool vs7_racks_input_taken(struct vs7_cpu *cpu, u16 address)
{
	lockdep_assert_held(&cpu->io->lock);
	return cpu->io->racks && cpu->io->racks->owners[0][address];
}

/* NULL if the configuration does not name it. */
const struct vs7_ioc_interface *vs7_racks_interface(struct vs7_cpu *cpu, const char *name)
{
	unsigned int i;

	lockdep_assert_held(&cpu->io->lock);
	for (i = 0; cpu->io->racks && i < VS7_NAMED_INTERFACES_MAX; i++)
		if (!strcmp(cpu->io->racks->interfaces[i].name, name))
			return &cpu->io->racks->interfaces[i];
	return NULL;
}
