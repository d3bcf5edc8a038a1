/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_ENTRY_H
#define VS7_ENTRY_H

#include <vs7.h>

#include "out.h"

struct json_object *entry_to_text(const struct vs7_entry *entry);
/* Every field but the time. */
void entry_to_json(struct json_object *object, const struct vs7_entry *entry);

#endif
