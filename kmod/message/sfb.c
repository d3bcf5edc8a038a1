// SPDX-License-Identifier: GPL-2.0-only
/*
 * SFB instances, and the calls of SFB 31 and 33 to 36.
 *
 *	new -> NO_INIT -first call-> in use -warm or cold restart-> NO_INIT
 *
 * The library comes here only for a first call or an edge; it reads all else
 * from the mapped slot.
 */
#include <linux/nospec.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "archive.h"
#include "lock.h"
#include "post.h"
#include "removal.h"
#include "sfb.h"

/* What a message takes of a PDU, and each of its values. */
#define VS7_SFB_OVERHEAD		44
#define VS7_SFB_OVERHEAD_ACK_TRIGGERED	48
#define VS7_VALUE_OVERHEAD		4

/* A call's values, as read before the lock. */
struct vs7_sfb_values {
	int error;
	unsigned int size;		/* of the buffer's content */
	unsigned int pdu_bytes;		/* what they take of a PDU */
	bool timer_or_counter;
	u8 buffer[VS7_PDU_MAX] __aligned(4);
};

static size_t vs7_sfb_slots_bytes(struct vs7_cpu *cpu)
{
	return PAGE_ALIGN(cpu->params.sfb_instances * sizeof(struct vs7_sfb_slot));
}

int vs7_sfb_init(struct vs7_cpu *cpu)
{
	struct vs7_sfbs *sfbs = &cpu->messages->sfbs;

	ida_init(&sfbs->ids);
	sfbs->slots = __vmalloc(vs7_sfb_slots_bytes(cpu), GFP_KERNEL_ACCOUNT | __GFP_ZERO);
	sfbs->owners = kvcalloc(cpu->params.sfb_instances, sizeof(u32), GFP_KERNEL_ACCOUNT);
	return sfbs->slots && sfbs->owners ? 0 : -ENOMEM;
}

/* Every SFB has ended with its file. */
void vs7_sfb_uninit(struct vs7_cpu *cpu)
{
	vfree(cpu->messages->sfbs.slots);
	kvfree(cpu->messages->sfbs.owners);
}

/* What a program maps: whole pages from vmalloc. */
const void *vs7_sfb_slots(struct vs7_cpu *cpu, size_t *bytes)
{
	*bytes = vs7_sfb_slots_bytes(cpu);
	return cpu->messages->sfbs.slots;
}

/* Does some program hold an SFB of this number? */
bool vs7_sfb_held(struct vs7_cpu *cpu, u8 block)
{
	bool held;

	vs7_cpu_lock(cpu);
	held = cpu->messages->sfbs.by_block[block];
	vs7_cpu_unlock(cpu);
	return held;
}

bool vs7_sfb_any(struct vs7_cpu *cpu)
{
	bool any;

	vs7_cpu_lock(cpu);
	any = cpu->messages->sfbs.count;
	vs7_cpu_unlock(cpu);
	return any;
}

static struct vs7_instance *vs7_sfb_instance(struct vs7_cpu *cpu, u32 slot)
{
	lockdep_assert_held(&cpu->lock);
	return cpu->messages->pool.sfbs[array_index_nospec(slot, cpu->params.sfb_instances)];
}

static struct vs7_instance *vs7_sfb_alloc(struct vs7_cpu *cpu, u8 block, u32 slot)
{
	bool notify = block == VS7_BLOCK_NOTIFY || block == VS7_BLOCK_NOTIFY_8P;
	unsigned int capacity = 0;
	struct vs7_instance *instance;

	/* The values' own headers take less than the message's would. */
	if (block != VS7_BLOCK_ALARM_8) {
		vs7_cpu_lock(cpu);
		capacity = ALIGN_DOWN(cpu->config->pdu_size, 2);
		vs7_cpu_unlock(cpu);
	}
	instance = kzalloc(struct_size(instance, values, VS7_EDGE_SLOTS * capacity),
			   GFP_KERNEL_ACCOUNT);
	if (instance) {
		instance->block = block;
		instance->class = notify ? VS7_CLASS_NOTIFY : VS7_CLASS_ALARM;
		instance->capacity = capacity;
		instance->slot = cpu->params.instances + slot;
	}
	return instance;
}

/* Returns the slot. */
int vs7_sfb_new(struct vs7_cpu *cpu, struct vs7_program *program, u8 block)
{
	struct vs7_sfbs *sfbs = &cpu->messages->sfbs;
	struct vs7_instance *instance = NULL;
	int slot, err;

	if (block != VS7_BLOCK_NOTIFY_8P && (block < VS7_BLOCK_ALARM || block > VS7_BLOCK_AR_SEND))
		return -ENOENT;
	slot = ida_alloc_max(&sfbs->ids, cpu->params.sfb_instances - 1, GFP_KERNEL_ACCOUNT);
	if (slot < 0)
		return slot;
	if (block == VS7_BLOCK_AR_SEND) {
		err = vs7_archive_new(cpu, slot);
	} else {
		instance = vs7_sfb_alloc(cpu, block, slot);
		err = instance ? 0 : -ENOMEM;
	}
	if (err) {
		ida_free(&sfbs->ids, slot);
		return err;
	}

	vs7_cpu_lock(cpu);
	while (!program->number)
		program->number = ++sfbs->last_program;
	if (instance)
		instance->cmp_id = program->number;
	sfbs->owners[slot] = program->number;
	sfbs->count++;
	sfbs->by_block[block]++;
	cpu->messages->pool.sfbs[slot] = instance;
	WRITE_ONCE(sfbs->top, max_t(u32, sfbs->top, slot + 1));
	vs7_cpu_unlock(cpu);
	return slot;
}

/* Returns the memory for the caller to free. */
static void *vs7_sfb_detach(struct vs7_cpu *cpu, u32 slot)
{
	struct vs7_instance *instance = vs7_sfb_instance(cpu, slot);
	void *memory = instance ?: vs7_archive_detach(cpu, slot);

	lockdep_assert_held(&cpu->lock);
	if (IS_ERR(memory))
		return memory;
	if (instance && instance->ev_id && vs7_pool_find(cpu, instance->ev_id))
		vs7_message_remove_one(cpu, instance, VS7_REMOVED_BY_PROGRAM);
	cpu->messages->sfbs.by_block[instance ? instance->block : VS7_BLOCK_AR_SEND]--;
	cpu->messages->sfbs.count--;
	cpu->messages->sfbs.owners[slot] = 0;
	cpu->messages->pool.sfbs[slot] = NULL;
	return memory;
}

int vs7_sfb_free(struct vs7_cpu *cpu, const struct vs7_program *program, u32 slot)
{
	void *memory;

	vs7_cpu_lock(cpu);
	memory = vs7_program_owns(cpu, program, slot) ? vs7_sfb_detach(cpu, slot) : ERR_PTR(-EBADF);
	vs7_cpu_unlock(cpu);
	if (IS_ERR(memory))
		return PTR_ERR(memory);
	kvfree(memory);
	ida_free(&cpu->messages->sfbs.ids, slot);
	return 0;
}

/* The file is closing, so nobody else touches its SFBs. Displays get one event for all. */
void vs7_sfb_end_program(struct vs7_cpu *cpu, const struct vs7_program *program)
{
	struct vs7_filter filter = { program->number, VS7_SCOPE_CMP_ID, VS7_CLASS_SFB };
	u32 slot;

	if (!program->number)
		return;
	mutex_lock(&cpu->messages->pool.removal_lock);
	vs7_message_remove_many(cpu, &filter, VS7_REMOVED_BY_PROGRAM);
	mutex_unlock(&cpu->messages->pool.removal_lock);
	for (slot = 0; slot < READ_ONCE(cpu->messages->sfbs.top); slot++) {
		vs7_sfb_free(cpu, program, slot);
		cond_resched();
	}
}

/* An SD_i that is left out stays as an empty value, so that the later ones keep their numbers. */
static int vs7_sfb_read_value(struct vs7_sfb_values *values, const struct vs7_ioc_any *any,
			      unsigned int *used)
{
	struct vs7_value *value = (struct vs7_value *)(values->buffer + *used);
	int room = sizeof(values->buffer) - *used - sizeof(*value), size;

	if (room < 0)
		return -E2BIG;
	*value = (struct vs7_value){};
	size = vs7_s7_value_from_user(value, any, room);
	if (size < 0)
		return size;
	*used += vs7_value_size(value->bytes);
	if (size) {
		values->size = *used;
		values->pdu_bytes += value->bytes + VS7_VALUE_OVERHEAD;
		values->timer_or_counter |= vs7_s7_is_timer_or_counter(any->type);
	}
	return 0;
}

static void vs7_sfb_read_values(struct vs7_sfb_values *values, const struct vs7_ioc_sfb_call *call)
{
	unsigned int used = 0, i;

	values->error = call->n_sd > VS7_SFB_VALUES ? -EINVAL : 0;
	values->size = 0;
	values->pdu_bytes = 0;
	values->timer_or_counter = false;
	for (i = 0; i < call->n_sd && !values->error; i++)
		values->error = vs7_sfb_read_value(values, &call->sd[i], &used);
}

static int vs7_sfb_check_values(struct vs7_cpu *cpu, const struct vs7_instance *instance,
				const struct vs7_sfb_values *values)
{
	unsigned int overhead = cpu->config->ack_triggered ? VS7_SFB_OVERHEAD_ACK_TRIGGERED :
							     VS7_SFB_OVERHEAD;

	lockdep_assert_held(&cpu->lock);
	if (values->error)
		return values->error;
	if (values->timer_or_counter && instance->block != VS7_BLOCK_ALARM_8P)
		return -EINVAL;
	if (values->size > instance->capacity ||
	    values->pdu_bytes + overhead > vs7_display_pdu_size(cpu, instance->class))
		return -E2BIG;
	return 0;
}

static int vs7_sfb_first_call(struct vs7_cpu *cpu, struct vs7_instance *instance,
			      const struct vs7_ioc_sfb_call *call, int values_error)
{
	lockdep_assert_held(&cpu->lock);
	if (call->id != VS7_MESSAGE_ID)
		return VS7_STATUS_NO_CONNECTION;
	if (!call->ev_id || (values_error && values_error != -EFAULT))
		return VS7_STATUS_BAD_PARAMETER;
	if (vs7_pool_find(cpu, call->ev_id))
		return VS7_STATUS_ID_IN_USE;
	vs7_pool_enter(cpu, instance, call->ev_id);
	vs7_lock_follow_all(cpu, instance);
	vs7_message_publish(cpu, instance);
	/* A removal that is on its way takes this one too, even if it sends nothing now. */
	cpu->messages->leaving_matched |= vs7_filter_matches(&cpu->messages->leaving, instance);
	return VS7_STATUS_OK;
}

static int vs7_sfb_report(struct vs7_cpu *cpu, struct vs7_instance *instance,
			  const struct vs7_ioc_sfb_call *call, const struct vs7_sfb_values *values)
{
	bool single = instance->block == VS7_BLOCK_NOTIFY || instance->block == VS7_BLOCK_ALARM;
	int values_error = vs7_sfb_check_values(cpu, instance, values), status;
	struct vs7_edge edge = {
		.values_bytes = values_error ? 0 : values->size,
		.severity = min_t(u16, call->severity, VS7_SEVERITY_MAX),
	};
	u32 state;

	lockdep_assert_held(&cpu->lock);
	if (single && call->sig > 1)
		return -EINVAL;
	/* The lookup sweeps it up if a restart has just doomed it. */
	if (!instance->ev_id || !vs7_pool_find(cpu, instance->ev_id)) {
		status = vs7_sfb_first_call(cpu, instance, call, values_error);
		if (status)
			return status;
	}
	state = vs7_instance_slot(cpu, instance)->state;
	edge.signals = vs7_sfb_reportable(state, call->sig,
					  vs7_message_ack_triggered(cpu, instance));
	if (vs7_lock_holds(cpu, instance) ||
	    (edge.signals == (state & VS7_SFB_SIGNALS) && !(state & VS7_SFB_OWES_FIRST)))
		return VS7_STATUS_OK;

	if (!vs7_message_post(cpu, instance, &edge, values->buffer))
		return VS7_SFB_POSTED | VS7_STATUS_LOST;
	if (values_error || call->severity > VS7_SEVERITY_MAX)
		return VS7_SFB_POSTED | VS7_STATUS_ADJUSTED;
	return VS7_SFB_POSTED;
}

int vs7_sfb_call(struct vs7_cpu *cpu, const struct vs7_program *program,
		 const struct vs7_ioc_sfb_call *call)
{
	struct vs7_sfb_values values __uninitialized;
	int ret = -EBADF;

	vs7_sfb_read_values(&values, call);
	if (vs7_message_any_waiting(cpu))
		vs7_message_help_drain(cpu, VS7_CLASS_SFB);
	vs7_cpu_lock(cpu);
	if (vs7_program_owns(cpu, program, call->slot) && vs7_sfb_instance(cpu, call->slot))
		ret = vs7_sfb_report(cpu, vs7_sfb_instance(cpu, call->slot), call, &values);
	vs7_cpu_unlock(cpu);
	return ret;
}
