// SPDX-License-Identifier: GPL-2.0-only
/* Archives from SFB 37, each written to a file of its own. */
#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "archive.h"
#include "cli.h"
#include "describe.h"
#include "print/emit.h"
#include "text.h"

void archives_add(struct archives *archives, const char *ar_id)
{
	if (archives->count == ARCHIVES_MAX)
		cli_die(EXIT_USAGE, "--archive can be given up to %d times", ARCHIVES_MAX);
	archives->offers[archives->count++].ar_id = cli_number(ar_id, 10, 1, UINT32_MAX, "AR_ID");
}

void archives_register(struct archives *archives, struct vs7_display *display)
{
	if (!archives->directory)
		archives->directory = ".";
	if (archives->count && access(archives->directory, W_OK | X_OK))
		cli_die(EXIT_FAILURE,
			"cannot write archives to '%s': %s; give another --archive-dir",
			archives->directory, strerror(errno));
	for (size_t i = 0; i < archives->count; i++)
		if (vs7_display_register_archive(display, archives->offers[i].ar_id, true))
			cli_die(EXIT_FAILURE, "cannot register for archive %u: %s",
				archives->offers[i].ar_id,
				errno == ENOSPC ? "the CPU has too many registrations" :
						  strerror(errno));
}

bool archives_note(struct archives *archives, const struct vs7_event *event)
{
	for (size_t i = 0; event->type == VS7_EVENT_ARCHIVE && i < archives->count; i++) {
		struct vs7_event *offer = &archives->offers[i];

		if (offer->ar_id != event->ar_id)
			continue;
		if (offer->seq)
			cli_notice("archive %u ended before it could be read", offer->ar_id);
		*offer = *event;
		return true;
	}
	return false;
}

bool archives_pending(const struct archives *archives)
{
	for (size_t i = 0; i < archives->count; i++)
		if (archives->offers[i].seq)
			return true;
	return false;
}

/* Under its final name only once it is whole and on disk. */
static int write_file(const char *path, const void *data, size_t bytes)
{
	char partial[PATH_MAX + 8];
	int failed, error;
	FILE *file;

	snprintf(partial, sizeof(partial), "%s.part", path);
	file = fopen(partial, "wxe");
	if (!file)
		return -1;
	failed = fwrite(data, 1, bytes, file) != bytes || fflush(file) || fsync(fileno(file));
	failed = fclose(file) || failed || rename(partial, path);
	error = errno;
	unlink(partial);
	errno = error;
	return failed ? -1 : 0;
}

static void print_stored(const struct vs7_event *offer, const char *path, bool json)
{
	struct json_object *object;

	if (json) {
		struct strbuf line = { 0 };

		emit_open(&line, NULL, '{');
		describe_json(&line, offer);
		emit_text(&line, "file", path);
		emit_close(&line, '}');
		puts(strbuf_text(&line));
		free(line.bytes);
		return;
	}
	object = describe_time(offer->time_ns);
	printf("%s  archive %u, %" PRIu64 " bytes, written to ", json_object_get_string(object),
	       offer->ar_id, offer->count);
	text_print(stdout, path, strlen(path));
	putchar('\n');
	json_object_put(object);
}

bool archives_store_one(struct archives *archives, struct vs7_display *display, bool json)
{
	static uint8_t data[VS7_ARCHIVE_MAX_BYTES];
	struct vs7_event *offer = archives->offers;
	char path[PATH_MAX], stamp[32];
	time_t seconds;
	struct tm tm;
	bool stored;
	int bytes;

	while (!offer->seq)
		offer++;
	seconds = offer->time_ns / NS_PER_S;
	strftime(stamp, sizeof(stamp), "%Y%m%dT%H%M%SZ", gmtime_r(&seconds, &tm));
	snprintf(path, sizeof(path), "%s/archive-%u-%s-%" PRIu64 ".bin", archives->directory,
		 offer->ar_id, stamp, offer->seq);

	bytes = vs7_display_read_archive(display, offer->seq, data, sizeof(data));
	stored = bytes >= 0 && !write_file(path, data, (size_t)bytes);
	if (bytes < 0 && errno == ENOENT)
		cli_notice("archive %u ended before it could be read", offer->ar_id);
	else if (!stored)
		cli_notice("archive %u is refused: %s: %s", offer->ar_id, path, strerror(errno));
	vs7_display_answer_archive(display, offer->seq, stored);
	if (stored)
		print_stored(offer, path, json);
	offer->seq = 0;
	return stored;
}
