// SPDX-License-Identifier: GPL-2.0-only
/* Events on standard output, one to a line: for people, or as JSON. */
#include <stdio.h>
#include <stdio_ext.h>

#include "cli.h"
#include "rows.h"

/* What a pipe holds. */
#define PRINT_BYTES 65536

void *print_open(const struct output_options *options)
{
	static char buffer[PRINT_BYTES];

	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	return NULL;
}

/* Left to itself, stdio would write when its buffer is full, in the middle of a line. */
static void print(struct strbuf *line)
{
	if (!line)
		return;
	strbuf_char(line, '\n');
	if (__fpending(stdout) + line->size >= PRINT_BYTES)
		cli_flush();
	fwrite(line->bytes, 1, line->size, stdout);
	line->size--;
}

void print_line(void *state, struct rendering *rendering)
{
	print(rendering->line);
}

void print_json(void *state, struct rendering *rendering)
{
	print(rendering->object);
}
