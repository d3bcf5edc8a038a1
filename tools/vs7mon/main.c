// SPDX-License-Identifier: GPL-2.0-only
/* vs7mon: logs on as a display, and hands the events to the console or the outputs. */
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli.h"
#include "console/console.h"
#include "options.h"

static struct vs7_display *log_on(struct options *options, struct vs7_cpu *cpu)
{
	bool observer = options->flags & VS7_DISPLAY_OBSERVER;
	struct vs7_display *display = vs7_display_open(cpu, options->name, VS7_CLASS_ALL,
						       options->pdu_size, options->flags);

	if (!display && errno == EINVAL)
		cli_die(EXIT_USAGE, "--name takes up to %d bytes and no control character",
			VS7_DISPLAY_NAME_MAX);
	if (!display)
		cli_die_errno("log on");
	archives_register(&options->archives, display);
	if (options->output.json)
		puts("{\"event\":\"ready\"}");
	else if (!options->console)
		printf("logged on as %s %u\n", observer ? "observer" : "display",
		       vs7_display_id(display));
	cli_flush();
	return display;
}

static _Atomic bool leaving, overdue;

/*
 * The outputs are to deliver what waits. The alarm ends a wait that began just after this.
 * A later signal is the way out if nobody reads; timeout(1) sends two at once.
 */
static void leave(int signal_number)
{
	if (signal_number == SIGALRM)
		overdue = true;
	else if (overdue)
		_exit(EXIT_FAILURE);
	else if (!leaving)
		alarm(1);
	leaving = true;
}

/* Returns errno, or 0 at an end that was asked for. The caller flushes the last lines. */
static int follow(struct options *options, struct vs7_display *display, struct outputs *outputs)
{
	bool unflushed = false, pending = false;

	for (int64_t shown = 0; shown != options->count && !leaving;) {
		const struct vs7_event *event;
		int result = vs7_display_next(display, &event,
					      unflushed || pending ? 0 : options->idle_ms);

		if (result < 0 && errno == EINTR)
			continue;
		if (result < 0)
			return errno;
		if (result && archives_note(&options->archives, event)) {
			pending = true;
		} else if (result) {
			shown += outputs_take(outputs, event);
			unflushed = true;
		} else if (unflushed) {
			/* Only when idle: a write for each line costs more than the event. */
			cli_flush();
			unflushed = false;
		} else if (pending) {
			/* Alarms first: an archive is written when nothing else is waiting. */
			shown += archives_store_one(&options->archives, display,
						    options->output.json);
			pending = archives_pending(&options->archives);
			cli_flush();
		} else {
			break;
		}
	}
	return 0;
}

static struct vs7_cpu *open_cpu(const struct options *options)
{
	return cli_open(options->flags & VS7_DISPLAY_OBSERVER ? VS7_OPEN_READ_ONLY : 0);
}

static int run_console(struct options *options, const struct texts *texts)
{
	struct vs7_cpu *cpu = open_cpu(options);

	console_run(cpu, log_on(options, cpu), texts);
	return EXIT_SUCCESS;
}

static int run_outputs(struct options *options, const struct texts *texts)
{
	struct outputs *outputs = outputs_open(&options->output, texts);
	struct vs7_cpu *cpu = open_cpu(options);
	struct vs7_display *display;
	bool delivered;
	int error;

	signal(SIGINT, leave);
	signal(SIGTERM, leave);
	signal(SIGALRM, leave);
	display = log_on(options, cpu);
	vs7_close(cpu);
	outputs_start(outputs);
	error = follow(options, display, outputs);
	vs7_display_close(display);
	cli_flush();
	delivered = outputs_finish(outputs);
	errno = error;
	if (error)
		cli_die_errno("read the next event");
	return delivered ? EXIT_SUCCESS : EXIT_FAILURE;
}

int main(int argc, char **argv)
{
	struct texts texts = { 0 };
	struct options options;

	options_parse(&options, argc, argv);
	if (options.texts_file)
		texts_load(&texts, options.texts_file, options.encoding);
	return options.console ? run_console(&options, &texts) : run_outputs(&options, &texts);
}
