// SPDX-License-Identifier: GPL-2.0-only
/* A station's state as an ET 200M shows it: data records, the slave telegram and the LEDs. */
#include "dp.h"

#define VS7_DP_MASTER		0x00
#define VS7_DP_SLOT_BLOCK	0x43

#define VS7_DP_EXCHANGING	(VS7_SLAVE_EXISTS | VS7_SLAVE_WATCHDOG_ON)
#define VS7_DP_STARTING \
	(VS7_SLAVE_EXISTS | VS7_SLAVE_NOT_READY | VS7_SLAVE_WANTS_PARAMETERS)

#define VS7_DP_COMING		1
#define VS7_DP_GONE		2

#define VS7_HAS_CHANNELS	0x10
#define VS7_IM_CLASS		0x0B
#define VS7_IM_CHANNEL_TYPE	0x55

#define VS7_EXTERNAL_CAUSES (VS7_MODULE_NO_AUX_VOLTAGE | VS7_MODULE_NO_CONNECTOR)
#define VS7_SUMMARY_BITS \
	(VS7_MODULE_FAULT | VS7_MODULE_INTERNAL | VS7_MODULE_EXTERNAL | VS7_MODULE_CHANNEL)

/* The second digit of a type word is the module class of record 0. */
static const struct {
	u16 type_word;
	u8 channel_type;
} vs7_dp_types[] = {
	[VS7_DEVICE_DI] = { 0x9FC0, 0x70 }, [VS7_DEVICE_DO] = { 0xAFC0, 0x72 },
	[VS7_DEVICE_AI] = { 0x15C0, 0x71 }, [VS7_DEVICE_AO] = { 0x25C0, 0x73 },
	[VS7_DEVICE_FM] = { 0x38C0, 0x74 }, [VS7_DEVICE_CP] = { 0x3CC0, 0x74 },
	[VS7_DEVICE_OTHER] = { 0x00FF },
};

u16 vs7_dp_type_word(u8 type)
{
	return type < ARRAY_SIZE(vs7_dp_types) ? vs7_dp_types[type].type_word :
						 vs7_device_ident(type);
}

static u32 vs7_dp_faults(const struct vs7_module *module)
{
	u32 faults = module->faults.bits & VS7_MODULE_FAULTS;
	unsigned int i;

	for (i = 0; i < module->configured.channels; i++) {
		if (module->faults.channels[i] & VS7_CHANNEL_PARAMETERS)
			faults |= VS7_MODULE_CHANNEL | VS7_MODULE_INTERNAL;
		if (module->faults.channels[i] & ~VS7_CHANNEL_PARAMETERS)
			faults |= VS7_MODULE_CHANNEL | VS7_MODULE_EXTERNAL;
	}
	if (faults & VS7_EXTERNAL_CAUSES)
		faults |= VS7_MODULE_EXTERNAL;
	if (faults & ~(VS7_EXTERNAL_CAUSES | VS7_SUMMARY_BITS))
		faults |= VS7_MODULE_INTERNAL;
	return faults ? faults | VS7_MODULE_FAULT : 0;
}

/* Table 7-13. @slots: those that do not hold what is configured. */
static u32 vs7_dp_im_faults(const struct vs7_station *station, u8 slots)
{
	u32 faults = station->faults.bits;

	if (slots || memchr_inv(station->faults.channels, 0, VS7_SLOTS))
		faults |= VS7_MODULE_CHANNEL | VS7_MODULE_EXTERNAL;
	return faults ? faults | VS7_MODULE_FAULT : 0;
}

/* Tables 7-13 and 7-15. */
u32 vs7_dp_record_0(const struct vs7_spot *spot)
{
	const struct vs7_module *module = spot->module;
	u32 bits;
	u8 class;

	if (module) {
		bits = vs7_dp_faults(module) | (module->faults.bits & VS7_MODULE_NOTES);
		class = vs7_dp_type_word(module->configured.type) >> 8 & 0x0F;
		class |= module->configured.channels ? VS7_HAS_CHANNELS : 0;
	} else {
		bits = vs7_dp_im_faults(spot->station, vs7_racks_mismatches(spot->station));
		class = VS7_IM_CLASS | (bits & VS7_MODULE_CHANNEL ? VS7_HAS_CHANNELS : 0);
	}
	return bits | class << 16;
}

/* Tables 7-14, 7-17 and 7-18. */
static u8 vs7_dp_channel(const struct vs7_spot *spot, unsigned int channel)
{
	u8 bits = vs7_spot_faults(spot)->channels[channel];
	const struct vs7_module *module;

	if (spot->module)
		return bits;
	module = &spot->station->modules[channel];
	if (vs7_module_matches(module))
		return bits;
	return bits | (module->plugged ? VS7_IM_WRONG_MODULE : VS7_IM_NO_ANSWER);
}

/* Tables 7-13 and 7-16, for at most @limit channels. */
static void vs7_dp_put_record(const struct vs7_spot *spot, u8 limit, struct vs7_record *record)
{
	const struct vs7_ioc_device *device = vs7_spot_device(spot);
	unsigned int count = min(vs7_spot_channels(spot), limit);
	unsigned int map_bytes = DIV_ROUND_UP(count, 8), i;
	u8 *data = record->data;

	*record = (struct vs7_record){ 7 + map_bytes + count };
	put_unaligned_be32(vs7_dp_record_0(spot), data);
	data[4] = spot->module ? vs7_dp_types[device->type].channel_type : VS7_IM_CHANNEL_TYPE;
	data[5] = BITS_PER_BYTE;
	data[6] = count;
	for (i = 0; i < count; i++) {
		u8 bits = vs7_dp_channel(spot, i);

		data[7 + i / 8] |= !!bits << i % 8;
		data[7 + map_bytes + i] = bits;
	}
}

/* It begins with record 0. */
void vs7_dp_record_1(const struct vs7_spot *spot, struct vs7_record *record)
{
	vs7_dp_put_record(spot, VS7_CHANNELS_MAX, record);
}

/* Keeps the interrupt for the telegram. @detail: its bits, or the type pulled or plugged. */
void vs7_dp_note_interrupt(const struct vs7_spot *spot, enum vs7_dp_interrupt kind, u32 detail)
{
	u8 *block = spot->station->block;
	struct vs7_record record;

	memset(block, 0, VS7_BLOCK_BYTES);
	block[1] = kind;
	block[2] = vs7_spot_device(spot)->slot;
	if (kind == VS7_DP_DIAGNOSTIC) {
		block[0] = VS7_BLOCK_BYTES;
		block[3] = vs7_racks_faulty(spot) ? VS7_DP_COMING : VS7_DP_GONE;
		vs7_dp_put_record(spot, 8, &record);
		memcpy(block + 4, record.data, VS7_BLOCK_BYTES - 4);
	} else if (kind == VS7_DP_HARDWARE) {
		block[0] = 8;
		put_unaligned_le32(detail, block + 4);
	} else {
		block[0] = 9;
		put_unaligned_be16(vs7_dp_type_word(detail), block + 7);
	}
}

/* Tables 7-9 and 7-10, for a side of a station that is down; 0 if that side does not answer. */
static u16 vs7_dp_side_status(u8 condition)
{
	static const u16 statuses[VS7_CONDITION_OTHER_MASTER + 1] = {
		[VS7_CONDITION_OK] = VS7_DP_STARTING | VS7_SLAVE_MISMATCH,
		[VS7_CONDITION_UNPARAMETERISED] = VS7_DP_STARTING,
		[VS7_CONDITION_BAD_PARAMETERS] = VS7_DP_STARTING | VS7_SLAVE_BAD_PARAMETERS,
		[VS7_CONDITION_BAD_CONFIGURATION] = VS7_DP_STARTING | VS7_SLAVE_MISMATCH,
		[VS7_CONDITION_MASTER_STOP] = VS7_DP_STARTING,
		[VS7_CONDITION_STATIC_DIAGNOSIS] = VS7_DP_EXCHANGING | VS7_SLAVE_STATIC_DIAGNOSIS,
		[VS7_CONDITION_DEACTIVATED] = VS7_SLAVE_EXISTS | VS7_SLAVE_DEACTIVATED,
		[VS7_CONDITION_INVALID_REPLY] = VS7_SLAVE_EXISTS | VS7_SLAVE_INVALID_REPLY,
		[VS7_CONDITION_OTHER_MASTER] = VS7_SLAVE_EXISTS | VS7_SLAVE_OTHER_MASTER,
	};

	return statuses[condition];
}

/* Of a station that is down. With a sound side, only its modules can have kept it so. */
static bool vs7_dp_awaits_modules(u8 condition)
{
	return !condition || condition == VS7_CONDITION_BAD_CONFIGURATION;
}

/* Tables 7-9 to 7-11: as reported while that fits, or else as follows from the state. */
static u16 vs7_dp_status(const struct vs7_station *station, u8 *master)
{
	bool reported = station->status && station->up == !(station->status & VS7_SLAVE_DOWN);
	u16 status;

	if (station->up)
		status = reported ? station->status & ~VS7_SLAVE_HAS_DIAGNOSIS : VS7_DP_EXCHANGING;
	else if (reported)
		status = station->status;
	else
		status = (vs7_dp_side_status(station->conditions[0]) |
			  vs7_dp_side_status(station->conditions[1])) ?: VS7_SLAVE_UNREACHABLE;
	if (reported)
		*master = station->master;
	else
		*master = status & VS7_SLAVE_WATCHDOG_ON ? VS7_DP_MASTER : VS7_NO_MASTER;
	if (!(status & VS7_SLAVE_UNREACHABLE) && vs7_racks_troubles(station))
		status |= VS7_SLAVE_HAS_DIAGNOSIS;
	return status;
}

/* Figure 7-9. */
void vs7_dp_telegram(const struct vs7_station *station, struct vs7_record *telegram)
{
	u8 *data = telegram->data;
	u16 status;

	*telegram = (struct vs7_record){ 6 };
	status = vs7_dp_status(station, &data[3]);
	put_unaligned_be16(status, data);
	if (status & VS7_SLAVE_UNREACHABLE)
		return;
	put_unaligned_be16(vs7_device_ident(station->im.type), data + 4);
	data[6] = VS7_DP_SLOT_BLOCK;
	put_unaligned_le16(vs7_racks_troubles(station) >> 1, data + 7);
	memcpy(data + 9, station->block, station->block[0]);
	telegram->bytes = 9 + station->block[0];
}

/* Tables 7-3 to 7-5. */
static void vs7_dp_light(const struct vs7_station *station, struct vs7_ioc_station *info)
{
	static const struct {
		u8 sf, bf, dp;
	} lights[] = {
		[VS7_CONDITION_NO_BUS] = { .bf = VS7_LIGHT_ON },
		[VS7_CONDITION_UNPARAMETERISED] = { .bf = VS7_LIGHT_FLASHING },
		[VS7_CONDITION_BAD_PARAMETERS] = { .bf = VS7_LIGHT_ON },
		[VS7_CONDITION_BAD_CONFIGURATION] = { .sf = VS7_LIGHT_ON },
		[VS7_CONDITION_DEFECT] = { .dp = VS7_LIGHT_SHORT_FLASHES },
		[VS7_CONDITION_PULLED] = { .dp = VS7_LIGHT_FLASHING },
		[VS7_CONDITION_STATIC_DIAGNOSIS] = { .sf = VS7_LIGHT_ON },
		[VS7_CONDITION_DEACTIVATED] = { .bf = VS7_LIGHT_FLASHING },
		[VS7_CONDITION_INVALID_REPLY] = { .bf = VS7_LIGHT_FLASHING },
		[VS7_CONDITION_OTHER_MASTER] = {},
	};
	unsigned int side, sides = vs7_station_redundant(station) ? 2 : 1;
	u8 *leds = info->leds;

	if (!station->im.type || station->conditions[0] == VS7_CONDITION_NO_POWER)
		return;
	leds[VS7_IM_ON] = VS7_LIGHT_ON;
	leds[VS7_IM_SF] = vs7_racks_troubles(station) ? VS7_LIGHT_ON : VS7_LIGHT_OFF;
	for (side = 0; side < sides; side++) {
		u8 condition = station->conditions[side];

		leds[VS7_IM_SF] |= lights[condition].sf;
		leds[VS7_IM_BF1 + side] = !station->up && vs7_dp_awaits_modules(condition) ?
					  VS7_LIGHT_FLASHING : lights[condition].bf;
		leds[VS7_IM_DP1 + side] = lights[condition].dp;
	}
	if (sides == 2 && info->active_side)
		leds[VS7_IM_DP1 + station->active] = VS7_LIGHT_ON;
}

int vs7_dp_describe(struct vs7_cpu *cpu, struct vs7_ioc_station *info)
{
	const struct vs7_station *station;
	u8 number = info->number, master;
	unsigned int i;

	memset(info, 0, sizeof(*info));
	raw_spin_lock(&cpu->io->lock);
	station = vs7_racks_station(cpu, number);
	if (station) {
		info->number = number;
		info->up = station->up;
		if (station->up && ktime_get() >= station->switching_until)
			info->active_side = station->active + 1;
		memcpy(info->conditions, station->conditions, sizeof(info->conditions));
		info->im = station->im;
		vs7_dp_light(station, info);
	}
	if (station && station->im.type) {
		info->im_faults = vs7_dp_im_faults(station, 0);
		memcpy(info->im_slots, station->faults.channels, sizeof(info->im_slots));
		info->status = vs7_dp_status(station, &master);
		info->master = master;
	}
	for (i = 0; station && i < VS7_SLOTS; i++) {
		const struct vs7_module *module = &station->modules[i];

		info->modules[i].configured = module->configured;
		info->modules[i].faults = vs7_dp_faults(module);
		info->modules[i].plugged = module->plugged;
		memcpy(info->modules[i].channels, module->faults.channels, VS7_CHANNELS_MAX);
	}
	raw_spin_unlock(&cpu->io->lock);
	return station ? 0 : -ENODEV;
}
