/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_MON_CONSOLE_H
#define VS7_MON_CONSOLE_H

#include "texts/texts.h"

/* Returns when the operator quits. */
void console_run(struct vs7_cpu *cpu, struct vs7_display *display, const struct texts *texts);

#endif
