// SPDX-License-Identifier: LGPL-2.1-or-later
/* What a thread needs to keep its deadlines. */
#include <sched.h>
#include <string.h>
#include <sys/mman.h>

#include "base/base.h"

/* mlockall() locks the main thread's stack only as far as it has grown. */
static __attribute__((noinline)) void vs7_touch_stack(void)
{
	char stack[64 * 1024];

	explicit_bzero(stack, sizeof(stack));
}

int vs7_make_realtime(int priority, int core)
{
	struct sched_param wanted = { .sched_priority = priority }, old_param;
	int old_policy = sched_getscheduler(0), err = 0;
	cpu_set_t old_cores, cores;

	if (core >= CPU_SETSIZE)
		return vs7_fail(-EINVAL);
	if (sched_getparam(0, &old_param) || sched_getaffinity(0, sizeof(old_cores), &old_cores))
		return -1;
	cores = old_cores;
	if (core >= 0) {
		CPU_ZERO(&cores);
		CPU_SET(core, &cores);
	}
	if (sched_setaffinity(0, sizeof(cores), &cores))
		return -1;

	vs7_touch_stack();
	if (sched_setscheduler(0, SCHED_FIFO, &wanted)) {
		err = -errno;
	} else if (mlockall(MCL_CURRENT | MCL_FUTURE)) {
		err = -errno;
		sched_setscheduler(0, old_policy, &old_param);
	}
	if (err)
		sched_setaffinity(0, sizeof(old_cores), &old_cores);
	return vs7_fail(err);
}
