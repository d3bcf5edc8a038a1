// SPDX-License-Identifier: GPL-2.0-only
/*
 * OB82 gives each faulty channel an alarm. The sweep covers what breaks or is mended in STOP.
 *
 *	vs7ctl apply plant.ini
 *	wire-break &
 *	vs7ctl module fault 3 5 wire-break --channel 2
 */
#include <vs7.h>

static void diagnose(struct vs7_cpu *cpu, const struct vs7_ob_start *start)
{
	struct vs7_cause cause = vs7_cause_of(cpu, start);
	uint32_t first_ev_id = (cause.output ? 3000000 : 1000000) + cause.address * 100;

	for (uint32_t channel = 0; channel < VS7_CHANNELS_MAX; channel++)
		vs7_signal(cpu, first_ev_id + channel, cause.channels[channel],
			   VS7_BYTE(cause.channels[channel]));
}

int main(void)
{
	return vs7_main(&(struct vs7_program){ .ob82 = diagnose, .sweep = true });
}
