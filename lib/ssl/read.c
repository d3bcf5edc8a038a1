// SPDX-License-Identifier: LGPL-2.1-or-later
/* SFC 51. */
#include "cpu/cpu.h"

vs7_ret vs7_rdsysst(struct vs7_cpu *cpu, bool req, uint16_t ssl_id, uint16_t index, bool *busy,
		    struct vs7_ssl_header *header, void *dr, size_t dr_bytes)
{
	struct vs7_ioc_rdsysst call = {
		.dr = (uintptr_t)dr,
		.dr_bytes = vs7_bytes_to_uapi(dr_bytes),
		.ssl_id = ssl_id,
		.index = index,
		.req = req,
	};
	vs7_ret ret = vs7_cpu_job(cpu, VS7_IOC_RDSYSST, &call, busy);

	if (header)
		*header = (struct vs7_ssl_header){ call.lenthdr, call.n_dr };
	return ret;
}
