// SPDX-License-Identifier: GPL-2.0-only
/* raise and clear. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "alarms.h"
#include "ev_id.h"

union elements {
	uint8_t bytes[VS7_SD_MAX];
	uint16_t words[VS7_SD_MAX / sizeof(uint16_t)];
	uint32_t dwords[VS7_SD_MAX / sizeof(uint32_t)];
	float reals[VS7_SD_MAX / sizeof(float)];
};

static const struct value_type {
	enum vs7_type type;
	int64_t min, max;
} value_types[] = {
	{ VS7_TYPE_BOOL, 0, 1 }, { VS7_TYPE_BYTE, 0, UINT8_MAX },
	{ VS7_TYPE_WORD, 0, UINT16_MAX }, { VS7_TYPE_INT, INT16_MIN, INT16_MAX },
	{ VS7_TYPE_DWORD, 0, UINT32_MAX }, { VS7_TYPE_DINT, INT32_MIN, INT32_MAX },
	{ VS7_TYPE_TIME, INT32_MIN, INT32_MAX }, { VS7_TYPE_REAL }, { VS7_TYPE_CHAR },
};

static const struct value_type *parse_type(const char *text)
{
	for (size_t i = 0; i < ARRAY_SIZE(value_types); i++) {
		const char *name = vs7_type_name(value_types[i].type);

		if (!strncasecmp(text, name, strlen(name)) && text[strlen(name)] == ':')
			return &value_types[i];
	}
	cli_die(EXIT_USAGE, "--value '%s' needs a type, as in REAL:3.5; the types are %s", text,
		"BOOL, BYTE, WORD, INT, DWORD, DINT, TIME, REAL and CHAR");
}

static float parse_real(const char *text)
{
	char *end;
	float real = strtof(text, &end);

	if (end == text || *end || !isfinite(real))
		cli_die(EXIT_USAGE, "'%s' is not a REAL; write it as 3.5 or -1e3", text);
	return real;
}

static void parse_element(const struct value_type *type, const char *text, union elements *to,
			  size_t index)
{
	int64_t number;

	if (type->type == VS7_TYPE_REAL) {
		to->reals[index] = parse_real(text);
		return;
	}
	number = cli_number(text, 10, type->min, type->max, vs7_type_name(type->type));
	if (vs7_type_size(type->type) == sizeof(uint8_t))
		to->bytes[index] = (uint8_t)number;
	else if (vs7_type_size(type->type) == sizeof(uint16_t))
		to->words[index] = (uint16_t)number;
	else
		to->dwords[index] = (uint32_t)number;
}

static struct vs7_any parse_value(const char *text, union elements *elements)
{
	const struct value_type *type = parse_type(text);
	size_t width = vs7_type_size(type->type);
	size_t room = type->type == VS7_TYPE_BOOL || !width ? 1 : VS7_SD_MAX / width;
	char *list, *rest;
	size_t count = 0;

	text = strchr(text, ':') + 1;
	if (type->type == VS7_TYPE_CHAR) {
		count = strlen(text);
		memcpy(elements->bytes, text, count < room ? count : room);
	} else {
		list = cli_need(strdup(text));
		for (rest = list; rest && ++count <= room;)
			parse_element(type, strsep(&rest, ","), elements, count - 1);
		free(list);
	}
	if (count > room)
		cli_die(EXIT_USAGE, "--value is too long; a %s takes up to %zu element(s)",
			vs7_type_name(type->type), room);
	return (struct vs7_any){ type->type, (uint16_t)count, elements };
}

static unsigned int parse_sfc(const struct call *call)
{
	const char *text = call->options[OPTION_SFC];
	int64_t sfc = text ? cli_number(text, 10, INT64_MIN, INT64_MAX, "--sfc") : 107;

	if (sfc != 17 && sfc != 18 && sfc != 107 && sfc != 108)
		cli_die(EXIT_USAGE, "SFC %s makes no alarm; use 17, 18, 107 or 108", text);
	if (sfc < 107 && call->options[OPTION_CMP_ID])
		cli_die(EXIT_USAGE, "SFC %s has no CMP_ID; use --sfc 107 or 108", text);
	return (unsigned int)sfc;
}

static void call_alarm(const struct call *call, bool sig)
{
	const char *cmp_text = call->options[OPTION_CMP_ID], *value = call->options[OPTION_VALUE];
	uint32_t cmp_id = cmp_text ? cli_number(cmp_text, 10, 1, UINT32_MAX, "--cmp-id") : 1;
	uint32_t ev_id = parse_ev_id(call->args[0]);
	unsigned int sfc = parse_sfc(call);
	union elements elements;
	struct vs7_any sd = value ? parse_value(value, &elements) : (struct vs7_any){ 0 };
	struct vs7_cpu *cpu = cli_open(0);
	struct vs7_status status;
	vs7_ret ret;

	/* 8085 would hide the 0001 that says so. */
	if (!vs7_get_status(cpu, &status, sizeof(status)) &&
	    sd.count * vs7_type_size(sd.type) > status.sd_max)
		cli_die(EXIT_USAGE, "--value is longer than this CPU's %u bytes; %s", status.sd_max,
			"shorten it, or raise the parameter sd_max");
	if (sfc == 17 || sfc == 18)
		ret = (sfc == 17 ? vs7_alarm_sq : vs7_alarm_s)(cpu, sig, VS7_MESSAGE_ID, ev_id,
							       &sd);
	else
		ret = (sfc == 107 ? vs7_alarm_dq : vs7_alarm_d)(cpu, sig, VS7_MESSAGE_ID, ev_id,
								cmp_id, &sd);
	if (ret == VS7_ALARM_NO_DISPLAY)
		cli_notice("SFC %u gave 8085: %s", sfc, vs7_ret_text(sfc, ret));
	else
		check_ret(sfc, ret);
	vs7_close(cpu);
}

void command_raise(const struct call *call)
{
	call_alarm(call, true);
}

void command_clear(const struct call *call)
{
	call_alarm(call, false);
}
