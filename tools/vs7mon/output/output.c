// SPDX-License-Identifier: GPL-2.0-only
/* The table of outputs. An event is rendered once, and given to each that is wanted. */
#include <stdlib.h>

#include "cli.h"
#include "describe.h"
#include "print/emit.h"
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
	{ lines_wanted, LINE, print_line, print_open },
	{ json_wanted, OBJECT, print_json, print_open },
	{ journal_wanted, LINE | OBJECT, journal_take, journal_open },
	{ mqtt_wanted, OBJECT, mqtt_take, mqtt_open, mqtt_start, mqtt_finish },
};

struct outputs {
	const struct texts *texts;
	unsigned int forms;
	struct strbuf object, line;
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

void outputs_start(struct outputs *outputs)
{
	for (size_t i = 0; i < outputs->count; i++)
		if (outputs->open[i].row->start)
			outputs->open[i].row->start(outputs->open[i].state);
}

static bool render_object(struct strbuf *to, const struct texts *texts,
			  const struct vs7_event *event)
{
	emit_open(to, NULL, '{');
	if (!describe_json(to, event))
		return false;
	texts_emit(to, texts, event);
	emit_close(to, '}');
	return true;
}

bool outputs_take(struct outputs *outputs, const struct vs7_event *event)
{
	struct rendering rendering = { event };

	outputs->object.size = 0;
	outputs->line.size = 0;
	if (outputs->forms & OBJECT && render_object(&outputs->object, outputs->texts, event))
		rendering.object = &outputs->object;
	if (outputs->forms & LINE && texts_line(&outputs->line, outputs->texts, event))
		rendering.line = &outputs->line;
	for (size_t i = 0; i < outputs->count; i++)
		outputs->open[i].row->take(outputs->open[i].state, &rendering);
	return rendering.object || rendering.line;
}

bool outputs_finish(struct outputs *outputs)
{
	bool delivered = true;

	for (size_t i = 0; i < outputs->count; i++)
		if (outputs->open[i].row->finish)
			delivered &= outputs->open[i].row->finish(outputs->open[i].state);
	free(outputs->object.bytes);
	free(outputs->line.bytes);
	free(outputs);
	return delivered;
}
