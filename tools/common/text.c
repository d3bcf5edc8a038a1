// SPDX-License-Identifier: GPL-2.0-only
/* Text from programs and displays: it must neither break JSON nor drive a terminal. */
#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <wctype.h>

#include "cli.h"
#include "text.h"

/* Returns the bytes that the next character takes. Independent of the locale. */
static size_t text_decode(const unsigned char *at, size_t size, uint32_t *code)
{
	static const uint32_t smallest[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	size_t length = at[0] >= 0xF0 ? 4 : at[0] >= 0xE0 ? 3 : 2;
	uint32_t value = at[0] & (0x7F >> length);

	*code = at[0];
	if (at[0] < 0xC0 || at[0] > 0xF4 || length > size)
		return 1;
	for (size_t i = 1; i < length; i++) {
		if ((at[i] & 0xC0) != 0x80)
			return 1;
		value = value << 6 | (at[i] & 0x3F);
	}
	if (value < smallest[length] || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF))
		return 1;
	*code = value;
	return length;
}

bool text_is_utf8(const char *bytes, size_t size)
{
	for (size_t done = 0, length; done < size; done += length) {
		uint32_t code;

		length = text_decode((const unsigned char *)bytes + done, size - done, &code);
		if (length == 1 && code >= 0x80)
			return false;
	}
	return true;
}

static size_t text_write(FILE *to, const char *bytes, size_t size, bool escape)
{
	size_t characters = 0;

	for (size_t done = 0, length; done < size; done += length) {
		uint32_t code;
		bool control;

		length = text_decode((const unsigned char *)bytes + done, size - done, &code);
		control = escape && (code < ' ' || (code >= 0x7F && code < 0xA0));
		characters += control ? 4 : 1;
		if (!to)
			continue;
		if (control)
			fprintf(to, "\\x%02X", code);
		else if (length == 1 && code >= 0x80)
			fprintf(to, "%c%c", 0xC0 | code >> 6, 0x80 | (code & 0x3F));
		else
			fwrite(bytes + done, 1, length, to);
	}
	return characters;
}

char *text_to_utf8(const char *bytes, size_t size, size_t *length)
{
	char *utf8 = NULL;
	FILE *stream = cli_need(open_memstream(&utf8, length));

	text_write(stream, bytes, size, false);
	return cli_need(fclose(stream) ? NULL : utf8);
}

size_t text_print(FILE *to, const char *bytes, size_t size)
{
	return text_write(to, bytes, size, true);
}

#define NO_BREAK_SPACE "\xC2\xA0"

char *text_trim(char *text)
{
	size_t length;

	while (isspace((unsigned char)*text) || !strncmp(text, NO_BREAK_SPACE, 2))
		text += isspace((unsigned char)*text) ? 1 : 2;
	for (length = strlen(text); length; text[length] = '\0') {
		if (isspace((unsigned char)text[length - 1]))
			length--;
		else if (length > 1 && !strcmp(text + length - 2, NO_BREAK_SPACE))
			length -= 2;
		else
			break;
	}
	return text;
}

bool text_same_name(const char *typed, const char *name)
{
	for (;; typed++, name++) {
		typed += strspn(typed, " _-");
		name += strspn(name, " _-");
		if (tolower((unsigned char)*typed) != tolower((unsigned char)*name))
			return false;
		if (!*name)
			return true;
	}
}

bool text_contains(const char *text, const char *part)
{
	wchar_t a, b;

	for (; *text; text++) {
		const char *at = text, *wanted = part;
		int a_bytes, b_bytes;

		while ((b_bytes = mbtowc(&b, wanted, MB_LEN_MAX)) > 0 &&
		       (a_bytes = mbtowc(&a, at, MB_LEN_MAX)) > 0 && towlower(a) == towlower(b)) {
			at += a_bytes;
			wanted += b_bytes;
		}
		if (!*wanted)
			return true;
	}
	return !*part;
}
