// SPDX-License-Identifier: GPL-2.0-only
/* The plant's message texts, by EV_ID and signal. */
#include <search.h>
#include <stdlib.h>
#include <string.h>

#include "cli.h"
#include "event.h"
#include "placeholder.h"
#include "table.h"
#include "texts.h"

enum { EV_ID, TEXT, SIGNAL, CLASS, PRIORITY };

struct row {
	uint32_t ev_id;
	unsigned int signal;	/* 0: those without a row of their own */
	unsigned int line;
	int priority;		/* negative: none */
	char *text, *class;
};

static int row_compare(const void *left, const void *right)
{
	const struct row *a = left, *b = right;

	if (a->ev_id != b->ev_id)
		return a->ev_id < b->ev_id ? -1 : 1;
	return (int)a->signal - (int)b->signal;
}

static void take(void *context, const char *const *cells, unsigned int line)
{
	const char *malformed = placeholders_check(cells[TEXT]);
	struct row *row = cli_need(malloc(sizeof(*row))), **kept;
	struct texts *texts = context;

	if (!*cells[EV_ID] || !*cells[TEXT])
		cli_die(EXIT_USAGE, "this row has no %s", *cells[EV_ID] ? "text" : "ev_id");
	if (malformed)
		cli_die(EXIT_USAGE, "'%.*s' is no placeholder; write one as @1R%%6.2f@, %s",
			(int)strcspn(malformed, "\n "), malformed,
			"with a type of YWXIDBCR or none, and %X, %u, %d, %b, %f or %s");
	*row = (struct row){
		.ev_id = cli_number(cells[EV_ID], 10, 1, UINT32_MAX, "ev_id"),
		.signal = *cells[SIGNAL] ? cli_number(cells[SIGNAL], 10, 1, 8, "signal") : 0,
		.line = line,
		.priority = *cells[PRIORITY] ?
			    (int)cli_number(cells[PRIORITY], 10, 0, INT32_MAX, "priority") : -1,
		.text = cli_need(strdup(cells[TEXT])),
		.class = cli_need(strdup(cells[CLASS])),
	};
	kept = cli_need(tsearch(row, &texts->rows, row_compare));
	if (*kept != row)
		cli_die(EXIT_USAGE, "this ev_id and signal have a text in line %u already",
			(*kept)->line);
}

void texts_load(struct texts *texts, const char *path, const char *encoding)
{
	static const char *const names[] = { "ev_id", "text", "signal", "class", "priority" };
	static const struct table_format format = { names, ARRAY_SIZE(names), TEXT + 1, take };

	table_read(path, encoding, &format, texts);
}

/* NULL unless @event is an alarm that concerns @signal, and that has a text. */
static const struct row *texts_find(const struct texts *texts, const struct vs7_event *event,
				    unsigned int signal)
{
	struct row key = { .ev_id = event->ev_id, .signal = signal }, **found;
	unsigned int concerned = event_has_8_signals(event) ? event_shown_signals(event) : 1;

	if ((event->type != VS7_EVENT_ALARM && event->type != VS7_EVENT_LISTED) ||
	    !(concerned >> (signal - 1) & 1))
		return NULL;
	found = tfind(&key, &texts->rows, row_compare);
	key.signal = 0;
	if (!found)
		found = tfind(&key, &texts->rows, row_compare);
	return found ? *found : NULL;
}

static void row_to_json(const struct row *row, const struct vs7_event *event,
			struct json_object *object)
{
	out_put(object, "text", placeholders_fill(row->text, event));
	if (*row->class)
		out_text(object, "class", row->class);
	if (row->priority >= 0)
		out_number(object, "priority", row->priority);
}

void texts_add(const struct texts *texts, const struct vs7_event *event, struct json_object *object)
{
	struct json_object *array = NULL, *element;

	for (unsigned int signal = 1; signal <= 8; signal++) {
		const struct row *row = texts_find(texts, event, signal);

		if (!row)
			continue;
		if (!array)
			row_to_json(row, event, object);
		if (!event_has_8_signals(event))
			return;
		if (!array)
			array = out_put(object, "texts", out_array());
		element = out_append(array, out_object());
		out_number(element, "signal", signal);
		row_to_json(row, event, element);
	}
}

struct json_object *texts_of_signal(const struct texts *texts, const struct vs7_event *event,
				    unsigned int signal)
{
	const struct row *row = texts_find(texts, event, signal);
	struct json_object *text, *result;

	if (!row)
		return NULL;
	text = placeholders_fill(row->text, event);
	result = out_new_format("%s%s%s", row->class, *row->class ? ": " : "",
				json_object_get_string(text));
	json_object_put(text);
	return result;
}

struct json_object *texts_remark(const struct texts *texts, const struct vs7_event *event)
{
	struct json_object *remark = NULL;
	const struct row *last = NULL;

	for (unsigned int signal = 1; signal <= 8; signal++) {
		const struct row *row = texts_find(texts, event, signal);
		struct json_object *text, *before = remark;

		if (!row || row == last)
			continue;
		last = row;
		text = texts_of_signal(texts, event, signal);
		remark = out_new_format("%s%s%s", before ? json_object_get_string(before) : "",
					before ? "; " : "", json_object_get_string(text));
		json_object_put(text);
		json_object_put(before);
	}
	return remark;
}
