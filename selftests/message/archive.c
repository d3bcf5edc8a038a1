// SPDX-License-Identifier: GPL-2.0-only
/* SFB 37 AR_SEND against section 24.7 of the manual. */
#include "test.h"

/* DONE, ERROR and STATUS as one number. */
#define DONE		100000
#define ERROR		1000

static uint16_t data[32767], got[32767];
static struct vs7_any sd = { VS7_TYPE_WORD, 0, data };

static int send_as(struct vs7_sfb *sfb, bool req, bool r, uint32_t ar_id, uint16_t len)
{
	struct vs7_sfb_status out;

	vs7_ar_send(sfb, req, r, ID, ar_id, &sd, len, &out);
	return out.done * DONE + out.error * ERROR + out.status;
}

/* A rising edge of REQ. */
static int start(struct vs7_sfb *sfb, uint16_t len)
{
	send_as(sfb, false, false, 7, len);
	return send_as(sfb, true, false, 7, len);
}

static int look(struct vs7_sfb *sfb)
{
	return send_as(sfb, true, false, 7, 0);
}

static struct vs7_display *archiver(struct vs7_cpu *cpu, uint32_t ar_id)
{
	struct vs7_display *display = listen_to(cpu, VS7_CLASS_ARCHIVE | VS7_CLASS_SFC);

	must(!vs7_display_register_archive(display, ar_id, true));
	return display;
}

TEST(largest_archive_reaches_each_registered_display_and_delays_no_alarm)
{
	struct vs7_cpu *cpu = fresh_cpu("stall_ms=60000");
	struct vs7_display *displays[] = { archiver(cpu, 7), archiver(cpu, 7) };
	struct vs7_display *other = archiver(cpu, 8);
	struct vs7_sfb *sfb = vs7_sfb_new(cpu, 37);

	for (size_t i = 0; i < ARRAY_SIZE(data); i++)
		data[i] = (uint16_t)(i * 7);
	EXPECT_EQ(25, start(sfb, 65534));
	memset(data, 0, sizeof(data));
	vs7_alarm_s(cpu, true, ID, 1, NULL);
	EXPECT_ERRNO(ENOENT, vs7_display_read_archive(other, 1, got, sizeof(got)));
	for (size_t i = 0; i < ARRAY_SIZE(displays); i++) {
		const struct vs7_event *event = next_event(displays[i]);

		EXPECT_TRUE(event->ar_id == 7 && event->count == 65534 && event->seq == 1);
		EXPECT_EQ(1, next_event(displays[i])->ev_id);
		EXPECT_EQ(25, look(sfb));
		EXPECT_ERRNO(EMSGSIZE, vs7_display_read_archive(displays[i], 1, got, 65533));
		ASSERT_EQ(65534, vs7_display_read_archive(displays[i], 1, got, sizeof(got)));
		for (size_t word = 0; word < ARRAY_SIZE(got); word++)
			ASSERT_EQ((uint16_t)(word * 7), be16toh(got[word]));
		EXPECT_EQ(0, vs7_display_answer_archive(displays[i], 1, true));
	}
	EXPECT_EQ(DONE, look(sfb));
	EXPECT_EQ(0, look(sfb));
	EXPECT_ERRNO(ENOENT, vs7_display_read_archive(displays[0], 1, got, sizeof(got)));
}

TEST(wrong_calls_give_the_status_of_the_table)
{
	struct vs7_cpu *cpu = fresh_cpu("stall_ms=60000");
	struct vs7_sfb *sfb = vs7_sfb_new(cpu, 37);
	struct vs7_display *display;

	EXPECT_EQ(ERROR + 20, start(NULL, 2));
	EXPECT_EQ(ERROR + 12, start(vs7_sfb_new(cpu, 36), 2));
	EXPECT_EQ(ERROR + 4, send_as(sfb, true, false, 0, 2));
	EXPECT_EQ(ERROR + 3, start(sfb, 2));
	EXPECT_EQ(ERROR + 18, start(vs7_sfb_new(cpu, 37), 2));
	display = archiver(cpu, 7);
	EXPECT_EQ(ERROR + 4, start(sfb, 0));
	EXPECT_EQ(ERROR + 4, start(sfb, 3));
	EXPECT_EQ(ERROR + 4, start(sfb, 65535));
	sd.data = unmapped_page();
	EXPECT_EQ(ERROR + 10, start(sfb, 2));
	sd.data = data;
	EXPECT_EQ(ERROR + 7, send_as(sfb, false, true, 7, 2));
	EXPECT_EQ(25, start(sfb, 2));
	EXPECT_EQ(11, start(sfb, 2));
	EXPECT_EQ(ERROR + 5, send_as(sfb, true, true, 7, 2));
	EXPECT_EQ(0, look(sfb));
	EXPECT_ERRNO(ENOENT, vs7_display_answer_archive(display, 1, true));
}

TEST(refusal_gives_2_and_a_broken_connection_1)
{
	struct vs7_cpu *cpu = fresh_cpu("stall_ms=60000");
	struct vs7_display *first = archiver(cpu, 7), *second = archiver(cpu, 7);
	struct vs7_sfb *sfb = vs7_sfb_new(cpu, 37);

	start(sfb, 2);
	vs7_display_answer_archive(first, 1, false);
	vs7_display_answer_archive(second, 1, true);
	EXPECT_EQ(ERROR + 2, look(sfb));
	start(sfb, 2);
	vs7_display_answer_archive(first, 2, true);
	vs7_display_close(second);
	EXPECT_EQ(DONE, look(sfb));
	start(sfb, 2);
	vs7_display_close(first);
	EXPECT_EQ(ERROR + 1, look(sfb));
	EXPECT_EQ(ERROR + 3, start(sfb, 2));
}

TEST(pulse_of_req_in_the_call_that_reports_done_starts_the_next_job)
{
	struct vs7_cpu *cpu = fresh_cpu("stall_ms=60000");
	struct vs7_display *display = archiver(cpu, 7);
	struct vs7_sfb *sfb = vs7_sfb_new(cpu, 37);

	start(sfb, 2);
	for (uint64_t job = 1; job <= 2; job++) {
		EXPECT_EQ(25, send_as(sfb, false, false, 7, 2));
		EXPECT_EQ(0, vs7_display_answer_archive(display, job, true));
		EXPECT_EQ(DONE, send_as(sfb, true, false, 7, job == 1 ? 2 : 0));
	}
	EXPECT_EQ(ERROR + 4, send_as(sfb, false, false, 7, 2));
	EXPECT_EQ(0, send_as(sfb, false, false, 7, 2));
}

TEST(display_that_never_answers_gives_1)
{
	struct vs7_cpu *cpu = fresh_cpu("stall_ms=50");
	struct vs7_sfb *sfb = vs7_sfb_new(cpu, 37);
	int status;

	archiver(cpu, 7);
	start(sfb, 2);
	await((status = look(sfb)) != 25);
	EXPECT_EQ(ERROR + 1, status);
}

TEST(restart_and_the_end_of_the_program_end_the_job)
{
	struct vs7_cpu *cpu = fresh_cpu("stall_ms=60000"), *program = vs7_open(0);
	struct vs7_display *display = archiver(cpu, 7);
	struct vs7_sfb *sfb = vs7_sfb_new(program, 37);

	start(sfb, 2);
	vs7_stop(cpu);
	vs7_restart(cpu, VS7_MODE_WARM_RESTART);
	EXPECT_ERRNO(ENOENT, vs7_display_read_archive(display, 1, got, sizeof(got)));
	EXPECT_EQ(ERROR + 3, send_as(sfb, true, false, 8, 2));
	vs7_display_register_archive(display, 8, true);
	EXPECT_EQ(25, start(sfb, 2));
	vs7_close(program);
	EXPECT_ERRNO(ENOENT, vs7_display_answer_archive(display, status_of(cpu).seq, true));
	for (int i = 0; i < 64; i++)
		ASSERT_TRUE(vs7_sfb_new(cpu, 37));
	EXPECT_NO_HANDLE(ENOSPC, vs7_sfb_new(cpu, 37));
}

TEST_HARNESS_MAIN
