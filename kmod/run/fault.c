// SPDX-License-Identifier: GPL-2.0-only
/* What follows from an error: a diagnostic entry, then an error OB or STOP. */
#include "fault.h"

#define VS7_PRIORITY_QUEUE_FULL	28
#define VS7_OB_SEQUENCE_ERROR	85
#define VS7_PRIORITY_ERROR	26

static void vs7_fault_stop(struct vs7_run *run, u16 code, u16 stop_event)
{
	lockdep_assert_held(&run->lock);
	if (run->fault.routine)
		run->fault.minor |= VS7_MINOR_IN_ROUTINE;
	if (code == VS7_FAULT_STARTUP_PROTECTION)
		run->modes.protected = false;
	run->fault.major = true;
	run->fault.code = code;
	vs7_mode_stop(run, stop_event);
}

/* Info 2 of an error names the OB concerned: its start event, priority and number. */
static u32 vs7_fault_culprit(const struct vs7_ob_type *type)
{
	return type->event_id << 16 | type->priority << 8 | type->number;
}

/* Returns false, and says so in the buffer, if @ob's queue is full. */
static bool vs7_fault_start_ob(struct vs7_ob *ob, const struct vs7_s7_entry *info,
			       const struct vs7_record *record)
{
	struct vs7_s7_entry entry;

	lockdep_assert_held(&ob->run->lock);
	if (vs7_scan_request(ob, info, record))
		return true;
	entry = vs7_s7_entry(VS7_ID_OB_QUEUE_FULL, VS7_PRIORITY_QUEUE_FULL, VS7_OB_TIME_ERROR,
			     VS7_OB_DATA_ID, 0, vs7_fault_culprit(ob->slot->type));
	vs7_diag_add(ob->run->cpu, &entry, VS7_CLASS_SYSTEM_DIAG);
	return false;
}

static struct vs7_s7_entry vs7_fault_time_entry(struct vs7_ob *ob, u16 event_id, ktime_t now)
{
	return vs7_s7_entry(event_id, vs7_ob_slot(ob->run, VS7_OB_TIME_ERROR)->type->priority,
			    VS7_OB_TIME_ERROR, VS7_OB_DATA_ID, vs7_s7_ms(now - ob->deadline),
			    vs7_fault_culprit(ob->slot->type));
}

/* May @ob outlast the watchdog? Programs rely on that for an interrupt OB that is not vital. */
bool vs7_fault_tolerates(const struct vs7_ob *ob)
{
	lockdep_assert_held(&ob->run->lock);
	return ob->slot->type->kind == VS7_KIND_ASYNC && !ob->vital && ob != ob->run->fault.routine;
}

/* It has done so. That is counted and entered, and nothing else follows. */
void vs7_fault_note_slow(struct vs7_ob *ob)
{
	struct vs7_s7_entry entry = vs7_fault_time_entry(ob, VS7_ID_CYCLE_TIME, ktime_get());

	lockdep_assert_held(&ob->run->lock);
	ob->slot->overruns++;
	if (!vs7_ob_slot(ob->run, VS7_OB_TIME_ERROR)->silent)
		vs7_diag_add(ob->run->cpu, &entry, VS7_CLASS_SYSTEM_DIAG);
}

/* @fatal: past what OB80 may deal with. */
void vs7_fault_time_error(struct vs7_ob *ob, u16 event_id, bool fatal)
{
	struct vs7_run *run = ob->run;
	struct vs7_ob_slot *ob80 = vs7_ob_slot(run, VS7_OB_TIME_ERROR);
	ktime_t now = ktime_get();
	struct vs7_s7_entry entry = vs7_fault_time_entry(ob, event_id, now);

	lockdep_assert_held(&ob->run->lock);
	ob->slot->overruns++;
	if (event_id == VS7_ID_OB_STILL_RUNNING && ob->slot->type->number == VS7_OB_STI)
		run->fault.minor |= VS7_MINOR_STI_LOST;
	if (fatal || !ob80->silent)
		vs7_diag_add(run->cpu, &entry, VS7_CLASS_SYSTEM_DIAG);
	if (!fatal && (ob80->disabled ||
		       (ob80->ob && vs7_fault_start_ob(ob80->ob, &entry, NULL))))
		return;
	/* The cycle that never ended is the one an engineer will look for. */
	vs7_ob_record_cycle(ob, now);
	vs7_fault_stop(run, VS7_FAULT_WATCHDOG, VS7_ID_STOP_BY_TIME_ERROR);
}

/*
 * An event of the I/O, for the OB that @info names. Hardware interrupts are
 * no errors, and enter the buffer only when they cannot be served.
 */
void vs7_fault_io_event(struct vs7_run *run, struct vs7_s7_entry *info,
			const struct vs7_record *record)
{
	struct vs7_ob_slot *slot = vs7_ob_slot(run, info->ob);
	bool wanted = run->modes.mode != VS7_MODE_STOP && !slot->disabled;

	lockdep_assert_held(&run->lock);
	info->priority = info->priority ?: slot->type->priority;
	if (info->ob == VS7_OB_HARDWARE ? wanted && !slot->ob : !slot->silent)
		vs7_diag_add(run->cpu, info, VS7_CLASS_SYSTEM_DIAG);
	if (!wanted)
		return;
	if (!slot->ob)
		vs7_fault_stop(run, VS7_FAULT_IO, slot->type->stop_event);
	else if (!vs7_fault_start_ob(slot->ob, info, record))
		vs7_fault_stop(run, VS7_FAULT_WATCHDOG, VS7_ID_STOP_BY_TIME_ERROR);
}

void vs7_fault_program_died(struct vs7_run *run, const struct vs7_ob_type *type)
{
	struct vs7_s7_entry entry = vs7_s7_entry(VS7_ID_OB_GONE, VS7_PRIORITY_ERROR,
						 VS7_OB_SEQUENCE_ERROR, VS7_OB_DATA_ID, 0,
						 vs7_fault_culprit(type));
	enum vs7_mode wanted = vs7_mode_wanted(run);

	lockdep_assert_held(&run->lock);
	if (run->modes.mode == VS7_MODE_STOP)
		return;
	vs7_diag_add(run->cpu, &entry, VS7_CLASS_SYSTEM_DIAG);
	vs7_fault_stop(run, VS7_FAULT_PROGRAM_DIED, VS7_ID_STOP_BY_SEQUENCE_ERROR);
	run->modes.next_program = wanted;
}

/* The OB that a major fault would start; NULL if none is attached. */
struct vs7_ob *vs7_fault_routine(struct vs7_run *run)
{
	lockdep_assert_held(&run->lock);
	return vs7_ob_slot(run, VS7_OB_PROGRAM_ERROR)->ob ?:
	       vs7_ob_slot(run, VS7_OB_TIME_ERROR)->ob;
}

/* A major fault that the fault routine may clear. No scan starts until it has finished. */
void vs7_fault_raise(struct vs7_run *run, u16 code)
{
	struct vs7_ob *routine = vs7_fault_routine(run);
	const struct vs7_ob_type *type = routine ? routine->slot->type :
					 vs7_ob_slot(run, VS7_OB_PROGRAM_ERROR)->type;
	struct vs7_s7_entry entry = vs7_s7_entry(VS7_ID_MAJOR_FAULT, type->priority, type->number,
						 VS7_OB_DATA_ID, code, 0);

	lockdep_assert_held(&run->lock);
	vs7_diag_add(run->cpu, &entry, VS7_CLASS_SYSTEM_DIAG);
	if (!routine || run->fault.routine || run->modes.mode != VS7_MODE_RUN ||
	    !vs7_fault_start_ob(routine, &entry, NULL)) {
		vs7_fault_stop(run, code, VS7_ID_STOP_BY_PROGRAM_ERROR);
		return;
	}
	run->fault.major = true;
	run->fault.code = code;
	run->fault.routine = routine;
	vs7_scan_watch(routine, ktime_get());
	vs7_scan_plan(run);
}

void vs7_fault_end_of_scan(struct vs7_run *run)
{
	lockdep_assert_held(&run->lock);
	if (run->fault.minor & (VS7_MINOR_OVERFLOW | VS7_MINOR_CONTROL) && !run->fault.routine)
		vs7_fault_raise(run, VS7_FAULT_MINOR_ERROR);
}

void vs7_fault_end_of_routine(struct vs7_run *run)
{
	lockdep_assert_held(&run->lock);
	if (run->fault.routine->slot->info.info1 == cpu_to_be16(VS7_FAULT_STARTUP_PROTECTION))
		run->modes.protected = false;
	run->fault.routine = NULL;
	if (run->fault.major)
		vs7_mode_stop(run, VS7_ID_STOP_BY_PROGRAM_ERROR);
	/* A single scan that has ended could not hold while the routine ran. */
	else if (!vs7_ob_in_cycle(vs7_ob_slot(run, VS7_OB_CYCLE)->ob))
		vs7_mode_end_of_scan(run);
	vs7_scan_plan(run);
}

void vs7_fault_clear(struct vs7_run *run)
{
	lockdep_assert_held(&run->lock);
	run->fault = (struct vs7_fault){};
}
