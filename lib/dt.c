// SPDX-License-Identifier: LGPL-2.1-or-later
/* DATE_AND_TIME: BCD, for the years 1990 to 2089. */
#include <time.h>

#include "internal.h"

int vs7_dt_decode(const uint8_t *dt, int64_t *time_ns)
{
	struct tm tm = { 0 }, wanted;
	int field[8];
	int64_t seconds;

	for (size_t i = 0; i < ARRAY_SIZE(field); i++) {
		/* The very last digit is the weekday, which follows from the rest. */
		int high = dt[i] >> 4, low = i == 7 ? 0 : dt[i] & 0xF;

		if (high > 9 || low > 9)
			return vs7_fail(-EINVAL);
		field[i] = high * 10 + low;
	}
	tm.tm_year = field[0] < 90 ? field[0] + 100 : field[0];
	tm.tm_mon = field[1] - 1;
	tm.tm_mday = field[2];
	tm.tm_hour = field[3];
	tm.tm_min = field[4];
	tm.tm_sec = field[5];
	wanted = tm;
	seconds = timegm(&tm);
	/* timegm() turns 30 February into a day in March. */
	if (seconds < 0 || tm.tm_mon != wanted.tm_mon || tm.tm_mday != wanted.tm_mday ||
	    tm.tm_hour != wanted.tm_hour || tm.tm_min != wanted.tm_min)
		return vs7_fail(-EINVAL);
	*time_ns = seconds * NS_PER_S + (field[6] * 10 + field[7] / 10) * NS_PER_MS;
	return 0;
}
