/* SPDX-License-Identifier: GPL-2.0-only */
/* Views of the services' state. Nothing here changes it. */
#ifndef VS7_SSL_H
#define VS7_SSL_H

#include "base/base.h"

struct vs7_jobs;

int vs7_ssl_read(struct vs7_cpu *cpu, struct vs7_jobs *jobs, struct vs7_ioc_rdsysst *call);
void vs7_sfile_read(struct vs7_cpu *cpu, u16 words[VS7_SFILE_WORDS]);
void vs7_status_read(struct vs7_cpu *cpu, struct vs7_ioc_status *status);

#endif
