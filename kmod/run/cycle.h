/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_CYCLE_H
#define VS7_CYCLE_H

#include "state.h"

enum hrtimer_restart vs7_cycle_timer(struct hrtimer *timer);

/* These need run->lock. */
void vs7_cycle_done(struct vs7_ob *ob);
void vs7_cycle_ob_gone(struct vs7_ob *ob, bool died);

#endif
