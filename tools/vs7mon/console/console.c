// SPDX-License-Identifier: GPL-2.0-only
/*
 * The operator's console. Each round draws, takes keys, and only then takes
 * events: so a key acts on what the operator has seen.
 */
#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "board.h"
#include "cli.h"
#include "console.h"
#include "describe.h"
#include "pages.h"
#include "screen.h"
#include "text.h"

#define HISTORY_KEPT	5000
#define REFRESH_MS	250
#define SLICE_NS	(100 * NS_PER_MS)
/* A key this soon after a change was meant for what stood there before. */
#define REACTION_NS	(500 * NS_PER_MS)
#define NOTICE_NS	(3 * NS_PER_S)
#define TOP_LINES	3
#define BOTTOM_LINES	2
#define ESCAPE		27

enum tab { ALARMS, HISTORY, DIAGNOSTICS, STATIONS, TABS };

struct ack {
	uint64_t seen;
	uint32_t ev_id;
	uint8_t coming, going;
};

struct console {
	struct vs7_cpu *cpu;
	struct vs7_display *display;
	struct board board;
	struct json_object *history[HISTORY_KEPT];
	size_t events;
	struct json_object *lines;	/* of a tab other than ALARMS, filtered */
	enum tab tab;
	long cursor, top;
	uint32_t chosen_ev_id;		/* under the cursor */
	unsigned int chosen_signal;
	bool following;			/* the operator put the cursor there */
	bool advancing;			/* it is to go on once that is acknowledged */
	int64_t jumped_ns, notice_ns;
	size_t refused;
	struct ack *acks;		/* that are still to be sent */
	size_t n_acks;
	char filter[64], notice[128];
	bool typing, quit, lost, in_escape, in_sequence;
};

static long page_height(void)
{
	long height = LINES - TOP_LINES - BOTTOM_LINES;

	return height > 0 ? height : 1;
}

static long line_count(const struct console *console)
{
	return (long)(console->tab == ALARMS ? console->board.count :
					       json_object_array_length(console->lines));
}

static void read_lines(struct console *console)
{
	struct json_object *all = console->tab == DIAGNOSTICS ? page_diagnostics(console->cpu) :
				  console->tab == STATIONS    ? page_stations(console->cpu) :
								out_array();

	for (size_t i = 1; console->tab == HISTORY && i <= console->events && i <= HISTORY_KEPT;
	     i++)
		out_append(all,
			   json_object_get(console->history[(console->events - i) % HISTORY_KEPT]));
	json_object_put(console->lines);
	console->lines = out_array();
	for (size_t i = 0; i < json_object_array_length(all); i++) {
		struct json_object *line = json_object_array_get_idx(all, i);

		if (text_contains(json_object_get_string(line), console->filter))
			out_append(console->lines, json_object_get(line));
	}
	json_object_put(all);
}

static void move_cursor(struct console *console, long to)
{
	long count = line_count(console);

	to = to >= count ? count - 1 : to;
	console->cursor = to < 0 ? 0 : to;
	if (console->tab == ALARMS && count) {
		console->chosen_ev_id = console->board.rows[console->cursor].alarm->event.ev_id;
		console->chosen_signal = console->board.rows[console->cursor].signal;
	}
}

static void update(struct console *console)
{
	const struct board *board = &console->board;
	uint32_t ev_id = console->chosen_ev_id;
	unsigned int signal = console->chosen_signal;
	bool advance = console->advancing;
	long cursor = console->cursor;

	board_sort(&console->board, console->filter);
	read_lines(console);
	for (size_t i = 0; console->tab == ALARMS && i < board->count; i++) {
		if (board->rows[i].alarm->event.ev_id != ev_id || board->rows[i].signal != signal)
			continue;
		advance &= !board->rows[i].unacked;
		if (console->following && !advance)
			cursor = (long)i;
	}
	move_cursor(console, cursor);
	if (advance)
		console->advancing = false;
	else if (ev_id != console->chosen_ev_id || signal != console->chosen_signal)
		console->jumped_ns = cli_now_ns();
	if (console->tab == HISTORY)
		console->lost = false;
}

static void tell_refusal(struct console *console, uint32_t ev_id, const char *cause)
{
	if (!console->notice[0])
		console->refused = 0;
	if (console->refused++)
		snprintf(console->notice, sizeof(console->notice),
			 "%u is not acknowledged: %s; nor are %zu more", ev_id, cause,
			 console->refused - 1);
	else
		snprintf(console->notice, sizeof(console->notice), "%u is not acknowledged: %s",
			 ev_id, cause);
	console->notice_ns = cli_now_ns();
	console->advancing = false;
}

static void draw_line(const struct console *console, int y, long index)
{
	bool alarms = console->tab == ALARMS, chosen = index == console->cursor;
	struct json_object *line = alarms ? board_line(&console->board.rows[index]) :
		json_object_get(json_object_array_get_idx(console->lines, (size_t)index));

	screen_line(y, (chosen ? A_REVERSE : 0) |
		       (alarms && console->board.rows[index].unacked ? A_BOLD : 0),
		    out_new_format("%c %s", chosen ? '>' : ' ', json_object_get_string(line)));
	json_object_put(line);
}

static void draw(struct console *console)
{
	static const char *const tabs[] = {
		"[1 Alarms]  2 History   3 Diagnostics   4 Stations",
		" 1 Alarms  [2 History]  3 Diagnostics   4 Stations",
		" 1 Alarms   2 History  [3 Diagnostics]  4 Stations",
		" 1 Alarms   2 History   3 Diagnostics  [4 Stations]",
	};
	long count = line_count(console);

	if (console->top > count - page_height())
		console->top = count > page_height() ? count - page_height() : 0;
	if (console->top > console->cursor)
		console->top = console->cursor;
	if (console->top <= console->cursor - page_height())
		console->top = console->cursor - page_height() + 1;
	erase();
	screen_line(0, A_REVERSE, page_heading(console->cpu));
	screen_line(1, A_NORMAL, out_new_format("%-51s  %zu unacknowledged", tabs[console->tab],
						console->board.unacked));
	if (console->tab == ALARMS)
		screen_line(2, A_UNDERLINE, out_new_format("  %-23s  %-10s %8s    TEXT", "TIME",
							   "STATE", "EV_ID"));
	for (long i = 0; i < page_height() && console->top + i < count; i++)
		draw_line(console, (int)(TOP_LINES + i), console->top + i);
	screen_line(LINES - 2, A_NORMAL,
		    out_new_format("%ld of %ld%s%s%s%s  %s", count ? console->cursor + 1 : 0, count,
				   console->lost ? "  MESSAGES WERE LOST; see the history" : "",
				   console->typing || *console->filter ? "  Filter: " : "",
				   console->filter, console->typing ? "_" : "", console->notice));
	screen_line(LINES - 1, A_REVERSE,
		    out_new_format("%s", console->typing ? "Enter keep the filter   Esc drop it" :
				   "a acknowledge   A all listed   / filter   "
				   "Tab next page   q quit"));
	refresh();
}

static void acknowledge(struct console *console, size_t first, size_t end, bool jumped)
{
	if (console->tab != ALARMS || !console->board.count)
		return;
	console->acks = cli_need(reallocarray(console->acks, console->n_acks + end - first,
					      sizeof(*console->acks)));
	for (const struct board_row *row = console->board.rows + first; first < end;
	     first++, row++) {
		const struct vs7_event *event = &row->alarm->event;
		uint8_t bit = (uint8_t)(1U << row->signal);

		if (row->unacked && (jumped || cli_now_ns() - row->alarm->taken_ns < REACTION_NS))
			tell_refusal(console, event->ev_id, "it has only just come here");
		else if (row->unacked)
			console->acks[console->n_acks++] = (struct ack){
				event->seq, event->ev_id, event->state.unacked_coming & bit,
				event->state.unacked_going & bit
			};
	}
	console->advancing = console->n_acks;
}

static void type_filter(struct console *console, int key)
{
	size_t length = strlen(console->filter);

	if (key == KEY_BACKSPACE || key == '\b' || key == 127) {
		while (length && (console->filter[--length] & 0xC0) == 0x80)
			continue;
	} else if (key == ESCAPE) {
		length = 0;
	} else if (key >= ' ' && key <= UINT8_MAX && length + 1 < sizeof(console->filter)) {
		console->filter[length++] = (char)key;
	}
	console->filter[length] = '\0';
	console->typing = key != ESCAPE && key != '\n' && key != KEY_ENTER;
	console->board.changed = true;
}

/* The rest of a sequence that terminfo does not know: Ctrl+Up ends in "A". */
static bool swallow_sequence(struct console *console, int key)
{
	bool inside = console->in_sequence;

	console->in_sequence = inside ? key >= ' ' && key < '@' :
					console->in_escape && (key == '[' || key == 'O');
	console->in_escape = key == ESCAPE;
	return inside || console->in_sequence;
}

/* What was typed ahead cannot be meant for rows that have not been drawn. */
static void turn_page(struct console *console)
{
	flushinp();
	update(console);
}

static void take_key(struct console *console, int key)
{
	long step = key == KEY_UP || key == KEY_DOWN ? 1 :
		    key == KEY_PPAGE || key == KEY_NPAGE ? page_height() :
		    key == KEY_HOME || key == KEY_END ? line_count(console) : 0;
	bool up = key == KEY_UP || key == KEY_PPAGE || key == KEY_HOME;

	if (key == KEY_RESIZE || swallow_sequence(console, key))
		return;
	if (console->typing || key == ESCAPE) {
		type_filter(console, key);
		if (!console->typing)
			turn_page(console);
		return;
	}
	if (cli_now_ns() - console->notice_ns > NOTICE_NS)
		console->notice[0] = '\0';
	if (step) {
		console->following = true;
		console->advancing = false;
		console->jumped_ns = 0;
		move_cursor(console, console->cursor + (up ? -step : step));
	} else if (key == '\t' || (key >= '1' && key < '1' + TABS)) {
		console->tab = key == '\t' ? (console->tab + 1) % TABS : (enum tab)(key - '1');
		console->cursor = 0;
		console->following = false;
		turn_page(console);
	} else if (key == 'a') {
		acknowledge(console, (size_t)console->cursor, (size_t)console->cursor + 1,
			    cli_now_ns() - console->jumped_ns < REACTION_NS);
	} else if (key == 'A') {
		acknowledge(console, 0, console->board.count, false);
	}
	console->typing = key == '/';
	console->quit |= key == 'q';
}

static void send_ack(struct console *console)
{
	const struct ack *ack = &console->acks[--console->n_acks];

	if (!vs7_display_ack(console->display, ack->ev_id, ack->coming, ack->going, ack->seen) ||
	    errno == EALREADY || errno == ENOENT)
		return;
	tell_refusal(console, ack->ev_id, errno == ESTALE ? "it has changed meanwhile" :
					  errno == EPERM ? "this is an observer" : strerror(errno));
}

static bool take_event(struct console *console)
{
	struct json_object **kept = &console->history[console->events % HISTORY_KEPT], *line;
	const struct vs7_event *event;
	int result = vs7_display_next(console->display, &event, 0), error = errno;
	struct strbuf text = { 0 };

	if (result < 0) {
		endwin();
		errno = error;
		cli_die_errno("read the next event");
	}
	if (!result)
		return false;
	console->board.now_ns = cli_now_ns();
	board_take(&console->board, event);
	texts_line(&text, console->board.texts, event);
	line = out_new_from(&text);
	if (line) {
		json_object_put(*kept);
		*kept = line;
		console->events++;
	}
	if (event->type == VS7_EVENT_LOST || event->type == VS7_EVENT_NO_INSTANCE ||
	    (event->type == VS7_EVENT_ALARM && event_discarded(event)))
		console->lost = true;
	return true;
}

/* In slices, so that a flood or 10,000 acknowledgements do not lock the keys out. */
static bool work(struct console *console)
{
	int64_t until = cli_now_ns() + SLICE_NS;
	bool more;

	do {
		if (console->n_acks)
			send_ack(console);
		more = take_event(console) || console->n_acks;
	} while (more && cli_now_ns() < until);
	return more;
}

void console_run(struct vs7_cpu *cpu, struct vs7_display *display, const struct texts *texts)
{
	struct pollfd inputs[] = { { STDIN_FILENO, POLLIN }, { vs7_display_fd(display), POLLIN } };
	static struct console console;

	console.cpu = cpu;
	console.display = display;
	console.board.texts = texts;
	screen_open();
	while (!console.quit && !(inputs[0].revents & (POLLHUP | POLLERR))) {
		bool more = work(&console);

		update(&console);
		draw(&console);
		poll(inputs, ARRAY_SIZE(inputs), more ? 0 : REFRESH_MS);
		for (int key; (key = getch()) != ERR;)
			take_key(&console, key);
	}
	console.notice[0] = '\0';
	while (console.n_acks)
		send_ack(&console);
	endwin();
	if (console.notice[0])
		cli_notice("%s", console.notice);
}
