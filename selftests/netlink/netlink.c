// SPDX-License-Identifier: GPL-2.0-only
/* The netlink protocol and its access rules, spoken with plain libnl. */
#include <fcntl.h>
#include <netlink/genl/ctrl.h>
#include <netlink/genl/genl.h>

#include "test.h"
#include "vs7_netlink.h"

static int family;

static struct nl_sock *connect_port(uint32_t port)
{
	struct nl_sock *sock = nl_socket_alloc();

	must(sock);
	if (port)
		nl_socket_set_local_port(sock, port);
	must(!genl_connect(sock));
	family = genl_ctrl_resolve(sock, "vs7");
	must(family > 0);
	nl_socket_disable_seq_check(sock);
	return sock;
}

static int join(struct nl_sock *sock)
{
	return nl_socket_add_membership(sock, genl_ctrl_resolve_grp(sock, "vs7", "events"));
}

static struct nl_msg *request(int cmd, int flags)
{
	struct nl_msg *message = nlmsg_alloc();

	must(message && genlmsg_put(message, 0, 0, family, 0, flags, cmd, 1));
	return message;
}

struct replies {
	int error, count, cmd;
	uint64_t seq, lost;
};

static struct replies replies;

static int on_reply(struct nl_msg *message, void *context)
{
	struct nlattr *attrs[VS7_A_MAX + 1];

	must(!genlmsg_parse(nlmsg_hdr(message), 0, attrs, VS7_A_MAX, NULL));
	replies.count++;
	replies.cmd = genlmsg_hdr(nlmsg_hdr(message))->cmd;
	replies.seq = nla_get_u64(attrs[VS7_A_SEQ]);
	replies.lost = attrs[VS7_A_COUNT] ? nla_get_u64(attrs[VS7_A_COUNT]) : 0;
	return NL_OK;
}

static int on_end(struct nl_msg *message, void *context)
{
	replies.error = -*(int *)nlmsg_data(nlmsg_hdr(message));
	return NL_STOP;
}

static int on_error(struct sockaddr_nl *from, struct nlmsgerr *error, void *context)
{
	replies.error = -error->error;
	return NL_STOP;
}

/* Returns the kernel's errno. */
static int ask(struct nl_sock *sock, struct nl_msg *message)
{
	replies = (struct replies){ .error = -1 };
	nl_socket_modify_cb(sock, NL_CB_VALID, NL_CB_CUSTOM, on_reply, NULL);
	nl_socket_modify_cb(sock, NL_CB_ACK, NL_CB_CUSTOM, on_end, NULL);
	nl_socket_modify_cb(sock, NL_CB_FINISH, NL_CB_CUSTOM, on_end, NULL);
	nl_socket_modify_err_cb(sock, NL_CB_CUSTOM, on_error, NULL);
	must(nl_send_auto(sock, message) > 0);
	nlmsg_free(message);
	while (replies.error < 0)
		nl_recvmsgs_default(sock);
	return replies.error;
}

static struct nl_msg *with_u32(struct nl_msg *message, int type, uint32_t value)
{
	nla_put_u32(message, type, value);
	return message;
}

static struct nl_msg *with_seq(int cmd, int flags, uint64_t seq)
{
	struct nl_msg *message = request(cmd, flags);

	nla_put_u64(message, VS7_A_SEQ, seq);
	return message;
}

static struct nl_msg *logon(const char *name, int device, uint32_t classes, uint32_t flags)
{
	struct nl_msg *message = request(VS7_CMD_LOGON, 0);

	nla_put_string(message, VS7_A_NAME, name);
	if (device >= 0)
		nla_put_s32(message, VS7_A_DEVICE_FD, device);
	return with_u32(with_u32(message, VS7_A_CLASSES, classes), VS7_A_FLAGS, flags);
}

static struct nl_msg *ack(uint32_t ev_id)
{
	return with_u32(request(VS7_CMD_ACK, 0), VS7_A_EV_ID, ev_id);
}

static int hear_alarm(struct nl_msg *message, void *text)
{
	struct nlattr *attrs[VS7_A_MAX + 1], *value[VS7_A_MAX + 1];

	must(!genlmsg_parse(nlmsg_hdr(message), 0, attrs, VS7_A_MAX, NULL));
	must(!nla_parse_nested(value, VS7_A_MAX, attrs[VS7_A_VALUE], NULL));
	snprintf(text, 100, "cmd %d seq %d SFC %d id %u signals %d type %d data %s",
		 genlmsg_hdr(nlmsg_hdr(message))->cmd, (int)nla_get_u64(attrs[VS7_A_SEQ]),
		 nla_get_u8(attrs[VS7_A_BLOCK]), nla_get_u32(attrs[VS7_A_EV_ID]),
		 nla_get_u8(attrs[VS7_A_SIGNALS]), nla_get_u8(value[VS7_A_TYPE]),
		 hex_of(nla_data(value[VS7_A_DATA]), (size_t)nla_len(value[VS7_A_DATA])));
	return NL_OK;
}

TEST(anyone_may_listen_with_plain_libnl_and_is_no_display)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	float values[] = { 1.0F, -2.5F };
	struct nl_sock *sock;
	char heard[100];

	become_nobody();
	EXPECT_NO_HANDLE(EACCES, vs7_open(VS7_OPEN_READ_ONLY));
	sock = connect_port(0);
	ASSERT_EQ(0, join(sock));
	nl_socket_modify_cb(sock, NL_CB_VALID, NL_CB_CUSTOM, hear_alarm, heard);
	EXPECT_RET(0x8085, vs7_alarm_dq(cpu, true, ID, 42, 1,
					&(struct vs7_any){ VS7_TYPE_REAL, 2, values }));
	ASSERT_EQ(0, nl_recvmsgs_default(sock));
	EXPECT_STREQ("cmd 32 seq 1 SFC 107 id 42 signals 1 type 8 data 3F800000C0200000", heard);

	EXPECT_EQ(0, ask(sock, request(VS7_CMD_GET_ALARMS, NLM_F_DUMP)));
	EXPECT_EQ(1, replies.count);
	EXPECT_EQ(ENOTCONN, ask(sock, ack(42)));
	EXPECT_EQ(ENOTCONN, ask(sock, with_seq(VS7_CMD_CONFIRM, 0, 1)));
}

TEST(burst_leaves_many_events_to_a_datagram)
{
	struct vs7_cpu *cpu = fresh_cpu(SMALL_WINDOW);
	struct vs7_display *display = log_on(cpu);
	struct nl_sock *sock = connect_port(0);
	int datagrams = 0;

	fill(cpu, WINDOW);
	for (uint32_t id = 1; id <= 100; id++)
		vs7_alarm_s(cpu, true, ID, id, NULL);
	ASSERT_EQ(0, join(sock));
	nl_socket_modify_cb(sock, NL_CB_VALID, NL_CB_CUSTOM, on_reply, NULL);
	vs7_display_close(display);
	for (; replies.seq < WINDOW + 100; datagrams++)
		ASSERT_EQ(0, nl_recvmsgs_default(sock));
	EXPECT_LE(datagrams * 4, replies.count);
}

TEST(logon_needs_this_cpus_device_open_for_writing)
{
	int foreign = open("/dev/vs7", O_RDWR), device, read_only;
	struct vs7_cpu *cpu = fresh_cpu("");
	struct nl_sock *sock = connect_port(0);

	device = open("/dev/vs7", O_RDWR);
	read_only = open("/dev/vs7", O_RDONLY);
	EXPECT_EQ(EPERM, ask(sock, logon("a", -1, 1, 0)));
	EXPECT_EQ(EPERM, ask(sock, logon("a", -1, 1, VS7_DISPLAY_OBSERVER)));
	EXPECT_EQ(EBADF, ask(sock, logon("a", 999, 1, 0)));
	EXPECT_EQ(EBADF, ask(sock, logon("a", open("/dev/null", O_RDWR), 1, 0)));
	EXPECT_EQ(EXDEV, ask(sock, logon("a", foreign, 1, 0)));
	EXPECT_EQ(EPERM, ask(sock, logon("a", read_only, 1, 0)));
	EXPECT_EQ(EINVAL, ask(sock, logon("a", device, 1U << 31, 0)));
	EXPECT_EQ(EINVAL, ask(sock, logon("a", device, 1, 1U << 31)));
	EXPECT_EQ(EINVAL, ask(sock, logon("a\033[2J", device, 1, 0)));
	EXPECT_EQ(EINVAL, ask(sock, logon("123456789012345678901234567890123", device, 1, 0)));
	EXPECT_EQ(EINVAL, ask(sock, with_u32(logon("a", device, 1, 0), VS7_A_EV_ID, 1)));
	EXPECT_EQ(0, status_of(cpu).displays);

	EXPECT_EQ(0, ask(sock, logon("a", device, 1, 0)));
	EXPECT_EQ(EISCONN, ask(sock, logon("a", device, 1, 0)));
	EXPECT_EQ(ERANGE, ask(sock, with_seq(VS7_CMD_CONFIRM, 0, 1)));
	EXPECT_EQ(EINVAL, ask(sock, request(VS7_CMD_ACK, 0)));
	EXPECT_EQ(0, ask(sock, request(VS7_CMD_LOGOFF, 0)));
	EXPECT_EQ(0, ask(sock, logon("a", read_only, 1, VS7_DISPLAY_OBSERVER)));
	EXPECT_EQ(EPERM, ask(sock, with_seq(VS7_CMD_CONFIRM, 0, 0)));
	EXPECT_EQ(0, status_of(cpu).displays);
}

TEST(reused_port_id_inherits_nothing)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct nl_sock *sock = connect_port(4711);

	ASSERT_EQ(0, ask(sock, logon("a", open("/dev/vs7", O_RDWR), 1, 0)));
	EXPECT_RET(0, vs7_alarm_sq(cpu, true, ID, 1, NULL));
	nl_socket_free(sock);
	sock = connect_port(4711);
	EXPECT_EQ(ENOTCONN, ask(sock, ack(1)));
	EXPECT_RET(0x8085, vs7_alarm_sq(cpu, true, ID, 2, NULL));
}

TEST(replay_gives_what_is_kept_or_says_how_much_is_lost)
{
	struct vs7_cpu *cpu = fresh_cpu("journal=256");
	struct nl_sock *sock = connect_port(0);

	fill(cpu, 300);
	EXPECT_EQ(0, ask(sock, with_seq(VS7_CMD_REPLAY, NLM_F_DUMP, 45)));
	EXPECT_TRUE(replies.count == 256 && replies.seq == 300);
	EXPECT_EQ(0, ask(sock, with_u32(with_seq(VS7_CMD_REPLAY, NLM_F_DUMP, 45), VS7_A_LIMIT, 3)));
	EXPECT_TRUE(replies.count == 3 && replies.seq == 47);
	EXPECT_EQ(0, ask(sock, with_seq(VS7_CMD_REPLAY, NLM_F_DUMP, 44)));
	EXPECT_TRUE(replies.count == 1 && replies.cmd == VS7_CMD_LOST);
	EXPECT_TRUE(replies.seq == 300 && replies.lost == 257);
	EXPECT_EQ(0, ask(sock, with_seq(VS7_CMD_REPLAY, NLM_F_DUMP, 301)));
	EXPECT_EQ(0, replies.count);
	EXPECT_EQ(ERANGE, ask(sock, with_seq(VS7_CMD_REPLAY, NLM_F_DUMP, 302)));
	EXPECT_EQ(ERANGE, ask(sock, request(VS7_CMD_REPLAY, NLM_F_DUMP)));
}

TEST(observers_cannot_crowd_out_displays)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	int device = open("/dev/vs7", O_RDWR);

	for (uint32_t i = 1; i <= 257; i++) {
		struct nl_sock *sock = connect_port(i);

		ASSERT_EQ(i <= 256 ? 0 : EUSERS,
			  ask(sock, logon("a", device, 1, VS7_DISPLAY_OBSERVER)));
	}
	log_on(cpu);
	EXPECT_EQ(0, ask(connect_port(0), request(VS7_CMD_GET_DISPLAYS, NLM_F_DUMP)));
	EXPECT_EQ(257, replies.count);
}

FIXTURE(restricted) {};
FIXTURE_SETUP(restricted)
{
	reload_module("restrict_events=1");
}

FIXTURE_TEARDOWN_PARENT(restricted)
{
	reload_module("");
}

TEST_F(restricted, events_reach_only_admins_and_holders_of_the_device)
{
	static struct picture picture;
	struct vs7_cpu *cpu = fresh_cpu("");
	int device = open("/dev/vs7", O_RDWR);
	struct nl_sock *admin = connect_port(0), *sock;
	struct vs7_display *slow, *fast;

	ASSERT_EQ(0, join(admin));
	become_nobody();
	sock = connect_port(0);
	EXPECT_EQ(-NLE_PERM, join(sock));
	EXPECT_EQ(EPERM, ask(sock, request(VS7_CMD_GET_ALARMS, NLM_F_DUMP)));
	EXPECT_EQ(EPERM, ask(sock, request(VS7_CMD_GET_DISPLAYS, NLM_F_DUMP)));
	EXPECT_EQ(EPERM, ask(sock, with_seq(VS7_CMD_REPLAY, NLM_F_DUMP, 1)));
	EXPECT_EQ(ENOTSOCK, ask(sock, logon("a", device, 1, 0)));
	EXPECT_EQ(ENOTSOCK, ask(sock, with_u32(logon("a", device, 1, 0), VS7_A_EVENT_FD,
					       (uint32_t)socket(AF_UNIX, SOCK_DGRAM, 0))));

	slow = vs7_display_open(cpu, "slow", VS7_CLASS_SFC, 0, VS7_DISPLAY_OBSERVER);
	fast = log_on(cpu);
	for (uint32_t id = 1; id <= 600; id++) {
		vs7_alarm_s(cpu, true, ID, id, NULL);
		ASSERT_EQ(id, next_event(fast)->ev_id);
	}
	picture_follow(&picture, slow, 600);
	EXPECT_EQ(600, picture_check(&picture, cpu));
	EXPECT_EQ(0, picture.lost);
	EXPECT_EQ(-1, recv(nl_socket_get_fd(sock), NULL, 0, MSG_DONTWAIT));
	EXPECT_TRUE(!recv(nl_socket_get_fd(admin), NULL, 0, MSG_DONTWAIT) || errno == ENOBUFS);
}

TEST_HARNESS_MAIN
