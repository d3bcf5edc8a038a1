/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_SSL_H
#define VS7_SSL_H

#include "vs7_ioctl.h"

struct vs7_cpu;

/* Padded with NULs, not terminated. Guarded by cpu->lock. */
struct vs7_identity {
	char order_number[20];
	char station_name[24];
	char module_name[24];
	char plant_id[32];
	char serial_number[24];
	char location[32];
};

/* Takes a list's records one by one, and keeps those that were asked for. */
struct vs7_ssl_sink {
	u8 __user *dr;
	u32 room;		/* records that fit in dr */
	u32 count;		/* records taken, whether they fitted or not */
	u16 lenthdr;
	u16 index;
	bool by_key;
	bool fault;
};

/* Puts every record, holding no lock meanwhile. Returns a RET_VAL. */
typedef s16 vs7_ssl_fill_fn(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink);

void vs7_ssl_put(struct vs7_ssl_sink *sink, const void *record);
void vs7_ssl_put_word(struct vs7_ssl_sink *sink, u16 word);
int vs7_ssl_read(struct vs7_cpu *cpu, struct vs7_ioc_rdsysst *call);

/* ssl_ident.c */
void vs7_ssl_identity_init(struct vs7_cpu *cpu);
vs7_ssl_fill_fn vs7_ssl_fill_module, vs7_ssl_fill_components;

#endif
