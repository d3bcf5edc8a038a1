/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_MON_SCREEN_H
#define VS7_MON_SCREEN_H

#include <curses.h>

#include "out.h"

void screen_open(void);
/* Fills row @y, cutting @text at the edge. Frees @text, which may be null. */
void screen_line(int y, attr_t look, struct json_object *text);

#endif
