// SPDX-License-Identifier: GPL-2.0-only
/* SSL xy11 and xy1C: who this CPU is. */
#include <linux/string.h>
#include <net/net_namespace.h>

#include "cpu.h"

#define VS7_MODULE_TYPE_CPU	0x00C0

struct vs7_module_record {
	__be16 index;
	char order_number[20];
	__be16 module_type;
	u8 version[4];
};

struct vs7_component_record {
	__be16 index;
	char text[32];
};

void vs7_ssl_identity_init(struct vs7_cpu *cpu)
{
	struct vs7_identity *identity = &cpu->identity;

	/* Clients choose their features by the order number's prefix. */
	memcpy(identity->order_number, "6ES7 400-VS7CPU-0001", sizeof(identity->order_number));
	strscpy(identity->station_name, "vs7 station", sizeof(identity->station_name));
	strscpy(identity->module_name, "vs7 CPU", sizeof(identity->module_name));
	/* The namespace's number tells the CPUs of one machine apart. */
	snprintf(identity->serial_number, sizeof(identity->serial_number), "VS7-%08X",
		 cpu->net->ns.inum);
}

static void vs7_ssl_identity(struct vs7_cpu *cpu, struct vs7_identity *identity)
{
	raw_spin_lock_irq(&cpu->lock);
	*identity = cpu->identity;
	raw_spin_unlock_irq(&cpu->lock);
}

static void vs7_ssl_put_module(struct vs7_ssl_sink *sink, u16 index, const char *text,
			       const u8 *version)
{
	struct vs7_module_record record = {
		.index = cpu_to_be16(index),
		.module_type = cpu_to_be16(VS7_MODULE_TYPE_CPU),
	};

	memcpy_and_pad(record.order_number, sizeof(record.order_number), text,
		       strnlen(text, sizeof(record.order_number)), ' ');
	memcpy(record.version, version, sizeof(record.version));
	vs7_ssl_put(sink, &record);
}

s16 vs7_ssl_fill_module(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	static const u8 hardware[] = { 0, 1, 0, 1 };
	static const u8 firmware[] = { 'V', VS7_VERSION_MAJOR, VS7_VERSION_MINOR,
				       VS7_VERSION_PATCH };
	struct vs7_identity identity;

	vs7_ssl_identity(cpu, &identity);
	vs7_ssl_put_module(sink, 0x0001, identity.order_number, hardware);
	vs7_ssl_put_module(sink, 0x0006, identity.order_number, hardware);
	vs7_ssl_put_module(sink, 0x0007, "", firmware);
	return VS7_OK;
}

static void vs7_ssl_put_component(struct vs7_ssl_sink *sink, u16 index, const char *text,
				  size_t size)
{
	struct vs7_component_record record = { .index = cpu_to_be16(index) };

	memcpy(record.text, text, size);
	vs7_ssl_put(sink, &record);
}

s16 vs7_ssl_fill_components(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	static const char copyright[] = "vs7 free software, GPL-2.0";
	static const char type_name[] = "vs7 virtual CPU";
	struct vs7_identity id;

	/* Clients read at fixed offsets, so empty records go out too. */
	vs7_ssl_identity(cpu, &id);
	vs7_ssl_put_component(sink, 0x1, id.station_name, sizeof(id.station_name));
	vs7_ssl_put_component(sink, 0x2, id.module_name, sizeof(id.module_name));
	vs7_ssl_put_component(sink, 0x3, id.plant_id, sizeof(id.plant_id));
	vs7_ssl_put_component(sink, 0x4, copyright, sizeof(copyright));
	vs7_ssl_put_component(sink, 0x5, id.serial_number, sizeof(id.serial_number));
	vs7_ssl_put_component(sink, 0x7, type_name, sizeof(type_name));
	/* No memory card, no registered manufacturer, no OEM. */
	vs7_ssl_put_component(sink, 0x8, "", 0);
	vs7_ssl_put_component(sink, 0x9, "", 0);
	vs7_ssl_put_component(sink, 0xA, "", 0);
	vs7_ssl_put_component(sink, 0xB, id.location, sizeof(id.location));
	return VS7_OK;
}
