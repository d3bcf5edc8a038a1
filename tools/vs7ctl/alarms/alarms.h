/* SPDX-License-Identifier: GPL-2.0-only */
/* Alarms, their locks and the displays. */
#ifndef VS7_CTL_ALARMS_H
#define VS7_CTL_ALARMS_H

#include "command/command.h"

command_fn command_alarms, command_resources, command_displays, command_locks;
command_fn command_raise, command_clear, command_ack, command_lock, command_unlock;

#endif
