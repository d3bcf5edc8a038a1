// SPDX-License-Identifier: LGPL-2.1-or-later
/* Devices, their conditions and their faults, in words. */
#include "base/base.h"
#include "table.h"

const char *vs7_device_name(unsigned int type)
{
	static const struct vs7_word names[] = {
		{ VS7_DEVICE_NONE, "none" }, { VS7_DEVICE_DI, "DI" }, { VS7_DEVICE_DO, "DO" },
		{ VS7_DEVICE_AI, "AI" }, { VS7_DEVICE_AO, "AO" }, { VS7_DEVICE_FM, "FM" },
		{ VS7_DEVICE_CP, "CP" }, { VS7_DEVICE_OTHER, "other" },
		{ VS7_DEVICE_IM153_1, "IM153-1" }, { VS7_DEVICE_IM153_2, "IM153-2" },
		{ VS7_DEVICE_IM153_3, "IM153-3" }, { 0 }
	};

	return vs7_word_find(names, (int)type, "unknown");
}

const char *vs7_condition_text(unsigned int condition)
{
	static const char *const texts[] = {
		"ok", "no bus", "unparameterised", "no power", "bad parameters",
		"bad configuration", "master stop", "defect", "pulled", "static diagnosis",
		"deactivated", "invalid reply", "other master"
	};

	return condition < ARRAY_SIZE(texts) ? texts[condition] : "unknown";
}

/* Tables 7-9 and 7-10. */
const char *vs7_slave_status_text(unsigned int bit)
{
	static const struct vs7_word texts[] = {
		{ VS7_SLAVE_UNREACHABLE, "unreachable" },
		{ VS7_SLAVE_NOT_READY, "not ready" },
		{ VS7_SLAVE_MISMATCH, "configuration mismatch" },
		{ VS7_SLAVE_HAS_DIAGNOSIS, "has diagnostics" },
		{ VS7_SLAVE_NOT_SUPPORTED, "function not supported" },
		{ VS7_SLAVE_INVALID_REPLY, "invalid reply" },
		{ VS7_SLAVE_BAD_PARAMETERS, "wrong type" },
		{ VS7_SLAVE_OTHER_MASTER, "held by another master" },
		{ VS7_SLAVE_WANTS_PARAMETERS, "wants parameters" },
		{ VS7_SLAVE_STATIC_DIAGNOSIS, "static diagnosis" },
		{ VS7_SLAVE_EXISTS, "exists" },
		{ VS7_SLAVE_WATCHDOG_ON, "watchdog on" },
		{ VS7_SLAVE_FREEZE, "FREEZE" },
		{ VS7_SLAVE_SYNC, "SYNC" },
		{ VS7_SLAVE_DEACTIVATED, "deactivated" },
		{ 0 }
	};

	return vs7_word_find(texts, (int)bit, "unknown");
}

/* Table 7-15. */
const char *vs7_module_fault_text(uint32_t fault)
{
	static const char *const texts[32] = {
		"rack failure", "processor failure", "EPROM error", "RAM error", "converter error",
		"fuse blown", "hardware interrupt lost",
		[8] = "memory card wrong", "communication fault", "in STOP", "watchdog tripped",
		"no internal supply", "battery empty", "backup lost",
		[21] = "user information", "from a substitute",
		[24] = "module fault", "internal fault", "external fault", "channel fault",
		"no auxiliary voltage", "no front connector", "no parameters", "wrong parameters",
	};
	const char *text = fault && !(fault & (fault - 1)) ? texts[__builtin_ctz(fault)] : NULL;

	return text ? text : "unknown fault";
}

/* Table 7-13. */
const char *vs7_im_fault_text(uint32_t fault)
{
	static const struct vs7_word own[] = {
		{ VS7_MODULE_CHANNEL, "module unreachable" }, { 1 << 10, "no user data" }, { 0 }
	};

	return vs7_word_find(own, (int)fault,
			     vs7_module_fault_text(fault & ~VS7_IM_FAULTS ? 0 : fault));
}

/* Tables 7-14, 7-17 and 7-18. */
const char *vs7_channel_fault_text(unsigned int type, unsigned int fault)
{
	static const char *const shared[8] = {
		"parameter error", "ground fault", "short to P", "short to M", "wire break"
	};
	static const char *const own[][8] = {
		[VS7_DEVICE_DI] = { [5] = "no sensor supply" },
		[VS7_DEVICE_DO] = { [6] = "no load voltage", "overheated" },
		[VS7_DEVICE_AI] = { [1] = "common mode error", [5] = "reference channel error",
				    "below range", "above range" },
		[VS7_DEVICE_AO] = { [1] = "common mode error", [6] = "no load voltage" },
	};
	static const char *const im[8] = {
		"no answer", "communication fault", "wrong module", NULL, "interrupt error", NULL,
		"hot swap error"
	};
	const char *text;
	int bit;

	if (!fault || fault > UINT8_MAX || fault & (fault - 1))
		return "unknown fault";
	bit = __builtin_ctz(fault);
	if (type >= VS7_DEVICE_IM153_1)
		text = im[bit];
	else
		text = type < ARRAY_SIZE(own) && own[type][bit] ? own[type][bit] : shared[bit];
	return text ? text : "unknown fault";
}
