// SPDX-License-Identifier: GPL-2.0-only
/* SFC 105 READ_SI and 106 DEL_SI: the instances that SFC 107 and 108 occupy. */
#include <linux/uaccess.h>

#include "post.h"
#include "removal.h"

/* Records gathered under the lock, to be copied out after it. */
struct vs7_si_batch {
	struct vs7_filter filter;
	unsigned int count, room;
	struct vs7_ioc_sys_inst records[32];
};

static s16 vs7_sys_inst_select(s16 mode, u32 si_id, struct vs7_filter *filter)
{
	*filter = (struct vs7_filter){ si_id, VS7_SCOPE_DYNAMIC, VS7_CLASS_SFC };
	if (mode == VS7_SI_ALL)
		return si_id ? VS7_SI_ID_NOT_ZERO : VS7_OK;
	if (mode != VS7_SI_BY_EV_ID && mode != VS7_SI_BY_CMP_ID)
		return VS7_SI_BAD_MODE;
	filter->scope = mode == VS7_SI_BY_EV_ID ? VS7_SCOPE_EV_ID : VS7_SCOPE_CMP_ID;
	return si_id ? VS7_OK : VS7_SI_ID_ZERO;
}

static struct vs7_instance *vs7_sys_inst_find(struct vs7_cpu *cpu, u32 ev_id)
{
	struct vs7_instance *instance = vs7_pool_find(cpu, ev_id);

	lockdep_assert_held(&cpu->lock);
	return instance && vs7_block_has_cmp_id(instance->block) ? instance : NULL;
}

static bool vs7_sys_inst_gather(struct vs7_cpu *cpu, struct vs7_instance *instance, void *context)
{
	struct vs7_si_batch *batch = context;
	struct vs7_state state;

	lockdep_assert_held(&cpu->lock);
	if (!vs7_filter_matches(&batch->filter, instance))
		return true;
	if (batch->count == batch->room)
		return false;
	state = vs7_message_state(instance);
	batch->records[batch->count++] = (struct vs7_ioc_sys_inst){
		.sfc_no = instance->block,
		.len = sizeof(struct vs7_ioc_sys_inst),
		.bits = (state.signals ? VS7_SYS_INST_SIG_STAT : 0) |
			(state.unacked_coming ? 0 : VS7_SYS_INST_ACK_STAT),
		.ev_id = instance->ev_id,
		.cmp_id = instance->cmp_id,
	};
	return true;
}

/* Returns whether more instances match than fitted. */
static bool vs7_sys_inst_fill(struct vs7_cpu *cpu, struct vs7_si_batch *batch, u32 *slot)
{
	struct vs7_instance *instance;

	if (batch->filter.scope != VS7_SCOPE_EV_ID)
		return vs7_pool_walk(cpu, slot, VS7_CLASS_SFC, vs7_sys_inst_gather, batch);

	vs7_cpu_lock(cpu);
	instance = vs7_sys_inst_find(cpu, batch->filter.id);
	if (instance)
		vs7_sys_inst_gather(cpu, instance, batch);
	vs7_cpu_unlock(cpu);
	return false;
}

static s16 vs7_sys_inst_read_locked(struct vs7_cpu *cpu, struct vs7_si_cursor *cursor,
				    struct vs7_ioc_read_si *call)
{
	struct vs7_ioc_sys_inst __user *target = u64_to_user_ptr(call->sys_inst);
	unsigned int room = min_t(u32, call->bytes / sizeof(*target), S16_MAX), count = 0;
	struct vs7_si_batch batch;
	u32 slot = 0;
	bool more;
	s16 ret;

	lockdep_assert_held(&cursor->lock);
	if (call->mode == VS7_SI_CONTINUE) {
		batch.filter = cursor->filter;
		slot = cursor->slot;
		ret = batch.filter.classes && batch.filter.id == call->si_id ?
			VS7_OK : VS7_READ_SI_OTHER_ID;
	} else {
		ret = vs7_sys_inst_select(call->mode, call->si_id, &batch.filter);
	}
	if (ret)
		return ret;
	if (!target)
		return VS7_READ_SI_NO_TARGET;
	if (!room)
		return VS7_READ_SI_TOO_SMALL;

	do {
		batch.count = 0;
		batch.room = min_t(unsigned int, room - count, ARRAY_SIZE(batch.records));
		more = vs7_sys_inst_fill(cpu, &batch, &slot);
		if (copy_to_user(target + count, batch.records, batch.count * sizeof(*target)))
			return VS7_READ_SI_NO_TARGET;
		count += batch.count;
	} while (more && count < room);

	/* A look at one EV_ID leaves an open job alone. */
	if (call->mode != VS7_SI_BY_EV_ID) {
		cursor->filter = batch.filter;
		cursor->slot = more ? slot : U32_MAX;
	}
	call->n_si = count;
	return more ? VS7_READ_SI_MORE : VS7_OK;
}

s16 vs7_sys_inst_read(struct vs7_cpu *cpu, struct vs7_program *program,
		      struct vs7_ioc_read_si *call)
{
	struct vs7_si_cursor *cursor = &program->cursor;
	s16 ret;

	call->n_si = 0;
	if (!mutex_trylock(&cursor->lock))
		return VS7_SI_BUSY;
	ret = vs7_sys_inst_read_locked(cpu, cursor, call);
	mutex_unlock(&cursor->lock);
	return ret;
}

s16 vs7_sys_inst_delete(struct vs7_cpu *cpu, const struct vs7_ioc_del_si *call)
{
	struct vs7_instance *instance;
	struct vs7_filter filter;
	s16 ret = vs7_sys_inst_select(call->mode, call->si_id, &filter);

	if (ret)
		return ret;
	if (filter.scope == VS7_SCOPE_EV_ID) {
		vs7_cpu_lock(cpu);
		instance = vs7_sys_inst_find(cpu, filter.id);
		if (instance)
			vs7_message_remove_one(cpu, instance, VS7_REMOVED_BY_DEL_SI);
		vs7_cpu_unlock(cpu);
		return VS7_OK;
	}
	if (!mutex_trylock(&cpu->messages->pool.removal_lock))
		return VS7_SI_BUSY;
	vs7_message_remove_many(cpu, &filter, VS7_REMOVED_BY_DEL_SI);
	mutex_unlock(&cpu->messages->pool.removal_lock);
	return VS7_OK;
}
