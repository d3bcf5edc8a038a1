// SPDX-License-Identifier: GPL-2.0-only
/* Namespaces, and programs and displays that die. */
#include <fcntl.h>
#include <sched.h>
#include <sys/syscall.h>

#include "test.h"

static struct picture picture;

TEST(two_namespaces_see_nothing_of_each_other)
{
	struct vs7_cpu *first = fresh_cpu(""), *second;
	struct vs7_display *first_display = log_on(first), *second_display;
	const struct vs7_event *event;

	ASSERT_TRUE(vs7_ob_attach(first, 1, 0));
	EXPECT_RET(0, vs7_alarm_sq(first, true, ID, 1, NULL));
	second = fresh_cpu("");
	EXPECT_TRUE(vs7_ob_attach(second, 1, 0));
	EXPECT_RET(0x8082, vs7_alarm_sc(second, 1, NULL, NULL));
	EXPECT_RET(0x8085, vs7_alarm_s(second, true, ID, 2, NULL));
	second_display = log_on(second);
	EXPECT_ERRNO(ENOENT, vs7_display_ack(second_display, 1, 1, 0, 0));
	EXPECT_RET(0, vs7_alarm_s(second, true, ID, 3, NULL));
	/* A handle stays with its CPU when the thread moves on. */
	EXPECT_RET(0, vs7_alarm_sq(first, true, ID, 4, NULL));
	EXPECT_NO_HANDLE(EXDEV, vs7_display_open(first, "astray", VS7_CLASS_SFC, 0, 0));

	EXPECT_EQ(1, next_event(first_display)->ev_id);
	EXPECT_EQ(4, next_event(first_display)->ev_id);
	EXPECT_EQ(3, next_event(second_display)->ev_id);
	EXPECT_EQ(0, vs7_display_next(first_display, &event, 50));
	EXPECT_EQ(0, vs7_display_next(second_display, &event, 50));
}

TEST(only_an_open_for_writing_creates_a_cpu)
{
	EXPECT_TRUE(vs7_open(VS7_OPEN_READ_ONLY));
	ASSERT_EQ(0, unshare(CLONE_NEWNET));
	EXPECT_NO_HANDLE(ENXIO, vs7_open(VS7_OPEN_READ_ONLY));
	vs7_close(vs7_open(0));
	EXPECT_TRUE(vs7_open(VS7_OPEN_READ_ONLY));
}

TEST(cpu_ends_with_its_namespace_and_makes_room_under_max_cpus)
{
	struct vs7_cpu *first, *second;

	set_param("max_cpus", "2");
	first = fresh_cpu("");
	ASSERT_EQ(0, unshare(CLONE_NEWNET));
	EXPECT_NO_HANDLE(ENOSPC, vs7_open(0));
	vs7_close(first);
	await((second = vs7_open(0)));
	set_param("max_cpus", "64");
	EXPECT_EQ(0, status_of(second).seq);
}

TEST(module_stays_while_a_display_or_an_ob_is_open)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_display *display = log_on(cpu);
	struct vs7_ob *ob;

	vs7_close(cpu);
	EXPECT_ERRNO(EWOULDBLOCK, syscall(SYS_delete_module, "vs7", O_NONBLOCK));
	cpu = vs7_open(0);
	ob = vs7_ob_attach(cpu, 1, 0);
	vs7_close(cpu);
	vs7_display_close(display);
	EXPECT_ERRNO(EWOULDBLOCK, syscall(SYS_delete_module, "vs7", O_NONBLOCK));
	EXPECT_EQ(0, vs7_ob_wait(ob, NULL));
	vs7_ob_detach(ob);
	reload_module("");
}

TEST(alarms_outlive_their_program)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	pid_t program = spawn();
	bool state = false;

	if (!program)
		_exit(vs7_alarm_dq(vs7_open(0), true, ID, 1, 1, NULL) != VS7_ALARM_NO_DISPLAY);
	EXPECT_EQ(0, reap(program));
	EXPECT_RET(0, vs7_alarm_sc(cpu, 1, &state, NULL));
	EXPECT_TRUE(state);
}

static _Noreturn void busy_program(unsigned int seed)
{
	struct vs7_cpu *cpu = vs7_open(0);
	struct vs7_sys_inst records[64];

	for (;;) {
		uint32_t id = (uint32_t)rand_r(&seed) % 300 + 1;

		vs7_alarm_dq(cpu, rand_r(&seed) & 0x100, ID, id, id % 5 + 1, NULL);
		if (id % 100 == 0)
			vs7_del_si(cpu, 3, seed % 5 + 1);
		if (id % 100 == 1)
			vs7_read_si(cpu, 1, 0, NULL, records, sizeof(records));
	}
}

static _Noreturn void busy_display(void)
{
	struct vs7_cpu *cpu = vs7_open(0);

	for (;;) {
		struct vs7_display *display = log_on(cpu);

		for (int i = 0; i < 50; i++)
			vs7_display_ack(display, next_event(display)->ev_id, 1, 0, 0);
		vs7_display_close(display);
	}
}

TEST(programs_and_displays_killed_mid_call_leave_a_consistent_cpu)
{
	struct vs7_cpu *cpu = fresh_cpu("journal=1024");
	struct vs7_display *witness = vs7_display_open(cpu, "witness", VS7_CLASS_SFC, 0, 0);

	for (unsigned int round = 1; round <= 20; round++) {
		pid_t program = spawn(), display;

		if (!program)
			busy_program(round);
		display = spawn();
		if (!display)
			busy_display();
		picture_follow(&picture, witness, status_of(cpu).seq + 200 + (uint64_t)round * 37);
		kill_and_reap(round % 2 ? program : display);
		kill_and_reap(round % 2 ? display : program);
		EXPECT_EQ(1, status_of(cpu).displays);
	}
	while (status_of(cpu).waiting || picture.seq < status_of(cpu).seq)
		picture_follow(&picture, witness, picture.seq + 1);
	picture_follow(&picture, witness, 0);
	EXPECT_EQ(picture_check(&picture, cpu), status_of(cpu).instances_used);
	EXPECT_RET(0, vs7_del_si(cpu, 1, 0));
	EXPECT_EQ(0, status_of(cpu).instances_used);
}

TEST(program_killed_in_its_wait_gives_up_its_ob)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_cycles cycles = { 0 };
	pid_t program = spawn();

	if (!program) {
		struct vs7_ob *ob = vs7_ob_attach(cpu, 1, 100 * US);

		while (vs7_ob_wait(ob, NULL) >= 0)
			continue;
		_exit(1);
	}
	await((vs7_get_cycles(cpu, &cycles), cycles.count > 10));
	kill_and_reap(program);
	EXPECT_TRUE(vs7_ob_attach(cpu, 1, 0));
}

TEST_HARNESS_MAIN
