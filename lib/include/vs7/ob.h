/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* Organisation blocks: the scan clock, the watchdog and the run loop. */
#ifndef VS7_INCLUDE_OB_H
#define VS7_INCLUDE_OB_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

struct vs7_ob_start {
	uint64_t release_ns;		/* the deadline, CLOCK_MONOTONIC */
	int64_t time_ns;		/* the same moment on the CPU clock */
	struct vs7_cycles cycles;
	uint16_t event_id;		/* enum vs7_event_id */
	uint8_t priority;
	uint8_t number;
	uint8_t info[VS7_ENTRY_BYTES];	/* the S7 start information, big-endian */
	uint64_t reserved[5];
};

/*
 * Takes on OB @number, whose cycles vs7_ob_wait() then releases. @period_ns 0 means as
 * configured, and is the only value for an OB that events start. ENOENT: no such OB.
 * EBUSY: it is attached already. ERANGE: the period is not within 100 us to 60 s, or
 * not above the OB's phase offset.
 */
struct vs7_ob *vs7_ob_attach(struct vs7_cpu *cpu, unsigned int number, uint64_t period_ns);

/*
 * Ends this cycle and awaits the next. Returns an enum vs7_ob_result, or -1;
 * EINTR after a signal handler, ENODEV after vs7_ob_end(). @start may be NULL. It is a
 * cancellation point; the OB of a cancelled thread is still to be detached.
 */
int vs7_ob_wait(struct vs7_ob *ob, struct vs7_ob_start *start);

/*
 * Gives the OB up from any thread, or a signal handler: its present wait and every later
 * one fail with ENODEV. vs7_ob_detach() is to follow once no thread uses @ob.
 */
int vs7_ob_end(struct vs7_ob *ob);

/* Ends this cycle without waiting. An event loop then polls, and calls vs7_ob_wait(). */
int vs7_ob_done(struct vs7_ob *ob);

/* The descriptor that polls readable when the OB is released. The library closes it. */
int vs7_ob_fd(struct vs7_ob *ob);

/*
 * Gives the OB up, and frees @ob. A program that ends without this has died. That
 * stops the CPU if the OB is OB1, a cyclic OB (30 to 38), or a start-up OB that is
 * running; for any other OB it does not.
 */
void vs7_ob_detach(struct vs7_ob *ob);

/* Since the OB was last attached. */
struct vs7_ob_info {
	struct vs7_cycles cycles;
	uint64_t overruns;		/* time errors */
	uint64_t latency_max_ns;	/* from the release to the return of the wait */
	uint64_t latency[VS7_LATENCY_BUCKETS];
	bool attached, disabled;
};

/* Reads an OB's cycle times and latencies. Pass sizeof(*info) as @size. ENOENT: no such OB. */
int vs7_get_ob_info(struct vs7_cpu *cpu, unsigned int number, struct vs7_ob_info *info,
		    size_t size);

/*
 * SFC 43: starts the watchdog afresh for OB1 and the caller's OB; from OB80, also for
 * those that have overrun. Its only error is VS7_HOST_FAILURE.
 */
vs7_ret vs7_re_trigr(struct vs7_cpu *cpu);

/* SFC 39: disables cyclic and interrupt OBs. @mode is an enum vs7_irt_mode. */
vs7_ret vs7_dis_irt(struct vs7_cpu *cpu, uint8_t mode, int16_t ob_nr);

/* SFC 40: enables them again. */
vs7_ret vs7_en_irt(struct vs7_cpu *cpu, uint8_t mode, int16_t ob_nr);

/* Returns 0 to go on. */
typedef int vs7_ob_fn(const struct vs7_ob_start *start, void *context);

/*
 * Runs a program in the calling thread: @startup (may be NULL) as OB100, 101 and
 * 102, and @cycle as OB1. It begins with a restart of @kind, by way of STOP; or,
 * if @kind is 0, takes the CPU as it is. It sleeps through STOP and HOLD. Returns
 * the first result that is not 0, or -1; EINTR after a signal handler.
 */
int vs7_run(struct vs7_cpu *cpu, uint64_t period_ns, unsigned int kind, vs7_ob_fn *startup,
	    vs7_ob_fn *cycle, void *context);

/*
 * Gives the calling thread SCHED_FIFO @priority, pins it to @core unless that is
 * negative, and locks the process's memory. On failure nothing has changed.
 */
int vs7_make_realtime(int priority, int core);

#ifdef __cplusplus
}
#endif

#endif
