// SPDX-License-Identifier: GPL-2.0-only
/* A string that grows. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "cli.h"
#include "strbuf.h"

#define STRBUF_SPARE 64

void strbuf_grow(struct strbuf *to, size_t more)
{
	to->capacity = 2 * (to->size + more) + STRBUF_SPARE;
	to->bytes = cli_need(realloc(to->bytes, to->capacity));
}

void strbuf_format(struct strbuf *to, const char *format, ...)
{
	va_list args;
	char *text;
	int length;

	va_start(args, format);
	length = vasprintf(&text, format, args);
	va_end(args);
	strbuf_bytes(to, cli_need(length < 0 ? NULL : text), (size_t)length);
	free(text);
}

void strbuf_align(struct strbuf *to, size_t start, size_t width)
{
	size_t used = to->size - start;

	if (used >= width)
		return;
	strbuf_extend(to, width - used);
	memmove(to->bytes + start + width - used, to->bytes + start, used);
	memset(to->bytes + start, ' ', width - used);
}

char *strbuf_text(struct strbuf *buffer)
{
	*strbuf_extend(buffer, 0) = '\0';
	return buffer->bytes;
}
