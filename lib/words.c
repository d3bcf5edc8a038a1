// SPDX-License-Identifier: LGPL-2.1-or-later
/* The manuals' names for blocks, types and modes. */
#include "internal.h"
#include "words.h"

const char *vs7_word_find(const struct vs7_word *table, int code, const char *otherwise)
{
	for (; table && table->text; table++)
		if (table->code == code)
			return table->text;
	return otherwise;
}

const char *vs7_block_name(unsigned int block)
{
	static const struct vs7_word names[] = {
		{ VS7_BLOCK_ALARM_SQ, "ALARM_SQ" },
		{ VS7_BLOCK_ALARM_S, "ALARM_S" },
		{ VS7_BLOCK_ALARM_DQ, "ALARM_DQ" },
		{ VS7_BLOCK_ALARM_D, "ALARM_D" },
		{ 0 }
	};

	return vs7_word_find(names, (int)block, "unknown");
}

const char *vs7_type_name(unsigned int type)
{
	static const struct vs7_word names[] = {
		{ VS7_TYPE_NIL, "NIL" }, { VS7_TYPE_BOOL, "BOOL" },
		{ VS7_TYPE_BYTE, "BYTE" }, { VS7_TYPE_CHAR, "CHAR" },
		{ VS7_TYPE_WORD, "WORD" }, { VS7_TYPE_INT, "INT" },
		{ VS7_TYPE_DWORD, "DWORD" }, { VS7_TYPE_DINT, "DINT" },
		{ VS7_TYPE_REAL, "REAL" }, { VS7_TYPE_DATE, "DATE" },
		{ VS7_TYPE_TOD, "TOD" }, { VS7_TYPE_TIME, "TIME" },
		{ VS7_TYPE_S5TIME, "S5TIME" }, { VS7_TYPE_DT, "DT" },
		{ VS7_TYPE_DT_WIRE, "DT" }, { VS7_TYPE_COUNTER, "COUNTER" },
		{ VS7_TYPE_TIMER, "TIMER" }, { 0 }
	};

	return vs7_word_find(names, (int)type, "unknown");
}

const char *vs7_mode_name(unsigned int mode)
{
	static const struct vs7_word names[] = {
		{ VS7_MODE_STOP, "STOP" },
		{ VS7_MODE_COLD_RESTART, "COLD_RESTART" },
		{ VS7_MODE_WARM_RESTART, "WARM_RESTART" },
		{ VS7_MODE_HOT_RESTART, "HOT_RESTART" },
		{ VS7_MODE_RUN, "RUN" },
		{ VS7_MODE_HOLD, "HOLD" },
		{ 0 }
	};

	return vs7_word_find(names, (int)mode, "unknown");
}
