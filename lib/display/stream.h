/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef VS7_STREAM_H
#define VS7_STREAM_H

#include "queue.h"

struct vs7_stream {
	struct vs7_link control, events;
	struct vs7_queue queue;		/* consecutive events, up to fetched */
	uint64_t fetched;
	uint64_t lost_until;		/* after VS7_PULL_LOST: the CPU's newest event */
	bool behind;			/* the event socket has missed something */
	bool replay_full;		/* the last replay ended at its limit */
};

/* 0 is for nothing. */
enum vs7_pull {
	VS7_PULL_EVENTS = 1,
	VS7_PULL_LOST,			/* the next event has left the journal */
};

int vs7_stream_pull(struct vs7_stream *stream);
int vs7_stream_read_ahead(struct vs7_stream *stream);

#endif
