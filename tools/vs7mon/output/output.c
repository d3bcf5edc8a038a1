// SPDX-License-Identifier: GPL-2.0-only
/* The table of outputs. An event is rendered once, and given to each that is wanted. */
#include <stdlib.h>

#include "cli.h"
#include "describe.h"
#include "rows.h"

enum form { LINE = 1, OBJECT = 2 };

static bool lines_wanted(const struct output_options *options)
{
	return !options->json && !options->journal;
}

static bool json_wanted(const struct output_options *options)
{
	return options->json;
}

static bool journal_wanted(const struct output_options *options)
{
	return options->journal;
}

static bool mqtt_wanted(const struct output_options *options)
{
	return options->mqtt_url;
}

static const struct output {
	bool (*wanted)(const struct output_options *options);
	unsigned int forms;
	output_take_fn *take;
	output_open_fn *open;		/* this and the next two may be NULL */
	output_start_fn *start;
	output_finish_fn *finish;
} table[] = {
	{ lines_wanted, LINE, print_line },
	{ json_wanted, OBJECT, print_json },
	{ journal_wanted, LINE | OBJECT, journal_take, journal_open },
	/* Last, because it keeps the object for its thread. */
	{ mqtt_wanted, OBJECT, mqtt_take, mqtt_open, mqtt_start, mqtt_finish },
};

struct outputs {
	const struct texts *texts;
	unsigned int forms;
	size_t count;
	struct {
		const struct output *row;
		void *state;
	} open[ARRAY_SIZE(table)];
};

struct outputs *outputs_open(const struct output_options *options, const struct texts *texts)
{
	struct outputs *outputs = cli_need(calloc(1, sizeof(*outputs)));

	outputs->texts = texts;
	for (const struct output *row = table; row < table + ARRAY_SIZE(table); row++) {
		if (!row->wanted(options))
			continue;
		outputs->forms |= row->forms;
		outputs->open[outputs->count].row = row;
		outputs->open[outputs->count++].state = row->open ? row->open(options) : NULL;
	}
	return outputs;
}

bool outputs_hold_events(const struct outputs *outputs)
{
	for (size_t i = 0; i < outputs->count; i++)
		if (outputs->open[i].row->finish)
			return true;
	return false;
}

void outputs_start(struct outputs *outputs)
{
	for (size_t i = 0; i < outputs->count; i++)
		if (outputs->open[i].row->start)
			outputs->open[i].row->start(outputs->open[i].state);
}

bool outputs_take(struct outputs *outputs, const struct vs7_event *event)
{
	struct rendering rendering = { event };
	bool shown;

	if (outputs->forms & OBJECT)
		rendering.object = describe_json(event);
	if (rendering.object)
		texts_add(outputs->texts, event, rendering.object);
	if (outputs->forms & LINE)
		rendering.line = describe_line(event, texts_remark(outputs->texts, event));
	shown = rendering.object || rendering.line;
	for (size_t i = 0; i < outputs->count; i++)
		outputs->open[i].row->take(outputs->open[i].state, &rendering);
	json_object_put(rendering.object);
	json_object_put(rendering.line);
	return shown;
}

bool outputs_finish(struct outputs *outputs)
{
	bool delivered = true;

	for (size_t i = 0; i < outputs->count; i++)
		if (outputs->open[i].row->finish)
			delivered &= outputs->open[i].row->finish(outputs->open[i].state);
	free(outputs);
	return delivered;
}
