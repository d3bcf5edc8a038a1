// SPDX-License-Identifier: LGPL-2.1-or-later
/* Decodes a DP slave's diagnostic telegram by its block headers, and data records 0 and 1. */
#include <string.h>

#include "base/base.h"

#define VS7_FIXED_BYTES		6
#define VS7_TELEGRAM_MAX	244
#define VS7_LAST_SLOT		(VS7_FIRST_SLOT + VS7_SLOTS - 1)
/* In a device-related block's second byte: module status, not an interrupt. */
#define VS7_STATUS_BLOCK	0x80

enum vs7_dp_block { VS7_DP_DEVICE, VS7_DP_SLOTS, VS7_DP_CHANNEL };

static uint8_t vs7_type_of_class(uint8_t module_class, bool output)
{
	switch (module_class) {
	case 0x5:
		return output ? VS7_DEVICE_AO : VS7_DEVICE_AI;
	case 0xF:
		return output ? VS7_DEVICE_DO : VS7_DEVICE_DI;
	case 0x8:
		return VS7_DEVICE_FM;
	case 0xC:
		return VS7_DEVICE_CP;
	case 0xB:
		return VS7_DEVICE_IM153_1;
	default:
		return VS7_DEVICE_OTHER;
	}
}

/* Tables 7-15 and 7-16. A module may give fewer than 8 bits for each channel. */
int vs7_diagnosis_decode(const void *bytes, size_t size, struct vs7_diagnosis *diagnosis)
{
	const uint8_t *at = bytes;
	size_t count = size > 6 ? at[6] : 0, bits = size > 6 ? at[5] : 0,
	       first = 7 + (count + 7) / 8;

	if (size != 4 && (size < 7 || count > VS7_CHANNELS_MAX || bits > 8 ||
			  first + (count * bits + 7) / 8 > size))
		return vs7_fail(-EBADMSG);
	*diagnosis = (struct vs7_diagnosis){
		.faults = vs7_be32(at) & VS7_MODULE_FAULTS,
		.module_class = at[1] & 0x0F,
		.channel_type = size > 4 ? at[4] & 0x7F : 0,
		.n_channels = (uint8_t)count,
	};
	diagnosis->type = vs7_type_of_class(diagnosis->module_class,
					    (diagnosis->channel_type & 0x7E) == 0x72);
	for (size_t bit = 0; bit < count * bits; bit++)
		diagnosis->channels[bit / bits] |= (at[first + bit / 8] >> bit % 8 & 1)
						   << bit % bits;
	return 0;
}

/* This and the next return what is wrong, or NULL. */
static const char *vs7_telegram_interrupt(struct vs7_telegram *telegram, const uint8_t *block,
					  size_t length)
{
	static const uint8_t shortest[] = { 0, 8, 8, 9, 9 };

	if (telegram->interrupt)
		return "it has two interrupt blocks";
	if (!block[1] || block[1] > VS7_INTERRUPT_PLUG)
		return "the interrupt is of an unknown type";
	if (length < shortest[block[1]])
		return "the interrupt block is too short for its type";
	telegram->interrupt = block[1];
	telegram->slot = block[2];
	if ((block[2] < VS7_FIRST_SLOT || block[2] > VS7_LAST_SLOT) &&
	    (block[2] != VS7_IM_SLOT || block[1] != VS7_INTERRUPT_DIAGNOSTIC))
		return "the interrupt's slot is not 4 to 11";

	if (block[1] == VS7_INTERRUPT_HARDWARE) {
		telegram->bits = __builtin_bswap32(vs7_be32(block + 4));
	} else if (block[1] != VS7_INTERRUPT_DIAGNOSTIC) {
		telegram->type = vs7_type_of_class(block[7] & 0x0F, block[7] & 0x20);
	} else {
		if (vs7_diagnosis_decode(block + 4, length - 4, &telegram->diagnosis))
			return "the data record is shorter than its channels need";
		telegram->coming = (block[3] & 3) == 1;
		if ((block[3] & 3) != (telegram->diagnosis.faults ? 1 : 2))
			return "coming or going contradicts the data record";
	}
	return NULL;
}

static const char *vs7_telegram_blocks(struct vs7_telegram *telegram, const uint8_t *at,
				       const uint8_t *end)
{
	for (size_t length; at < end; at += length) {
		enum vs7_dp_block kind = at[0] >> 6;
		const char *why = NULL;

		length = kind == VS7_DP_CHANNEL ? 3 : at[0] & 0x3FU;
		if (kind > VS7_DP_CHANNEL || length < 2)
			return "a block header is not valid";
		if (length > (size_t)(end - at))
			return "a block runs past the end";

		if (kind == VS7_DP_SLOTS) {
			telegram->slots |= (uint16_t)((at[1] | (length > 2 ? at[2] << 8 : 0)) << 1);
		} else if (kind == VS7_DP_CHANNEL) {
			typeof(*telegram->channel_entries) entry = {
				(at[0] & 0x3F) + 1, at[1] & 0x3F, at[2] & 0x1F
			};

			telegram->channel_entries[telegram->n_channel_entries++] = entry;
		} else if (!(at[1] & VS7_STATUS_BLOCK)) {
			why = vs7_telegram_interrupt(telegram, at, length);
		}
		if (why)
			return why;
	}
	return NULL;
}

int vs7_telegram_decode(const void *bytes, size_t size, struct vs7_telegram *telegram,
			const char **why)
{
	const char *wrong = "it is not 6 to 244 bytes long";
	const uint8_t *at = bytes;

	memset(telegram, 0, sizeof(*telegram));
	if (size >= VS7_FIXED_BYTES && size <= VS7_TELEGRAM_MAX) {
		memcpy(telegram->status, at, sizeof(telegram->status));
		telegram->master = at[3];
		telegram->ident = vs7_be16(at + 4);
		wrong = vs7_telegram_blocks(telegram, at + VS7_FIXED_BYTES, at + size);
	}
	if (why)
		*why = wrong;
	return wrong ? vs7_fail(-EBADMSG) : 0;
}
