/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_ENTRY_H
#define VS7_ENTRY_H

#include <vs7.h>

#include "out.h"

/* A module's faults without the summary bits, unless those are all there is. */
uint32_t entry_causes(uint32_t faults);
struct json_object *entry_to_text(const struct vs7_entry *entry);
void entry_add(struct strbuf *to, const struct vs7_entry *entry);
/* Every field but the time. */
void entry_emit(struct strbuf *to, const struct vs7_entry *entry);
void entry_to_json(struct json_object *object, const struct vs7_entry *entry);

#endif
