// SPDX-License-Identifier: GPL-2.0-only
/* The only edge of a scan, in the call, in the cycle, and to the display. */
#include <fcntl.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <sys/socket.h>

#include "measure.h"
#include "vs7_ioctl.h"

#define SCANS		600
#define TURN		50

/* What a scan does. They take turns of TURN scans. */
enum deed { NOTHING, EMPTY_IOCTL, DATAGRAM, EDGE, DEEDS };

struct figures {
	double call_ns[SCANS], cycle_ns[SCANS], arrival_ns[SCANS];
};

static struct figures figures[DEEDS];
static size_t scans;
static bool busy_scan;
static _Atomic int64_t *arrived_ns;
static int device, pair[2];

static _Noreturn void receive(struct vs7_cpu *cpu)
{
	struct vs7_display *display = cpu ? log_on(cpu) : NULL;
	char bytes[EVENT_BYTES];

	for (;;) {
		*arrived_ns = now_ns();
		if (display)
			next_event(display);
		else
			must(recv(pair[1], bytes, sizeof(bytes), 0) > 0);
	}
}

static pid_t start_receiver(struct vs7_cpu *cpu)
{
	pid_t child;

	*arrived_ns = 0;
	child = spawn();
	if (!child) {
		/* Not on the program's core, nor at its priority. */
		must(!sched_setscheduler(0, SCHED_OTHER, &(struct sched_param){ 0 }));
		move_to_core(0);
		receive(cpu);
	}
	await(*arrived_ns);
	return child;
}

static void scan(struct vs7_cpu *cpu, struct vs7_ob *ob1, enum deed deed, size_t number)
{
	const struct vs7_any value = { VS7_TYPE_REAL, 1, &(float){ 91.5F } };
	static const char bytes[EVENT_BYTES];
	int64_t began, called;

	released(ob1);
	for (int i = 0; busy_scan && i < 2; i++)
		ioctl(device, VS7_IOC_NOP);
	now_ns();
	began = now_ns();
	if (deed == EMPTY_IOCTL)
		ioctl(device, VS7_IOC_NOP);
	else if (deed == DATAGRAM)
		send(pair[0], bytes, sizeof(bytes), MSG_DONTWAIT);
	else if (deed == EDGE)
		vs7_alarm_dq(cpu, number % 2 == 0, ID, 42, 1, &value);
	called = now_ns();
	vs7_ob_done(ob1);
	figures[deed].cycle_ns[number] = (double)(now_ns() - began);
	figures[deed].call_ns[number] = (double)(called - began);
	/* Only where there is time to wait for that before the next scan. */
	if (scans < SCANS && deed >= DATAGRAM) {
		int64_t took_ns;

		usleep(5000);
		took_ns = *arrived_ns - began;
		figures[deed].arrival_ns[number] = (double)(took_ns > 0 ? took_ns : 5 * MS);
	}
}

/* Less what a scan that does nothing takes, which is the reading of the clock. */
static double call_ns(enum deed deed)
{
	return median(figures[deed].call_ns, scans) - median(figures[NOTHING].call_ns, scans);
}

static double cycle_ns(enum deed deed)
{
	return median(figures[deed].cycle_ns, scans) - median(figures[NOTHING].cycle_ns, scans);
}

static void run(struct vs7_cpu *cpu, uint64_t period_ns, size_t count)
{
	struct vs7_ob *ob1 = attach(cpu, 1, period_ns);

	scans = count;
	for (size_t turn = 0; turn < scans; turn += TURN)
		for (enum deed deed = 0; deed < DEEDS; deed++)
			for (size_t number = turn; number < turn + TURN; number++)
				scan(cpu, ob1, deed, number);
	vs7_ob_detach(ob1);
}

static double ioctl_in_a_burst_ns(void)
{
	double means[21];

	for (size_t i = 0; i < 21; i++) {
		int64_t began = now_ns();

		for (int call = 0; call < 1000; call++)
			ioctl(device, VS7_IOC_NOP);
		means[i] = (double)(now_ns() - began) / 1000;
	}
	return median(means, 21);
}

int main(void)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);

	device = open("/dev/vs7", O_RDWR);
	arrived_ns = shared_memory(sizeof(*arrived_ns));
	must(!socketpair(AF_UNIX, SOCK_DGRAM, 0, pair) &&
	     !vs7_make_realtime(80, (int)sysconf(_SC_NPROCESSORS_ONLN) - 1));
	start_receiver(NULL);
	run(cpu, 1 * MS, SCANS);
	report("A scan's only edge, nobody listening", "ns", call_ns(EDGE), call_ns(EMPTY_IOCTL),
	       AT_MOST, 6);
	start_receiver(cpu);
	run(cpu, 1 * MS, SCANS);
	report("A scan's only edge, with a display", "ns", call_ns(EDGE), call_ns(EMPTY_IOCTL),
	       AT_MOST, 6);
	report("  against an empty ioctl in a burst", "ns", call_ns(EDGE), ioctl_in_a_burst_ns(),
	       AT_MOST, 6);
	busy_scan = true;
	run(cpu, 1 * MS, SCANS);
	report("  after other calls in the same scan", "ns", call_ns(EDGE), call_ns(EMPTY_IOCTL),
	       AT_MOST, 6);
	busy_scan = false;
	run(cpu, 10 * MS, SCANS / 3);
	report("  every 10 ms, so with cold caches", "ns", call_ns(EDGE), call_ns(EMPTY_IOCTL),
	       AT_MOST, 6);
	report("  added to that cycle, against a datagram", "ns", cycle_ns(EDGE),
	       cycle_ns(DATAGRAM), NO_TARGET, 0);
	report("  to the display, against a datagram", "us",
	       median(figures[EDGE].arrival_ns, scans) / US,
	       median(figures[DATAGRAM].arrival_ns, scans) / US, AT_MOST, 2.5);
	return 0;
}
