// SPDX-License-Identifier: GPL-2.0-only
/* The configuration file. */
#include "fuzz.h"
#include "vs7ctl/config/plan.h"

static struct plan plan;

static void read_plan(const char *path)
{
	memset(&plan, 0, sizeof(plan));
	plan_read(&plan, path, NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	if (fuzz_file(data, size, read_plan))
		for (size_t i = 0; i < plan.n_devices; i++)
			insist(plan.devices[i].station < VS7_STATIONS && plan.devices[i].type);
	return 0;
}
