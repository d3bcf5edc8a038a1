// SPDX-License-Identifier: LGPL-2.1-or-later
/* DATE_AND_TIME: BCD, for the years 1990 to 2089. */
#include <time.h>

#include "base.h"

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
