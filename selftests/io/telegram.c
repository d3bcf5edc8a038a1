// SPDX-License-Identifier: GPL-2.0-only
/* Each bit of a slave's telegram is shown or refused. The values are from tables 7-9 to 7-18. */
#include <stdarg.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>

#include "test.h"
#include "vs7_ioctl.h"

#define HEALTHY		"00 0C 00 02 801D 43 0000 "
#define DIAGNOSIS	"08 0C 00 02 801D "
#define IM_RECORD	DIAGNOSIS "43 0200 14 01 02 01 "
#define IM_ADDRESS	2043
#define NO_CHANNELS	"0000000000000000"

/* In slots 4 to 7, with the bits that tables 7-17 and 7-18 reserve. */
static const struct module {
	uint8_t slot, module_class, channel_type, reserved;
} modules[] = {
	{ 4, 0x1F, 0x70, 0xC0 }, { 5, 0x15, 0x71, 0x00 },
	{ 6, 0x1F, 0x72, 0x20 }, { 7, 0x15, 0x73, 0xA0 },
};

static bool older_module;

/* Stands in for the C library's, so that libvs7 can be shown the answers of release 0.2.0. */
int ioctl(int fd, unsigned long request, ...)
{
	va_list list;
	void *args;
	int result;

	va_start(list, request);
	args = va_arg(list, void *);
	va_end(list);
	result = (int)syscall(SYS_ioctl, fd, request, args);
	if (older_module && request == VS7_IOC_STATUS)
		((struct vs7_ioc_status *)args)->features &= ~(1ULL << 11);
	if (older_module && request == VS7_IOC_STATION)
		memset((char *)args + 408, 0, sizeof(struct vs7_ioc_station) - 408);
	return result;
}

/* Events only enter the buffer. Slot 8 has no diagnostics, and slots 9 to 11 are empty. */
static struct vs7_cpu *plant(void)
{
	static const struct vs7_device devices[] = {
		{ 3, 2, VS7_DEVICE_IM153_1, 0, IM_ADDRESS,
		  VS7_DEVICE_START_ON_MISMATCH | VS7_DEVICE_HOT_SWAP },
		{ 3, 4, VS7_DEVICE_DI, 16, 0 }, { 3, 5, VS7_DEVICE_AI, 8, 256 },
		{ 3, 6, VS7_DEVICE_DO, 32, 0 }, { 3, 7, VS7_DEVICE_AO, 4, 256 },
		{ 3, 8, VS7_DEVICE_DI, 8, 8, VS7_DEVICE_NO_DIAGNOSTICS },
	};
	struct vs7_configuration all = { .devices = devices, .n_devices = ARRAY_SIZE(devices) };
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);

	must(!vs7_apply(cpu, &all, NULL));
	set_number(cpu, VS7_SETTING_DP_CYCLE_US, 0, 100);
	vs7_dis_irt(cpu, 0, 0);
	return cpu;
}

static __attribute__((format(printf, 1, 2))) const char *text(const char *format, ...)
{
	static char buffer[512];
	va_list args;

	va_start(args, format);
	vsnprintf(buffer, sizeof(buffer), format, args);
	va_end(args);
	return buffer;
}

/* Returns errno, and aborts if a telegram that was refused has changed anything. */
static int tell(struct vs7_cpu *cpu, const char *hex)
{
	struct vs7_station stations[2];
	uint64_t seq = status_of(cpu).seq;
	struct vs7_im ims[2];
	uint8_t bytes[256];
	int error;

	vs7_get_station(cpu, 3, &stations[0], sizeof(*stations));
	vs7_get_im(cpu, 3, &ims[0], sizeof(*ims));
	if (!vs7_report_telegram(cpu, 3, bytes, unhex(bytes, hex)))
		return 0;
	error = errno;
	vs7_get_station(cpu, 3, &stations[1], sizeof(*stations));
	vs7_get_im(cpu, 3, &ims[1], sizeof(*ims));
	must(!memcmp((void *)stations, (void *)&stations[1], sizeof(*stations)));
	must(!memcmp(ims, &ims[1], sizeof(*ims)) && seq == status_of(cpu).seq);
	return error;
}

static const uint8_t *list(struct vs7_cpu *cpu, uint16_t id, uint16_t index)
{
	struct vs7_ssl_header header;
	static uint8_t dr[256];
	bool busy;

	memset(dr, 0, sizeof(dr));
	await((vs7_rdsysst(cpu, true, id, index, &busy, &header, dr, sizeof(dr)), !busy));
	return dr;
}

static struct vs7_station station_of(struct vs7_cpu *cpu)
{
	struct vs7_station station;

	must(!vs7_get_station(cpu, 3, &station, sizeof(station)));
	return station;
}

/* Bytes 8 to 11 of the newest entry. */
static uint32_t newest_record(struct vs7_cpu *cpu)
{
	const uint8_t *entry = diag_entry(cpu, 0);

	return (uint32_t)entry[8] << 24 | entry[9] << 16 | entry[10] << 8 | entry[11];
}

TEST(ims_own_diagnosis_starts_ob82_and_lights_sf_until_it_goes)
{
	const char *coming = IM_RECORD "030B0401 55080800" NO_CHANNELS;
	struct vs7_cpu *cpu = plant();
	struct vs7_ob *ob82 = attach(cpu, 82, 0);

	vs7_en_irt(cpu, 2, 82);
	EXPECT_EQ(0, tell(cpu, coming));
	EXPECT_EQ(0, tell(cpu, coming));
	EXPECT_HEX(coming, list(cpu, 0x00B4, IM_ADDRESS), 29);
	EXPECT_HEX("0103 0200 07FB 801D 801D 0000 B403 0021", list(cpu, 0x0291, 0), 16);
	EXPECT_STREQ("SF EXTF RUN", leds(cpu));
	EXPECT_EQ(VS7_LIGHT_ON, station_of(cpu).leds[VS7_IM_SF]);
	/* Its bit alone keeps it. */
	EXPECT_EQ(0, tell(cpu, DIAGNOSIS "43 0200"));
	EXPECT_EQ(0, tell(cpu, HEALTHY));
	EXPECT_STREQ("RUN", leds(cpu));
	EXPECT_HEX("3942 1A 52 C554 07FB 030B0401", released(ob82)->info, 12);
	EXPECT_HEX("030B0401 55080800" NO_CHANNELS, list(cpu, 0x00B3, IM_ADDRESS), 16);
	EXPECT_HEX("3842 1A 52 C554 07FB 000B0000", released(ob82)->info, 12);
	vs7_ob_done(ob82);
	EXPECT_FALSE(is_ready(ob82));
}

TEST(ims_fault_goes_only_with_the_last_missing_module_and_outlasts_a_failure)
{
	struct vs7_cpu *cpu = plant();

	vs7_report_station(cpu, 3, 0, VS7_CONDITION_NO_BUS);
	EXPECT_EQ(0, vs7_report_module_fault(cpu, 3, 2, 0x00000001, true));
	vs7_report_station(cpu, 3, 0, VS7_CONDITION_OK);
	vs7_report_pulled(cpu, 3, 4);
	EXPECT_EQ(0x0D1B0001, newest_record(cpu));
	EXPECT_EQ(0, vs7_report_module_fault(cpu, 3, 2, 0x00000001, false));
	vs7_report_plugged(cpu, 3, 4, 0);
	EXPECT_STREQ("39C4 38C4 3942 3961 3942 3942 3861 3842", newest_ids(cpu, 8));
	EXPECT_ERRNO(EINVAL, vs7_report_pulled(cpu, 3, 2));
	EXPECT_ERRNO(EINVAL, vs7_report_module_fault(cpu, 0, 2, 0x00000001, true));
	EXPECT_ERRNO(ERANGE, vs7_report_channel_fault(cpu, 3, 2, 8, 0x01, true));
}

TEST(each_bit_of_the_station_status_is_shown_or_refused)
{
	/* From bit 0 of byte 0 on. The bit is turned over in 00 0C 00. */
	static const char *const conditions[24] = {
		"no bus", "unparameterised", "bad configuration", NULL, "ok", "invalid reply",
		"bad parameters", "other master",
		"unparameterised", "static diagnosis", NULL, "ok", "ok", "ok", NULL, "deactivated",
	};
	struct vs7_cpu *cpu = plant();

	for (int i = 0; i < 24; i++) {
		uint32_t status = 0x000C00 ^ 1 << (16 - i / 8 * 8 + i % 8);
		bool down = conditions[i] && strcmp(conditions[i], "ok") != 0;

		EXPECT_EQ(conditions[i] ? 0 : EBADMSG, tell(cpu, text("%06X 02 801D", status)))
			TH_LOG("status %06X", status);
		if (!conditions[i])
			continue;
		EXPECT_STREQ(conditions[i], vs7_condition_text(station_of(cpu).conditions[0]));
		EXPECT_HEX(text("%06X 02", status), list(cpu, 0x00B4, IM_ADDRESS), 4);
		EXPECT_EQ(!down, station_of(cpu).up);
		EXPECT_EQ(0, tell(cpu, HEALTHY));
		if (down)
			EXPECT_STREQ("39C4 38C4", newest_ids(cpu, 2));
	}
	for (int master = 0; master <= 255; master++)
		EXPECT_EQ(master <= 125 || master == 255 ? 0 : EBADMSG,
			  tell(cpu, text("00 0C 00 %02X 801D", master)));
	for (int bit = 0; bit < 16; bit++)
		EXPECT_EQ(EPROTO, tell(cpu, text("00 0C 00 02 %04X", 0x801D ^ 1 << bit)));
}

TEST(each_condition_reads_differently_and_its_telegram_gives_it_back)
{
	static const char *const telegrams[] = {
		[VS7_CONDITION_NO_BUS] = "01 00 00 FF 0000",
		[VS7_CONDITION_UNPARAMETERISED] = "02 05 00 FF 801D",
		[VS7_CONDITION_BAD_PARAMETERS] = "42 05 00 FF 801D",
		[VS7_CONDITION_BAD_CONFIGURATION] = "06 05 00 FF 801D",
		[VS7_CONDITION_STATIC_DIAGNOSIS] = "00 0E 00 00 801D",
		[VS7_CONDITION_DEACTIVATED] = "00 84 00 FF 801D",
		[VS7_CONDITION_INVALID_REPLY] = "20 04 00 FF 801D",
		[VS7_CONDITION_OTHER_MASTER] = "80 04 00 FF 801D",
	};
	struct vs7_cpu *cpu = plant();

	for (unsigned int condition = 0; condition < ARRAY_SIZE(telegrams); condition++) {
		if (!telegrams[condition])
			continue;
		EXPECT_EQ(0, vs7_report_station(cpu, 3, 0, condition));
		EXPECT_HEX(telegrams[condition], list(cpu, 0x00B4, IM_ADDRESS), 6);
		EXPECT_EQ(0, tell(cpu, HEALTHY) + tell(cpu, telegrams[condition]));
		EXPECT_EQ(condition, station_of(cpu).conditions[0]);
	}
	EXPECT_ERRNO(EINVAL, vs7_report_station(cpu, 3, 0, ARRAY_SIZE(telegrams)));
}

TEST(station_that_is_down_keeps_what_its_telegram_says_of_the_modules)
{
	struct vs7_cpu *cpu = plant();

	EXPECT_EQ(0, tell(cpu, "08 0E 00 02 801D 43 1000 84 42 A6"));
	EXPECT_EQ(0, tell(cpu, "08 0E 00 02 801D"));
	EXPECT_STREQ("4302 39C4", newest_ids(cpu, 2));
	EXPECT_EQ(0x10, station_of(cpu).modules[1].channels[2]);
	EXPECT_EQ(0, tell(cpu, DIAGNOSIS "43 1000"));
	EXPECT_STREQ("39C4 38C4 3942", newest_ids(cpu, 3));
}

TEST(each_bit_of_table_7_13_is_shown_or_refused)
{
	/* Record 0 as OB82 gets it, by the bit that is set besides the summary; 0 if reserved. */
	static const uint32_t shown[32] = {
		[0] = 0x010B0001, [9] = 0x010B0200, 0x010B0400, 0x010B0800, [20] = 0x091B0000,
		[24] = 0x010B0000, 0x030B0000, 0x050B0000, 0x091B0000,
	};
	struct vs7_cpu *cpu = plant();

	for (int i = 0; i < 32; i++) {
		uint32_t bit = 1U << i, record = (0x000B0000 ^ bit) | 0x01000000;

		EXPECT_EQ(shown[i] ? 0 : EBADMSG,
			  tell(cpu, text(IM_RECORD "%08X 55080800" NO_CHANNELS, record)))
			TH_LOG("record %08X", record);
		if (shown[i])
			EXPECT_EQ(shown[i], newest_record(cpu));
		tell(cpu, HEALTHY);
		/* A driver names that one by its twin in byte 13. */
		if (i == 20 || !shown[i]) {
			EXPECT_ERRNO(EINVAL, vs7_report_module_fault(cpu, 3, 2, bit, true));
			continue;
		}
		EXPECT_EQ(0, vs7_report_module_fault(cpu, 3, 2, bit, true));
		EXPECT_EQ(shown[i], newest_record(cpu));
		EXPECT_STRNE("unknown fault", vs7_im_fault_text(bit));
		EXPECT_EQ(0, vs7_report_module_fault(cpu, 3, 2, bit, false));
		EXPECT_EQ(0x000B0000, newest_record(cpu));
	}
	for (int i = 0; i < 24; i++)
		EXPECT_EQ(EBADMSG, tell(cpu, text(IM_RECORD "030B0000 %06X 00" NO_CHANNELS,
						  0x550808 ^ 1 << i)));
}

TEST(each_bit_of_table_7_14_is_shown_or_refused_in_each_slot)
{
	struct vs7_cpu *cpu = plant();

	for (int i = 0; i < 64; i++) {
		int index = i / 8, bit = 1 << i % 8, reserved = bit & 0xA8;
		unsigned long long slots = (unsigned long long)bit << 8 * (7 - index);
		char record[40];

		snprintf(record, sizeof(record), "0D1B0000550808%02X%016llX", 1 << index, slots);
		EXPECT_EQ(reserved ? EBADMSG : 0, tell(cpu, text(IM_RECORD "%s", record)));
		if (!reserved)
			EXPECT_HEX(record, list(cpu, 0x00B3, IM_ADDRESS), 16);
		tell(cpu, HEALTHY);
		EXPECT_STREQ("RUN", leds(cpu));
		EXPECT_ERRNO(reserved ? EINVAL : 0,
			     vs7_report_channel_fault(cpu, 3, 2, index, bit, true));
		if (!reserved)
			EXPECT_HEX(record, list(cpu, 0x00B3, IM_ADDRESS), 16);
		tell(cpu, HEALTHY);
	}
}

TEST(each_bit_of_table_7_15_is_shown_or_refused)
{
	struct vs7_cpu *cpu = plant();

	for (int i = 0; i < 32; i++) {
		uint32_t bit = 1U << i, record = (0x00150000 ^ bit) | 0x01000000;
		int error = bit & 0x00808080 ? EBADMSG : bit & 0x000F0000 ? EPROTO : 0;

		EXPECT_EQ(error, tell(cpu, text(DIAGNOSIS "43 1000 08 01 05 01 %08X", record)))
			TH_LOG("record %08X", record);
		if (!error)
			EXPECT_EQ(record, newest_record(cpu) & record);
		tell(cpu, HEALTHY);
		EXPECT_HEX("00150000", list(cpu, 0x00B1, 256), 4);
		EXPECT_ERRNO(bit & 0x009F8080 ? EINVAL : 0,
			     vs7_report_module_fault(cpu, 3, 5, bit, true));
		if (!(bit & 0x009F8080))
			EXPECT_EQ(bit, newest_record(cpu) & bit);
		vs7_report_module_fault(cpu, 3, 5, VS7_MODULE_FAULTS, false);
	}
	/* An internal fault does not follow from the wire break, so it is kept beside it. */
	tell(cpu, DIAGNOSIS "43 1000 14 01 05 01 0F150000 71080801 1000000000000000");
	EXPECT_EQ(0x0F150000, newest_record(cpu));
}

TEST(each_bit_of_tables_7_17_and_7_18_is_shown_or_refused)
{
	struct vs7_cpu *cpu = plant();

	for (int i = 0; i < 32; i++) {
		const struct module *module = &modules[i / 8];
		int bit = 1 << i % 8, error = bit & module->reserved ? EINVAL : 0;

		EXPECT_EQ(error ? EBADMSG : 0,
			  tell(cpu, text(DIAGNOSIS "10 01 %02X 01 09%02X0000 %02X080402 00%02X0000",
					 module->slot, module->module_class, module->channel_type,
					 bit)));
		EXPECT_EQ(error ? 0 : bit, station_of(cpu).modules[i / 8].channels[1]);
		EXPECT_ERRNO(error, vs7_report_channel_fault(cpu, 3, module->slot, 0, bit, true));
		tell(cpu, HEALTHY);
	}
}

TEST(each_bit_of_a_hardware_interrupt_reaches_ob40_or_is_refused)
{
	/* Of bytes 13 to 16, read as one number, for the four modules' channels. */
	static const uint32_t channels[] = { 0xFFFF0000, 0xFFFF0000, 0xFFFFFFFF, 0x0F0F0000 };
	struct vs7_cpu *cpu = plant();
	struct vs7_ob *ob40 = attach(cpu, 40, 0);

	vs7_en_irt(cpu, 2, 40);
	for (int i = 0; i < 128; i++) {
		const struct module *module = &modules[i / 32];
		uint32_t bit = 1U << i % 32, bytes = __builtin_bswap32(bit);
		int error = bytes & channels[i / 32] ? 0 : ERANGE;

		EXPECT_EQ(error,
			  tell(cpu, text(HEALTHY "08 02 %02X 00 %08X", module->slot, bytes)));
		EXPECT_ERRNO(error, vs7_report_interrupt(cpu, 3, module->slot, bit));
		for (int twice = 0; twice < 2 && !error; twice++)
			EXPECT_HEX(text("%08X", module->module_class == 0x15 ? bytes : bit),
				   released(ob40)->info + 8, 4);
	}
	/* Channel 0's lower limit. */
	vs7_report_interrupt(cpu, 3, 5, 1 << 8);
	EXPECT_HEX("00 01 00 00", released(ob40)->info + 8, 4);
}

TEST(each_error_of_a_channel_entry_is_shown_or_refused)
{
	/* The channel's byte on a DI, AI, DO and AO; or byte 16 of the module. */
	static const uint8_t shown[32][5] = {
		[1] = { 8, 8, 8, 8 }, [5] = { 0, 0, 0x80 }, [6] = { 0x10, 0x10, 0x10, 0x10 },
		[7] = { 0, 0x80 }, [8] = { 0, 0x40 }, [16] = { 1, 1, 1, 1 },
		[17] = { 0x20, 0, 0x40, 0x40 }, [18] = { [4] = 0x20 }, [20] = { 2, 0, 2 },
		[21] = { 0, 0x20 }, [22] = { [4] = 0x40 },
	};
	struct vs7_cpu *cpu = plant();

	for (int i = 0; i < 128; i++) {
		int index = i / 32, error = i % 32;
		struct vs7_module module;

		EXPECT_EQ(shown[error][index] || shown[error][4] ? 0 : EINVAL,
			  tell(cpu, text(DIAGNOSIS "%02X 43 %02X", 0x83 + index, 0x20 + error)));
		module = station_of(cpu).modules[index];
		EXPECT_EQ(shown[error][index], module.channels[3]);
		EXPECT_EQ(shown[error][4], module.faults & 0xFF);
		tell(cpu, HEALTHY);
	}
}

TEST(channel_entries_join_the_record_and_reach_past_its_eight_channels)
{
	struct vs7_cpu *cpu = plant();

	/* Channel 0: a short, to P by the record. Channel 1: an error. Channel 9: wire break. */
	EXPECT_EQ(0, tell(cpu, DIAGNOSIS "43 0800 834021 834129 834926 "
			  "14 01 04 01 0D1F0000 70080803 0402000000000000"));
	EXPECT_EQ(0, tell(cpu, DIAGNOSIS "43 0800 834021 834129 834926"));
	EXPECT_STREQ("4302 3942", newest_ids(cpu, 2));
	EXPECT_HEX("0D1F0000 700810 0302 0402000000000000 0010", list(cpu, 0x00B3, 0), 19);
	EXPECT_EQ(0, tell(cpu, DIAGNOSIS "43 0800 834021"));
	EXPECT_HEX("0D1F0000 700810 0100 0400000000000000 0000", list(cpu, 0x00B3, 0), 19);
}

TEST(each_slot_bit_and_module_status_is_shown_or_refused)
{
	struct vs7_cpu *cpu = plant();

	for (int slot = 1; slot <= 24; slot++) {
		bool there = slot == 2 || (slot >= 4 && slot <= 11);
		uint32_t bytes = __builtin_bswap32(1 << (slot - 1)) >> 8;

		EXPECT_EQ(there ? 0 : EBADMSG, tell(cpu, text(DIAGNOSIS "44 %06X", bytes)));
		EXPECT_HEX(text("43 %04X", there ? bytes >> 8 : 0),
			   list(cpu, 0x00B4, IM_ADDRESS) + 6, 3);
		tell(cpu, HEALTHY);
	}
	/* Slot 4 is empty, slot 5 faulty and slot 6 wrong. */
	EXPECT_EQ(0, tell(cpu, DIAGNOSIS "07 82 00 00 C0 09 00"));
	EXPECT_HEX("55080805 0100040000000000", list(cpu, 0x00B3, IM_ADDRESS) + 4, 12);
	EXPECT_HEX("01150000", list(cpu, 0x00B1, 256), 4);
	/* An interrupt does not hide its slot's bit. */
	EXPECT_EQ(0, tell(cpu, DIAGNOSIS "43 0800 08 02 04 00 01000000"));
	EXPECT_HEX("011F0000", list(cpu, 0x00B1, 0), 4);
}

TEST(refused_telegram_applies_nothing)
{
	/* Each comes after a slot block that alone would pull a module and fault the IM. */
	static const struct {
		int error;
		const char *blocks;
	} bad[] = {
		{ ENXIO, "89 40 26" }, { ERANGE, "86 44 26" }, { EINVAL, "84 40 24" },
		{ EBADMSG, "81 40 26" }, { EOPNOTSUPP, "87 40 26" },
		{ ENXIO, "83 40 26 09 03 04 00 4301009FC2" },
		{ ENXIO, "08 02 0B 00 01000000" }, { ERANGE, "08 02 05 00 00000100" },
		{ EBADMSG, "09 02 05 00 01000000 01" },
		{ EPROTO, "0D 01 04 01 0D1F0000 72080101 10" },
		{ EBADMSG, "0D 01 04 01 0D1F0000 F0080101 10" },
		{ EBADMSG, "0D 01 04 01 0D1F0000 70080101 00" },
		{ EBADMSG, "0E 01 04 01 0D1F0000 70080101 10 10" },
		{ EBADMSG, "08 01 04 01 010B0000" }, { EBADMSG, "08 01 02 01 01050000" },
		{ EBADMSG, "08 9E 00 00 00 00 00 01" }, { EBADMSG, "07 82 00 00 01 00 00" },
		{ EBADMSG, "07 82 00 00 C0 00 00 09 04 04 00 4301009FC2" },
	};
	struct vs7_cpu *cpu = plant();

	for (size_t i = 0; i < ARRAY_SIZE(bad); i++) {
		EXPECT_EQ(bad[i].error, tell(cpu, text(DIAGNOSIS "43 8200 %s", bad[i].blocks)))
			TH_LOG("%s", bad[i].blocks);
	}
	EXPECT_EQ(ENXIO, tell(cpu, "08 0E 00 02 801D 43 0000 08 02 04 00 01000000"));
	EXPECT_STREQ("4302", newest_ids(cpu, 1));
}

TEST(older_module_gets_a_telegram_whole_or_not_at_all)
{
	struct vs7_cpu *cpu = plant();

	older_module = true;
	EXPECT_EQ(ENOTTY, tell(cpu, IM_RECORD "0F1B0001 55080801 0100000000000000"));
	EXPECT_EQ(ENOTTY, tell(cpu, "00 8C 00 02 801D"));
	EXPECT_EQ(ENOTTY, tell(cpu, "08 1C 00 02 801D 43 1000"));
	EXPECT_EQ(ENOTTY, tell(cpu, DIAGNOSIS "43 9000 08 01 05 01 01350000"));
	EXPECT_ERRNO(ENOTTY, vs7_report_module_fault(cpu, 3, 2, VS7_MODULE_FAULT, true));
	EXPECT_EQ(0, tell(cpu, IM_RECORD "0D1B0000 55080801 0100000000000000"));
	EXPECT_EQ(0, tell(cpu, DIAGNOSIS "43 1800 84 42 A6"));
	EXPECT_EQ(0, tell(cpu, "42 05 00 FF 801D"));
	EXPECT_STREQ("4302 3961 3942 39C4", newest_ids(cpu, 4));
}

TEST_HARNESS_MAIN
