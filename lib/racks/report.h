/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef VS7_LIB_REPORT_H
#define VS7_LIB_REPORT_H

#include <vs7.h>

int vs7_report_diagnosis(struct vs7_cpu *cpu, unsigned int station, unsigned int slot,
			 const struct vs7_diagnosis *diagnosis);

#endif
