/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef VS7_TABLE_H
#define VS7_TABLE_H

/* A table of these ends with a NULL text. */
struct vs7_word {
	int code;
	const char *text;
};

const char *vs7_word_find(const struct vs7_word *table, int code, const char *otherwise);

#endif
