// SPDX-License-Identifier: GPL-2.0-only
/* The CPU's settings. A request is tried on a copy, and takes effect whole or not at all. */
#include <linux/nospec.h>

#include "device.h"
#include "io/io.h"
#include "message/message.h"
#include "run/run.h"

#define VS7_STARTUP_MAX_MS 600000

/* A copy of what each owner keeps. */
struct vs7_settings {
	struct vs7_config base;
	struct vs7_run_config run;
	u64 dp_cycle_us;
};

#define VS7_AT(field) offsetof(struct vs7_settings, field)

static const struct vs7_key {
	u16 offset;
	u8 text_bytes;		/* 0 for a number */
	u8 first_ob;		/* 0 if it has no index */
	u64 min, max;
} vs7_keys[] = {
	[VS7_SETTING_ORDER_NUMBER] = { VS7_AT(base.identity.order_number), 20 },
	[VS7_SETTING_STATION_NAME] = { VS7_AT(base.identity.station_name), 24 },
	[VS7_SETTING_MODULE_NAME] = { VS7_AT(base.identity.module_name), 24 },
	[VS7_SETTING_PLANT_ID] = { VS7_AT(base.identity.plant_id), 32 },
	[VS7_SETTING_SERIAL_NUMBER] = { VS7_AT(base.identity.serial_number), 24 },
	[VS7_SETTING_LOCATION] = { VS7_AT(base.identity.location), 32 },
	[VS7_SETTING_WATCHDOG_MS] = { VS7_AT(run.watchdog_ms), 0, 0, 1, VS7_WATCHDOG_MAX_MS },
	[VS7_SETTING_STARTUP_MS] = { VS7_AT(run.startup_ms), 0, 0, 1, VS7_STARTUP_MAX_MS },
	[VS7_SETTING_PDU_SIZE] = { VS7_AT(base.pdu_size), 0, 0, VS7_CPU_PDU_MIN, VS7_PDU_MAX },
	[VS7_SETTING_ACK_TRIGGERED] = { VS7_AT(base.ack_triggered), 0, 0, 0, 1 },
	[VS7_SETTING_DP_CYCLE_US] = { VS7_AT(dp_cycle_us), 0, 0, 100, USEC_PER_SEC },
	[VS7_SETTING_FAULT_OVERRIDE] = { VS7_AT(run.fault_override), 0, 0, 0, 1 },
	[VS7_SETTING_STARTUP_PROTECTION] = { VS7_AT(run.startup_protection), 0, 0, 0, 1 },
	[VS7_SETTING_POWER_UP_RUN] = { VS7_AT(run.power_up_run), 0, 0, 0, 1 },
	[VS7_SETTING_PERIOD_NS] = { VS7_AT(run.timings[0].period_ns), 0, VS7_OB_CYCLE,
				    VS7_PERIOD_MIN_NS, VS7_PERIOD_MAX_NS },
	[VS7_SETTING_PHASE_NS] = { VS7_AT(run.timings[0].phase_ns), 0, VS7_OB_FIRST_CYCLIC,
				   0, VS7_PERIOD_MAX_NS },
	[VS7_SETTING_SPIN_NS] = { VS7_AT(run.timings[0].spin_ns), 0, VS7_OB_CYCLE,
				  0, VS7_SPIN_MAX_NS },
};

/* Where a setting lies in a struct vs7_settings. */
struct vs7_place {
	const struct vs7_key *key;
	unsigned int offset;
	int timing;		/* -1 if it is none */
};

static int vs7_settings_locate(const struct vs7_ioc_setting *setting, struct vs7_place *place)
{
	if (!setting->key || setting->key >= ARRAY_SIZE(vs7_keys))
		return -ENOENT;
	place->key = &vs7_keys[array_index_nospec(setting->key, ARRAY_SIZE(vs7_keys))];
	place->offset = place->key->offset;
	place->timing = -1;
	if (!place->key->first_ob)
		return setting->index ? -ENOENT : 0;
	place->timing = vs7_ob_timing_index(setting->index);
	if (place->timing < 0 || setting->index < place->key->first_ob)
		return -ENOENT;
	place->offset += place->timing * sizeof(struct vs7_timing);
	return 0;
}

static void vs7_settings_gather(struct vs7_cpu *cpu, struct vs7_settings *all)
{
	vs7_cpu_lock(cpu);
	all->base = *cpu->config;
	vs7_cpu_unlock(cpu);
	vs7_run_get_config(cpu, &all->run);
	all->dp_cycle_us = vs7_io_dp_cycle_us(cpu);
}

int vs7_settings_get(struct vs7_cpu *cpu, struct vs7_ioc_setting *setting)
{
	struct vs7_place place;
	int err = vs7_settings_locate(setting, &place);
	struct vs7_settings all;
	void *field;

	if (err)
		return err;
	vs7_settings_gather(cpu, &all);
	*setting = (struct vs7_ioc_setting){ setting->key, setting->index };
	field = (void *)&all + place.offset;
	if (place.key->text_bytes)
		memcpy(setting->text, field, place.key->text_bytes);
	else
		setting->number = *(u64 *)field;
	return 0;
}

static int vs7_settings_put(void *field, const struct vs7_key *key,
			    const struct vs7_ioc_setting *setting)
{
	size_t length = strnlen(setting->text, sizeof(setting->text)), i;

	if (setting->refused || (key->text_bytes ? setting->number : length) ||
	    memchr_inv(setting->text + length, 0, sizeof(setting->text) - length))
		return -EINVAL;
	if (setting->number < key->min || setting->number > key->max)
		return -ERANGE;
	if (length > key->text_bytes)
		return -ENAMETOOLONG;
	for (i = 0; i < length; i++)
		if (vs7_s7_is_control(setting->text[i]))
			return -EILSEQ;
	if (key->text_bytes)
		memcpy(field, setting->text, key->text_bytes);
	else
		*(u64 *)field = setting->number;
	return 0;
}

static int vs7_settings_try(struct vs7_settings *all, struct vs7_run_change *change,
			    const struct vs7_ioc_setting *settings, unsigned int count,
			    unsigned int *refused)
{
	const struct vs7_timing *timings = all->run.timings;
	struct vs7_place place;
	int err;

	for (*refused = 0; *refused < count; ++*refused) {
		err = vs7_settings_locate(&settings[*refused], &place) ?:
		      vs7_settings_put((void *)all + place.offset, place.key, &settings[*refused]);
		if (err)
			return err;
	}
	/* Period and phase are judged together; the later of the two gets the blame. */
	while (count--) {
		*refused = count;
		vs7_settings_locate(&settings[count], &place);
		change->watchdog |= settings[count].key == VS7_SETTING_WATCHDOG_MS;
		if (place.timing < 0)
			continue;
		if (timings[place.timing].phase_ns >= timings[place.timing].period_ns)
			return -ERANGE;
		change->timings |= BIT(place.timing);
		if (settings[count].key == VS7_SETTING_PERIOD_NS)
			change->periods |= BIT(place.timing);
	}
	return 0;
}

/* The last of @count settings that has @key; the first if none has. */
static unsigned int vs7_settings_last(const struct vs7_ioc_setting *settings, unsigned int count,
				      u16 key)
{
	while (count && settings[--count].key != key)
		;
	return count;
}

/*
 * On failure, *@refused is the setting at fault. On success, *@racks, unless
 * NULL, has changed places with the CPU's.
 */
int vs7_settings_apply(struct vs7_cpu *cpu, const struct vs7_ioc_setting *settings,
		       unsigned int count, unsigned int *refused, struct vs7_racks **racks)
{
	struct vs7_run_change change = {};
	struct vs7_settings all;
	int err;

	mutex_lock(&cpu->config_lock);
	vs7_settings_gather(cpu, &all);
	err = vs7_settings_try(&all, &change, settings, count, refused);
	if (err)
		goto unlock;
	/* The one owner that can refuse goes first. */
	err = vs7_message_configure(cpu, &all.base);
	if (err) {
		*refused = vs7_settings_last(settings, count, VS7_SETTING_ACK_TRIGGERED);
		goto unlock;
	}
	vs7_display_refresh(cpu);
	vs7_run_configure(cpu, &all.run, &change);
	vs7_io_configure(cpu, all.dp_cycle_us, racks);
unlock:
	mutex_unlock(&cpu->config_lock);
	return err;
}
