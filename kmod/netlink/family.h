/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_FAMILY_H
#define VS7_FAMILY_H

#include "compat.h"
#include "netlink.h"

extern struct genl_family vs7_genl_family;

struct vs7_cpu *vs7_netlink_cpu(struct net *net, struct netlink_ext_ack *extack);
int vs7_netlink_check_device(struct vs7_cpu *cpu, const struct nlattr *fd, bool write,
			     struct netlink_ext_ack *extack);

/* dump.c */
int vs7_dump_start(struct netlink_callback *cb);
int vs7_dump_replay_start(struct netlink_callback *cb);
int vs7_dump_archive_start(struct netlink_callback *cb);
int vs7_dump_replay(struct sk_buff *skb, struct netlink_callback *cb);
int vs7_dump_alarms(struct sk_buff *skb, struct netlink_callback *cb);
int vs7_dump_displays(struct sk_buff *skb, struct netlink_callback *cb);
int vs7_dump_archive(struct sk_buff *skb, struct netlink_callback *cb);

#endif
