// SPDX-License-Identifier: GPL-2.0-only
/* The state file's format, as Documentation/service.md gives it. */
#include <string.h>
#include <zlib.h>

#include "bytes.h"
#include "state.h"

#define VERSION 1

static const uint8_t magic[8] = { 'v', 's', '7', 's', 't', 'a', 't', 'e' };

static uint32_t checksum(const uint8_t *file, size_t size)
{
	return (uint32_t)crc32_z(0, file, size - STATE_CRC_BYTES);
}

size_t state_encode(uint8_t *file, const struct vs7_retained *retained, uint16_t n_entries)
{
	size_t size = STATE_BYTES(n_entries);

	memcpy(file, magic, sizeof(magic));
	bytes_put(file + 8, 4, VERSION);
	bytes_put(file + 12, 8, (uint64_t)retained->clock_offset_ns);
	bytes_put(file + 20, 4, retained->flags);
	file[24] = retained->mode;
	file[25] = retained->mode_switch;
	bytes_put(file + 26, 2, retained->stop_event);
	bytes_put(file + 28, 2, retained->minor_faults);
	bytes_put(file + 30, 2, retained->fault_code);
	bytes_put(file + 32, 2, retained->suspend_code);
	bytes_put(file + 34, 2, retained->suspend_ob);
	bytes_put(file + 36, 2, n_entries);
	bytes_put(file + size - STATE_CRC_BYTES, STATE_CRC_BYTES, checksum(file, size));
	return size;
}

const char *state_decode(const uint8_t *file, size_t size, struct vs7_retained *retained,
			 uint16_t *n_entries)
{
	if (size < STATE_BYTES(0))
		return "it is too short";
	if (memcmp(file, magic, sizeof(magic)) != 0)
		return "it does not begin as a state file does";
	if (checksum(file, size) != bytes_get(file + size - STATE_CRC_BYTES, STATE_CRC_BYTES))
		return "its checksum is wrong";
	if (bytes_get(file + 8, 4) != VERSION)
		return "it is from a newer vs7";
	*n_entries = (uint16_t)bytes_get(file + 36, 2);
	if (size != STATE_BYTES(*n_entries))
		return "its length is wrong";
	*retained = (struct vs7_retained){
		.clock_offset_ns = (int64_t)bytes_get(file + 12, 8),
		.flags = (uint32_t)bytes_get(file + 20, 4),
		.mode = file[24],
		.mode_switch = file[25],
		.stop_event = (uint16_t)bytes_get(file + 26, 2),
		.minor_faults = (uint16_t)bytes_get(file + 28, 2),
		.fault_code = (uint16_t)bytes_get(file + 30, 2),
		.suspend_code = (uint16_t)bytes_get(file + 32, 2),
		.suspend_ob = (uint16_t)bytes_get(file + 34, 2),
	};
	return NULL;
}
