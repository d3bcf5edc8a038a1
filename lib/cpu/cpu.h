/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* Inside the library a failure is -errno; vs7_fail() converts it at the boundary. */
#ifndef VS7_INTERNAL_H
#define VS7_INTERNAL_H

#include <errno.h>
#include <pthread.h>
#include <sys/queue.h>

#include "vs7.h"
#include "vs7_ioctl.h"

#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))

#define NS_PER_MS	INT64_C(1000000)
#define NS_PER_S	INT64_C(1000000000)

LIST_HEAD(vs7_sfb_list, vs7_sfb);

struct vs7_cpu {
	int fd;
	const struct vs7_shared *shared;
	pthread_mutex_t lock;			/* guards the next two */
	const struct vs7_sfb_slot *slots;	/* mapped with the first SFB */
	struct vs7_sfb_list sfbs;
};

struct vs7_sfb {
	LIST_ENTRY(vs7_sfb) link;
	const struct vs7_sfb_slot *slot;
	const struct vs7_shared *shared;
	struct vs7_cpu *cpu;
	uint16_t ack_state;
	uint8_t block;
	bool sending;		/* its DONE is still to come */
	bool req, r;		/* AR_SEND: as in the last call */
	int deferred;		/* AR_SEND: a STATUS that had to wait for a job's result */
};

static inline int vs7_fail(int result)
{
	if (result >= 0)
		return result;
	errno = -result;
	return -1;
}

static inline uint16_t vs7_be16(const uint8_t *bytes)
{
	return (uint16_t)(bytes[0] << 8 | bytes[1]);
}

static inline uint32_t vs7_be32(const uint8_t *bytes)
{
	return (uint32_t)vs7_be16(bytes) << 16 | vs7_be16(bytes + 2);
}

/* No field of one byte takes 0xFF, so a number that does not fit is refused. */
static inline uint8_t vs7_byte_to_uapi(unsigned int number)
{
	return number < UINT8_MAX ? (uint8_t)number : UINT8_MAX;
}

static inline struct vs7_ioc_any vs7_any_to_uapi(const struct vs7_any *any)
{
	if (!any)
		return (struct vs7_ioc_any){ 0 };
	return (struct vs7_ioc_any){ (uintptr_t)any->data, any->count, any->type };
}

int64_t vs7_clock_ns(int clock);
struct vs7_shared vs7_cpu_shared(const struct vs7_cpu *cpu);
int vs7_cpu_ioctl(struct vs7_cpu *cpu, unsigned long request, void *args);
vs7_ret vs7_cpu_call(struct vs7_cpu *cpu, unsigned long request, void *args);
struct vs7_cycles vs7_cycles_from_uapi(const struct vs7_ioc_cycles *cycles);
vs7_ret vs7_dt_check(const uint8_t *dt, int64_t *time_ns);
void vs7_copy_sized(void *to, size_t to_size, const void *from, size_t from_size);

int vs7_report_diagnosis(struct vs7_cpu *cpu, unsigned int station, unsigned int slot,
			 const struct vs7_diagnosis *diagnosis);

#endif
