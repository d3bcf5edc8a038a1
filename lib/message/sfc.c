// SPDX-License-Identifier: LGPL-2.1-or-later
/* The SFCs that send, query, delete and lock messages: one ioctl each. */
#include "any.h"
#include "cpu/cpu.h"

_Static_assert(sizeof(struct vs7_sys_inst) == sizeof(struct vs7_ioc_sys_inst),
	       "the kernel writes SYS_INST in place");

static vs7_ret vs7_alarm_call(struct vs7_cpu *cpu, enum vs7_block block, bool sig, uint16_t id,
			      uint32_t ev_id, uint32_t cmp_id, const struct vs7_any *sd)
{
	struct vs7_ioc_alarm call = {
		.ev_id = ev_id,
		.cmp_id = cmp_id,
		.id = id,
		.block = block,
		.sig = sig,
		.sd = vs7_any_to_uapi(sd),
	};

	return vs7_cpu_call(cpu, VS7_IOC_ALARM, &call);
}

vs7_ret vs7_alarm_sq(struct vs7_cpu *cpu, bool sig, uint16_t id, uint32_t ev_id,
		     const struct vs7_any *sd)
{
	return vs7_alarm_call(cpu, VS7_BLOCK_ALARM_SQ, sig, id, ev_id, 0, sd);
}

vs7_ret vs7_alarm_s(struct vs7_cpu *cpu, bool sig, uint16_t id, uint32_t ev_id,
		    const struct vs7_any *sd)
{
	return vs7_alarm_call(cpu, VS7_BLOCK_ALARM_S, sig, id, ev_id, 0, sd);
}

vs7_ret vs7_alarm_dq(struct vs7_cpu *cpu, bool sig, uint16_t id, uint32_t ev_id, uint32_t cmp_id,
		     const struct vs7_any *sd)
{
	return vs7_alarm_call(cpu, VS7_BLOCK_ALARM_DQ, sig, id, ev_id, cmp_id, sd);
}

vs7_ret vs7_alarm_d(struct vs7_cpu *cpu, bool sig, uint16_t id, uint32_t ev_id, uint32_t cmp_id,
		    const struct vs7_any *sd)
{
	return vs7_alarm_call(cpu, VS7_BLOCK_ALARM_D, sig, id, ev_id, cmp_id, sd);
}

vs7_ret vs7_alarm_sc(struct vs7_cpu *cpu, uint32_t ev_id, bool *state, bool *q_state)
{
	struct vs7_ioc_alarm_sc call = { .ev_id = ev_id };
	vs7_ret ret = vs7_cpu_call(cpu, VS7_IOC_ALARM_SC, &call);

	if (state)
		*state = call.state;
	if (q_state)
		*q_state = call.q_state;
	return ret;
}

vs7_ret vs7_read_si(struct vs7_cpu *cpu, int16_t mode, uint32_t si_id, int16_t *n_si,
		    struct vs7_sys_inst *sys_inst, size_t bytes)
{
	struct vs7_ioc_read_si call = {
		.sys_inst = (uintptr_t)sys_inst,
		.bytes = vs7_bytes_to_uapi(bytes),
		.si_id = si_id,
		.mode = mode,
	};
	vs7_ret ret = vs7_cpu_call(cpu, VS7_IOC_READ_SI, &call);

	if (n_si)
		*n_si = call.n_si;
	return ret;
}

vs7_ret vs7_del_si(struct vs7_cpu *cpu, int16_t mode, uint32_t si_id)
{
	struct vs7_ioc_del_si call = { .si_id = si_id, .mode = mode };

	return vs7_cpu_call(cpu, VS7_IOC_DEL_SI, &call);
}

vs7_ret vs7_wr_usmsg(struct vs7_cpu *cpu, bool send, uint16_t eventn, uint16_t info1,
		     uint32_t info2)
{
	struct vs7_ioc_usmsg call = { info2, info1, eventn, send };

	return vs7_cpu_call(cpu, VS7_IOC_USMSG, &call);
}

vs7_ret vs7_dis_msg(struct vs7_cpu *cpu, bool req, uint8_t mode, uint32_t mesgn, bool *busy)
{
	struct vs7_ioc_msg_lock call = { mesgn, mode, req, true };

	return vs7_cpu_job(cpu, VS7_IOC_MSG_LOCK, &call, busy);
}

vs7_ret vs7_en_msg(struct vs7_cpu *cpu, bool req, uint8_t mode, uint32_t mesgn, bool *busy)
{
	struct vs7_ioc_msg_lock call = { mesgn, mode, req, false };

	return vs7_cpu_job(cpu, VS7_IOC_MSG_LOCK, &call, busy);
}
