// SPDX-License-Identifier: LGPL-2.1-or-later
/* The run loop: the start-up OBs and OB1 in one thread. */
#include <fcntl.h>
#include <poll.h>

#include "base/base.h"

static const unsigned int vs7_loop_obs[] = { 1, 100, 101, 102 };

struct vs7_loop {
	struct vs7_cpu *cpu;
	struct vs7_ob *obs[ARRAY_SIZE(vs7_loop_obs)];
	struct pollfd ready[ARRAY_SIZE(vs7_loop_obs)];
	size_t count;
	vs7_ob_fn *startup, *cycle;
	void *context;
};

static int vs7_loop_attach(struct vs7_loop *loop, uint64_t period_ns)
{
	size_t wanted = loop->startup ? ARRAY_SIZE(vs7_loop_obs) : 1;

	while (loop->count < wanted) {
		size_t i = loop->count;

		loop->obs[i] = vs7_ob_attach(loop->cpu, vs7_loop_obs[i], i ? 0 : period_ns);
		if (!loop->obs[i])
			return -1;
		loop->ready[loop->count++] = (struct pollfd){ vs7_ob_fd(loop->obs[i]), POLLIN, 0 };
		/* A STOP can take back a release between poll() and the wait. */
		if (i && fcntl(loop->ready[i].fd, F_SETFL, O_NONBLOCK))
			return -1;
	}
	return 0;
}

/* With the switch at STOP the program waits, as on a PLC. So it does for a power-up. */
static int vs7_loop_restart(struct vs7_loop *loop, unsigned int kind)
{
	struct vs7_retained now;

	if (!vs7_get_retained(loop->cpu, &now) && now.flags & VS7_RETAINED_AWAITING)
		kind = 0;
	if (kind && (vs7_stp(loop->cpu) || (vs7_restart(loop->cpu, kind) && errno != ENOKEY)))
		return -1;
	return vs7_ob_done(loop->obs[0]);
}

/* Until the CPU leaves RUN. It sleeps in the wait itself, which is the quickest way. */
static int vs7_loop_scan(struct vs7_loop *loop)
{
	struct vs7_ob_start start;
	int result;

	while ((result = vs7_ob_wait(loop->obs[0], &start)) == VS7_OB_RELEASED) {
		result = loop->cycle(&start, loop->context);
		if (result)
			return result;
	}
	return result == VS7_OB_LEFT_RUN ? 0 : result;
}

static int vs7_loop_start_up(struct vs7_loop *loop, struct vs7_ob *ob)
{
	struct vs7_ob_start start;
	int result;

	if (vs7_ob_wait(ob, &start))
		return errno == EAGAIN ? 0 : -1;
	result = loop->startup(&start, loop->context);
	if (!result)
		return vs7_ob_done(ob);
	/* A startup that failed must not end in RUN. */
	vs7_stp(loop->cpu);
	return result;
}

static int vs7_loop_step(struct vs7_loop *loop)
{
	if (poll(loop->ready, loop->count, -1) < 0)
		return -1;
	if (loop->ready[0].revents)
		return vs7_loop_scan(loop);
	for (size_t i = 1; i < loop->count; i++)
		if (loop->ready[i].revents)
			return vs7_loop_start_up(loop, loop->obs[i]);
	return 0;
}

int vs7_run(struct vs7_cpu *cpu, uint64_t period_ns, unsigned int kind, vs7_ob_fn *startup,
	    vs7_ob_fn *cycle, void *context)
{
	struct vs7_loop loop = { .cpu = cpu, .startup = startup, .cycle = cycle,
				 .context = context };
	int result, error;

	if (!cycle || (kind && (kind < VS7_MODE_COLD_RESTART || kind > VS7_MODE_HOT_RESTART)))
		return vs7_fail(-EINVAL);
	/* Attach first: a second copy of the program must not stop the first one's CPU. */
	result = vs7_loop_attach(&loop, period_ns);
	if (!result)
		result = vs7_loop_restart(&loop, kind);
	while (!result)
		result = vs7_loop_step(&loop);

	error = errno;
	/* OB1 first: its watchdog is still running. */
	for (size_t i = 0; i < loop.count; i++)
		vs7_ob_detach(loop.obs[i]);
	errno = error;
	return result;
}
