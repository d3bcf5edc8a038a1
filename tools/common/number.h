/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_NUMBER_H
#define VS7_NUMBER_H

#include <stdbool.h>
#include <stdint.h>

/* @base applies without a prefix. A number too large for 63 bits saturates. */
bool number_parse(const char *text, int base, int64_t *value);

#endif
