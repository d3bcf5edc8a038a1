// SPDX-License-Identifier: GPL-2.0-only
/* Takes messages away: after their waiting edges, and as one event however many they are. */
#include "cpu.h"

static u64 vs7_message_tell_removal(struct vs7_cpu *cpu, const struct vs7_filter *filter, u8 cause)
{
	struct vs7_event *event = vs7_journal_add(cpu, VS7_CMD_REMOVED_NTF, filter->classes,
						  vs7_shared_clock_ns(cpu), 0);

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

	if (vs7_message_finish(cpu, instance)) {
		vs7_message_tell_removal(cpu, &filter, cause);
		vs7_pool_free(cpu, instance);
	}
}

static bool vs7_message_flush_leaving(struct vs7_cpu *cpu, struct vs7_instance *instance,
				      u32 slot, void *context)
{
	if (vs7_filter_matches(&cpu->messages.leaving, instance))
		cpu->messages.leaving_matched |= vs7_message_finish(cpu, instance);
	return true;
}

/*
 * One event, though the program goes on meanwhile. The first walk empties
 * the buffers; the event then dooms all matching instances at a stroke; the
 * second walk sweeps them up.
 */
void vs7_message_remove_many(struct vs7_cpu *cpu, const struct vs7_filter *filter, u8 cause)
{
	struct vs7_messages *messages = &cpu->messages;
	u32 slot = 0;

	lockdep_assert_held(&cpu->pool.removal_lock);
	raw_spin_lock_irq(&cpu->lock);
	messages->leaving = *filter;
	messages->leaving_matched = false;
	raw_spin_unlock_irq(&cpu->lock);

	vs7_pool_walk(cpu, &slot, vs7_message_flush_leaving, NULL);

	raw_spin_lock_irq(&cpu->lock);
	messages->leaving.classes = 0;
	if (messages->leaving_matched) {
		cpu->pool.doomed = *filter;
		cpu->pool.doomed_seq = vs7_message_tell_removal(cpu, filter, cause);
		slot = 0;
	}
	raw_spin_unlock_irq(&cpu->lock);

	vs7_pool_walk(cpu, &slot, NULL, NULL);
}
