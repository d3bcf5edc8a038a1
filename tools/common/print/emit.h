/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * JSON, written straight into a string, as json-c would print it. This is for events, of
 * which there are too many for a tree each.
 *
 * @key is NULL in an array and for the outermost value. It must need no escaping.
 */
#ifndef VS7_EMIT_H
#define VS7_EMIT_H

#include "digits.h"
#include "text.h"

/* The caller adds the value. */
static __always_inline void emit_key(struct strbuf *to, const char *key)
{
	size_t size = key ? strlen(key) : 0;
	char *at;

	if (to->size && to->bytes[to->size - 1] != '{' && to->bytes[to->size - 1] != '[' &&
	    to->bytes[to->size - 1] != ':')
		strbuf_char(to, ',');
	if (!key)
		return;
	at = strbuf_extend(to, size + 3);
	at[0] = '"';
	at = mempcpy(at + 1, key, size);
	at[0] = '"';
	at[1] = ':';
}

/* @bracket is '{' or '['. */
static __always_inline void emit_open(struct strbuf *to, const char *key, char bracket)
{
	emit_key(to, key);
	strbuf_char(to, bracket);
}

static __always_inline void emit_close(struct strbuf *to, char bracket)
{
	strbuf_char(to, bracket);
}

static __always_inline void emit_number(struct strbuf *to, const char *key, int64_t number)
{
	emit_key(to, key);
	if (number >= 0 && number <= 9)
		strbuf_char(to, (char)('0' + number));
	else
		digits_integer(to, number);
}

static __always_inline void emit_bool(struct strbuf *to, const char *key, bool value)
{
	emit_key(to, key);
	if (value)
		strbuf_add(to, "true");
	else
		strbuf_add(to, "false");
}

/* The caller adds any bytes, and passes the result to emit_text_end(). */
static __always_inline size_t emit_text_begin(struct strbuf *to, const char *key)
{
	emit_open(to, key, '"');
	return to->size;
}

static __always_inline void emit_text_end(struct strbuf *to, size_t start)
{
	text_escape(to, start, TEXT_JSON);
	emit_close(to, '"');
}

static __always_inline void emit_text(struct strbuf *to, const char *key, const char *text)
{
	size_t start = emit_text_begin(to, key);

	strbuf_add(to, text);
	emit_text_end(to, start);
}

/* Only for vs7's own names, which need no escaping. */
static __always_inline void emit_name(struct strbuf *to, const char *key, const char *name)
{
	emit_open(to, key, '"');
	strbuf_add(to, name);
	emit_close(to, '"');
}

void emit_word(struct strbuf *to, const char *key, uint16_t word);
/* ISO 8601 in UTC; null for 0. */
void emit_time(struct strbuf *to, const char *key, int64_t time_ns);

/* A member of an object, as it stands in the text. */
struct member {
	const char *key, *value;
	size_t key_size, value_size;
};

/* Steps through an @object that was written by the above. *@member begins as zeros. */
bool emit_next_member(const char *object, struct member *member);

#endif
