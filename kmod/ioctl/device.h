/* SPDX-License-Identifier: GPL-2.0-only */
/* The requests that have a file of their own. */
#ifndef VS7_DEVICE_H
#define VS7_DEVICE_H

#include "ioctl.h"

struct vs7_racks;

/* configure.c */
int vs7_configure(struct vs7_cpu *cpu, const struct vs7_ioc_configure *call);

/* settings.c */
int vs7_settings_get(struct vs7_cpu *cpu, struct vs7_ioc_setting *setting);
int vs7_settings_apply(struct vs7_cpu *cpu, const struct vs7_ioc_setting *settings,
		       unsigned int count, unsigned int *refused, struct vs7_racks **racks);

/* map.c */
int vs7_map(struct vs7_cpu *cpu, struct vm_area_struct *vma);

/* ob_file.c */
int vs7_ob_file_open(struct vs7_cpu *cpu, const struct vs7_ioc_ob_attach *call);

#endif
