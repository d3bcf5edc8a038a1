// SPDX-License-Identifier: GPL-2.0-only
/*
 * The longest time for which the module keeps interrupts off, at the largest settings.
 * A deed counts with the least of its longest holds over some rounds: the module's work is
 * the same in each, and what the host adds to an emulated core's time is not. The rounds
 * follow each other closely, since the empty ioctl is timed with warm caches too.
 */
#include <fcntl.h>
#include <pthread.h>
#include <sys/ioctl.h>

#include "measure.h"
#include "vs7_ioctl.h"

#define ROUNDS		15
#define ALARMS		32
#define LARGEST		"sd_max=912 pdu_size=960 instances=100000 " SMALL_WINDOW " " PATIENT

static const unsigned int obs[] = {
	1, 30, 31, 32, 33, 34, 35, 36, 37, 38, 40, 80, 82, 83, 86, 121, 122
};

static uint8_t data[VS7_ARCHIVE_MAX_BYTES];
static const struct vs7_any largest = { VS7_TYPE_BYTE, VS7_SD_MAX, data };
static struct vs7_sfb *senders[64];
static struct vs7_display *display;
static struct vs7_cpu *cpu;

/* Leaves the display a window behind, and so two edges waiting in most instances. */
static void raise_alarms(void)
{
	for (uint32_t i = 0; i < 4 * ALARMS; i++)
		vs7_alarm_dq(cpu, i / ALARMS % 2 == 0, ID, 1 + i % ALARMS, 1, &largest);
}

static void catch_up(void)
{
	static uint64_t seq;

	for (struct vs7_status status = status_of(cpu); seq < status.seq || status.waiting;
	     status = status_of(cpu))
		seq = next_event(display)->seq;
}

static void list_alarms(void)
{
	must(!vs7_list_alarms(cpu, ignore_alarm, NULL));
}

static void raise_and_send(void)
{
	raise_alarms();
	catch_up();
}

static void delete_all(void)
{
	must(!vs7_del_si(cpu, VS7_SI_ALL, 0));
}

static void send_archives(void)
{
	struct vs7_sfb_status out;

	for (uint32_t i = 0; i < 2 * 64; i++)
		vs7_ar_send(senders[i / 2], i % 2, false, ID, 1 + i / 2, &largest, sizeof(data),
			    &out);
	must(out.status == VS7_STATUS_SENDING);
}

static void read_archive(void)
{
	must(vs7_display_read_archive(display, status_of(cpu).seq, data, sizeof(data)) > 0);
}

static void restart(void)
{
	must(!vs7_stop(cpu) && !vs7_restart(cpu, VS7_MODE_COLD_RESTART));
}

static void configure(void)
{
	struct vs7_setting settings[VS7_SETTINGS_MAX];

	for (size_t i = 0; i < VS7_SETTINGS_MAX; i++)
		settings[i] = (struct vs7_setting){
			VS7_SETTING_PERIOD_NS, obs[i % 10], 60 * SECOND
		};
	must(!vs7_configure(cpu, settings, VS7_SETTINGS_MAX, NULL));
}

static const struct deed {
	const char *name;
	void (*prepare)(void);
	void (*run)(void);
} deeds[] = {
	{ "edges that wait, and their delivery", delete_all, raise_and_send },
	{ "GET_ALARMS", raise_and_send, list_alarms },
	{ "DEL_SI with waiting edges", raise_alarms, delete_all },
	{ "64 archives", restart, send_archives },
	{ "reading an archive", send_archives, read_archive },
	{ "a restart with 64 archives and 17 OBs", send_archives, restart },
	{ "64 settings", catch_up, configure },
	{ NULL }
};

/* SFC 19 leaves a line in the trace: with EV_ID 1 before a deed, and 2 after it. */
static void mark(uint32_t ev_id)
{
	vs7_alarm_sc(cpu, ev_id, &(bool){ 0 }, &(bool){ 0 });
}

static double longest_hold_ns(const struct deed *deed)
{
	double longest[ROUNDS] = { 0 };
	bool inside = false;
	const char *line;
	int round = 0;

	trace_again();
	for (int i = 0; i < ROUNDS; i++) {
		restart();
		catch_up();
		deed->prepare();
		mark(1);
		deed->run();
		mark(2);
	}
	trace_pause();
	while ((line = trace_next(""))) {
		const char *hold = strstr(line, "hold_ns=");
		double ns = hold && inside ? strtod(hold + strlen("hold_ns="), NULL) : 0;

		if (ns > 0 && ns > longest[round])
			longest[round] = ns;
		round += inside && strstr(line, "sfc=19 subject=0x2");
		if (strstr(line, "sfc=19 "))
			inside = strstr(line, "subject=0x1");
	}
	must(round == ROUNDS);
	return percentile(longest, ROUNDS, 0);
}

static double empty_ioctl_ns(int device)
{
	int64_t began = now_ns();

	for (int i = 0; i < 1000; i++)
		ioctl(device, VS7_IOC_NOP);
	return (double)(now_ns() - began) / 1000;
}

static void *run_ob(void *ob)
{
	while (vs7_ob_wait(ob, NULL) >= 0)
		continue;
	return NULL;
}

static void set_up(void)
{
	cpu = fresh_cpu(LARGEST);
	display = listen_to(cpu, VS7_CLASS_ALL);
	for (uint32_t ar_id = 256; ar_id; ar_id--)
		must(!vs7_display_register_archive(display, ar_id, true));
	for (size_t i = 0; i < 64; i++)
		senders[i] = vs7_sfb_new(cpu, 37);
	for (size_t i = 0; i < sizeof(obs) / sizeof(*obs); i++) {
		pthread_t thread;

		must(!pthread_create(&thread, NULL, run_ob,
				     attach(cpu, obs[i], i < 10 ? 60 * SECOND : 0)));
	}
}

int main(void)
{
	int device;

	set_up();
	device = open("/dev/vs7", O_RDWR);
	write_file("/sys/kernel/debug/tracing/buffer_size_kb", "8192");
	trace_begin("vs7/vs7_lock_hold vs7/vs7_sfc_call");
	for (const struct deed *deed = deeds; deed->name; deed++) {
		double empty[ROUNDS];
		char name[64];

		for (int i = 0; i < ROUNDS; i++)
			empty[i] = empty_ioctl_ns(device);
		snprintf(name, sizeof(name), "Hold: %s", deed->name);
		report(name, "ns", longest_hold_ns(deed), median(empty, ROUNDS), AT_MOST, 20);
	}
	trace_end();
	return 0;
}
