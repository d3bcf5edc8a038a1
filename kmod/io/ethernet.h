/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_ETHERNET_H
#define VS7_ETHERNET_H

#include <linux/if_ether.h>
#include <linux/notifier.h>
#include <linux/workqueue.h>

#include "s7.h"

struct vs7_cpu;

#define VS7_INTERFACES_MAX	1024
#define VS7_PORTS		16

/* A record of SSL xy37. */
struct vs7_interface {
	__be16 logaddr;
	__be32 ip_addr;
	__be32 subnetmask;
	__be32 defaultrouter;
	u8 mac_addr[ETH_ALEN];
	u8 source;
	u8 reserved1;
	u8 dcp_mod_timestamp[VS7_DT_BYTES];
	u8 phys_mode[VS7_PORTS];
	u8 reserved2[2];
} __packed;

/* A slot stands for one logical address. */
struct vs7_ethernet {
	struct notifier_block link_notifier, address_notifier, route_notifier;
	struct delayed_work refresh;
	int ifindex[VS7_INTERFACES_MAX];		/* RTNL; 0 for a free slot */
	DECLARE_BITMAP(listed, VS7_INTERFACES_MAX);	/* cpu->lock */
	struct vs7_interface slots[VS7_INTERFACES_MAX];	/* cpu->lock */
};

int vs7_ethernet_init(struct vs7_cpu *cpu);
void vs7_ethernet_uninit(struct vs7_cpu *cpu);
void vs7_ethernet_sync(struct vs7_cpu *cpu);
bool vs7_ethernet_next(struct vs7_cpu *cpu, unsigned int *slot, struct vs7_interface *record);

#endif
