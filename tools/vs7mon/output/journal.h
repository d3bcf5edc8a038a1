/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_MON_JOURNAL_H
#define VS7_MON_JOURNAL_H

#include <vs7.h>

#include "out.h"

/* Both die if the systemd journal cannot be written. */
void journal_check(void);
void journal_write(const struct vs7_event *event, struct json_object *object,
		   struct json_object *line);

#endif
