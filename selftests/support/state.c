// SPDX-License-Identifier: GPL-2.0-only
/* A CPU's state, in forms that are short to compare. */
#include <poll.h>

#include "support.h"

void set_number(struct vs7_cpu *cpu, enum vs7_setting_key key, uint16_t index, uint64_t number)
{
	must(!vs7_configure(cpu, &(struct vs7_setting){ key, index, number }, 1, NULL));
}

uint16_t sfile(struct vs7_cpu *cpu, unsigned int word)
{
	uint16_t words[VS7_SFILE_WORDS];

	must(!vs7_sfile_read(cpu, words));
	return words[word];
}

const uint8_t *diag_entry(struct vs7_cpu *cpu, uint16_t age)
{
	static uint8_t dr[64][20];

	must(!vs7_rdsysst(cpu, true, 0x01A0, age + 1, NULL, NULL, dr, sizeof(dr)));
	return dr[age];
}

const char *newest_ids(struct vs7_cpu *cpu, uint16_t count)
{
	static char text[64 * 5];
	char *end = text;

	while (count--)
		end += sprintf(end, "%s%s", hex_of(diag_entry(cpu, count), 2), count ? " " : "");
	return text;
}

const char *leds(struct vs7_cpu *cpu)
{
	static const char *const names[] = {
		[1] = "SF", "INTF", "EXTF", "RUN", "STOP", "FRCE", [0xB] = "BUS1F"
	};
	static const char *const flashing[] = { "", "/2", "/0.5" };
	static char text[100];
	struct vs7_ssl_header header;
	uint8_t dr[16][4];
	char *end = text;

	must(!vs7_rdsysst(cpu, true, 0x0074, 0, NULL, &header, dr, sizeof(dr)));
	for (size_t i = 0; i < header.n_dr; i++)
		if (dr[i][2])
			end += sprintf(end, " %s%s", names[dr[i][1]], flashing[dr[i][3]]);
	return end == text ? "" : text + 1;
}

struct vs7_ob *attach(struct vs7_cpu *cpu, unsigned int number, uint64_t period_ns)
{
	struct vs7_ob *ob = vs7_ob_attach(cpu, number, period_ns);

	must(ob);
	return ob;
}

struct vs7_ob_info ob_info(struct vs7_cpu *cpu, unsigned int number)
{
	struct vs7_ob_info info;

	must(!vs7_get_ob_info(cpu, number, &info, sizeof(info)));
	return info;
}

const struct vs7_ob_start *released(struct vs7_ob *ob)
{
	static struct vs7_ob_start start;
	int result = vs7_ob_wait(ob, &start);

	if (result == VS7_OB_LEFT_RUN)
		result = vs7_ob_wait(ob, &start);
	must(result == VS7_OB_RELEASED);
	return &start;
}

bool is_ready(struct vs7_ob *ob)
{
	return poll(&(struct pollfd){ vs7_ob_fd(ob), POLLIN, 0 }, 1, 0) == 1;
}

void call_sfb(struct vs7_sfb *sfb, int number, uint8_t sig, uint16_t id, uint32_t ev_id,
	      uint16_t severity, const struct vs7_any *sd, size_t n_sd, struct vs7_sfb_status *out)
{
	if (number == 31)
		vs7_notify_8p(sfb, sig, id, ev_id, severity, sd, n_sd, out);
	else if (number == 33)
		vs7_alarm(sfb, true, sig, id, ev_id, severity, sd, n_sd, out);
	else if (number == 34)
		vs7_alarm_8(sfb, true, sig, id, ev_id, severity, out);
	else if (number == 35)
		vs7_alarm_8p(sfb, true, sig, id, ev_id, severity, sd, n_sd, out);
	else
		vs7_notify(sfb, sig, id, ev_id, severity, sd, n_sd, out);
}
