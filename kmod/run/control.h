/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_CONTROL_H
#define VS7_CONTROL_H

#include "state.h"

void vs7_control_finish_startup(struct vs7_run *run, enum vs7_mode kind, bool automatic);

/* These need run->lock. */
enum vs7_mode vs7_control_start_by_itself(struct vs7_run *run);
void vs7_control_start_new(struct vs7_run *run);

#endif
