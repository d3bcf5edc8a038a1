/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_SCAN_H
#define VS7_SCAN_H

#include "slot.h"

void vs7_scan_init(struct vs7_run *run);

/* These need run->lock. */
void vs7_scan_arm(struct vs7_ob *ob);
void vs7_scan_idle(struct vs7_ob *ob);
void vs7_scan_watch(struct vs7_ob *ob);
bool vs7_scan_release_due(struct vs7_ob *ob, ktime_t now);
void vs7_scan_ob_running(struct vs7_ob *ob, ktime_t now);
bool vs7_scan_request(struct vs7_ob *ob, const struct vs7_s7_entry *info,
		      const struct vs7_record *record);
void vs7_scan_plan_ob(struct vs7_ob *ob, ktime_t now);
void vs7_scan_plan(struct vs7_run *run);
bool vs7_scan_held_back(struct vs7_run *run);
void vs7_scan_retime(struct vs7_run *run, struct vs7_ob_slot *slot, bool period);
void vs7_scan_retrigger(struct vs7_run *run);
void vs7_scan_count_scan(struct vs7_run *run);
void vs7_scan_halt(struct vs7_run *run, bool left_run);
void vs7_scan_run(struct vs7_run *run);

#endif
