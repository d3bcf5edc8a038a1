/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_SLOT_H
#define VS7_SLOT_H

#include "state.h"

extern const struct vs7_ob_type vs7_ob_types[VS7_OBS];

static inline bool vs7_ob_timed(const struct vs7_ob_slot *slot)
{
	return slot->type->kind <= VS7_KIND_CYCLIC;
}

static inline bool vs7_ob_in_cycle(const struct vs7_ob *ob)
{
	return ob && (ob->state == VS7_OB_STATE_RELEASED || ob->state == VS7_OB_STATE_RUNNING);
}

static inline bool vs7_ob_is_callers(const struct vs7_ob *ob)
{
	return ob && ob->state == VS7_OB_STATE_RUNNING && ob->runner == current;
}

/* For an OB with a period. */
static inline const struct vs7_timing *vs7_ob_timing(struct vs7_run *run,
						     const struct vs7_ob_slot *slot)
{
	lockdep_assert_held(&run->lock);
	return &run->config.timings[slot - run->scan.slots];
}

struct vs7_ob_slot *vs7_ob_slot(struct vs7_run *run, unsigned int number);
bool vs7_ob_ready(struct vs7_ob *ob);

/* These need run->lock. */
void vs7_ob_enter(struct vs7_ob *ob, enum vs7_ob_state state);
void vs7_ob_publish(struct vs7_run *run, struct vs7_ob_slot *slot);
void vs7_ob_reset_figures(struct vs7_run *run, struct vs7_ob_slot *slot);
void vs7_ob_record_cycle(struct vs7_ob *ob, ktime_t now);
const struct vs7_ob_type *vs7_ob_of_caller(struct vs7_run *run);
struct vs7_s7_entry vs7_ob_entry_of_caller(struct vs7_run *run, u16 event_id, u16 info1, u32 info2);

#endif
