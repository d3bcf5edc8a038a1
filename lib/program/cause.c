// SPDX-License-Identifier: LGPL-2.1-or-later
/* Start information by name, with what SFC 51 has to add to it. */
#include <byteswap.h>
#include <string.h>
#include <unistd.h>

#include "cause.h"

#define VS7_BUS_POLL_US		250
/* Table 7-15's module class, which is also the second digit of a type word. */
#define VS7_CLASS_ANALOG_MODULE	5

/* As SFC 51 names a module. */
static uint16_t vs7_cause_index(uint16_t address, bool output)
{
	return output ? address | 0x8000 : address;
}

vs7_ret vs7_cause_read_record(struct vs7_cpu *cpu, uint16_t address, bool output,
			      uint32_t *record_0, struct vs7_diagnosis *diagnosis)
{
	struct vs7_ssl_header header;
	uint8_t record[64];
	vs7_ret ret;
	bool busy;

	for (;;) {
		ret = vs7_rdsysst(cpu, true, 0x00B3, vs7_cause_index(address, output), &busy,
				  &header, record, sizeof(record));
		if (!busy)
			break;
		usleep(VS7_BUS_POLL_US);
	}
	if (ret)
		return ret;
	*record_0 = vs7_be32(record);
	return vs7_diagnosis_decode(record, header.lenthdr, diagnosis) ? VS7_HOST_FAILURE : VS7_OK;
}

/* An S7 names only the address. Returns whether the module is an analog one. */
static bool vs7_cause_locate(struct vs7_cpu *cpu, const uint8_t *info, struct vs7_cause *cause)
{
	uint8_t record[VS7_MODULE_STATUS_BYTES];
	struct vs7_ssl_module_status status;

	cause->address = vs7_be16(info + 6);
	cause->output = info[5] == VS7_IOID_OUTPUT;
	cause->ret_val = vs7_rdsysst(cpu, true, 0x0C91,
				     vs7_cause_index(cause->address, cause->output), NULL, NULL,
				     record, sizeof(record));
	if (cause->ret_val || vs7_ssl_decode_module_status(record, sizeof(record), &status))
		return false;
	cause->station = status.station;
	cause->slot = status.slot;
	return (status.expected_type >> 8 & 0xF) == VS7_CLASS_ANALOG_MODULE;
}

/* An IM's channels are its slots. Those are OB83's matter: no OB82 tells when they are mended. */
static void vs7_cause_read_channels(struct vs7_cpu *cpu, struct vs7_cause *cause)
{
	struct vs7_diagnosis diagnosis;
	uint32_t record_0;

	if (cause->ret_val || !(cause->faults & VS7_MODULE_CHANNEL) || cause->slot == VS7_IM_SLOT)
		return;
	cause->ret_val = vs7_cause_read_record(cpu, cause->address, cause->output, &record_0,
					       &diagnosis);
	if (!cause->ret_val)
		memcpy(cause->channels, diagnosis.channels, sizeof(cause->channels));
}

struct vs7_cause vs7_cause_of(struct vs7_cpu *cpu, const struct vs7_ob_start *start)
{
	const uint8_t *info = start->info;
	struct vs7_cause cause = { 0 };

	if (start->event_id == VS7_ID_MAJOR_FAULT) {
		cause.fault_code = vs7_be16(info + 6);
		return cause;
	}
	switch (start->number) {
	case 40:
		cause.bits = vs7_be32(info + 8);
		if (vs7_cause_locate(cpu, info, &cause))
			cause.bits = bswap_32(cause.bits);
		break;
	case 80:
		cause.ob = info[11];
		break;
	case 82:
		vs7_cause_locate(cpu, info, &cause);
		cause.coming = start->event_id == VS7_ID_MODULE_FAULT;
		cause.faults = vs7_be32(info + 8) & VS7_MODULE_FAULTS;
		vs7_cause_read_channels(cpu, &cause);
		break;
	case 83:
		vs7_cause_locate(cpu, info, &cause);
		cause.coming = start->event_id != VS7_ID_MODULE_PLUGGED;
		break;
	case 86:
		cause.address = vs7_be16(info + 8);
		cause.station = info[11];
		cause.slot = VS7_IM_SLOT;
		cause.coming = start->event_id == VS7_ID_STATION_FAILED;
		break;
	case 100 ... 102:
		cause.stop_event = vs7_be16(info + 6);
		break;
	case 122:
		cause.address = vs7_be16(info + 6);
		cause.output = start->event_id == VS7_ID_WRITE_ERROR;
		cause.ob = info[9];
		break;
	}
	return cause;
}
