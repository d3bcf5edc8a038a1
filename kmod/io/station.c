// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a station does when a driver reports something, and which OB that starts.
 *
 *	(down) -a side is sound, and the modules will do (table 7-6)-> (up)
 *	(up) -no side is sound, or a module is moved without hot swap-> (down)
 *
 * While a station is down its state is kept, and told when it is up again.
 */
#include "dp.h"
#include "run/run.h"

#define VS7_SWITCHOVER_US	30000

/* Byte 4 of the start information. */
#define VS7_DATA_DIAGNOSIS	0xC500
#define VS7_DATA_MODULE		0xC400
#define VS7_DATA_OB		0x8800

static void vs7_station_module_event(struct vs7_cpu *cpu, const struct vs7_spot *spot, u16 event_id,
				     u8 ob, u32 info2)
{
	const struct vs7_ioc_device *device = vs7_spot_device(spot);
	u16 ioid = vs7_device_is_output(device) ? VS7_IOID_OUTPUT : VS7_IOID_INPUT;
	u16 data = ob == VS7_OB_PULL_PLUG ? VS7_DATA_MODULE : VS7_DATA_DIAGNOSIS;
	struct vs7_s7_entry info =
		vs7_s7_entry(event_id, 0, ob, data | ioid, device->address, info2);
	struct vs7_record record;

	lockdep_assert_held(&cpu->io->lock);
	vs7_dp_record_1(spot, &record);
	vs7_interrupt_raise(cpu, &info, &record);
}

static void vs7_station_tell_faults(struct vs7_cpu *cpu, const struct vs7_spot *spot)
{
	bool faulty = vs7_racks_faulty(spot);

	lockdep_assert_held(&cpu->io->lock);
	vs7_spot_faults(spot)->told = faulty;
	vs7_dp_note_interrupt(spot, VS7_DP_DIAGNOSTIC, 0);
	vs7_station_module_event(cpu, spot, faulty ? VS7_ID_MODULE_FAULT : VS7_ID_MODULE_OK,
				 VS7_OB_DIAGNOSIS, vs7_dp_record_0(spot));
}

/* After a change that gave no diagnostic interrupt, or an alarm that OB82 raised might never go. */
static void vs7_station_tell_again(struct vs7_cpu *cpu, const struct vs7_spot *spot)
{
	const struct vs7_faults *faults = vs7_spot_faults(spot);

	lockdep_assert_held(&cpu->io->lock);
	if ((!spot->module || vs7_module_matches(spot->module)) &&
	    (faults->told || vs7_faults_any(faults)))
		vs7_station_tell_faults(cpu, spot);
}

static struct vs7_s7_entry vs7_station_entry(const struct vs7_station *station, u16 event_id, u8 ob)
{
	return vs7_s7_entry(event_id, 0, ob, VS7_DATA_DIAGNOSIS | VS7_IOID_INPUT,
			    VS7_DP_MASTER_ADDRESS,
			    station->im.address << 16 | vs7_station_word(station));
}

static void vs7_station_fail(struct vs7_cpu *cpu, struct vs7_station *station)
{
	struct vs7_s7_entry info =
		vs7_station_entry(station, VS7_ID_STATION_FAILED, VS7_OB_STATION);

	lockdep_assert_held(&cpu->io->lock);
	station->up = false;
	station->block[0] = 0;
	vs7_interrupt_raise(cpu, &info, NULL);
}

static void vs7_station_try_start(struct vs7_cpu *cpu, struct vs7_station *station)
{
	bool mismatched = vs7_racks_mismatches(station);
	struct vs7_spot spot = { station, station->modules };
	struct vs7_s7_entry info;

	lockdep_assert_held(&cpu->io->lock);
	if ((station->conditions[0] && station->conditions[1]) ||
	    (mismatched && !(station->im.flags & VS7_DEVICE_START_ON_MISMATCH)))
		return;
	station->up = true;
	station->active = !!station->conditions[0];
	station->switching_until = 0;
	info = vs7_station_entry(station, mismatched ? VS7_ID_STATION_BACK_MISMATCHED :
						       VS7_ID_STATION_BACK, VS7_OB_STATION);
	vs7_interrupt_raise(cpu, &info, NULL);
	vs7_station_tell_again(cpu, &(struct vs7_spot){ station });
	for (; spot.module < station->modules + VS7_SLOTS; spot.module++)
		vs7_station_tell_again(cpu, &spot);
}

/* Table 7-5, for a station that stays up. */
static void vs7_station_change_sides(struct vs7_cpu *cpu, struct vs7_station *station,
				     bool was_whole)
{
	bool whole = !station->conditions[0] && !station->conditions[1];
	struct vs7_s7_entry entry = vs7_station_entry(station, whole ? VS7_ID_REDUNDANCY_BACK :
								       VS7_ID_REDUNDANCY_LOST, 0);

	lockdep_assert_held(&cpu->io->lock);
	if (station->conditions[station->active]) {
		station->active = !station->active;
		station->switching_until = ktime_add_us(ktime_get(), VS7_SWITCHOVER_US +
								     2 * cpu->io->dp_cycle_us);
	}
	if (whole != was_whole)
		vs7_diag_add(cpu, &entry, VS7_CLASS_SYSTEM_DIAG);
}

static int vs7_station_set_condition(struct vs7_cpu *cpu, struct vs7_station *station, u8 side,
				     u8 condition)
{
	u8 *conditions = station->conditions;
	bool was_whole = !conditions[0] && !conditions[1];

	lockdep_assert_held(&cpu->io->lock);
	if (side > 2 || !vs7_condition_fits(condition, side))
		return -EINVAL;
	if (!station->im.type || (side && !vs7_station_redundant(station)))
		return -EOPNOTSUPP;
	if (side && conditions[0] == VS7_CONDITION_NO_POWER)
		return -ENXIO;
	station->status = 0;
	if (side != 2)
		conditions[0] = condition;
	if (side != 1)
		conditions[1] = condition;

	if (!station->up)
		vs7_station_try_start(cpu, station);
	else if (conditions[0] && conditions[1])
		vs7_station_fail(cpu, station);
	else
		vs7_station_change_sides(cpu, station, was_whole);
	return 0;
}

/* Table 7-7. @type: NONE for a pull. */
static int vs7_station_swap(struct vs7_cpu *cpu, const struct vs7_spot *spot, u8 type)
{
	struct vs7_station *station = spot->station;
	struct vs7_module *module = spot->module;
	u8 moved = type ?: module->plugged;
	u16 event_id;

	lockdep_assert_held(&cpu->io->lock);
	if (!type == !module->plugged)
		return type ? -EEXIST : -ENXIO;
	*module = (struct vs7_module){
		module->configured, .plugged = type, .faults.told = module->faults.told
	};

	/* Without active bus modules, this breaks the backplane bus. */
	if (station->up && station->im.type && !(station->im.flags & VS7_DEVICE_HOT_SWAP))
		vs7_station_fail(cpu, station);
	if (!station->up) {
		vs7_station_try_start(cpu, station);
		return 0;
	}
	if (module->configured.type) {
		event_id = !type ? VS7_ID_MODULE_PULLED : vs7_module_matches(module) ?
			   VS7_ID_MODULE_PLUGGED : VS7_ID_WRONG_MODULE_PLUGGED;
		vs7_dp_note_interrupt(spot, type ? VS7_DP_PLUG : VS7_DP_PULL, moved);
		vs7_station_module_event(cpu, spot, event_id, VS7_OB_PULL_PLUG,
					 vs7_station_word(station) << 16 | vs7_dp_type_word(moved));
		vs7_station_tell_again(cpu, spot);
	}
	/* The IM's record has a byte for this slot. */
	vs7_station_tell_again(cpu, &(struct vs7_spot){ station });
	return 0;
}

static int vs7_station_check_faults(const struct vs7_spot *spot,
				    const struct vs7_ioc_report *report)
{
	const struct vs7_ioc_device *device = vs7_spot_device(spot);
	unsigned int i;

	if (report->mask & ~(VS7_MODULE_FAULTS | VS7_MODULE_NOTES) ||
	    (!spot->module && report->bits & report->mask & ~VS7_IM_FAULTS))
		return -EINVAL;
	if (device->flags & VS7_DEVICE_NO_DIAGNOSTICS)
		return -EOPNOTSUPP;
	for (i = 0; i < VS7_CHANNELS_MAX; i++) {
		u8 bits = report->channels[i] & report->channel_masks[i];

		if (bits && i >= vs7_spot_channels(spot))
			return -ERANGE;
		if (bits & ~vs7_channel_faults(device->type))
			return -EINVAL;
	}
	return 0;
}

static int vs7_station_set_faults(struct vs7_cpu *cpu, const struct vs7_spot *spot,
				  const struct vs7_ioc_report *report)
{
	struct vs7_faults *faults = vs7_spot_faults(spot);
	/* The notes of an earlier diagnosis say nothing of this one. */
	u32 changed = (faults->bits ^ (report->bits & report->mask)) &
		      (report->mask | VS7_MODULE_NOTES);
	int err = vs7_station_check_faults(spot, report);
	unsigned int i;

	lockdep_assert_held(&cpu->io->lock);
	if (err)
		return err;
	faults->bits ^= changed;
	for (i = 0; i < vs7_spot_channels(spot); i++) {
		u8 bits = (faults->channels[i] ^ report->channels[i]) & report->channel_masks[i];

		faults->channels[i] ^= bits;
		changed |= bits;
	}
	if (changed && spot->station->up)
		vs7_station_tell_faults(cpu, spot);
	return 0;
}

static int vs7_station_interrupt(struct vs7_cpu *cpu, const struct vs7_spot *spot, u32 bits)
{
	const struct vs7_ioc_device *device = vs7_spot_device(spot);
	bool analog = device->type == VS7_DEVICE_AI || device->type == VS7_DEVICE_AO;

	lockdep_assert_held(&cpu->io->lock);
	if (!spot->station->up)
		return -ENXIO;
	if (!vs7_interrupt_fits(device->type, device->channels, bits))
		return -ERANGE;
	vs7_dp_note_interrupt(spot, VS7_DP_HARDWARE, bits);
	/* OB40 gets an analog module's bytes in the order of table 7-15, and a number otherwise. */
	vs7_station_module_event(cpu, spot, VS7_ID_HARDWARE_INTERRUPT, VS7_OB_HARDWARE,
				 analog ? swab32(bits) : bits);
	return 0;
}

static int vs7_station_set_status(struct vs7_station *station, const struct vs7_ioc_report *report)
{
	if (report->slot || report->bits > U16_MAX ||
	    !vs7_slave_status_valid(report->bits, report->value))
		return -EINVAL;
	if (!station->im.type)
		return -EOPNOTSUPP;
	station->status = report->bits;
	station->master = report->value;
	return 0;
}

static int vs7_station_act(struct vs7_cpu *cpu, struct vs7_station *station,
			   const struct vs7_ioc_report *report)
{
	struct vs7_spot spot;
	bool served;

	lockdep_assert_held(&cpu->io->lock);
	if (report->report == VS7_REPORT_CONDITION)
		return vs7_station_set_condition(cpu, station, report->slot, report->value);
	if (report->report == VS7_REPORT_STATUS)
		return vs7_station_set_status(station, report);
	if (!vs7_racks_at_slot(cpu, report->station, report->slot, &spot))
		return -EINVAL;
	if (!spot.module && report->report != VS7_REPORT_FAULTS)
		return -EINVAL;
	served = !spot.module || (spot.module->plugged && vs7_module_matches(spot.module));

	switch (report->report) {
	case VS7_REPORT_PULLED:
		return vs7_station_swap(cpu, &spot, VS7_DEVICE_NONE);
	case VS7_REPORT_PLUGGED:
		if (report->value > VS7_DEVICE_OTHER)
			return -EINVAL;
		return vs7_station_swap(cpu, &spot, report->value ?:
					spot.module->configured.type ?: VS7_DEVICE_OTHER);
	case VS7_REPORT_FAULTS:
		return served ? vs7_station_set_faults(cpu, &spot, report) : -ENXIO;
	case VS7_REPORT_INTERRUPT:
		return served ? vs7_station_interrupt(cpu, &spot, report->bits) : -ENXIO;
	default:
		return -EINVAL;
	}
}

int vs7_station_report(struct vs7_cpu *cpu, const struct vs7_ioc_report *report)
{
	struct vs7_station *station;
	int err = -ENODEV;

	mutex_lock(&cpu->io->racks_lock);
	raw_spin_lock(&cpu->io->lock);
	station = vs7_racks_station(cpu, report->station);
	if (station) {
		err = vs7_station_act(cpu, station, report);
		vs7_racks_sum_up(cpu->io->racks, station);
	}
	raw_spin_unlock(&cpu->io->lock);
	mutex_unlock(&cpu->io->racks_lock);
	return err;
}

static bool vs7_station_serves(struct vs7_cpu *cpu, const struct vs7_ioc_access *call)
{
	struct vs7_spot spot;
	unsigned int i;

	for (i = 0; i < call->bytes; i++)
		if (!vs7_racks_at_address(cpu, call->address + i, call->output, &spot) ||
		    !spot.module || !spot.station->up || !vs7_module_matches(spot.module))
			return false;
	return true;
}

/* Stands in for the access to the I/O that an S7 would make. */
int vs7_station_access(struct vs7_cpu *cpu, const struct vs7_ioc_access *call)
{
	struct vs7_s7_entry info;
	struct vs7_caller caller;
	bool served;

	raw_spin_lock(&cpu->io->lock);
	served = vs7_station_serves(cpu, call);
	if (!served) {
		caller = vs7_interrupt_caller(cpu);
		info = vs7_s7_entry(call->output ? VS7_ID_WRITE_ERROR : VS7_ID_READ_ERROR,
				    caller.priority, VS7_OB_ACCESS_ERROR,
				    VS7_DATA_OB | fls(call->bytes) << 4, call->address,
				    caller.ob << 16);
		vs7_interrupt_raise(cpu, &info, NULL);
	}
	raw_spin_unlock(&cpu->io->lock);
	return served ? 0 : -ENXIO;
}
