/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_VALUE_H
#define VS7_VALUE_H

#include <vs7.h>

#include "out.h"

/* [{"type":"REAL","value":3.5}, ...]; several elements make "value" an array. */
void values_emit(struct strbuf *to, const char *key, const struct vs7_edge *edge);
/* "REAL 3.5; INT 1 2", with a program's text as it came: see text_escape(). */
void values_add(struct strbuf *to, const struct vs7_edge *edge);
/* The same as UTF-8. null if there is no value. */
struct json_object *values_to_text(const struct vs7_edge *edge);

#endif
