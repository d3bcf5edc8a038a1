/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* Racks and stations: what a fieldbus driver reports, and what a program can read. */
#ifndef VS7_INCLUDE_RACKS_H
#define VS7_INCLUDE_RACKS_H

#include "config.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * What a fieldbus driver finds. ENODEV: no such station. ENXIO: no such module
 * is there, or it cannot be reached. EEXIST: the slot is not empty. ERANGE: no
 * such channel. EOPNOTSUPP: not for this device. EINVAL: a bit that is reserved
 * on this device. ENOTTY: the loaded module lacks VS7_FEATURE_IM_DIAGNOSIS.
 */

/*
 * Reports that a station has failed or is back, which starts OB86. @side is 1 or 2 of
 * an IM 153-3, or 0 for the station as a whole.
 */
int vs7_report_station(struct vs7_cpu *cpu, unsigned int station, unsigned int side,
		       enum vs7_condition condition);

/* Reports that a module was pulled, which starts OB83. */
int vs7_report_pulled(struct vs7_cpu *cpu, unsigned int station, unsigned int slot);

/* Reports that one was plugged in (OB83). VS7_DEVICE_NONE stands for the configured type. */
int vs7_report_plugged(struct vs7_cpu *cpu, unsigned int station, unsigned int slot,
		       enum vs7_device_type type);

/*
 * Reports that a module's @faults (VS7_MODULE_* bits) came or went, which starts OB82.
 * VS7_IM_SLOT stands for the IM itself, which can have VS7_IM_FAULTS.
 */
int vs7_report_module_fault(struct vs7_cpu *cpu, unsigned int station, unsigned int slot,
			    uint32_t faults, bool coming);

/* The same for one channel, with VS7_CHANNEL_* bits. An IM's channel n is slot 4 + n. */
int vs7_report_channel_fault(struct vs7_cpu *cpu, unsigned int station, unsigned int slot,
			     unsigned int channel, uint8_t faults, bool coming);

/*
 * Reports a hardware interrupt, which starts OB40. Bit n of @bits is digital channel
 * n, or analog channel n's upper limit; bit 8 + n is its lower limit. ERANGE: a bit is
 * reserved, or the module has no such channel.
 */
int vs7_report_interrupt(struct vs7_cpu *cpu, unsigned int station, unsigned int slot,
			 uint32_t bits);

/*
 * Reports whatever a slave's diagnostic telegram says has changed; if any of it is
 * refused, nothing. Only one thread may report on a station at a time. EBADMSG: see
 * vs7_telegram_decode(). EPROTO: it is from another kind of station or module.
 */
int vs7_report_telegram(struct vs7_cpu *cpu, unsigned int station, const void *bytes, size_t size);

struct vs7_module {
	struct vs7_device configured;	/* type NONE for an empty slot */
	uint32_t faults;		/* VS7_MODULE_* */
	uint32_t plugged;		/* enum vs7_device_type */
	uint8_t channels[VS7_CHANNELS_MAX];
};

struct vs7_station {
	struct vs7_device im;
	struct vs7_module modules[VS7_SLOTS];	/* from VS7_FIRST_SLOT */
	uint8_t leds[VS7_IM_LEDS];		/* enum vs7_light */
	uint8_t conditions[2];			/* enum vs7_condition */
	uint8_t active_side;			/* 0 if down, or during a switchover */
	bool up;
};

/*
 * Reads a station's modules, faults and LEDs. Pass sizeof(*station) as @size. ENODEV:
 * no such station.
 */
int vs7_get_station(struct vs7_cpu *cpu, unsigned int number, struct vs7_station *station,
		    size_t size);

struct vs7_im {
	uint32_t faults;		/* VS7_MODULE_*: its own, not the missing modules */
	uint8_t slots[VS7_SLOTS];	/* likewise; see vs7_channel_fault_text() */
	uint16_t status;		/* enum vs7_slave_status */
	uint16_t master;		/* its address, or VS7_NO_MASTER */
};

/*
 * Reads what a station's IM says of itself. Pass sizeof(*im) as @size. All is zero for
 * the central rack, and without VS7_FEATURE_IM_DIAGNOSIS. ENODEV: no such station.
 */
int vs7_get_im(struct vs7_cpu *cpu, unsigned int number, struct vs7_im *im, size_t size);

/*
 * Checks that 1, 2 or 4 bytes of I/O can be reached, before the program uses them.
 * ENXIO if not; the CPU then starts OB122, or stops if there is none.
 */
int vs7_check_address(struct vs7_cpu *cpu, bool output, uint16_t address, unsigned int bytes);

/*
 * SFC 13: reads the diagnostic telegram of the slave at @laddr. Call it until *@busy
 * is false; a RET_VAL from 1 to 240 is then the length of the data.
 */
vs7_ret vs7_dpnrm_dg(struct vs7_cpu *cpu, bool req, uint16_t laddr, void *record, size_t bytes,
		     bool *busy);

/* SFC 59: reads data record @recnum of the module at @laddr, in the same way. */
vs7_ret vs7_rd_rec(struct vs7_cpu *cpu, bool req, uint8_t ioid, uint16_t laddr, uint8_t recnum,
		   void *record, size_t bytes, bool *busy);

/* Data record 0 or 1: SSL 00B1 to 00B3, and SFC 59. */
struct vs7_diagnosis {
	uint32_t faults;		/* VS7_MODULE_* */
	uint8_t module_class;		/* 5 analog, 8 FM, 0xB IM, 0xC CP, 0xF digital */
	uint8_t channel_type;		/* 0 for record 0 */
	uint8_t type;			/* enum vs7_device_type, as far as these two tell */
	uint8_t n_channels;
	uint8_t channels[VS7_CHANNELS_MAX];
};

enum vs7_interrupt {
	VS7_INTERRUPT_NONE,
	VS7_INTERRUPT_DIAGNOSTIC,
	VS7_INTERRUPT_HARDWARE,
	VS7_INTERRUPT_PULL,
	VS7_INTERRUPT_PLUG,
};

/* A slave's diagnostic telegram: SSL 00B4, and SFC 13. */
struct vs7_telegram {
	uint8_t status[3];
	uint8_t master;
	uint16_t ident;
	uint16_t slots;			/* bit n: slot n has something to report */
	uint8_t interrupt;		/* enum vs7_interrupt; the next five belong to it */
	uint8_t slot;
	bool coming;			/* DIAGNOSTIC */
	uint8_t type;			/* PULL, PLUG: enum vs7_device_type */
	uint32_t bits;			/* HARDWARE */
	struct vs7_diagnosis diagnosis;	/* DIAGNOSTIC */
	uint32_t n_channel_entries;	/* of extended diagnostics */
	struct {
		uint8_t slot, channel, error;
	} channel_entries[80];
};

/*
 * Takes a telegram's bytes apart. EBADMSG if it is short or inconsistent, or has a
 * reserved bit set; then *@why, unless NULL, says how.
 */
int vs7_telegram_decode(const void *bytes, size_t size, struct vs7_telegram *telegram,
			const char **why);

/* Takes the bytes of data record 0 or 1 apart. */
int vs7_diagnosis_decode(const void *bytes, size_t size, struct vs7_diagnosis *diagnosis);

#ifdef __cplusplus
}
#endif

#endif
