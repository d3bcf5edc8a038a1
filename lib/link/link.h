/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* Requests and replies over the CPU's generic netlink family. */
#ifndef VS7_LINK_H
#define VS7_LINK_H

#include <netlink/genl/genl.h>

#include "base/base.h"
#include "vs7_netlink.h"

/* A socket of the family, and room for one datagram. */
struct vs7_link {
	struct nl_sock *sock;
	void *buffer;
	int family;
};

/* Anything but 0 ends the calls and becomes the request's result. */
typedef int vs7_reply_fn(struct nlmsghdr *message, void *context);

int vs7_link_open(struct vs7_link *link);
void vs7_link_close(struct vs7_link *link);
int vs7_link_join(struct vs7_link *link);
int vs7_link_fd(const struct vs7_link *link);
int vs7_link_receive(struct vs7_link *link, int flags);

/* NULL without memory. The next two free the request, and take NULL too. */
struct nl_msg *vs7_link_request(struct vs7_link *link, enum vs7_cmd cmd, int flags);
int vs7_link_send(struct vs7_link *link, struct nl_msg *request);
int vs7_link_call(struct vs7_link *link, struct nl_msg *request, vs7_reply_fn *reply,
		  void *context);

/* Adds a number of @bytes to a request that may be NULL. */
void vs7_link_put(struct nl_msg *request, enum vs7_attr type, size_t bytes, uint64_t value);

#endif
