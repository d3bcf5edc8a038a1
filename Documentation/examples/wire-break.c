// SPDX-License-Identifier: GPL-2.0-only
/*
 * OB82 turns each channel fault into an ALARM_DQ, and clears it again.
 *
 *	vs7ctl apply plant.ini
 *	wire-break &
 *	vs7ctl module fault 3 5 wire-break --channel 2
 */
#include <stdio.h>
#include <stdlib.h>

#include <vs7.h>

/* The module's address, with bit 15 for an output, as SFC 51 wants it. */
static uint16_t module_of(const struct vs7_ob_start *start)
{
	uint16_t address = (uint16_t)(start->info[6] << 8 | start->info[7]);

	return start->info[5] == VS7_IOID_OUTPUT ? address | 0x8000 : address;
}

static void report_channels(struct vs7_cpu *cpu, uint16_t module)
{
	struct vs7_ssl_header header;
	struct vs7_diagnosis diagnosis;
	uint8_t record[64];

	/* Inside OB82, the interrupting module's record comes at once. */
	if (vs7_rdsysst(cpu, true, 0x00B3, module, NULL, &header, record, sizeof(record)) ||
	    vs7_diagnosis_decode(record, header.lenthdr, &diagnosis))
		return;
	for (uint32_t channel = 0; channel < diagnosis.n_channels; channel++) {
		struct vs7_any faults = { VS7_TYPE_BYTE, 1, &diagnosis.channels[channel] };
		uint32_t ev_id = 1000000 + module * 100U + channel;
		bool faulty = diagnosis.channels[channel], raised;

		vs7_alarm_sc(cpu, ev_id, &raised, NULL);
		if (faulty != raised)
			vs7_alarm_dq(cpu, faulty, VS7_MESSAGE_ID, ev_id, module + 1U, &faults);
	}
}

int main(void)
{
	struct vs7_cpu *cpu = vs7_open(0);
	struct vs7_ob *ob82 = cpu ? vs7_ob_attach(cpu, 82, 0) : NULL;
	struct vs7_ob_start start;
	int result;

	if (ob82 && !vs7_restart(cpu, VS7_MODE_WARM_RESTART))
		while ((result = vs7_ob_wait(ob82, &start)) >= 0)
			if (result == VS7_OB_RELEASED)
				report_channels(cpu, module_of(&start));
	perror("wire-break");
	vs7_ob_detach(ob82);
	vs7_close(cpu);
	return EXIT_FAILURE;
}
