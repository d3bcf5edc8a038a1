/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_COMMAND_H
#define VS7_COMMAND_H

#include "cli.h"
#include "out.h"

enum option_id {
	OPTION_JSON,
	OPTION_ALL,
	OPTION_SFC,
	OPTION_CMP_ID,
	OPTION_VALUE,
	OPTION_COLD,
	OPTION_HOT,
	OPTION_SIGNAL,
	OPTION_COMING,
	OPTION_GOING,
	OPTION_ENCODING,
	OPTION_SIDE,
	OPTION_CHANNEL,
	OPTION_PERIOD,
	OPTION_SPIN,
	OPTION_PRIORITY,
	OPTION_CORE,
	OPTION_COUNT
};

#define ARGS_MAX 4

/* A command line, checked against its command's table row. */
struct call {
	const char *args[ARGS_MAX];		/* NULL after the last */
	const char *options[OPTION_COUNT];	/* NULL if not given, "" if it takes no value */
};

/* A command returns on success, and dies otherwise. */
typedef void command_fn(const struct call *call);

command_fn command_status, command_alarms, command_resources, command_displays;
command_fn command_obs, command_ssl, command_diag, command_sfile, command_latency, command_check;
command_fn command_apply, command_stations, command_station, command_module;
command_fn command_settings, command_set, command_clock, command_keep;
command_fn command_stop, command_run, command_hold, command_step, command_switch, command_reset;
command_fn command_raise, command_clear, command_ack, command_lock, command_unlock, command_locks;

/* Dies on an error, and passes a warning on. */
void check_ret(unsigned int sfc, vs7_ret ret);
struct vs7_setting parse_setting(const char *word, const char *value);
bool parse_yes_or_no(const char *key, const char *value);
/* One of the types from @first to @last. */
enum vs7_device_type parse_device_type(const char *text, unsigned int first, unsigned int last);
_Noreturn void die_of_setting(const struct vs7_setting *setting);
uint32_t parse_ev_id(const char *text);
const char *switch_name(unsigned int position);
/* For a failed change of mode. @cure is for the case that the present mode forbids it. */
_Noreturn void die_of_mode(struct vs7_cpu *cpu, const char *action, const char *cure);
/* As JSON or as a table, as @call asks. */
void print_rows(const struct call *call, struct json_object *rows, const char *none);
void print_fields(const struct call *call, struct json_object *object);
/* The VS7_LATENCY_BUCKETS that are not empty; each ends at twice its start. */
struct json_object *latency_rows(const uint64_t *buckets);
void print_with_latency(const struct call *call, struct json_object *object,
			struct json_object *rows);

#endif
