/* SPDX-License-Identifier: GPL-2.0-only */
/* How punctual the OBs are, and how punctual this PC can be. */
#ifndef VS7_CTL_TIMING_H
#define VS7_CTL_TIMING_H

#include "command/command.h"

command_fn command_obs, command_latency, command_check;

#endif
