// SPDX-License-Identifier: GPL-2.0-only
/* Numbers as C and STEP 7 write them. A leading 0 never means octal. */
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "cli.h"
#include "number.h"

static const struct {
	const char *text;
	int base;
	int64_t max;
} prefixes[] = {
	{ "0x", 16, INT64_MAX }, { "16#", 16, INT64_MAX }, { "2#", 2, INT64_MAX },
	{ "B#16#", 16, UINT8_MAX }, { "W#16#", 16, UINT16_MAX }, { "DW#16#", 16, UINT32_MAX },
	{ "L#", 10, INT64_MAX },
};

bool number_parse(const char *text, int base, int64_t *value)
{
	int64_t max = INT64_MAX, number = 0;
	bool negative;

	for (size_t i = 0; i < ARRAY_SIZE(prefixes); i++) {
		if (!strncasecmp(text, prefixes[i].text, strlen(prefixes[i].text))) {
			text += strlen(prefixes[i].text);
			base = prefixes[i].base;
			max = prefixes[i].max;
			break;
		}
	}
	negative = base == 10 && *text == '-';
	if (negative || (base == 10 && *text == '+'))
		text++;
	do {
		int c = tolower((unsigned char)*text);
		int digit = isdigit(c) ? c - '0' : c - 'a' + 10;

		if (!isxdigit(c) || digit >= base)
			return false;
		number = number > (INT64_MAX - digit) / base ? INT64_MAX : number * base + digit;
		text += text[1] == '_' && text[2] ? 2 : 1;
	} while (*text);
	*value = negative ? -number : number;
	return number <= max;
}
