// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Requests and replies over generic netlink. libnl builds and addresses the
 * messages. Receiving is done here: libnl allocates for each datagram, and
 * folds errno into codes that cannot tell ENOBUFS from ENOMEM.
 */
#include <netlink/genl/ctrl.h>
#include <stdlib.h>
#include <sys/socket.h>

#include "link.h"

/* The most that the kernel puts in one datagram of a dump. */
#define VS7_DATAGRAM_BYTES	32768
#define VS7_EVENT_QUEUE_BYTES	(1 << 20)

static int vs7_link_error(int nl_error)
{
	if (nl_error == -NLE_OBJ_NOTFOUND)
		return -ENODEV;
	return errno ? -errno : -EIO;
}

int vs7_link_open(struct vs7_link *link)
{
	int err;

	link->sock = nl_socket_alloc();
	link->buffer = malloc(VS7_DATAGRAM_BYTES);
	if (!link->sock || !link->buffer)
		return -ENOMEM;
	errno = 0;
	err = genl_connect(link->sock);
	link->family = err ? err : genl_ctrl_resolve(link->sock, VS7_GENL_NAME);
	return link->family < 0 ? vs7_link_error(link->family) : 0;
}

/* Also after a failed open. */
void vs7_link_close(struct vs7_link *link)
{
	nl_socket_free(link->sock);
	free(link->buffer);
}

int vs7_link_fd(const struct vs7_link *link)
{
	return nl_socket_get_fd(link->sock);
}

int vs7_link_join(struct vs7_link *link)
{
	int group, bytes = VS7_EVENT_QUEUE_BYTES;

	/* Only to replay less often, so a refusal does not matter. */
	setsockopt(vs7_link_fd(link), SOL_SOCKET, SO_RCVBUF, &bytes, sizeof(bytes));
	errno = 0;
	group = genl_ctrl_resolve_grp(link->sock, VS7_GENL_NAME, VS7_GENL_GROUP);
	if (group < 0)
		return vs7_link_error(group);
	if (setsockopt(vs7_link_fd(link), SOL_NETLINK, NETLINK_ADD_MEMBERSHIP, &group,
		       sizeof(group)))
		return -errno;
	return 0;
}

/* Returns the bytes of the kernel's next datagram, now in link->buffer. */
int vs7_link_receive(struct vs7_link *link, int flags)
{
	for (;;) {
		struct sockaddr_nl from = { 0 };
		socklen_t length = sizeof(from);
		ssize_t bytes = recvfrom(vs7_link_fd(link), link->buffer, VS7_DATAGRAM_BYTES, flags,
					 (struct sockaddr *)&from, &length);

		if (bytes < 0 && errno != EINTR)
			return -errno;
		if (bytes >= 0 && !from.nl_pid)
			return (int)bytes;
	}
}

struct nl_msg *vs7_link_request(struct vs7_link *link, enum vs7_cmd cmd, int flags)
{
	struct nl_msg *request = nlmsg_alloc();

	if (request)
		genlmsg_put(request, NL_AUTO_PORT, nl_socket_use_seq(link->sock), link->family, 0,
			    NLM_F_REQUEST | flags, cmd, VS7_GENL_VERSION);
	return request;
}

/* A request is a page long, so a few numbers always fit. */
void vs7_link_put(struct nl_msg *request, enum vs7_attr type, size_t bytes, uint64_t value)
{
	if (!request)
		return;
	if (bytes == sizeof(uint8_t))
		nla_put_u8(request, type, (uint8_t)value);
	else if (bytes == sizeof(uint16_t))
		nla_put_u16(request, type, (uint16_t)value);
	else if (bytes == sizeof(uint32_t))
		nla_put_u32(request, type, (uint32_t)value);
	else
		nla_put_u64(request, type, value);
}

int vs7_link_send(struct vs7_link *link, struct nl_msg *request)
{
	int sent;

	if (!request)
		return -ENOMEM;
	errno = 0;
	sent = nl_send(link->sock, request);
	if (sent < 0)
		sent = vs7_link_error(sent);
	nlmsg_free(request);
	return sent < 0 ? sent : 0;
}

/* For a request with NLM_F_ACK or NLM_F_DUMP. Reads to its end, whatever @reply says. */
int vs7_link_call(struct vs7_link *link, struct nl_msg *request, vs7_reply_fn *reply, void *context)
{
	uint32_t seq = request ? nlmsg_hdr(request)->nlmsg_seq : 0;
	int result = vs7_link_send(link, request);

	if (result)
		return result;
	for (;;) {
		int bytes = vs7_link_receive(link, 0);
		struct nlmsghdr *message = link->buffer;

		if (bytes < 0)
			return bytes;
		for (; nlmsg_ok(message, bytes); message = nlmsg_next(message, &bytes)) {
			if (message->nlmsg_seq != seq)
				continue;
			/* Both begin with the error code. */
			if (message->nlmsg_type == NLMSG_ERROR || message->nlmsg_type == NLMSG_DONE)
				return result ? result : *(int *)nlmsg_data(message);
			if (reply && !result)
				result = reply(message, context);
		}
	}
}
