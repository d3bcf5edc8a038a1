// SPDX-License-Identifier: GPL-2.0-only
/* ack, lock and unlock: what an operator does, as a display. */
#include <errno.h>
#include <stdlib.h>

#include "alarms.h"
#include "ev_id.h"

struct panel {
	struct vs7_cpu *cpu;
	struct vs7_display *display;
	uint32_t ev_id;		/* 0 for --all */
	uint8_t coming, going;
};

static struct panel log_on(const struct call *call, const char *command)
{
	struct panel panel = { .ev_id = call->args[0] ? parse_ev_id(call->args[0]) : 0 };

	if (!panel.ev_id == !call->options[OPTION_ALL])
		cli_die(EXIT_USAGE, "give either an EV_ID or --all; usage: vs7ctl %s EV_ID|--all",
			command);
	panel.cpu = cli_open(0);
	/* For no class: it shows no message, so it must not count as seeing any. */
	panel.display = vs7_display_open(panel.cpu, "vs7ctl", 0, 0, 0);
	if (!panel.display)
		cli_die_errno("log on");
	return panel;
}

static void log_off(struct panel *panel)
{
	vs7_display_close(panel->display);
	vs7_close(panel->cpu);
}

static void ack_one(const struct panel *panel)
{
	uint32_t ev_id = panel->ev_id;

	if (!vs7_display_ack(panel->display, ev_id, panel->coming, panel->going, 0))
		return;
	if (errno == ENOENT)
		cli_die(EXIT_FAILURE,
			"alarm %u is not active; 'vs7ctl alarms' lists those that are", ev_id);
	if (errno != EALREADY)
		cli_die_errno("acknowledge");
	cli_notice("alarm %u awaits no such acknowledgement", ev_id);
}

/* An alarm may go, or be acknowledged elsewhere, while the list is read. */
static int ack_listed(const struct vs7_event *alarm, void *context)
{
	const struct panel *panel = context;
	uint8_t coming = alarm->state.unacked_coming & panel->coming;
	uint8_t going = alarm->state.unacked_going & panel->going;

	if ((coming || going) && vs7_display_ack(panel->display, alarm->ev_id, coming, going, 0) &&
	    errno != ENOENT && errno != EALREADY)
		cli_die_errno("acknowledge");
	return 0;
}

void command_ack(const struct call *call)
{
	const char *signal = call->options[OPTION_SIGNAL];
	uint8_t bits = signal ? 1 << (cli_number(signal, 10, 1, 8, "--signal") - 1) : VS7_ACK_ALL;
	bool coming = call->options[OPTION_COMING], going = call->options[OPTION_GOING];
	struct panel panel = log_on(call, "ack");

	panel.coming = coming || !going ? bits : 0;
	panel.going = going || !coming ? bits : 0;
	if (panel.ev_id)
		ack_one(&panel);
	else if (vs7_list_alarms(panel.cpu, ack_listed, &panel))
		cli_die_errno("list the alarms");
	log_off(&panel);
}

static void set_lock(const struct call *call, const char *command, bool lock)
{
	struct panel panel = log_on(call, command);

	if (!vs7_display_lock(panel.display, panel.ev_id, lock))
		log_off(&panel);
	else if (errno == ENOENT)
		cli_die(EXIT_FAILURE, "no SFB has message %u; its program must have called it once",
			panel.ev_id);
	else if (errno == EOPNOTSUPP)
		cli_die(EXIT_FAILURE, "message %u is an SFC's; only those of SFBs can be locked",
			panel.ev_id);
	else
		cli_die_errno(command);
}

void command_lock(const struct call *call)
{
	set_lock(call, "lock", true);
}

void command_unlock(const struct call *call)
{
	set_lock(call, "unlock", false);
}
