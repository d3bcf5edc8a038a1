// SPDX-License-Identifier: GPL-2.0-only
/* The message texts. */
#include "fuzz.h"
#include "text.h"
#include "texts/texts.h"

static struct texts texts;

static void read_texts(const char *path)
{
	texts.rows = NULL;
	texts_load(&texts, path, NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	const struct vs7_any value = { VS7_TYPE_REAL, 1, &(float){ 91.5F } };
	const struct vs7_event event = {
		.type = VS7_EVENT_ALARM, .block = VS7_BLOCK_ALARM_8P, .ev_id = 42,
		.state.signals = 3,
		.edge = &(struct vs7_edge){ .n_values = 1, .values = &value },
	};
	struct json_object *object;

	if (!fuzz_file(data, size, read_texts))
		return 0;
	object = out_object();
	texts_add(&texts, &event, object);
	insist(text_is_utf8(out_json_text(object), strlen(out_json_text(object))));
	json_object_put(object);
	return 0;
}
