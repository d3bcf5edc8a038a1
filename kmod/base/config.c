// SPDX-License-Identifier: GPL-2.0-only
/* The CPU's settings. A request is tried on a copy, and takes effect whole or not at all. */
#include <linux/nospec.h>
#include <net/net_namespace.h>

#include "cpu.h"

#define VS7_STARTUP_DEFAULT_MS	10000
#define VS7_STARTUP_MAX_MS	600000

#define VS7_AT(field) offsetof(struct vs7_config, field)

static const struct vs7_key {
	u16 offset;
	u8 text_bytes;		/* 0 for a number */
	u8 first_ob;		/* 0 if it has no index */
	u64 min, max;
} vs7_keys[] = {
	[VS7_SETTING_ORDER_NUMBER] = { VS7_AT(identity.order_number), 20 },
	[VS7_SETTING_STATION_NAME] = { VS7_AT(identity.station_name), 24 },
	[VS7_SETTING_MODULE_NAME] = { VS7_AT(identity.module_name), 24 },
	[VS7_SETTING_PLANT_ID] = { VS7_AT(identity.plant_id), 32 },
	[VS7_SETTING_SERIAL_NUMBER] = { VS7_AT(identity.serial_number), 24 },
	[VS7_SETTING_LOCATION] = { VS7_AT(identity.location), 32 },
	[VS7_SETTING_WATCHDOG_MS] = { VS7_AT(watchdog_ms), 0, 0, 1, VS7_WATCHDOG_MAX_MS },
	[VS7_SETTING_STARTUP_MS] = { VS7_AT(startup_ms), 0, 0, 1, VS7_STARTUP_MAX_MS },
	[VS7_SETTING_PDU_SIZE] = { VS7_AT(pdu_size), 0, 0, VS7_CPU_PDU_MIN, VS7_PDU_MAX },
	[VS7_SETTING_ACK_TRIGGERED] = { VS7_AT(ack_triggered), 0, 0, 0, 1 },
	[VS7_SETTING_DP_CYCLE_US] = { VS7_AT(dp_cycle_us), 0, 0, 100, USEC_PER_SEC },
	[VS7_SETTING_FAULT_OVERRIDE] = { VS7_AT(fault_override), 0, 0, 0, 1 },
	[VS7_SETTING_STARTUP_PROTECTION] = { VS7_AT(startup_protection), 0, 0, 0, 1 },
	[VS7_SETTING_POWER_UP_RUN] = { VS7_AT(power_up_run), 0, 0, 0, 1 },
	[VS7_SETTING_PERIOD_NS] = { VS7_AT(timings[0].period_ns), 0, VS7_OB_CYCLE,
				    VS7_PERIOD_MIN_NS, VS7_PERIOD_MAX_NS },
	[VS7_SETTING_PHASE_NS] = { VS7_AT(timings[0].phase_ns), 0, VS7_OB_FIRST_CYCLIC,
				   0, VS7_PERIOD_MAX_NS },
	[VS7_SETTING_SPIN_NS] = { VS7_AT(timings[0].spin_ns), 0, VS7_OB_CYCLE, 0, VS7_SPIN_MAX_NS },
};

void vs7_config_init(struct vs7_cpu *cpu)
{
	struct vs7_config *config = &cpu->config;
	struct vs7_identity *identity = &config->identity;
	unsigned int i;

	/* Clients choose their features by the order number's prefix. */
	memcpy(identity->order_number, "6ES7 400-VS7CPU-0001", sizeof(identity->order_number));
	strscpy(identity->station_name, "vs7 station", sizeof(identity->station_name));
	strscpy(identity->module_name, "vs7 CPU", sizeof(identity->module_name));
	/* The namespace's number tells the CPUs of one machine apart. */
	snprintf(identity->serial_number, sizeof(identity->serial_number), "VS7-%08X",
		 cpu->net->ns.inum);
	config->watchdog_ms = cpu->params.watchdog_ms;
	config->startup_ms = VS7_STARTUP_DEFAULT_MS;
	config->dp_cycle_us = USEC_PER_MSEC;
	config->pdu_size = cpu->params.pdu_size;
	for (i = 0; i < VS7_TIMED_OBS; i++)
		config->timings[i].period_ns = (u64)vs7_ob_types[i].period_ms * NSEC_PER_MSEC;
}

const struct vs7_timing *vs7_config_timing(struct vs7_cpu *cpu, const struct vs7_ob_slot *slot)
{
	return &cpu->config.timings[slot - cpu->scan.slots];
}

/* Where a setting lies in a struct vs7_config. */
struct vs7_place {
	const struct vs7_key *key;
	unsigned int offset;
	int timing;		/* -1 if it is none */
};

static int vs7_config_locate(struct vs7_cpu *cpu, const struct vs7_ioc_setting *setting,
			     struct vs7_place *place)
{
	const struct vs7_ob_slot *slot = vs7_ob_slot(cpu, setting->index);

	if (!setting->key || setting->key >= ARRAY_SIZE(vs7_keys))
		return -ENOENT;
	place->key = &vs7_keys[array_index_nospec(setting->key, ARRAY_SIZE(vs7_keys))];
	place->offset = place->key->offset;
	place->timing = -1;
	if (!place->key->first_ob)
		return setting->index ? -ENOENT : 0;
	if (!slot || !vs7_ob_timed(slot) || setting->index < place->key->first_ob)
		return -ENOENT;
	place->timing = slot - cpu->scan.slots;
	place->offset += place->timing * sizeof(struct vs7_timing);
	return 0;
}

int vs7_config_get(struct vs7_cpu *cpu, struct vs7_ioc_setting *setting)
{
	struct vs7_place place;
	int err = vs7_config_locate(cpu, setting, &place);
	void *field;

	if (err)
		return err;
	*setting = (struct vs7_ioc_setting){ setting->key, setting->index };
	field = (void *)&cpu->config + place.offset;
	raw_spin_lock_irq(&cpu->lock);
	if (place.key->text_bytes)
		memcpy(setting->text, field, place.key->text_bytes);
	else
		setting->number = *(u64 *)field;
	raw_spin_unlock_irq(&cpu->lock);
	return 0;
}

static int vs7_config_put(void *field, const struct vs7_key *key,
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

static int vs7_config_try(struct vs7_cpu *cpu, struct vs7_config *config,
			  const struct vs7_ioc_setting *settings, unsigned int count,
			  unsigned int *refused)
{
	struct vs7_place place;
	int err;

	for (*refused = 0; *refused < count; ++*refused) {
		err = vs7_config_locate(cpu, &settings[*refused], &place) ?:
		      vs7_config_put((void *)config + place.offset, place.key, &settings[*refused]);
		if (err)
			return err;
	}
	/* Period and phase are judged together; the later of the two gets the blame. */
	while (count--) {
		*refused = count;
		vs7_config_locate(cpu, &settings[count], &place);
		if (place.timing >= 0 && config->timings[place.timing].phase_ns >=
					 config->timings[place.timing].period_ns)
			return -ERANGE;
		/* Displays that cannot do it would be left with alarms that never go. */
		if (settings[count].key == VS7_SETTING_ACK_TRIGGERED && cpu->pool.alarm_sfbs &&
		    config->ack_triggered != cpu->config.ack_triggered)
			return -EBUSY;
	}
	return 0;
}

/*
 * On failure, *@refused is the setting at fault. On success, *@racks, unless
 * NULL, has changed places with the CPU's. Needs racks_lock.
 */
int vs7_config_apply(struct vs7_cpu *cpu, const struct vs7_ioc_setting *settings,
		     unsigned int count, unsigned int *refused, struct vs7_racks **racks)
{
	struct vs7_config config;
	struct vs7_place place;
	int err;

	raw_spin_lock_irq(&cpu->lock);
	config = cpu->config;
	err = vs7_config_try(cpu, &config, settings, count, refused);
	if (!err) {
		cpu->config = config;
		if (*racks)
			swap(cpu->racks, *racks);
		WRITE_ONCE(cpu->shared->ack_triggered, config.ack_triggered);
		while (count--)
			if (!vs7_config_locate(cpu, &settings[count], &place) && place.timing >= 0)
				vs7_scan_retime(cpu, &cpu->scan.slots[place.timing],
						settings[count].key == VS7_SETTING_PERIOD_NS);
	}
	raw_spin_unlock_irq(&cpu->lock);
	vs7_display_refresh(cpu);
	return err;
}
