// SPDX-License-Identifier: GPL-2.0-only
/* Takes messages away: after their waiting edges, and as one event however many they are. */
#include "archive.h"
#include "post.h"
#include "removal.h"

static u64 vs7_message_tell_removal(struct vs7_cpu *cpu, const struct vs7_filter *filter, u8 cause)
{
	struct vs7_event *event = vs7_journal_add(cpu, VS7_CMD_REMOVED_NTF, filter->classes,
						  vs7_clock_ns(cpu), 0);

	lockdep_assert_held(&cpu->lock);
	if (filter->classes & VS7_CLASS_SFC)
		vs7_shared_count_removal(cpu);
	event->scope = filter->scope;
	event->cause = cause;
	if (filter->scope == VS7_SCOPE_EV_ID)
		event->ev_id = filter->id;
	else
		event->cmp_id = filter->id;
	return event->seq;
}

void vs7_message_remove_one(struct vs7_cpu *cpu, struct vs7_instance *instance, u8 cause)
{
	struct vs7_filter filter = { instance->ev_id, VS7_SCOPE_EV_ID, instance->class };

	lockdep_assert_held(&cpu->lock);
	if (vs7_message_finish(cpu, instance)) {
		vs7_message_tell_removal(cpu, &filter, cause);
		vs7_pool_free(cpu, instance);
	}
}

static bool vs7_message_flush_leaving(struct vs7_cpu *cpu, struct vs7_instance *instance,
				      void *context)
{
	lockdep_assert_held(&cpu->lock);
	if (vs7_filter_matches(&cpu->messages->leaving, instance))
		cpu->messages->leaving_matched |= vs7_message_finish(cpu, instance);
	return true;
}

/*
 * One event, though the program goes on meanwhile. The first walk empties
 * the buffers; the event then dooms all matching instances at a stroke; the
 * second walk sweeps them up.
 */
void vs7_message_remove_many(struct vs7_cpu *cpu, const struct vs7_filter *filter, u8 cause)
{
	struct vs7_messages *messages = cpu->messages;
	u32 slot = 0;
	bool matched;

	lockdep_assert_held(&cpu->messages->pool.removal_lock);
	vs7_cpu_lock(cpu);
	messages->leaving = *filter;
	messages->leaving_matched = false;
	vs7_cpu_unlock(cpu);

	vs7_pool_walk(cpu, &slot, filter->classes, vs7_message_flush_leaving, NULL);

	vs7_cpu_lock(cpu);
	messages->leaving.classes = 0;
	matched = messages->leaving_matched;
	if (matched) {
		cpu->messages->pool.doomed = *filter;
		cpu->messages->pool.doomed_seq = vs7_message_tell_removal(cpu, filter, cause);
	}
	vs7_cpu_unlock(cpu);

	slot = 0;
	if (matched)
		vs7_pool_walk(cpu, &slot, filter->classes, NULL, NULL);
}

/* Archive jobs end too. */
void vs7_message_remove_all(struct vs7_cpu *cpu, u8 cause)
{
	static const struct vs7_filter all = { 0, VS7_SCOPE_ALL, VS7_CLASS_MESSAGES };

	vs7_archive_reset(cpu);
	vs7_message_remove_many(cpu, &all, cause);
	vs7_cpu_lock(cpu);
	vs7_shared_count_clearing(cpu);
	vs7_cpu_unlock(cpu);
}

/* Fails only for a caller that is being killed. */
int vs7_message_lock_removals(struct vs7_cpu *cpu)
{
	return mutex_lock_killable(&cpu->messages->pool.removal_lock);
}

void vs7_message_unlock_removals(struct vs7_cpu *cpu)
{
	mutex_unlock(&cpu->messages->pool.removal_lock);
}
