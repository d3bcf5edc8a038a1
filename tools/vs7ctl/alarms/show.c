// SPDX-License-Identifier: GPL-2.0-only
/* The commands that only show: status, obs, alarms, locks, resources and displays. */
#include <stdio.h>

#include "command/command.h"
#include "describe.h"
#include "leds.h"
#include "value.h"

static void put_cycles(struct json_object *object, const struct vs7_cycles *cycles)
{
	out_number(object, "period_ns", (int64_t)cycles->period_ns);
	out_number(object, "cycles", (int64_t)cycles->count);
	out_number(object, "missed_cycles", (int64_t)cycles->missed);
	out_number(object, "last_cycle_ns", (int64_t)cycles->last_ns);
	out_number(object, "min_cycle_ns", (int64_t)cycles->min_ns);
	out_number(object, "max_cycle_ns", (int64_t)cycles->max_ns);
}

static void put_fault(struct json_object *object, const struct vs7_status *status)
{
	out_put(object, "major_fault", !status->major_fault ? NULL :
		out_new_format("%04X: %s", status->fault_code, vs7_fault_text(status->fault_code)));
	out_put(object, "last_stop", !status->stop_event ? NULL :
		out_new_format("%04X: %s", status->stop_event,
			       vs7_event_id_text(status->stop_event)));
}

void command_status(const struct call *call)
{
	struct vs7_cpu *cpu = cli_open(VS7_OPEN_READ_ONLY);
	struct json_object *object = out_object();
	struct vs7_status status;
	struct vs7_cycles cycles;

	if (vs7_get_status(cpu, &status, sizeof(status)))
		cli_die_errno("read the status");
	vs7_get_cycles(cpu, &cycles);
	out_text(object, "mode", vs7_mode_name(vs7_get_mode(cpu)));
	out_text(object, "switch", switch_name(status.mode_switch));
	out_put(object, "leds", leds_lit(cpu, " flashing"));
	put_fault(object, &status);
	out_put(object, "time", out_new_time(vs7_get_time_ns(cpu)));
	put_cycles(object, &cycles);
	out_number(object, "instances", status.instances);
	out_number(object, "instances_used", status.instances_used);
	out_number(object, "sfbs", status.sfbs);
	out_bool(object, "all_locked", status.all_locked);
	out_number(object, "edges_accepted", (int64_t)status.accepted);
	out_number(object, "edges_waiting", status.waiting);
	out_number(object, "edges_discarded", (int64_t)status.discarded);
	out_number(object, "calls_refused", (int64_t)status.refused);
	out_number(object, "displays", status.displays);
	out_number(object, "observers", status.observers);
	out_number(object, "seq", (int64_t)status.seq);
	out_number(object, "journal", status.journal_events);
	out_number(object, "window", status.window_events);
	out_number(object, "pdu_size", status.pdu_size);
	out_number(object, "sd_max", status.sd_max);
	print_fields(call, object);
	vs7_close(cpu);
}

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

static int add_alarm_json(const struct vs7_event *alarm, void *rows)
{
	out_append(rows, describe_json(alarm));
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
		out_put(row, "state", describe_state(alarm, signal));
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
