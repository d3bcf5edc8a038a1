// SPDX-License-Identifier: GPL-2.0-only
/* The commands that only show: alarms, locks, resources and displays. */
#include <stdlib.h>

#include "alarms.h"
#include "describe.h"
#include "print/emit.h"
#include "value.h"

static int add_alarm_json(const struct vs7_event *alarm, void *rows)
{
	struct strbuf json = { 0 };

	emit_open(&json, NULL, '{');
	describe_json(&json, alarm);
	emit_close(&json, '}');
	out_merge(out_append(rows, out_object()), strbuf_text(&json));
	free(json.bytes);
	return 0;
}

/* A row for each sub-message. */
static int add_alarm_row(const struct vs7_event *alarm, void *rows)
{
	for (unsigned int signal = 0; signal < 8; signal++) {
		struct json_object *row;

		if (!(event_active_signals(alarm) & 1U << signal))
			continue;
		row = out_append(rows, out_object());
		out_number(row, "ev_id", alarm->ev_id);
		out_number(row, "signal", signal + 1);
		out_format(row, "block", "%s%s", vs7_block_name(alarm->block),
			   alarm->locked ? " (locked)" : "");
		out_text(row, "state", describe_state(alarm, signal));
		out_put(row, "last_message", describe_time(alarm->time_ns));
		/* An alarm that went is still about the value it came with. */
		out_put(row, "values", values_to_text(alarm->coming ? alarm->coming : alarm->edge));
	}
	return 0;
}

static int64_t sort_key(const void *element)
{
	struct json_object *row = *(struct json_object *const *)element;

	return json_object_get_int64(json_object_object_get(row, "ev_id")) * 16 +
	       json_object_get_int64(json_object_object_get(row, "signal"));
}

static int by_ev_id(const void *left, const void *right)
{
	int64_t first = sort_key(left), second = sort_key(right);

	return (first > second) - (first < second);
}

void command_alarms(const struct call *call)
{
	struct vs7_cpu *cpu = cli_open(VS7_OPEN_READ_ONLY);
	struct json_object *rows = out_array();

	if (vs7_list_alarms(cpu, call->options[OPTION_JSON] ? add_alarm_json : add_alarm_row, rows))
		cli_die_errno("list the alarms");
	json_object_array_sort(rows, by_ev_id);
	print_rows(call, rows, "no alarm is active");
	vs7_close(cpu);
}

static int add_lock(const struct vs7_event *alarm, void *rows)
{
	struct json_object *row = out_append(rows, out_object());

	out_number(row, "ev_id", alarm->ev_id);
	out_text(row, "block", vs7_block_name(alarm->block));
	return 0;
}

void command_locks(const struct call *call)
{
	struct vs7_cpu *cpu = cli_open(VS7_OPEN_READ_ONLY);
	struct json_object *rows = out_array();

	if (vs7_list_locked(cpu, add_lock, rows))
		cli_die_errno("list the locked messages");
	json_object_array_sort(rows, by_ev_id);
	print_rows(call, rows, "no message is locked");
	vs7_close(cpu);
}

void command_resources(const struct call *call)
{
	struct vs7_cpu *cpu = cli_open(VS7_OPEN_READ_ONLY);
	struct json_object *rows = out_array();
	struct vs7_sys_inst records[256];
	vs7_ret ret = VS7_READ_SI_MORE;

	for (int16_t mode = VS7_SI_ALL, count; ret; mode = VS7_SI_CONTINUE) {
		ret = vs7_read_si(cpu, mode, 0, &count, records, sizeof(records));
		if (ret != VS7_READ_SI_MORE)
			check_ret(105, ret);
		for (int i = 0; i < count; i++) {
			struct json_object *row = out_append(rows, out_object());

			out_number(row, "ev_id", records[i].ev_id);
			out_number(row, "cmp_id", records[i].cmp_id);
			out_number(row, "sfc_no", records[i].sfc_no);
			out_bool(row, "sig_stat", records[i].sig_stat);
			out_bool(row, "ack_stat", records[i].ack_stat);
		}
	}
	json_object_array_sort(rows, by_ev_id);
	print_rows(call, rows, "SFC 107 and 108 occupy no instance");
	vs7_close(cpu);
}

static int add_display(const struct vs7_display_info *display, void *rows)
{
	struct json_object *row = out_append(rows, out_object());
	bool observer = display->flags & VS7_DISPLAY_OBSERVER;

	out_number(row, "id", display->id);
	out_text(row, "name", display->name);
	out_text(row, "role", observer ? "observer" : "display");
	out_number(row, "pid", display->pid);
	out_number(row, "pdu_size", display->pdu_size);
	out_bool(row, "ack_triggered", display->flags & VS7_DISPLAY_ACK_TRIGGERED);
	if (observer)
		out_put(row, "confirmed", NULL);
	else
		out_number(row, "confirmed", (int64_t)display->confirmed);
	out_bool(row, "stalled", display->stalled);
	out_put(row, "classes", describe_classes(display->classes));
	return 0;
}

void command_displays(const struct call *call)
{
	struct vs7_cpu *cpu = cli_open(VS7_OPEN_READ_ONLY);
	struct json_object *rows = out_array();

	if (vs7_list_displays(cpu, add_display, rows))
		cli_die_errno("list the displays");
	print_rows(call, rows, "no display is logged on");
	vs7_close(cpu);
}
