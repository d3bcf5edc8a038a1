// SPDX-License-Identifier: GPL-2.0-only
/* vs7mon: logs on as a display, and prints each event. */
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "archive/archive.h"
#include "cli.h"
#include "console/console.h"
#include "describe.h"
#include "output/journal.h"
#include "output/mqtt.h"
#include "texts/texts.h"

struct settings {
	const char *name, *texts_file, *encoding, *url, *access;
	int64_t count;		/* negative: no end */
	int idle_ms;		/* likewise */
	unsigned int pdu_size;
	unsigned int flags;
	bool json, console, journal;
	struct mqtt *mqtt;
	struct archives archives;
	struct texts texts;
};

static const char usage[] =
	"usage: vs7mon [OPTION]...\n"
	"Log on to the CPU as a display; print the active alarms, then every event.\n"
	"\n"
	"  --console          full screen: see and acknowledge the active alarms\n"
	"  --json             one JSON object per line, after {\"event\":\"ready\"}\n"
	"  --count N          end after N events\n"
	"  --idle-timeout MS  end after MS milliseconds without one\n"
	"  --texts FILE       message texts: a CSV file with the columns ev_id and text\n"
	"  --encoding NAME    that file's, such as windows-1251\n"
	"  --journal          write the events to the systemd journal instead\n"
	"  --mqtt URL         also publish them: mqtt[s]://HOST[:PORT][/PREFIX]\n"
	"  --mqtt-access FILE name, password and certificates for that broker\n"
	"  --observe          only watch: count as no display, and need only read access\n"
	"  --name NAME        as shown by 'vs7ctl displays' (default vs7mon)\n"
	"  --pdu-size BYTES   the display's PDU size (default 960)\n"
	"  --archive AR_ID    register for this archive; may be repeated\n"
	"  --archive-dir DIR  where archives are written (default: here)\n"
	"  --help, --version\n";

static void take_option(void *context, int code, const char *value)
{
	struct settings *settings = context;

	switch (code) {
	case 'C':
		settings->console = true;
		break;
	case 'j':
		settings->json = true;
		break;
	case 'c':
		settings->count = cli_number(value, 10, 0, INT64_MAX, "--count");
		break;
	case 'i':
		settings->idle_ms = (int)cli_number(value, 10, 0, INT32_MAX,
						    "--idle-timeout");
		break;
	case 't':
		if (settings->texts_file)
			cli_die(EXIT_USAGE, "--texts can be given once");
		settings->texts_file = value;
		break;
	case 'e':
		settings->encoding = value;
		break;
	case 'J':
		settings->journal = true;
		break;
	case 'm':
		settings->url = value;
		break;
	case 'M':
		settings->access = value;
		break;
	case 'o':
		settings->flags |= VS7_DISPLAY_OBSERVER;
		break;
	case 'n':
		settings->name = value;
		break;
	case 'p':
		settings->pdu_size = cli_number(value, 10, VS7_PDU_MIN, VS7_PDU_MAX,
						"--pdu-size");
		break;
	case 'a':
		archives_add(&settings->archives, value);
		break;
	case 'd':
		settings->archives.directory = value;
		break;
	}
}

static void check_combination(const struct settings *settings)
{
	if (settings->archives.count && settings->flags & VS7_DISPLAY_OBSERVER)
		cli_die(EXIT_USAGE, "an observer cannot take archives; leave out --observe");
	if (settings->console && (settings->json || settings->count >= 0 ||
				  settings->idle_ms >= 0 || settings->archives.count))
		cli_die(EXIT_USAGE,
			"--console takes no --json, --count, --idle-timeout or --archive");
	if (settings->console && (settings->journal || settings->url))
		cli_die(EXIT_USAGE, "run --journal or --mqtt in another vs7mon than the console");
	if (settings->journal && settings->json)
		cli_die(EXIT_USAGE, "--journal prints nothing; read it with 'journalctl -o json'");
	if (settings->access && !settings->url)
		cli_die(EXIT_USAGE, "--mqtt-access goes with --mqtt");
	if (settings->console && (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO)))
		cli_die(EXIT_USAGE, "--console needs a terminal; leave it out to get lines");
	if (settings->encoding && !settings->texts_file)
		cli_die(EXIT_USAGE, "--encoding goes with --texts");
}

static void configure(struct settings *settings, int argc, char **argv)
{
	static const struct option options[] = {
		{ "console", no_argument, NULL, 'C' },
		{ "json", no_argument, NULL, 'j' },
		{ "count", required_argument, NULL, 'c' },
		{ "idle-timeout", required_argument, NULL, 'i' },
		{ "texts", required_argument, NULL, 't' },
		{ "encoding", required_argument, NULL, 'e' },
		{ "journal", no_argument, NULL, 'J' },
		{ "mqtt", required_argument, NULL, 'm' },
		{ "mqtt-access", required_argument, NULL, 'M' },
		{ "observe", no_argument, NULL, 'o' },
		{ "name", required_argument, NULL, 'n' },
		{ "pdu-size", required_argument, NULL, 'p' },
		{ "archive", required_argument, NULL, 'a' },
		{ "archive-dir", required_argument, NULL, 'd' },
		CLI_HELP, CLI_VERSION, { 0 }
	};

	cli_options(argc, argv, options, usage, take_option, settings);
	check_combination(settings);
	if (settings->texts_file)
		texts_load(&settings->texts, settings->texts_file, settings->encoding);
	if (settings->journal)
		journal_check();
	if (settings->url)
		settings->mqtt = mqtt_new(settings->url, settings->access);
}

static struct vs7_display *log_on(struct settings *settings, struct vs7_cpu *cpu)
{
	bool observer = settings->flags & VS7_DISPLAY_OBSERVER;
	struct vs7_display *display = vs7_display_open(cpu, settings->name, VS7_CLASS_ALL,
						       settings->pdu_size, settings->flags);

	if (!display && errno == EINVAL)
		cli_die(EXIT_USAGE, "--name takes up to %d bytes and no control character",
			VS7_DISPLAY_NAME_MAX);
	if (!display)
		cli_die_errno("log on");
	archives_register(&settings->archives, display);
	if (settings->json)
		puts("{\"event\":\"ready\"}");
	else if (!settings->console)
		printf("logged on as %s %u\n", observer ? "observer" : "display",
		       vs7_display_id(display));
	cli_flush();
	return display;
}

static bool show(const struct settings *settings, const struct vs7_event *event)
{
	bool structured = settings->json || settings->journal || settings->mqtt, shown;
	struct json_object *object = structured ? describe_json(event) : NULL;
	struct json_object *line = settings->json ? NULL :
		describe_line(event, texts_remark(&settings->texts, event));

	shown = object || line;
	if (object)
		texts_add(&settings->texts, event, object);
	if (shown && settings->journal)
		journal_write(event, object, line);
	else if (shown)
		puts(line ? json_object_get_string(line) : out_json_text(object));
	json_object_put(line);
	if (settings->mqtt)
		mqtt_take(settings->mqtt, event, object);
	else
		json_object_put(object);
	return shown;
}

static _Atomic bool leaving;

/* Every line is flushed, and closing the socket logs off. */
static void leave(int signal_number)
{
	_exit(EXIT_SUCCESS);
}

/* The broker is to get what waits. The alarm ends a wait that began just after this. */
static void leave_in_order(int signal_number)
{
	leaving = true;
	if (signal_number != SIGALRM)
		alarm(1);
}

/* Returns errno, or 0 at an end that was asked for. */
static int follow(struct settings *settings, struct vs7_display *display)
{
	for (int64_t shown = 0; shown != settings->count && !leaving;) {
		bool pending = archives_pending(&settings->archives);
		const struct vs7_event *event;
		int result = vs7_display_next(display, &event, pending ? 0 : settings->idle_ms);

		if (result < 0 && errno == EINTR)
			continue;
		if (result < 0)
			return errno;
		if (!result && !pending)
			break;
		/* Alarms first: an archive is written when nothing else is waiting. */
		if (!result)
			shown += archives_store_one(&settings->archives, display, settings->json);
		else if (!archives_note(&settings->archives, event))
			shown += show(settings, event);
		cli_flush();
	}
	return 0;
}

int main(int argc, char **argv)
{
	struct settings settings = {
		.name = "vs7mon", .count = -1, .idle_ms = -1, .flags = VS7_DISPLAY_ACK_TRIGGERED
	};
	struct vs7_display *display;
	struct vs7_cpu *cpu;
	bool delivered;
	int error;

	configure(&settings, argc, argv);
	cpu = cli_open(settings.flags & VS7_DISPLAY_OBSERVER ? VS7_OPEN_READ_ONLY : 0);
	if (settings.console) {
		console_run(cpu, log_on(&settings, cpu), &settings.texts);
		return EXIT_SUCCESS;
	}
	signal(SIGINT, leave);
	signal(SIGTERM, leave);
	display = log_on(&settings, cpu);
	vs7_close(cpu);
	if (settings.mqtt) {
		signal(SIGINT, leave_in_order);
		signal(SIGTERM, leave_in_order);
		signal(SIGALRM, leave_in_order);
		mqtt_start(settings.mqtt);
	}
	error = follow(&settings, display);
	vs7_display_close(display);
	delivered = !settings.mqtt || mqtt_finish(settings.mqtt);
	errno = error;
	if (error)
		cli_die_errno("read the next event");
	return delivered ? EXIT_SUCCESS : EXIT_FAILURE;
}
