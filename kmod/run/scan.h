/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_SCAN_H
#define VS7_SCAN_H

#include "ob.h"

/* Guarded by cpu->lock. */
struct vs7_scan {
	struct vs7_ob_slot slots[VS7_OBS];
	ktime_t epoch;			/* when RUN began: cyclic OBs count from here */
	u16 next_scan_id;		/* OB1's next start event */
	bool first_scan;		/* S:1/15 */
	bool toggle;			/* S:33/9 */
};

void vs7_scan_init(struct vs7_cpu *cpu);
enum hrtimer_restart vs7_scan_timer(struct hrtimer *timer);
s16 vs7_scan_irt(struct vs7_cpu *cpu, const struct vs7_ioc_irt *call);

/* These need cpu->lock. */
void vs7_scan_ob_done(struct vs7_ob *ob);
void vs7_scan_ob_running(struct vs7_ob *ob, ktime_t now);
void vs7_scan_ob_gone(struct vs7_ob *ob, bool died);
bool vs7_scan_request(struct vs7_ob *ob, const struct vs7_s7_entry *info,
		      const struct vs7_record *record);
void vs7_scan_watch(struct vs7_ob *ob);
void vs7_scan_retrigger(struct vs7_cpu *cpu);
void vs7_scan_plan(struct vs7_cpu *cpu);
void vs7_scan_retime(struct vs7_cpu *cpu, struct vs7_ob_slot *slot, bool period);
void vs7_scan_halt(struct vs7_cpu *cpu, bool left_run);
void vs7_scan_run(struct vs7_cpu *cpu);

#endif
