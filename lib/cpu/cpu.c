// SPDX-License-Identifier: LGPL-2.1-or-later
/* The handle of a CPU, and what can be read from it as a whole. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

#include "cpu.h"

struct vs7_cpu *vs7_open(unsigned int flags)
{
	int access = flags & VS7_OPEN_READ_ONLY ? O_RDONLY : O_RDWR;
	struct vs7_cpu *cpu;

	if (flags & ~VS7_OPEN_READ_ONLY) {
		errno = EINVAL;
		return NULL;
	}
	cpu = malloc(sizeof(*cpu));
	if (!cpu)
		return NULL;
	*cpu = (struct vs7_cpu){ .lock = PTHREAD_MUTEX_INITIALIZER };
	cpu->fd = open("/dev/" VS7_DEVICE_NAME, access | O_CLOEXEC);
	if (cpu->fd >= 0) {
		cpu->shared = mmap(NULL, sizeof(*cpu->shared), PROT_READ, MAP_SHARED, cpu->fd, 0);
		if (cpu->shared != MAP_FAILED)
			return cpu;
		close(cpu->fd);
	}
	free(cpu);
	return NULL;
}

void vs7_close(struct vs7_cpu *cpu)
{
	if (!cpu)
		return;
	/* The module removes them all at once, when the file closes. */
	for (struct vs7_sfb *sfb = LIST_FIRST(&cpu->sfbs), *next; sfb; sfb = next) {
		next = LIST_NEXT(sfb, link);
		free(sfb);
	}
	if (cpu->slots)
		munmap((void *)cpu->slots, cpu->shared->sfb_slots * sizeof(*cpu->slots));
	munmap((void *)cpu->shared, sizeof(*cpu->shared));
	close(cpu->fd);
	free(cpu);
}

/* A NULL @cpu is a vs7_open() that nobody checked. */
int vs7_cpu_ioctl(struct vs7_cpu *cpu, unsigned long request, void *args)
{
	return cpu ? ioctl(cpu->fd, request, args) : vs7_fail(-EBADF);
}

vs7_ret vs7_cpu_call(struct vs7_cpu *cpu, unsigned long request, void *args)
{
	int word = vs7_cpu_ioctl(cpu, request, args);

	return VS7_RET(word < 0 ? VS7_HOST_FAILURE : word);
}

/* For a caller that knows a struct by another size than this library does. */
void vs7_copy_sized(void *to, size_t to_size, const void *from, size_t from_size)
{
	memset(to, 0, to_size);
	memcpy(to, from, to_size < from_size ? to_size : from_size);
}

int vs7_get_status(struct vs7_cpu *cpu, struct vs7_status *status, size_t size)
{
	struct vs7_ioc_status raw = { 0 };
	struct vs7_status known;

	if (vs7_cpu_ioctl(cpu, VS7_IOC_STATUS, &raw))
		return -1;
	/* A later field may lie in today's tail padding. */
	memset(&known, 0, sizeof(known));
	known.features = raw.features;
	known.seq = raw.seq;
	known.accepted = raw.accepted;
	known.discarded = raw.discarded;
	known.refused = raw.refused;
	known.instances = raw.instances;
	known.instances_used = raw.instances_used;
	known.waiting = raw.waiting;
	known.journal_events = raw.journal_events;
	known.window_events = raw.window_events;
	known.displays = raw.displays;
	known.observers = raw.observers;
	known.sd_max = raw.sd_max;
	known.pdu_size = raw.pdu_size;
	known.stop_event = raw.stop_event;
	known.fault_code = raw.fault_code;
	known.major_fault = raw.major_fault;
	known.mode_switch = raw.mode_switch;
	known.all_locked = raw.all_locked;
	known.sfbs = raw.sfbs;
	vs7_copy_sized(status, size, &known, sizeof(known));
	return 0;
}

struct vs7_shared vs7_cpu_shared(const struct vs7_cpu *cpu)
{
	struct vs7_shared copy;
	uint32_t sequence;

	do {
		sequence = __atomic_load_n(&cpu->shared->sequence, __ATOMIC_ACQUIRE);
		copy = *cpu->shared;
		__atomic_thread_fence(__ATOMIC_ACQUIRE);
	} while (sequence & 1 ||
		 sequence != __atomic_load_n(&cpu->shared->sequence, __ATOMIC_RELAXED));
	return copy;
}

enum vs7_mode vs7_get_mode(struct vs7_cpu *cpu)
{
	return vs7_cpu_shared(cpu).mode;
}

struct vs7_cycles vs7_cycles_from_uapi(const struct vs7_ioc_cycles *cycles)
{
	return (struct vs7_cycles){
		.count = cycles->count,
		.missed = cycles->missed,
		.period_ns = cycles->period_ns,
		.last_ns = cycles->last_ns,
		.min_ns = cycles->min_ns,
		.max_ns = cycles->max_ns,
	};
}

void vs7_get_cycles(struct vs7_cpu *cpu, struct vs7_cycles *ob1)
{
	struct vs7_shared shared = vs7_cpu_shared(cpu);

	*ob1 = vs7_cycles_from_uapi(&shared.ob1);
}

int64_t vs7_clock_ns(int clock)
{
	struct timespec now;

	clock_gettime(clock, &now);
	return now.tv_sec * NS_PER_S + now.tv_nsec;
}
