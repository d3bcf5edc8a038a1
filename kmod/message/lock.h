/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_LOCK_H
#define VS7_LOCK_H

#include "pool.h"
#include "vs7_ioctl.h"

/* A job of SFC 9 or 10. Guarded by cpu->lock. */
struct vs7_lock_job {
	u64 seq;		/* of its event; 0 if there is no job */
	u32 ev_id;		/* 0 for all */
	u32 resets;		/* a restart that unlocks all ends the job */
	u8 mode;
	bool lock;
};

/* An open file's, one for each place in the program that has yet to fetch its result. */
struct vs7_lock_jobs {
	struct vs7_lock_job open[8];
};

/* Guarded by cpu->lock. */
struct vs7_locks {
	struct vs7_lock_job last[2];	/* of SFC 9 and 10 */
	u32 resets;
};

s16 vs7_lock_call(struct vs7_cpu *cpu, struct vs7_lock_jobs *jobs,
		  const struct vs7_ioc_msg_lock *call);
int vs7_lock_by_display(struct vs7_cpu *cpu, u32 display_id, bool lock, u32 ev_id);

/* These need cpu->lock. */
bool vs7_lock_holds(struct vs7_cpu *cpu, const struct vs7_instance *instance);
void vs7_lock_follow_all(struct vs7_cpu *cpu, const struct vs7_instance *instance);
void vs7_lock_reset(struct vs7_cpu *cpu);

#endif
