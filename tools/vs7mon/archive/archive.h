/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_MON_ARCHIVE_H
#define VS7_MON_ARCHIVE_H

#include <vs7.h>

#define ARCHIVES_MAX 64

struct archives {
	const char *directory;
	struct vs7_event offers[ARCHIVES_MAX];	/* by AR_ID; seq 0 while there is none */
	size_t count;
};

void archives_add(struct archives *archives, const char *ar_id);
void archives_register(struct archives *archives, struct vs7_display *display);
/* Returns whether @event offers one of these archives, which is then pending. */
bool archives_note(struct archives *archives, const struct vs7_event *event);
bool archives_pending(const struct archives *archives);
/* Returns whether it printed a line. */
bool archives_store_one(struct archives *archives, struct vs7_display *display, bool json);

#endif
