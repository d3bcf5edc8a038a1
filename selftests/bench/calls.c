// SPDX-License-Identifier: GPL-2.0-only
/* What a call costs its caller. The displays are emptied between the bursts. */
#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/socket.h>

#include "measure.h"
#include "vs7_ioctl.h"

#define BURST	1000
#define ROUNDS	101
#define SOCKETS	8
#define SFBS	10000
#define SIGNALS	10000

struct plant {
	struct vs7_cpu *cpu;
	struct vs7_display *displays[64];
	unsigned int n_displays;
	uint32_t instances, next;
	bool sig;
};

typedef double round_fn(void *context);

static double per_call(int64_t began, unsigned int calls)
{
	return (double)(now_ns() - began) / calls;
}

static double do_nothing(void *device)
{
	int64_t began = now_ns();

	for (int i = 0; i < BURST; i++)
		ioctl(*(int *)device, VS7_IOC_NOP);
	return per_call(began, BURST);
}

/* With ALARM_DQ unacknowledged, every instance stays in use. The stride defeats prefetching. */
static vs7_ret edge(struct plant *plant)
{
	const struct vs7_any value = { VS7_TYPE_REAL, 1, &(float){ 91.5F } };
	uint32_t ev_id = 1 + (uint32_t)((uint64_t)plant->next * 7919 % plant->instances);
	vs7_ret ret = vs7_alarm_dq(plant->cpu, !plant->sig, ID, ev_id, 1, &value);

	plant->next = (plant->next + 1) % plant->instances;
	plant->sig ^= !plant->next;
	return ret;
}

static double raise_alarms(void *context)
{
	struct plant *plant = context;
	int64_t began = now_ns();
	double ns;

	for (int i = 0; i < BURST; i++)
		must(!edge(plant));
	ns = per_call(began, BURST);
	for (unsigned int i = 0; i < plant->n_displays; i++)
		for (int events = 0; events < BURST; events++)
			must(next_event(plant->displays[i])->type == VS7_EVENT_ALARM);
	return ns;
}

static struct plant *new_plant(uint32_t instances, unsigned int displays)
{
	struct plant *plant = calloc(1, sizeof(*plant));

	must(plant);
	*plant = (struct plant){ fresh_cpu("instances=100001"), .instances = instances };
	while (!plant->sig)
		edge(plant);
	while (plant->n_displays < displays)
		plant->displays[plant->n_displays++] = log_on(plant->cpu);
	return plant;
}

/* In bursts that the sockets can hold, so that no receiver has to be woken. */
static double fan_out(void *context)
{
	const int (*pairs)[2] = context, burst = 100;
	char event[EVENT_BYTES] = { 0 };
	int64_t began = now_ns();
	double ns;

	for (int i = 0; i < burst * SOCKETS; i++)
		must(send(pairs[i % SOCKETS][0], event, sizeof(event), MSG_DONTWAIT) > 0);
	ns = per_call(began, burst);
	for (int i = 0; i < burst * SOCKETS; i++)
		must(recv(pairs[i % SOCKETS][1], event, sizeof(event), 0) > 0);
	return ns;
}

static double scan_sfbs(void *context)
{
	struct vs7_sfb **sfbs = context;
	struct vs7_sfb_status out;
	int64_t began = now_ns();

	for (uint32_t i = 0; i < SFBS; i++)
		vs7_alarm_8(sfbs[i], true, 1, ID, i + 1, 64, &out);
	return per_call(began, SFBS);
}

/* As a program has them: each with a value, and one in ten raised. */
static double scan_signals(void *cpu)
{
	int64_t began = now_ns();

	for (uint32_t i = 0; i < SIGNALS; i++)
		vs7_signal(cpu, 1 + i, i < SIGNALS / 10, VS7_DINT(i));
	return per_call(began, SIGNALS);
}

static double read_and_delete(void *cpu)
{
	struct vs7_sys_inst found[2];
	int64_t began = now_ns();
	int16_t count;

	for (int i = 0; i < 100; i++)
		must(!vs7_read_si(cpu, VS7_SI_ALL, 0, &count, found, sizeof(found)) && count == 1 &&
		     !vs7_del_si(cpu, VS7_SI_BY_CMP_ID, 1));
	return per_call(began, 100);
}

/* The one instance that is left came last. */
static struct vs7_cpu *after_a_flood(uint32_t flood)
{
	struct vs7_cpu *cpu = fresh_cpu("instances=1048576");

	for (uint32_t i = 0; i <= flood; i++)
		vs7_alarm_d(cpu, true, ID, 1 + i, i < flood ? 1 : 2, NULL);
	must(!vs7_del_si(cpu, VS7_SI_BY_CMP_ID, 1));
	return cpu;
}

static void compare(const char *name, round_fn *ours, void *context, round_fn *baseline,
		    void *baseline_context, double target)
{
	double figures[ROUNDS], baselines[ROUNDS];

	for (int i = 0; i < ROUNDS; i++) {
		baselines[i] = baseline(baseline_context);
		figures[i] = ours(context);
	}
	report(name, "ns", median(figures, ROUNDS), median(baselines, ROUNDS), AT_MOST, target);
}

int main(void)
{
	static struct vs7_sfb *sfbs[SFBS];
	struct plant *small = new_plant(100, 1);
	int device = open("/dev/vs7", O_RDWR), pairs[SOCKETS][2];
	struct vs7_cpu *cpu;

	/* As a control program runs: above the event thread, which cannot then preempt a burst. */
	must(!vs7_make_realtime(50, -1));
	compare("ALARM_DQ call in a burst", raise_alarms, small, do_nothing, &device, 2.5);
	compare("  with 64 displays, against 1", raise_alarms, new_plant(100, 64), raise_alarms,
		small, 1.25);
	compare("  with 100,000 instances, against 100", raise_alarms, new_plant(100000, 1),
		raise_alarms, small, 1.25);
	for (int i = 0; i < SOCKETS; i++)
		must(!socketpair(AF_UNIX, SOCK_DGRAM, 0, pairs[i]));
	compare("Caller's cost with 8 displays", raise_alarms, new_plant(100, 8), fan_out, pairs,
		0.1);

	cpu = fresh_cpu("");
	for (size_t i = 0; i < SFBS; i++)
		sfbs[i] = vs7_sfb_new(cpu, 34);
	scan_sfbs(sfbs);
	listen_to(cpu, VS7_CLASS_SFB);
	compare("SFB call with no edge", scan_sfbs, sfbs, do_nothing, &device, 0.1);
	cpu = fresh_cpu("");
	scan_signals(cpu);
	compare("vs7_signal, 10,000 unchanged, each", scan_signals, cpu, do_nothing, &device, 0.05);
	compare("READ_SI and DEL_SI after a million, against 0", read_and_delete,
		after_a_flood(1000000), read_and_delete, after_a_flood(0), 1.25);
	return 0;
}
