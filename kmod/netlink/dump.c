// SPDX-License-Identifier: GPL-2.0-only
/* The netlink dumps: each call adds what fits in one datagram. */
#include <net/sock.h>

#include "compat.h"
#include "cpu.h"
#include "encode.h"
#include "netlink.h"

/* Lives in netlink_callback::ctx. */
struct vs7_dump {
	struct vs7_cpu *cpu;
	u64 seq, last;		/* REPLAY: the events still to go */
	u32 cursor;		/* a slot, the last display's ID, or an archive's bytes */
	u32 room;		/* messages still allowed */
	u32 display_id;		/* ARCHIVE_GET */
	bool locked;		/* GET_ALARMS */
};

static bool vs7_dump_allowed(struct vs7_cpu *cpu, const struct sock *sk)
{
	bool logged_on;

	if (!vs7_params_restrict_events())
		return true;
	mutex_lock(&cpu->displays.lock);
	logged_on = vs7_display_find(cpu, sk);
	mutex_unlock(&cpu->displays.lock);
	return logged_on;
}

int vs7_dump_start(struct netlink_callback *cb)
{
	struct vs7_cpu *cpu = vs7_netlink_cpu(sock_net(cb->skb->sk), cb->extack);
	struct nlattr **attrs = genl_info_dump(cb)->attrs;
	struct vs7_dump *dump = (struct vs7_dump *)cb->ctx;

	BUILD_BUG_ON(sizeof(*dump) > sizeof(cb->ctx));
	if (IS_ERR(cpu))
		return PTR_ERR(cpu);
	dump->cpu = cpu;
	dump->room = attrs[VS7_A_LIMIT] ? nla_get_u32(attrs[VS7_A_LIMIT]) : U32_MAX;
	dump->locked = nla_get_flag(attrs[VS7_A_LOCKED]);
	if (attrs[VS7_A_CURSOR])
		dump->cursor = nla_get_u32(attrs[VS7_A_CURSOR]);
	if (attrs[VS7_A_SEQ])
		dump->seq = nla_get_u64(attrs[VS7_A_SEQ]);
	if (!attrs[VS7_A_DEVICE_FD] && vs7_dump_allowed(cpu, NETLINK_CB(cb->skb).sk))
		return 0;
	return vs7_netlink_check_device(cpu, attrs[VS7_A_DEVICE_FD], false, cb->extack);
}

static struct vs7_output vs7_dump_output(struct sk_buff *skb, struct netlink_callback *cb)
{
	return (struct vs7_output){
		skb, NETLINK_CB(cb->skb).portid, cb->nlh->nlmsg_seq, NLM_F_MULTI
	};
}

int vs7_dump_replay_start(struct netlink_callback *cb)
{
	struct vs7_dump *dump = (struct vs7_dump *)cb->ctx;
	int err = vs7_dump_start(cb);

	if (err)
		return err;
	dump->last = vs7_journal_head(dump->cpu);
	if (!dump->seq || dump->seq > dump->last + 1)
		return vs7_netlink_refuse(cb->extack, -ERANGE,
					  "SEQ must lie between 1 and the next event");
	dump->last = min(dump->last, dump->seq + dump->room - 1);
	return 0;
}

int vs7_dump_replay(struct sk_buff *skb, struct netlink_callback *cb)
{
	struct vs7_output out = vs7_dump_output(skb, cb);
	struct vs7_dump *dump = (struct vs7_dump *)cb->ctx;
	void *scratch = kmalloc(VS7_SCRATCH_BYTES, GFP_KERNEL);
	int err;

	if (!scratch)
		return -ENOMEM;
	err = vs7_encode_journal(&out, dump->cpu, &dump->seq, dump->last, scratch);
	kfree(scratch);
	if (err == -ESTALE)
		err = vs7_encode_lost(&out, dump->seq, vs7_journal_head(dump->cpu));
	return err ? skb->len : 0;
}

struct vs7_alarm_walk {
	struct vs7_output out;
	struct vs7_dump *dump;
};

static bool vs7_dump_alarm(struct vs7_cpu *cpu, struct vs7_instance *instance, u32 slot,
			   void *context)
{
	struct vs7_alarm_walk *walk = context;

	if (walk->dump->locked ? !vs7_lock_holds(cpu, instance) :
				 !vs7_state_active(&instance->state))
		return true;
	if (!walk->dump->room || vs7_encode_alarm(&walk->out, cpu, instance, slot + 1))
		return false;
	walk->dump->room--;
	return true;
}

int vs7_dump_alarms(struct sk_buff *skb, struct netlink_callback *cb)
{
	struct vs7_dump *dump = (struct vs7_dump *)cb->ctx;
	struct vs7_alarm_walk walk = { vs7_dump_output(skb, cb), dump };
	bool more = vs7_pool_walk(dump->cpu, &dump->cursor, vs7_dump_alarm, &walk);

	return more && dump->room ? skb->len : 0;
}

int vs7_dump_displays(struct sk_buff *skb, struct netlink_callback *cb)
{
	struct vs7_output out = vs7_dump_output(skb, cb);
	struct vs7_dump *dump = (struct vs7_dump *)cb->ctx;
	struct vs7_display *display;

	mutex_lock(&dump->cpu->displays.lock);
	list_for_each_entry(display, &dump->cpu->displays.list, link) {
		if (display->id <= dump->cursor || display->dismissed)
			continue;
		if (vs7_encode_display(&out, display))
			break;
		dump->cursor = display->id;
	}
	mutex_unlock(&dump->cpu->displays.lock);
	return skb->len;
}

int vs7_dump_archive_start(struct netlink_callback *cb)
{
	struct vs7_dump *dump = (struct vs7_dump *)cb->ctx;
	struct vs7_display *display;
	int err = vs7_dump_start(cb);

	if (err)
		return err;
	mutex_lock(&dump->cpu->displays.lock);
	display = vs7_display_find(dump->cpu, NETLINK_CB(cb->skb).sk);
	dump->display_id = display ? display->id : 0;
	mutex_unlock(&dump->cpu->displays.lock);
	return display ? 0 : -ENOTCONN;
}

int vs7_dump_archive(struct sk_buff *skb, struct netlink_callback *cb)
{
	struct vs7_output out = vs7_dump_output(skb, cb);
	struct vs7_dump *dump = (struct vs7_dump *)cb->ctx;
	void *scratch = kmalloc(VS7_SCRATCH_BYTES, GFP_KERNEL);
	int bytes;

	if (!scratch)
		return -ENOMEM;
	for (;;) {
		bytes = vs7_archive_read(dump->cpu, dump->display_id, dump->seq, dump->cursor,
					 scratch, VS7_SCRATCH_BYTES);
		if (bytes <= 0 || vs7_encode_archive(&out, dump->seq, scratch, bytes))
			break;
		dump->cursor += bytes;
	}
	kfree(scratch);
	return bytes > 0 ? skb->len : bytes;
}
