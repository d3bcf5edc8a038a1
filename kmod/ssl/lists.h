/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_LISTS_H
#define VS7_LISTS_H

#include "ssl.h"

/* Takes a list's records one by one, and keeps those that were asked for. */
struct vs7_ssl_sink {
	u8 __user *dr;
	u32 dr_bytes;
	u32 room;		/* records that fit in dr */
	u32 count;		/* records taken, whether they fitted or not */
	u16 lenthdr;
	u16 ssl_id, index;
	bool by_key;
	bool fault;
};

/* Puts every record, holding no lock meanwhile. Returns a RET_VAL. */
typedef s16 vs7_ssl_fill_fn(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink);

void vs7_ssl_put(struct vs7_ssl_sink *sink, const void *record);
void vs7_ssl_put_word(struct vs7_ssl_sink *sink, u16 word);
void vs7_ssl_put_sized(struct vs7_ssl_sink *sink, const struct vs7_record *record);

/* ident.c */
vs7_ssl_fill_fn vs7_ssl_fill_module, vs7_ssl_fill_components, vs7_ssl_fill_features,
	vs7_ssl_fill_feature_group, vs7_ssl_fill_memory, vs7_ssl_fill_areas, vs7_ssl_fill_blocks;

/* state.c */
vs7_ssl_fill_fn vs7_ssl_fill_leds, vs7_ssl_fill_ob, vs7_ssl_fill_transitions,
	vs7_ssl_fill_last_transition, vs7_ssl_fill_mode, vs7_ssl_fill_transition_into,
	vs7_ssl_fill_diag, vs7_ssl_fill_newest_diag;

/* racks.c */
vs7_ssl_fill_fn vs7_ssl_fill_master, vs7_ssl_fill_modules, vs7_ssl_fill_one_module,
	vs7_ssl_fill_stations, vs7_ssl_fill_record;

/* comm.c */
vs7_ssl_fill_fn vs7_ssl_fill_capabilities, vs7_ssl_fill_comm_status;

#endif
