// SPDX-License-Identifier: LGPL-2.1-or-later
/* Makes a higher OB interrupt a lower one, as on an S7: SCHED_FIFO, all on one core. */
#include <sched.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "runtime.h"

/* Every OB then stays below the kernel's interrupt threads, which have 50. */
#define VS7_FIFO_DEFAULT	20
#define VS7_FIFO_MAX		99

static int vs7_priority_of(const struct vs7_program *program, int s7_priority)
{
	return (program->priority ?: VS7_FIFO_DEFAULT) + s7_priority - 1;
}

bool vs7_priority_check(const struct vs7_program *program)
{
	return vs7_priority_of(program, VS7_PRIORITY_STARTUP) <= VS7_FIFO_MAX ||
	       vs7_tell(".priority %u leaves no room for the OBs above OB1; give at most %d",
			program->priority, VS7_FIFO_MAX - VS7_PRIORITY_STARTUP + 1);
}

/* The last of the cores that the process may use, so that taskset and CPUAffinity= choose. */
static bool vs7_priority_choose_core(cpu_set_t *cores)
{
	int core = CPU_SETSIZE - 1;

	if (sched_getaffinity(0, sizeof(*cores), cores))
		return false;
	while (core && !CPU_ISSET(core, cores))
		core--;
	CPU_ZERO(cores);
	CPU_SET(core, cores);
	return true;
}

/* The highest comes first, so a limit that is too low leaves all as they were. */
static bool vs7_priority_schedule(struct vs7_runtime *runtime)
{
	cpu_set_t core;

	if (!vs7_priority_choose_core(&core))
		return false;
	for (size_t i = 0; i < runtime->n_threads; i++) {
		const struct vs7_worker *worker = &runtime->workers[i];
		struct sched_param param = { vs7_priority_of(&runtime->program, worker->priority) };

		if (pthread_setschedparam(worker->thread, SCHED_FIFO, &param) ||
		    pthread_setaffinity_np(worker->thread, sizeof(core), &core))
			return false;
	}
	return true;
}

/* Under a limit, MCL_FUTURE would make the program's own allocations fail later. */
static bool vs7_priority_lock_memory(void)
{
	struct rlimit limit;

	if (!geteuid() || (!getrlimit(RLIMIT_MEMLOCK, &limit) && limit.rlim_cur == RLIM_INFINITY))
		return !mlockall(MCL_CURRENT | MCL_FUTURE);
	return !mlockall(MCL_CURRENT);
}

void vs7_priority_give(struct vs7_runtime *runtime)
{
	bool scheduled = vs7_priority_schedule(runtime), locked = vs7_priority_lock_memory();

	if (!scheduled)
		vs7_tell("going on without real-time priorities%s, so OBs run side by side; allow "
			 "rtprio %d%s in limits.conf, or LimitRTPRIO=%s in the unit",
			 locked ? "" : " and locked memory",
			 vs7_priority_of(&runtime->program, VS7_PRIORITY_STARTUP),
			 locked ? "" : " and memlock unlimited",
			 locked ? "" : " and LimitMEMLOCK=");
	else if (!locked)
		vs7_tell("going on without locked memory; allow memlock unlimited in limits.conf, "
			 "or LimitMEMLOCK=infinity in the unit");
}
