// SPDX-License-Identifier: GPL-2.0-only
/* SFC 51 RDSYSST, and the table of the lists that it serves. */
#include <linux/uaccess.h>

#include "io/io.h"
#include "lists.h"

#define VS7_SSL_EXTRACT		0x0F00

/* 0Fxx gives this extract's header. */
#define VS7_SSL_HEADER		BIT(0)
/* Only the record whose first word is INDEX. */
#define VS7_SSL_BY_KEY		BIT(1)
/* The manual prescribes INDEX 0; elsewhere an unused INDEX is ignored. */
#define VS7_SSL_INDEX_0		BIT(2)
/* May have to be fetched over the bus, as a job. */
#define VS7_SSL_REMOTE		BIT(3)

struct vs7_ssl_list {
	u16 id;
	u16 lenthdr;
	unsigned int flags;
	vs7_ssl_fill_fn *fill;
};

static vs7_ssl_fill_fn vs7_ssl_fill_ids, vs7_ssl_fill_ethernet;

static const struct vs7_ssl_list vs7_ssl_lists[] = {
	{ 0x0000, 2, VS7_SSL_HEADER, vs7_ssl_fill_ids },
	{ 0x0011, 28, VS7_SSL_HEADER, vs7_ssl_fill_module },
	{ 0x0111, 28, VS7_SSL_BY_KEY, vs7_ssl_fill_module },
	{ 0x0012, 2, VS7_SSL_HEADER, vs7_ssl_fill_features },
	{ 0x0112, 2, 0, vs7_ssl_fill_feature_group },
	{ 0x0013, 36, VS7_SSL_HEADER, vs7_ssl_fill_memory },
	{ 0x0113, 36, VS7_SSL_BY_KEY, vs7_ssl_fill_memory },
	{ 0x0014, 8, VS7_SSL_HEADER, vs7_ssl_fill_areas },
	{ 0x0114, 8, VS7_SSL_BY_KEY, vs7_ssl_fill_areas },
	{ 0x0015, 10, VS7_SSL_HEADER, vs7_ssl_fill_blocks },
	{ 0x0115, 10, VS7_SSL_BY_KEY, vs7_ssl_fill_blocks },
	{ 0x0019, 4, VS7_SSL_HEADER, vs7_ssl_fill_leds },
	{ 0x0119, 4, VS7_SSL_BY_KEY, vs7_ssl_fill_leds },
	{ 0x001C, 34, VS7_SSL_HEADER, vs7_ssl_fill_components },
	{ 0x011C, 34, VS7_SSL_BY_KEY, vs7_ssl_fill_components },
	{ 0x0222, 28, 0, vs7_ssl_fill_ob },
	{ 0x0024, 20, VS7_SSL_HEADER, vs7_ssl_fill_transitions },
	{ 0x0124, 20, 0, vs7_ssl_fill_last_transition },
	{ 0x0424, 20, 0, vs7_ssl_fill_mode },
	{ 0x0524, 20, 0, vs7_ssl_fill_transition_into },
	{ 0x0131, 40, 0, vs7_ssl_fill_capabilities },
	{ 0x0132, 40, 0, vs7_ssl_fill_comm_status },
	{ 0x0232, 40, 0, vs7_ssl_fill_comm_status },
	{ 0x0037, 48, VS7_SSL_HEADER | VS7_SSL_INDEX_0, vs7_ssl_fill_ethernet },
	{ 0x0137, 48, VS7_SSL_BY_KEY, vs7_ssl_fill_ethernet },
	{ 0x0074, 4, VS7_SSL_HEADER, vs7_ssl_fill_leds },
	{ 0x0174, 4, VS7_SSL_BY_KEY, vs7_ssl_fill_leds },
	{ 0x0090, 14, VS7_SSL_HEADER, vs7_ssl_fill_master },
	{ 0x0190, 14, 0, vs7_ssl_fill_master },
	{ 0x0091, 16, VS7_SSL_HEADER, vs7_ssl_fill_modules },
	{ 0x0191, 16, 0, vs7_ssl_fill_modules },
	{ 0x0291, 16, 0, vs7_ssl_fill_modules },
	{ 0x0391, 16, 0, vs7_ssl_fill_modules },
	{ 0x0591, 16, 0, vs7_ssl_fill_master },
	{ 0x0991, 16, 0, vs7_ssl_fill_modules },
	{ 0x0A91, 16, 0, vs7_ssl_fill_master },
	{ 0x0C91, 16, 0, vs7_ssl_fill_one_module },
	{ 0x4C91, 16, VS7_SSL_REMOTE, vs7_ssl_fill_one_module },
	{ 0x0D91, 16, 0, vs7_ssl_fill_modules },
	{ 0x0E91, 16, 0, vs7_ssl_fill_modules },
	{ 0x0092, 16, VS7_SSL_HEADER, vs7_ssl_fill_stations },
	{ 0x0292, 16, 0, vs7_ssl_fill_stations },
	{ 0x0692, 16, 0, vs7_ssl_fill_stations },
	{ 0x4092, 16, VS7_SSL_REMOTE, vs7_ssl_fill_stations },
	{ 0x4292, 16, VS7_SSL_REMOTE, vs7_ssl_fill_stations },
	{ 0x4692, 16, VS7_SSL_REMOTE, vs7_ssl_fill_stations },
	{ 0x0094, 258, VS7_SSL_HEADER, vs7_ssl_fill_stations },
	{ 0x0294, 258, 0, vs7_ssl_fill_stations },
	{ 0x0694, 258, 0, vs7_ssl_fill_stations },
	{ 0x0095, 40, VS7_SSL_HEADER, vs7_ssl_fill_master },
	{ 0x0195, 40, 0, vs7_ssl_fill_master },
	{ 0x0696, 48, 0, vs7_ssl_fill_one_module },
	{ 0x0C96, 48, 0, vs7_ssl_fill_one_module },
	{ 0x00A0, 20, VS7_SSL_HEADER, vs7_ssl_fill_diag },
	{ 0x01A0, 20, 0, vs7_ssl_fill_newest_diag },
	/* From here on, the record decides its length. */
	{ 0x00B1, 4, VS7_SSL_REMOTE, vs7_ssl_fill_record },
	{ 0x00B2, 4, 0, vs7_ssl_fill_record },
	{ 0x00B3, 4, VS7_SSL_REMOTE, vs7_ssl_fill_record },
	{ 0x00B4, 6, VS7_SSL_REMOTE, vs7_ssl_fill_record },
	{}
};

void vs7_ssl_put(struct vs7_ssl_sink *sink, const void *record)
{
	if (sink->by_key && get_unaligned_be16(record) != sink->index)
		return;
	if (sink->count < sink->room &&
	    copy_to_user(sink->dr + sink->count * sink->lenthdr, record, sink->lenthdr))
		sink->fault = true;
	sink->count++;
}

void vs7_ssl_put_word(struct vs7_ssl_sink *sink, u16 word)
{
	__be16 record = cpu_to_be16(word);

	vs7_ssl_put(sink, &record);
}

/* For a list of one record. */
void vs7_ssl_put_sized(struct vs7_ssl_sink *sink, const struct vs7_record *record)
{
	sink->lenthdr = record->bytes;
	sink->room = sink->dr_bytes / record->bytes;
	vs7_ssl_put(sink, record->data);
}

static s16 vs7_ssl_fill_ids(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	const struct vs7_ssl_list *list;
	bool header = false;

	/* As on a real CPU, a list's header extract follows its other extracts. */
	for (list = vs7_ssl_lists; list->fill; list++) {
		vs7_ssl_put_word(sink, list->id);
		header |= list->flags & VS7_SSL_HEADER;
		if (header && (!list[1].fill || (u8)list[1].id != (u8)list->id)) {
			vs7_ssl_put_word(sink, (u8)list->id | VS7_SSL_EXTRACT);
			header = false;
		}
	}
	return VS7_OK;
}

static s16 vs7_ssl_fill_ethernet(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	struct vs7_interface record;
	unsigned int slot = 0;

	vs7_ethernet_begin_read(cpu);
	while (vs7_ethernet_next(cpu, &slot, &record))
		vs7_ssl_put(sink, &record);
	return VS7_OK;
}

static const struct vs7_ssl_list *vs7_ssl_find(u16 id)
{
	const struct vs7_ssl_list *list;

	for (list = vs7_ssl_lists; list->fill; list++)
		if (id == list->id ||
		    (list->flags & VS7_SSL_HEADER && id == (list->id | VS7_SSL_EXTRACT)))
			return list;
	return NULL;
}

static s16 vs7_ssl_run(struct vs7_cpu *cpu, struct vs7_jobs *jobs, struct vs7_ioc_rdsysst *call,
		       struct vs7_ssl_sink *sink)
{
	const struct vs7_ssl_list *list = vs7_ssl_find(call->ssl_id);
	bool header_only;
	s16 ret;

	if (list && list->flags & VS7_SSL_REMOTE)
		ret = vs7_rd_rec_list_job(cpu, jobs, call);
	else
		ret = call->req ? VS7_OK : VS7_JOB_IDLE;
	if (ret)
		return ret;
	if (!list)
		return VS7_SSL_BAD_ID;
	header_only = call->ssl_id != list->id;
	if (list->flags & VS7_SSL_INDEX_0 && !header_only && call->index)
		return VS7_SSL_BAD_INDEX;

	sink->ssl_id = list->id;
	sink->dr_bytes = call->dr_bytes;
	sink->lenthdr = list->lenthdr;
	sink->room = header_only ? 0 : call->dr_bytes / list->lenthdr;
	sink->by_key = list->flags & VS7_SSL_BY_KEY;
	ret = list->fill(cpu, sink);
	if (ret)
		return ret;
	if (sink->by_key && !sink->count)
		return VS7_SSL_BAD_INDEX;

	call->lenthdr = sink->lenthdr;
	call->n_dr = header_only ? sink->count : min(sink->count, sink->room);
	if (call->n_dr == sink->count)
		return VS7_OK;
	return call->n_dr ? VS7_SSL_TRUNCATED : VS7_SSL_DR_TOO_SMALL;
}

/* Returns RET_VAL as a word, or -EFAULT. */
int vs7_ssl_read(struct vs7_cpu *cpu, struct vs7_jobs *jobs, struct vs7_ioc_rdsysst *call)
{
	struct vs7_ssl_sink sink = { .dr = u64_to_user_ptr(call->dr), .index = call->index };
	u16 ret;

	call->lenthdr = 0;
	call->n_dr = 0;
	ret = vs7_ssl_run(cpu, jobs, call, &sink);
	return sink.fault ? -EFAULT : ret;
}
