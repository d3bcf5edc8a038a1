/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* The message SFBs. Call them on every scan: without an edge they make no system call. */
#ifndef VS7_INCLUDE_SFB_H
#define VS7_INCLUDE_SFB_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Makes an instance DB for SFB @number, which vs7_sfb_free() or vs7_close() frees.
 * ENOENT: no such SFB. ENOSPC: the CPU has too many.
 */
struct vs7_sfb *vs7_sfb_new(struct vs7_cpu *cpu, unsigned int number);

/* Frees @sfb and removes its message. Takes NULL too. */
void vs7_sfb_free(struct vs7_sfb *sfb);

struct vs7_sfb_status {
	bool done, error;
	uint16_t status;		/* enum vs7_sfb_code */
	uint16_t ack_state;		/* 1: acknowledged. Bits 0-7 coming, 8-15 going */
};

/* SFB 33's outputs, in ack_state. */
#define VS7_ACK_UP	0x0001
#define VS7_ACK_DN	0x0100

/*
 * SFB 36: reports each edge of one signal, with no acknowledgement due. Here and
 * below, @sd holds SD_1 to SD_@n_sd; type NIL leaves one out.
 */
void vs7_notify(struct vs7_sfb *sfb, bool sig, uint16_t id, uint32_t ev_id, uint16_t severity,
		const struct vs7_any *sd, size_t n_sd, struct vs7_sfb_status *status);

/* SFB 31: the same for eight signals. Bit 0 of @sig is SIG_1. */
void vs7_notify_8p(struct vs7_sfb *sfb, uint8_t sig, uint16_t id, uint32_t ev_id, uint16_t severity,
		   const struct vs7_any *sd, size_t n_sd, struct vs7_sfb_status *status);

/* SFB 33: reports each edge of one signal, to be acknowledged. @en_r updates ack_state. */
void vs7_alarm(struct vs7_sfb *sfb, bool en_r, bool sig, uint16_t id, uint32_t ev_id,
	       uint16_t severity, const struct vs7_any *sd, size_t n_sd,
	       struct vs7_sfb_status *status);

/* SFB 34: the same for eight signals, without values. */
void vs7_alarm_8(struct vs7_sfb *sfb, bool en_r, uint8_t sig, uint16_t id, uint32_t ev_id,
		 uint16_t severity, struct vs7_sfb_status *status);

/* SFB 35: the same for eight signals, with values. */
void vs7_alarm_8p(struct vs7_sfb *sfb, bool en_r, uint8_t sig, uint16_t id, uint32_t ev_id,
		  uint16_t severity, const struct vs7_any *sd, size_t n_sd,
		  struct vs7_sfb_status *status);

/*
 * SFB 37: sends an archive to the displays that have registered for @ar_id; @r aborts
 * that. The @len bytes are copied on the rising edge of @req; @sd_1's count is
 * ignored.
 */
void vs7_ar_send(struct vs7_sfb *sfb, bool req, bool r, uint16_t id, uint32_t ar_id,
		 const struct vs7_any *sd_1, uint16_t len, struct vs7_sfb_status *status);

/* SFC 10: locks SFB messages, all or @mesgn alone. @mode is an enum vs7_msg_mode. */
vs7_ret vs7_dis_msg(struct vs7_cpu *cpu, bool req, uint8_t mode, uint32_t mesgn, bool *busy);

/* SFC 9: unlocks them. */
vs7_ret vs7_en_msg(struct vs7_cpu *cpu, bool req, uint8_t mode, uint32_t mesgn, bool *busy);

#ifdef __cplusplus
}
#endif

#endif
