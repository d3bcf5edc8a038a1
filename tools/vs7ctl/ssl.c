// SPDX-License-Identifier: GPL-2.0-only
/* vs7ctl ssl: reads a system status list, and has its records decoded. */
#include <stdio.h>
#include <stdlib.h>

#include "records.h"

#define DR_BYTES	(1 << 21)
#define SSL_EXTRACT	0x0F00

static record_fn record_id;

/* By the list's number, the SSL-ID's low byte. */
static const struct list {
	const char *name;
	record_fn *decode;
	bool tall;		/* too many fields for a table */
} lists[256] = {
	[0x00] = { "list of lists", record_id },
	[0x11] = { "module identification", record_module },
	[0x1C] = { "component identification", record_component },
	[0x37] = { "Ethernet details", record_ethernet, true },
};

static bool header_only(uint16_t ssl_id)
{
	return (ssl_id & SSL_EXTRACT) == SSL_EXTRACT;
}

static const char *list_name(uint16_t ssl_id)
{
	return lists[ssl_id & 0xFF].name ? lists[ssl_id & 0xFF].name : "unknown list";
}

static int record_id(const struct record *record)
{
	uint16_t id;

	if (vs7_ssl_decode_word(record->bytes, record->size, &id))
		return -1;
	out_word(record->object, "ssl_id", id);
	out_format(record->object, "name", "%s%s", list_name(id),
		   header_only(id) ? ", header only" : "");
	return 0;
}

static struct json_object *decode(const struct list *list, const uint8_t *dr, size_t count,
				  size_t lenthdr, bool json)
{
	struct json_object *records = out_array();

	for (size_t i = 0; i < count; i++) {
		struct record record = {
			dr + i * lenthdr, lenthdr, out_append(records, out_object()), json
		};

		if (!list->decode || list->decode(&record))
			out_hex(record.object, "hex", record.bytes, record.size);
	}
	return records;
}

static void print_text(uint16_t ssl_id, const struct vs7_ssl_header *header,
		       struct json_object *records)
{
	size_t count = json_object_array_length(records);

	printf("SSL %04X, %s: %u record%s of %u bytes\n", ssl_id, list_name(ssl_id), header->n_dr,
	       header->n_dr == 1 ? "" : "s", header->lenthdr);
	if (count && !lists[ssl_id & 0xFF].tall) {
		putchar('\n');
		out_print_table(records, "");
		return;
	}
	for (size_t i = 0; i < count; i++) {
		putchar('\n');
		out_print_fields(json_object_get(json_object_array_get_idx(records, i)));
	}
	json_object_put(records);
}

void command_ssl(const struct call *call)
{
	uint16_t ssl_id = (uint16_t)cli_number(call->args[0], 16, 0, UINT16_MAX, "SSL-ID");
	uint16_t index = call->args[1] ? cli_number(call->args[1], 16, 0, UINT16_MAX, "INDEX") : 0;
	struct vs7_cpu *cpu = cli_open(VS7_OPEN_READ_ONLY);
	uint8_t *dr = cli_need(malloc(DR_BYTES));
	bool json = call->options[OPTION_JSON];
	struct json_object *records, *object;
	struct vs7_ssl_header header;
	vs7_ret ret = vs7_rdsysst(cpu, true, ssl_id, index, NULL, &header, dr, DR_BYTES);
	size_t count = header_only(ssl_id) ? 0 : header.n_dr;

	if (ret == VS7_HOST_FAILURE || (ret < 0 && !json))
		check_ret(51, ret);
	records = decode(&lists[ssl_id & 0xFF], dr, count, header.lenthdr, json);
	if (json) {
		object = out_object();
		out_word(object, "ret_val", (uint16_t)ret);
		out_number(object, "lenthdr", header.lenthdr);
		out_number(object, "n_dr", header.n_dr);
		out_hex(object, "hex", dr, count * header.lenthdr);
		out_put(object, "records", records);
		out_print_json(object);
	} else {
		print_text(ssl_id, &header, records);
	}
	free(dr);
	vs7_close(cpu);
	check_ret(51, ret);
}
