// SPDX-License-Identifier: LGPL-2.1-or-later
/* Messages that have arrived, but that the caller has not asked for yet. */
#include <stdlib.h>
#include <string.h>

#include "queue.h"

#define VS7_QUEUE_MIN_BYTES	16384
/* An emptied queue gives back anything larger. */
#define VS7_QUEUE_KEEP_BYTES	(1 << 20)

static int vs7_queue_make_room(struct vs7_queue *queue, size_t more)
{
	size_t used = vs7_queue_bytes(queue), capacity = 2 * (used + more) + VS7_QUEUE_MIN_BYTES;
	char *bytes = malloc(capacity);

	if (!bytes)
		return -ENOMEM;
	if (used)
		memcpy(bytes, queue->bytes + queue->start, used);
	free(queue->bytes);
	*queue = (struct vs7_queue){ bytes, 0, used, capacity };
	return 0;
}

int vs7_queue_push(struct vs7_queue *queue, const struct nlmsghdr *message)
{
	size_t size = NLMSG_ALIGN(message->nlmsg_len);

	if (queue->start == queue->end) {
		if (queue->capacity > VS7_QUEUE_KEEP_BYTES)
			vs7_queue_free(queue);
		queue->start = 0;
		queue->end = 0;
	}
	if (size > queue->capacity - queue->end && vs7_queue_make_room(queue, size))
		return -ENOMEM;
	memcpy(queue->bytes + queue->end, message, message->nlmsg_len);
	queue->end += size;
	return 0;
}

/* NULL if empty. The message is valid until the next push. */
struct nlmsghdr *vs7_queue_pop(struct vs7_queue *queue)
{
	struct nlmsghdr *message;

	if (queue->start == queue->end)
		return NULL;
	message = (struct nlmsghdr *)(queue->bytes + queue->start);
	queue->start += NLMSG_ALIGN(message->nlmsg_len);
	return message;
}

void vs7_queue_free(struct vs7_queue *queue)
{
	free(queue->bytes);
	*queue = (struct vs7_queue){ 0 };
}
