/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* OBs, as the rest of the library needs them. */
#ifndef VS7_LIB_RUN_H
#define VS7_LIB_RUN_H

#include <vs7.h>

/* vs7_ob_attach(), with VS7_ATTACH_* @flags. */
struct vs7_ob *vs7_ob_attach_as(struct vs7_cpu *cpu, unsigned int number, uint64_t period_ns,
				uint32_t flags);
/* vs7_ob_wait(), for a thread that nobody cancels. */
int vs7_ob_take(struct vs7_ob *ob, struct vs7_ob_start *start);

#endif
