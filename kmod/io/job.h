/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_JOB_H
#define VS7_JOB_H

#include "state.h"

#define VS7_JOBS_MAX 8

struct vs7_job {
	u64 key;		/* the SFC and its parameters; 0 while this is free */
	ktime_t ready_at;
	u32 restarts;
	bool seen_running;
};

/* An open file's. Guarded by io->lock. */
struct vs7_jobs {
	struct vs7_job open[VS7_JOBS_MAX];
};

struct vs7_job_call {
	u64 key;
	ktime_t not_before;	/* the station's switchover */
	s16 no_room;		/* this SFC's RET_VAL for that */
	bool req;
	bool remote;		/* a new request needs a job */
	bool immediate;		/* OB82's read, which leaves another OB's job alone */
};

/* This needs io->lock. Returns VS7_OK when the data is to be read now. */
s16 vs7_job_step(struct vs7_cpu *cpu, struct vs7_jobs *jobs, const struct vs7_job_call *call);

#endif
