// SPDX-License-Identifier: GPL-2.0-only
/* vs7ctl stations: each rack as a drawing or as JSON, with its faults in words. */
#include <stdio.h>

#include "faults.h"
#include "stations.h"

static const char *const led_names[] = { "ON", "SF", "BF1", "BF2", "DP1", "DP2" };
static const char *const lights[] = { "off", "on", "flashing", "short flashes" };

static bool has_led(const struct vs7_station *station, unsigned int led)
{
	return station->im.type == VS7_DEVICE_IM153_3 || (station->im.type && led <= VS7_IM_BF1);
}

static const char *led_name(const struct vs7_station *station, unsigned int led)
{
	return led == VS7_IM_BF1 && !has_led(station, VS7_IM_BF2) ? "BF" : led_names[led];
}

static const char *module_state(const struct vs7_module *module)
{
	if (module->plugged != module->configured.type)
		return !module->plugged ? "pulled" : module->configured.type ? "wrong" : "extra";
	return module->faults ? "fault" : module->plugged ? "ok" : "";
}

static struct json_object *station_to_json(unsigned int number, const struct vs7_station *station,
					   const struct vs7_im *im)
{
	struct json_object *object = out_object(), *part;

	out_number(object, "station", number);
	out_bool(object, "up", station->up);
	if (number) {
		out_text(object, "type", vs7_device_name(station->im.type));
		out_word(object, "ident", (uint16_t)vs7_device_ident(station->im.type));
		out_number(object, "diag_address", station->im.address);
		out_bool(object, "hot_swap", station->im.flags & VS7_DEVICE_HOT_SWAP);
		out_number(object, "active_side", station->active_side);
	}
	if (im->status) {
		add_slave_status(out_put(object, "status", out_array()), im->status);
		out_number(object, "master", im->master);
	}
	part = out_put(object, "leds", out_object());
	for (unsigned int led = 0; led < VS7_IM_LEDS && has_led(station, led); led++)
		out_text(part, led_name(station, led), NAME_OF(lights, station->leds[led]));
	part = out_put(object, "modules", out_array());
	for (unsigned int i = 0; i < VS7_SLOTS; i++) {
		const struct vs7_module *module = &station->modules[i];
		struct json_object *row;

		if (!*module_state(module))
			continue;
		row = out_append(part, out_object());
		out_number(row, "slot", VS7_FIRST_SLOT + i);
		out_text(row, "type", vs7_device_name(module->configured.type));
		out_text(row, "plugged", vs7_device_name(module->plugged));
		out_number(row, "address", module->configured.address);
		out_number(row, "channels", module->configured.channels);
		out_text(row, "state", module_state(module));
	}
	return object;
}

static void draw_cell(const struct vs7_module *module, unsigned int slot, int row)
{
	const struct vs7_device *device = &module->configured;
	bool output = !vs7_device_bytes(device->type, device->channels, false);
	char text[16] = "";

	if (row == 0)
		snprintf(text, sizeof(text), "%u", slot);
	else if (row == 1 && device->type)
		snprintf(text, sizeof(text), "%s %.0u", vs7_device_name(device->type),
			 device->channels);
	else if (row == 2 && device->type)
		snprintf(text, sizeof(text), "%c %u", output ? 'Q' : 'I', device->address);
	printf("| %-7s", row == 3 ? module_state(module) : text);
}

static void draw(const char *rack, const struct vs7_station *station, const struct vs7_im *im)
{
	static const char edge[] =
		"+--------+--------+--------+--------+--------+--------+--------+--------+";

	fputs(rack, stdout);
	if (station->im.type)
		printf(": %s, diagnostic address %u, %s%s%s\n", vs7_device_name(station->im.type),
		       station->im.address, station->up ? "exchanging data" : "down",
		       im->status & VS7_SLAVE_FREEZE ? ", FREEZE" : "",
		       im->status & VS7_SLAVE_SYNC ? ", SYNC" : "");
	for (unsigned int led = 0; led < VS7_IM_LEDS && has_led(station, led); led++)
		printf("%s%s %s", led ? "  " : "", led_name(station, led),
		       station->leds[led] == VS7_LIGHT_OFF ? "( )" :
		       station->leds[led] == VS7_LIGHT_ON ? "(*)" :
		       station->leds[led] == VS7_LIGHT_FLASHING ? "(flashing)" : "(short flashes)");
	printf("\n%s\n", edge);
	for (int row = 0; row < 4; row++) {
		for (unsigned int i = 0; i < VS7_SLOTS; i++)
			draw_cell(&station->modules[i], VS7_FIRST_SLOT + i, row);
		puts("|");
	}
	puts(edge);
}

static bool is_empty(const struct vs7_station *station)
{
	for (size_t i = 0; i < VS7_SLOTS; i++)
		if (*module_state(&station->modules[i]))
			return false;
	return !station->im.type;
}

void command_stations(const struct call *call)
{
	struct vs7_cpu *cpu = cli_open(VS7_OPEN_READ_ONLY);
	struct json_object *all = out_array();
	struct vs7_station station;
	struct vs7_im im;

	for (unsigned int number = 0; number < VS7_STATIONS; number++) {
		struct json_object *faults;
		const char *rack = rack_name(number);

		if (vs7_get_station(cpu, number, &station, sizeof(station)) || is_empty(&station) ||
		    vs7_get_im(cpu, number, &im, sizeof(im)))
			continue;
		faults = out_put(out_append(all, station_to_json(number, &station, &im)), "faults",
				 out_array());
		add_station_faults(faults, rack, &station, &im);
		if (call->options[OPTION_JSON])
			continue;
		fputs(json_object_array_length(all) > 1 ? "\n" : "", stdout);
		draw(rack, &station, &im);
		for (size_t i = 0; i < json_object_array_length(faults); i++)
			puts(json_object_get_string(json_object_array_get_idx(faults, i)));
	}
	if (call->options[OPTION_JSON] || !json_object_array_length(all))
		print_rows(call, all, "no hardware is configured; see 'vs7ctl apply'");
	else
		json_object_put(all);
	vs7_close(cpu);
}
