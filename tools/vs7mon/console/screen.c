// SPDX-License-Identifier: GPL-2.0-only
/* Lines on the terminal, whatever bytes they hold. */
#include <locale.h>
#include <stdlib.h>
#include <wchar.h>

#include "cli.h"
#include "screen.h"
#include "text.h"

void screen_open(void)
{
	setlocale(LC_CTYPE, "");
	if (!newterm(NULL, stdout, stdin))
		cli_die(EXIT_FAILURE, "this terminal is unknown; set TERM, say to xterm");
	cbreak();
	noecho();
	keypad(stdscr, TRUE);
	nodelay(stdscr, TRUE);
	set_escdelay(50);
	curs_set(0);
}

void screen_line(int y, attr_t look, struct json_object *text)
{
	char *safe = NULL;
	size_t size;
	FILE *stream = cli_need(open_memstream(&safe, &size));
	int x = 0;

	if (text)
		text_print(stream, json_object_get_string(text),
			   (size_t)json_object_get_string_len(text));
	cli_need(fclose(stream) ? NULL : safe);
	attrset(look);
	mvhline(y, 0, ' ' | look, COLS);
	for (size_t at = 0; at < size && y >= 0 && y < LINES;) {
		wchar_t character;
		int bytes = mbtowc(&character, safe + at, size - at);

		if (bytes < 1 || wcwidth(character) < 0)
			character = L'?';
		at += bytes < 1 ? 1 : (size_t)bytes;
		x += wcwidth(character);
		if (x > COLS)
			break;
		addnwstr(&character, 1);
	}
	free(safe);
	json_object_put(text);
}
