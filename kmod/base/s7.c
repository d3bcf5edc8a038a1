// SPDX-License-Identifier: GPL-2.0-only
/* S7 encodings: DATE_AND_TIME, and the values behind an ANY pointer. */
#include <linux/bcd.h>
#include <linux/time.h>
#include <linux/uaccess.h>

#include "compat.h"
#include "s7.h"

void vs7_s7_put_dt(u8 *dt, s64 time_ns)
{
	struct timespec64 time = ns_to_timespec64(time_ns);
	struct tm tm;

	time64_to_tm(time.tv_sec, 0, &tm);
	dt[0] = bin2bcd(tm.tm_year % 100);
	dt[1] = bin2bcd(tm.tm_mon + 1);
	dt[2] = bin2bcd(tm.tm_mday);
	dt[3] = bin2bcd(tm.tm_hour);
	dt[4] = bin2bcd(tm.tm_min);
	dt[5] = bin2bcd(tm.tm_sec);
	dt[7] = tm.tm_wday + 1;
	vs7_s7_put_ms(dt, time.tv_nsec / NSEC_PER_MSEC);
}

void vs7_s7_fill_dt_cache(struct vs7_dt_cache *cache, s64 time_ns)
{
	vs7_s7_put_dt(cache->dt, time_ns);
	cache->second_ns = ns_to_timespec64(time_ns).tv_sec * NSEC_PER_SEC;
}

/* Reads @bytes of elements, as big-endian. -EINVAL: not a type or length for that; -EFAULT. */
int vs7_s7_from_user(u8 *data, const struct vs7_ioc_any *any, unsigned int bytes)
{
	unsigned int width = vs7_type_size(any->type);
	u8 *element;
	u32 dword;

	if (!width || bytes & (width - 1) || (any->type == VS7_TYPE_BOOL && bytes > 1))
		return -EINVAL;
	/* One DINT or REAL, the usual case, without the checks that a copy of any length needs. */
	if (width == sizeof(dword) && bytes == width) {
		if (get_user(dword, (u32 __user *)u64_to_user_ptr(any->data)))
			return -EFAULT;
		put_unaligned_be32(dword, data);
		return 0;
	}
	if (copy_from_user(data, u64_to_user_ptr(any->data), bytes))
		return -EFAULT;
	if (any->type == VS7_TYPE_BOOL)
		data[0] = !!data[0];
	for (element = data; width == 2 && element < data + bytes; element += width)
		put_unaligned_be16(get_unaligned((u16 *)element), element);
	for (element = data; width == 4 && element < data + bytes; element += width)
		put_unaligned_be32(get_unaligned((u32 *)element), element);
	return 0;
}

/* Returns the size of @value, or 0 for no value; -E2BIG past @max_bytes, or as above. */
int vs7_s7_value_from_user(struct vs7_value *value, const struct vs7_ioc_any *any,
			   unsigned int max_bytes)
{
	unsigned int bytes = vs7_type_size(any->type) * any->count;

	if (any->type == VS7_TYPE_NIL || !any->count)
		return 0;
	if (bytes > max_bytes)
		return -E2BIG;
	value->bytes = bytes;
	value->type = any->type == VS7_TYPE_DT_WIRE ? VS7_TYPE_DT : any->type;
	return vs7_s7_from_user(value->data, any, bytes) ?: vs7_value_size(bytes);
}
