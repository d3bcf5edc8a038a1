// SPDX-License-Identifier: LGPL-2.1-or-later
/* Records of the system status lists, as host structs. */
#include <string.h>

#include "internal.h"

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
