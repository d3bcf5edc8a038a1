/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_INTERFACE_H
#define VS7_INTERFACE_H

#include <linux/netdevice.h>

#include "io.h"
#include "routes.h"

#define VS7_SOURCE_CONFIGURED	0x01
#define VS7_SOURCE_DCP		0x02
#define VS7_SOURCE_DHCP		0x03

/* These need RTNL. */
u8 vs7_interface_link_mode(struct net_device *dev);
u8 vs7_interface_port(struct net_device *dev, u8 link_mode);
void vs7_interface_read_mac(struct net_device *dev, struct vs7_interface *record);
s64 vs7_interface_read_address(struct net_device *dev, const struct vs7_routers *routers,
			       struct vs7_interface *record);

#endif
