// SPDX-License-Identifier: GPL-2.0-only
/* SFC 17 ALARM_SQ, 18 ALARM_S, 107 ALARM_DQ, 108 ALARM_D and 19 ALARM_SC. */
#include "alarm.h"
#include "post.h"

/* What a message takes of a PDU, besides its value. */
#define VS7_PDU_OVERHEAD 48

unsigned int vs7_alarm_sd_max(struct vs7_cpu *cpu)
{
	lockdep_assert_held(&cpu->lock);
	return min_t(unsigned int, cpu->params.sd_max,
		     vs7_display_pdu_size(cpu, VS7_CLASS_SFC) - VS7_PDU_OVERHEAD);
}

static int vs7_alarm_read_sd(struct vs7_cpu *cpu, const struct vs7_ioc_alarm *call,
			     struct vs7_value *value)
{
	if (vs7_block_has_cmp_id(call->block) && vs7_s7_is_timer_or_counter(call->sd.type))
		return -EINVAL;
	return vs7_s7_value_from_user(value, &call->sd, cpu->params.sd_max);
}

/* A cycle that is over, but for waiting edges, does not bind the next to its SFC or CMP_ID. */
static struct vs7_instance *vs7_alarm_find(struct vs7_cpu *cpu, const struct vs7_ioc_alarm *call)
{
	struct vs7_instance *instance = vs7_pool_find(cpu, call->ev_id);
	struct vs7_state state;

	lockdep_assert_held(&cpu->lock);
	if (!instance || !instance->waiting || !call->sig || vs7_instance_is_sfb(instance) ||
	    (instance->block == call->block && instance->cmp_id == call->cmp_id))
		return instance;
	state = vs7_message_state(instance);
	return vs7_state_active(&state) || vs7_message_finish(cpu, instance) ? instance : NULL;
}

/* @size: of @value, or negative if it could not be read. */
static s16 vs7_alarm_edge(struct vs7_cpu *cpu, const struct vs7_ioc_alarm *call,
			  const struct vs7_value *value, int size)
{
	struct vs7_edge edge = { .signals = call->sig };
	struct vs7_instance *instance;
	s16 ret = VS7_OK;

	lockdep_assert_held(&cpu->lock);
	if (size < 0 || (size && value->bytes > vs7_alarm_sd_max(cpu)))
		ret = VS7_ALARM_SD_DROPPED;
	else
		edge.values_bytes = size;

	instance = vs7_alarm_find(cpu, call);
	if (instance) {
		if (instance->block != call->block)
			return VS7_ALARM_EV_ID_IN_USE;
		if (vs7_message_state(instance).signals == call->sig)
			return VS7_ALARM_NO_EDGE;
	} else {
		if (!call->sig)
			return VS7_ALARM_FIRST_SIG_0;
		instance = vs7_pool_take(cpu, call->block, call->ev_id, call->cmp_id);
		if (!instance) {
			vs7_message_refuse(cpu, call->block, call->ev_id);
			return VS7_ALARM_NO_INSTANCE;
		}
		if (cpu->messages->pool.used == cpu->params.instances)
			ret = VS7_ALARM_LAST_INSTANCE;
	}

	if (!vs7_message_post(cpu, instance, &edge, value))
		return VS7_ALARM_OVERFLOW;
	return vs7_display_gate(cpu, VS7_CLASS_SFC)->displays ? ret : VS7_ALARM_NO_DISPLAY;
}

s16 vs7_alarm_call(struct vs7_cpu *cpu, const struct vs7_ioc_alarm *call)
{
	/* Clearing this would cost more than the rest of the call. */
	u8 buffer[sizeof(struct vs7_value) + VS7_SD_MAX] __aligned(8) __uninitialized;
	struct vs7_value *value = (struct vs7_value *)buffer;
	int size;
	s16 ret;

	if (call->id != VS7_MESSAGE_ID)
		return VS7_ALARM_BAD_ID;
	if (!call->ev_id)
		return VS7_ALARM_BAD_EV_ID;
	if (vs7_block_has_cmp_id(call->block) && !call->cmp_id)
		return VS7_ALARM_BAD_CMP_ID;
	size = vs7_alarm_read_sd(cpu, call, value);
	if (vs7_message_any_waiting(cpu))
		vs7_message_help_drain(cpu, VS7_CLASS_SFC);

	vs7_cpu_lock(cpu);
	ret = vs7_alarm_edge(cpu, call, value, size);
	vs7_cpu_unlock(cpu);
	return ret;
}

s16 vs7_alarm_sc(struct vs7_cpu *cpu, struct vs7_ioc_alarm_sc *call)
{
	struct vs7_instance *instance;
	s16 ret = VS7_ALARM_SC_NO_INSTANCE;

	call->state = 0;
	call->q_state = 0;
	if (!call->ev_id)
		return VS7_ALARM_SC_BAD_EV_ID;

	vs7_cpu_lock(cpu);
	instance = vs7_pool_find(cpu, call->ev_id);
	if (instance && !vs7_instance_is_sfb(instance)) {
		struct vs7_state state = vs7_message_state(instance);

		call->state = state.signals;
		call->q_state = !state.unacked_coming;
		ret = VS7_OK;
	}
	vs7_cpu_unlock(cpu);
	return ret;
}
