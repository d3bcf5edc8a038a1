// SPDX-License-Identifier: GPL-2.0-only
/* SSL xy19, xy74, 0222, xy24 and xyA0: what the CPU is doing, and has done. */
#include "io/io.h"
#include "lists.h"
#include "run/run.h"

#define VS7_FLASH_FAST		1
#define VS7_FLASH_SLOW		2

#define VS7_OB_BLOCKED		BIT(1)
#define VS7_OB_LOADED		BIT(4)
#define VS7_OB_NO_ENTRY		BIT(6)
/* Real CPUs report this reaction for every OB, OB80 included. */
#define VS7_OB_DISCARD		BIT(3)

/* The event ID that real CPUs give most often in 0424. */
#define VS7_ID_CURRENT_MODE	0x5144
#define VS7_INDEX_FIRST_GROUP	0x5000
#define VS7_INDEX_DEFECT	0x4520

static void vs7_ssl_put_led(struct vs7_ssl_sink *sink, enum vs7_led id, bool lit, u8 flashing)
{
	u8 record[] = { 0, id, lit, flashing };

	vs7_ssl_put(sink, record);
}

s16 vs7_ssl_fill_leds(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	static const u8 run_flashing[VS7_MODE_GROUPS] = {
		[VS7_GROUP_STARTUP] = VS7_FLASH_FAST, [VS7_GROUP_HOLD] = VS7_FLASH_SLOW
	};
	struct vs7_ioc_status status;
	enum vs7_mode_group group = vs7_mode_group(vs7_run_status(cpu, &status));
	bool internal = status.major_fault, external, bus;
	struct vs7_io_summary racks;

	vs7_io_summary(cpu, &racks);
	external = !bitmap_empty(racks.troubled, VS7_STATIONS);
	bus = !bitmap_equal(racks.up, racks.configured, VS7_STATIONS);

	vs7_ssl_put_led(sink, VS7_LED_SF, internal || external, 0);
	vs7_ssl_put_led(sink, VS7_LED_INTF, internal, 0);
	vs7_ssl_put_led(sink, VS7_LED_EXTF, external, 0);
	vs7_ssl_put_led(sink, VS7_LED_RUN, group != VS7_GROUP_STOP, run_flashing[group]);
	vs7_ssl_put_led(sink, VS7_LED_STOP, group != VS7_GROUP_RUN, 0);
	/* Nothing can be forced, but STEP 7 asks for this one by number. */
	vs7_ssl_put_led(sink, VS7_LED_FRCE, false, 0);
	vs7_ssl_put_led(sink, VS7_LED_BUS1F, bus, bus ? VS7_FLASH_FAST : 0);
	return VS7_OK;
}

s16 vs7_ssl_fill_ob(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	struct {
		struct vs7_s7_entry info;
		__be16 state, reaction;
		__be32 discarded;
	} record = { .reaction = cpu_to_be16(VS7_OB_DISCARD) };
	struct vs7_ob_view ob;

	/* The manual gives the cycle's class as 0, and the tools ask for OB1. */
	if (vs7_ob_view(cpu, sink->index ?: VS7_OB_CYCLE, &ob))
		return VS7_SSL_BAD_INDEX;
	record.info = ob.info;
	record.state = cpu_to_be16((ob.attached ? VS7_OB_LOADED : 0) |
				   (ob.disabled ? VS7_OB_BLOCKED : 0) |
				   (ob.silent ? VS7_OB_NO_ENTRY : 0));
	vs7_ssl_put(sink, &record);
	return VS7_OK;
}

static s16 vs7_ssl_put_transitions(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink,
				   unsigned int most)
{
	struct vs7_s7_entry entries[VS7_TRANSITIONS];
	unsigned int i;

	vs7_run_transitions(cpu, entries);
	for (i = 0; i < most && entries[i].event_id; i++)
		vs7_ssl_put(sink, &entries[i]);
	return VS7_OK;
}

s16 vs7_ssl_fill_transitions(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	return vs7_ssl_put_transitions(cpu, sink, VS7_TRANSITIONS);
}

s16 vs7_ssl_fill_last_transition(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	return vs7_ssl_put_transitions(cpu, sink, 1);
}

s16 vs7_ssl_fill_transition_into(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	struct vs7_s7_entry entry;
	unsigned int group;

	for (group = 0; group < VS7_MODE_GROUPS; group++) {
		if (sink->index != VS7_INDEX_FIRST_GROUP + group * 0x10)
			continue;
		entry = vs7_run_last_into(cpu, group);
		if (entry.event_id)
			vs7_ssl_put(sink, &entry);
		return VS7_OK;
	}
	return sink->index == VS7_INDEX_DEFECT ? VS7_OK : VS7_SSL_BAD_INDEX;
}

/* The previous mode reads 0, as on real CPUs: Snap7 compares the whole byte. */
s16 vs7_ssl_fill_mode(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	struct vs7_s7_entry record =
		vs7_s7_entry(VS7_ID_CURRENT_MODE, 0xFF, READ_ONCE(cpu->shared->mode), 0, 0, 0);

	vs7_s7_put_dt(record.time, vs7_clock_ns(cpu));
	vs7_ssl_put(sink, &record);
	return VS7_OK;
}

/* Newest first. Entries that come meanwhile are left out; those they replace, too. */
static s16 vs7_ssl_put_diag(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink, u32 most)
{
	u64 number = vs7_diag_made(cpu);
	struct vs7_s7_entry entry;

	most = min_t(u64, min(most, cpu->params.diag_entries), number);
	while (sink->count < min(most, sink->room)) {
		if (!vs7_diag_get(cpu, --number, &entry))
			return VS7_OK;
		vs7_ssl_put(sink, &entry);
	}
	sink->count = most;
	return VS7_OK;
}

s16 vs7_ssl_fill_diag(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	return vs7_ssl_put_diag(cpu, sink, U32_MAX);
}

s16 vs7_ssl_fill_newest_diag(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	return vs7_ssl_put_diag(cpu, sink, sink->index);
}
