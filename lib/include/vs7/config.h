/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* The settings, and the hardware that should be there. */
#ifndef VS7_INCLUDE_CONFIG_H
#define VS7_INCLUDE_CONFIG_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

struct vs7_setting {
	uint16_t key;			/* enum vs7_setting_key */
	uint16_t index;
	uint64_t number;
	char text[VS7_SETTING_TEXT_MAX + 8];	/* with a NUL */
};

/*
 * Applies all of up to VS7_SETTINGS_MAX settings, or none; then *@refused, unless
 * NULL, is the one at fault, or @count. ENOENT: no such key or index. ERANGE:
 * the number. ENAMETOOLONG, EILSEQ: the text, or a control character in it.
 */
int vs7_configure(struct vs7_cpu *cpu, const struct vs7_setting *settings, size_t count,
		  size_t *refused);

/* Fills in the value for @setting's key and index. */
int vs7_get_setting(struct vs7_cpu *cpu, struct vs7_setting *setting);

/* An IM, in VS7_IM_SLOT and with its diagnostic address, or a module. */
struct vs7_device {
	uint8_t station;		/* 0 is the central rack, which has no IM */
	uint8_t slot;
	uint8_t type;			/* enum vs7_device_type */
	uint8_t channels;
	uint16_t address;
	uint16_t flags;			/* enum vs7_device_flag */
};

/* What SSL xy37 is to say of the interface of this name. */
struct vs7_interface {
	char name[16];
	uint16_t logaddr;		/* 0: any */
	uint16_t source;		/* 1 to 3; 0: as found */
};

struct vs7_configuration {
	const struct vs7_setting *settings;
	const struct vs7_device *devices;
	const struct vs7_interface *interfaces;
	size_t n_settings, n_devices, n_interfaces;
};

/*
 * Replaces the hardware and applies the settings, all or nothing. On failure
 * *@refused, unless NULL, is the element at fault, or NULL. errno is as for
 * vs7_configure(), or EINVAL: no valid device. ERANGE: its channels or address.
 * EEXIST: given twice. ENODEV: its station has no IM. EADDRINUSE. EOVERFLOW:
 * past the station's 128 bytes.
 */
int vs7_apply(struct vs7_cpu *cpu, const struct vs7_configuration *configuration,
	      const void **refused);

#ifdef __cplusplus
}
#endif

#endif
