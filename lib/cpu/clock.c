// SPDX-License-Identifier: LGPL-2.1-or-later
/* The CPU's clock and its tick counter. */
#include <time.h>

#include "cpu.h"

int64_t vs7_get_time_ns(struct vs7_cpu *cpu)
{
	return vs7_clock_ns(CLOCK_REALTIME) + vs7_cpu_shared(cpu).clock_offset_ns;
}

int vs7_set_time_ns(struct vs7_cpu *cpu, int64_t time_ns)
{
	return vs7_cpu_ioctl(cpu, VS7_IOC_SET_CLOCK, &(struct vs7_ioc_set_clock){ time_ns });
}

vs7_ret vs7_set_clk(struct vs7_cpu *cpu, const uint8_t *pdt)
{
	int64_t time_ns;
	vs7_ret ret = vs7_dt_check(pdt, &time_ns);

	if (!ret && vs7_set_time_ns(cpu, time_ns))
		return VS7_HOST_FAILURE;
	return ret;
}

vs7_ret vs7_read_clk(struct vs7_cpu *cpu, uint8_t *cdt)
{
	if (cdt && vs7_dt_encode(cdt, vs7_get_time_ns(cpu)))
		return VS7_HOST_FAILURE;
	return VS7_OK;
}

int32_t vs7_time_tck(struct vs7_cpu *cpu)
{
	struct vs7_shared shared = vs7_cpu_shared(cpu);
	uint64_t ns = shared.tick_ns;

	if (shared.ticking_since_ns)
		ns += (uint64_t)vs7_clock_ns(CLOCK_MONOTONIC) - shared.ticking_since_ns;
	return (int32_t)(ns / NS_PER_MS & INT32_MAX);
}
