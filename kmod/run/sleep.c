// SPDX-License-Identifier: GPL-2.0-only
/*
 * Suspend and hibernation. The scan clock stands still through them, so the watchdog
 * would not notice however long the plant went without its program.
 */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/suspend.h>

#include "lock.h"
#include "sleep.h"

/* The number of a timed OB that is attached in RUN; 0 if there is none. */
static unsigned int vs7_sleep_objector(struct vs7_run *run)
{
	unsigned int i;

	lockdep_assert_held(&run->lock);
	for (i = 0; i < VS7_TIMED_OBS && run->modes.mode == VS7_MODE_RUN; i++)
		if (run->scan.slots[i].ob)
			return vs7_ob_types[i].number;
	return 0;
}

static int vs7_sleep_event(struct notifier_block *block, unsigned long event, void *data)
{
	struct vs7_run *run = container_of(block, struct vs7_run, sleep_notifier);
	bool going = event == PM_SUSPEND_PREPARE || event == PM_HIBERNATION_PREPARE ||
		     event == PM_RESTORE_PREPARE;
	unsigned int objector;

	vs7_run_lock(run);
	objector = going ? vs7_sleep_objector(run) : 0;
	/* A program that starts from now on has its first scan after the resume. */
	run->host_sleeping = going && !objector;
	vs7_scan_plan(run);
	vs7_run_unlock(run);
	if (!objector)
		return NOTIFY_OK;
	pr_warn("refusing to suspend or hibernate: OB%u is attached in RUN, in net:[%u]\n",
		objector, run->cpu->id);
	return notifier_from_errno(-EBUSY);
}

int vs7_sleep_init(struct vs7_run *run)
{
	run->sleep_notifier.notifier_call = vs7_sleep_event;
	return register_pm_notifier(&run->sleep_notifier);
}

void vs7_sleep_uninit(struct vs7_run *run)
{
	unregister_pm_notifier(&run->sleep_notifier);
}
