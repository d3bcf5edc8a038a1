/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_SFILE_H
#define VS7_SFILE_H

#include "vs7_ioctl.h"

struct vs7_cpu;

void vs7_sfile_read(struct vs7_cpu *cpu, u16 *words);
int vs7_sfile_write(struct vs7_cpu *cpu, const struct vs7_ioc_sfile_write *call);

#endif
