// SPDX-License-Identifier: GPL-2.0-only
/* The OBs that a CPU has, and what it keeps of each: its state and its figures. */
#include "slot.h"

const struct vs7_ob_type vs7_ob_types[VS7_OBS] = {
	{ 1, VS7_KIND_CYCLE, 1, VS7_ID_SCAN, 10 },
	{ 30, VS7_KIND_CYCLIC, 7, VS7_ID_CYCLIC_OB30, 5000 },
	{ 31, VS7_KIND_CYCLIC, 8, VS7_ID_CYCLIC_OB30 + 1, 2000 },
	{ 32, VS7_KIND_CYCLIC, 9, VS7_ID_CYCLIC_OB30 + 2, 1000 },
	{ 33, VS7_KIND_CYCLIC, 10, VS7_ID_CYCLIC_OB30 + 3, 500 },
	{ 34, VS7_KIND_CYCLIC, 11, VS7_ID_CYCLIC_OB30 + 4, 200 },
	{ 35, VS7_KIND_CYCLIC, 12, VS7_ID_CYCLIC_OB30 + 5, 100 },
	{ 36, VS7_KIND_CYCLIC, 13, VS7_ID_CYCLIC_OB30 + 6, 50 },
	{ 37, VS7_KIND_CYCLIC, 14, VS7_ID_CYCLIC_OB30 + 7, 20 },
	{ 38, VS7_KIND_CYCLIC, 15, VS7_ID_CYCLIC_OB30 + 8, 10 },
	{ 40, VS7_KIND_ASYNC, 16, VS7_ID_HARDWARE_INTERRUPT, 0, 2048,
	  VS7_ID_STOP_BY_HARDWARE_INTERRUPT },
	{ 80, VS7_KIND_ASYNC, 26, VS7_ID_CYCLE_TIME, .queue = 32 },
	/* Room for every module, or every station, to go and come at once. */
	{ 82, VS7_KIND_ASYNC, 26, VS7_ID_MODULE_FAULT, 0, 2048, VS7_ID_STOP_BY_DIAGNOSIS },
	{ 83, VS7_KIND_ASYNC, 26, VS7_ID_MODULE_PULLED, 0, 2048, VS7_ID_STOP_BY_PULL_OR_PLUG },
	{ 86, VS7_KIND_ASYNC, 26, VS7_ID_STATION_FAILED, 0, 512, VS7_ID_STOP_BY_STATION },
	{ 100, VS7_KIND_STARTUP, 27, VS7_ID_WARM_RESTART, .queue = 1 },
	{ 101, VS7_KIND_STARTUP, 27, VS7_ID_HOT_RESTART, .queue = 1 },
	{ 102, VS7_KIND_STARTUP, 27, VS7_ID_COLD_RESTART, .queue = 1 },
	{ 121, VS7_KIND_SYNC, 1, VS7_ID_MAJOR_FAULT, .queue = 1 },
	{ 122, VS7_KIND_SYNC, 1, VS7_ID_READ_ERROR, 0, 2048, VS7_ID_STOP_BY_ACCESS_ERROR },
};

/* NULL if this CPU has no such OB. */
struct vs7_ob_slot *vs7_ob_slot(struct vs7_run *run, unsigned int number)
{
	unsigned int i;

	for (i = 0; i < VS7_OBS; i++)
		if (vs7_ob_types[i].number == number)
			return &run->scan.slots[i];
	return NULL;
}

/* After a change of @slot's cycles. */
void vs7_ob_publish(struct vs7_run *run, struct vs7_ob_slot *slot)
{
	lockdep_assert_held(&run->lock);
	if (slot->type->kind != VS7_KIND_CYCLE)
		return;
	vs7_shared_begin(run->cpu)->ob1 = slot->cycles;
	vs7_shared_end(run->cpu);
}

void vs7_ob_reset_figures(struct vs7_run *run, struct vs7_ob_slot *slot)
{
	lockdep_assert_held(&run->lock);
	slot->cycles = (struct vs7_ioc_cycles){ .period_ns = slot->cycles.period_ns };
	slot->overruns = 0;
	slot->latency_max_ns = 0;
	memset(slot->latency, 0, sizeof(slot->latency));
	vs7_ob_publish(run, slot);
}

void vs7_ob_record_cycle(struct vs7_ob *ob, ktime_t now)
{
	struct vs7_ioc_cycles *cycles = &ob->slot->cycles;
	u64 took_ns = ktime_sub(now, ob->deadline);

	lockdep_assert_held(&ob->run->lock);
	cycles->last_ns = took_ns;
	cycles->min_ns = cycles->count ? min(cycles->min_ns, took_ns) : took_ns;
	cycles->max_ns = max(cycles->max_ns, took_ns);
	cycles->count++;
	if (cycles->period_ns)
		cycles->missed += div64_u64(took_ns, cycles->period_ns);
	vs7_ob_publish(ob->run, ob->slot);
}

/* The OB that the calling thread is running; NULL if none. */
const struct vs7_ob_type *vs7_ob_of_caller(struct vs7_run *run)
{
	unsigned int i;

	lockdep_assert_held(&run->lock);
	for (i = 0; i < VS7_OBS; i++)
		if (vs7_ob_is_callers(run->scan.slots[i].ob))
			return &vs7_ob_types[i];
	return NULL;
}

/* A diagnostic entry that names the OB whose call made it. */
struct vs7_s7_entry vs7_ob_entry_of_caller(struct vs7_run *run, u16 event_id, u16 info1, u32 info2)
{
	const struct vs7_ob_type *caller = vs7_ob_of_caller(run);

	return vs7_s7_entry(event_id, caller ? caller->priority : 0, caller ? caller->number : 0, 0,
			    info1, info2);
}
