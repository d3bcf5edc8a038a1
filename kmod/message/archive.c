// SPDX-License-Identifier: GPL-2.0-only
/*
 * SFB 37 AR_SEND.
 *
 *	NO_INIT -first call-> idle -REQ-> filling -> sending -all have answered-> idle
 *
 * Only word of an archive goes through the journal. Each registered display
 * fetches the data for itself, so no alarm ever queues behind it.
 */
#include <linux/slab.h>

#include "archive.h"

/* Guarded by cpu->lock; data belongs to the caller while it is filling. */
struct vs7_archive {
	u64 seq;			/* of the event that offered it; 0 unless sending */
	unsigned long deadline;		/* jiffies */
	u32 slot;
	u8 sender;			/* its place among the senders */
	u32 ar_id;			/* 0 before the first call */
	u16 len;
	u16 unanswered;
	u8 status;			/* as things stand */
	bool filling;
	u8 data[VS7_ARCHIVE_MAX_BYTES];
};

static struct vs7_archive **vs7_archive_find(struct vs7_cpu *cpu, u32 slot)
{
	struct vs7_archive **senders = cpu->messages->archives.senders;
	unsigned int i;

	lockdep_assert_held(&cpu->lock);
	for (i = 0; i < VS7_ARCHIVES_MAX; i++)
		if (senders[i] && senders[i]->slot == slot)
			return &senders[i];
	return NULL;
}

int vs7_archive_new(struct vs7_cpu *cpu, u32 slot)
{
	struct vs7_archive *archive = kvzalloc(sizeof(*archive), GFP_KERNEL_ACCOUNT);
	unsigned int i;

	if (!archive)
		return -ENOMEM;
	archive->slot = slot;
	vs7_cpu_lock(cpu);
	for (i = 0; i < VS7_ARCHIVES_MAX && archive; i++) {
		archive->sender = i;
		if (!cpu->messages->archives.senders[i])
			swap(cpu->messages->archives.senders[i], archive);
	}
	vs7_cpu_unlock(cpu);
	if (!archive)
		return 0;
	kvfree(archive);
	return -ENOSPC;
}

static void vs7_archive_publish(struct vs7_cpu *cpu, const struct vs7_archive *archive)
{
	lockdep_assert_held(&cpu->lock);
	WRITE_ONCE(cpu->messages->sfbs.slots[archive->slot].state, !archive->ar_id ? 0 :
		   VS7_SFB_IN_USE | (archive->seq ? VS7_SFB_SENDING : archive->status));
}

/* With its seq, every offer of it ends. */
static void vs7_archive_end_job(struct vs7_cpu *cpu, struct vs7_archive *archive)
{
	lockdep_assert_held(&cpu->lock);
	if (archive->seq) {
		archive->seq = 0;
		cpu->messages->archives.sending--;
	}
	vs7_archive_publish(cpu, archive);
}

/* The archive that @registration has yet to answer for; NULL if none. */
static struct vs7_archive *vs7_archive_on_offer(struct vs7_cpu *cpu,
						const struct vs7_registration *registration)
{
	struct vs7_archive *archive = cpu->messages->archives.senders[registration->sender];

	lockdep_assert_held(&cpu->lock);
	return archive && archive->seq && archive->seq == registration->offer ? archive : NULL;
}

static void vs7_archive_no_init(struct vs7_cpu *cpu, struct vs7_archive *archive)
{
	lockdep_assert_held(&cpu->lock);
	archive->ar_id = 0;
	vs7_archive_end_job(cpu, archive);
}

/* Returns the memory for the caller to free. */
void *vs7_archive_detach(struct vs7_cpu *cpu, u32 slot)
{
	struct vs7_archive **sender = vs7_archive_find(cpu, slot), *archive = *sender;

	lockdep_assert_held(&cpu->lock);
	if (archive->filling)
		return ERR_PTR(-EBUSY);
	vs7_archive_no_init(cpu, archive);
	*sender = NULL;
	return archive;
}

/* For a warm or cold restart. */
void vs7_archive_reset(struct vs7_cpu *cpu)
{
	struct vs7_archive **senders = cpu->messages->archives.senders;
	unsigned int i;

	for (i = 0; i < VS7_ARCHIVES_MAX; i++) {
		vs7_cpu_lock(cpu);
		if (senders[i])
			vs7_archive_no_init(cpu, senders[i]);
		vs7_cpu_unlock(cpu);
	}
}

static int vs7_archive_first_call(struct vs7_cpu *cpu, struct vs7_archive *archive,
				  const struct vs7_ioc_ar_send *call)
{
	struct vs7_archive **senders = cpu->messages->archives.senders;
	unsigned int i;

	lockdep_assert_held(&cpu->lock);
	if (call->id != VS7_MESSAGE_ID)
		return VS7_STATUS_NO_CONNECTION;
	if (!call->ar_id)
		return VS7_STATUS_BAD_PARAMETER;
	for (i = 0; i < VS7_ARCHIVES_MAX; i++)
		if (senders[i] && senders[i]->ar_id == call->ar_id)
			return VS7_STATUS_ID_IN_USE;
	archive->ar_id = call->ar_id;
	vs7_archive_publish(cpu, archive);
	return VS7_STATUS_OK;
}

/* VS7_STATUS_SENDING means that the caller is to fill in the data. */
static int vs7_archive_control(struct vs7_cpu *cpu, struct vs7_archive *archive,
			       const struct vs7_ioc_ar_send *call)
{
	int status = archive->ar_id ? 0 : vs7_archive_first_call(cpu, archive, call);

	lockdep_assert_held(&cpu->lock);
	if (status)
		return status;
	if (call->r_edge) {
		if (!archive->seq)
			return VS7_STATUS_NOTHING_TO_RESET;
		archive->status = VS7_STATUS_RESET;
		vs7_archive_end_job(cpu, archive);
		return VS7_STATUS_RESET;
	}
	if (!call->req_edge)
		return VS7_STATUS_OK;
	if (archive->seq || archive->filling)
		return VS7_STATUS_LOST;
	if (!call->len || call->len > VS7_ARCHIVE_MAX_BYTES ||
	    vs7_s7_is_timer_or_counter(call->sd.type))
		return VS7_STATUS_BAD_PARAMETER;
	archive->filling = true;
	return VS7_STATUS_SENDING;
}

static int vs7_archive_offer(struct vs7_cpu *cpu, struct vs7_archive *archive, u16 len)
{
	struct vs7_registration *registrations = cpu->messages->archives.registrations;
	u64 seq = vs7_journal_newest(cpu) + 1;
	struct vs7_event *event;
	unsigned int i;

	lockdep_assert_held(&cpu->lock);
	archive->unanswered = 0;
	for (i = 0; i < VS7_REGISTRATIONS_MAX; i++) {
		if (registrations[i].display_id && registrations[i].ar_id == archive->ar_id) {
			registrations[i].offer = seq;
			registrations[i].sender = archive->sender;
			archive->unanswered++;
		}
	}
	if (!archive->unanswered)
		return VS7_STATUS_NOT_REGISTERED;

	event = vs7_journal_add(cpu, VS7_CMD_ARCHIVE_NTF, VS7_CLASS_ARCHIVE,
				vs7_clock_ns(cpu), 0);
	event->ev_id = archive->ar_id;
	event->count = len;
	archive->seq = seq;
	archive->len = len;
	archive->status = VS7_STATUS_NO_CONNECTION;
	archive->deadline = jiffies + msecs_to_jiffies(cpu->params.stall_ms);
	cpu->messages->archives.sending++;
	vs7_herald_kick(cpu);
	vs7_archive_publish(cpu, archive);
	return VS7_STATUS_SENDING;
}

int vs7_archive_send(struct vs7_cpu *cpu, const struct vs7_program *program,
		     const struct vs7_ioc_ar_send *call)
{
	struct vs7_archive **sender, *archive = NULL;
	int status = -EBADF, err;

	vs7_cpu_lock(cpu);
	sender = vs7_archive_find(cpu, call->slot);
	if (sender && vs7_program_owns(cpu, program, call->slot)) {
		archive = *sender;
		status = vs7_archive_control(cpu, archive, call);
	}
	vs7_cpu_unlock(cpu);
	if (status != VS7_STATUS_SENDING)
		return status;

	err = vs7_s7_from_user(archive->data, &call->sd, call->len);
	vs7_cpu_lock(cpu);
	archive->filling = false;
	if (err)
		status = err == -EFAULT ? VS7_STATUS_UNREADABLE : VS7_STATUS_BAD_PARAMETER;
	else
		status = vs7_archive_offer(cpu, archive, call->len);
	vs7_cpu_unlock(cpu);
	return status;
}

/* One refusal fails the job; otherwise one display that took the archive is enough. */
static void vs7_archive_settle(struct vs7_cpu *cpu, struct vs7_registration *registration,
			       enum vs7_sfb_code answer)
{
	struct vs7_archive *archive = vs7_archive_on_offer(cpu, registration);

	lockdep_assert_held(&cpu->lock);
	if (!archive)
		return;
	registration->offer = 0;
	if (answer != VS7_STATUS_NO_CONNECTION && archive->status != VS7_STATUS_REFUSED)
		archive->status = answer;
	if (!--archive->unanswered)
		vs7_archive_end_job(cpu, archive);
}

/* @ar_id 0: all of the display's. */
static void vs7_archive_unregister(struct vs7_cpu *cpu, u32 display_id, u32 ar_id)
{
	struct vs7_registration *registration = cpu->messages->archives.registrations;
	unsigned int i;

	for (i = 0; i < VS7_REGISTRATIONS_MAX; i++, registration++) {
		vs7_cpu_lock(cpu);
		if (registration->display_id == display_id &&
		    (!ar_id || registration->ar_id == ar_id)) {
			vs7_archive_settle(cpu, registration, VS7_STATUS_NO_CONNECTION);
			registration->display_id = 0;
		}
		vs7_cpu_unlock(cpu);
	}
}

void vs7_archive_display_gone(struct vs7_cpu *cpu, u32 display_id)
{
	vs7_archive_unregister(cpu, display_id, 0);
}

int vs7_archive_register(struct vs7_cpu *cpu, u32 display_id, u32 ar_id, bool on)
{
	struct vs7_registration *registration = cpu->messages->archives.registrations;
	struct vs7_registration *place = NULL;
	unsigned int i;

	if (!on) {
		vs7_archive_unregister(cpu, display_id, ar_id);
		return 0;
	}
	vs7_cpu_lock(cpu);
	for (i = 0; i < VS7_REGISTRATIONS_MAX; i++, registration++)
		if ((!registration->display_id && !place) ||
		    (registration->display_id == display_id && registration->ar_id == ar_id))
			place = registration;
	if (place) {
		place->display_id = display_id;
		place->ar_id = ar_id;
	}
	vs7_cpu_unlock(cpu);
	return place ? 0 : -ENOSPC;
}

static struct vs7_registration *vs7_archive_offered(struct vs7_cpu *cpu, u32 display_id, u64 seq)
{
	struct vs7_registration *registration = cpu->messages->archives.registrations;
	unsigned int i;

	lockdep_assert_held(&cpu->lock);
	for (i = 0; i < VS7_REGISTRATIONS_MAX; i++, registration++)
		if (registration->display_id == display_id && registration->offer == seq &&
		    vs7_archive_on_offer(cpu, registration))
			return registration;
	return NULL;
}

/* Returns the bytes read; -ENOENT if that job is over, or was not for this display. */
int vs7_archive_read(struct vs7_cpu *cpu, u32 display_id, u64 seq, u32 offset, void *buffer,
		     size_t size)
{
	struct vs7_registration *registration;
	int bytes = -ENOENT;

	vs7_cpu_lock(cpu);
	registration = vs7_archive_offered(cpu, display_id, seq);
	if (registration) {
		const struct vs7_archive *archive = vs7_archive_on_offer(cpu, registration);

		bytes = min_t(size_t, size, archive->len - offset);
		memcpy(buffer, archive->data + offset, bytes);
	}
	vs7_cpu_unlock(cpu);
	return bytes;
}

int vs7_archive_answer(struct vs7_cpu *cpu, u32 display_id, u64 seq, bool taken)
{
	struct vs7_registration *registration;

	vs7_cpu_lock(cpu);
	registration = vs7_archive_offered(cpu, display_id, seq);
	if (registration)
		vs7_archive_settle(cpu, registration, taken ? VS7_STATUS_OK : VS7_STATUS_REFUSED);
	vs7_cpu_unlock(cpu);
	return registration ? 0 : -ENOENT;
}

/* Gives up on displays that have not answered; returns the jiffies until the next time-out. */
long vs7_archive_tend(struct vs7_cpu *cpu)
{
	long timeout = MAX_SCHEDULE_TIMEOUT;
	unsigned int i;

	/* A new job kicks the caller. */
	for (i = 0; i < VS7_ARCHIVES_MAX && READ_ONCE(cpu->messages->archives.sending); i++) {
		struct vs7_archive *archive;

		vs7_cpu_lock(cpu);
		archive = cpu->messages->archives.senders[i];
		if (archive && archive->seq) {
			long left = archive->deadline - jiffies;

			if (left > 0)
				timeout = min(timeout, left);
			else
				vs7_archive_end_job(cpu, archive);
		}
		vs7_cpu_unlock(cpu);
	}
	return timeout;
}
