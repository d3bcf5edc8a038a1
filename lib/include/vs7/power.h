/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* What a CPU keeps while it has no power. */
#ifndef VS7_INCLUDE_POWER_H
#define VS7_INCLUDE_POWER_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

/* What a CPU retains without power, besides its diagnostic buffer. */
struct vs7_retained {
	int64_t clock_offset_ns;
	uint64_t entries_made;		/* moves with the diagnostic buffer */
	uint32_t flags;			/* enum vs7_retained_flag */
	uint16_t stop_event;
	uint16_t minor_faults, fault_code, suspend_code, suspend_ob;	/* S:5 to S:8 */
	uint8_t mode;			/* enum vs7_mode */
	uint8_t mode_switch;		/* enum vs7_switch */
	uint64_t reserved[4];		/* 0 */
};

/* Reads what is to be saved for vs7_power_up(). */
int vs7_get_retained(struct vs7_cpu *cpu, struct vs7_retained *retained);

/*
 * Gives a new CPU what an earlier one retained, or NULL if there was none, and the
 * mode that follows from that and from S:1/8, S:1/9 and S:1/12. @entries are the
 * records of SSL 00A0. EALREADY: it has been done. EBUSY: the CPU has been used, and
 * has not waited for this (VS7_RETAINED_AWAITING). EINVAL: no CPU can have
 * retained this.
 */
int vs7_power_up(struct vs7_cpu *cpu, const struct vs7_retained *retained, const void *entries,
		 uint16_t n_entries);

#ifdef __cplusplus
}
#endif

#endif
