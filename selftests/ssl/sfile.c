// SPDX-License-Identifier: GPL-2.0-only
/* The status file, the clocks, and SFC 52. */
#include <sys/syscall.h>
#include <time.h>

#include "test.h"

TEST(access_follows_the_manuals_column)
{
	/* The read/write bits; S:1, S:3, S:8, S:22 and S:35 have rules of their own. */
	static const uint16_t writable[VS7_SFILE_WORDS] = {
		[0] = 0x000F, [1] = 0xA01F, [2] = 0x4002, [3] = 0xFF00, [4] = 0xFFFF, [5] = 0x270D,
		[6] = 0xFFFF, [7] = 0xFFFF, [8] = 0xFFFF, [13] = 0xFFFF, [14] = 0xFFFF,
		[22] = 0xFFFF, [33] = 0x0200, [35] = 0xFFFF, [36] = 0x0400,
	};
	struct vs7_cpu *cpu = fresh_cpu("");

	for (unsigned int word = 0; word < VS7_SFILE_WORDS; word++) {
		for (unsigned int bit = 1; bit <= 0x8000; bit <<= 1) {
			uint16_t flipped = ~sfile(cpu, word);
			int error = vs7_sfile_write(cpu, word, bit, flipped) ? errno : 0;

			EXPECT_EQ(!(writable[word] & bit), error == EROFS)
				TH_LOG("S:%u, bit %04X", word, bit);
			if (!error && word != 1 && word != 4)
				EXPECT_EQ(flipped & bit, sfile(cpu, word) & bit);
		}
	}
	EXPECT_ERRNO(ENOENT, vs7_sfile_write(cpu, 65, 1, 1));
	EXPECT_ERRNO(ERANGE, vs7_sfile_write(cpu, 3, 0xFF00, 0x0100));
	EXPECT_ERRNO(ERANGE, vs7_sfile_write(cpu, 8, 0xFFFF, 256));
	EXPECT_ERRNO(ERANGE, vs7_sfile_write(cpu, 22, 0xFFFF, 0x8000));
	EXPECT_EQ(0, vs7_sfile_write(cpu, 5, 0xFFFF, 0x270D));
	EXPECT_ERRNO(EROFS, vs7_sfile_write(cpu, 5, 0xFFFF, 0x0800));
	EXPECT_EQ(0x270D, sfile(cpu, 5));
	EXPECT_EQ(0, vs7_sfile_write(cpu, 5, 0xFFFF, 0));
	EXPECT_ERRNO(EPERM, vs7_sfile_write(vs7_open(VS7_OPEN_READ_ONLY), 6, 1, 1));
}

TEST(new_cpu_has_no_bits_for_hardware_that_is_not_there)
{
	static const uint16_t expected[37] = { [1] = 6, [2] = 2, [3] = 15 << 8, [30] = 100 };
	uint16_t words[VS7_SFILE_WORDS];

	ASSERT_EQ(0, vs7_sfile_read(fresh_cpu(""), words));
	words[4] = 0;
	EXPECT_EQ(0, memcmp(expected, words, sizeof(expected)));
	EXPECT_TRUE(words[58] >= 'A' && words[58] <= 'Z' && words[61] == 'A');
}

TEST(words_are_views_of_the_cpus_own_state)
{
	struct vs7_setting watchdog = { VS7_SETTING_WATCHDOG_MS };
	struct vs7_cpu *cpu = fresh_cpu("");

	EXPECT_EQ(0, vs7_sfile_write(cpu, 3, 0xFF00, 200 << 8));
	vs7_get_setting(cpu, &watchdog);
	EXPECT_EQ(2000, watchdog.number);
	attach(cpu, 35, 250 * MS);
	EXPECT_TRUE(sfile(cpu, 30) == 250 && sfile(cpu, 31) == 35);
	vs7_sfile_write(cpu, 2, 2, 0);
	EXPECT_TRUE(ob_info(cpu, 35).disabled);

	EXPECT_EQ(0, vs7_sfile_write(cpu, 1, 0x1F, 1));
	EXPECT_EQ(VS7_MODE_STOP, vs7_get_mode(cpu));
	EXPECT_ERRNO(ERANGE, vs7_sfile_write(cpu, 1, 0x1F, 30));
	EXPECT_EQ(0, vs7_sfile_write(cpu, 1, 0x1F, 6));
	EXPECT_EQ(VS7_MODE_RUN, vs7_get_mode(cpu));

	/* The program's own fault; with the switch at RUN, clearing it starts the CPU. */
	vs7_set_switch(cpu, VS7_SWITCH_RUN);
	vs7_sfile_write(cpu, 6, 0xFFFF, 0xFF01);
	vs7_sfile_write(cpu, 1, 1 << 13, 1 << 13);
	EXPECT_TRUE(vs7_get_mode(cpu) == VS7_MODE_STOP && status_of(cpu).fault_code == 0xFF01);
	vs7_sfile_write(cpu, 1, 1 << 13, 0);
	EXPECT_EQ(30, sfile(cpu, 1));
}

TEST(scan_words_follow_each_scan)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob1 = attach(cpu, 1, 1 * MS);

	for (int scan = 0; scan < 4; scan++) {
		const struct vs7_cycles *cycles = &released(ob1)->cycles;

		EXPECT_EQ(scan == 0, sfile(cpu, 1) >> 15);
		EXPECT_EQ(scan % 2 << 9, sfile(cpu, 33));
		/* 9 stands for 800 to 900 us. */
		EXPECT_EQ((cycles->last_ns + 100 * US - 1) / (100 * US), sfile(cpu, 35));
		EXPECT_EQ((cycles->max_ns + 100 * US - 1) / (100 * US), sfile(cpu, 22));
		usleep(scan == 1 ? 20000 : 0);
	}
	EXPECT_GE(sfile(cpu, 22), 200);
	vs7_sfile_write(cpu, 22, 0xFFFF, 0);
	EXPECT_EQ(0, ob_info(cpu, 1).cycles.max_ns);
	vs7_stop(cpu);
	vs7_restart(cpu, VS7_MODE_WARM_RESTART);
	EXPECT_EQ(0, sfile(cpu, 33));
}

TEST(s4_counts_100_us_wraps_and_starts_again_in_run)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	int64_t began = now_ns();
	uint16_t count;

	vs7_sfile_write(cpu, 4, 0xFFFF, 0xFFF0);
	usleep(10000);
	count = sfile(cpu, 4);
	EXPECT_GE(count, 100 - 16);
	EXPECT_LE(count + 16, (now_ns() - began) / (100 * US));

	vs7_sfile_write(cpu, 4, 0xFFFF, 0x8000);
	vs7_stop(cpu);
	began = now_ns();
	vs7_restart(cpu, VS7_MODE_WARM_RESTART);
	count = sfile(cpu, 4);
	EXPECT_LE(count, (now_ns() - began) / (100 * US));
}

TEST(going_from_suspend_to_run_resets_s4_and_s33_9_and_sets_s1_15)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob1 = attach(cpu, 1, 1 * MS);
	uint16_t count;
	int64_t began;

	released(ob1);
	vs7_suspend(cpu, 1);
	EXPECT_EQ(VS7_OB_LEFT_RUN, vs7_ob_wait(ob1, NULL));
	vs7_sfile_write(cpu, 4, 0xFFFF, 0x8000);
	EXPECT_TRUE(sfile(cpu, 1) >> 15 == 0 && sfile(cpu, 33) == 1 << 9);
	began = now_ns();
	EXPECT_EQ(0, vs7_resume(cpu));
	count = sfile(cpu, 4);
	EXPECT_LE(count, (now_ns() - began) / (100 * US));
	released(ob1);
	EXPECT_TRUE(sfile(cpu, 1) >> 15 == 1 && sfile(cpu, 33) == 0);
	/* In RUN, there is nothing to resume. */
	released(ob1);
	EXPECT_EQ(0, vs7_resume(cpu));
	EXPECT_TRUE(sfile(cpu, 1) >> 15 == 0 && sfile(cpu, 33) == 1 << 9);
}

TEST(only_the_first_of_several_steps_is_a_first_scan)
{
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);
	struct vs7_ob *ob1 = attach(cpu, 1, 1 * MS);

	released(ob1);
	vs7_hold(cpu);
	for (int step = 0; step < 3; step++) {
		EXPECT_EQ(VS7_OB_LEFT_RUN, vs7_ob_wait(ob1, NULL));
		ASSERT_EQ(0, vs7_step(cpu));
		released(ob1);
		EXPECT_EQ(step == 0, sfile(cpu, 1) >> 15);
		EXPECT_EQ(step % 2 << 9, sfile(cpu, 33));
	}
}

TEST(set_clk_moves_the_cpus_clock_and_not_the_hosts)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	time_t host = time(NULL);
	uint8_t dt[8];

	EXPECT_RET(0x8080, vs7_set_clk(cpu, (const uint8_t *)"\x23\x02\x29\x12\0\0\0\0"));
	EXPECT_RET(0x8081, vs7_set_clk(cpu, (const uint8_t *)"\x24\x02\x29\x24\0\0\0\0"));
	EXPECT_ERRNO(ERANGE, vs7_set_time_ns(cpu, 0));
	/* STEP 7 sends weekday 0; this day was a Monday. */
	EXPECT_RET(0, vs7_set_clk(cpu, (const uint8_t *)"\x16\x02\x08\x23\x08\0\0\0"));
	EXPECT_RET(0, vs7_read_clk(cpu, dt));
	EXPECT_HEX("16 02 08 23 08", dt, 5);
	EXPECT_EQ(2, dt[7] & 0xF);
	EXPECT_GE(time(NULL), host);
	EXPECT_TRUE(sfile(cpu, 37) == 2016 && sfile(cpu, 38) == 2 && sfile(cpu, 39) == 8);
	EXPECT_TRUE(sfile(cpu, 40) == 23 && sfile(cpu, 41) == 8 && sfile(cpu, 53) == 1);
	vs7_stop(cpu);
	EXPECT_HEX("16 02 08 23 08", diag_entry(cpu, 0) + 12, 5);
}

TEST(time_tck_stands_in_stop_and_only_a_hot_restart_keeps_it)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	int32_t stopped;
	int64_t began;

	usleep(300000);
	vs7_stop(cpu);
	stopped = vs7_time_tck(cpu);
	EXPECT_GE(stopped, 300);
	usleep(5000);
	EXPECT_EQ(stopped, vs7_time_tck(cpu));
	vs7_restart(cpu, VS7_MODE_HOT_RESTART);
	await(vs7_time_tck(cpu) > stopped);
	vs7_stop(cpu);
	began = now_ns();
	vs7_restart(cpu, VS7_MODE_WARM_RESTART);
	stopped = vs7_time_tck(cpu);
	EXPECT_LE(stopped, (now_ns() - began) / MS);
}

static time_t seconds_ahead;

/* Stands in for the C library's, so that libvs7 can be shown a later time. */
int clock_gettime(clockid_t clock, struct timespec *now)
{
	long result = syscall(SYS_clock_gettime, clock, now);

	now->tv_sec += seconds_ahead;
	return (int)result;
}

TEST(time_tck_goes_from_2147483647_to_0)
{
	struct vs7_cpu *cpu = fresh_cpu("");

	seconds_ahead = 2147400;
	EXPECT_GE(vs7_time_tck(cpu), 2147400000);
	seconds_ahead = 2147484;
	EXPECT_GE(vs7_time_tck(cpu), 2147484000 - 2147483648);
	EXPECT_LT(vs7_time_tck(cpu), PATIENCE_MS);
}

TEST(wr_usmsg_enters_always_and_sends_when_it_can)
{
	struct vs7_cpu *cpu = fresh_cpu(SMALL_WINDOW " " PATIENT);
	struct vs7_display *display;

	EXPECT_RET(0x8085, vs7_wr_usmsg(cpu, false, 0x7FFF, 0, 0));
	EXPECT_RET(0x8085, vs7_wr_usmsg(cpu, false, 0xC000, 0, 0));
	EXPECT_RET(0x8091, vs7_wr_usmsg(cpu, true, 0x8101, 0, 0));
	display = listen_to(cpu, VS7_CLASS_USER_DIAG);
	EXPECT_RET(0, vs7_wr_usmsg(cpu, false, 0xA101, 0, 0));
	released(attach(cpu, 1, 0));
	EXPECT_RET(0, vs7_wr_usmsg(cpu, true, 0xB1FF, 0x1234, 0x56789ABC));
	EXPECT_HEX("B1FF 01 01 0000 1234 56789ABC", next_event(display)->entry, 12);
	fill(cpu, WINDOW);
	EXPECT_RET(0x8092, vs7_wr_usmsg(cpu, true, 0x9001, 0, 0));
	EXPECT_STREQ("8101 A101 B1FF 9001", newest_ids(cpu, 4));
}

TEST(buffer_keeps_the_newest_3200_entries)
{
	static uint8_t dr[3300][20];
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_ssl_header header;

	for (uint16_t i = 1; i <= 3300; i++)
		vs7_wr_usmsg(cpu, false, 0xA101, i, 0);
	EXPECT_RET(0, vs7_rdsysst(cpu, true, 0x00A0, 0, NULL, &header, dr, sizeof(dr)));
	ASSERT_EQ(3200, header.n_dr);
	for (int i = 0; i < 3200; i++)
		ASSERT_EQ(3300 - i, dr[i][6] << 8 | dr[i][7]);
	EXPECT_RET(0x0081, vs7_rdsysst(cpu, true, 0x01A0, 22, NULL, &header, dr, 432));
	EXPECT_EQ(21, header.n_dr);
}

TEST_HARNESS_MAIN
