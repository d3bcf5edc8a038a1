/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_MODE_H
#define VS7_MODE_H

#include "scan.h"

enum vs7_occasion { VS7_ON_REQUEST, VS7_BY_SWITCH, VS7_AT_POWER_ON, VS7_OCCASIONS };

/* The mode in which a program ended, if that is what @stop_event tells. Otherwise STOP. */
static inline enum vs7_mode vs7_mode_before_end(u16 stop_event)
{
	if (stop_event == VS7_ID_STOP_BY_END)
		return VS7_MODE_RUN;
	return stop_event == VS7_ID_STOP_BY_END_IN_HOLD ? VS7_MODE_HOLD : VS7_MODE_STOP;
}

/* These need run->lock. */
enum vs7_mode vs7_mode_wanted(struct vs7_run *run);
void vs7_mode_end_of_program(struct vs7_run *run);
struct vs7_ob *vs7_mode_startup_ob(struct vs7_run *run);
void vs7_mode_stop(struct vs7_run *run, u16 event_id);
int vs7_mode_hold(struct vs7_run *run, bool single_scan, u16 code);
int vs7_mode_resume(struct vs7_run *run, bool single_scan);
void vs7_mode_begin_startup(struct vs7_run *run, enum vs7_mode kind, enum vs7_occasion occasion);
void vs7_mode_call_startup_ob(struct vs7_run *run, bool automatic);
void vs7_mode_end_of_startup(struct vs7_run *run);
void vs7_mode_end_of_scan(struct vs7_run *run);
void vs7_mode_note_in_stop(struct vs7_run *run, u16 event_id);
void vs7_mode_power_back(struct vs7_run *run, enum vs7_mode before);
void vs7_mode_power_on(struct vs7_run *run);

#endif
