/* SPDX-License-Identifier: GPL-2.0-only */
/* Racks, stations and modules. */
#ifndef VS7_CTL_STATIONS_H
#define VS7_CTL_STATIONS_H

#include "command/command.h"

command_fn command_stations, command_station, command_module;

/* One of the types from @first to @last. */
enum vs7_device_type parse_device_type(const char *text, unsigned int first, unsigned int last);

#endif
