// SPDX-License-Identifier: LGPL-2.1-or-later
/* Every RET_VAL and STATUS as a sentence. */
#include "base/base.h"
#include "table.h"

static const struct vs7_word general[] = {
	{ VS7_OK, "no error" },
	{ VS7_HOST_FAILURE, "the call did not reach the CPU; errno has the cause" },
	{ VS7_JOB_IDLE, "REQ is 0, so no job was started" },
	{ VS7_JOB_STARTED, "the job has started; call again for its result" },
	{ VS7_JOB_RUNNING, "the job is still running; call again for its result" },
	{ 0 }
};

static const struct vs7_word alarm[] = {
	{ VS7_ALARM_SD_DROPPED,
	  "sent without its value, which is too long, unreadable or of a forbidden type" },
	{ VS7_ALARM_LAST_INSTANCE, "sent, and it took the last free message instance" },
	{ VS7_ALARM_BAD_EV_ID, "EV_ID must not be 0" },
	{ VS7_ALARM_NO_INSTANCE,
	  "message lost: all instances are occupied; free some, or raise 'instances'" },
	{ VS7_ALARM_OVERFLOW,
	  "this edge and the one before are lost: the displays have fallen behind" },
	{ VS7_ALARM_NO_EDGE, "SIG is the same as in the last call; call on edges only" },
	{ VS7_ALARM_NO_DISPLAY, "stored, but no display is logged on to show it" },
	{ VS7_ALARM_PREEMPTED, "another OB is in a call for this EV_ID" },
	{ VS7_ALARM_FIRST_SIG_0, "this EV_ID is not active; its first call needs SIG = 1" },
	{ VS7_ALARM_EV_ID_IN_USE, "a block of another kind holds this EV_ID" },
	{ VS7_ALARM_BAD_CMP_ID, "CMP_ID must not be 0" },
	{ VS7_ALARM_BAD_ID, "ID must be W#16#EEEE" },
	{ 0 }
};

static const struct vs7_word alarm_sc[] = {
	{ VS7_ALARM_SC_BAD_EV_ID, "EV_ID must not be 0" },
	{ VS7_ALARM_SC_NO_INSTANCE, "this EV_ID has not come yet, or its cycle is over" },
	{ 0 }
};

static const struct vs7_word read_si[] = {
	{ VS7_READ_SI_MORE, "more records than fit in SYS_INST; go on with MODE 0" },
	{ VS7_SI_ID_ZERO, "MODE 2 and 3 need an SI_ID other than 0" },
	{ VS7_SI_ID_NOT_ZERO, "MODE 1 needs SI_ID 0" },
	{ VS7_READ_SI_OTHER_ID, "MODE 0 needs the SI_ID of an earlier call with MODE 1 or 3" },
	{ VS7_SI_BAD_MODE, "MODE must be 0, 1, 2 or 3" },
	{ VS7_SI_BUSY, "another thread is in READ_SI on this handle" },
	{ VS7_READ_SI_TOO_SMALL, "SYS_INST has no room for one record of 12 bytes" },
	{ VS7_READ_SI_NO_TARGET, "SYS_INST is NULL or cannot be written" },
	{ 0 }
};

static const struct vs7_word del_si[] = {
	{ VS7_SI_ID_ZERO, "MODE 2 and 3 need an SI_ID other than 0" },
	{ VS7_SI_ID_NOT_ZERO, "MODE 1 needs SI_ID 0" },
	{ VS7_SI_BAD_MODE, "MODE must be 1, 2 or 3" },
	{ VS7_SI_BUSY, "another bulk removal is under way; call again" },
	{ VS7_DEL_SI_INCOMPLETE, "an instance was in use and has not been freed" },
	{ 0 }
};

static const struct vs7_word rdsysst[] = {
	{ VS7_SSL_TRUNCATED, "DR is too short for the whole list; it holds the first records" },
	{ VS7_SSL_DR_TOO_SMALL, "DR has no room for one record" },
	{ VS7_SSL_BAD_ID, "this CPU has no such list; list 0000 names those it has" },
	{ VS7_SSL_BAD_INDEX, "this list has no such INDEX" },
	{ VS7_SSL_NO_RESOURCES, "too many jobs are open; call again" },
	{ VS7_SSL_SYSTEM_ERROR, "a system error kept the record from being read" },
	{ VS7_SSL_NO_MODULE, "the module is missing or does not answer" },
	{ VS7_SSL_WRONG_MODULE, "the module is not of the configured type" },
	{ VS7_SSL_NO_RECORD, "the module has no diagnostics, or not this record" },
	{ VS7_SSL_DP_LAYER_2, "a passing DP error on layer 2" },
	{ VS7_SSL_DP_USER, "a passing DP error at the user interface" },
	{ VS7_SSL_K_BUS, "the CPU cannot reach its external DP interface" },
	{ VS7_SSL_NO_STATION, "the DP station is not available" },
	{ VS7_SSL_ABORTED, "a restart broke off the transfer" },
	{ VS7_SSL_NO_DIAGNOSTICS, "the module has no diagnostics" },
	{ 0 }
};

static const struct vs7_word set_clk[] = {
	{ VS7_SET_CLK_BAD_DATE, "there is no such date" },
	{ VS7_SET_CLK_BAD_TIME, "there is no such time of day" },
	{ 0 }
};

static const struct vs7_word msg[] = {
	{ VS7_MSG_PARAMETER, "a parameter cannot be read" },
	{ VS7_MSG_BAD_MODE, "MODE must be 0 to 3 or 5 to 7" },
	{ VS7_MSG_BAD_NUMBER, "MESGN must not be 0" },
	{ VS7_MSG_NO_LOGON, "no SFB has such a message, or no display is logged on for it" },
	{ VS7_MSG_BUSY, "another job of this SFC is still running; call again" },
	{ 0 }
};

static const struct vs7_word record[] = {
	{ VS7_REC_BAD_ADDRESS, "no module or station has this base address" },
	{ VS7_REC_NOT_A_STATION, "this is a module's address, not a station's diagnostic address" },
	{ VS7_REC_NO_RECORD, "the module has no such record" },
	{ VS7_REC_TOO_SMALL, "RECORD is too short for the data" },
	{ VS7_REC_NO_MODULE, "the slot is empty" },
	{ VS7_REC_WRONG_MODULE, "the module is not of the configured type" },
	{ VS7_REC_NO_RESOURCES, "too many jobs are open; call again" },
	{ VS7_SSL_NO_STATION, "the DP station is not available" },
	{ VS7_SSL_ABORTED, "a restart broke off the transfer" },
	{ 0 }
};

static const struct vs7_word irt[] = {
	{ VS7_IRT_BAD_OB, "OB_NR is no interrupt OB, or not the first of a class" },
	{ VS7_IRT_BAD_MODE, "MODE must be 0, 1 or 2; for SFC 39 also 80, 81 or 82" },
	{ 0 }
};

static const struct vs7_word wr_usmsg[] = {
	{ VS7_USMSG_INFO1_TYPE, "INFO1 has a forbidden type" },
	{ VS7_USMSG_INFO2_TYPE, "INFO2 has a forbidden type" },
	{ VS7_USMSG_BAD_EVENT, "EVENTN must lie between 8000 and BFFF" },
	{ VS7_USMSG_INFO1_LENGTH, "INFO1 must be one word long" },
	{ VS7_USMSG_INFO2_LENGTH, "INFO2 must be two words long" },
	{ VS7_USMSG_NO_DISPLAY, "entered, but no display is logged on for user entries" },
	{ VS7_USMSG_SEND_FULL, "entered, but not sent: the displays have fallen behind" },
	{ 0 }
};

static const struct vs7_word *const by_sfc[] = {
	[0] = set_clk, [9] = msg, [10] = msg, [17] = alarm, [18] = alarm, [19] = alarm_sc,
	[39] = irt, [40] = irt, [51] = rdsysst, [52] = wr_usmsg, [105] = read_si, [106] = del_si,
	[107] = alarm, [108] = alarm, [13] = record, [59] = record,
};

const char *vs7_ret_text(unsigned int sfc, vs7_ret ret)
{
	if ((sfc == 13 || sfc == 59) && ret > 0 && ret <= 240)
		return "no error; this is the length of the data";
	return vs7_word_find(sfc < ARRAY_SIZE(by_sfc) ? by_sfc[sfc] : NULL, ret,
			     vs7_word_find(general, ret, "not a RET_VAL of this SFC"));
}

const char *vs7_status_text(unsigned int sfb, unsigned int status)
{
	static const struct vs7_word all[] = {
		{ VS7_STATUS_OK, "no error" },
		{ VS7_STATUS_NO_CONNECTION, "no display is logged on, or ID is not W#16#EEEE" },
		{ VS7_STATUS_BAD_PARAMETER,
		  "EV_ID is 0, or the values are too long, too many or of a forbidden type" },
		{ VS7_STATUS_LOST, "a message is lost: the displays have fallen behind" },
		{ VS7_STATUS_WRONG_INSTANCE, "this instance was made for another SFB" },
		{ VS7_STATUS_ID_IN_USE, "another block has this number" },
		{ VS7_STATUS_NO_MEMORY, "there is no instance: vs7_sfb_new() failed" },
		{ VS7_STATUS_LOCKED, "this message is locked" },
		{ VS7_STATUS_ADJUSTED, "sent without its values, or with SEVERITY 127" },
		{ VS7_STATUS_SENDING, "still being sent" },
		{ VS7_STATUS_HOST_FAILURE, "the call did not reach the CPU; errno has the cause" },
		{ 0 }
	};
	static const struct vs7_word ar_send[] = {
		{ VS7_STATUS_NO_CONNECTION, "no display answered, or ID is not W#16#EEEE" },
		{ VS7_STATUS_REFUSED, "a display refused the archive" },
		{ VS7_STATUS_NOT_REGISTERED, "no display is registered for this AR_ID" },
		{ VS7_STATUS_BAD_PARAMETER, "AR_ID is 0, or LEN does not suit SD_1's type" },
		{ VS7_STATUS_RESET, "R has ended the job" },
		{ VS7_STATUS_NOTHING_TO_RESET, "R found no job to end" },
		{ VS7_STATUS_UNREADABLE, "the data cannot be read" },
		{ VS7_STATUS_LOST, "REQ is ignored: the last job is still running" },
		{ 0 }
	};

	return vs7_word_find(sfb == VS7_BLOCK_AR_SEND ? ar_send : NULL, (int)status,
			     vs7_word_find(all, (int)status, "not a STATUS of this SFB"));
}
