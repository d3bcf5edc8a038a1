/* SPDX-License-Identifier: GPL-2.0-only */
/* A string that grows. Events are written into one, as printf() would cost more than they do. */
#ifndef VS7_STRBUF_H
#define VS7_STRBUF_H

#include <stdint.h>
#include <string.h>

/* Begins as zeros. Lower size to use it again, and free bytes at the end. */
struct strbuf {
	char *bytes;
	size_t size, capacity;
};

void strbuf_grow(struct strbuf *to, size_t more);

/* Returns @more new bytes, for the caller to fill. There is room for a NUL behind them. */
static __always_inline char *strbuf_extend(struct strbuf *to, size_t more)
{
	if (to->capacity - to->size <= more)
		strbuf_grow(to, more);
	to->size += more;
	return to->bytes + to->size - more;
}

static __always_inline void strbuf_bytes(struct strbuf *to, const void *bytes, size_t size)
{
	memcpy(strbuf_extend(to, size), bytes, size);
}

/* Inlined, a literal's length is a constant and its copy a move or two. */
static __always_inline void strbuf_add(struct strbuf *to, const char *text)
{
	strbuf_bytes(to, text, strlen(text));
}

static __always_inline void strbuf_char(struct strbuf *to, char character)
{
	*strbuf_extend(to, 1) = character;
}

void strbuf_format(struct strbuf *to, const char *format, ...)
	__attribute__((format(printf, 2, 3)));
/* Puts blanks before what was added since the size was @start, to make it @width bytes. */
void strbuf_align(struct strbuf *to, size_t start, size_t width);
/* Ends in a NUL. Valid until the next change. */
char *strbuf_text(struct strbuf *buffer);

#endif
