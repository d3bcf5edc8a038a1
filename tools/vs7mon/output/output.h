/* SPDX-License-Identifier: GPL-2.0-only */
/* Where events go when there is no console: any number of outputs at once. */
#ifndef VS7_MON_OUTPUT_H
#define VS7_MON_OUTPUT_H

#include "texts/texts.h"

struct output_options {
	bool json, journal;
	const char *mqtt_url, *mqtt_access;
};

struct outputs;

/* Before the logon, so that a mistake in the options ends the program first. Dies on one. */
struct outputs *outputs_open(const struct output_options *options, const struct texts *texts);
/* After the logon. */
void outputs_start(struct outputs *outputs);
/* Returns whether @event is of a kind that is shown. Its line waits for a cli_flush(). */
bool outputs_take(struct outputs *outputs, const struct vs7_event *event);
/* Frees @outputs. Returns false, and says so, if events were not delivered. Exit after this. */
bool outputs_finish(struct outputs *outputs);

#endif
