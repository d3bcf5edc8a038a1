// SPDX-License-Identifier: GPL-2.0-only
/* A DP slave's diagnostic telegram, the reports made of it, and a module's data record. */
#include <vs7.h>

#include "fuzz.h"
#include "racks/telegram.h"

static void plan_for_a_station(const uint8_t *data, size_t size)
{
	struct vs7_ioc_station state = {
		3, size % 2, .im = { 3, VS7_IM_SLOT, VS7_DEVICE_IM153_1, .flags = size % 4 },
		.status = VS7_SLAVE_EXISTS,
	};
	static const uint8_t types[VS7_SLOTS] = {
		VS7_DEVICE_DI, VS7_DEVICE_AI, VS7_DEVICE_DO, VS7_DEVICE_AO, VS7_DEVICE_FM,
		VS7_DEVICE_CP
	};
	struct vs7_parsed parsed;
	struct vs7_plan plan;

	for (size_t i = 0; i < VS7_SLOTS; i++) {
		state.modules[i].configured.type = types[i];
		state.modules[i].configured.channels = types[i] ? 8 : 0;
		state.modules[i].plugged = size % 3 ? types[i] : VS7_DEVICE_OTHER;
	}
	if (!vs7_telegram_parse(data, size, &parsed) && !vs7_plan_make(&plan, &parsed, &state))
		insist(plan.count && plan.count <= sizeof(plan.reports) / sizeof(*plan.reports));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct vs7_diagnosis diagnosis;
	struct vs7_telegram telegram;
	const char *why = NULL;

	if (vs7_telegram_decode(data, size, &telegram, &why))
		insist(why);
	else
		insist(telegram.n_channel_entries <= 80 &&
		       telegram.diagnosis.n_channels <= VS7_CHANNELS_MAX &&
		       (!telegram.interrupt || telegram.slot < VS7_FIRST_SLOT + VS7_SLOTS));
	if (!vs7_diagnosis_decode(data, size, &diagnosis))
		insist(diagnosis.n_channels <= VS7_CHANNELS_MAX);
	plan_for_a_station(data, size);
	return 0;
}
