// SPDX-License-Identifier: GPL-2.0-only
/* Events on standard output, one to a line: for people, or as JSON. */
#include <stdio.h>

#include "rows.h"

void print_line(void *state, struct rendering *rendering)
{
	if (rendering->line)
		puts(json_object_get_string(rendering->line));
}

void print_json(void *state, struct rendering *rendering)
{
	if (rendering->object)
		puts(out_json_text(rendering->object));
}
