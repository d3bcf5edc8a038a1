/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_CTL_EV_ID_H
#define VS7_CTL_EV_ID_H

#include "cli.h"

static inline uint32_t parse_ev_id(const char *text)
{
	return (uint32_t)cli_number(text, 10, 1, UINT32_MAX, "EV_ID");
}

#endif
