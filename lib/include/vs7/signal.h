/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* Alarms from levels: the library finds the edges, and calls the SFCs. */
#ifndef VS7_INCLUDE_SIGNAL_H
#define VS7_INCLUDE_SIGNAL_H

#include "core.h"

/* The PLT would be a third of what a call without an edge costs. */
#if defined(__GNUC__) && __GNUC__ >= 6 && !defined(__clang__)
#define VS7_DIRECT __attribute__((__noplt__))
#else
#define VS7_DIRECT
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The CMP_ID of every signal, for SFC 105 and 106. */
#define VS7_SIGNAL_CMP_ID 1

/*
 * Makes the alarm @ev_id follow @level, through SFC 107. Call it on every scan, from any
 * OB. @value, which may be NULL, goes with each edge. An alarm that a restart or DEL_SI has
 * removed comes again if @level still holds.
 *
 * Returns 0 once the CPU has the level, or SFC 107's warning 0001 or 0002. A negative
 * RET_VAL, such as 8082, means that it has not; the next call then tries again.
 */
VS7_DIRECT vs7_ret vs7_signal(struct vs7_cpu *cpu, uint32_t ev_id, bool level,
			      const struct vs7_any *value);

/* The same through SFC 108, for an alarm that needs no acknowledgement. */
VS7_DIRECT vs7_ret vs7_signal_no_ack(struct vs7_cpu *cpu, uint32_t ev_id, bool level,
				     const struct vs7_any *value);

/*
 * Makes room for the edge memory of @count signals; a new handle has it for 16,384. A
 * signal that finds no room still works, at a system call each time. No other thread may
 * be using @cpu.
 */
int vs7_reserve_signals(struct vs7_cpu *cpu, size_t count);

#ifdef __cplusplus
}

/* C++ has no compound literal, but a temporary lasts as long as the call. */
struct vs7_scalar {
	struct vs7_any any;
	union {
		uint8_t byte;
		uint16_t word;
		uint32_t dword;
		float real;
	} value;

	const struct vs7_any *set(uint8_t type, double number);
};

inline const struct vs7_any *vs7_scalar::set(uint8_t type, double number)
{
	if (type == VS7_TYPE_REAL)
		value.real = (float)number;
	else if (vs7_type_size(type) == 1)
		value.byte = (uint8_t)number;
	else if (vs7_type_size(type) == 2)
		value.word = (uint16_t)(int32_t)number;
	else
		value.dword = (uint32_t)(int64_t)number;
	any.type = type;
	any.count = 1;
	any.data = &value;
	return &any;
}

#define VS7_VALUE(code, type, x) (vs7_scalar().set(code, (type)(x)))
#else
#define VS7_VALUE(code, type, x) (&(const struct vs7_any){ code, 1, &(const type){ (type)(x) } })
#endif

/* An associated value, to be written as an argument: it does not outlast the call. */
#define VS7_BOOL(x)	VS7_VALUE(VS7_TYPE_BOOL, bool, x)
#define VS7_BYTE(x)	VS7_VALUE(VS7_TYPE_BYTE, uint8_t, x)
#define VS7_WORD(x)	VS7_VALUE(VS7_TYPE_WORD, uint16_t, x)
#define VS7_INT(x)	VS7_VALUE(VS7_TYPE_INT, int16_t, x)
#define VS7_DWORD(x)	VS7_VALUE(VS7_TYPE_DWORD, uint32_t, x)
#define VS7_DINT(x)	VS7_VALUE(VS7_TYPE_DINT, int32_t, x)
#define VS7_REAL(x)	VS7_VALUE(VS7_TYPE_REAL, float, x)

#endif
