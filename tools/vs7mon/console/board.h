/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_MON_BOARD_H
#define VS7_MON_BOARD_H

#include "idmap.h"
#include "texts/texts.h"

struct alarm {
	struct vs7_event event;		/* of its last edge, with the present state; no pointers */
	int64_t taken_ns;		/* the board's now_ns at that edge */
	struct {
		int64_t time_ns;
		struct json_object *text;
	} signals[8];
};

/* An active signal. Valid until the next board_take(). */
struct board_row {
	const struct alarm *alarm;
	unsigned int signal;		/* from 0 */
	bool unacked;
};

struct board {
	const struct texts *texts;
	struct idmap alarms;
	struct board_row *rows;		/* unacknowledged first, then newest first */
	size_t count, room, unacked;
	int64_t now_ns;
	bool changed;
};

void board_take(struct board *board, const struct vs7_event *event);
/* Makes the rows afresh if anything has changed, keeping those whose line holds @filter. */
void board_sort(struct board *board, const char *filter);
struct json_object *board_line(const struct board_row *row);

#endif
