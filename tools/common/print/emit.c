// SPDX-License-Identifier: GPL-2.0-only
/* JSON, written straight into a string. */
#include "emit.h"

void emit_word(struct strbuf *to, const char *key, uint16_t word)
{
	emit_open(to, key, '"');
	digits_hex(to, word, 4);
	emit_close(to, '"');
}

void emit_time(struct strbuf *to, const char *key, int64_t time_ns)
{
	emit_open(to, key, '"');
	if (digits_utc(to, time_ns)) {
		emit_close(to, '"');
		return;
	}
	to->size--;
	strbuf_add(to, "null");
}

static const char *value_end(const char *at)
{
	bool quoted = false;

	for (int depth = 0; quoted || depth || (*at != ',' && *at != '}'); at++) {
		if (*at == '\\')
			at++;
		else if (*at == '"')
			quoted = !quoted;
		else if (!quoted)
			depth += (*at == '{' || *at == '[') - (*at == '}' || *at == ']');
	}
	return at;
}

bool emit_next_member(const char *object, struct member *member)
{
	const char *before = member->value ? member->value + member->value_size : object;

	if (before[0] == '}' || before[1] == '}')
		return false;
	member->key = before + 2;
	member->key_size = strcspn(member->key, "\"");
	member->value = member->key + member->key_size + 2;
	member->value_size = (size_t)(value_end(member->value) - member->value);
	return true;
}
