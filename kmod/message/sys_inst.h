/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_SYS_INST_H
#define VS7_SYS_INST_H

#include "pool.h"
#include "vs7_ioctl.h"

/* Where an open file's READ_SI goes on with MODE 0. */
struct vs7_si_cursor {
	struct mutex lock;		/* only ever tried; guards the rest */
	struct vs7_filter filter;	/* no classes before the first job */
	u32 slot;
};

/* These return a RET_VAL. */
s16 vs7_sys_inst_read(struct vs7_cpu *cpu, struct vs7_si_cursor *cursor,
		      struct vs7_ioc_read_si *call);
s16 vs7_sys_inst_delete(struct vs7_cpu *cpu, const struct vs7_ioc_del_si *call);

#endif
