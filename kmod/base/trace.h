/* SPDX-License-Identifier: GPL-2.0-only */
/* Tracepoints. "net" names the CPU: it is its namespace's inode number. */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM vs7

#if !defined(VS7_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define VS7_TRACE_H

#include <linux/tracepoint.h>

TRACE_EVENT(vs7_ob_release,
	    TP_PROTO(u32 net, u8 ob, s64 deadline_ns),
	    TP_ARGS(net, ob, deadline_ns),
	    TP_STRUCT__entry(__field(s64, deadline_ns)
			     __field(u32, net)
			     __field(u8, ob)),
	    TP_fast_assign(__entry->deadline_ns = deadline_ns;
			   __entry->net = net;
			   __entry->ob = ob;),
	    TP_printk("net=%u ob=%u deadline_ns=%lld", __entry->net, __entry->ob,
		      __entry->deadline_ns));

TRACE_EVENT(vs7_sfc_call,
	    TP_PROTO(u32 net, u8 sfc, u32 subject, u16 ret_val),
	    TP_ARGS(net, sfc, subject, ret_val),
	    TP_STRUCT__entry(__field(u32, net)
			     __field(u32, subject)
			     __field(u16, ret_val)
			     __field(u8, sfc)),
	    TP_fast_assign(__entry->net = net;
			   __entry->subject = subject;
			   __entry->ret_val = ret_val;
			   __entry->sfc = sfc;),
	    TP_printk("net=%u sfc=%u subject=%#x ret_val=%04X", __entry->net, __entry->sfc,
		      __entry->subject, __entry->ret_val));

TRACE_EVENT(vs7_delivery,
	    TP_PROTO(u32 net, u64 first, u64 last, u32 bytes),
	    TP_ARGS(net, first, last, bytes),
	    TP_STRUCT__entry(__field(u64, first)
			     __field(u64, last)
			     __field(u32, net)
			     __field(u32, bytes)),
	    TP_fast_assign(__entry->first = first;
			   __entry->last = last;
			   __entry->net = net;
			   __entry->bytes = bytes;),
	    TP_printk("net=%u seq=%llu-%llu bytes=%u", __entry->net, __entry->first, __entry->last,
		      __entry->bytes));

/* How long a lock kept interrupts off, and who took it. */
TRACE_EVENT(vs7_lock_hold,
	    TP_PROTO(u64 hold_ns, unsigned long caller),
	    TP_ARGS(hold_ns, caller),
	    TP_STRUCT__entry(__field(u64, hold_ns)
			     __field(unsigned long, caller)),
	    TP_fast_assign(__entry->hold_ns = hold_ns;
			   __entry->caller = caller;),
	    TP_printk("hold_ns=%llu caller=%ps", __entry->hold_ns, (void *)__entry->caller));

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH base
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
