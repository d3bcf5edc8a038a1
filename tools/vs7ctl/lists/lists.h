/* SPDX-License-Identifier: GPL-2.0-only */
/* The system status lists, of which the diagnostic buffer is one. */
#ifndef VS7_CTL_LISTS_H
#define VS7_CTL_LISTS_H

#include "command/command.h"

command_fn command_ssl, command_diag;

#endif
