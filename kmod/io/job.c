// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads that go over the bus: 7001, then 7002 at least once and for a DP
 * cycle, then the result. A program that ignores BUSY thus fails here as it
 * would on an S7, and every time.
 */
#include <linux/slab.h>

#include "job.h"
#include "run/run.h"

/* A result that nobody has fetched for this long gives way to a new job. */
#define VS7_JOB_ABANDONED_MS 60000

struct vs7_jobs *vs7_jobs_new(void)
{
	return kzalloc(sizeof(struct vs7_jobs), GFP_KERNEL_ACCOUNT);
}

void vs7_jobs_free(struct vs7_jobs *jobs)
{
	kfree(jobs);
}

static s16 vs7_job_start(struct vs7_cpu *cpu, struct vs7_jobs *jobs,
			 const struct vs7_job_call *call, ktime_t now)
{
	struct vs7_job *job;

	lockdep_assert_held(&cpu->io->lock);
	for (job = jobs->open; job < jobs->open + VS7_JOBS_MAX; job++) {
		if (job->key && ktime_ms_delta(now, job->ready_at) < VS7_JOB_ABANDONED_MS)
			continue;
		*job = (struct vs7_job){
			call->key, ktime_add_us(now, cpu->io->dp_cycle_us), vs7_run_restarts(cpu)
		};
		return VS7_JOB_STARTED;
	}
	return call->no_room;
}

s16 vs7_job_step(struct vs7_cpu *cpu, struct vs7_jobs *jobs, const struct vs7_job_call *call)
{
	ktime_t now = ktime_get();
	struct vs7_job *job;

	lockdep_assert_held(&cpu->io->lock);
	if (call->immediate && call->req)
		return VS7_OK;
	for (job = jobs->open; job < jobs->open + VS7_JOBS_MAX; job++) {
		bool aborted = job->restarts != vs7_run_restarts(cpu);

		if (job->key != call->key)
			continue;
		if (!aborted && call->remote &&
		    (!job->seen_running || now < max(job->ready_at, call->not_before))) {
			job->seen_running = true;
			return VS7_JOB_RUNNING;
		}
		job->key = 0;
		return aborted ? VS7_SSL_ABORTED : VS7_OK;
	}
	if (!call->req)
		return VS7_JOB_IDLE;
	return call->remote ? vs7_job_start(cpu, jobs, call, now) : VS7_OK;
}
