// SPDX-License-Identifier: GPL-2.0-only
/* What Linux knows of one Ethernet device, in the terms of SSL xy37. */
#include <linux/etherdevice.h>
#include <linux/ethtool.h>
#include <linux/inetdevice.h>
#include <linux/pm_runtime.h>
#include <linux/rtnetlink.h>
#include <net/ip_fib.h>

#include "interface.h"

#define VS7_PORT_FULL_DUPLEX	BIT(0)
#define VS7_PORT_100_MBD	BIT(1)
#define VS7_PORT_LINK		BIT(2)
#define VS7_PORT_AUTO		BIT(3)
#define VS7_PORT_VALID		BIT(7)

/* With the same care as ethtool takes. */
static int vs7_interface_ask_driver(struct net_device *dev, struct ethtool_link_ksettings *link)
{
	const struct ethtool_ops *ops = dev->ethtool_ops;
	int err = -ENODEV;

	if (dev->dev.parent)
		pm_runtime_get_sync(dev->dev.parent);
	if (netif_device_present(dev))
		err = ops->begin ? min(ops->begin(dev), 0) : 0;
	if (!err) {
		err = __ethtool_get_link_ksettings(dev, link);
		if (ops->complete)
			ops->complete(dev);
	}
	if (dev->dev.parent)
		pm_runtime_put(dev->dev.parent);
	return err;
}

/* The bits of a port that only the driver knows. One that is down may belong to a fieldbus. */
u8 vs7_interface_link_mode(struct net_device *dev)
{
	struct ethtool_link_ksettings link;
	u8 mode = 0;

	ASSERT_RTNL();
	if (!netif_running(dev) || !dev->ethtool_ops->get_link_ksettings ||
	    vs7_interface_ask_driver(dev, &link))
		return 0;
	if (link.base.duplex == DUPLEX_FULL)
		mode |= VS7_PORT_FULL_DUPLEX;
	if (link.base.speed != (u32)SPEED_UNKNOWN && link.base.speed >= SPEED_100)
		mode |= VS7_PORT_100_MBD;
	if (link.base.autoneg == AUTONEG_ENABLE)
		mode |= VS7_PORT_AUTO;
	return mode;
}

u8 vs7_interface_port(struct net_device *dev, u8 link_mode)
{
	return VS7_PORT_VALID | link_mode |
	       (netif_running(dev) && netif_carrier_ok(dev) ? VS7_PORT_LINK : 0);
}

/* The manufacturer's, where there is one. */
void vs7_interface_read_mac(struct net_device *dev, struct vs7_interface *record)
{
	bool has_none = is_zero_ether_addr(dev->perm_addr);

	memcpy(record->mac_addr, has_none ? dev->dev_addr : dev->perm_addr, ETH_ALEN);
}

/* The gateway of the default route through @dev, or 0. */
static __be32 vs7_interface_router(struct net_device *dev, __be32 source,
				   const struct vs7_routers *routers)
{
	struct flowi4 flow = {
		.flowi4_oif = dev->ifindex,
		.flowi4_iif = LOOPBACK_IFINDEX,
		.flowi4_scope = RT_SCOPE_UNIVERSE,
		.saddr = source,
	};
	struct fib_result route = {};
	__be32 router = 0;
	unsigned int i;

	/* A lookup follows the routing rules, but a more specific route can be in its way. */
	rcu_read_lock();
	if (!fib_lookup(dev_net(dev), &flow, &route, FIB_LOOKUP_IGNORE_LINKSTATE) &&
	    !route.prefixlen && route.nhc && route.nhc->nhc_gw_family == AF_INET)
		router = route.nhc->nhc_gw.ipv4;
	rcu_read_unlock();
	for (i = 0; i < routers->count && !router; i++)
		if (routers->list[i].ifindex == dev->ifindex)
			return routers->list[i].address;
	return router;
}

/* Returns how many nanoseconds ago the address was added. */
s64 vs7_interface_read_address(struct net_device *dev, const struct vs7_routers *routers,
			       struct vs7_interface *record)
{
	struct in_device *in_dev = __in_dev_get_rtnl(dev);
	const struct in_ifaddr *ifa, *best = NULL;

	if (!in_dev)
		return 0;
	/* The widest scope wins: a link-local address comes first in the list. */
	in_dev_for_each_ifa_rtnl(ifa, in_dev)
		if (!best || ifa->ifa_scope < best->ifa_scope)
			best = ifa;
	if (!best)
		return 0;
	record->ip_addr = best->ifa_local;
	record->subnetmask = best->ifa_mask;
	record->defaultrouter = vs7_interface_router(dev, best->ifa_local, routers) ?:
				best->ifa_local;
	record->source = best->ifa_flags & IFA_F_PERMANENT ? VS7_SOURCE_CONFIGURED :
							     VS7_SOURCE_DHCP;
	return jiffies64_to_nsecs(jiffies - best->ifa_cstamp);
}
