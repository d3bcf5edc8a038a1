/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef VS7_JOIN_H
#define VS7_JOIN_H

#include "event.h"
#include "stream.h"

/* The active alarms as they were at one event. All zero holds none. */
struct vs7_join {
	uint64_t seq;
	struct vs7_queue records;
	struct vs7_change *changes;	/* each alarm's first after seq, by EV_ID */
	size_t n_changes, next_change;
};

int vs7_join_fetch(struct vs7_join *join, struct vs7_stream *stream, uint64_t seq);
bool vs7_join_next(struct vs7_join *join, struct vs7_event_store *store);
void vs7_join_free(struct vs7_join *join);

#endif
