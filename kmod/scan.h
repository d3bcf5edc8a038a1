/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_SCAN_H
#define VS7_SCAN_H

#include <linux/hrtimer.h>
#include <linux/irq_work.h>
#include <linux/swait.h>
#include <linux/wait.h>

#include "vs7_ioctl.h"

struct vs7_cpu;

enum vs7_ob_state {
	VS7_OB_STATE_NEW,
	VS7_OB_STATE_WAITING,
	VS7_OB_STATE_RELEASED,
	VS7_OB_STATE_RUNNING,
	VS7_OB_STATE_DETACHED,
};

/* A program's hold on an OB. Guarded by cpu->lock. */
struct vs7_ob {
	struct vs7_cpu *cpu;
	enum vs7_ob_state state;
	ktime_t deadline;		/* of the present release, or the next while WAITING */
	struct hrtimer timer;
	struct swait_queue_head waiter;
	wait_queue_head_t pollers;
	struct irq_work wake_pollers;
};

/* Guarded by cpu->lock. */
struct vs7_scan {
	struct vs7_ob *ob1;
	u64 period_ns;			/* as configured */
};

void vs7_scan_init(struct vs7_cpu *cpu);
int vs7_scan_attach(struct vs7_cpu *cpu, struct vs7_ob *ob, u32 number, u64 period_ns);
int vs7_scan_detach(struct vs7_ob *ob);
int vs7_scan_done(struct vs7_ob *ob);
int vs7_scan_wait(struct vs7_ob *ob, bool block, struct vs7_ioc_ob_start *start);
bool vs7_scan_ready(struct vs7_ob *ob);

#endif
