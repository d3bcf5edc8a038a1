// SPDX-License-Identifier: GPL-2.0-only
/* An entry of the diagnostic buffer, explained. */
#include "entry.h"

struct json_object *entry_to_text(const struct vs7_entry *entry)
{
	const char *text = vs7_event_id_text(entry->event_id);
	unsigned int culprit = entry->info2 & 0xFF;

	switch (entry->event_id) {
	case VS7_ID_CYCLE_TIME:
	case VS7_ID_OB_STILL_RUNNING:
		return out_new_format("%s: OB%u, %u ms after its release", text, culprit,
				      entry->info1);
	case VS7_ID_OB_QUEUE_FULL:
	case VS7_ID_OB_GONE:
		return out_new_format("%s: OB%u", text, culprit);
	case VS7_ID_MAJOR_FAULT:
		return out_new_format("%s %04XH: %s", text, entry->info1,
				      vs7_fault_text(entry->info1));
	case VS7_ID_HOLD:
		if (entry->info1)
			return out_new_format("%s: suspended with code %d", text,
					      (int16_t)entry->info1);
		break;
	}
	if (entry->event_id >= 0x8000)
		return out_new_format("%s: info 16#%04X 16#%08X", text, entry->info1, entry->info2);
	return out_new_format("%s", text);
}

void entry_to_json(struct json_object *object, const struct vs7_entry *entry)
{
	out_word(object, "event_id", entry->event_id);
	out_put(object, "text", entry_to_text(entry));
	if (entry->mode) {
		out_text(object, "mode", vs7_mode_name(entry->mode));
		out_text(object, "previous_mode", vs7_mode_name(entry->previous_mode));
	} else {
		out_number(object, "priority", entry->priority);
		out_number(object, "ob", entry->ob);
	}
	out_number(object, "info1", entry->info1);
	out_number(object, "info2", entry->info2);
}
