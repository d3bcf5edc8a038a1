// SPDX-License-Identifier: GPL-2.0-only
/* The messages as a whole: their making, their figures, and the copies that displays get. */
#include <linux/slab.h>

#include "alarm.h"
#include "archive.h"
#include "lock.h"
#include "post.h"
#include "sfb.h"

int vs7_message_init(struct vs7_cpu *cpu)
{
	struct vs7_messages *messages = kvzalloc(sizeof(*messages), GFP_KERNEL_ACCOUNT);
	unsigned int i;

	if (!messages)
		return -ENOMEM;
	cpu->messages = messages;
	for (i = 0; i < VS7_MESSAGE_CLASSES; i++)
		INIT_LIST_HEAD(&messages->queues[i].edges);
	messages->untold.quiet = true;
	return vs7_pool_init(cpu) ?: vs7_sfb_init(cpu);
}

void vs7_message_uninit(struct vs7_cpu *cpu)
{
	if (!cpu->messages)
		return;
	vs7_sfb_uninit(cpu);
	vs7_pool_uninit(cpu);
	kvfree(cpu->messages);
}

struct vs7_program *vs7_program_open(void)
{
	struct vs7_program *program = kzalloc(sizeof(*program), GFP_KERNEL_ACCOUNT);

	if (program)
		mutex_init(&program->cursor.lock);
	return program;
}

void vs7_program_close(struct vs7_cpu *cpu, struct vs7_program *program)
{
	vs7_sfb_end_program(cpu, program);
	kfree(program);
}

/* Makes @config the CPU's. -EBUSY: ack_triggered would change under an SFB that it concerns. */
int vs7_message_configure(struct vs7_cpu *cpu, const struct vs7_config *config)
{
	bool busy;

	vs7_cpu_lock(cpu);
	/* Displays that cannot do it would be left with alarms that never go. */
	busy = cpu->messages->pool.alarm_sfbs &&
	       config->ack_triggered != cpu->config->ack_triggered;
	if (!busy)
		vs7_base_configure(cpu, config);
	vs7_cpu_unlock(cpu);
	return busy ? -EBUSY : 0;
}

/* For a warm or cold restart. vs7_message_remove_all() must follow. */
void vs7_message_unlock_all(struct vs7_cpu *cpu)
{
	vs7_cpu_lock(cpu);
	vs7_lock_reset(cpu);
	vs7_cpu_unlock(cpu);
}

/* Does what is due by now, and returns the jiffies until the next such thing. */
long vs7_message_tend(struct vs7_cpu *cpu)
{
	long timeout = vs7_archive_tend(cpu);

	return min(timeout, vs7_message_tend_queues(cpu));
}

void vs7_message_status(struct vs7_cpu *cpu, struct vs7_ioc_status *status)
{
	const struct vs7_messages *messages = cpu->messages;

	lockdep_assert_held(&cpu->lock);
	status->accepted = messages->accepted;
	status->discarded = messages->discarded;
	status->refused = messages->refused;
	status->instances = cpu->params.instances;
	status->instances_used = messages->pool.used;
	status->waiting = messages->waiting;
	status->sd_max = vs7_alarm_sd_max(cpu);
	status->all_locked = cpu->shared->sfb_lock & 1;
	status->sfbs = messages->sfbs.count;
}

/* Bytes of the SFCs' instances. */
void vs7_message_memory(struct vs7_cpu *cpu, u64 *size, u64 *used)
{
	const struct vs7_pool *pool = &cpu->messages->pool;

	*size = (u64)cpu->params.instances * pool->stride;
	vs7_cpu_lock(cpu);
	*used = (u64)pool->used * pool->stride;
	vs7_cpu_unlock(cpu);
}

static void vs7_message_copy_edge(struct vs7_alarm_edge *copy, struct vs7_instance *instance,
				  enum vs7_edge_slot slot)
{
	copy->seq = instance->edge_seq[slot];
	if (!copy->seq)
		return;
	copy->edge = instance->edges[slot];
	memcpy(copy->values, vs7_instance_values(instance, slot), copy->edge.values_bytes);
}

struct vs7_alarm_search {
	struct vs7_alarm *alarm;
	bool locked;
};

static bool vs7_message_copy_alarm(struct vs7_cpu *cpu, struct vs7_instance *instance,
				   void *context)
{
	const struct vs7_alarm_search *search = context;
	struct vs7_alarm *alarm = search->alarm;

	lockdep_assert_held(&cpu->lock);
	alarm->locked = vs7_lock_holds(cpu, instance);
	if (search->locked ? !alarm->locked : !vs7_state_active(&instance->state))
		return true;
	alarm->seq = instance->seq;
	alarm->ev_id = instance->ev_id;
	alarm->cmp_id = instance->cmp_id;
	alarm->block = instance->block;
	alarm->class = instance->class;
	alarm->state = instance->state;
	alarm->ack_triggered = vs7_message_ack_triggered(cpu, instance);
	vs7_message_copy_edge(&alarm->coming, instance, VS7_EDGE_COMING);
	vs7_message_copy_edge(&alarm->going, instance, VS7_EDGE_GOING);
	return false;
}

/* Copies the first active or @locked alarm from *@slot on, and leaves its slot there. */
bool vs7_message_next_alarm(struct vs7_cpu *cpu, u32 *slot, bool locked, struct vs7_alarm *alarm)
{
	struct vs7_alarm_search search = { alarm, locked };

	return vs7_pool_walk(cpu, slot, VS7_CLASS_MESSAGES, vs7_message_copy_alarm, &search);
}
