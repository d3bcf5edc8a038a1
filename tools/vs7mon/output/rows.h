/* SPDX-License-Identifier: GPL-2.0-only */
/* What an output is made of. output.c has a row for each. */
#ifndef VS7_MON_ROWS_H
#define VS7_MON_ROWS_H

#include "output.h"

/* An event in the forms that the outputs have asked for; both NULL if it is not shown. */
struct rendering {
	const struct vs7_event *event;
	struct strbuf *object, *line;
};

/* Dies on an error. What it returns is the @state of the others. */
typedef void *output_open_fn(const struct output_options *options);
typedef void output_start_fn(void *state);
/* The forms are overwritten by the next event. */
typedef void output_take_fn(void *state, struct rendering *rendering);
/* Only for an output that holds events back. Returns whether all were delivered. */
typedef bool output_finish_fn(void *state);

output_open_fn print_open, journal_open, mqtt_open;
output_start_fn mqtt_start;
output_take_fn print_line, print_json, journal_take, mqtt_take;
output_finish_fn mqtt_finish;

#endif
