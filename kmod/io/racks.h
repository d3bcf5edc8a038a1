/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_RACKS_H
#define VS7_RACKS_H

#include "state.h"

/* The device-related block of a slave's diagnostic telegram. */
#define VS7_BLOCK_BYTES		20

/* Of a module or an IM: as reported, without those derived. */
struct vs7_faults {
	u32 bits;				/* with VS7_MODULE_NOTES */
	u8 channels[VS7_CHANNELS_MAX];		/* an IM's are its slots */
	bool told;				/* the last diagnostic interrupt showed a fault */
};

struct vs7_module {
	struct vs7_ioc_device configured;	/* type NONE for an empty slot */
	struct vs7_faults faults;
	u8 plugged;
};

struct vs7_station {
	struct vs7_ioc_device im;		/* type NONE for the central rack */
	struct vs7_module modules[VS7_SLOTS];
	struct vs7_faults faults;		/* the IM's own */
	ktime_t switching_until;
	u16 status;				/* as reported; 0 if it was not */
	u8 master;				/* goes with status */
	u8 conditions[2];
	u8 active;				/* the side, from 0 */
	bool up;
	u8 block[VS7_BLOCK_BYTES];		/* of the last interrupt; byte 0 is its length */
};

/* The configured hardware and its state. */
struct vs7_racks {
	struct vs7_station stations[VS7_STATIONS];
	DECLARE_BITMAP(configured, VS7_STATIONS);
	DECLARE_BITMAP(up, VS7_STATIONS);
	DECLARE_BITMAP(troubled, VS7_STATIONS);	/* down, or with any fault */
	u16 owners[2][VS7_LOGICAL_ADDRESSES];	/* of input and output bytes */
	struct vs7_ioc_interface interfaces[VS7_NAMED_INTERFACES_MAX];
};

/* A device: a module, or with module NULL the station's IM. */
struct vs7_spot {
	struct vs7_station *station;
	struct vs7_module *module;
};

static inline const struct vs7_ioc_device *vs7_spot_device(const struct vs7_spot *spot)
{
	return spot->module ? &spot->module->configured : &spot->station->im;
}

static inline struct vs7_faults *vs7_spot_faults(const struct vs7_spot *spot)
{
	return spot->module ? &spot->module->faults : &spot->station->faults;
}

static inline u8 vs7_spot_channels(const struct vs7_spot *spot)
{
	return spot->module ? spot->module->configured.channels : VS7_SLOTS;
}

static inline bool vs7_module_matches(const struct vs7_module *module)
{
	return module->plugged == module->configured.type;
}

static inline bool vs7_faults_any(const struct vs7_faults *faults)
{
	return faults->bits & VS7_MODULE_FAULTS ||
	       memchr_inv(faults->channels, 0, sizeof(faults->channels));
}

static inline bool vs7_station_redundant(const struct vs7_station *station)
{
	return station->im.type == VS7_DEVICE_IM153_3;
}

/* As SSL 0D91 codes it. */
static inline u16 vs7_station_word(const struct vs7_station *station)
{
	return station->im.type ? VS7_DP_SYSTEM << 8 | station->im.station : 0;
}

/* This needs racks_lock. */
void vs7_racks_take_over(struct vs7_racks *racks, const struct vs7_racks *old);

/* These need io->lock. */
void vs7_racks_sum_up(struct vs7_racks *racks, const struct vs7_station *station);
u8 vs7_racks_mismatches(const struct vs7_station *station);
u16 vs7_racks_troubles(const struct vs7_station *station);
bool vs7_racks_faulty(const struct vs7_spot *spot);
struct vs7_station *vs7_racks_station(struct vs7_cpu *cpu, unsigned int number);
bool vs7_racks_at_slot(struct vs7_cpu *cpu, unsigned int number, unsigned int slot,
		       struct vs7_spot *spot);
bool vs7_racks_at_address(struct vs7_cpu *cpu, unsigned int address, bool output,
			  struct vs7_spot *spot);
bool vs7_racks_at_base(struct vs7_cpu *cpu, u16 index, struct vs7_spot *spot);
bool vs7_racks_have_master(struct vs7_cpu *cpu);
bool vs7_racks_input_taken(struct vs7_cpu *cpu, u16 address);
const struct vs7_ioc_interface *vs7_racks_interface(struct vs7_cpu *cpu, const char *name);

#endif
