// SPDX-License-Identifier: GPL-2.0-only
/* STEP 7's placeholders in a message text: @1R%6.2f@. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli.h"
#include "placeholder.h"
#include "s7_value.h"
#include "text.h"

#define DIGITS		"0123456789"
#define POSITION_MAX	9999
#define WIDTH_MAX	99

struct placeholder {
	unsigned long position, width, precision;
	uint8_t type;		/* NIL: the value's own */
	char format;
	size_t length;		/* 0 if it is malformed */
};

static uint8_t element_type(char letter)
{
	static const char letters[] = "YWXIDBCR";
	static const uint8_t types[] = {
		VS7_TYPE_BYTE, VS7_TYPE_WORD, VS7_TYPE_DWORD, VS7_TYPE_INT, VS7_TYPE_DINT,
		VS7_TYPE_BOOL, VS7_TYPE_CHAR, VS7_TYPE_REAL, VS7_TYPE_NIL
	};

	return types[strchrnul(letters, toupper((unsigned char)letter)) - letters];
}

static unsigned long take_digits(const char **at)
{
	size_t count = strspn(*at, DIGITS);
	unsigned long number = count ? strtoul(*at, NULL, 10) : 0;

	*at += count;
	return number;
}

/* Only "@", digits, perhaps a letter, and "%" begin one, so that "@5 bar" stays text. */
static bool placeholder_parse(const char *text, struct placeholder *placeholder)
{
	const char *at = text + 1;
	char letter = '\0';

	if (*text != '@' || !isdigit((unsigned char)*at))
		return false;
	*placeholder = (struct placeholder){ .position = take_digits(&at), .precision = 6 };
	if (isalpha((unsigned char)*at))
		letter = *at++;
	if (*at++ != '%')
		return false;
	placeholder->type = element_type(letter);
	placeholder->width = take_digits(&at);
	if (*at == '.') {
		at++;
		placeholder->precision = take_digits(&at);
		if (*at != 'f')
			return true;
	}
	placeholder->format = *at;
	if (*at && strchr("Xxudbfs", *at) && at[1] == '@' &&
	    (!letter || placeholder->type != VS7_TYPE_NIL) &&
	    placeholder->position && placeholder->position <= POSITION_MAX &&
	    placeholder->width <= WIDTH_MAX && placeholder->precision <= WIDTH_MAX)
		placeholder->length = (size_t)(at + 2 - text);
	return true;
}

const char *placeholders_check(const char *text)
{
	struct placeholder placeholder;

	while (*text) {
		if (!placeholder_parse(text, &placeholder))
			text++;
		else if (placeholder.length)
			text += placeholder.length;
		else
			return text;
	}
	return NULL;
}

/* Element @index, counted in @type's size: so a BYTE array can stand for a struct. */
static bool value_bits(const struct vs7_any *value, uint8_t type, size_t index, uint32_t *bits)
{
	size_t size = vs7_type_size(type);
	bool packed = type == VS7_TYPE_BOOL && value->type != VS7_TYPE_BOOL;

	*bits = 0;
	for (size_t i = 0; i < size; i++) {
		int byte = s7_value_byte(value, packed ? index / 8 : index * size + i);

		if (byte < 0)
			return false;
		*bits = *bits << 8 | (uint32_t)(packed ? byte >> index % 8 & 1 : byte);
	}
	return size && size <= sizeof(*bits);
}

static double element_number(uint8_t type, uint32_t bits)
{
	float real;

	switch (type) {
	case VS7_TYPE_REAL:
		memcpy(&real, &bits, sizeof(real));
		return real;
	case VS7_TYPE_INT:
		return (int16_t)bits;
	case VS7_TYPE_DINT:
	case VS7_TYPE_TIME:
		return (int32_t)bits;
	default:
		return bits;
	}
}

static void write_string(FILE *to, const struct vs7_any *value, size_t offset, int width)
{
	char *raw = cli_need(calloc(vs7_type_size(value->type) * value->count + 1, 1)), *utf8;
	size_t size = 0, characters = 0;

	for (int byte; (byte = s7_value_byte(value, offset + size)) > 0;)
		raw[size++] = (char)byte;
	utf8 = text_to_utf8(raw, size, &size);
	for (size_t i = 0; i < size; i++)
		characters += (utf8[i] & 0xC0) != 0x80;
	fprintf(to, "%*s", characters < (size_t)width ? width - (int)characters : 0, "");
	fwrite(utf8, 1, size, to);
	free(utf8);
	free(raw);
}

static void write_number(FILE *to, const struct placeholder *placeholder, uint8_t type,
			 uint32_t bits)
{
	int width = (int)placeholder->width;
	char binary[33] = "", *digit = binary + 32;

	/* A REAL's bits are of no use as a decimal number, so it is rounded. */
	switch (placeholder->format == 'u' && type == VS7_TYPE_REAL ? 'd' : placeholder->format) {
	case 'X':
	case 'x':
		fprintf(to, placeholder->format == 'X' ? "%*" PRIX32 : "%*" PRIx32, width, bits);
		break;
	case 'u':
		fprintf(to, "%*" PRIu32, width, bits);
		break;
	case 'b':
		do {
			*--digit = (char)('0' + bits % 2);
		} while (bits /= 2);
		fprintf(to, "%*s", width, digit);
		break;
	case 'd':
		fprintf(to, "%*.0f", width, element_number(type, bits));
		break;
	default:
		fprintf(to, "%*.*f", width, (int)placeholder->precision,
			element_number(type, bits));
	}
}

static void placeholder_write(FILE *to, const struct placeholder *placeholder,
			      const struct vs7_event *event)
{
	bool sfb = event->classes & VS7_CLASS_SFB;
	size_t which = sfb ? placeholder->position - 1 : 0;
	size_t index = sfb ? 0 : placeholder->position - 1;
	const struct vs7_any *value;
	uint32_t bits;
	uint8_t type;

	if (!event->edge || which >= event->edge->n_values) {
		fputc('?', to);
		return;
	}
	value = &event->edge->values[which];
	type = placeholder->type != VS7_TYPE_NIL ? placeholder->type : value->type;
	if (!value_bits(value, type, index, &bits))
		fputc('?', to);
	else if (placeholder->format == 's')
		write_string(to, value, index * vs7_type_size(type), (int)placeholder->width);
	else
		write_number(to, placeholder, type, bits);
}

struct json_object *placeholders_fill(const char *text, const struct vs7_event *event)
{
	struct placeholder placeholder;
	struct json_object *result;
	char *filled = NULL;
	size_t size;
	FILE *stream = cli_need(open_memstream(&filled, &size));

	while (*text) {
		if (placeholder_parse(text, &placeholder) && placeholder.length) {
			placeholder_write(stream, &placeholder, event);
			text += placeholder.length;
		} else {
			fputc(*text++, stream);
		}
	}
	cli_need(fclose(stream) ? NULL : filled);
	result = out_new_text(filled, size);
	free(filled);
	return result;
}
