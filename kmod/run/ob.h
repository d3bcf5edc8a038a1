/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_OB_H
#define VS7_OB_H

#include <linux/hrtimer.h>
#include <linux/irq_work.h>
#include <linux/swait.h>
#include <linux/wait.h>

#include "s7.h"

struct vs7_cpu;

#define VS7_OB_CYCLE		1
#define VS7_OB_FIRST_CYCLIC	30
#define VS7_OB_STI		35
#define VS7_OB_HARDWARE		40
#define VS7_OB_TIME_ERROR	80
#define VS7_OB_DIAGNOSIS	82
#define VS7_OB_PULL_PLUG	83
#define VS7_OB_STATION		86
#define VS7_OB_WARM_RESTART	100
#define VS7_OB_HOT_RESTART	101
#define VS7_OB_COLD_RESTART	102
#define VS7_OB_PROGRAM_ERROR	121
#define VS7_OB_ACCESS_ERROR	122

#define VS7_OBS			20
/* OB1 and OB30 to OB38 have a period, and come first in the table. */
#define VS7_TIMED_OBS		10

/* The data ID in a real CPU's start information. */
#define VS7_OB_DATA_ID		0xC858

enum vs7_ob_kind {
	VS7_KIND_CYCLE,
	VS7_KIND_CYCLIC,
	VS7_KIND_ASYNC,		/* started by an event; SFC 39 can disable it */
	VS7_KIND_SYNC,		/* started by the program's own error */
	VS7_KIND_STARTUP,
};

struct vs7_ob_type {
	u8 number, kind, priority;
	u16 event_id;
	u16 period_ms;		/* by default */
	u16 queue;		/* start events that can wait */
	u16 stop_event;		/* if an I/O event finds it not attached */
};

extern const struct vs7_ob_type vs7_ob_types[VS7_OBS];

/* What the CPU keeps of an OB, attached or not. Guarded by cpu->lock. */
struct vs7_ob_slot {
	const struct vs7_ob_type *type;
	struct vs7_ob *ob;
	struct vs7_ioc_cycles cycles;
	u64 overruns;
	u64 latency_max_ns;
	u64 latency[VS7_LATENCY_BUCKETS];
	struct vs7_s7_entry info;	/* of the last release, without the time */
	s64 time_ns;			/* of the last release; 0 if there was none */
	bool disabled, silent;		/* by SFC 39 */
};

enum vs7_ob_state {
	VS7_OB_STATE_NEW,
	VS7_OB_STATE_IDLE,
	VS7_OB_STATE_WAITING,
	VS7_OB_STATE_RELEASED,
	VS7_OB_STATE_RUNNING,
	VS7_OB_STATE_DETACHED,
};

struct vs7_ob_request {
	struct vs7_s7_entry info;
	ktime_t at;
	struct vs7_record record;	/* OB82: the module's, as it was then */
};

/* A program's hold on an OB. Guarded by cpu->lock. */
struct vs7_ob {
	struct vs7_cpu *cpu;
	struct vs7_ob_slot *slot;
	enum vs7_ob_state state;
	ktime_t deadline;		/* of the present release, or the next while WAITING */
	ktime_t watchdog_at, due_at;	/* KTIME_MAX when they do not apply */
	const struct task_struct *runner; /* only compared */
	bool left_run;			/* and the program has not been told */
	bool polled;			/* wake_pollers has been queued */
	bool overran;			/* once, in this cycle */
	u16 first_request, requests;	/* a request leaves when the program takes it */
	struct vs7_ob_request *queue;
	struct vs7_record record;	/* of the request that is running */
	struct vs7_dt_cache dt;		/* the one waiter's, without the lock */
	struct hrtimer timer;
	struct swait_queue_head waiter;
	wait_queue_head_t pollers;
	struct irq_work wake_pollers;
};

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

struct vs7_ob_slot *vs7_ob_slot(struct vs7_cpu *cpu, unsigned int number);
int vs7_ob_attach(struct vs7_cpu *cpu, struct vs7_ob *ob, u32 number, u64 period_ns);
int vs7_ob_detach(struct vs7_ob *ob, bool died);
int vs7_ob_done(struct vs7_ob *ob);
int vs7_ob_wait(struct vs7_ob *ob, bool block, struct vs7_ioc_ob_start *start);
bool vs7_ob_ready(struct vs7_ob *ob);
int vs7_ob_info(struct vs7_cpu *cpu, struct vs7_ioc_ob_info *info);
s16 vs7_ob_usmsg(struct vs7_cpu *cpu, const struct vs7_ioc_usmsg *call);

/* These need cpu->lock. */
void vs7_ob_enter(struct vs7_ob *ob, enum vs7_ob_state state);
void vs7_ob_publish(struct vs7_cpu *cpu, struct vs7_ob_slot *slot);
void vs7_ob_reset_figures(struct vs7_cpu *cpu, struct vs7_ob_slot *slot);
void vs7_ob_record_cycle(struct vs7_ob *ob, ktime_t now);
const struct vs7_ob_type *vs7_ob_of_caller(struct vs7_cpu *cpu);
struct vs7_s7_entry vs7_ob_entry_of_caller(struct vs7_cpu *cpu, u16 event_id, u16 info1, u32 info2);

#endif
