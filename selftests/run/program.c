// SPDX-License-Identifier: GPL-2.0-only
/* vs7_main() in a child process, and the ways to end a wait. */
#include <grp.h>
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/un.h>

#include "test.h"

#define RUN	VS7_MODE_RUN
#define STOP	VS7_MODE_STOP
#define HOLD	VS7_MODE_HOLD

/* What the child's OBs do, by their numbers. */
static struct {
	atomic_int begun[123], thread[123];
	atomic_int inits, running, out_of_turn, handled;
	atomic_int held;	/* this OB does not return */
} *seen;

static int said_fd;
static void (*prepare)(void);

static void body(struct vs7_cpu *cpu, const struct vs7_ob_start *start)
{
	bool startup = start->number >= 100 && start->number <= 102;

	seen->out_of_turn += startup ? seen->running : !seen->inits || seen->running >= 100;
	seen->running += startup ? 100 : 1;
	seen->thread[start->number] = gettid();
	seen->begun[start->number]++;
	while (seen->held == start->number)
		usleep(1000);
	seen->running -= startup ? 100 : 1;
}

static void init(struct vs7_cpu *cpu, const struct vs7_ob_start *start)
{
	body(cpu, start);
	seen->inits++;
}

static const struct vs7_program plain = { .ob100 = init, .ob1 = body };

static struct vs7_cpu *new_cpu(const char *params)
{
	seen = shared_memory(sizeof(*seen));
	return fresh_cpu(params);
}

static pid_t launch(const struct vs7_program *program)
{
	pid_t child;

	said_fd = memfd_create("stderr", 0);
	child = spawn();
	if (child)
		return child;
	must(dup2(said_fd, STDERR_FILENO) >= 0);
	if (prepare)
		prepare();
	_exit(vs7_main(program));
}

/* The last child's stderr. */
static const char *said(void)
{
	static char text[1024];
	ssize_t length = pread(said_fd, text, sizeof(text) - 1, 0);

	must(length >= 0);
	text[length] = '\0';
	return text;
}

static bool said_only(const char *part)
{
	const char *text = said();

	return strstr(text, part) && strchr(text, '\n') == text + strlen(text) - 1;
}

static void await_cycles(int number, int count)
{
	int before = seen->begun[number];

	await(seen->begun[number] >= before + count);
}

static int end(pid_t child)
{
	must(!kill(child, SIGTERM));
	return reap(child);
}

static void run_and_end(void)
{
	pid_t child = launch(&plain);

	await_cycles(1, 1);
	must(!end(child));
}

static void give_a_module(struct vs7_cpu *cpu)
{
	static const struct vs7_device module = { 0, 4, VS7_DEVICE_DI, 8, 0 };

	must(!vs7_apply(cpu, &(struct vs7_configuration){ .devices = &module, .n_devices = 1 },
			NULL));
}

static void break_a_wire(struct vs7_cpu *cpu, bool broken)
{
	must(!vs7_report_channel_fault(cpu, 0, 4, 0, 0x10, broken));
}

TEST(obs_have_the_s7s_priorities_on_one_core)
{
	static const int numbers[] = { 1, 35, 82, 100 }, priorities[] = { 20, 31, 45, 46 };
	struct vs7_cpu *cpu = new_cpu(PATIENT);
	char path[64];
	pid_t child;

	give_a_module(cpu);
	child = launch(&(struct vs7_program){ .ob100 = init, .ob1 = body, .ob35 = body,
					      .ob80 = body, .ob82 = body, .period_us[35] = 20000 });
	await_cycles(35, 1);
	break_a_wire(cpu, true);
	await(seen->begun[82] && seen->begun[1]);
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++) {
		pid_t thread = seen->thread[numbers[i]];
		struct sched_param param;
		cpu_set_t cores;

		must(!sched_getparam(thread, &param));
		must(!sched_getaffinity(thread, sizeof(cores), &cores));
		EXPECT_EQ(SCHED_FIFO, sched_getscheduler(thread));
		EXPECT_EQ(priorities[i], param.sched_priority);
		EXPECT_TRUE(CPU_COUNT(&cores) == 1 &&
			    CPU_ISSET(sysconf(_SC_NPROCESSORS_ONLN) - 1, &cores));
	}
	EXPECT_EQ(20 * MS, ob_info(cpu, 35).cycles.period_ns);
	snprintf(path, sizeof(path), "/proc/%d/status", child);
	EXPECT_LT(0, read_number(path, "VmLck:"));
	EXPECT_EQ(0, end(child));
	EXPECT_STREQ("", said());
}

static void become_an_engineer(void)
{
	static const struct rlimit none;

	must(!setrlimit(RLIMIT_RTPRIO, &none) && !setrlimit(RLIMIT_MEMLOCK, &none));
	must(getgrnam("vs7") && !setgid(getgrnam("vs7")->gr_gid) && !setuid(65534));
}

TEST(without_privileges_it_says_so_once_and_goes_on)
{
	new_cpu(PATIENT);
	prepare = become_an_engineer;
	run_and_end();
	EXPECT_TRUE(said_only("allow rtprio 46 and memlock")) TH_LOG("%s", said());
}

TEST(no_ob_runs_before_or_during_the_start_up)
{
	struct vs7_cpu *cpu = new_cpu(PATIENT);
	pid_t child;

	give_a_module(cpu);
	seen->held = 100;
	child = launch(&(struct vs7_program){ .ob100 = init, .ob1 = body, .ob35 = body,
					      .ob80 = body, .ob82 = body, .period_us[35] = 5000 });
	await(seen->begun[100]);
	break_a_wire(cpu, true);
	usleep(30000);
	/* OB1 is then still in its cycle when the next start-up comes. */
	seen->held = 1;
	await(seen->begun[1] && seen->begun[35] && seen->begun[82]);
	must(!vs7_stop(cpu) && !vs7_restart(cpu, VS7_MODE_WARM_RESTART));
	await(ob_info(cpu, 100).latency_max_ns);
	usleep(30000);
	EXPECT_EQ(1, atomic_load(&seen->begun[100]));
	seen->held = 0;
	await(seen->inits == 2);
	await_cycles(1, 1);
	EXPECT_EQ(0, end(child));
	EXPECT_EQ(0, atomic_load(&seen->out_of_turn));
}

TEST(it_ends_in_stop_and_starts_again_from_there)
{
	struct vs7_cpu *cpu = new_cpu(PATIENT);
	pid_t child = launch(&plain);

	await_cycles(1, 1);
	kill(child, SIGINT);
	EXPECT_EQ(0, reap(child));
	EXPECT_EQ(STOP, vs7_get_mode(cpu));
	run_and_end();
	EXPECT_STREQ("43F2 4301 1381 4302 43F0 4301 1381 4302 43F0", newest_ids(cpu, 9));
	must(!vs7_set_switch(cpu, VS7_SWITCH_RUN));
	run_and_end();
	/* A key at RUN refuses a request to stop, so that request must not count. */
	vs7_stop(cpu);
	run_and_end();
	EXPECT_TRUE(seen->inits == 4 && !status_of(cpu).major_fault);
}

static void count_signal(int number)
{
	seen->handled++;
}

static void handle_sigchld(void)
{
	must(!sigaction(SIGCHLD, &(struct sigaction){ .sa_handler = count_signal }, NULL));
}

TEST(other_signals_do_not_end_it)
{
	struct vs7_cpu *cpu = new_cpu(PATIENT);
	pid_t child;

	prepare = handle_sigchld;
	child = launch(&plain);
	await_cycles(1, 3);
	must(!tgkill(child, child, SIGCHLD) && !tgkill(child, seen->thread[1], SIGCHLD) &&
	     !tgkill(child, seen->thread[100], SIGCHLD));
	await(seen->handled == 3);
	await_cycles(1, 3);
	EXPECT_EQ(RUN, vs7_get_mode(cpu));
	EXPECT_TRUE(!end(child) && seen->inits == 1);
}

static bool waits_in_stop(struct vs7_cpu *cpu, const char *why)
{
	int inits = seen->inits;
	pid_t child = launch(&plain);

	await(*said() || seen->inits > inits);
	return said_only(why) && vs7_get_mode(cpu) == STOP && !end(child) && seen->inits == inits;
}

TEST(stop_that_someone_asked_for_is_respected)
{
	struct vs7_cpu *cpu = new_cpu(PATIENT);

	vs7_stop(cpu);
	EXPECT_TRUE(waits_in_stop(cpu, "(STOP on request); 'vs7ctl run'"));
	EXPECT_TRUE(waits_in_stop(cpu, "STOP on request"));
	vs7_restart(cpu, VS7_MODE_WARM_RESTART);
	run_and_end();
	vs7_stop(cpu);
	EXPECT_STREQ("43F0 4304", newest_ids(cpu, 2));
	EXPECT_TRUE(waits_in_stop(cpu, "STOP on request"));
	vs7_restart(cpu, VS7_MODE_WARM_RESTART);
	run_and_end();
	vs7_set_switch(cpu, VS7_SWITCH_STOP);
	EXPECT_TRUE(waits_in_stop(cpu, "mode switch"));
}

TEST(each_restart_finds_the_program_initialised)
{
	static const int kinds[] = { VS7_MODE_HOT_RESTART, VS7_MODE_HOT_RESTART,
				     VS7_MODE_COLD_RESTART }, inits[] = { 1, 1, 2 };
	struct vs7_cpu *cpu = new_cpu(PATIENT);
	pid_t child;

	vs7_stop(cpu);
	child = launch(&(struct vs7_program){ .ob100 = init, .ob101 = body, .ob1 = body });
	await(*said());
	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++) {
		must(!vs7_stop(cpu) && !vs7_restart(cpu, kinds[i]));
		await(vs7_get_mode(cpu) == RUN);
		EXPECT_EQ(inits[i], atomic_load(&seen->inits));
	}
	EXPECT_TRUE(!end(child) && seen->begun[101] == 2 && seen->begun[102] == 1);
}

TEST(from_hold_it_starts_up_and_holds_again)
{
	struct vs7_cpu *cpu = new_cpu(PATIENT);

	vs7_hold(cpu);
	for (int run = 1; run <= 2; run++) {
		pid_t child = launch(&plain);

		await(*said());
		EXPECT_TRUE(said_only("HOLD") && vs7_get_mode(cpu) == HOLD);
		EXPECT_TRUE(seen->inits == run && !seen->begun[1]);
		if (run == 2 && !vs7_resume(cpu))
			await(seen->begun[1]);
		EXPECT_EQ(0, end(child));
		EXPECT_STREQ(run == 1 ? "4305 43F1" : "4306 43F0", newest_ids(cpu, 2));
	}
}

/* Ends @child, and returns the mode that it had come to. */
static enum vs7_mode mode_reached(struct vs7_cpu *cpu, pid_t child)
{
	enum vs7_mode mode;

	await((mode = vs7_get_mode(cpu)) != VS7_MODE_WARM_RESTART);
	must(!end(child) && seen->inits == (mode != STOP) && !seen->out_of_turn);
	return mode;
}

static enum vs7_mode mode_after_boot(struct vs7_retained was)
{
	struct vs7_cpu *cpu = new_cpu(PATIENT);
	pid_t child;

	must(!vs7_power_up(cpu, &was, NULL, 0));
	must(was.mode == RUN || vs7_get_mode(cpu) == STOP);
	child = launch(&plain);
	await(*said() || seen->begun[1]);
	return mode_reached(cpu, child);
}

TEST(program_that_ends_in_a_single_step_is_not_followed_by_a_free_run)
{
	struct vs7_cpu *cpu = new_cpu(PATIENT);
	pid_t child = launch(&plain);

	await_cycles(1, 1);
	ASSERT_EQ(0, vs7_hold(cpu));
	await(!seen->running);
	seen->held = 1;
	ASSERT_EQ(0, vs7_step(cpu));
	await(seen->running);
	kill_and_reap(child);
	seen->running = 0;
	seen->held = 100;
	child = launch(&plain);
	await(seen->begun[100] == 2);
	seen->held = 0;
	await(vs7_get_mode(cpu) == HOLD);
	EXPECT_EQ(0, end(child));

	/* A resume during the start-up is not forgotten. */
	seen->held = 100;
	child = launch(&plain);
	await(seen->begun[100] == 3);
	ASSERT_EQ(0, vs7_resume(cpu));
	seen->held = 0;
	await_cycles(1, 2);
	/* With the switch at RUN the next program will start, so a request to stop is refused. */
	ASSERT_EQ(0, vs7_set_switch(cpu, VS7_SWITCH_RUN));
	EXPECT_EQ(0, end(child));
	EXPECT_ERRNO(ENOKEY, vs7_stop(cpu));
}

TEST(boot_goes_on_as_the_program_was_left)
{
	struct vs7_retained running, ended, stopped, held, barred, died;
	struct vs7_cpu *cpu = new_cpu(PATIENT);
	pid_t child;

	vs7_get_retained(cpu, &running);
	run_and_end();
	vs7_get_retained(cpu, &ended);
	barred = ended;
	barred.flags |= VS7_RETAINED_STAY_IN_STOP;
	vs7_stop(cpu);
	vs7_get_retained(cpu, &stopped);
	must(!vs7_restart(cpu, VS7_MODE_WARM_RESTART));
	child = launch(&plain);
	await_cycles(1, 1);
	kill_and_reap(child);
	await(vs7_get_mode(cpu) == STOP);
	vs7_get_retained(cpu, &died);
	child = launch(&plain);
	await_cycles(1, 1);
	must(!vs7_hold(cpu) && !end(child));
	vs7_get_retained(cpu, &held);

	EXPECT_EQ(RUN, mode_after_boot(running));
	EXPECT_EQ(RUN, mode_after_boot(ended));
	EXPECT_EQ(HOLD, mode_after_boot(held));
	EXPECT_EQ(STOP, mode_after_boot(stopped));
	EXPECT_EQ(STOP, mode_after_boot(barred));
	EXPECT_EQ(STOP, mode_after_boot(died));
}

static enum vs7_mode mode_after_waiting(uint16_t stop_event)
{
	const struct vs7_retained was = {
		.mode = STOP, .mode_switch = VS7_SWITCH_RUN_P, .stop_event = stop_event
	};
	struct vs7_cpu *cpu;
	enum vs7_mode mode;
	pid_t child;

	seen = shared_memory(sizeof(*seen));
	reload_module("await_state=1 " PATIENT);
	child = launch(&plain);
	await(*said());
	must(said_only("until the CPU's state is restored") && !seen->begun[100]);
	cpu = vs7_open(0);
	must(!vs7_power_up(cpu, &was, NULL, 0));
	mode = mode_reached(cpu, child);
	vs7_close(cpu);
	return mode;
}

TEST(program_that_comes_before_the_boot_service_waits_for_it)
{
	EXPECT_EQ(RUN, mode_after_waiting(0x43F0));
	EXPECT_EQ(STOP, mode_after_waiting(0x4304));
	reload_module("");
}

static bool fails(const struct vs7_program *program, const char *line)
{
	return reap(launch(program)) == 1 && said_only(line);
}

TEST(failure_to_start_is_one_line_and_leaves_the_cpu_alone)
{
	struct vs7_cpu *cpu = new_cpu(PATIENT);
	struct vs7_ob *ob1 = attach(cpu, 1, 0);
	pid_t first;

	EXPECT_TRUE(fails(&plain, "another program has OB1 of this CPU; end that one"));
	vs7_ob_detach(ob1);
	EXPECT_TRUE(fails(&(struct vs7_program){ .ob35 = body, .period_us[35] = 99 },
			  "OB35 cannot have a period of 99 us; give 100 to"));
	EXPECT_TRUE(fails(&(struct vs7_program){ .priority = 74 }, "at most 73"));
	EXPECT_TRUE(fails(&(struct vs7_program){ .stack_bytes = 1 }, "check .stack_bytes"));
	EXPECT_TRUE(fails(&(struct vs7_program){ .signals = SIZE_MAX }, "lower .signals"));
	EXPECT_TRUE(fails(&(struct vs7_program){ .reserved[15] = cpu }, "upgrade the library"));
	EXPECT_TRUE(fails(NULL, "no program"));
	EXPECT_STREQ("1382 4302", newest_ids(cpu, 2));
	first = launch(&plain);
	await_cycles(1, 1);
	EXPECT_TRUE(fails(&plain, "another program has OB100"));
	prepare = become_nobody;
	EXPECT_TRUE(fails(&plain, "join the group vs7"));
	EXPECT_TRUE(vs7_get_mode(cpu) == RUN && seen->inits == 1 && !end(first));
}

static void give_up_starting(struct vs7_cpu *cpu, const struct vs7_ob_start *start)
{
	must(!vs7_quit(cpu, 3));
}

TEST(start_up_that_quits_never_reaches_run)
{
	struct vs7_cpu *cpu = new_cpu(PATIENT);

	EXPECT_EQ(3, reap(launch(&(struct vs7_program){ .ob100 = give_up_starting, .ob1 = body })));
	EXPECT_STREQ("4301 1381 43F0", newest_ids(cpu, 3));
	EXPECT_TRUE(!seen->begun[1] && !*said());
	EXPECT_ERRNO(EINVAL, vs7_quit(cpu, 0));
}

static const char *notified(int fd, int flags)
{
	static char text[64];

	memset(text, 0, sizeof(text));
	recv(fd, text, sizeof(text) - 1, flags);
	return text;
}

TEST(systemd_hears_of_it_when_the_start_up_is_over)
{
	struct sockaddr_un address = { AF_UNIX, "\0manager" };
	pid_t child;
	int fd;

	new_cpu(PATIENT);
	fd = socket(AF_UNIX, SOCK_DGRAM, 0);
	must(!bind(fd, (struct sockaddr *)&address, sizeof(address.sun_family) + 8));
	must(!setenv("NOTIFY_SOCKET", "@manager", true));
	seen->held = 100;
	child = launch(&plain);
	await(seen->begun[100]);
	usleep(30000);
	EXPECT_STREQ("", notified(fd, MSG_DONTWAIT));
	seen->held = 0;
	EXPECT_STREQ("READY=1", notified(fd, 0));
	EXPECT_EQ(0, end(child));
	EXPECT_STREQ("STOPPING=1", notified(fd, MSG_DONTWAIT));
}

static pid_t launch_ob82(struct vs7_cpu *cpu)
{
	pid_t child;

	give_a_module(cpu);
	child = launch(&(struct vs7_program){ .ob100 = init, .ob82 = body });
	await(seen->inits && vs7_get_mode(cpu) == RUN);
	return child;
}

TEST(ob82_that_hangs_stops_the_cpu_and_cannot_keep_the_program)
{
	struct vs7_cpu *cpu = new_cpu("watchdog_ms=50");
	pid_t child = launch_ob82(cpu);

	seen->held = 82;
	break_a_wire(cpu, true);
	await(vs7_get_mode(cpu) == STOP && seen->begun[82]);
	EXPECT_STREQ("3942 3501 4568", newest_ids(cpu, 3));
	EXPECT_EQ(82, diag_entry(cpu, 1)[11]);
	set_number(cpu, VS7_SETTING_STARTUP_MS, 0, 1);
	EXPECT_EQ(1, end(child));
	EXPECT_TRUE(strstr(said(), "OB82 does not return"));
	EXPECT_TRUE(waits_in_stop(cpu, "time error"));
}

TEST(slow_ob82_of_an_older_program_is_only_entered)
{
	struct vs7_cpu *cpu = new_cpu("watchdog_ms=10");
	struct vs7_ob *ob82 = attach(cpu, 82, 0);

	give_a_module(cpu);
	break_a_wire(cpu, true);
	released(ob82);
	await(ob_info(cpu, 82).overruns);
	usleep(50000);
	break_a_wire(cpu, false);
	EXPECT_STREQ("3942 3501 3842", newest_ids(cpu, 3));
	EXPECT_TRUE(released(ob82)->event_id == 0x3842 && vs7_get_mode(cpu) == RUN);
}

TEST(death_stops_the_cpu_even_without_ob1)
{
	struct vs7_cpu *cpu = new_cpu(PATIENT);

	kill_and_reap(launch_ob82(cpu));
	await(vs7_get_mode(cpu) == STOP);
	EXPECT_STREQ("35A1 456D", newest_ids(cpu, 2));
	vs7_stop(cpu);
	EXPECT_TRUE(waits_in_stop(cpu, "the program died"));
}

static void *wait_for_good(void *ob)
{
	seen->thread[0] = gettid();
	return vs7_ob_wait(ob, NULL) < 0 && errno == ENODEV ? ob : NULL;
}

static pthread_t start_waiter(struct vs7_ob *ob)
{
	pthread_t thread;
	char path[64];

	seen->thread[0] = 0;
	must(!pthread_create(&thread, NULL, wait_for_good, ob));
	await(seen->thread[0]);
	snprintf(path, sizeof(path), "/proc/self/task/%d/status", seen->thread[0]);
	await(read_number(path, "voluntary_ctxt_switches:"));
	return thread;
}

TEST(another_thread_can_end_or_cancel_a_wait)
{
	struct vs7_cpu *cpu = new_cpu(PATIENT);
	struct vs7_ob *ob = attach(cpu, 35, 60 * SECOND);
	pthread_t thread = start_waiter(ob);
	void *result;

	must(!pthread_cancel(thread));
	await(!pthread_tryjoin_np(thread, &result));
	EXPECT_EQ(PTHREAD_CANCELED, result);
	thread = start_waiter(ob);
	EXPECT_EQ(0, vs7_ob_end(ob));
	await(!pthread_tryjoin_np(thread, &result));
	EXPECT_EQ(ob, result);
	EXPECT_ERRNO(ENODEV, vs7_ob_wait(ob, NULL));
	EXPECT_EQ(0, vs7_ob_end(ob));
	vs7_ob_detach(ob);
	EXPECT_TRUE(vs7_get_mode(cpu) == RUN && !ob_info(cpu, 35).attached);
}

TEST_HARNESS_MAIN
