// SPDX-License-Identifier: GPL-2.0-only
/* Start information by name, from interrupts and from the start-up sweep. */
#include "test.h"

#define HOT_SWAP (VS7_DEVICE_START_ON_MISMATCH | VS7_DEVICE_HOT_SWAP)

static char told[1024];

static struct vs7_cpu *plant(void)
{
	static const struct vs7_device devices[] = {
		{ 0, 6, VS7_DEVICE_AO, 2, 512 },
		{ 3, 2, VS7_DEVICE_IM153_1, 0, 2043, HOT_SWAP },
		{ 3, 4, VS7_DEVICE_DI, 32, 0 }, { 3, 5, VS7_DEVICE_AI, 8, 512 },
		{ 125, 2, VS7_DEVICE_IM153_2, 0, 2000 }, { 125, 11, VS7_DEVICE_DO, 8, 4 },
	};
	struct vs7_cpu *cpu = fresh_cpu(PATIENT);

	must(!vs7_apply(cpu, &(struct vs7_configuration){ .devices = devices, .n_devices = 6 },
			NULL));
	return cpu;
}

/* "OB:station.slot@address", + for coming and - for going, then the faults if there are any. */
static void tell(struct vs7_cpu *cpu, const struct vs7_ob_start *start)
{
	struct vs7_cause cause = vs7_cause_of(cpu, start);
	char *end = told + strlen(told);

	must(!cause.ret_val);
	end += sprintf(end, "%s%u:%u.%u@%c%u%c", *told ? " " : "", start->number, cause.station,
		       cause.slot, cause.output ? 'Q' : 'I', cause.address,
		       cause.coming ? '+' : '-');
	if (cause.faults)
		end += sprintf(end, "%08X", cause.faults);
	for (int i = 0; i < VS7_CHANNELS_MAX; i++)
		if (cause.channels[i])
			end += sprintf(end, "[%d]=%02X", i, cause.channels[i]);
}

static const char *next(struct vs7_cpu *cpu, struct vs7_ob *ob)
{
	*told = '\0';
	tell(cpu, released(ob));
	return told;
}

static const char *swept(struct vs7_cpu *cpu, int number)
{
	*told = '\0';
	must(!vs7_sweep(cpu, number == 82 ? tell : NULL, number == 83 ? tell : NULL,
			number == 86 ? tell : NULL));
	return told;
}

TEST(io_interrupts_name_their_module_and_its_faults)
{
	struct vs7_cpu *cpu = plant();
	struct vs7_ob *ob40 = attach(cpu, 40, 0), *ob82 = attach(cpu, 82, 0);
	struct vs7_ob *ob83 = attach(cpu, 83, 0), *ob86 = attach(cpu, 86, 0);
	struct vs7_cause cause;

	/* The fault has gone before OB82 runs, which is still to see it. */
	vs7_report_channel_fault(cpu, 3, 4, 31, 0x10, true);
	vs7_report_channel_fault(cpu, 3, 4, 31, 0x10, false);
	vs7_report_module_fault(cpu, 0, 6, 0x20000000, true);
	EXPECT_STREQ("82:3.4@I0+0D000000[31]=10", next(cpu, ob82));
	EXPECT_STREQ("82:3.4@I0-", next(cpu, ob82));
	EXPECT_STREQ("82:0.6@Q512+25000000", next(cpu, ob82));
	vs7_report_interrupt(cpu, 3, 4, 0x24);
	cause = vs7_cause_of(cpu, released(ob40));
	EXPECT_TRUE(cause.station == 3 && cause.slot == 4 && cause.bits == 0x24);
	vs7_report_interrupt(cpu, 3, 5, 0x100);
	EXPECT_EQ(0x100, vs7_cause_of(cpu, released(ob40)).bits);
	vs7_report_pulled(cpu, 3, 5);
	vs7_report_plugged(cpu, 3, 5, VS7_DEVICE_NONE);
	EXPECT_STREQ("83:3.5@I512+", next(cpu, ob83));
	EXPECT_STREQ("83:3.5@I512-", next(cpu, ob83));
	vs7_report_station(cpu, 125, 0, VS7_CONDITION_NO_BUS);
	vs7_report_station(cpu, 125, 0, VS7_CONDITION_OK);
	EXPECT_STREQ("86:125.2@I2000+", next(cpu, ob86));
	EXPECT_STREQ("86:125.2@I2000-", next(cpu, ob86));
}

TEST(errors_and_restarts_name_their_cause)
{
	struct vs7_cpu *cpu = plant();
	struct vs7_ob *ob80 = attach(cpu, 80, 0), *ob122 = attach(cpu, 122, 0);
	struct vs7_ob *ob100 = attach(cpu, 100, 0);
	struct vs7_cause cause;

	released(attach(cpu, 35, 1 * MS));
	vs7_check_address(cpu, true, 900, 2);
	cause = vs7_cause_of(cpu, released(ob122));
	EXPECT_TRUE(cause.address == 900 && cause.output && cause.ob == 35);
	EXPECT_EQ(35, vs7_cause_of(cpu, released(ob80)).ob);
	vs7_sfile_write(cpu, 6, 0xFFFF, 0x1234);
	vs7_sfile_write(cpu, 1, 0x2000, 0x2000);
	cause = vs7_cause_of(cpu, released(ob80));
	EXPECT_TRUE(cause.fault_code == 0x1234 && !cause.ob);
	vs7_stop(cpu);
	vs7_restart(cpu, VS7_MODE_WARM_RESTART);
	EXPECT_EQ(0x4304, vs7_cause_of(cpu, released(ob100)).stop_event);
}

TEST(sweep_tells_the_state_of_every_station_and_module)
{
	struct vs7_cpu *cpu = plant();

	vs7_stop(cpu);
	EXPECT_STREQ("82:0.6@Q512- 82:3.2@I2043- 82:3.4@I0- 82:3.5@I512- 82:125.2@I2000- "
		     "82:125.11@Q4-", swept(cpu, 82));
	vs7_report_module_fault(cpu, 0, 6, 0x20000000, true);
	vs7_report_channel_fault(cpu, 3, 5, 2, 0x10, true);
	vs7_report_pulled(cpu, 3, 4);
	vs7_report_module_fault(cpu, 125, 11, 0x20000000, true);
	vs7_report_station(cpu, 125, 0, VS7_CONDITION_NO_BUS);
	EXPECT_STREQ("82:0.6@Q512+25000000 82:3.2@I2043- 82:3.4@I0- 82:3.5@I512+0D000000[2]=10 "
		     "82:125.2@I2000- 82:125.11@Q4-", swept(cpu, 82));
	EXPECT_STREQ("83:0.6@Q512- 83:3.4@I0+ 83:3.5@I512-", swept(cpu, 83));
	EXPECT_STREQ("86:3.2@I2043- 86:125.2@I2000+", swept(cpu, 86));
	EXPECT_STREQ("", swept(fresh_cpu(""), 82));
}

TEST(sweep_raises_only_what_an_interrupt_would_end)
{
	static const struct vs7_device devices[] = {
		{ 4, 2, VS7_DEVICE_IM153_1, 0, 2043, VS7_DEVICE_START_ON_MISMATCH },
		{ 4, 4, VS7_DEVICE_DI, 8, 0 },
	};
	struct vs7_cpu *cpu = plant();

	vs7_stop(cpu);
	ASSERT_EQ(0, vs7_report_plugged(cpu, 3, 9, VS7_DEVICE_DI));
	EXPECT_TRUE(strstr(swept(cpu, 82), "82:3.2@I2043- "));
	/* The IM's own fault for a slot, an interrupt error, has the same record 0. */
	ASSERT_EQ(0, vs7_report_channel_fault(cpu, 3, 2, 0, 0x10, true));
	vs7_report_pulled(cpu, 3, 5);
	EXPECT_TRUE(strstr(swept(cpu, 82), "82:3.2@I2043+"));

	must(!vs7_apply(cpu, &(struct vs7_configuration){ .devices = devices, .n_devices = 2 },
			NULL));
	vs7_report_pulled(cpu, 4, 4);
	EXPECT_STREQ("", swept(cpu, 83));
}

static struct vs7_ob_start last_coming;

static void keep(struct vs7_cpu *cpu, const struct vs7_ob_start *start)
{
	if (start->info[0] == 0x39)
		last_coming = *start;
}

static bool sweep_repeats(struct vs7_cpu *cpu, struct vs7_ob *ob)
{
	struct vs7_ob_start real = *released(ob);
	int number = real.number;

	vs7_sweep(cpu, number == 82 ? keep : NULL, number == 83 ? keep : NULL,
		  number == 86 ? keep : NULL);
	return !memcmp(real.info, last_coming.info, 12);
}

TEST(sweep_has_the_bytes_of_the_real_interrupts)
{
	struct vs7_cpu *cpu = plant();
	struct vs7_ob *obs[] = { attach(cpu, 82, 0), attach(cpu, 83, 0), attach(cpu, 86, 0) };

	vs7_report_channel_fault(cpu, 125, 11, 1, 0x10, true);
	EXPECT_TRUE(sweep_repeats(cpu, obs[0]));
	vs7_report_pulled(cpu, 3, 5);
	EXPECT_TRUE(sweep_repeats(cpu, obs[1]));
	vs7_report_station(cpu, 3, 0, VS7_CONDITION_NO_BUS);
	EXPECT_TRUE(sweep_repeats(cpu, obs[2]));
}

TEST_HARNESS_MAIN
