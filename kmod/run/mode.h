/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_MODE_H
#define VS7_MODE_H

#include "ob.h"

#define VS7_TRANSITIONS 16

/* As the INDEX of SSL 0524 counts them. */
enum vs7_mode_group {
	VS7_GROUP_STOP,
	VS7_GROUP_STARTUP,
	VS7_GROUP_RUN,
	VS7_GROUP_HOLD,
	VS7_MODE_GROUPS
};

/* Guarded by cpu->lock. The mode itself is in the shared page. */
struct vs7_modes {
	struct vs7_s7_entry transitions[VS7_TRANSITIONS];	/* newest first */
	struct vs7_s7_entry last_into[VS7_MODE_GROUPS];		/* all zero for none */
	u32 startup_info;
	u32 restarts;
	u16 stop_event;
	u8 mode_switch;
	bool single_scan;	/* HOLD follows the next scan, or has followed one */
	bool was_reset;		/* the next restart is a cold one */
	bool powered_up;	/* VS7_IOC_POWER_UP has been served */
	bool protected;		/* S:1/9: no timed OB runs until fault 0016H has been dealt with */
};

/* The words of the status file that hold nothing but what was put there. Under cpu->lock. */
struct vs7_registers {
	u16 arithmetic;		/* S:0 */
	u16 options;		/* S:2/14 */
	u16 suspend_code;	/* S:7 */
	u16 suspend_file;	/* S:8 */
	u16 math[2];		/* S:13, S:14 */
	u16 overwritten;	/* S:36/10 */
	ktime_t counter_zero;	/* when S:4 was 0 */
};

void vs7_mode_init(struct vs7_cpu *cpu);
int vs7_mode_command(struct vs7_cpu *cpu, enum vs7_command command, s32 argument);

/* These need cpu->lock. */
enum vs7_mode vs7_mode(struct vs7_cpu *cpu);
enum vs7_mode_group vs7_mode_group(enum vs7_mode mode);
struct vs7_ob *vs7_mode_startup_ob(struct vs7_cpu *cpu);
void vs7_mode_power_on(struct vs7_cpu *cpu, enum vs7_mode before, enum vs7_mode wanted);
void vs7_mode_stop(struct vs7_cpu *cpu, u16 event_id);
void vs7_mode_end_of_startup(struct vs7_cpu *cpu);
void vs7_mode_end_of_scan(struct vs7_cpu *cpu);

#endif
