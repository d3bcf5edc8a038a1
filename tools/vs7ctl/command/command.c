// SPDX-License-Identifier: GPL-2.0-only
/* What commands share: checking a RET_VAL, and printing a result. */
#include <stdio.h>
#include <stdlib.h>

#include "command.h"

void check_ret(unsigned int sfc, vs7_ret ret)
{
	char action[32];

	snprintf(action, sizeof(action), "call SFC %u", sfc);
	if (ret == VS7_HOST_FAILURE)
		cli_die_errno(action);
	if (ret < 0)
		cli_die(EXIT_FAILURE, "SFC %u gave %04X: %s", sfc, (uint16_t)ret,
			vs7_ret_text(sfc, ret));
	if (ret)
		cli_notice("SFC %u gave %04X: %s", sfc, (uint16_t)ret, vs7_ret_text(sfc, ret));
}

void print_rows(const struct call *call, struct json_object *rows, const char *none)
{
	if (call->options[OPTION_JSON])
		out_print_json(rows);
	else
		out_print_table(rows, none);
}

void print_list(const struct call *call, const struct out_list *list, const char *none)
{
	if (call->options[OPTION_JSON]) {
		out_list_json(list);
		putchar('\n');
	} else {
		out_list_table(list, none);
	}
}

void print_fields(const struct call *call, struct json_object *object)
{
	if (call->options[OPTION_JSON])
		out_print_json(object);
	else
		out_print_fields(object);
}
