// SPDX-License-Identifier: GPL-2.0-only
/* vs7ctl status. */
#include "leds.h"
#include "mode.h"

void put_cycles(struct json_object *object, const struct vs7_cycles *cycles)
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
