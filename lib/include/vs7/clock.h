/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* The CPU's clock and its tick counter. */
#ifndef VS7_INCLUDE_CLOCK_H
#define VS7_INCLUDE_CLOCK_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The CPU's clock, in ns since 1970. No system call. */
int64_t vs7_get_time_ns(struct vs7_cpu *cpu);

/* SFC 0: sets the CPU's clock, never the host's, from the 8 bytes of a DATE_AND_TIME. */
vs7_ret vs7_set_clk(struct vs7_cpu *cpu, const uint8_t *pdt);

/* SFC 1: reads the CPU's clock as such 8 bytes. No system call. */
vs7_ret vs7_read_clk(struct vs7_cpu *cpu, uint8_t *cdt);

/* Sets the CPU's clock, in ns since 1970. ERANGE outside the years 1990 to 2089. */
int vs7_set_time_ns(struct vs7_cpu *cpu, int64_t time_ns);

/* SFC 64: milliseconds in startup and RUN; after 2147483647 comes 0. No system call. */
int32_t vs7_time_tck(struct vs7_cpu *cpu);

/* Converts a DATE_AND_TIME to ns since 1970. EINVAL: it is no date. */
int vs7_dt_decode(const uint8_t *dt, int64_t *time_ns);

/* Converts ns since 1970 to a DATE_AND_TIME. ERANGE: not 1990 to 2089. */
int vs7_dt_encode(uint8_t *dt, int64_t time_ns);

#ifdef __cplusplus
}
#endif

#endif
