/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_DELIVERY_H
#define VS7_DELIVERY_H

#include <linux/types.h>

struct vs7_cpu;

/* Belongs to the thread. */
struct vs7_delivery {
	struct task_struct *thread;
	void *scratch;
	u64 next;		/* the first event not yet sent */
};

int vs7_delivery_init(struct vs7_cpu *cpu);
void vs7_delivery_uninit(struct vs7_cpu *cpu);

#endif
