/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_ROUTES_H
#define VS7_ROUTES_H

#include <linux/types.h>

struct net;
struct socket;
struct work_struct;

#define VS7_ROUTERS_MAX 64

/* The next hops of the main table's default routes, the preferred first. */
struct vs7_routers {
	unsigned int count;
	struct vs7_router {
		int ifindex;
		__be32 address;		/* 0 if the route has no gateway */
	} list[VS7_ROUTERS_MAX];
};

struct socket *vs7_routes_watch(struct net *net, struct work_struct *work);
void vs7_routes_unwatch(struct socket *socket);
int vs7_routes_defaults(struct net *net, struct vs7_routers *routers);

#endif
