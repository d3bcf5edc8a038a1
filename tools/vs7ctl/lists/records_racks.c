// SPDX-License-Identifier: GPL-2.0-only
/* The records of xy90 to xy96 and 00B1 to 00B4. */

#include "records.h"

int record_master(const struct record *record)
{
	struct vs7_ssl_master master;

	if (vs7_ssl_decode_master(record->bytes, record->size, &master))
		return -1;
	out_number(record->object, "system", master.system);
	out_number(record->object, "rack", master.rack);
	out_number(record->object, "slot", master.slot);
	out_number(record->object, "interface", master.interface);
	out_number(record->object, "address", master.address);
	return 0;
}

int record_module_status(const struct record *record)
{
	struct json_object *object = record->object;
	struct vs7_ssl_module_status status;

	if (vs7_ssl_decode_module_status(record->bytes, record->size, &status))
		return -1;
	out_number(object, "system", status.system);
	out_number(object, "station", status.station);
	out_number(object, "slot", status.slot);
	out_number(object, "address", status.address);
	out_bool(object, "output", status.output);
	out_word(object, "expected", status.expected_type);
	out_word(object, "actual", status.actual_type);
	out_bool(object, "present", status.present);
	out_bool(object, "faulty", status.faulty);
	out_bool(object, "unavailable", status.unavailable);
	out_bool(object, "station_down", status.station_down);
	return 0;
}

int record_stations(const struct record *record)
{
	struct vs7_ssl_stations stations;
	struct json_object *numbers;

	if (vs7_ssl_decode_stations(record->bytes, record->size, &stations))
		return -1;
	numbers = out_put(record->object, record->index ? "stations" : "racks", out_array());
	for (int i = 0; i < (int)ARRAY_SIZE(stations.set); i++)
		if (stations.set[i])
			out_append(numbers, cli_need(json_object_new_int(i + !!record->index)));
	return 0;
}

int record_diagnosis(const struct record *record)
{
	struct vs7_diagnosis diagnosis;
	struct json_object *array;
	uint32_t notes;

	if (vs7_diagnosis_decode(record->bytes, record->size, &diagnosis))
		return -1;
	out_number(record->object, "module_class", diagnosis.module_class);
	if (diagnosis.channel_type)
		out_number(record->object, "channels", diagnosis.n_channels);
	add_faults(out_put(record->object, "faults", out_array()), "", &diagnosis);
	notes = (uint32_t)((const uint8_t *)record->bytes)[1] << 16 & VS7_MODULE_NOTES;
	array = notes ? out_put(record->object, "notes", out_array()) : NULL;
	for (; notes; notes &= notes - 1)
		out_append(array, out_new_format("%s", vs7_module_fault_text(notes & -notes)));
	return 0;
}

int record_telegram(const struct record *record)
{
	static const char *const interrupts[] = { "none", "diagnostic", "hardware", "pull",
						  "plug" };
	struct json_object *object = record->object, *array;
	struct vs7_telegram telegram;

	if (vs7_telegram_decode(record->bytes, record->size, &telegram, NULL))
		return -1;
	add_slave_status(out_put(object, "status", out_array()),
			 (uint16_t)(telegram.status[0] << 8));
	add_slave_status(out_put(object, "status_2", out_array()), telegram.status[1]);
	out_number(object, "master", telegram.master);
	out_word(object, "ident", telegram.ident);
	array = out_put(object, "slots", out_array());
	for (int slot = 0; slot < 16; slot++)
		if (telegram.slots >> slot & 1)
			out_append(array, cli_need(json_object_new_int(slot)));
	out_text(object, "interrupt", NAME_OF(interrupts, telegram.interrupt));
	if (telegram.interrupt)
		out_number(object, "slot", telegram.slot);
	if (telegram.interrupt == VS7_INTERRUPT_HARDWARE)
		out_format(object, "bits", "%08X", telegram.bits);
	add_faults(out_put(object, "faults", out_array()), "", &telegram.diagnosis);
	return 0;
}
