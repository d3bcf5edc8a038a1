// SPDX-License-Identifier: GPL-2.0-only
/* vs7ctl obs: each OB's cycles and latencies. */
#include "histogram.h"
#include "mode/mode.h"
#include "timing.h"

static struct json_object *ob_row(unsigned int number, const struct vs7_ob_info *info)
{
	struct json_object *row = out_object();

	out_number(row, "ob", number);
	out_bool(row, "attached", info->attached);
	out_bool(row, "disabled", info->disabled);
	put_cycles(row, &info->cycles);
	out_number(row, "overruns", (int64_t)info->overruns);
	out_number(row, "max_latency_ns", (int64_t)info->latency_max_ns);
	return row;
}

static void show_ob(const struct call *call, struct vs7_cpu *cpu, unsigned int number)
{
	struct vs7_ob_info info;

	if (vs7_get_ob_info(cpu, number, &info, sizeof(info)))
		cli_die(EXIT_USAGE, "there is no OB%u; 'vs7ctl obs' lists them", number);
	print_with_latency(call, ob_row(number, &info), latency_rows(info.latency));
}

void command_obs(const struct call *call)
{
	unsigned int wanted = call->args[0] ? cli_number(call->args[0], 10, 1, UINT8_MAX, "OB") : 0;
	struct vs7_cpu *cpu = cli_open(VS7_OPEN_READ_ONLY);
	struct json_object *rows;
	struct vs7_ob_info info;

	if (wanted) {
		show_ob(call, cpu, wanted);
	} else {
		rows = out_array();
		for (unsigned int number = 1; number <= UINT8_MAX; number++)
			if (!vs7_get_ob_info(cpu, number, &info, sizeof(info)))
				out_append(rows, ob_row(number, &info));
		print_rows(call, rows, "");
	}
	vs7_close(cpu);
}
