/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* Codes as names and sentences. The strings are static, and never NULL. */
#ifndef VS7_INCLUDE_WORDS_H
#define VS7_INCLUDE_WORDS_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

/* What the RET_VAL @ret of SFC @sfc means. */
const char *vs7_ret_text(unsigned int sfc, vs7_ret ret);

/* What the STATUS @status of SFB @sfb means. */
const char *vs7_status_text(unsigned int sfb, unsigned int status);

/* The name of an enum vs7_block, such as "ALARM_DQ". */
const char *vs7_block_name(unsigned int block);

/* The name of an enum vs7_type, such as "REAL". */
const char *vs7_type_name(unsigned int type);

/* The name of an enum vs7_mode, such as "RUN". */
const char *vs7_mode_name(unsigned int mode);

/* The name of an enum vs7_device_type, such as "IM153-1". */
const char *vs7_device_name(unsigned int type);

/* A station's enum vs7_condition, such as "no bus". */
const char *vs7_condition_text(unsigned int condition);

/* What one VS7_MODULE_* bit means. */
const char *vs7_module_fault_text(uint32_t fault);

/* The same for an IM, which gives some of the bits a meaning of its own. */
const char *vs7_im_fault_text(uint32_t fault);

/* What one bit of enum vs7_slave_status means. */
const char *vs7_slave_status_text(unsigned int bit);

/* What one VS7_CHANNEL_* bit means on a module of this @type. */
const char *vs7_channel_fault_text(unsigned int type, unsigned int fault);

/* The name of an enum vs7_led, such as "SF". */
const char *vs7_led_name(unsigned int led);

/* What the event ID of a diagnostic entry means. */
const char *vs7_event_id_text(unsigned int event_id);

/* What a major fault's code, as in S:6, means. */
const char *vs7_fault_text(unsigned int fault_code);

#ifdef __cplusplus
}
#endif

#endif
