/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_TABLE_H
#define VS7_TABLE_H

#include <stddef.h>

#define TABLE_COLUMNS_MAX 8

struct table_format {
	const char *const *names;
	size_t count;		/* of names */
	size_t required;	/* the first of them */
	/* @cells follows names, with "" for what is absent. cli_at() is at the row. */
	void (*take)(void *context, const char *const *cells, unsigned int line);
};

/* Reads a CSV file as a spreadsheet saves it. Dies on an error. */
void table_read(const char *path, const char *encoding, const struct table_format *format,
		void *context);

#endif
