// SPDX-License-Identifier: GPL-2.0-only
/* SSL 0131, 0132 and 0232: what displays can ask of this CPU. A bit is set only if it is true. */
#include "compat.h"
#include "cpu.h"
#include "ssl.h"

#define VS7_COMM_RECORD_BYTES	40

/* 0131, index 5: a buffer; pushes of system entries, user entries and modes. */
#define VS7_DIAG_FUNCTIONS	0x1E
/* 0131, index 6, byte 9: ALARM_SQ, ALARM_S and ALARM_SC. */
#define VS7_SFC_BLOCKS		0x0E
#define VS7_CLOCK_NO_SYNC	0x01

/* Each returns false for an index that it does not have. */
static bool vs7_ssl_capability(struct vs7_cpu *cpu, u16 index, u8 *record)
{
	switch (index) {
	case 0x01:
		put_unaligned_be16(cpu->config.pdu_size, record + 2);
		put_unaligned_be16(VS7_DISPLAYS_MAX, record + 4);
		return true;
	case 0x02:	/* no test functions */
	case 0x03:	/* no access to variables */
	case 0x04:	/* no block transfer */
	case 0x10:	/* no SCAN, group status, SFB or archive messages */
		return true;
	case 0x05:
		record[2] = VS7_DIAG_FUNCTIONS;
		put_unaligned_be16(VS7_DISPLAYS_MAX, record + 10);
		put_unaligned_be16(cpu->params.diag_entries, record + 12);
		return true;
	case 0x06:
		record[9] = VS7_SFC_BLOCKS;
		return true;
	case 0x09:
		memset(record + 2, VS7_CLOCK_NO_SYNC, 3);
		return true;
	}
	return false;
}

static bool vs7_ssl_comm_status(struct vs7_cpu *cpu, u16 index, u8 *record)
{
	const struct vs7_gate *gate = vs7_display_gate(cpu, VS7_CLASS_USER_DIAG);
	u16 level = cpu->modes.mode_switch == VS7_SWITCH_RUN ? 2 : 1;

	switch (index) {
	case 0x01:	/* every display takes one of the free connections */
		put_unaligned_be16(VS7_DISPLAYS_MAX, record + 14);
		put_unaligned_be16(cpu->displays.count, record + 16);
		return true;
	case 0x02:	/* no test jobs */
		return true;
	case 0x04:	/* protection by the switch alone */
		put_unaligned_be16(level, record + 2);
		put_unaligned_be16(level, record + 6);
		put_unaligned_be16(cpu->modes.mode_switch, record + 8);
		return true;
	case 0x05:
		put_unaligned_be16(1, record + 4);
		put_unaligned_be16(gate->displays && !vs7_display_gate_closed(cpu, gate), record + 6);
		return true;
	case 0x06:
		record[9] = cpu->pool.used ? VS7_SFC_BLOCKS : 0;
		return true;
	case 0x08:
		vs7_s7_put_dt(record + 22, vs7_shared_clock_ns(cpu));
		return true;
	}
	return false;
}

static s16 vs7_ssl_put_comm(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink,
			    bool (*describe)(struct vs7_cpu *cpu, u16 index, u8 *record))
{
	u8 record[VS7_COMM_RECORD_BYTES] = {};
	bool known;

	put_unaligned_be16(sink->index, record);
	raw_spin_lock_irq(&cpu->lock);
	known = describe(cpu, sink->index, record);
	raw_spin_unlock_irq(&cpu->lock);
	if (!known)
		return VS7_SSL_BAD_INDEX;
	vs7_ssl_put(sink, record);
	return VS7_OK;
}

s16 vs7_ssl_fill_capabilities(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	return vs7_ssl_put_comm(cpu, sink, vs7_ssl_capability);
}

s16 vs7_ssl_fill_comm_status(struct vs7_cpu *cpu, struct vs7_ssl_sink *sink)
{
	return vs7_ssl_put_comm(cpu, sink, vs7_ssl_comm_status);
}
