// SPDX-License-Identifier: LGPL-2.1-or-later
/* The CPU's clocks, and DATE_AND_TIME: BCD, for the years 1990 to 2089. */
#include <time.h>

#include "cpu.h"

#define VS7_NS_TO_1990	(INT64_C(631152000) * NS_PER_S)
#define VS7_NS_TO_2090	(INT64_C(3786912000) * NS_PER_S)

/* -1 if it is not BCD. */
static int vs7_from_bcd(uint8_t byte)
{
	return byte >> 4 > 9 || (byte & 0xF) > 9 ? -1 : (byte >> 4) * 10 + (byte & 0xF);
}

static uint8_t vs7_to_bcd(int number)
{
	return (uint8_t)(number / 10 << 4 | number % 10);
}

/* Returns the RET_VAL of SFC 0, and sets *@time_ns if that is 0. Ignores the weekday. */
vs7_ret vs7_dt_check(const uint8_t *dt, int64_t *time_ns)
{
	int year = vs7_from_bcd(dt[0]), month = vs7_from_bcd(dt[1]), day = vs7_from_bcd(dt[2]);
	int hour = vs7_from_bcd(dt[3]), minute = vs7_from_bcd(dt[4]), second = vs7_from_bcd(dt[5]);
	int tens_of_ms = vs7_from_bcd(dt[6]), ms = vs7_from_bcd(dt[7] >> 4);
	struct tm tm = {
		.tm_year = year < 90 ? year + 100 : year, .tm_mon = month - 1, .tm_mday = day
	};
	int64_t seconds = timegm(&tm);

	/* timegm() turns 30 February into a day in March. */
	if (year < 0 || seconds < 0 || tm.tm_mon != month - 1 || tm.tm_mday != day)
		return VS7_SET_CLK_BAD_DATE;
	if (hour < 0 || hour > 23 || minute < 0 || minute > 59 || second < 0 || second > 59 ||
	    tens_of_ms < 0 || ms < 0)
		return VS7_SET_CLK_BAD_TIME;
	seconds += hour * 3600 + minute * 60 + second;
	*time_ns = seconds * NS_PER_S + (tens_of_ms * 10 + ms) * NS_PER_MS;
	return VS7_OK;
}

int vs7_dt_decode(const uint8_t *dt, int64_t *time_ns)
{
	return vs7_dt_check(dt, time_ns) ? vs7_fail(-EINVAL) : 0;
}

int vs7_dt_encode(uint8_t *dt, int64_t time_ns)
{
	time_t seconds = (time_t)(time_ns / NS_PER_S);
	int ms = (int)(time_ns % NS_PER_S / NS_PER_MS);
	struct tm tm;

	if (time_ns < VS7_NS_TO_1990 || time_ns >= VS7_NS_TO_2090 || !gmtime_r(&seconds, &tm))
		return vs7_fail(-ERANGE);
	dt[0] = vs7_to_bcd(tm.tm_year % 100);
	dt[1] = vs7_to_bcd(tm.tm_mon + 1);
	dt[2] = vs7_to_bcd(tm.tm_mday);
	dt[3] = vs7_to_bcd(tm.tm_hour);
	dt[4] = vs7_to_bcd(tm.tm_min);
	dt[5] = vs7_to_bcd(tm.tm_sec);
	dt[6] = vs7_to_bcd(ms / 10);
	dt[7] = vs7_to_bcd(ms % 10 * 10 + tm.tm_wday + 1);
	return 0;
}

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
