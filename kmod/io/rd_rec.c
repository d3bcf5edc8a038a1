// SPDX-License-Identifier: GPL-2.0-only
/* A module's data records 0 and 1; SFC 59 RD_REC and SFC 13 DPNRM_DG. */
#include <linux/uaccess.h>

#include "cpu.h"
#include "dp.h"
#include "rd_rec.h"

#define VS7_RECORD_0_BYTES 4

/* The record that came with the interrupt, if the caller is in OB82 for this module. */
const struct vs7_record *vs7_rd_rec_of_interrupt(struct vs7_cpu *cpu, const struct vs7_spot *spot)
{
	const struct vs7_ob_slot *slot = vs7_ob_slot(cpu, VS7_OB_DIAGNOSIS);
	const struct vs7_ioc_device *device = vs7_spot_device(spot);
	bool output = (u8)be16_to_cpu(slot->info.data_id) == VS7_IOID_OUTPUT;

	if (!vs7_ob_is_callers(slot->ob) || be16_to_cpu(slot->info.info1) != device->address ||
	    output != vs7_device_is_output(device))
		return NULL;
	return &slot->ob->record;
}

/* Returns a RET_VAL of SFC 51. */
s16 vs7_rd_rec_fetch(struct vs7_cpu *cpu, const struct vs7_spot *spot, u8 number,
		     struct vs7_record *record)
{
	const struct vs7_record *kept = vs7_rd_rec_of_interrupt(cpu, spot);
	const struct vs7_module *module = spot->module;

	if (!kept && !spot->station->up)
		return VS7_SSL_NO_STATION;
	if (!kept && module && !vs7_module_matches(module))
		return module->plugged ? VS7_SSL_WRONG_MODULE : VS7_SSL_NO_MODULE;
	if (number > 1 || vs7_spot_device(spot)->flags & VS7_DEVICE_NO_DIAGNOSTICS)
		return VS7_SSL_NO_RECORD;
	if (kept)
		*record = *kept;
	else
		vs7_dp_record_1(spot, record);
	if (!number)
		record->bytes = VS7_RECORD_0_BYTES;
	return VS7_OK;
}

static s16 vs7_rd_rec_code(s16 ssl_code)
{
	switch (ssl_code) {
	case VS7_SSL_NO_MODULE:
		return VS7_REC_NO_MODULE;
	case VS7_SSL_WRONG_MODULE:
		return VS7_REC_WRONG_MODULE;
	case VS7_SSL_NO_RECORD:
		return VS7_REC_NO_RECORD;
	default:
		return ssl_code;
	}
}

static s16 vs7_rd_rec_step(struct vs7_cpu *cpu, struct vs7_jobs *jobs,
			   const struct vs7_ioc_rd_rec *call, struct vs7_record *record)
{
	bool slave = call->sfc == 13, output = call->ioid == VS7_IOID_OUTPUT;
	struct vs7_job_call job = {
		.key = (u64)call->sfc << 32 | (u32)call->ioid << 24 | call->recnum << 16 |
		       call->laddr,
		.no_room = VS7_REC_NO_RESOURCES,
		.req = call->req,
	};
	struct vs7_spot spot;
	s16 refusal = VS7_OK, ret;

	if (call->laddr > VS7_ADDRESS_MAX || (!slave && !output && call->ioid != VS7_IOID_INPUT) ||
	    !vs7_racks_at_base(cpu, call->laddr | output << 15, &spot)) {
		refusal = VS7_REC_BAD_ADDRESS;
	} else if (slave && spot.module) {
		refusal = VS7_REC_NOT_A_STATION;
	} else {
		job.remote = spot.station->im.type;
		job.immediate = vs7_rd_rec_of_interrupt(cpu, &spot);
		job.not_before = spot.station->switching_until;
	}
	ret = vs7_job_step(cpu, jobs, &job);
	if (ret || refusal)
		return ret ?: refusal;
	if (!slave)
		return vs7_rd_rec_code(vs7_rd_rec_fetch(cpu, &spot, call->recnum, record));
	vs7_dp_telegram(spot.station, record);
	return VS7_OK;
}

/* Returns RET_VAL as a word, or -EFAULT. */
int vs7_rd_rec(struct vs7_cpu *cpu, struct vs7_jobs *jobs, const struct vs7_ioc_rd_rec *call)
{
	struct vs7_record record = {};
	s16 ret;

	raw_spin_lock_irq(&cpu->lock);
	ret = vs7_rd_rec_step(cpu, jobs, call, &record);
	raw_spin_unlock_irq(&cpu->lock);
	if (ret)
		return (u16)ret;
	/* SFC 59 gives as much as fits, and SFC 13 all or nothing. */
	if (record.bytes > call->bytes && (call->sfc == 13 || !call->bytes))
		return (u16)VS7_REC_TOO_SMALL;
	record.bytes = min_t(u32, record.bytes, call->bytes);
	if (copy_to_user(u64_to_user_ptr(call->record), record.data, record.bytes))
		return -EFAULT;
	/* SFC 59 names the length only if it is not RECORD's. */
	return call->sfc == 59 && record.bytes == call->bytes ? 0 : record.bytes;
}
