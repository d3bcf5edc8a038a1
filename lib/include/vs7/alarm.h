/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* The SFCs that send messages. */
#ifndef VS7_INCLUDE_ALARM_H
#define VS7_INCLUDE_ALARM_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * SFC 17: sends a message that came (@sig 1) or went (0), and whose coming must be
 * acknowledged. Call this and the next three on edges only. @id is 0xEEEE, @ev_id the
 * message's number, and @sd its associated value or NULL.
 */
vs7_ret vs7_alarm_sq(struct vs7_cpu *cpu, bool sig, uint16_t id, uint32_t ev_id,
		     const struct vs7_any *sd);

/* SFC 18: the same for a message that needs no acknowledgement. */
vs7_ret vs7_alarm_s(struct vs7_cpu *cpu, bool sig, uint16_t id, uint32_t ev_id,
		    const struct vs7_any *sd);

/* SFC 107: as SFC 17, with a @cmp_id by which SFC 105 and 106 can select it. */
vs7_ret vs7_alarm_dq(struct vs7_cpu *cpu, bool sig, uint16_t id, uint32_t ev_id, uint32_t cmp_id,
		     const struct vs7_any *sd);

/* SFC 108: as SFC 18, with a @cmp_id. */
vs7_ret vs7_alarm_d(struct vs7_cpu *cpu, bool sig, uint16_t id, uint32_t ev_id, uint32_t cmp_id,
		    const struct vs7_any *sd);

/* SFC 19: gives a message's last signal, and whether its last coming is acknowledged. */
vs7_ret vs7_alarm_sc(struct vs7_cpu *cpu, uint32_t ev_id, bool *state, bool *q_state);

struct vs7_sys_inst {
	uint16_t sfc_no;
	uint8_t len;		/* 12 */
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
	uint8_t unused : 6, ack_stat : 1, sig_stat : 1;
#else
	uint8_t sig_stat : 1, ack_stat : 1, unused : 6;
#endif
	uint32_t ev_id;
	uint32_t cmp_id;
};

/* SFC 105: lists the instances that SFC 107 and 108 occupy. @mode is an enum vs7_si_mode. */
vs7_ret vs7_read_si(struct vs7_cpu *cpu, int16_t mode, uint32_t si_id, int16_t *n_si,
		    struct vs7_sys_inst *sys_inst, size_t bytes);

/* SFC 106: frees such instances, and tells the displays. */
vs7_ret vs7_del_si(struct vs7_cpu *cpu, int16_t mode, uint32_t si_id);

/* SFC 52: writes an entry to the diagnostic buffer; with @send, also to the displays. */
vs7_ret vs7_wr_usmsg(struct vs7_cpu *cpu, bool send, uint16_t eventn, uint16_t info1,
		     uint32_t info2);

#ifdef __cplusplus
}
#endif

#endif
