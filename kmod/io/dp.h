/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_DP_H
#define VS7_DP_H

#include "racks.h"

enum vs7_dp_interrupt {
	VS7_DP_DIAGNOSTIC = 1,
	VS7_DP_HARDWARE = 2,
	VS7_DP_PULL = 3,
	VS7_DP_PLUG = 4,
};

u16 vs7_dp_type_word(u8 type);

/* These need io->lock. */
u32 vs7_dp_record_0(const struct vs7_spot *spot);
void vs7_dp_record_1(const struct vs7_spot *spot, struct vs7_record *record);
void vs7_dp_telegram(const struct vs7_station *station, struct vs7_record *telegram);
void vs7_dp_note_interrupt(const struct vs7_spot *spot, enum vs7_dp_interrupt kind, u32 detail);

#endif
