/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_NETLINK_H
#define VS7_NETLINK_H

#include <net/genetlink.h>

extern struct genl_family vs7_genl_family;

int vs7_netlink_init(void);
void vs7_netlink_uninit(void);

#endif
