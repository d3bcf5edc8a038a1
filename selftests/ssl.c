// SPDX-License-Identifier: GPL-2.0-only
/* SFC 51, and the identification lists. tools/ethernet.sh has xy37's content. */
#include "test.h"

static struct vs7_ssl_header header;
static uint8_t dr[65536];

static vs7_ret read_into(struct vs7_cpu *cpu, uint16_t id, uint16_t index, size_t bytes)
{
	bool busy = true;
	vs7_ret ret;

	memset(dr, 0xAA, sizeof(dr));
	ret = vs7_rdsysst(cpu, true, id, index, &busy, &header, dr, bytes);
	must(!busy);
	return ret;
}

static vs7_ret read_list(struct vs7_cpu *cpu, uint16_t id, uint16_t index)
{
	return read_into(cpu, id, index, sizeof(dr));
}

TEST(no_job_starts_without_req)
{
	bool busy = true;

	EXPECT_RET(0x7000, vs7_rdsysst(fresh_cpu(""), false, 0x0011, 0, &busy, &header, dr, 99));
	EXPECT_FALSE(busy);
	EXPECT_EQ(0, header.n_dr);
}

TEST(only_whole_records_are_transferred)
{
	struct vs7_cpu *cpu = fresh_cpu("");

	EXPECT_RET(0x0000, read_into(cpu, 0x0011, 0, 84));
	EXPECT_TRUE(header.lenthdr == 28 && header.n_dr == 3);
	EXPECT_RET(0x0081, read_into(cpu, 0x0011, 0, 83));
	EXPECT_TRUE(header.lenthdr == 28 && header.n_dr == 2);
	EXPECT_EQ(0xAA, dr[56]);
	EXPECT_RET(0x8081, read_into(cpu, 0x0011, 0, 27));
	EXPECT_EQ(0, header.n_dr);
	EXPECT_EQ(0xAA, dr[0]);
	EXPECT_RET(0x807F, vs7_rdsysst(cpu, true, 0x0011, 0, NULL, NULL, unmapped_page(), 28));
	EXPECT_EQ(EFAULT, errno);
}

TEST(wrong_id_and_index_are_told_apart)
{
	struct vs7_cpu *cpu = fresh_cpu("");

	EXPECT_RET(0x8082, read_list(cpu, 0x00EE, 0));
	EXPECT_RET(0x8082, read_list(cpu, 0x0237, 0));
	EXPECT_RET(0x8082, read_list(cpu, 0x8011, 0));
	EXPECT_RET(0x8083, read_list(cpu, 0x0111, 2));
	EXPECT_RET(0x8083, read_list(cpu, 0x011C, 6));
	EXPECT_RET(0x8083, read_list(cpu, 0x0137, 1));
	EXPECT_RET(0x8083, read_list(cpu, 0x0037, 1));
	/* nmap asks these with INDEX 1. */
	EXPECT_RET(0x0000, read_list(cpu, 0x0011, 1));
	EXPECT_RET(0x0000, read_list(cpu, 0x001C, 1));
}

TEST(list_0000_names_exactly_the_lists_that_are_served)
{
	static bool named[0x1000];
	struct vs7_cpu *cpu = fresh_cpu("");

	ASSERT_RET(0, read_list(cpu, 0x0000, 0));
	EXPECT_HEX("0000 0F00 0011 0111 0F11", dr, 10);
	for (size_t i = 0; i < header.n_dr; i++) {
		uint16_t id;

		ASSERT_EQ(0, vs7_ssl_decode_word(dr + 2 * i, header.lenthdr, &id));
		ASSERT_TRUE(id < ARRAY_SIZE(named) && !named[id]);
		named[id] = true;
	}
	for (size_t id = 0; id < ARRAY_SIZE(named); id++)
		EXPECT_EQ(named[id], (uint16_t)vs7_rdsysst(cpu, true, id, 0, NULL, NULL, dr,
							   sizeof(dr)) != 0x8082);
}

TEST(header_extract_counts_the_whole_list_and_leaves_dr_alone)
{
	/* List and record length, as real CPUs give them. */
	static const uint16_t lists[][2] = { { 0x00, 2 }, { 0x11, 28 }, { 0x1C, 34 }, { 0x37, 48 } };
	struct vs7_cpu *cpu = fresh_cpu("");

	for (size_t i = 0; i < ARRAY_SIZE(lists); i++) {
		uint16_t n_dr;

		EXPECT_RET(0, read_list(cpu, lists[i][0], 0));
		n_dr = header.n_dr;
		EXPECT_RET(0, read_list(cpu, 0x0F00 | lists[i][0], 0));
		EXPECT_EQ(lists[i][1], header.lenthdr);
		EXPECT_EQ(n_dr, header.n_dr);
		EXPECT_EQ(0xAA, dr[0]);
		EXPECT_RET(0, vs7_rdsysst(cpu, true, 0x0F00 | lists[i][0], 0, NULL, NULL, NULL, 0));
	}
}

TEST(module_identification_has_a_real_cpus_layout)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_ssl_module module;

	ASSERT_RET(0, read_list(cpu, 0x0011, 0));
	EXPECT_EQ(0, memcmp(dr, "\0\0016ES7 400-VS7CPU-0001\0\xC0", 24));
	EXPECT_EQ(0, memcmp(dr + 28, "\0\0066ES7 400-VS7CPU-0001\0\xC0", 24));
	EXPECT_EQ(0, memcmp(dr + 56, "\0\007                    \0\xC0V", 25));
	ASSERT_RET(0, read_list(cpu, 0x0111, 6));
	EXPECT_EQ(1, header.n_dr);
	ASSERT_EQ(0, vs7_ssl_decode_module(dr, 28, &module));
	EXPECT_EQ(6, module.index);
	EXPECT_STREQ("6ES7 400-VS7CPU-0001", module.order_number);
	EXPECT_ERRNO(EINVAL, vs7_ssl_decode_module(dr, 27, &module));
}

TEST(components_come_in_a_real_cpus_order)
{
	static const uint16_t order[] = { 1, 2, 3, 4, 5, 7, 8, 9, 10, 11 };
	struct vs7_cpu *cpu = fresh_cpu("");
	struct vs7_ssl_component part;
	uint8_t all[340];

	ASSERT_RET(0, read_list(cpu, 0x001C, 0));
	ASSERT_EQ(10, header.n_dr);
	memcpy(all, dr, sizeof(all));
	EXPECT_FALSE(memmem(all, sizeof(all), "Siemens", 7));
	for (size_t i = 0; i < ARRAY_SIZE(order); i++) {
		ASSERT_RET(0, read_list(cpu, 0x011C, order[i]));
		EXPECT_EQ(0, memcmp(dr, all + 34 * i, 34));
		ASSERT_EQ(0, vs7_ssl_decode_component(dr, header.lenthdr, &part));
		EXPECT_EQ(order[i], part.index);
		EXPECT_EQ(0, dr[33]);
	}
}

TEST(date_and_time_is_decoded_or_refused)
{
	int64_t time_ns;

	/* From a real CPU: Monday 2016-02-08 23:08:10.264. */
	EXPECT_EQ(0, vs7_dt_decode((const uint8_t *)"\x16\x02\x08\x23\x08\x10\x26\x42", &time_ns));
	EXPECT_EQ(1454972890264 * MS, time_ns);
	EXPECT_EQ(0, vs7_dt_decode((const uint8_t *)"\x90\x01\x01\0\0\0\0\x02", &time_ns));
	EXPECT_EQ(631152000 * SECOND, time_ns);
	EXPECT_ERRNO(EINVAL, vs7_dt_decode((const uint8_t *)"\x16\x02\x30\0\0\0\0\0", &time_ns));
	EXPECT_ERRNO(EINVAL, vs7_dt_decode((const uint8_t *)"\x1A\x02\x08\0\0\0\0\0", &time_ns));
	EXPECT_ERRNO(EINVAL, vs7_dt_decode((const uint8_t *)"\0\0\0\0\0\0\0\0", &time_ns));
}

TEST_HARNESS_MAIN
