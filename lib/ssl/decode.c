// SPDX-License-Identifier: LGPL-2.1-or-later
/* Records of the system status lists, as host structs. */
#include <string.h>

#include "base/base.h"

/* @to has room for @bytes and a NUL. */
static void vs7_ssl_text(char *to, const uint8_t *from, size_t bytes)
{
	size_t length = strnlen((const char *)from, bytes);

	while (length && from[length - 1] == ' ')
		length--;
	memcpy(to, from, length);
	to[length] = '\0';
}

int vs7_ssl_decode_word(const void *record, size_t bytes, uint16_t *word)
{
	if (bytes < 2)
		return vs7_fail(-EINVAL);
	*word = vs7_be16(record);
	return 0;
}

int vs7_ssl_decode_module(const void *record, size_t bytes, struct vs7_ssl_module *module)
{
	const uint8_t *at = record;

	if (bytes < 28)
		return vs7_fail(-EINVAL);
	module->index = vs7_be16(at);
	vs7_ssl_text(module->order_number, at + 2, 20);
	module->module_type = vs7_be16(at + 22);
	memcpy(module->version, at + 24, sizeof(module->version));
	return 0;
}

int vs7_ssl_decode_component(const void *record, size_t bytes, struct vs7_ssl_component *component)
{
	const uint8_t *at = record;

	if (bytes < 34)
		return vs7_fail(-EINVAL);
	*component = (struct vs7_ssl_component){ .index = vs7_be16(at) };
	if (component->index == 0x9) {
		component->manufacturer = vs7_be16(at + 2);
		component->profile = vs7_be16(at + 4);
		component->profile_subtype = vs7_be16(at + 6);
	} else {
		vs7_ssl_text(component->text, at + 2, component->index == 0xA ? 26 : 32);
	}
	return 0;
}

int vs7_ssl_decode_ethernet(const void *record, size_t bytes, struct vs7_ssl_ethernet *ethernet)
{
	const uint8_t *at = record;

	if (bytes < 48)
		return vs7_fail(-EINVAL);
	ethernet->logaddr = vs7_be16(at);
	memcpy(ethernet->ip_addr, at + 2, 4);
	memcpy(ethernet->subnetmask, at + 6, 4);
	memcpy(ethernet->defaultrouter, at + 10, 4);
	memcpy(ethernet->mac_addr, at + 14, 6);
	ethernet->source = at[20];
	for (size_t i = 0; i < ARRAY_SIZE(ethernet->ports); i++) {
		uint8_t mode = at[30 + i];

		ethernet->ports[i] = (struct vs7_ssl_port){
			.valid = mode & 0x80,
			.link = mode & 0x04,
			.full_duplex = mode & 0x01,
			.mbd_100 = mode & 0x02,
			.autonegotiation = mode & 0x08,
		};
	}
	return 0;
}

int vs7_ssl_decode_memory(const void *record, size_t bytes, struct vs7_ssl_memory *memory)
{
	const uint8_t *at = record;

	if (bytes < 36)
		return vs7_fail(-EINVAL);
	*memory = (struct vs7_ssl_memory){
		.index = vs7_be16(at),
		.kind = vs7_be16(at + 2),
		.size = vs7_be32(at + 4),
		.mode = vs7_be16(at + 8),
		.volatile_size = vs7_be32(at + 12),
		.volatile_used = vs7_be32(at + 16),
		.retentive_size = vs7_be32(at + 24),
		.retentive_used = vs7_be32(at + 28),
	};
	return 0;
}

int vs7_ssl_decode_area(const void *record, size_t bytes, struct vs7_ssl_area *area)
{
	const uint8_t *at = record;

	if (bytes < 8)
		return vs7_fail(-EINVAL);
	*area = (struct vs7_ssl_area){
		vs7_be16(at), vs7_be16(at + 2), vs7_be16(at + 4), vs7_be16(at + 6)
	};
	return 0;
}

int vs7_ssl_decode_blocks(const void *record, size_t bytes, struct vs7_ssl_blocks *blocks)
{
	const uint8_t *at = record;

	if (bytes < 10)
		return vs7_fail(-EINVAL);
	*blocks = (struct vs7_ssl_blocks){
		vs7_be16(at), vs7_be16(at + 2), vs7_be16(at + 4), vs7_be32(at + 6)
	};
	return 0;
}

int vs7_ssl_decode_led(const void *record, size_t bytes, struct vs7_ssl_led *led)
{
	const uint8_t *at = record;

	if (bytes < 4)
		return vs7_fail(-EINVAL);
	*led = (struct vs7_ssl_led){ at[1], at[2], at[3] };
	return 0;
}

int vs7_ssl_decode_entry(const void *record, size_t bytes, struct vs7_entry *entry)
{
	const uint8_t *at = record;

	if (bytes < VS7_ENTRY_BYTES)
		return vs7_fail(-EINVAL);
	*entry = (struct vs7_entry){
		.event_id = vs7_be16(at),
		.data_id = vs7_be16(at + 4),
		.info1 = vs7_be16(at + 6),
		.info2 = vs7_be32(at + 8),
	};
	/* No OB has priority FF: it marks an entry about the mode. */
	if (at[2] == 0xFF) {
		entry->mode = at[3] & 0xF;
		entry->previous_mode = at[3] >> 4;
	} else {
		entry->priority = at[2];
		entry->ob = at[3];
	}
	vs7_dt_check(at + 12, &entry->time_ns);
	return 0;
}

int vs7_ssl_decode_ob(const void *record, size_t bytes, struct vs7_ssl_ob *ob)
{
	const uint8_t *at = record;

	if (bytes < 28)
		return vs7_fail(-EINVAL);
	ob->loaded = at[21] & 0x10;
	ob->blocked = at[21] & 0x02;
	ob->silent = at[21] & 0x40;
	ob->reaction = vs7_be16(at + 22);
	return vs7_ssl_decode_entry(record, bytes, &ob->start);
}

int vs7_ssl_decode_capability(const void *record, size_t bytes,
			      struct vs7_ssl_capability *capability)
{
	/* The bytes of function bits, by index. */
	static const uint8_t bits[] = { [2] = 6, [3] = 4, [4] = 8, [5] = 1, [6] = 8, [9] = 3,
					[0x10] = 1 };
	const uint8_t *at = record;

	if (bytes < 40)
		return vs7_fail(-EINVAL);
	*capability = (struct vs7_ssl_capability){ .index = vs7_be16(at) };
	if (capability->index < ARRAY_SIZE(bits))
		memcpy(capability->bits, at + 2, bits[capability->index]);
	if (capability->index == 1) {
		capability->pdu_size = vs7_be16(at + 2);
		capability->connections = vs7_be16(at + 4);
	} else if (capability->index == 5) {
		capability->subscribers = vs7_be16(at + 10);
		capability->diag_entries = vs7_be16(at + 12);
	} else if (capability->index == 6) {
		capability->sd_values = vs7_be16(at + 22);
		capability->sfb_instances = vs7_be16(at + 24);
	} else if (capability->index == 0x10) {
		capability->archives = vs7_be16(at + 10);
	}
	return 0;
}

int vs7_ssl_decode_comm(const void *record, size_t bytes, struct vs7_ssl_comm *comm)
{
	const uint8_t *at = record;

	if (bytes < 40)
		return vs7_fail(-EINVAL);
	*comm = (struct vs7_ssl_comm){ .index = vs7_be16(at) };
	switch (comm->index) {
	case 1:
		comm->connections = vs7_be16(at + 14);
		comm->connections_used = vs7_be16(at + 16);
		break;
	case 2:
		comm->test_jobs = vs7_be16(at + 2);
		break;
	case 4:
		comm->switch_level = vs7_be16(at + 2);
		comm->level = vs7_be16(at + 6);
		comm->mode_switch = vs7_be16(at + 8);
		break;
	case 5:
		comm->automatic_sending = vs7_be16(at + 4);
		comm->user_messages = vs7_be16(at + 6);
		break;
	case 6:
		memcpy(comm->blocks_used, at + 2, sizeof(comm->blocks_used));
		comm->sfb_instances = vs7_be16(at + 11);
		break;
	case 8:
		vs7_dt_check(at + 22, &comm->time_ns);
		break;
	}
	return 0;
}

int vs7_ssl_decode_master(const void *record, size_t bytes, struct vs7_ssl_master *master)
{
	const uint8_t *at = record;

	if (bytes < 14)
		return vs7_fail(-EINVAL);
	*master = (struct vs7_ssl_master){ at[0], at[1], at[2], at[3], vs7_be16(at + 4) };
	return 0;
}

int vs7_ssl_decode_module_status(const void *record, size_t bytes,
				 struct vs7_ssl_module_status *status)
{
	const uint8_t *at = record;
	uint8_t bits;

	if (bytes < 16)
		return vs7_fail(-EINVAL);
	if (bytes < 48) {
		*status = (struct vs7_ssl_module_status){
			at[0], at[1], at[2], at[12] == 0xB5, .address = vs7_be16(at + 4),
			.expected_type = vs7_be16(at + 6), .actual_type = vs7_be16(at + 8)
		};
		bits = at[13];
	} else {
		/* This list says only whether the actual type differs. */
		bits = at[35];
		*status = (struct vs7_ssl_module_status){
			at[3], at[9], at[11], at[0] & 0x80, .address = vs7_be16(at) & 0x7FFF,
			.expected_type = vs7_be16(at + 22),
			.actual_type = bits & 0x02 && !(at[31] & 1) ? vs7_be16(at + 22) : 0
		};
	}
	status->faulty = bits & 0x01;
	status->present = bits & 0x02;
	status->unavailable = bits & 0x04;
	status->station_down = bits & 0x10;
	return 0;
}

int vs7_ssl_decode_stations(const void *record, size_t bytes, struct vs7_ssl_stations *stations)
{
	size_t first = bytes < 258 ? 0 : 2 * 8 + 1;
	const uint8_t *at = record;

	if (bytes < 16)
		return vs7_fail(-EINVAL);
	for (size_t i = 0; i < ARRAY_SIZE(stations->set); i++)
		stations->set[i] = at[(first + i) / 8] >> (first + i) % 8 & 1;
	return 0;
}
