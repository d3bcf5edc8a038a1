/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_PLACEHOLDER_H
#define VS7_PLACEHOLDER_H

#include <vs7.h>

#include "print/strbuf.h"

/* Returns where @text has a malformed placeholder, or NULL. */
const char *placeholders_check(const char *text);
/* @text with the values of @event's edge in its placeholders. */
void placeholders_fill(struct strbuf *to, const char *text, const struct vs7_event *event);

#endif
