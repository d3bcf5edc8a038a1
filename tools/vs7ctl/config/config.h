/* SPDX-License-Identifier: GPL-2.0-only */
/* The settings, and the configuration file. */
#ifndef VS7_CTL_CONFIG_H
#define VS7_CTL_CONFIG_H

#include "command/command.h"

command_fn command_settings, command_set, command_apply;

#endif
