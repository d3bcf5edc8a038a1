/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_JOURNAL_H
#define VS7_JOURNAL_H

#include <linux/align.h>
#include <linux/types.h>

#include "vs7_netlink.h"

struct task_struct;
struct vs7_cpu;

/* A bit for each signal. An alarm is active while any bit is set. */
struct vs7_state {
	u8 signals;
	u8 unacked_coming;
	u8 unacked_going;
};

static inline bool vs7_state_active(const struct vs7_state *state)
{
	return state->signals | state->unacked_coming | state->unacked_going;
}

struct vs7_event {
	u64 seq;
	s64 time_ns;
	u32 ev_id;			/* ARCHIVE: the AR_ID */
	u32 cmp_id;
	union {
		u32 discarded;		/* ALARM */
		u32 display_id;		/* ACK, LOCK */
		u32 count;		/* NO_INSTANCE, ARCHIVE */
		struct {		/* REMOVED */
			u8 scope;
			u8 cause;
		};
		struct {		/* MODE */
			u8 mode;
			u8 previous_mode;
			u16 event_id;
		};
	};
	u16 data_bytes;
	u8 cmd;				/* VS7_CMD_*_NTF */
	u8 classes;
	u8 block;
	struct vs7_state state;
	struct vs7_state previous;
	union {
		u8 severity;		/* ALARM */
		bool locked;		/* LOCK */
		u8 acked[2];		/* ACK: coming and going */
	};
	bool ack_triggered;
	u8 data[] __aligned(8);		/* ALARM: struct vs7_value, repeated; DIAG: the entry */
};

#define VS7_EVENT_MAX_BYTES 1024

static inline unsigned int vs7_event_size(unsigned int data_bytes)
{
	return sizeof(struct vs7_event) + ALIGN(data_bytes, 8);
}

/* Guarded by cpu->lock. Positions count bytes and wrap at 2^32. */
struct vs7_journal {
	u8 *ring;
	u32 *positions;			/* of each kept event, by seq */
	u32 events, bytes;		/* the capacities, powers of two */
	u32 end;			/* position after the newest event */
	u64 head;			/* the newest event; 0 before the first */
	u64 tail;			/* the oldest that is kept */
	u64 sent;			/* the reader has finished with this one */
	struct task_struct *sleeper;	/* in vs7_journal_wait() */
	bool kicked;
};

int vs7_journal_init(struct vs7_cpu *cpu);
void vs7_journal_uninit(struct vs7_cpu *cpu);
u32 vs7_journal_window(struct vs7_cpu *cpu);
u64 vs7_journal_head(struct vs7_cpu *cpu);
size_t vs7_journal_read(struct vs7_cpu *cpu, u64 seq, void *buffer, size_t size);
void vs7_journal_wait(struct vs7_cpu *cpu, u64 seq, long timeout);

/* These need cpu->lock. */
struct vs7_event *vs7_journal_add(struct vs7_cpu *cpu, enum vs7_cmd cmd, u8 classes, s64 time_ns,
				  unsigned int data_bytes);
bool vs7_journal_window_behind(struct vs7_cpu *cpu, u64 confirmed);
u32 vs7_journal_used(struct vs7_cpu *cpu);
void vs7_journal_kick(struct vs7_cpu *cpu);

#endif
