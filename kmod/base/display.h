/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_DISPLAY_H
#define VS7_DISPLAY_H

#include <linux/mutex.h>

#include "vs7_codes.h"

struct pid;
struct sock;
struct vs7_cpu;

/* Each for itself, so that observers cannot crowd out displays. */
#define VS7_DISPLAYS_MAX	256
#define VS7_OBSERVERS_MAX	256

#define VS7_CLASSES		7
/* The first classes carry messages, which can wait. */
#define VS7_MESSAGE_CLASSES	3

/* A display or an observer. Guarded by displays.lock. */
struct vs7_display {
	struct list_head link;
	struct sock *control;		/* its identity: held, so never reused */
	struct sock *events;		/* only under restrict_events */
	struct pid *pid;
	u64 confirmed;
	u32 id;
	u32 classes;
	u32 flags;
	u16 pdu_size;
	bool stalled;			/* holds no message back until it confirms again */
	bool dismissed;			/* logged off, but still gets events, to learn of it */
	char name[VS7_DISPLAY_NAME_MAX + 1];
};

/* What an SFC call needs to know about a class's displays. Guarded by cpu->lock. */
struct vs7_gate {
	u64 confirmed;			/* of the foremost display that is not stalled */
	unsigned long progress;		/* jiffies of the last confirm or logon */
	u16 displays;
	u16 pdu_size;			/* the smallest */
	bool paced;			/* some display is not stalled */
};

/* Called under displays.lock for each display that is logged off. */
typedef void vs7_display_gone_fn(struct vs7_cpu *cpu, u32 id);

struct vs7_displays {
	struct mutex lock;		/* guards list and last_id */
	struct list_head list;		/* oldest first */
	vs7_display_gone_fn *gone;
	u32 last_id;
	u16 count, observers;		/* written under both locks */
	struct vs7_gate gates[VS7_CLASSES];
};

void vs7_display_init(struct vs7_cpu *cpu, vs7_display_gone_fn *gone);
void vs7_display_refresh(struct vs7_cpu *cpu);
bool vs7_display_reap(struct vs7_cpu *cpu);
void vs7_display_dismiss_all(struct vs7_cpu *cpu);
void vs7_display_stall(struct vs7_cpu *cpu, u32 classes);

/* These need displays.lock. */
struct vs7_display *vs7_display_find(struct vs7_cpu *cpu, const struct sock *control);
struct vs7_display *vs7_display_logon(struct vs7_cpu *cpu, const struct vs7_display *wanted);
void vs7_display_logoff(struct vs7_cpu *cpu, struct vs7_display *display);
int vs7_display_confirm(struct vs7_cpu *cpu, struct vs7_display *display, u64 seq);

/* These need cpu->lock. */
bool vs7_display_gate_closed(struct vs7_cpu *cpu, const struct vs7_gate *gate);

#endif
