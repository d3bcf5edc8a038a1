// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads that go over the bus: 7001, then 7002 at least once and for a DP
 * cycle, then the result. A program that ignores BUSY thus fails here as it
 * would on an S7, and every time.
 */
#include "cpu.h"
#include "job.h"

/* A result that nobody has fetched for this long gives way to a new job. */
#define VS7_JOB_ABANDONED_MS 60000

static s16 vs7_job_start(struct vs7_cpu *cpu, struct vs7_jobs *jobs,
			 const struct vs7_job_call *call, ktime_t now)
{
	struct vs7_job *job;

	for (job = jobs->open; job < jobs->open + VS7_JOBS_MAX; job++) {
		if (job->key && ktime_ms_delta(now, job->ready_at) < VS7_JOB_ABANDONED_MS)
			continue;
		*job = (struct vs7_job){
			call->key, ktime_add_us(now, cpu->config.dp_cycle_us), cpu->modes.restarts
		};
		return VS7_JOB_STARTED;
	}
	return call->no_room;
}

s16 vs7_job_step(struct vs7_cpu *cpu, struct vs7_jobs *jobs, const struct vs7_job_call *call)
{
	ktime_t now = ktime_get();
	struct vs7_job *job;

	if (call->immediate && call->req)
		return VS7_OK;
	for (job = jobs->open; job < jobs->open + VS7_JOBS_MAX; job++) {
		bool aborted = job->restarts != cpu->modes.restarts;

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
