// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's tracepoints, for what a program cannot see from its own side. */
#include <fcntl.h>

#include "support.h"

#define TRACING "/sys/kernel/debug/tracing/"

void trace_again(void)
{
	must(!close(open(TRACING "trace", O_WRONLY | O_TRUNC)));
	write_file(TRACING "tracing_on", "1");
}

void trace_begin(const char *events)
{
	for (char *list = strdupa(events), *event; (event = strsep(&list, " "));) {
		char path[128];

		snprintf(path, sizeof(path), TRACING "events/%s/enable", event);
		write_file(path, "1");
	}
	trace_again();
}

void trace_pause(void)
{
	write_file(TRACING "tracing_on", "0");
}

void trace_end(void)
{
	write_file(TRACING "events/enable", "0");
	write_file(TRACING "tracing_on", "1");
}

const char *trace_next(const char *part)
{
	static char line[512];
	static FILE *file;

	if (!file)
		file = fopen(TRACING "trace", "re");
	must(file);
	while (fgets(line, sizeof(line), file))
		if (*line != '#' && strstr(line, part))
			return line;
	fclose(file);
	file = NULL;
	return NULL;
}
