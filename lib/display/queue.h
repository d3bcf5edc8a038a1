/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef VS7_QUEUE_H
#define VS7_QUEUE_H

#include "link/link.h"

/* Netlink messages, first in first out. All zero is an empty queue. */
struct vs7_queue {
	char *bytes;
	size_t start, end, capacity;
};

int vs7_queue_push(struct vs7_queue *queue, const struct nlmsghdr *message);
struct nlmsghdr *vs7_queue_pop(struct vs7_queue *queue);
void vs7_queue_free(struct vs7_queue *queue);

static inline size_t vs7_queue_bytes(const struct vs7_queue *queue)
{
	return queue->end - queue->start;
}

#endif
