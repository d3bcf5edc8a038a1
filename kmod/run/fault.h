/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_FAULT_H
#define VS7_FAULT_H

#include "ob.h"

/* Bits of S:5. */
#define VS7_MINOR_OVERFLOW	BIT(0)
#define VS7_MINOR_CONTROL	BIT(2)
#define VS7_MINOR_IN_ROUTINE	BIT(3)
#define VS7_MINOR_STI_LOST	BIT(10)
/* With those that only the program sets. */
#define VS7_MINOR_BITS		0x270D

/* Guarded by cpu->lock. */
struct vs7_fault {
	struct vs7_ob *routine;		/* while it deals with a major fault */
	u16 code;			/* S:6 */
	u16 minor;			/* S:5 */
	bool major;			/* S:1/13 */
};

/* These need cpu->lock. */
void vs7_fault_time_error(struct vs7_ob *ob, u16 event_id, bool fatal);
void vs7_fault_io_event(struct vs7_cpu *cpu, struct vs7_s7_entry *info,
			const struct vs7_record *record);
void vs7_fault_program_died(struct vs7_cpu *cpu, const struct vs7_ob_type *type);
void vs7_fault_raise(struct vs7_cpu *cpu, u16 code);
void vs7_fault_end_of_scan(struct vs7_cpu *cpu);
void vs7_fault_end_of_routine(struct vs7_cpu *cpu);
struct vs7_ob *vs7_fault_routine(struct vs7_cpu *cpu);
void vs7_fault_clear(struct vs7_cpu *cpu);

#endif
