/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_DEVICE_H
#define VS7_DEVICE_H

#include "vs7_ioctl.h"

struct vs7_cpu;

int vs7_device_init(void);
void vs7_device_uninit(void);
int vs7_device_check_fd(struct vs7_cpu *cpu, int fd, bool write);

/* configure.c */
int vs7_configure(struct vs7_cpu *cpu, const struct vs7_ioc_configure *call);

/* ob_file.c */
int vs7_ob_file_open(struct vs7_cpu *cpu, const struct vs7_ioc_ob_attach *call);

#endif
