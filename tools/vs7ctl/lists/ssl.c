// SPDX-License-Identifier: GPL-2.0-only
/* vs7ctl ssl and diag: reads a system status list, and has its records decoded. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "lists.h"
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
	[0x12] = { "CPU characteristics", record_feature },
	[0x13] = { "memory areas", record_memory },
	[0x14] = { "system areas", record_area },
	[0x15] = { "block types", record_blocks },
	[0x19] = { "LEDs", record_led },
	[0x1C] = { "component identification", record_component },
	[0x22] = { "interrupt status", record_ob, true },
	[0x24] = { "operating modes", record_transition },
	[0x31] = { "communication capabilities", record_capability, true },
	[0x32] = { "communication status", record_comm, true },
	[0x37] = { "Ethernet details", record_ethernet, true },
	[0x74] = { "LEDs", record_led },
	[0x90] = { "DP master systems", record_master },
	[0x91] = { "module status", record_module_status },
	[0x92] = { "rack and station status", record_stations },
	[0x94] = { "rack and station status", record_stations },
	[0x95] = { "DP master systems", record_master },
	[0x96] = { "module status", record_module_status },
	[0xA0] = { "diagnostic buffer", record_entry },
	[0xB1] = { "data record 0", record_diagnosis, true },
	[0xB2] = { "data record 1, by slot", record_diagnosis, true },
	[0xB3] = { "data record 1", record_diagnosis, true },
	[0xB4] = { "slave diagnostics", record_telegram, true },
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

struct reply {
	uint16_t ssl_id, index;
	vs7_ret ret;
	struct vs7_ssl_header header;
	size_t count;		/* of the records in dr */
	uint8_t *dr;		/* the caller frees it */
	bool json;		/* how the records are to be shown */
};

static struct reply read_list(const struct call *call, uint16_t ssl_id, uint16_t index)
{
	struct reply reply = { ssl_id, index, .dr = cli_need(malloc(DR_BYTES)) };
	struct vs7_cpu *cpu = cli_open(VS7_OPEN_READ_ONLY);
	bool busy;

	do {
		reply.ret = vs7_rdsysst(cpu, true, ssl_id, index, &busy, &reply.header, reply.dr,
					DR_BYTES);
	} while (busy && !usleep(1000));
	if (reply.ret == VS7_HOST_FAILURE)
		check_ret(51, reply.ret);
	reply.count = header_only(ssl_id) ? 0 : reply.header.n_dr;
	reply.json = call->options[OPTION_JSON];
	vs7_close(cpu);
	return reply;
}

static struct json_object *decode(const struct reply *reply, size_t index)
{
	const struct list *list = &lists[reply->ssl_id & 0xFF];
	size_t lenthdr = reply->header.lenthdr;
	struct record record = {
		reply->dr + index * lenthdr, lenthdr, out_object(), reply->json, reply->index
	};

	if (!list->decode || list->decode(&record))
		out_hex(record.object, "hex", record.bytes, record.size);
	return record.object;
}

static void add_record(struct json_object *rows, const void *reply, size_t index)
{
	out_append(rows, decode(reply, index));
}

static void print_text(const struct reply *reply)
{
	const struct vs7_ssl_header *header = &reply->header;

	printf("SSL %04X, %s: %u record%s of %u bytes\n", reply->ssl_id, list_name(reply->ssl_id),
	       header->n_dr, header->n_dr == 1 ? "" : "s", header->lenthdr);
	if (reply->count && !lists[reply->ssl_id & 0xFF].tall) {
		putchar('\n');
		out_list_table(&(struct out_list){ reply, reply->count, add_record }, "");
		return;
	}
	for (size_t i = 0; i < reply->count; i++) {
		putchar('\n');
		out_print_fields(decode(reply, i));
	}
}

/* By hand, as the diagnostic buffer can have 65,535 records. */
static void print_json(const struct reply *reply)
{
	printf("{\"ret_val\":\"%04X\",\"lenthdr\":%u,\"n_dr\":%u,\"hex\":\"", (uint16_t)reply->ret,
	       reply->header.lenthdr, reply->header.n_dr);
	for (size_t i = 0; i < reply->count * reply->header.lenthdr; i++)
		printf("%02x", reply->dr[i]);
	fputs("\",\"records\":", stdout);
	out_list_json(&(struct out_list){ reply, reply->count, add_record });
	puts("}");
}

void command_ssl(const struct call *call)
{
	uint16_t ssl_id = (uint16_t)cli_number(call->args[0], 16, 0, UINT16_MAX, "SSL-ID");
	uint16_t index = call->args[1] ? cli_number(call->args[1], 16, 0, UINT16_MAX, "INDEX") : 0;
	struct reply reply = read_list(call, ssl_id, index);

	if (reply.json)
		print_json(&reply);
	else if (reply.ret >= 0)
		print_text(&reply);
	free(reply.dr);
	check_ret(51, reply.ret);
}

void command_diag(const struct call *call)
{
	const char *count = call->args[0];
	uint16_t newest = count ? cli_number(count, 10, 1, UINT16_MAX, "COUNT") : UINT16_MAX;
	struct reply reply = read_list(call, 0x01A0, newest);

	check_ret(51, reply.ret);
	print_list(call, &(struct out_list){ &reply, reply.count, add_record }, "");
	free(reply.dr);
}
