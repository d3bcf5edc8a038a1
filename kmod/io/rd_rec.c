// SPDX-License-Identifier: GPL-2.0-only
/* A module's data records 0 and 1; SFC 59 RD_REC, SFC 13 DPNRM_DG and SSL 00B1 to 00B4. */
#include <linux/uaccess.h>

#include "dp.h"
#include "job.h"
#include "run/run.h"

#define VS7_RECORD_0_BYTES 4

/* Is the caller in OB82 for this module? Then @record, unless NULL, is the interrupt's. */
static bool vs7_rd_rec_of_interrupt(struct vs7_cpu *cpu, const struct vs7_spot *spot,
				    struct vs7_record *record)
{
	const struct vs7_ioc_device *device = vs7_spot_device(spot);

	return vs7_interrupt_record(cpu, device->address, vs7_device_is_output(device), record);
}

/* Returns a RET_VAL of SFC 51. */
static s16 vs7_rd_rec_fetch(struct vs7_cpu *cpu, const struct vs7_spot *spot, u8 number,
			    struct vs7_record *record)
{
	bool kept = vs7_rd_rec_of_interrupt(cpu, spot, record);
	const struct vs7_module *module = spot->module;

	lockdep_assert_held(&cpu->io->lock);
	if (!kept && !spot->station->up)
		return VS7_SSL_NO_STATION;
	if (!kept && module && !vs7_module_matches(module))
		return module->plugged ? VS7_SSL_WRONG_MODULE : VS7_SSL_NO_MODULE;
	if (number > 1 || vs7_spot_device(spot)->flags & VS7_DEVICE_NO_DIAGNOSTICS)
		return VS7_SSL_NO_RECORD;
	if (!kept)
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

	lockdep_assert_held(&cpu->io->lock);
	if (call->laddr > VS7_ADDRESS_MAX || (!slave && !output && call->ioid != VS7_IOID_INPUT) ||
	    !vs7_racks_at_base(cpu, call->laddr | output << 15, &spot)) {
		refusal = VS7_REC_BAD_ADDRESS;
	} else if (slave && spot.module) {
		refusal = VS7_REC_NOT_A_STATION;
	} else {
		job.remote = spot.station->im.type;
		job.immediate = vs7_rd_rec_of_interrupt(cpu, &spot, NULL);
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

	raw_spin_lock(&cpu->io->lock);
	ret = vs7_rd_rec_step(cpu, jobs, call, &record);
	raw_spin_unlock(&cpu->io->lock);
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

static bool vs7_rd_rec_list_spot(struct vs7_cpu *cpu, u16 ssl_id, u16 index, struct vs7_spot *spot)
{
	if (ssl_id == 0x00B2)
		return vs7_racks_at_slot(cpu, 0, index, spot) && vs7_spot_device(spot)->type;
	return vs7_racks_at_base(cpu, index, spot) && (ssl_id != 0x00B4 || !spot->module);
}

/* For the lists that may have to go over the bus. Returns VS7_OK when one is to be read now. */
s16 vs7_rd_rec_list_job(struct vs7_cpu *cpu, struct vs7_jobs *jobs,
			const struct vs7_ioc_rdsysst *call)
{
	struct vs7_job_call job = { .key = (u64)51 << 32 | call->ssl_id << 16 | call->index,
				    .req = call->req, .no_room = VS7_SSL_NO_RESOURCES };
	struct vs7_spot spot;
	s16 ret;

	raw_spin_lock(&cpu->io->lock);
	if ((u8)call->ssl_id == 0x92) {
		job.remote = call->index <= VS7_DP_SYSTEM;
	} else if (vs7_rd_rec_list_spot(cpu, call->ssl_id, call->index, &spot)) {
		job.not_before = spot.station->switching_until;
		job.remote = call->ssl_id == 0x4C91 || spot.station->im.type;
		job.immediate = call->ssl_id != 0x4C91 && vs7_rd_rec_of_interrupt(cpu, &spot, NULL);
	}
	ret = vs7_job_step(cpu, jobs, &job);
	raw_spin_unlock(&cpu->io->lock);
	return ret;
}

/* The one record of 00B1 to 00B4. */
s16 vs7_rd_rec_list(struct vs7_cpu *cpu, u16 ssl_id, u16 index, struct vs7_record *record)
{
	struct vs7_spot spot;
	s16 ret = VS7_OK;

	raw_spin_lock(&cpu->io->lock);
	if (!vs7_rd_rec_list_spot(cpu, ssl_id, index, &spot))
		ret = VS7_SSL_BAD_INDEX;
	else if (ssl_id == 0x00B4)
		vs7_dp_telegram(spot.station, record);
	else
		ret = vs7_rd_rec_fetch(cpu, &spot, ssl_id != 0x00B1, record);
	raw_spin_unlock(&cpu->io->lock);
	return ret;
}
