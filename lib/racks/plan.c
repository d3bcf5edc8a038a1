// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Works out the reports that a slave's telegram stands for. A slave repeats or
 * overwrites its last interrupt, so a telegram is taken as a state, and only the
 * difference is reported. Nothing is sent from here: a refusal leaves no half applied.
 */
#include <string.h>

#include "base/base.h"
#include "telegram.h"

/* Bits of tables 7-15, 7-17 and 7-18. */
#define VS7_FUSE_BLOWN		0x20
#define VS7_INTERRUPT_LOST	0x40
#define VS7_SHORT_CIRCUITS	(VS7_CHANNEL_SHORT_TO_P | VS7_CHANNEL_SHORT_TO_M)

/* The error numbers of extended channel entries that are more than one bit of a channel. */
enum vs7_dp_error {
	VS7_DP_SHORT_CIRCUIT = 1,
	VS7_DP_ANY_ERROR = 9,
	VS7_DP_FUSE_BLOWN = 18,
	VS7_DP_INTERRUPT_LOST = 22,
};

struct vs7_planner {
	struct vs7_plan *plan;
	const struct vs7_parsed *parsed;
	const struct vs7_telegram *telegram;
	const struct vs7_ioc_station *state;
	/* As they will be. */
	uint8_t plugged[VS7_SLOTS], im_slots[VS7_SLOTS];
	bool mismatched;
};

static struct vs7_ioc_report *vs7_plan_add(struct vs7_planner *p, enum vs7_report what,
					   unsigned int slot, uint8_t value)
{
	struct vs7_ioc_report *report = &p->plan->reports[p->plan->count++];

	*report = (struct vs7_ioc_report){ what, p->state->number, (uint8_t)slot, value };
	return report;
}

/* Tables 7-9 and 7-10. The first that applies says most about the cause. */
static enum vs7_condition vs7_condition_of(uint16_t status)
{
	static const struct {
		uint16_t bits;
		enum vs7_condition condition;
	} causes[] = {
		{ VS7_SLAVE_UNREACHABLE, VS7_CONDITION_NO_BUS },
		{ VS7_SLAVE_DEACTIVATED, VS7_CONDITION_DEACTIVATED },
		{ VS7_SLAVE_INVALID_REPLY, VS7_CONDITION_INVALID_REPLY },
		{ VS7_SLAVE_OTHER_MASTER, VS7_CONDITION_OTHER_MASTER },
		{ VS7_SLAVE_MISMATCH, VS7_CONDITION_BAD_CONFIGURATION },
		{ VS7_SLAVE_BAD_PARAMETERS, VS7_CONDITION_BAD_PARAMETERS },
		{ VS7_SLAVE_STATIC_DIAGNOSIS, VS7_CONDITION_STATIC_DIAGNOSIS },
		{ VS7_SLAVE_NOT_READY | VS7_SLAVE_WANTS_PARAMETERS, VS7_CONDITION_UNPARAMETERISED },
	};

	for (size_t i = 0; i < ARRAY_SIZE(causes); i++)
		if (status & causes[i].bits)
			return causes[i].condition;
	return VS7_CONDITION_OK;
}

static enum vs7_interrupt vs7_interrupt_of(const struct vs7_planner *p, unsigned int slot)
{
	return p->telegram->slot == slot ? p->telegram->interrupt : VS7_INTERRUPT_NONE;
}

static bool vs7_is_flagged(const struct vs7_planner *p, unsigned int slot)
{
	return p->telegram->slots >> slot & 1;
}

static bool vs7_has_entries(const struct vs7_planner *p, unsigned int slot)
{
	for (size_t i = 0; i < p->telegram->n_channel_entries; i++)
		if (p->telegram->channel_entries[i].slot == slot)
			return true;
	return false;
}

/* Does the telegram say something that only the configured module can have said? */
static bool vs7_module_speaks(const struct vs7_planner *p, unsigned int slot)
{
	enum vs7_interrupt interrupt = vs7_interrupt_of(p, slot);

	return interrupt == VS7_INTERRUPT_DIAGNOSTIC || interrupt == VS7_INTERRUPT_HARDWARE ||
	       p->parsed->states[slot] == VS7_SLOT_FAULTY || vs7_has_entries(p, slot);
}

/* The IM's byte for each slot, table 7-14: the telegram's, or those known while they last. */
static void vs7_plan_im_slots(struct vs7_planner *p)
{
	const struct vs7_diagnosis *diagnosis = &p->telegram->diagnosis;
	bool told = vs7_interrupt_of(p, VS7_IM_SLOT);

	if (told && diagnosis->n_channels)
		memcpy(p->im_slots, diagnosis->channels, VS7_SLOTS);
	else if (told ? diagnosis->faults & VS7_MODULE_CHANNEL : vs7_is_flagged(p, VS7_IM_SLOT))
		memcpy(p->im_slots, p->state->im_slots, VS7_SLOTS);
}

/* What the telegram says is plugged in @slot. */
static uint8_t vs7_plan_plugged(const struct vs7_planner *p, unsigned int slot)
{
	const struct vs7_ioc_module *module = &p->state->modules[slot - VS7_FIRST_SLOT];
	uint8_t configured = module->configured.type, type = p->telegram->type;
	enum vs7_interrupt interrupt = vs7_interrupt_of(p, slot);
	enum vs7_slot_state state = p->parsed->states[slot];
	uint8_t of_im = vs7_interrupt_of(p, VS7_IM_SLOT) ?
			p->telegram->diagnosis.channels[slot - VS7_FIRST_SLOT] : 0;

	if (interrupt == VS7_INTERRUPT_PULL || state == VS7_SLOT_EMPTY)
		return VS7_DEVICE_NONE;
	if (interrupt == VS7_INTERRUPT_PLUG)
		return type > VS7_DEVICE_OTHER || (type == configured && state == VS7_SLOT_WRONG) ?
			       VS7_DEVICE_OTHER : type;
	if (state == VS7_SLOT_WRONG || of_im & VS7_IM_WRONG_MODULE)
		return module->plugged && module->plugged != configured ? module->plugged :
									  VS7_DEVICE_OTHER;
	if (of_im & VS7_IM_NO_ANSWER)
		return VS7_DEVICE_NONE;
	if (!vs7_is_flagged(p, slot) || vs7_module_speaks(p, slot))
		return configured;
	if (module->plugged != configured || p->im_slots[slot - VS7_FIRST_SLOT])
		return module->plugged;
	/* Where no module can have a fault, the slot's bit means one too many, or one missing. */
	if (!configured)
		return VS7_DEVICE_OTHER;
	return module->configured.flags & VS7_DEVICE_NO_DIAGNOSTICS ? VS7_DEVICE_NONE : configured;
}

static void vs7_plan_swap(struct vs7_planner *p, unsigned int slot)
{
	const struct vs7_ioc_module *module = &p->state->modules[slot - VS7_FIRST_SLOT];
	uint8_t plugged = vs7_plan_plugged(p, slot);

	p->plugged[slot - VS7_FIRST_SLOT] = plugged;
	p->mismatched |= plugged != module->configured.type;
	if (plugged != module->plugged && module->plugged)
		vs7_plan_add(p, VS7_REPORT_PULLED, slot, 0);
	if (plugged != module->plugged && plugged)
		vs7_plan_add(p, VS7_REPORT_PLUGGED, slot, plugged);
}

/* With no faults set in it, this report ends them all. */
static struct vs7_ioc_report *vs7_plan_faults(struct vs7_planner *p, unsigned int slot)
{
	struct vs7_ioc_report *report = vs7_plan_add(p, VS7_REPORT_FAULTS, slot, 0);

	report->mask = VS7_MODULE_FAULTS;
	memset(report->channel_masks, UINT8_MAX, sizeof(report->channel_masks));
	return report;
}

static void vs7_plan_im(struct vs7_planner *p)
{
	uint32_t faults = p->telegram->diagnosis.faults;
	struct vs7_ioc_report *report;
	uint8_t own[VS7_SLOTS], any = 0;

	if (!vs7_interrupt_of(p, VS7_IM_SLOT)) {
		if (!vs7_is_flagged(p, VS7_IM_SLOT) && p->state->im_faults)
			vs7_plan_faults(p, VS7_IM_SLOT);
		else if (vs7_is_flagged(p, VS7_IM_SLOT) && !p->state->im_faults &&
			 (!p->mismatched || p->parsed->states[VS7_IM_SLOT]))
			vs7_plan_faults(p, VS7_IM_SLOT)->bits = VS7_MODULE_FAULT;
		return;
	}
	/* What the CPU derives from the slots is left to it, so that it goes with its cause. */
	for (size_t i = 0; i < VS7_SLOTS; i++) {
		own[i] = p->im_slots[i];
		if (p->plugged[i] != p->state->modules[i].configured.type)
			own[i] &= p->plugged[i] ? ~VS7_IM_WRONG_MODULE : ~VS7_IM_NO_ANSWER;
		any |= own[i];
	}
	if (any || p->mismatched)
		faults &= ~(VS7_MODULE_FAULT | VS7_MODULE_EXTERNAL | VS7_MODULE_CHANNEL);
	if (!faults && !any && !p->state->im_faults)
		return;
	report = vs7_plan_faults(p, VS7_IM_SLOT);
	report->bits = faults;
	memcpy(report->channels, own, VS7_SLOTS);
}

/* The bit of tables 7-17 and 7-18 for an entry's error; 0 if there is none. */
static uint8_t vs7_bit_of_error(uint8_t type, uint8_t error)
{
	/* For a DI, DO, AI and AO. */
	static const uint8_t bits[32][4] = {
		[VS7_DP_SHORT_CIRCUIT] = { 0x08, 0x08, 0x08, 0x08 },
		[5] = { 0, 0x80, 0, 0 },		/* overheated */
		[6] = { 0x10, 0x10, 0x10, 0x10 },	/* wire break */
		[7] = { 0, 0, 0x80, 0 },		/* above range */
		[8] = { 0, 0, 0x40, 0 },		/* below range */
		[16] = { 0x01, 0x01, 0x01, 0x01 },	/* parameter error */
		[17] = { 0x20, 0x40, 0, 0x40 },		/* no sensor supply, or load voltage */
		[20] = { 0x02, 0x02, 0, 0 },		/* ground fault */
		[21] = { 0, 0, 0x20, 0 },		/* reference channel error */
	};
	const uint8_t *row = bits[error];

	if (type <= VS7_DEVICE_AO)
		return row[type - VS7_DEVICE_DI];
	/* An FM or CP has those that all the others share. */
	return row[0] & row[1] & row[2] & row[3];
}

/* @known: the module's channels as they were. */
static int vs7_plan_entry(struct vs7_ioc_report *report, const struct vs7_ioc_device *device,
			  const uint8_t *known, uint8_t channel, uint8_t error)
{
	uint8_t bits = vs7_bit_of_error(device->type, error), cause;

	if (channel >= device->channels)
		return -ERANGE;
	if (error == VS7_DP_FUSE_BLOWN || error == VS7_DP_INTERRUPT_LOST) {
		report->bits |= error == VS7_DP_FUSE_BLOWN ? VS7_FUSE_BLOWN : VS7_INTERRUPT_LOST;
		return 0;
	}
	/* These two say less than a data record, which may have said the rest. */
	cause = report->channel_masks[channel] ? report->channels[channel] : known[channel];
	if (error == VS7_DP_ANY_ERROR)
		bits = cause;
	else if (error == VS7_DP_SHORT_CIRCUIT && cause & VS7_SHORT_CIRCUITS)
		bits = cause & VS7_SHORT_CIRCUITS;
	report->channels[channel] |= bits;
	return bits ? 0 : -EINVAL;
}

static int vs7_plan_entries(const struct vs7_planner *p, struct vs7_ioc_report *report,
			    const struct vs7_ioc_module *module)
{
	for (size_t i = 0; i < p->telegram->n_channel_entries; i++) {
		typeof(*p->telegram->channel_entries) entry = p->telegram->channel_entries[i];
		int err;

		if (entry.slot != report->slot)
			continue;
		err = vs7_plan_entry(report, &module->configured, module->channels, entry.channel,
				     entry.error);
		if (err)
			return err;
	}
	/* Unlike a data record, the entries cover every channel. */
	memset(report->channel_masks, UINT8_MAX, sizeof(report->channel_masks));
	return 0;
}

/* Tables 7-15 and 7-16: is the record one of a module of this @type? */
static bool vs7_record_fits(const struct vs7_diagnosis *diagnosis, uint8_t type)
{
	static const struct {
		uint8_t module_class, channel_type;
	} kinds[] = {
		[VS7_DEVICE_DI] = { 0xF, 0x70 }, [VS7_DEVICE_DO] = { 0xF, 0x72 },
		[VS7_DEVICE_AI] = { 0x5, 0x71 }, [VS7_DEVICE_AO] = { 0x5, 0x73 },
		[VS7_DEVICE_FM] = { 0x8 }, [VS7_DEVICE_CP] = { 0xC },
	};

	return diagnosis->module_class == kinds[type].module_class &&
	       (!diagnosis->channel_type || !kinds[type].channel_type ||
		diagnosis->channel_type == kinds[type].channel_type);
}

/* A record has only some channels; the others keep their faults until all have gone. */
static void vs7_plan_record(const struct vs7_planner *p, struct vs7_ioc_report *report)
{
	const struct vs7_diagnosis *diagnosis = &p->telegram->diagnosis;

	report->bits = diagnosis->faults | p->parsed->notes;
	report->mask = VS7_MODULE_FAULTS;
	memcpy(report->channels, diagnosis->channels, sizeof(report->channels));
	memset(report->channel_masks, UINT8_MAX,
	       diagnosis->faults & VS7_MODULE_CHANNEL ? diagnosis->n_channels : VS7_CHANNELS_MAX);
}

/* Checks the channels, and leaves to the CPU what it derives from them and drops with them. */
static int vs7_plan_channels(struct vs7_ioc_report *report, const struct vs7_ioc_device *device)
{
	report->mask |= report->bits;
	for (size_t i = 0; i < VS7_CHANNELS_MAX; i++) {
		uint8_t bits = report->channels[i];

		if (bits && i >= device->channels)
			return -ERANGE;
		if (bits & ~vs7_channel_faults(device->type))
			return -EINVAL;
		if (bits & VS7_CHANNEL_PARAMETERS)
			report->bits &= ~VS7_MODULE_INTERNAL;
		if (bits & ~VS7_CHANNEL_PARAMETERS)
			report->bits &= ~VS7_MODULE_EXTERNAL;
		if (bits)
			report->bits &= ~(VS7_MODULE_FAULT | VS7_MODULE_CHANNEL);
	}
	return 0;
}

static int vs7_plan_module(struct vs7_planner *p, unsigned int slot)
{
	const struct vs7_ioc_module *module = &p->state->modules[slot - VS7_FIRST_SLOT];
	bool told = vs7_interrupt_of(p, slot) == VS7_INTERRUPT_DIAGNOSTIC;
	bool entries = vs7_has_entries(p, slot), flagged = vs7_is_flagged(p, slot);
	const struct vs7_ioc_device *device = &module->configured;
	struct vs7_ioc_report *report;
	int err = 0;

	if (!device->type || p->plugged[slot - VS7_FIRST_SLOT] != device->type)
		return vs7_module_speaks(p, slot) ? -ENXIO : 0;
	/* The slot's bit alone says that something is wrong, or no longer. */
	if (!told && !entries &&
	    (flagged == !!module->faults ||
	     (flagged && p->im_slots[slot - VS7_FIRST_SLOT] && !p->parsed->states[slot])))
		return 0;
	if (device->flags & VS7_DEVICE_NO_DIAGNOSTICS)
		return -EOPNOTSUPP;
	if (!told && !entries) {
		vs7_plan_faults(p, slot)->bits = flagged ? VS7_MODULE_FAULT : 0;
		return 0;
	}
	if (told && !vs7_record_fits(&p->telegram->diagnosis, device->type))
		return -EPROTO;

	report = vs7_plan_add(p, VS7_REPORT_FAULTS, slot, 0);
	report->mask = VS7_MODULE_FAULT;
	if (told)
		vs7_plan_record(p, report);
	if (entries)
		err = vs7_plan_entries(p, report, module);
	return err ? err : vs7_plan_channels(report, device);
}

static int vs7_plan_modules(struct vs7_planner *p)
{
	int err = 0;

	vs7_plan_im_slots(p);
	for (unsigned int i = 0; i < VS7_SLOTS; i++)
		vs7_plan_swap(p, VS7_FIRST_SLOT + i);
	vs7_plan_im(p);
	for (unsigned int i = 0; i < VS7_SLOTS && !err; i++)
		err = vs7_plan_module(p, VS7_FIRST_SLOT + i);
	return err;
}

static int vs7_plan_interrupt(struct vs7_planner *p, enum vs7_condition condition)
{
	const struct vs7_telegram *telegram = p->telegram;
	const struct vs7_ioc_device *device =
		&p->state->modules[telegram->slot - VS7_FIRST_SLOT].configured;

	if (condition || (p->mismatched && !(p->state->im.flags & VS7_DEVICE_START_ON_MISMATCH)))
		return -ENXIO;
	if (!vs7_interrupt_fits(device->type, device->channels, telegram->bits))
		return -ERANGE;
	vs7_plan_add(p, VS7_REPORT_INTERRUPT, telegram->slot, 0)->bits = telegram->bits;
	return 0;
}

int vs7_plan_make(struct vs7_plan *plan, const struct vs7_parsed *parsed,
		  const struct vs7_ioc_station *state)
{
	const struct vs7_telegram *telegram = &parsed->telegram;
	struct vs7_planner p = { plan, parsed, telegram, state };
	uint16_t status = vs7_be16(telegram->status);
	enum vs7_condition condition = vs7_condition_of(status);
	/* A master that gets no answer makes up the first six bytes itself. */
	bool answered = condition != VS7_CONDITION_NO_BUS || parsed->has_blocks;
	int err = 0;

	plan->count = 0;
	if (answered && (!state->number || telegram->ident != vs7_device_ident(state->im.type)))
		return -EPROTO;
	if (!state->number)
		return -EOPNOTSUPP;
	/* The modules change while the station is down: they decide how it comes back. */
	if (condition)
		vs7_plan_add(&p, VS7_REPORT_CONDITION, 0, condition);
	if (!condition || parsed->has_blocks)
		err = vs7_plan_modules(&p);
	if (!condition && !state->up)
		vs7_plan_add(&p, VS7_REPORT_CONDITION, 0, VS7_CONDITION_OK);
	if (!err && telegram->interrupt == VS7_INTERRUPT_HARDWARE)
		err = vs7_plan_interrupt(&p, condition);
	/* An older module has no status, which matters only for what nothing else would show. */
	if (state->status || status & (VS7_SLAVE_NOT_SUPPORTED | VS7_SLAVE_FREEZE | VS7_SLAVE_SYNC))
		vs7_plan_add(&p, VS7_REPORT_STATUS, 0, telegram->master)->bits = status;
	return err;
}
