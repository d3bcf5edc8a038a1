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
	const struct vs7_ioc_device *device = &spot->module->configured;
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
	struct vs7_module *module = spot->module;

	lockdep_assert_held(&cpu->io->lock);
	module->told_faulty = vs7_module_faulty(module);
	vs7_dp_note_interrupt(spot, VS7_DP_DIAGNOSTIC, 0);
	vs7_station_module_event(cpu, spot,
				 module->told_faulty ? VS7_ID_MODULE_FAULT : VS7_ID_MODULE_OK,
				 VS7_OB_DIAGNOSIS, vs7_dp_record_0(module));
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
	for (; spot.module < station->modules + VS7_SLOTS; spot.module++)
		if (vs7_module_matches(spot.module) &&
		    (spot.module->told_faulty || vs7_module_faulty(spot.module)))
			vs7_station_tell_faults(cpu, &spot);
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
	if (side > 2 || condition > VS7_CONDITION_PULLED ||
	    (side && condition == VS7_CONDITION_NO_POWER) ||
	    (!side && condition > VS7_CONDITION_BAD_CONFIGURATION))
		return -EINVAL;
	if (!station->im.type || (side && !vs7_station_redundant(station)))
		return -EOPNOTSUPP;
	if (side && conditions[0] == VS7_CONDITION_NO_POWER)
		return -ENXIO;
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
		module->configured, .plugged = type, .told_faulty = module->told_faulty
	};

	/* Without active bus modules, this breaks the backplane bus. */
	if (station->up && station->im.type && !(station->im.flags & VS7_DEVICE_HOT_SWAP))
		vs7_station_fail(cpu, station);
	if (!station->up) {
		vs7_station_try_start(cpu, station);
	} else if (module->configured.type) {
		event_id = !type ? VS7_ID_MODULE_PULLED : vs7_module_matches(module) ?
			   VS7_ID_MODULE_PLUGGED : VS7_ID_WRONG_MODULE_PLUGGED;
		vs7_dp_note_interrupt(spot, type ? VS7_DP_PLUG : VS7_DP_PULL, moved);
		vs7_station_module_event(cpu, spot, event_id, VS7_OB_PULL_PLUG,
					 vs7_station_word(station) << 16 | vs7_dp_type_word(moved));
		/* Or an alarm that OB82 raised for the old module would never go. */
		if (module->told_faulty && vs7_module_matches(module))
			vs7_station_tell_faults(cpu, spot);
	}
	return 0;
}

static int vs7_station_set_faults(struct vs7_cpu *cpu, const struct vs7_spot *spot,
				  const struct vs7_ioc_report *report)
{
	struct vs7_module *module = spot->module;
	unsigned int count = module->configured.channels, i;
	u32 changed = (module->faults ^ report->bits) & report->mask;

	lockdep_assert_held(&cpu->io->lock);
	if (report->mask & ~VS7_MODULE_FAULTS)
		return -EINVAL;
	if (module->configured.flags & VS7_DEVICE_NO_DIAGNOSTICS)
		return -EOPNOTSUPP;
	for (i = count; i < VS7_CHANNELS_MAX; i++)
		if (report->channels[i] & report->channel_masks[i])
			return -ERANGE;

	module->faults ^= changed;
	for (i = 0; i < count; i++) {
		u8 bits = (module->channels[i] ^ report->channels[i]) & report->channel_masks[i];

		module->channels[i] ^= bits;
		changed |= bits;
	}
	if (changed && spot->station->up)
		vs7_station_tell_faults(cpu, spot);
	return 0;
}

static int vs7_station_interrupt(struct vs7_cpu *cpu, const struct vs7_spot *spot, u32 bits)
{
	lockdep_assert_held(&cpu->io->lock);
	if (!spot->station->up)
		return -ENXIO;
	vs7_dp_note_interrupt(spot, VS7_DP_HARDWARE, bits);
	vs7_station_module_event(cpu, spot, VS7_ID_HARDWARE_INTERRUPT, VS7_OB_HARDWARE, bits);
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
	if (!vs7_racks_at_slot(cpu, report->station, report->slot, &spot) || !spot.module)
		return -EINVAL;
	served = spot.module->plugged && vs7_module_matches(spot.module);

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
