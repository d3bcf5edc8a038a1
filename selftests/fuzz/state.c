// SPDX-License-Identifier: GPL-2.0-only
/* The state file, as it is and with its checksum made right. */
#include <zlib.h>

#include "bytes.h"
#include "fuzz.h"
#include "vs7ctl/service/state.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	uint8_t *file = malloc(size + STATE_CRC_BYTES);
	struct vs7_retained retained;
	uint16_t entries;

	state_decode(data, size, &retained, &entries);
	memcpy(file, data, size);
	bytes_put(file + size, STATE_CRC_BYTES, crc32_z(0, data, size));
	/* What is accepted is written back the same. */
	if (!state_decode(file, size + STATE_CRC_BYTES, &retained, &entries))
		insist(state_encode(file, &retained, entries) == size + STATE_CRC_BYTES &&
		       !memcmp(file, data, size));
	free(file);
	return 0;
}
