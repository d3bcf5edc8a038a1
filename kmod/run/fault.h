/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_FAULT_H
#define VS7_FAULT_H

#include "mode.h"

/* These need run->lock. */
void vs7_fault_time_error(struct vs7_ob *ob, u16 event_id, bool fatal);
bool vs7_fault_tolerates(const struct vs7_ob *ob);
void vs7_fault_note_slow(struct vs7_ob *ob);
void vs7_fault_io_event(struct vs7_run *run, struct vs7_s7_entry *info,
			const struct vs7_record *record);
void vs7_fault_program_died(struct vs7_run *run, const struct vs7_ob_type *type);
void vs7_fault_raise(struct vs7_run *run, u16 code);
void vs7_fault_end_of_scan(struct vs7_run *run);
void vs7_fault_end_of_routine(struct vs7_run *run);
struct vs7_ob *vs7_fault_routine(struct vs7_run *run);
void vs7_fault_clear(struct vs7_run *run);

#endif
