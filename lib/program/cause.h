/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef VS7_LIB_CAUSE_H
#define VS7_LIB_CAUSE_H

#include "base/base.h"

/* A record of SSL xy91. */
#define VS7_MODULE_STATUS_BYTES 16

/* Reads a module's data record 1, and waits if that has to go over the bus. */
vs7_ret vs7_cause_read_record(struct vs7_cpu *cpu, uint16_t address, bool output,
			      uint32_t *record_0, struct vs7_diagnosis *diagnosis);

#endif
