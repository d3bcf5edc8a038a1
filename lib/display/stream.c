// SPDX-License-Identifier: LGPL-2.1-or-later
/* The events without gap or duplicate: from the socket where it can, else by replay. */
#include <sys/socket.h>

#include "event.h"
#include "stream.h"

#define VS7_REPLAY_EVENTS	512
/* More datagrams than the socket holds: past this, they come faster than we read. */
#define VS7_FLUSH_DATAGRAMS	1024
#define VS7_READ_AHEAD_BYTES	(64 << 20)

static int vs7_stream_take(struct nlmsghdr *message, void *context)
{
	uint64_t seq = vs7_message_number(message, VS7_A_SEQ);
	struct vs7_stream *stream = context;
	int err;

	if (genlmsg_hdr(message)->cmd == VS7_CMD_LOST) {
		stream->lost_until = seq;
		return VS7_PULL_LOST;
	}
	if (seq <= stream->fetched)
		return 0;
	err = seq == stream->fetched + 1 ? vs7_queue_push(&stream->queue, message) : -EAGAIN;
	if (err)
		stream->behind = true;
	else
		stream->fetched = seq;
	return err == -EAGAIN ? 0 : err;
}

/* Takes one datagram. Returns 0 if there is none. */
static int vs7_stream_receive(struct vs7_stream *stream)
{
	int bytes = vs7_link_receive(&stream->events, MSG_DONTWAIT), err = 0;
	struct nlmsghdr *message = stream->events.buffer;

	if (bytes == -ENOBUFS)
		stream->behind = true;
	else if (bytes < 0)
		return bytes == -EAGAIN ? 0 : bytes;
	for (; !err && nlmsg_ok(message, bytes); message = nlmsg_next(message, &bytes))
		if (message->nlmsg_type == stream->events.family)
			err = vs7_stream_take(message, stream);
	return err < 0 ? err : 1;
}

static int vs7_stream_replay(struct vs7_stream *stream)
{
	struct nl_msg *request;
	int result = 1;
	uint64_t first;

	/* A socket that overflowed drops everything, unannounced, until it has been empty. */
	for (int i = 0; i < VS7_FLUSH_DATAGRAMS && result > 0; i++)
		result = vs7_stream_receive(stream);
	if (result < 0)
		return result;
	stream->behind = result > 0;

	first = stream->fetched + 1;
	request = vs7_link_request(&stream->control, VS7_CMD_REPLAY, NLM_F_DUMP);
	vs7_link_put(request, VS7_A_SEQ, sizeof(uint64_t), first);
	vs7_link_put(request, VS7_A_LIMIT, sizeof(uint32_t), VS7_REPLAY_EVENTS);
	result = vs7_link_call(&stream->control, request, vs7_stream_take, stream);
	stream->replay_full = stream->fetched + 1 - first == VS7_REPLAY_EVENTS;
	if (result || stream->replay_full)
		stream->behind = true;
	return result;
}

/* Never waits for an event. Returns an enum vs7_pull, or an error. */
int vs7_stream_pull(struct vs7_stream *stream)
{
	uint64_t before = stream->fetched;

	while (stream->fetched == before) {
		int result;

		if (stream->behind) {
			result = vs7_stream_replay(stream);
			if (result && stream->fetched == before)
				return result;
		} else {
			result = vs7_stream_receive(stream);
			if (result <= 0)
				return result;
		}
	}
	return VS7_PULL_EVENTS;
}

/*
 * Fetches every event so far, unless they have left the journal or exceed the
 * limit. A replay that is not full has reached the newest.
 */
int vs7_stream_read_ahead(struct vs7_stream *stream)
{
	int result = 0;

	stream->behind = true;
	stream->replay_full = true;
	while (!result && stream->replay_full &&
	       vs7_queue_bytes(&stream->queue) < VS7_READ_AHEAD_BYTES)
		result = vs7_stream_replay(stream);
	return result < 0 ? result : 0;
}
