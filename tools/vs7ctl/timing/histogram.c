// SPDX-License-Identifier: GPL-2.0-only
/* Release latencies, as obs and latency print them. */
#include <stdio.h>

#include "histogram.h"

struct json_object *latency_rows(const uint64_t *buckets)
{
	struct json_object *rows = out_array();

	for (size_t i = 0; i < VS7_LATENCY_BUCKETS; i++) {
		struct json_object *row;

		if (!buckets[i])
			continue;
		row = out_append(rows, out_object());
		out_number(row, "latency_from_us", (INT64_C(1) << i) / 2);
		out_number(row, "releases", (int64_t)buckets[i]);
	}
	return rows;
}

void print_with_latency(const struct call *call, struct json_object *object,
			struct json_object *rows)
{
	if (call->options[OPTION_JSON])
		out_put(object, "latency", rows);
	print_fields(call, object);
	if (!call->options[OPTION_JSON]) {
		putchar('\n');
		out_print_table(rows, "no release yet");
	}
}
