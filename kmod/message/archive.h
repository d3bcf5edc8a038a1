/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_ARCHIVE_H
#define VS7_ARCHIVE_H

#include "sfb.h"

#define VS7_ARCHIVES_MAX	64
#define VS7_REGISTRATIONS_MAX	256

struct vs7_archive;

/* A display's interest in an AR_ID. */
struct vs7_registration {
	u32 display_id;			/* 0 while this is free */
	u32 ar_id;
	struct vs7_archive *offer;	/* that it has yet to answer */
};

/* Guarded by cpu->lock. */
struct vs7_archives {
	struct vs7_archive *senders[VS7_ARCHIVES_MAX];
	struct vs7_registration registrations[VS7_REGISTRATIONS_MAX];
	unsigned int sending;
};

int vs7_archive_new(struct vs7_cpu *cpu, u32 slot);
int vs7_archive_send(struct vs7_cpu *cpu, const struct vs7_program *program,
		     const struct vs7_ioc_ar_send *call);
int vs7_archive_register(struct vs7_cpu *cpu, u32 display_id, u32 ar_id, bool on);
int vs7_archive_read(struct vs7_cpu *cpu, u32 display_id, u64 seq, u32 offset, void *buffer,
		     size_t size);
int vs7_archive_answer(struct vs7_cpu *cpu, u32 display_id, u64 seq, bool taken);
void vs7_archive_display_gone(struct vs7_cpu *cpu, u32 display_id);
long vs7_archive_tend(struct vs7_cpu *cpu);

/* These need cpu->lock. */
void *vs7_archive_detach(struct vs7_cpu *cpu, u32 slot);
void vs7_archive_reset(struct vs7_cpu *cpu);

#endif
