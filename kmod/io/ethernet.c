// SPDX-License-Identifier: GPL-2.0-only
/*
 * A copy of the namespace's Ethernet details, so that SFC 51 never needs
 * RTNL. Notifiers ask for a refresh; a slow poll covers what has no notifier,
 * such as link settings and an address's lifetime.
 */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/ethtool.h>
#include <linux/if_arp.h>
#include <linux/inetdevice.h>
#include <linux/rtnetlink.h>
#include <net/fib_notifier.h>
#include <net/ip_fib.h>

#include "ethernet.h"
#include "racks.h"

#define VS7_POLL_INTERVAL	(2 * HZ)
/* Counted down from the top, clear of the addresses that I/O modules get. */
#define VS7_FIRST_LOGADDR	(VS7_LOGICAL_ADDRESSES - 1)

#define VS7_SOURCE_CONFIGURED	0x01
#define VS7_SOURCE_DHCP		0x03

#define VS7_PORT_FULL_DUPLEX	BIT(0)
#define VS7_PORT_100_MBD	BIT(1)
#define VS7_PORT_LINK		BIT(2)
#define VS7_PORT_AUTO		BIT(3)
#define VS7_PORT_VALID		BIT(7)

static u8 vs7_ethernet_phys_mode(struct net_device *dev)
{
	struct ethtool_link_ksettings link;
	u8 mode = VS7_PORT_VALID;

	if (netif_running(dev) && netif_carrier_ok(dev))
		mode |= VS7_PORT_LINK;
	if (!netif_device_present(dev) || __ethtool_get_link_ksettings(dev, &link))
		return mode;
	if (link.base.duplex == DUPLEX_FULL)
		mode |= VS7_PORT_FULL_DUPLEX;
	if (link.base.speed != (u32)SPEED_UNKNOWN && link.base.speed >= SPEED_100)
		mode |= VS7_PORT_100_MBD;
	if (link.base.autoneg == AUTONEG_ENABLE)
		mode |= VS7_PORT_AUTO;
	return mode;
}

static void vs7_ethernet_read_ports(struct net_device *dev, struct vs7_interface *record)
{
	struct list_head *iterator;
	struct net_device *port;
	unsigned int count = 0;

	if (!netif_is_bridge_master(dev) && !netif_is_bond_master(dev)) {
		record->phys_mode[0] = vs7_ethernet_phys_mode(dev);
		return;
	}
	netdev_for_each_lower_dev(dev, port, iterator)
		if (count < VS7_PORTS)
			record->phys_mode[count++] = vs7_ethernet_phys_mode(port);
}

/* The gateway of the default route through @dev, or 0. */
static __be32 vs7_ethernet_router(struct net_device *dev, __be32 source)
{
	struct flowi4 flow = {
		.flowi4_oif = dev->ifindex,
		.flowi4_iif = LOOPBACK_IFINDEX,
		.flowi4_scope = RT_SCOPE_UNIVERSE,
		.saddr = source,
	};
	struct fib_result route = {};
	__be32 router = 0;

	rcu_read_lock();
	if (!fib_lookup(dev_net(dev), &flow, &route, FIB_LOOKUP_IGNORE_LINKSTATE) &&
	    !route.prefixlen && route.nhc && route.nhc->nhc_gw_family == AF_INET)
		router = route.nhc->nhc_gw.ipv4;
	rcu_read_unlock();
	return router;
}

static void vs7_ethernet_read_address(struct net_device *dev, struct vs7_interface *record)
{
	struct in_device *in_dev = __in_dev_get_rtnl(dev);
	const struct in_ifaddr *ifa, *best = NULL;

	if (!in_dev)
		return;
	/* The widest scope wins: a link-local address comes first in the list. */
	in_dev_for_each_ifa_rtnl(ifa, in_dev)
		if (!best || ifa->ifa_scope < best->ifa_scope)
			best = ifa;
	if (!best)
		return;
	record->ip_addr = best->ifa_local;
	record->subnetmask = best->ifa_mask;
	record->defaultrouter = vs7_ethernet_router(dev, best->ifa_local) ?: best->ifa_local;
	record->source = best->ifa_flags & IFA_F_PERMANENT ? VS7_SOURCE_CONFIGURED :
							     VS7_SOURCE_DHCP;
}

/* Has the configuration given this slot's address to something else? */
static bool vs7_ethernet_slot_taken(struct vs7_cpu *cpu, unsigned int slot)
{
	bool taken;

	raw_spin_lock(&cpu->io->lock);
	taken = vs7_racks_input_taken(cpu, VS7_FIRST_LOGADDR - slot);
	raw_spin_unlock(&cpu->io->lock);
	return taken;
}

/* The slot that @ifindex has, or else the first free one; -ENOSPC if none. */
static int vs7_ethernet_slot(struct vs7_cpu *cpu, int ifindex)
{
	int slot, free = -ENOSPC;

	for (slot = 0; slot < VS7_INTERFACES_MAX; slot++) {
		if (cpu->io->ethernet.ifindex[slot] == ifindex)
			return slot;
		if (!cpu->io->ethernet.ifindex[slot] && free < 0 &&
		    !vs7_ethernet_slot_taken(cpu, slot))
			free = slot;
	}
	return free;
}

static void vs7_ethernet_read_configured(struct vs7_cpu *cpu, struct net_device *dev,
					 struct vs7_interface *record)
{
	const struct vs7_ioc_interface *named;

	raw_spin_lock(&cpu->io->lock);
	named = vs7_racks_interface(cpu, dev->name);
	if (named && named->logaddr)
		record->logaddr = cpu_to_be16(named->logaddr);
	if (named && named->source && record->source)
		record->source = named->source;
	raw_spin_unlock(&cpu->io->lock);
}

static void vs7_ethernet_publish(struct vs7_cpu *cpu, unsigned int slot,
				 const struct vs7_interface *record)
{
	raw_spin_lock(&cpu->io->lock);
	__assign_bit(slot, cpu->io->ethernet.listed, record);
	if (record)
		cpu->io->ethernet.slots[slot] = *record;
	raw_spin_unlock(&cpu->io->lock);
}

static void vs7_ethernet_read(struct vs7_cpu *cpu, struct net_device *dev)
{
	int slot = vs7_ethernet_slot(cpu, dev->ifindex);
	struct vs7_interface record = {};

	if (slot < 0) {
		pr_warn_once("SSL xy37 lists only the first %d interfaces\n", VS7_INTERFACES_MAX);
		return;
	}
	/* A port keeps its slot, for the day it is an interface again. */
	cpu->io->ethernet.ifindex[slot] = dev->ifindex;
	if (netif_is_bridge_port(dev) || netif_is_bond_slave(dev)) {
		vs7_ethernet_publish(cpu, slot, NULL);
		return;
	}
	record.logaddr = cpu_to_be16(VS7_FIRST_LOGADDR - slot);
	memcpy(record.mac_addr, dev->dev_addr, ETH_ALEN);
	vs7_ethernet_read_address(dev, &record);
	vs7_ethernet_read_ports(dev, &record);
	vs7_ethernet_read_configured(cpu, dev, &record);
	vs7_ethernet_publish(cpu, slot, &record);
}

static void vs7_ethernet_refresh(struct work_struct *work)
{
	struct vs7_cpu *cpu = container_of(work, struct vs7_io, ethernet.refresh.work)->cpu;
	struct vs7_ethernet *ethernet = &cpu->io->ethernet;
	struct net_device *dev;
	unsigned int slot;

	rtnl_lock();
	for (slot = 0; slot < VS7_INTERFACES_MAX; slot++) {
		if (!ethernet->ifindex[slot])
			continue;
		dev = __dev_get_by_index(cpu->net, ethernet->ifindex[slot]);
		if (!dev || dev->type != ARPHRD_ETHER || vs7_ethernet_slot_taken(cpu, slot)) {
			ethernet->ifindex[slot] = 0;
			vs7_ethernet_publish(cpu, slot, NULL);
		}
	}
	for_each_netdev(cpu->net, dev)
		if (dev->type == ARPHRD_ETHER)
			vs7_ethernet_read(cpu, dev);
	rtnl_unlock();
	queue_delayed_work(system_unbound_wq, &ethernet->refresh, VS7_POLL_INTERVAL);
}

static int vs7_ethernet_changed(struct vs7_ethernet *ethernet)
{
	mod_delayed_work(system_unbound_wq, &ethernet->refresh, 0);
	return NOTIFY_DONE;
}

static int vs7_ethernet_link_event(struct notifier_block *block, unsigned long event, void *data)
{
	return vs7_ethernet_changed(container_of(block, struct vs7_ethernet, link_notifier));
}

static int vs7_ethernet_route_event(struct notifier_block *block, unsigned long event, void *data)
{
	struct fib_notifier_info *info = data;

	if (info->family != AF_INET)
		return NOTIFY_DONE;
	return vs7_ethernet_changed(container_of(block, struct vs7_ethernet, route_notifier));
}

static int vs7_ethernet_address_event(struct notifier_block *block, unsigned long event, void *data)
{
	struct vs7_cpu *cpu = container_of(block, struct vs7_io, ethernet.address_notifier)->cpu;
	struct in_ifaddr *ifa = data;

	if (!net_eq(dev_net(ifa->ifa_dev->dev), cpu->net))
		return NOTIFY_DONE;
	return vs7_ethernet_changed(&cpu->io->ethernet);
}

/* Copies the first interface at or after *@slot, and moves *@slot past it. */
bool vs7_ethernet_next(struct vs7_cpu *cpu, unsigned int *slot, struct vs7_interface *record)
{
	bool found;

	raw_spin_lock(&cpu->io->lock);
	*slot = find_next_bit(cpu->io->ethernet.listed, VS7_INTERFACES_MAX, *slot);
	found = *slot < VS7_INTERFACES_MAX;
	if (found)
		*record = cpu->io->ethernet.slots[(*slot)++];
	raw_spin_unlock(&cpu->io->lock);
	return found;
}

/* Refreshes the list, and waits for that. */
void vs7_ethernet_sync(struct vs7_cpu *cpu)
{
	vs7_ethernet_changed(&cpu->io->ethernet);
	flush_delayed_work(&cpu->io->ethernet.refresh);
}

int vs7_ethernet_init(struct vs7_cpu *cpu)
{
	struct vs7_ethernet *ethernet = &cpu->io->ethernet;
	int err;

	INIT_DELAYED_WORK(&ethernet->refresh, vs7_ethernet_refresh);
	ethernet->link_notifier.notifier_call = vs7_ethernet_link_event;
	ethernet->address_notifier.notifier_call = vs7_ethernet_address_event;
	ethernet->route_notifier.notifier_call = vs7_ethernet_route_event;

	err = register_netdevice_notifier_net(cpu->net, &ethernet->link_notifier);
	if (err)
		goto cancel;
	err = register_inetaddr_notifier(&ethernet->address_notifier);
	if (err)
		goto unregister_link;
	err = register_fib_notifier(cpu->net, &ethernet->route_notifier, NULL, NULL);
	if (err)
		goto unregister_address;
	/* The first call of SFC 51 finds a complete list. */
	vs7_ethernet_sync(cpu);
	return 0;

unregister_address:
	unregister_inetaddr_notifier(&ethernet->address_notifier);
unregister_link:
	unregister_netdevice_notifier_net(cpu->net, &ethernet->link_notifier);
cancel:
	cancel_delayed_work_sync(&ethernet->refresh);
	return err;
}

void vs7_ethernet_uninit(struct vs7_cpu *cpu)
{
	struct vs7_ethernet *ethernet = &cpu->io->ethernet;

	unregister_fib_notifier(cpu->net, &ethernet->route_notifier);
	unregister_inetaddr_notifier(&ethernet->address_notifier);
	unregister_netdevice_notifier_net(cpu->net, &ethernet->link_notifier);
	cancel_delayed_work_sync(&ethernet->refresh);
}
