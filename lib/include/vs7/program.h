/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* A whole control program: a function for each OB, and why each was started. */
#ifndef VS7_INCLUDE_PROGRAM_H
#define VS7_INCLUDE_PROGRAM_H

#include "ob.h"

#ifdef __cplusplus
extern "C" {
#endif

/* One cycle of an OB. */
typedef void vs7_ob_body(struct vs7_cpu *cpu, const struct vs7_ob_start *start);

/* Name the members that you need, and leave the rest 0. */
struct vs7_program {
	/*
	 * Warm, hot and cold restart. ob100 stands in for a missing ob102. It also takes a
	 * hot restart that is the program's first start-up, with nothing to go on from.
	 */
	vs7_ob_body *ob100, *ob101, *ob102;
	vs7_ob_body *ob1;
	vs7_ob_body *ob30, *ob31, *ob32, *ob33, *ob34, *ob35, *ob36, *ob37, *ob38;
	vs7_ob_body *ob40, *ob80, *ob82, *ob83, *ob86, *ob121, *ob122;
	bool sweep;			/* every start-up ends with vs7_sweep() */
	uint8_t priority;		/* OB1's under SCHED_FIFO, up to 73; 0 for 20 */
	uint32_t period_us[39];		/* by the OB's number; 0 for the configured one */
	size_t signals;			/* for vs7_reserve_signals() */
	size_t stack_bytes;		/* of each OB; 0 for 512 KiB */
	void *reserved[16];
};

/*
 * Opens the CPU and runs @program, each OB in a thread, until SIGINT, SIGTERM or
 * vs7_quit(). It begins with a warm restart, unless the CPU is meant to stay in STOP, and
 * leaves the CPU in STOP. Returns an exit status; a failure is explained on stderr.
 *
 * SIGINT and SIGTERM are blocked meanwhile, also in what an OB starts.
 */
int vs7_main(const struct vs7_program *program);

/*
 * Has vs7_main() return @status. The CPU stops at once; this returns, and the cycles that
 * have begun are finished. EINVAL: @cpu is not the handle that vs7_main() gives the OBs.
 */
int vs7_quit(struct vs7_cpu *cpu, int status);

/* Start information by name. What does not apply to an OB is 0. */
struct vs7_cause {
	uint32_t faults;		/* OB82: VS7_MODULE_* */
	uint32_t bits;			/* OB40: as vs7_report_interrupt() takes them */
	uint16_t address;		/* OB40, 82, 83: the module's. OB86: the diagnostic one.
					 * OB122: the one that was accessed
					 */
	uint16_t fault_code;		/* the fault routine: S:6 */
	uint16_t stop_event;		/* OB100 to 102: enum vs7_event_id of the last STOP */
	vs7_ret ret_val;		/* of SFC 51, if that did not give slot or channels */
	uint8_t station;		/* OB40, 82, 83, 86; 0 is the central rack */
	uint8_t slot;			/* likewise; VS7_IM_SLOT for the station's IM */
	uint8_t ob;			/* OB80, OB122: the OB that has erred */
	bool output;			/* @address is that of outputs */
	bool coming;			/* OB82: faulty. OB83: pulled, or wrong. OB86: failed */
	uint8_t channels[VS7_CHANNELS_MAX];	/* OB82: each channel's VS7_CHANNEL_* */
	uint8_t reserved[43];
};

/* Call it in the OB that got @start: only there are the channels those of the interrupt. */
struct vs7_cause vs7_cause_of(struct vs7_cpu *cpu, const struct vs7_ob_start *start);

/*
 * For a start-up OB, since no interrupt tells what happened in STOP. Calls @ob86 for every
 * station, and @ob83 and @ob82 for every module, each with the start information of its
 * present state, faulty or not. Any of them may be NULL. A faulty module takes a read over
 * the bus, which this waits for. Returns SFC 51's first error, and goes on after it.
 */
vs7_ret vs7_sweep(struct vs7_cpu *cpu, vs7_ob_body *ob82, vs7_ob_body *ob83, vs7_ob_body *ob86);

#ifdef __cplusplus
}
#endif

#endif
