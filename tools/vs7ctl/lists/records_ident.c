// SPDX-License-Identifier: GPL-2.0-only
/* The records of xy11 to xy15, xy1C and xy37. */
#include "records.h"

int record_module(const struct record *record)
{
	static const char *const names[] = { [1] = "module", [6] = "hardware", [7] = "firmware" };
	struct json_object *object = record->object;
	struct vs7_ssl_module module;
	const uint8_t *v = module.version;

	if (vs7_ssl_decode_module(record->bytes, record->size, &module))
		return -1;
	out_number(object, "index", module.index);
	out_text(object, "name", NAME_OF(names, module.index));
	out_text(object, "order_number", module.order_number);
	out_word(object, "module_type", module.module_type);
	if (v[0] == 'V')
		out_format(object, "version", "V%u.%u.%u", v[1], v[2], v[3]);
	else
		out_format(object, "version", "%u.%u", v[0] << 8 | v[1], v[2] << 8 | v[3]);
	return 0;
}

int record_feature(const struct record *record)
{
	static const char *const names[] = {
		[0x0101] = "1 ms system time", [0x0104] = "time of day in BCD",
		[0x0202] = "cold, warm and hot restart",
	};
	uint16_t id;

	if (vs7_ssl_decode_word(record->bytes, record->size, &id))
		return -1;
	out_word(record->object, "feature", id);
	out_text(record->object, "name", NAME_OF(names, id));
	return 0;
}

int record_memory(const struct record *record)
{
	static const char *const names[] = {
		[1] = "journal and diagnostic buffer", [6] = "message instances"
	};
	struct vs7_ssl_memory memory;

	if (vs7_ssl_decode_memory(record->bytes, record->size, &memory))
		return -1;
	out_number(record->object, "index", memory.index);
	out_text(record->object, "name", NAME_OF(names, memory.index));
	out_number(record->object, "bytes", memory.size);
	out_number(record->object, "used", (int64_t)memory.volatile_used + memory.retentive_used);
	return 0;
}

int record_area(const struct record *record)
{
	static const char *const names[] = {
		NULL, "input image bytes", "output image bytes", "flag bits", "timers", "counters",
		"logical address bytes", "local data bytes", "flag bytes", "local data KB"
	};
	struct vs7_ssl_area area;

	if (vs7_ssl_decode_area(record->bytes, record->size, &area))
		return -1;
	out_number(record->object, "index", area.index);
	out_text(record->object, "name", NAME_OF(names, area.index));
	out_number(record->object, "count", area.count);
	out_number(record->object, "retentive", area.retentive);
	return 0;
}

int record_blocks(const struct record *record)
{
	static const char *const names[] = {
		[0x8] = "OB", [0xA] = "DB", [0xB] = "SDB", [0xC] = "FC", [0xE] = "FB"
	};
	struct vs7_ssl_blocks blocks;

	if (vs7_ssl_decode_blocks(record->bytes, record->size, &blocks))
		return -1;
	out_word(record->object, "type", blocks.type);
	out_text(record->object, "name", NAME_OF(names, blocks.type >> 8));
	out_number(record->object, "most", blocks.most);
	out_number(record->object, "largest_kb", blocks.largest_kb);
	return 0;
}

int record_component(const struct record *record)
{
	static const char *const names[] = {
		[0x1] = "station_name", [0x2] = "module_name", [0x3] = "plant_id",
		[0x4] = "copyright", [0x5] = "serial_number", [0x7] = "module_type",
		[0x8] = "memory_card", [0x9] = "manufacturer", [0xA] = "oem", [0xB] = "location",
	};
	struct vs7_ssl_component part;

	if (vs7_ssl_decode_component(record->bytes, record->size, &part))
		return -1;
	out_number(record->object, "index", part.index);
	out_text(record->object, "name", NAME_OF(names, part.index));
	if (part.index == 0x9)
		out_format(record->object, "text", "%04X, profile %04X %04X", part.manufacturer,
			   part.profile, part.profile_subtype);
	else
		out_text(record->object, "text", part.text);
	return 0;
}

static void put_address(struct json_object *object, const char *key, const uint8_t *address)
{
	out_format(object, key, "%u.%u.%u.%u", address[0], address[1], address[2], address[3]);
}

static struct json_object *port_to_json(size_t number, const struct vs7_ssl_port *port)
{
	struct json_object *object = out_object();

	out_number(object, "port", (int64_t)number);
	out_bool(object, "link", port->link);
	out_bool(object, "full_duplex", port->full_duplex);
	out_bool(object, "mbd_100", port->mbd_100);
	out_bool(object, "autonegotiation", port->autonegotiation);
	return object;
}

static struct json_object *port_to_text(size_t number, const struct vs7_ssl_port *port)
{
	if (!port->link)
		return out_new_format("%zu: no link", number);
	return out_new_format("%zu: link (%s, %s duplex%s)", number,
			      port->mbd_100 ? "100 Mbit/s or more" : "10 Mbit/s or unknown",
			      port->full_duplex ? "full" : "half",
			      port->autonegotiation ? ", auto" : "");
}

int record_ethernet(const struct record *record)
{
	static const char *const sources[] = { "none", "configured", "DCP", "DHCP" };
	struct json_object *object = record->object, *ports;
	struct vs7_ssl_ethernet ethernet;
	const uint8_t *mac = ethernet.mac_addr;

	if (vs7_ssl_decode_ethernet(record->bytes, record->size, &ethernet))
		return -1;
	if (record->json)
		out_number(object, "logaddr", ethernet.logaddr);
	else
		out_format(object, "logaddr", "%u (W#16#%04X)", ethernet.logaddr, ethernet.logaddr);
	put_address(object, "ip_addr", ethernet.ip_addr);
	put_address(object, "subnetmask", ethernet.subnetmask);
	put_address(object, "defaultrouter", ethernet.defaultrouter);
	out_format(object, "mac_addr", "%02x:%02x:%02x:%02x:%02x:%02x", mac[0], mac[1], mac[2],
		   mac[3], mac[4], mac[5]);
	out_text(object, "source", NAME_OF(sources, ethernet.source));
	ports = out_put(object, "ports", out_array());
	for (size_t i = 0; i < ARRAY_SIZE(ethernet.ports); i++)
		if (ethernet.ports[i].valid)
			out_append(ports, (record->json ? port_to_json : port_to_text)
					  (i + 1, &ethernet.ports[i]));
	return 0;
}
