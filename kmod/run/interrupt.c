// SPDX-License-Identifier: GPL-2.0-only
/* Interrupts: raising and masking them, and the calls that depend on the OB that makes them. */
#include "lock.h"

struct vs7_caller vs7_interrupt_caller(struct vs7_cpu *cpu)
{
	const struct vs7_ob_type *type;

	vs7_run_lock(cpu->run);
	type = vs7_ob_of_caller(cpu->run);
	vs7_run_unlock(cpu->run);
	return type ? (struct vs7_caller){ type->number, type->priority } : (struct vs7_caller){};
}

/* An event of the I/O, for the OB that @info names. @record may be NULL. */
void vs7_interrupt_raise(struct vs7_cpu *cpu, struct vs7_s7_entry *info,
			 const struct vs7_record *record)
{
	vs7_run_lock(cpu->run);
	vs7_fault_io_event(cpu->run, info, record);
	vs7_run_unlock(cpu->run);
}

/* Is the caller in OB82 for this module? Then @record, unless NULL, is the interrupt's. */
bool vs7_interrupt_record(struct vs7_cpu *cpu, u16 address, bool output, struct vs7_record *record)
{
	const struct vs7_ob_slot *slot = vs7_ob_slot(cpu->run, VS7_OB_DIAGNOSIS);
	bool found;

	vs7_run_lock(cpu->run);
	found = vs7_ob_is_callers(slot->ob) && be16_to_cpu(slot->info.info1) == address &&
		output == ((u8)be16_to_cpu(slot->info.data_id) == VS7_IOID_OUTPUT);
	if (found && record)
		*record = slot->ob->record;
	vs7_run_unlock(cpu->run);
	return found;
}

static bool vs7_interrupt_can_disable(const struct vs7_ob_slot *slot)
{
	return slot && (slot->type->kind == VS7_KIND_CYCLIC || slot->type->kind == VS7_KIND_ASYNC);
}

/* SFC 39 DIS_IRT and 40 EN_IRT. Interrupts that fall while an OB is disabled are dropped. */
s16 vs7_interrupt_mask(struct vs7_cpu *cpu, const struct vs7_ioc_irt *call)
{
	struct vs7_run *run = cpu->run;
	u8 mode = call->enable ? call->mode : call->mode & ~VS7_IRT_SILENT;
	int first = mode == VS7_IRT_ALL ? 0 : call->ob_nr, count, i;

	if (mode > VS7_IRT_ONE)
		return VS7_IRT_BAD_MODE;
	if (mode == VS7_IRT_CLASS && (first < 10 || first > 80 || first % 10))
		return VS7_IRT_BAD_OB;
	if (mode == VS7_IRT_ONE && !vs7_interrupt_can_disable(vs7_ob_slot(run, first)))
		return VS7_IRT_BAD_OB;
	count = mode == VS7_IRT_ALL ? U8_MAX : mode == VS7_IRT_CLASS ? 10 : 1;

	vs7_run_lock(run);
	for (i = 0; i < VS7_OBS; i++) {
		struct vs7_ob_slot *slot = &run->scan.slots[i];
		int number = slot->type->number;

		if (vs7_interrupt_can_disable(slot) && number >= first && number < first + count) {
			slot->disabled = !call->enable;
			slot->silent = mode != call->mode;
		}
	}
	if (mode != call->mode) {
		struct vs7_s7_entry entry =
			vs7_ob_entry_of_caller(run, VS7_ID_ENTRIES_DISABLED, call->mode, first);

		vs7_diag_add(cpu, &entry, VS7_CLASS_SYSTEM_DIAG);
	}
	vs7_scan_plan(run);
	vs7_run_unlock(run);
	return VS7_OK;
}

/* SFC 52 WR_USMSG. */
s16 vs7_interrupt_usmsg(struct vs7_cpu *cpu, const struct vs7_ioc_usmsg *call)
{
	struct vs7_s7_entry entry;

	if (call->eventn < 0x8000 || call->eventn > 0xBFFF)
		return VS7_USMSG_BAD_EVENT;
	vs7_run_lock(cpu->run);
	entry = vs7_ob_entry_of_caller(cpu->run, call->eventn, call->info1, call->info2);
	vs7_run_unlock(cpu->run);
	return vs7_diag_add_user(cpu, &entry, call->send);
}
