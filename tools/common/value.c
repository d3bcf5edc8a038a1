// SPDX-License-Identifier: GPL-2.0-only
/* Associated values, for JSON and for people. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "cli.h"
#include "value.h"

#define SECONDS_TO_1990	631152000
#define SECONDS_PER_DAY	86400

/* The fewest digits that read back as the same float. */
static struct json_object *value_real(float real)
{
	char text[32];

	if (!isfinite(real))
		return out_new_format("%g", (double)real);
	for (int digits = 6; digits <= 9; digits++) {
		snprintf(text, sizeof(text), "%.*g", digits, (double)real);
		if (strtof(text, NULL) == real)
			break;
	}
	return cli_need(json_object_new_double_s(real, text));
}

static struct json_object *value_date(uint16_t days)
{
	time_t seconds = SECONDS_TO_1990 + (time_t)days * SECONDS_PER_DAY;
	struct tm tm;

	gmtime_r(&seconds, &tm);
	return out_new_format("%04d-%02d-%02d", tm.tm_year + 1900, tm.tm_mon + 1, tm.tm_mday);
}

/* Digit for digit, so that bytes which are no date still show. */
static struct json_object *value_dt(const uint8_t *dt)
{
	return out_new_format("%s%02X-%02X-%02XT%02X:%02X:%02X.%02X%X", dt[0] < 0x90 ? "20" : "19",
			      dt[0], dt[1], dt[2], dt[3], dt[4], dt[5], dt[6], dt[7] >> 4);
}

static int64_t value_bcd(uint16_t word)
{
	return (word >> 8 & 0xF) * 100 + (word >> 4 & 0xF) * 10 + (word & 0xF);
}

/* Durations are in milliseconds. */
static int64_t value_integer(uint8_t type, const void *element)
{
	static const int s5_base_ms[] = { 10, 100, 1000, 10000 };
	const uint16_t *word = element;

	switch (type) {
	case VS7_TYPE_BYTE:
		return *(const uint8_t *)element;
	case VS7_TYPE_INT:
		return *(const int16_t *)element;
	case VS7_TYPE_DWORD:
		return *(const uint32_t *)element;
	case VS7_TYPE_DINT:
	case VS7_TYPE_TIME:
		return *(const int32_t *)element;
	case VS7_TYPE_S5TIME:
	case VS7_TYPE_TIMER:
		return value_bcd(*word) * s5_base_ms[*word >> 12 & 3];
	case VS7_TYPE_COUNTER:
		return value_bcd(*word);
	default:
		return *word;
	}
}

static struct json_object *value_element(const struct vs7_any *value, size_t index)
{
	const void *element = (const char *)value->data + index * vs7_type_size(value->type);
	uint32_t ms;

	switch (value->type) {
	case VS7_TYPE_BOOL:
		return cli_need(json_object_new_boolean(*(const uint8_t *)element));
	case VS7_TYPE_REAL:
		return value_real(*(const float *)element);
	case VS7_TYPE_DATE:
		return value_date(*(const uint16_t *)element);
	case VS7_TYPE_DT:
		return value_dt(element);
	case VS7_TYPE_TOD:
		ms = *(const uint32_t *)element;
		return out_new_format("%02u:%02u:%02u.%03u", ms / 3600000, ms / 60000 % 60,
				      ms / 1000 % 60, ms % 1000);
	default:
		return cli_need(json_object_new_int64(value_integer(value->type, element)));
	}
}

/* C programs pad their strings with NULs. */
static size_t value_text_size(const struct vs7_any *value)
{
	size_t size = value->count;

	while (size && !((const char *)value->data)[size - 1])
		size--;
	return size;
}

static struct json_object *value_to_json(const struct vs7_any *value)
{
	struct json_object *elements;

	if (value->type == VS7_TYPE_CHAR)
		return out_new_text(value->data, value_text_size(value));
	if (value->type == VS7_TYPE_NIL)
		return NULL;
	if (value->count == 1)
		return value_element(value, 0);
	elements = out_array();
	for (size_t i = 0; i < value->count; i++)
		out_append(elements, value_element(value, i));
	return elements;
}

struct json_object *values_to_json(const struct vs7_edge *edge)
{
	struct json_object *array = out_array();

	for (size_t i = 0; edge && i < edge->n_values; i++) {
		struct json_object *object = out_append(array, out_object());

		out_text(object, "type", vs7_type_name(edge->values[i].type));
		out_put(object, "value", value_to_json(&edge->values[i]));
	}
	return array;
}

static void value_write(FILE *to, const struct vs7_any *value)
{
	uint8_t type = value->type;
	bool bits = type == VS7_TYPE_BYTE || type == VS7_TYPE_WORD || type == VS7_TYPE_DWORD;
	bool duration = type == VS7_TYPE_TIME || type == VS7_TYPE_S5TIME || type == VS7_TYPE_TIMER;

	fputs(vs7_type_name(type), to);
	if (type == VS7_TYPE_CHAR) {
		fputs(" '", to);
		fwrite(value->data, 1, value_text_size(value), to);
		fputc('\'', to);
		return;
	}
	for (size_t i = 0; i < value->count; i++) {
		struct json_object *element = value_element(value, i);

		if (bits)
			fprintf(to, " 16#%0*X", 2 * (int)vs7_type_size(type),
				(uint32_t)json_object_get_int64(element));
		else
			fprintf(to, " %s%s", json_object_get_string(element), duration ? "ms" : "");
		json_object_put(element);
	}
}

struct json_object *values_to_text(const struct vs7_edge *edge)
{
	struct json_object *result;
	char *text = NULL;
	FILE *stream;
	size_t size;

	if (!edge || !edge->n_values)
		return NULL;
	stream = cli_need(open_memstream(&text, &size));
	for (size_t i = 0; i < edge->n_values; i++) {
		fputs(i ? "; " : "", stream);
		value_write(stream, &edge->values[i]);
	}
	cli_need(fclose(stream) ? NULL : text);
	result = out_new_text(text, size);
	free(text);
	return result;
}
