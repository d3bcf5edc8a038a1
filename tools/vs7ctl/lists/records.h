/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_RECORDS_H
#define VS7_RECORDS_H

#include "command/command.h"
#include "faults.h"

/* One record of an SSL list, and where its fields go. */
struct record {
	const uint8_t *bytes;
	size_t size;
	struct json_object *object;
	bool json;		/* otherwise for people, who want fewer and plainer fields */
	uint16_t index;		/* as asked for */
};

/* Returns non-zero if the record cannot be decoded. */
typedef int record_fn(const struct record *record);

record_fn record_module, record_feature, record_memory, record_area, record_blocks;
record_fn record_component, record_ethernet;
record_fn record_led, record_ob, record_transition, record_entry, record_capability, record_comm;
record_fn record_master, record_module_status, record_stations, record_diagnosis, record_telegram;

#endif
