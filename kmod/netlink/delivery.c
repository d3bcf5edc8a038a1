// SPDX-License-Identifier: GPL-2.0-only
/*
 * The CPU's event thread: sends the journal out, and keeps the messages'
 * time-outs. It never waits for a receiver; one that misses a datagram gets
 * ENOBUFS and replays.
 */
#include <linux/delay.h>
#include <linux/kthread.h>
#include <net/sock.h>
#include <uapi/linux/sched/types.h>

#include "encode.h"
#include "family.h"

/* In a burst, events gather for this long, and callers wake nobody. */
#define VS7_GATHER_US		100
/* After so much work it rests half as long: a flood must not take a core at real-time priority. */
#define VS7_STINT_NS		(2 * NSEC_PER_MSEC)
#define VS7_REST_MAX_US		10000
#define VS7_NO_MEMORY_MS	10

/* Belongs to the thread. */
struct vs7_delivery {
	struct task_struct *thread;
	u64 next;		/* the first event not yet sent */
	u8 scratch[VS7_SCRATCH_BYTES] __aligned(8);
};

/* By socket, not by port ID, which another process could take over. */
static void vs7_delivery_unicast(struct vs7_cpu *cpu, struct sk_buff *skb)
{
	const struct vs7_display *display = NULL;

	vs7_displays_lock(cpu);
	while ((display = vs7_display_next(cpu, display))) {
		struct sock *sk = display->events;
		struct sk_buff *copy;

		if (sock_flag(sk, SOCK_DEAD))
			continue;
		copy = skb_clone(skb, GFP_KERNEL);
		if (!copy || sock_queue_rcv_skb(sk, copy)) {
			kfree_skb(copy);
			WRITE_ONCE(sk->sk_err, ENOBUFS);
			sk_error_report(sk);
		}
	}
	vs7_displays_unlock(cpu);
}

/* Netlink knows this only of all namespaces together. */
bool vs7_delivery_overheard(struct vs7_cpu *cpu)
{
	return genl_has_listeners(&vs7_genl_family, cpu->net, 0);
}

/* Sends one datagram of the events up to @last. */
static void vs7_delivery_send(struct vs7_cpu *cpu, u64 last)
{
	struct vs7_delivery *delivery = cpu->delivery;
	bool unicast = vs7_params_restrict_events();
	struct vs7_output out = {};
	u64 first = delivery->next;
	int err;

	/* Whoever joins after this check finds the events up to @last by replay. */
	if (!unicast && !vs7_delivery_overheard(cpu)) {
		delivery->next = last + 1;
		return;
	}
	out.skb = alloc_skb(NLMSG_GOODSIZE, GFP_KERNEL);
	if (!out.skb) {
		msleep(VS7_NO_MEMORY_MS);
		return;
	}
	err = vs7_encode_journal(&out, cpu, &delivery->next, last, delivery->scratch);
	if (out.skb->len)
		trace_vs7_delivery(cpu->id, first, delivery->next - 1, out.skb->len);
	/* A starved thread skips to the newest event; receivers see the gap in SEQ. */
	if (err == -ESTALE)
		delivery->next = vs7_journal_head(cpu);
	if (!out.skb->len) {
		nlmsg_free(out.skb);
		return;
	}
	if (unicast)
		vs7_delivery_unicast(cpu, out.skb);
	genlmsg_multicast_netns(&vs7_genl_family, cpu->net, out.skb, 0, 0, GFP_KERNEL);
}

static void vs7_delivery_rest(u64 worked_ns)
{
	unsigned long us = clamp_t(u64, div_u64(worked_ns, 2 * NSEC_PER_USEC), VS7_GATHER_US,
				   VS7_REST_MAX_US);

	usleep_range(us, us + VS7_GATHER_US);
}

static int vs7_delivery_thread(void *data)
{
	struct vs7_cpu *cpu = data;
	struct vs7_delivery *delivery = cpu->delivery;
	u64 finished = 0;

	while (!kthread_should_stop()) {
		u64 started = ktime_get_ns(), rested = started - finished;
		u64 last = vs7_journal_head(cpu);
		bool burst = last > delivery->next;
		long timeout;

		while (delivery->next <= last) {
			vs7_delivery_send(cpu, last);
			if (delivery->next <= last && ktime_get_ns() - started > VS7_STINT_NS)
				break;
			cond_resched();
		}
		timeout = vs7_message_tend(cpu);
		finished = ktime_get_ns();
		/* Sharing a core with the caller, a burst comes one event at a time. */
		if (burst || rested < finished - started)
			vs7_delivery_rest(finished - started);
		delivery->next = vs7_herald_wait(cpu, delivery->next, timeout);
	}
	return 0;
}

int vs7_delivery_start(struct vs7_cpu *cpu)
{
	struct vs7_delivery *delivery = kmalloc(sizeof(*delivery), GFP_KERNEL_ACCOUNT);
	struct sched_attr fifo = {
		.sched_policy = SCHED_FIFO,
		.sched_priority = cpu->params.event_priority,
	};
	int err;

	if (!delivery)
		return -ENOMEM;
	cpu->delivery = delivery;
	delivery->next = 1;
	delivery->thread = kthread_run(vs7_delivery_thread, cpu, "vs7/%u", cpu->id);
	err = PTR_ERR_OR_ZERO(delivery->thread);
	if (err) {
		kfree(delivery);
		return err;
	}
	if (fifo.sched_priority)
		err = sched_setattr_nocheck(delivery->thread, &fifo);
	if (err)
		vs7_delivery_stop(cpu);
	return err;
}

void vs7_delivery_stop(struct vs7_cpu *cpu)
{
	kthread_stop(cpu->delivery->thread);
	kfree(cpu->delivery);
}
