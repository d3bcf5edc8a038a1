/* SPDX-License-Identifier: GPL-2.0-only */
/* What only io/ may touch. */
#ifndef VS7_IO_STATE_H
#define VS7_IO_STATE_H

#include <linux/notifier.h>
#include <linux/workqueue.h>

#include "io.h"

#define VS7_INTERFACES_MAX 1024

/* A slot stands for one logical address. */
struct vs7_ethernet {
	struct notifier_block link_notifier, address_notifier, route_notifier;
	struct delayed_work refresh;
	int ifindex[VS7_INTERFACES_MAX];		/* RTNL; 0 for a free slot */
	DECLARE_BITMAP(listed, VS7_INTERFACES_MAX);	/* io->lock */
	struct vs7_interface slots[VS7_INTERFACES_MAX];	/* io->lock */
};

struct vs7_io {
	raw_spinlock_t lock;		/* no interrupt takes it */
	struct mutex racks_lock;	/* held, with lock, by whoever changes racks */
	struct vs7_cpu *cpu;
	struct vs7_racks *racks;	/* NULL until configured; read under lock */
	u32 dp_cycle_us;		/* lock */
	struct vs7_ethernet ethernet;
};

#endif
