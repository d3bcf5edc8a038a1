// SPDX-License-Identifier: GPL-2.0-only
/* An event as a JSON object, and as a line for people. */
#include <inttypes.h>
#include <time.h>

#include "cli.h"
#include "describe.h"
#include "entry.h"
#include "text.h"
#include "value.h"

static bool describe_acknowledged(const struct vs7_event *event)
{
	return !event->state.unacked_coming && !event->state.unacked_going;
}

static uint32_t describe_discarded(const struct vs7_event *event)
{
	return event->edge ? event->edge->discarded : 0;
}

static void json_instance(struct json_object *object, const struct vs7_event *event)
{
	out_text(object, "block", vs7_block_name(event->block));
	out_number(object, "ev_id", event->ev_id);
	out_number(object, "signals", event->state.signals);
	if (event->type != VS7_EVENT_ACK)
		out_bool(object, "overflow", describe_discarded(event));
	if (event->cmp_id)
		out_number(object, "cmp_id", event->cmp_id);
	out_bool(object, "acknowledged", describe_acknowledged(event));
	out_number(object, "unacked_coming", event->state.unacked_coming);
	out_number(object, "unacked_going", event->state.unacked_going);
}

static void json_alarm(struct json_object *object, const struct vs7_event *event)
{
	json_instance(object, event);
	if (describe_discarded(event))
		out_number(object, "discarded", describe_discarded(event));
	out_put(object, "values", values_to_json(event->edge));
	if (event->type != VS7_EVENT_LISTED)
		return;
	out_bool(object, "listed", true);
	out_put(object, "came", out_new_time(event->coming ? event->coming->time_ns : 0));
	out_put(object, "coming_values", values_to_json(event->coming));
}

static void json_ack(struct json_object *object, const struct vs7_event *event)
{
	json_instance(object, event);
	out_number(object, "display", event->display_id);
}

static const char *describe_cause(const struct vs7_event *event)
{
	static const char *const causes[] = { NULL, "DEL_SI", "restart", "memory reset" };

	return NAME_OF(causes, event->cause);
}

static void json_removed(struct json_object *object, const struct vs7_event *event)
{
	static const char *const scopes[] = { NULL, "ev_id", "cmp_id", "dynamic", "all" };

	out_text(object, "scope", NAME_OF(scopes, event->scope));
	if (event->ev_id)
		out_number(object, "ev_id", event->ev_id);
	if (event->cmp_id)
		out_number(object, "cmp_id", event->cmp_id);
	out_text(object, "cause", describe_cause(event));
}

static void json_no_instance(struct json_object *object, const struct vs7_event *event)
{
	out_text(object, "block", vs7_block_name(event->block));
	out_number(object, "ev_id", event->ev_id);
	out_number(object, "count", (int64_t)event->count);
}

static void json_lost(struct json_object *object, const struct vs7_event *event)
{
	out_number(object, "count", (int64_t)event->count);
}

static void json_mode(struct json_object *object, const struct vs7_event *event)
{
	out_text(object, "mode", vs7_mode_name(event->mode));
	out_text(object, "previous_mode", vs7_mode_name(event->previous_mode));
	out_word(object, "event_id", event->event_id);
}

static struct vs7_entry describe_entry_of(const struct vs7_event *event)
{
	struct vs7_entry entry;

	vs7_ssl_decode_entry(event->entry, sizeof(event->entry), &entry);
	return entry;
}

static void json_diag(struct json_object *object, const struct vs7_event *event)
{
	struct vs7_entry entry = describe_entry_of(event);

	entry_to_json(object, &entry);
}

struct json_object *describe_time(int64_t time_ns)
{
	time_t seconds = time_ns / NS_PER_S;
	char text[32];
	struct tm tm;

	if (!time_ns || !localtime_r(&seconds, &tm))
		return NULL;
	strftime(text, sizeof(text), "%F %T", &tm);
	return out_new_format("%s.%03d", text, (int)(time_ns % NS_PER_S / NS_PER_MS));
}

struct json_object *describe_state(const struct vs7_event *event)
{
	return out_new_format("%s%s", event->state.signals ? "came" : "went",
			      describe_acknowledged(event) ? "" : ", unacknowledged");
}

/* Frees @text, which may be null. */
static void line_part(const char *before, struct json_object *text)
{
	if (!text)
		return;
	fputs(before, stdout);
	text_print(stdout, json_object_get_string(text), (size_t)json_object_get_string_len(text));
	json_object_put(text);
}

static void line_instance(const struct vs7_event *event)
{
	printf("%s %" PRIu32, vs7_block_name(event->block), event->ev_id);
}

static void line_alarm(const struct vs7_event *event)
{
	line_instance(event);
	line_part(" ", describe_state(event));
	line_part("  ", values_to_text(event->edge));
	if (describe_discarded(event))
		printf("  [overflow: %" PRIu32 " later edges lost]", describe_discarded(event));
	if (event->type == VS7_EVENT_LISTED)
		fputs("  [from the active list]", stdout);
}

static void line_ack(const struct vs7_event *event)
{
	line_instance(event);
	printf(" acknowledged by display %" PRIu32, event->display_id);
}

static void line_removed(const struct vs7_event *event)
{
	printf("%s removed ", describe_cause(event));
	if (event->scope == VS7_SCOPE_EV_ID)
		printf("alarm %" PRIu32, event->ev_id);
	else if (event->scope == VS7_SCOPE_CMP_ID)
		printf("the alarms of component %" PRIu32, event->cmp_id);
	else
		printf("every %s", event->scope == VS7_SCOPE_ALL ? "alarm" : "ALARM_D and ALARM_DQ");
}

static void line_no_instance(const struct vs7_event *event)
{
	printf("no free instance: %" PRIu64 " message%s lost, the last ", event->count,
	       event->count == 1 ? "" : "s");
	line_instance(event);
}

static void line_lost(const struct vs7_event *event)
{
	printf("LOST %" PRIu64 " events: this display fell behind; the active alarms follow",
	       event->count);
}

static void line_mode(const struct vs7_event *event)
{
	printf("mode %s, was %s", vs7_mode_name(event->mode), vs7_mode_name(event->previous_mode));
}

static void line_diag(const struct vs7_event *event)
{
	struct vs7_entry entry = describe_entry_of(event);

	printf("diagnostic entry %04X", entry.event_id);
	line_part(": ", entry_to_text(&entry));
}

static void line_reset(const struct vs7_event *event)
{
	fputs("memory reset: every display is logged off", stdout);
}

static const struct kind {
	const char *name;
	void (*json)(struct json_object *object, const struct vs7_event *event);
	void (*line)(const struct vs7_event *event);
} kinds[] = {
	[VS7_EVENT_ALARM] = { "alarm", json_alarm, line_alarm },
	[VS7_EVENT_LISTED] = { "alarm", json_alarm, line_alarm },
	[VS7_EVENT_ACK] = { "ack", json_ack, line_ack },
	[VS7_EVENT_REMOVED] = { "removed", json_removed, line_removed },
	[VS7_EVENT_NO_INSTANCE] = { "instance_overflow", json_no_instance, line_no_instance },
	[VS7_EVENT_LOST] = { "lost", json_lost, line_lost },
	[VS7_EVENT_MODE] = { "mode", json_mode, line_mode },
	[VS7_EVENT_DIAG] = { "diag", json_diag, line_diag },
	[VS7_EVENT_MEMORY_RESET] = { "memory_reset", NULL, line_reset },
};

static const struct kind *describe_kind(const struct vs7_event *event)
{
	return event->type < ARRAY_SIZE(kinds) && kinds[event->type].name ? &kinds[event->type] :
									    NULL;
}

struct json_object *describe_json(const struct vs7_event *event)
{
	const struct kind *kind = describe_kind(event);
	struct json_object *object;

	if (!kind)
		return NULL;
	object = out_object();
	if (event->type != VS7_EVENT_LOST) {
		out_number(object, "seq", (int64_t)event->seq);
		out_put(object, "time", out_new_time(event->time_ns));
	}
	out_text(object, "event", kind->name);
	if (kind->json)
		kind->json(object, event);
	return object;
}

bool describe_print(const struct vs7_event *event)
{
	const struct kind *kind = describe_kind(event);

	if (!kind)
		return false;
	line_part("", describe_time(event->time_ns));
	fputs(event->time_ns ? "  " : "", stdout);
	kind->line(event);
	putchar('\n');
	return true;
}
