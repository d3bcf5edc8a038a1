// SPDX-License-Identifier: GPL-2.0-only
/* The active alarms, kept up to date from the events. */
#include <stdlib.h>

#include "board.h"
#include "cli.h"
#include "describe.h"
#include "text.h"
#include "value.h"

static void alarm_free_texts(struct alarm *alarm)
{
	for (size_t i = 0; i < ARRAY_SIZE(alarm->signals); i++)
		json_object_put(alarm->signals[i].text);
}

static void board_drop(struct board *board, struct alarm *alarm)
{
	alarm_free_texts(alarm);
	idmap_drop(&board->alarms, alarm->event.ev_id);
}

static void alarm_take_edge(struct board *board, struct alarm *alarm, const struct vs7_event *event)
{
	unsigned int shown = event_shown_signals(event);

	alarm->taken_ns = board->now_ns;
	alarm->event = event_without_edges(event);
	for (unsigned int i = 0; i < 8; i++) {
		struct json_object **text = &alarm->signals[i].text;

		if (!(event_active_signals(event) >> i & 1) ||
		    (alarm->signals[i].time_ns && !(shown >> i & 1)))
			continue;
		alarm->signals[i].time_ns = event->time_ns;
		json_object_put(*text);
		*text = texts_of_signal(board->texts, event, i + 1);
		if (!*text)
			*text = values_to_text(event->edge);
	}
}

static bool alarm_survives(void *item, void *event)
{
	struct alarm *alarm = item;

	if (!event_ends(event, alarm->event.classes, alarm->event.ev_id, alarm->event.cmp_id))
		return true;
	alarm_free_texts(alarm);
	return false;
}

void board_take(struct board *board, const struct vs7_event *event)
{
	struct alarm *alarm = idmap_find(&board->alarms, event->ev_id);

	board->changed = true;
	if (event_ends_many(event)) {
		idmap_walk(&board->alarms, alarm_survives, (void *)event);
	} else if (event->type == VS7_EVENT_ALARM || event->type == VS7_EVENT_LISTED) {
		alarm = cli_need(idmap_get(&board->alarms, event->ev_id, sizeof(*alarm)));
		alarm_take_edge(board, alarm, event);
		if (!event_active_signals(event))
			board_drop(board, alarm);
	} else if (alarm && event->type == VS7_EVENT_ACK) {
		/* The signals stay: an edge that has not been shown yet will bring its own. */
		alarm->event.state.unacked_coming = event->state.unacked_coming;
		alarm->event.state.unacked_going = event->state.unacked_going;
		if (!event_active_signals(&alarm->event))
			board_drop(board, alarm);
	} else if (alarm && event->type == VS7_EVENT_REMOVED) {
		board_drop(board, alarm);
	}
}

struct json_object *board_line(const struct board_row *row)
{
	const struct vs7_event *event = &row->alarm->event;
	struct json_object *time = describe_time(row->alarm->signals[row->signal].time_ns), *line;
	struct json_object *text = row->alarm->signals[row->signal].text;
	char signal[4] = "";

	if (event_has_8_signals(event))
		snprintf(signal, sizeof(signal), "/%u", row->signal % 8 + 1);
	line = out_new_format("%-23s  %s %-5s %8u%-2s  %s",
			      time ? json_object_get_string(time) : "",
			      event->state.signals >> row->signal & 1 ? "came" : "went",
			      row->unacked ? "UNACK" : "", event->ev_id, signal,
			      text ? json_object_get_string(text) : vs7_block_name(event->block));
	json_object_put(time);
	return line;
}

struct sorting {
	struct board *board;
	const char *filter;
};

static bool row_matches(const struct board_row *row, const char *filter)
{
	struct json_object *line = *filter ? board_line(row) : NULL;
	bool matches = !line || text_contains(json_object_get_string(line), filter);

	json_object_put(line);
	return matches;
}

static bool add_rows(void *item, void *context)
{
	const struct alarm *alarm = item;
	const struct vs7_state *state = &alarm->event.state;
	const struct sorting *sorting = context;
	struct board *board = sorting->board;

	for (unsigned int i = 0; i < 8; i++) {
		struct board_row row = {
			alarm, i, (state->unacked_coming | state->unacked_going) >> i & 1
		};

		board->unacked += row.unacked;
		if (!(event_active_signals(&alarm->event) >> i & 1) ||
		    !row_matches(&row, sorting->filter))
			continue;
		if (board->count == board->room) {
			board->room = 2 * board->room + 64;
			board->rows = cli_need(reallocarray(board->rows, board->room, sizeof(row)));
		}
		board->rows[board->count++] = row;
	}
	return true;
}

static int by_urgency(const void *left, const void *right)
{
	const struct board_row *a = left, *b = right;

	if (a->unacked != b->unacked)
		return b->unacked - a->unacked;
	if (a->alarm->event.seq != b->alarm->event.seq)
		return a->alarm->event.seq < b->alarm->event.seq ? 1 : -1;
	return (int)a->signal - (int)b->signal;
}

void board_sort(struct board *board, const char *filter)
{
	if (!board->changed)
		return;
	board->changed = false;
	board->count = 0;
	board->unacked = 0;
	idmap_walk(&board->alarms, add_rows, &(struct sorting){ board, filter });
	if (board->count)
		qsort(board->rows, board->count, sizeof(*board->rows), by_urgency);
}
