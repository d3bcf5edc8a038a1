/* SPDX-License-Identifier: GPL-2.0-only WITH Linux-syscall-note */
/*
 * Numbers that the module, the library and control programs share.
 *
 * A RET_VAL is an S7 INT: the manuals print it as a hexadecimal word, and
 * it is negative for an error. One word means different things for
 * different SFCs, so the names carry their SFC.
 */
#ifndef _UAPI_VS7_CODES_H
#define _UAPI_VS7_CODES_H

#define VS7_VERSION_MAJOR		0
#define VS7_VERSION_MINOR		1
#define VS7_VERSION_PATCH		0

#define VS7_RET(word)			((short)(word))

#define VS7_OK				VS7_RET(0x0000)
#define VS7_HOST_FAILURE		VS7_RET(0x807F) /* see errno */
#define VS7_JOB_IDLE			VS7_RET(0x7000) /* REQ is 0, no job is open */
#define VS7_JOB_STARTED			VS7_RET(0x7001)
#define VS7_JOB_RUNNING			VS7_RET(0x7002)

/* SFC 17, 18, 107 and 108. The call took effect for 0000-0002, 8083 and 8085. */
#define VS7_ALARM_SD_DROPPED		VS7_RET(0x0001)
#define VS7_ALARM_LAST_INSTANCE		VS7_RET(0x0002)
#define VS7_ALARM_BAD_EV_ID		VS7_RET(0x8081)
#define VS7_ALARM_NO_INSTANCE		VS7_RET(0x8082)
#define VS7_ALARM_OVERFLOW		VS7_RET(0x8083)
#define VS7_ALARM_NO_EDGE		VS7_RET(0x8084)
#define VS7_ALARM_NO_DISPLAY		VS7_RET(0x8085)
#define VS7_ALARM_PREEMPTED		VS7_RET(0x8086) /* never: a call is atomic */
#define VS7_ALARM_FIRST_SIG_0		VS7_RET(0x8087)
#define VS7_ALARM_EV_ID_IN_USE		VS7_RET(0x8088)
#define VS7_ALARM_BAD_CMP_ID		VS7_RET(0x8089)
#define VS7_ALARM_BAD_ID		VS7_RET(0x8224)

/* SFC 19 */
#define VS7_ALARM_SC_BAD_EV_ID		VS7_RET(0x8081)
#define VS7_ALARM_SC_NO_INSTANCE	VS7_RET(0x8082)

/* SFC 105 and 106 */
#define VS7_SI_ID_ZERO			VS7_RET(0x8081)
#define VS7_SI_ID_NOT_ZERO		VS7_RET(0x8082)
#define VS7_SI_BAD_MODE			VS7_RET(0x8084)
#define VS7_SI_BUSY			VS7_RET(0x8085)
#define VS7_READ_SI_MORE		VS7_RET(0x0001)
#define VS7_READ_SI_OTHER_ID		VS7_RET(0x8083)
#define VS7_READ_SI_TOO_SMALL		VS7_RET(0x8086)
#define VS7_READ_SI_NO_TARGET		VS7_RET(0x8087)
#define VS7_DEL_SI_INCOMPLETE		VS7_RET(0x8086) /* never: a call is atomic */

/* SFC 51 */
#define VS7_SSL_TRUNCATED		VS7_RET(0x0081)
#define VS7_SSL_DR_TOO_SMALL		VS7_RET(0x8081)
#define VS7_SSL_BAD_ID			VS7_RET(0x8082)
#define VS7_SSL_BAD_INDEX		VS7_RET(0x8083)
/* The rest concern lists that are fetched from a module. No such list is served. */
#define VS7_SSL_NO_RESOURCES		VS7_RET(0x8085)
#define VS7_SSL_SYSTEM_ERROR		VS7_RET(0x8086)
#define VS7_SSL_NO_MODULE		VS7_RET(0x8087)
#define VS7_SSL_WRONG_MODULE		VS7_RET(0x8088)
#define VS7_SSL_NO_RECORD		VS7_RET(0x8089)
#define VS7_SSL_DP_LAYER_2		VS7_RET(0x80A2)
#define VS7_SSL_DP_USER			VS7_RET(0x80A3)
#define VS7_SSL_K_BUS			VS7_RET(0x80A4)
#define VS7_SSL_NO_STATION		VS7_RET(0x80C5)
#define VS7_SSL_ABORTED			VS7_RET(0x80C6)
#define VS7_SSL_NO_DIAGNOSTICS		VS7_RET(0x80D2)

/* The only value of a message block's ID parameter. */
#define VS7_MESSAGE_ID			0xEEEE

/* The longest associated value: the largest PDU less 48 bytes. */
#define VS7_SD_MAX			912

#define VS7_PDU_MIN			64
#define VS7_PDU_MAX			960
#define VS7_DISPLAY_NAME_MAX		32

#define VS7_PERIOD_MIN_NS		100000ULL
#define VS7_PERIOD_MAX_NS		60000000000ULL

/* The blocks that make messages, by their SFC number. */
enum vs7_block {
	VS7_BLOCK_ALARM_SQ = 17,
	VS7_BLOCK_ALARM_S = 18,
	VS7_BLOCK_ALARM_DQ = 107,
	VS7_BLOCK_ALARM_D = 108,
};

/* MODE of SFC 105 and 106. */
enum vs7_si_mode {
	VS7_SI_CONTINUE = 0,
	VS7_SI_ALL = 1,
	VS7_SI_BY_EV_ID = 2,
	VS7_SI_BY_CMP_ID = 3,
};

/* Type codes of an ANY pointer, with the C type of one element. */
enum vs7_type {
	VS7_TYPE_NIL = 0x00,		/* no value */
	VS7_TYPE_BOOL = 0x01,		/* bool; one element only */
	VS7_TYPE_BYTE = 0x02,		/* uint8_t */
	VS7_TYPE_CHAR = 0x03,		/* char */
	VS7_TYPE_WORD = 0x04,		/* uint16_t */
	VS7_TYPE_INT = 0x05,		/* int16_t */
	VS7_TYPE_DWORD = 0x06,		/* uint32_t */
	VS7_TYPE_DINT = 0x07,		/* int32_t */
	VS7_TYPE_REAL = 0x08,		/* float */
	VS7_TYPE_DATE = 0x09,		/* uint16_t, days since 1990-01-01 */
	VS7_TYPE_TOD = 0x0A,		/* uint32_t, ms since midnight */
	VS7_TYPE_TIME = 0x0B,		/* int32_t, ms */
	VS7_TYPE_S5TIME = 0x0C,		/* uint16_t, time base and three BCD digits */
	VS7_TYPE_DT = 0x0E,		/* uint8_t[8], BCD */
	VS7_TYPE_DT_WIRE = 0x0F,	/* taken as VS7_TYPE_DT */
	VS7_TYPE_COUNTER = 0x1C,	/* uint16_t; not for SFC 107 and 108 */
	VS7_TYPE_TIMER = 0x1D,		/* uint16_t; not for SFC 107 and 108 */
};

/* Bytes in one element; 0 for a type that no associated value may have. */
static inline unsigned int vs7_type_size(unsigned int type)
{
	switch (type) {
	case VS7_TYPE_BOOL:
	case VS7_TYPE_BYTE:
	case VS7_TYPE_CHAR:
		return 1;
	case VS7_TYPE_WORD:
	case VS7_TYPE_INT:
	case VS7_TYPE_DATE:
	case VS7_TYPE_S5TIME:
	case VS7_TYPE_COUNTER:
	case VS7_TYPE_TIMER:
		return 2;
	case VS7_TYPE_DWORD:
	case VS7_TYPE_DINT:
	case VS7_TYPE_REAL:
	case VS7_TYPE_TOD:
	case VS7_TYPE_TIME:
		return 4;
	case VS7_TYPE_DT:
	case VS7_TYPE_DT_WIRE:
		return 8;
	default:
		return 0;
	}
}

/* What a display can log on for. */
enum vs7_class {
	VS7_CLASS_SFC = 1 << 0,		/* messages of SFC 17, 18, 107 and 108 */
};

#define VS7_CLASS_ALL			VS7_CLASS_SFC

enum vs7_display_flag {
	VS7_DISPLAY_OBSERVER = 1 << 0,		/* only watches, and counts for nothing */
	VS7_DISPLAY_ACK_TRIGGERED = 1 << 1,	/* can do acknowledgement-triggered reporting */
};

/* Which instances a removal takes from its classes. */
enum vs7_scope {
	VS7_SCOPE_EV_ID = 1,
	VS7_SCOPE_CMP_ID = 2,
	VS7_SCOPE_DYNAMIC = 3,		/* all that have a CMP_ID */
	VS7_SCOPE_ALL = 4,
};

enum vs7_removal_cause {
	VS7_REMOVED_BY_DEL_SI = 1,
};

/* Operating modes, numbered as in SSL xy24. */
enum vs7_mode {
	VS7_MODE_STOP = 0x4,
	VS7_MODE_COLD_RESTART = 0x5,
	VS7_MODE_WARM_RESTART = 0x6,
	VS7_MODE_HOT_RESTART = 0x7,
	VS7_MODE_RUN = 0x8,
	VS7_MODE_HOLD = 0xA,
};

/* What the module can do. Test these bits, never a version. */
enum vs7_feature {
	VS7_FEATURE_SFC_MESSAGES = 1 << 0,
	VS7_FEATURE_SSL = 1 << 1,
	VS7_FEATURE_SCAN = 1 << 2,
};

/* Results of waiting for an OB's release. */
enum vs7_ob_result {
	VS7_OB_RELEASED = 0,
	VS7_OB_LEFT_RUN = 1,		/* once, when the CPU leaves RUN */
};

#endif /* _UAPI_VS7_CODES_H */
