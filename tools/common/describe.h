/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_DESCRIBE_H
#define VS7_DESCRIBE_H

#include "event.h"
#include "out.h"

/* These two add nothing for an event that is not shown, and then return false. */
/* Its keys, into an object that the caller opens and closes. */
bool describe_json(struct strbuf *to, const struct vs7_event *event);
/* The same for people, with a program's text as it came: see text_escape(). */
bool describe_line(struct strbuf *to, const struct vs7_event *event);

/* "came, unacknowledged", for the signal in bit @signal. */
const char *describe_state(const struct vs7_event *event, unsigned int signal);
struct json_object *describe_classes(uint32_t classes);
/* Local time, to the millisecond; null for 0. */
struct json_object *describe_time(int64_t time_ns);

#endif
