/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* A slave's telegram on its way to the CPU: parsed, then planned as reports, then sent. */
#ifndef VS7_LIB_TELEGRAM_H
#define VS7_LIB_TELEGRAM_H

#include <vs7.h>

#include "vs7_ioctl.h"

/* As a module status block codes it. */
enum vs7_slot_state { VS7_SLOT_OK, VS7_SLOT_FAULTY, VS7_SLOT_WRONG, VS7_SLOT_EMPTY };

/* With what struct vs7_telegram has no room for. */
struct vs7_parsed {
	struct vs7_telegram telegram;
	uint32_t notes;					/* VS7_MODULE_NOTES */
	uint8_t states[VS7_FIRST_SLOT + VS7_SLOTS];	/* enum vs7_slot_state, by slot */
	bool has_blocks;
};

/* Returns what is wrong, or NULL. */
const char *vs7_telegram_parse(const uint8_t *bytes, size_t size, struct vs7_parsed *parsed);

struct vs7_plan {
	size_t count;
	/* A pull, a plug and faults for each slot; IM, condition, interrupt and status. */
	struct vs7_ioc_report reports[3 * VS7_SLOTS + 4];
};

/* Returns -errno if the CPU, with its station in @state, would refuse any of the reports. */
int vs7_plan_make(struct vs7_plan *plan, const struct vs7_parsed *parsed,
		  const struct vs7_ioc_station *state);

#endif
