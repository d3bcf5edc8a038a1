// SPDX-License-Identifier: GPL-2.0-only
/* vs7ctl station and module: what a fieldbus driver would report. */
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "stations.h"
#include "text.h"

struct target {
	struct vs7_cpu *cpu;
	unsigned int station, slot;
	struct vs7_station state;
	struct vs7_im im;
};

enum vs7_device_type parse_device_type(const char *text, unsigned int first, unsigned int last)
{
	for (unsigned int type = first; type <= last; type++)
		if (text_same_name(text, vs7_device_name(type)))
			return type;
	cli_die(EXIT_USAGE, "there is no type '%s' here; use %s", text,
		first == VS7_DEVICE_DI ? "DI, DO, AI, AO, FM or CP" :
					 "IM153-1, IM153-2 or IM153-3");
}

static struct target find_station(const char *number)
{
	struct target target = { .station =
					 cli_number(number, 10, 0, VS7_STATIONS - 1, "STATION") };

	target.cpu = cli_open(0);
	if (vs7_get_station(target.cpu, target.station, &target.state, sizeof(target.state)) ||
	    vs7_get_im(target.cpu, target.station, &target.im, sizeof(target.im)))
		cli_die(EXIT_FAILURE, "station %u is not configured; see 'vs7ctl stations' and %s",
			target.station, "'vs7ctl apply'");
	return target;
}

/* @unsupported: what EOPNOTSUPP means for this report. */
static const char *cause_of(int error, const char *unsupported)
{
	switch (error) {
	case EOPNOTSUPP:
		return unsupported;
	case ENXIO:
		return "the configured module is not there, or cannot be reached";
	case EEXIST:
		return "the slot is not empty; pull its module first";
	case ERANGE:
		return "the module has no such channel";
	case EINVAL:
		return "a channel of that module cannot have that fault";
	case EPROTO:
		return "the telegram has another IM's ident number, or another module's record";
	case ENOTTY:
		return "the loaded vs7.ko lacks the IM's own diagnosis; reboot to load the new one";
	default:
		return NULL;
	}
}

static void finish(struct target *target, int result, const char *unsupported)
{
	const char *cause = cause_of(errno, unsupported);

	if (result && cause)
		cli_die(EXIT_FAILURE, "station %u: %s", target->station, cause);
	if (result)
		cli_die_errno("report that");
	vs7_close(target->cpu);
}

static void report_telegram(struct target *target, const char *hex)
{
	struct vs7_telegram telegram;
	uint8_t bytes[256];
	const char *why;
	size_t size = 0;

	for (; hex && *(hex += strspn(hex, " :")) && size < sizeof(bytes); hex += 2) {
		char pair[] = { hex[0], hex[1], '\0' };

		if (!isxdigit((unsigned char)pair[0]) || !isxdigit((unsigned char)pair[1]))
			cli_die(EXIT_USAGE, "'%s' in the telegram is not a byte in hex", pair);
		bytes[size++] = (uint8_t)strtoul(pair, NULL, 16);
	}
	if (vs7_telegram_decode(bytes, size, &telegram, &why))
		cli_die(EXIT_USAGE, "the telegram is refused: %s", why);
	finish(target, vs7_report_telegram(target->cpu, target->station, bytes, size),
	       "that device has no diagnostics");
}

static enum vs7_condition parse_condition(const char *text, bool side)
{
	static const char *const other_names[] = { "back", "lost", "unparameterized", "off" };

	for (unsigned int i = 0; i <= VS7_CONDITION_OTHER_MASTER; i++)
		if ((text_same_name(text, vs7_condition_text(i)) ||
		     text_same_name(text, NAME_OF(other_names, i))) &&
		    vs7_condition_fits(i, side) && !text_same_name(text, "unknown"))
			return i;
	cli_die(EXIT_USAGE, "unknown report '%s'; use lost, back, unparameterised, %s, %s", text,
		"bad-parameters, bad-configuration",
		side ? "master-stop, defect or pulled" :
		"static-diagnosis, deactivated, invalid-reply, other-master, off or telegram");
}

void command_station(const struct call *call)
{
	const char *side_text = call->options[OPTION_SIDE];
	unsigned int side = side_text ? cli_number(side_text, 10, 1, 2, "--side") : 0;
	struct target target = find_station(call->args[1]);

	if (text_same_name(call->args[0], "telegram") && !side) {
		report_telegram(&target, call->args[2]);
		return;
	}
	if (call->args[2])
		cli_die(EXIT_USAGE, "unexpected argument '%s'; only a telegram has one",
			call->args[2]);
	finish(&target, vs7_report_station(target.cpu, target.station, side,
					   parse_condition(call->args[0], side)),
	       side ? "only an IM153-3 has two sides" : "the central rack cannot be lost");
}

static const char *fault_text(const struct target *target, bool of_channel, uint32_t bit)
{
	const struct vs7_module *modules = target->state.modules;

	if (target->slot == VS7_IM_SLOT)
		return of_channel ? vs7_channel_fault_text(target->state.im.type, bit) :
				    vs7_im_fault_text(bit);
	if (!of_channel)
		return vs7_module_fault_text(bit);
	return vs7_channel_fault_text(modules[target->slot - VS7_FIRST_SLOT].configured.type, bit);
}

static uint32_t parse_fault(const struct target *target, bool of_channel, const char *name)
{
	char known[640] = "";
	size_t used = 0;

	for (uint32_t bit = 1; bit; bit <<= 1) {
		const char *text = fault_text(target, of_channel, bit);

		if (!strcmp(text, fault_text(target, of_channel, 0)))
			continue;
		if (text_same_name(name, text))
			return bit;
		used += (size_t)snprintf(known + used, sizeof(known) - used, ", '%s'", text);
	}
	cli_die(EXIT_USAGE, "this %s has no fault '%s'; use one of%s",
		of_channel ? "channel" : "module", name, known + 1);
}

/* Without a name, a fault is the plainest, and "ok" ends them all. */
static int report_fault(const struct target *target, const struct call *call, bool coming)
{
	const char *channel = call->options[OPTION_CHANNEL], *name = call->args[3];
	uint32_t faults = name ? parse_fault(target, channel, name) : 0;
	bool im = target->slot == VS7_IM_SLOT;
	const uint8_t *channels = im ? target->im.slots :
				  target->state.modules[target->slot - VS7_FIRST_SLOT].channels;
	unsigned int count = im ? VS7_SLOTS : VS7_CHANNELS_MAX;
	uint8_t plainest = im ? VS7_IM_NO_ANSWER : VS7_CHANNEL_WIRE_BREAK;
	int result = 0;

	if (channel)
		return vs7_report_channel_fault(target->cpu, target->station, target->slot,
						cli_number(channel, 10, 0, count - 1, "--channel"),
						name ? faults : coming ? plainest : 0xFF, coming);
	for (unsigned int i = 0; !name && !coming && i < count && !result; i++)
		if (channels[i])
			result = vs7_report_channel_fault(target->cpu, target->station,
							  target->slot, i, 0xFF, false);
	if (!name)
		faults = coming ? VS7_MODULE_FAULT : VS7_MODULE_FAULTS;
	return result ? result : vs7_report_module_fault(target->cpu, target->station, target->slot,
							 faults, coming);
}

static int report_module(const struct target *target, const struct call *call)
{
	const char *what = call->args[0], *detail = call->args[3];

	if (text_same_name(what, "fault") || text_same_name(what, "ok"))
		return report_fault(target, call, text_same_name(what, "fault"));
	if (target->slot == VS7_IM_SLOT)
		cli_die(EXIT_USAGE, "slot 2, the IM, goes with 'fault' and 'ok' only");
	if (call->options[OPTION_CHANNEL])
		cli_die(EXIT_USAGE, "--channel goes with 'fault' and 'ok' only");
	if (text_same_name(what, "pull") && !detail)
		return vs7_report_pulled(target->cpu, target->station, target->slot);
	if (text_same_name(what, "plug"))
		return vs7_report_plugged(
			target->cpu, target->station, target->slot,
			!detail ? 0 : parse_device_type(detail, VS7_DEVICE_DI, VS7_DEVICE_OTHER));
	if (text_same_name(what, "interrupt") && detail)
		return vs7_report_interrupt(target->cpu, target->station, target->slot,
					    text_same_name(detail, "end-of-cycle") ?
						    VS7_END_OF_CYCLE :
						    cli_number(detail, 10, 1, UINT32_MAX, "BITS"));
	cli_die(EXIT_USAGE, "usage: vs7ctl module pull|plug|fault|ok|interrupt STATION SLOT %s",
		"[TYPE|FAULT|BITS|end-of-cycle]");
}

void command_module(const struct call *call)
{
	int64_t slot = cli_number(call->args[2], 10, 0, INT32_MAX, "SLOT");
	struct target target;

	if (slot != VS7_IM_SLOT && (slot < VS7_FIRST_SLOT || slot >= VS7_FIRST_SLOT + VS7_SLOTS))
		cli_die(EXIT_USAGE, "there is no slot %s; use 4 to 11, or 2 for the IM",
			call->args[2]);
	target = find_station(call->args[1]);
	target.slot = (unsigned int)slot;
	if (slot == VS7_IM_SLOT && !target.station)
		cli_die(EXIT_FAILURE, "the central rack has no IM");
	finish(&target, report_module(&target, call), "that module has no diagnostics");
}
