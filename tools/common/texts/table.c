// SPDX-License-Identifier: GPL-2.0-only
/* CSV with a header row, whatever its delimiter, column order and title rows. */
#include <csv.h>
#include <stdlib.h>
#include <string.h>

#include "cli.h"
#include "table.h"
#include "text.h"
#include "textfile.h"

struct table {
	const struct table_format *format;
	void *context;
	const char *path;
	unsigned int line, row_line;
	size_t places[TABLE_COLUMNS_MAX];	/* of each name, from 1; 0 if absent */
	size_t width, place;
	char *cells[TABLE_COLUMNS_MAX];
	bool filled, strict;
};

static char *cell_copy(const void *bytes, size_t size)
{
	char *cell = cli_need(strndup(size ? bytes : "", size));
	const char *trimmed = text_trim(cell);

	return memmove(cell, trimmed, strlen(trimmed) + 1);
}

static void take_heading(void *bytes, size_t size, void *context)
{
	struct table *table = context;
	char *name = cell_copy(bytes, size);
	size_t i = 0;

	table->place++;
	while (i < table->format->count && !text_same_name(name, table->format->names[i]))
		i++;
	if (i < table->format->count) {
		if (table->places[i] && table->strict)
			cli_die(EXIT_USAGE, "there are two columns '%s'", name);
		table->places[i] = table->place;
	} else if (*name && table->strict) {
		cli_notice("column '%s' is not used", name);
	}
	if (*name)
		table->width = table->place;
	free(name);
}

static bool read_header(struct table *table, const char *line, char delimiter)
{
	struct csv_parser parser;

	memset(table->places, 0, sizeof(table->places));
	csv_init(&parser, 0);
	csv_set_delim(&parser, (unsigned char)delimiter);
	csv_parse(&parser, line, strcspn(line, "\n"), take_heading, NULL, table);
	csv_fini(&parser, take_heading, NULL, table);
	csv_free(&parser);
	table->place = 0;
	for (size_t i = 0; i < table->format->required; i++)
		if (!table->places[i])
			return false;
	return true;
}

static const char *next_line(const char *line)
{
	line += strcspn(line, "\n");
	return line + (*line != '\0');
}

/* Returns the delimiter that makes a line the header, and moves @text past that line. */
static char find_header(struct table *table, const char **text)
{
	for (const char *line = *text; *line; line = *text) {
		*text = next_line(line);
		cli_at(table->path, ++table->line);
		for (const char *delimiter = ",;\t|"; *delimiter; delimiter++) {
			if (!read_header(table, line, *delimiter))
				continue;
			table->strict = true;
			read_header(table, line, *delimiter);
			return *delimiter;
		}
	}
	cli_at(NULL, 0);
	cli_die(EXIT_USAGE, "%s has no header row with the columns %s and %s", table->path,
		table->format->names[0], table->format->names[table->format->required - 1]);
}

static void take_cell(void *bytes, size_t size, void *context)
{
	struct table *table = context;
	char *cell = cell_copy(bytes, size);

	if (++table->place > table->width && *cell)
		cli_die(EXIT_USAGE, "'%s' stands right of the last column; %s", cell,
			"put a cell that holds the delimiter in double quotes");
	table->filled |= *cell != '\0';
	for (size_t i = 0; i < table->format->count; i++) {
		if (table->places[i] == table->place) {
			table->cells[i] = cell;
			return;
		}
	}
	free(cell);
}

static void take_row(int terminator, void *context)
{
	struct table *table = context;
	const char *cells[TABLE_COLUMNS_MAX];

	for (size_t i = 0; i < TABLE_COLUMNS_MAX; i++)
		cells[i] = table->cells[i] ? table->cells[i] : "";
	if (table->filled)
		table->format->take(table->context, cells, table->row_line);
	for (size_t i = 0; i < TABLE_COLUMNS_MAX; i++) {
		free(table->cells[i]);
		table->cells[i] = NULL;
	}
	table->place = 0;
	table->filled = false;
	table->row_line = 0;
}

void table_read(const char *path, const char *encoding, const struct table_format *format,
		void *context)
{
	struct table table = { .format = format, .context = context, .path = path };
	char *text = textfile_read(path, encoding);
	const char *line = text;
	struct csv_parser parser;
	bool sound = true;

	/* Strict, because a quote that is never closed would swallow the rows after it. */
	csv_init(&parser, CSV_STRICT | CSV_STRICT_FINI | CSV_REPALL_NL);
	csv_set_delim(&parser, (unsigned char)find_header(&table, &line));
	while (*line && sound) {
		size_t size = (size_t)(next_line(line) - line);

		table.line++;
		if (!table.row_line)
			table.row_line = table.line;
		cli_at(path, table.row_line);
		sound = csv_parse(&parser, line, size, take_cell, take_row, &table) == size;
		line += size;
	}
	if (!sound || csv_fini(&parser, take_cell, take_row, &table))
		cli_die(EXIT_USAGE, "a double quote is out of place; %s",
			"quote the whole cell, and double the quotes inside it");
	cli_at(NULL, 0);
	csv_free(&parser);
	free(text);
}
