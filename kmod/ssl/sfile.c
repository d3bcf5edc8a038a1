// SPDX-License-Identifier: GPL-2.0-only
/* The status file S:0 to S:64: the CPU's state as a MicroLogix would show it. */
#include "io/io.h"
#include "run/run.h"
#include "ssl.h"

/* Words and bits that nothing sets belong to hardware that is not there. */
void vs7_sfile_read(struct vs7_cpu *cpu, u16 s[VS7_SFILE_WORDS])
{
	struct vs7_io_summary racks;
	struct tm tm;

	vs7_registers_read(cpu, s);
	/* Bit n for station n; the central rack is none. */
	vs7_io_summary(cpu, &racks);
	s[9] = lower_16_bits(racks.up[0] & ~1UL);
	s[10] = upper_16_bits(racks.up[0]);

	time64_to_tm(div_s64(vs7_clock_ns(cpu), NSEC_PER_SEC), 0, &tm);
	s[37] = tm.tm_year + 1900;
	s[38] = tm.tm_mon + 1;
	s[39] = tm.tm_mday;
	s[40] = tm.tm_hour;
	s[41] = tm.tm_min;
	s[42] = tm.tm_sec;
	s[53] = tm.tm_wday;
	/* "VS", 7: the catalogue numbers spell the name. */
	s[57] = 7;
	s[58] = 'A' + VS7_VERSION_MAJOR;
	s[59] = VS7_VERSION_MINOR;
	s[60] = 'V' << 8 | 'S';
	s[61] = 'A';
	s[62] = VS7_VERSION_PATCH;
}
