/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_FAULTS_H
#define VS7_FAULTS_H

#include <vs7.h>

#include "out.h"

/* Valid until the next call. */
const char *rack_name(unsigned int station);
/* Adds a sentence for each fault to @array, after @place. */
void add_faults(struct json_object *array, const char *place,
		const struct vs7_diagnosis *diagnosis);
void add_station_faults(struct json_object *faults, const char *rack,
			const struct vs7_station *station, const struct vs7_im *im);
/* Adds the words for each bit of @status, an enum vs7_slave_status, in the telegram's order. */
void add_slave_status(struct json_object *array, uint16_t status);

#endif
