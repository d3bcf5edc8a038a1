/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_S7_H
#define VS7_S7_H

#include <linux/align.h>
#include <linux/bcd.h>
#include <linux/ktime.h>

#include "vs7_ioctl.h"

#define VS7_DT_BYTES		8
#define VS7_LOGICAL_ADDRESSES	(VS7_ADDRESS_MAX + 1)

/* A module's data record 1 at its longest: 7 bytes, a bit and a byte for each channel. */
#define VS7_RECORD_BYTES	(7 + VS7_CHANNELS_MAX / 8 + VS7_CHANNELS_MAX)

struct vs7_record {
	u8 bytes;
	u8 data[VS7_RECORD_BYTES];
};

/* An associated value. Several lie one behind the other, vs7_value_size() apart. */
struct vs7_value {
	u16 bytes;
	u8 type;
	u8 unused;
	u8 data[];	/* big-endian */
};

static inline unsigned int vs7_value_size(unsigned int bytes)
{
	return sizeof(struct vs7_value) + ALIGN(bytes, 2);
}

/* OB start information and diagnostic entries share this frame. */
struct vs7_s7_entry {
	__be16 event_id;
	u8 priority;
	u8 ob;
	__be16 data_id;
	__be16 info1;
	__be32 info2;
	u8 time[VS7_DT_BYTES];
};

/* Without the time. */
static inline struct vs7_s7_entry vs7_s7_entry(u16 event_id, u8 priority, u8 ob, u16 data_id,
					       u16 info1, u32 info2)
{
	return (struct vs7_s7_entry){
		cpu_to_be16(event_id), priority, ob, cpu_to_be16(data_id), cpu_to_be16(info1),
		cpu_to_be32(info2)
	};
}

static inline bool vs7_s7_is_timer_or_counter(u8 type)
{
	return type == VS7_TYPE_COUNTER || type == VS7_TYPE_TIMER;
}

static inline bool vs7_s7_is_control(u8 c)
{
	return c < ' ' || c == 0x7F;
}

/* As an INT of milliseconds. */
static inline u16 vs7_s7_ms(u64 ns)
{
	return min_t(u64, div_u64(ns, NSEC_PER_MSEC), S16_MAX);
}

struct vs7_dt_cache {
	s64 second_ns;		/* 0 while it is empty */
	u8 dt[VS7_DT_BYTES];
};

void vs7_s7_put_dt(u8 *dt, s64 time_ns);
void vs7_s7_fill_dt_cache(struct vs7_dt_cache *cache, s64 time_ns);
int vs7_s7_from_user(u8 *data, const struct vs7_ioc_any *any, unsigned int bytes);
int vs7_s7_value_from_user(struct vs7_value *value, const struct vs7_ioc_any *any,
			   unsigned int max_bytes);

static inline void vs7_s7_put_ms(u8 *dt, unsigned int ms)
{
	dt[6] = const_bin2bcd(ms / 10);
	dt[7] = (ms % 10) << 4 | (dt[7] & 0xF);
}

/* The calendar is worked out once a second, and not in every release or hold of a lock. */
static inline const u8 *vs7_s7_cached_dt(struct vs7_dt_cache *cache, s64 time_ns)
{
	u64 into_ns = time_ns - cache->second_ns;

	if (likely(cache->second_ns && into_ns < NSEC_PER_SEC))
		vs7_s7_put_ms(cache->dt, (u32)into_ns / NSEC_PER_MSEC);
	else
		vs7_s7_fill_dt_cache(cache, time_ns);
	return cache->dt;
}

#endif
