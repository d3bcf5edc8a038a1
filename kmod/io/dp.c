// SPDX-License-Identifier: GPL-2.0-only
/* A station's state as an ET 200M shows it: data records, the slave telegram and the LEDs. */
#include "dp.h"

/* Bytes 0 and 1 of the telegram: tables 7-9 and 7-10. */
#define VS7_DP_UNREACHABLE	0x01
#define VS7_DP_NOT_READY	0x02
#define VS7_DP_MISMATCH		0x04
#define VS7_DP_HAS_DIAGNOSIS	0x08
#define VS7_DP_WANTS_PARAMETERS	0x01
#define VS7_DP_EXISTS		0x04
#define VS7_DP_WATCHDOG_ON	0x08
#define VS7_DP_MASTER		0x00
#define VS7_DP_NO_MASTER	0xFF
#define VS7_DP_SLOT_BLOCK	0x43

#define VS7_DP_COMING		1
#define VS7_DP_GONE		2

#define VS7_HAS_CHANNELS	0x10
#define VS7_IM_CLASS		0x0B
#define VS7_IM_CHANNEL_TYPE	0x55
#define VS7_IM_WRONG_MODULE	0x04
#define VS7_IM_NO_MODULE	0x01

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
	u32 faults = module->faults;
	unsigned int i;

	for (i = 0; i < module->configured.channels; i++) {
		if (module->channels[i] & VS7_CHANNEL_PARAMETERS)
			faults |= VS7_MODULE_CHANNEL | VS7_MODULE_INTERNAL;
		if (module->channels[i] & ~VS7_CHANNEL_PARAMETERS)
			faults |= VS7_MODULE_CHANNEL | VS7_MODULE_EXTERNAL;
	}
	if (faults & VS7_EXTERNAL_CAUSES)
		faults |= VS7_MODULE_EXTERNAL;
	if (faults & ~(VS7_EXTERNAL_CAUSES | VS7_SUMMARY_BITS))
		faults |= VS7_MODULE_INTERNAL;
	return faults ? faults | VS7_MODULE_FAULT : 0;
}

/* Table 7-15. */
u32 vs7_dp_record_0(const struct vs7_module *module)
{
	u8 class = vs7_dp_type_word(module->configured.type) >> 8 & 0x0F;

	return vs7_dp_faults(module) |
	       (class | (module->configured.channels ? VS7_HAS_CHANNELS : 0)) << 16;
}

/* Table 7-16, for the first @count channels. */
static void vs7_dp_put_module(const struct vs7_module *module, unsigned int count,
			      struct vs7_record *record)
{
	unsigned int map_bytes = DIV_ROUND_UP(count, 8), i;
	u8 *data = record->data;

	*record = (struct vs7_record){ 7 + map_bytes + count };
	put_unaligned_be32(vs7_dp_record_0(module), data);
	data[4] = vs7_dp_types[module->configured.type].channel_type;
	data[5] = BITS_PER_BYTE;
	data[6] = count;
	for (i = 0; i < count; i++) {
		data[7 + i / 8] |= !!module->channels[i] << i % 8;
		data[7 + map_bytes + i] = module->channels[i];
	}
}

/* Tables 7-13 and 7-14: the IM's channels are its slots. */
static void vs7_dp_put_im(const struct vs7_station *station, struct vs7_record *record)
{
	u8 slots = vs7_racks_mismatches(station);
	unsigned int i;

	*record = (struct vs7_record){
		16, { 0, VS7_IM_CLASS, 0, 0, VS7_IM_CHANNEL_TYPE, BITS_PER_BYTE, VS7_SLOTS, slots }
	};
	if (slots) {
		record->data[0] = (VS7_SUMMARY_BITS & ~VS7_MODULE_INTERNAL) >> 24;
		record->data[1] |= VS7_HAS_CHANNELS;
	}
	for (i = 0; i < VS7_SLOTS; i++)
		if (slots & BIT(i))
			record->data[8 + i] = station->modules[i].plugged ? VS7_IM_WRONG_MODULE :
									    VS7_IM_NO_MODULE;
}

/* It begins with record 0. */
void vs7_dp_record_1(const struct vs7_spot *spot, struct vs7_record *record)
{
	if (spot->module)
		vs7_dp_put_module(spot->module, spot->module->configured.channels, record);
	else
		vs7_dp_put_im(spot->station, record);
}

/* Keeps the interrupt for the telegram. @detail: its bits, or the type pulled or plugged. */
void vs7_dp_note_interrupt(const struct vs7_spot *spot, enum vs7_dp_interrupt kind, u32 detail)
{
	const struct vs7_module *module = spot->module;
	u8 *block = spot->station->block;
	struct vs7_record record;

	memset(block, 0, VS7_BLOCK_BYTES);
	block[1] = kind;
	block[2] = module->configured.slot;
	if (kind == VS7_DP_DIAGNOSTIC) {
		block[0] = VS7_BLOCK_BYTES;
		block[3] = vs7_module_faulty(module) ? VS7_DP_COMING : VS7_DP_GONE;
		vs7_dp_put_module(module, min_t(u8, module->configured.channels, 8), &record);
		memcpy(block + 4, record.data, VS7_BLOCK_BYTES - 4);
	} else if (kind == VS7_DP_HARDWARE) {
		block[0] = 8;
		put_unaligned_le32(detail, block + 4);
	} else {
		block[0] = 9;
		put_unaligned_be16(vs7_dp_type_word(detail), block + 7);
	}
}

static bool vs7_dp_answers(u8 condition)
{
	return condition != VS7_CONDITION_NO_BUS && condition != VS7_CONDITION_NO_POWER &&
	       condition != VS7_CONDITION_DEFECT && condition != VS7_CONDITION_PULLED;
}

/* Of a station that is down. With a sound side, only its modules can have kept it so. */
static bool vs7_dp_awaits_modules(u8 condition)
{
	return !condition || condition == VS7_CONDITION_BAD_CONFIGURATION;
}

/* Figure 7-9. */
void vs7_dp_telegram(const struct vs7_station *station, struct vs7_record *telegram)
{
	u8 slots = vs7_racks_troubles(station), *data = telegram->data;
	const u8 *conditions = station->conditions;

	*telegram = (struct vs7_record){ 6, { VS7_DP_UNREACHABLE, 0, 0, VS7_DP_NO_MASTER } };
	if (!vs7_dp_answers(conditions[0]) && !vs7_dp_answers(conditions[1]))
		return;
	put_unaligned_be16(vs7_device_ident(station->im.type), data + 4);
	data[6] = VS7_DP_SLOT_BLOCK;
	put_unaligned_le16(slots << (VS7_FIRST_SLOT - 1), data + 7);
	telegram->bytes = 9;
	data[0] = slots ? VS7_DP_HAS_DIAGNOSIS : 0;
	if (!station->up) {
		if (vs7_dp_awaits_modules(conditions[0]) || vs7_dp_awaits_modules(conditions[1]))
			data[0] |= VS7_DP_MISMATCH;
		data[0] |= VS7_DP_NOT_READY;
		data[1] = VS7_DP_EXISTS | VS7_DP_WANTS_PARAMETERS;
		return;
	}
	data[1] = VS7_DP_EXISTS | VS7_DP_WATCHDOG_ON;
	data[3] = VS7_DP_MASTER;
	memcpy(data + 9, station->block, station->block[0]);
	telegram->bytes += station->block[0];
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
	u8 number = info->number;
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
	for (i = 0; station && i < VS7_SLOTS; i++) {
		const struct vs7_module *module = &station->modules[i];

		info->modules[i].configured = module->configured;
		info->modules[i].faults = vs7_dp_faults(module);
		info->modules[i].plugged = module->plugged;
		memcpy(info->modules[i].channels, module->channels, VS7_CHANNELS_MAX);
	}
	raw_spin_unlock(&cpu->io->lock);
	return station ? 0 : -ENODEV;
}
