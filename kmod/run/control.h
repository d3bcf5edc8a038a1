/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_CONTROL_H
#define VS7_CONTROL_H

#include "state.h"

/* This needs run->lock. */
void vs7_control_start_by_itself(struct vs7_run *run);

#endif
