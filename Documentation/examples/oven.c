// SPDX-License-Identifier: GPL-2.0-only
#include <vs7.h>

static _Atomic int celsius[50];		/* OB35 writes what OB1 reads */

static void init(struct vs7_cpu *cpu, const struct vs7_ob_start *start)
{
	for (int zone = 0; zone < 50; zone++)
		celsius[zone] = 20;
}

static void heat(struct vs7_cpu *cpu, const struct vs7_ob_start *start)
{
	for (int zone = 0; zone < 50; zone++)
		if (celsius[zone] < (zone == 7 ? 220 : 180))	/* zone 7 is set too high */
			celsius[zone] += 40;
}

static void watch(struct vs7_cpu *cpu, const struct vs7_ob_start *start)
{
	for (int zone = 0; zone < 50; zone++) {
		int now = celsius[zone];

		vs7_signal(cpu, 100 + zone, now > 200, VS7_INT(now));
	}
}

static void diagnose(struct vs7_cpu *cpu, const struct vs7_ob_start *start)
{
	struct vs7_cause cause = vs7_cause_of(cpu, start);
	uint32_t ev_id = start->number * 100000 + cause.station * 100 + cause.slot;

	vs7_signal(cpu, ev_id, cause.coming, NULL);
}

int main(void)
{
	return vs7_main(&(struct vs7_program){ .ob100 = init, .ob1 = watch, .ob35 = heat,
					       .ob82 = diagnose, .ob86 = diagnose, .sweep = true });
}
