/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_SLEEP_H
#define VS7_SLEEP_H

#include "state.h"

int vs7_sleep_init(struct vs7_run *run);
void vs7_sleep_uninit(struct vs7_run *run);

#endif
