/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_STATION_H
#define VS7_STATION_H

#include "racks.h"

int vs7_station_report(struct vs7_cpu *cpu, const struct vs7_ioc_report *report);
int vs7_station_access(struct vs7_cpu *cpu, const struct vs7_ioc_access *call);

/* As SSL 0D91 codes it. */
static inline u16 vs7_station_word(const struct vs7_station *station)
{
	return station->im.type ? VS7_DP_SYSTEM << 8 | station->im.station : 0;
}

#endif
