// SPDX-License-Identifier: LGPL-2.1-or-later
/* SFC 13 and 59: a slave's telegram, and a module's data records. */
#include "cpu/cpu.h"

vs7_ret vs7_dpnrm_dg(struct vs7_cpu *cpu, bool req, uint16_t laddr, void *record, size_t bytes,
		     bool *busy)
{
	struct vs7_ioc_rd_rec call = { (uintptr_t)record, vs7_bytes_to_uapi(bytes), laddr, 13,
				       req };

	return vs7_cpu_job(cpu, VS7_IOC_RD_REC, &call, busy);
}

vs7_ret vs7_rd_rec(struct vs7_cpu *cpu, bool req, uint8_t ioid, uint16_t laddr, uint8_t recnum,
		   void *record, size_t bytes, bool *busy)
{
	struct vs7_ioc_rd_rec call = {
		(uintptr_t)record, vs7_bytes_to_uapi(bytes), laddr, 59, req, ioid, recnum
	};

	return vs7_cpu_job(cpu, VS7_IOC_RD_REC, &call, busy);
}
