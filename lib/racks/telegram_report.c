// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Turns a slave's telegram into reports. A slave repeats or overwrites its last
 * interrupt, so a telegram is taken as a state, and only the difference is reported.
 */
#include "base/base.h"
#include "report.h"

/* Station status 1: table 7-9. */
#define VS7_DP_UNREACHABLE	0x01
#define VS7_DP_MISMATCH		0x04
#define VS7_DP_NOT_EXCHANGING	0xE6

/* The IM's byte for each slot: table 7-14. */
#define VS7_IM_NO_MODULE	0x01
#define VS7_IM_WRONG_MODULE	0x04

static enum vs7_interrupt vs7_interrupt_of(const struct vs7_telegram *telegram, unsigned int slot)
{
	return telegram->slot == slot ? telegram->interrupt : VS7_INTERRUPT_NONE;
}

/* What @telegram says is plugged in @module's place. */
static uint8_t vs7_telegram_plugged(const struct vs7_telegram *telegram, unsigned int slot,
				    const struct vs7_module *module)
{
	enum vs7_interrupt interrupt = vs7_interrupt_of(telegram, slot);
	uint8_t of_im = telegram->slot == VS7_IM_SLOT ?
			telegram->diagnosis.channels[slot - VS7_FIRST_SLOT] : 0;

	if (interrupt == VS7_INTERRUPT_PULL || of_im & VS7_IM_NO_MODULE)
		return VS7_DEVICE_NONE;
	if (interrupt == VS7_INTERRUPT_PLUG)
		return telegram->type < VS7_DEVICE_OTHER ? telegram->type : VS7_DEVICE_OTHER;
	if (of_im & VS7_IM_WRONG_MODULE &&
	    (!module->plugged || module->plugged == module->configured.type))
		return VS7_DEVICE_OTHER;
	return interrupt || !(telegram->slots >> slot & 1) ? module->configured.type :
							     module->plugged;
}

/* Returns 0 if the CPU would refuse nothing of the interrupt, so that no half is applied. */
static int vs7_telegram_suits(const struct vs7_telegram *telegram, const struct vs7_station *state,
			      const uint8_t *plugged)
{
	const struct vs7_module *module;

	if (telegram->slot < VS7_FIRST_SLOT || telegram->interrupt >= VS7_INTERRUPT_PULL)
		return 0;
	module = &state->modules[telegram->slot - VS7_FIRST_SLOT];
	if (!module->configured.type)
		return -ENXIO;
	if (telegram->interrupt == VS7_INTERRUPT_HARDWARE) {
		for (size_t i = 0; i < VS7_SLOTS; i++)
			if (plugged[i] != state->modules[i].configured.type &&
			    !(state->im.flags & VS7_DEVICE_START_ON_MISMATCH))
				return -ENXIO;
		return 0;
	}
	for (size_t i = module->configured.channels; i < VS7_CHANNELS_MAX; i++)
		if (telegram->diagnosis.channels[i])
			return -ERANGE;
	return module->configured.flags & VS7_DEVICE_NO_DIAGNOSTICS ? -EOPNOTSUPP : 0;
}

static int vs7_report_swap(struct vs7_cpu *cpu, unsigned int station, unsigned int slot,
			   struct vs7_module *module, uint8_t plugged)
{
	if (plugged == module->plugged)
		return 0;
	if (module->plugged && vs7_report_pulled(cpu, station, slot))
		return -1;
	module->plugged = plugged;
	module->faults = 0;
	return plugged ? vs7_report_plugged(cpu, station, slot, plugged) : 0;
}

static int vs7_report_slot(struct vs7_cpu *cpu, unsigned int station, unsigned int slot,
			   const struct vs7_module *module, const struct vs7_telegram *telegram)
{
	static const struct vs7_diagnosis none;
	enum vs7_interrupt interrupt = vs7_interrupt_of(telegram, slot);
	bool flagged = telegram->slots >> slot & 1;

	if (interrupt == VS7_INTERRUPT_DIAGNOSTIC)
		return vs7_report_diagnosis(cpu, station, slot, &telegram->diagnosis);
	if (interrupt == VS7_INTERRUPT_HARDWARE)
		return vs7_report_interrupt(cpu, station, slot, telegram->bits);
	/* The slot's bit alone says that something is wrong, or no longer. */
	if (interrupt || !module->plugged || module->plugged != module->configured.type ||
	    module->configured.flags & VS7_DEVICE_NO_DIAGNOSTICS || flagged == !!module->faults)
		return 0;
	return flagged ? vs7_report_module_fault(cpu, station, slot, VS7_MODULE_FAULT, true) :
			 vs7_report_diagnosis(cpu, station, slot, &none);
}

int vs7_report_telegram(struct vs7_cpu *cpu, unsigned int station, const void *bytes, size_t size)
{
	struct vs7_telegram telegram;
	uint8_t plugged[VS7_SLOTS];
	struct vs7_station state;
	int err;

	if (vs7_telegram_decode(bytes, size, &telegram, NULL) ||
	    vs7_get_station(cpu, station, &state, sizeof(state)))
		return -1;
	if (telegram.status[0] & VS7_DP_UNREACHABLE)
		return vs7_report_station(cpu, station, 0, VS7_CONDITION_NO_BUS);
	if (!station || telegram.ident != vs7_device_ident(state.im.type))
		return vs7_fail(-EPROTO);
	if (telegram.status[0] & VS7_DP_MISMATCH)
		return vs7_report_station(cpu, station, 0, VS7_CONDITION_BAD_CONFIGURATION);
	if (telegram.status[0] & VS7_DP_NOT_EXCHANGING)
		return vs7_report_station(cpu, station, 0, VS7_CONDITION_UNPARAMETERISED);

	for (unsigned int i = 0; i < VS7_SLOTS; i++)
		plugged[i] = vs7_telegram_plugged(&telegram, VS7_FIRST_SLOT + i, &state.modules[i]);
	err = vs7_fail(vs7_telegram_suits(&telegram, &state, plugged));
	/* The modules first: they decide whether, and how, a station comes back. */
	for (unsigned int i = 0; i < VS7_SLOTS && !err; i++)
		err = vs7_report_swap(cpu, station, VS7_FIRST_SLOT + i, &state.modules[i],
				      plugged[i]);
	if (!err && !state.up)
		err = vs7_report_station(cpu, station, 0, VS7_CONDITION_OK);
	for (unsigned int i = 0; i < VS7_SLOTS && !err; i++)
		err = vs7_report_slot(cpu, station, VS7_FIRST_SLOT + i, &state.modules[i],
				      &telegram);
	return err;
}
