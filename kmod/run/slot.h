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

static inline unsigned int vs7_ob_index(const struct vs7_ob *ob)
{
	return ob->slot - ob->run->scan.slots;
}

static inline bool vs7_ob_is_callers(const struct vs7_ob *ob)
{
	return ob && ob->run->runners[vs7_ob_index(ob)] == current;
}

/* Its state or its times have changed. What follows is done on the way out of the lock. */
static inline void vs7_ob_touch(struct vs7_ob *ob)
{
	lockdep_assert_held(&ob->run->lock);
	ob->run->chores |= BIT(vs7_ob_index(ob));
}

/* For a caller that sees to the timer and the waiter itself. */
static inline void vs7_ob_set_state(struct vs7_ob *ob, enum vs7_ob_state state)
{
	lockdep_assert_held(&ob->run->lock);
	ob->state = state;
	WRITE_ONCE(ob->run->runners[vs7_ob_index(ob)],
		   state == VS7_OB_STATE_RUNNING ? current : NULL);
}

static inline void vs7_ob_enter(struct vs7_ob *ob, enum vs7_ob_state state)
{
	vs7_ob_set_state(ob, state);
	vs7_ob_touch(ob);
}

/* Would its wait end at once? */
static inline bool vs7_ob_ready(const struct vs7_ob *ob)
{
	lockdep_assert_held(&ob->run->lock);
	return ob->state == VS7_OB_STATE_RELEASED || ob->state == VS7_OB_STATE_DETACHED ||
	       ob->left_run;
}

/* For an OB with a period. */
static inline const struct vs7_timing *vs7_ob_timing(struct vs7_run *run,
						     const struct vs7_ob_slot *slot)
{
	lockdep_assert_held(&run->lock);
	return &run->config.timings[slot - run->scan.slots];
}

struct vs7_ob_slot *vs7_ob_slot(struct vs7_run *run, unsigned int number);

/* These need run->lock. */
void vs7_ob_publish(struct vs7_run *run, struct vs7_ob_slot *slot);
void vs7_ob_reset_figures(struct vs7_run *run, struct vs7_ob_slot *slot);
void vs7_ob_record_cycle(struct vs7_ob *ob, ktime_t now);
const struct vs7_ob_type *vs7_ob_of_caller(struct vs7_run *run);
struct vs7_s7_entry vs7_ob_entry_of_caller(struct vs7_run *run, u16 event_id, u16 info1, u32 info2);

#endif
