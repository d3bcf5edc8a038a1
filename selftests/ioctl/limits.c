// SPDX-License-Identifier: GPL-2.0-only
/* What a user cannot do without the device, and how far one who has it can go. */
#include <fcntl.h>
#include <netlink/genl/ctrl.h>
#include <netlink/genl/genl.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/stat.h>

#include "test.h"
#include "vs7_netlink.h"

/* Returns libnl's error. @device is left out if it is negative. */
static int ask(enum vs7_cmd cmd, int device)
{
	struct nl_sock *sock = nl_socket_alloc();
	struct nl_msg *request = nlmsg_alloc();

	must(!genl_connect(sock));
	genlmsg_put(request, NL_AUTO_PORT, NL_AUTO_SEQ, genl_ctrl_resolve(sock, VS7_GENL_NAME), 0,
		    0, cmd, VS7_GENL_VERSION);
	if (cmd == VS7_CMD_LOGON) {
		nla_put_string(request, VS7_A_NAME, "stranger");
		nla_put_u32(request, VS7_A_CLASSES, VS7_CLASS_ALL);
	} else {
		nla_put_u32(request, VS7_A_EV_ID, 1);
	}
	if (device >= 0)
		nla_put_s32(request, VS7_A_DEVICE_FD, device);
	return nl_send_sync(sock, request);
}

static void try_everything(void)
{
	must(!vs7_open(0) && errno == EACCES && !vs7_open(VS7_OPEN_READ_ONLY) && errno == EACCES);
	must(ask(VS7_CMD_LOGON, -1) && ask(VS7_CMD_LOGON, open("/dev/vs7", O_PATH)) &&
	     ask(VS7_CMD_LOGON, open("/dev/null", O_RDWR)));
	must(ask(VS7_CMD_ACK, -1) && ask(VS7_CMD_LOCK, -1));
	must(open("/sys/module/vs7/parameters/max_cpus", O_WRONLY) < 0);
}

TEST(stranger_can_change_nothing_even_as_root_of_a_user_namespace)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	pid_t child;

	vs7_alarm_sq(cpu, true, ID, 1, NULL);
	/* The same request works for one who has the device. */
	EXPECT_EQ(0, ask(VS7_CMD_LOGON, open("/dev/vs7", O_RDWR)));
	child = spawn();
	if (!child) {
		struct stat device;

		must(!stat("/dev/vs7", &device));
		become_nobody();
		try_everything();
		must(!prctl(PR_SET_DUMPABLE, 1) && !unshare(CLONE_NEWUSER));
		write_file("/proc/self/uid_map", "0 65534 1");
		must(!geteuid());
		try_everything();
		must(mknod("/dev/shm/vs7", S_IFCHR | 0666, device.st_rdev) && errno == EPERM);
		must(!unshare(CLONE_NEWNET));
		try_everything();
		_exit(0);
	}
	EXPECT_EQ(0, reap(child));
	EXPECT_TRUE(status_of(cpu).seq == 1 && status_of(cpu).displays == 1);
}

TEST(timers_fall_silent_when_the_program_stops_asking)
{
	struct vs7_cpu *cpu = fresh_cpu("watchdog_ms=1");
	uint64_t seq;

	/* With OB80 disabled, no time error is fatal but the second in a cycle. */
	vs7_dis_irt(cpu, VS7_IRT_ONE, 80);
	EXPECT_NO_HANDLE(ERANGE, vs7_ob_attach(cpu, 1, 100 * US - 1));
	for (unsigned int number = 30; number <= 38; number++)
		vs7_ob_done(attach(cpu, number, 100 * US));
	await(vs7_get_mode(cpu) == VS7_MODE_STOP);
	seq = status_of(cpu).seq;
	usleep(200000);
	EXPECT_TRUE(status_of(cpu).seq == seq && seq < 30);
	EXPECT_ERRNO(ERANGE, vs7_configure(cpu, &(struct vs7_setting){ VS7_SETTING_SPIN_NS, 1,
								       1 * MS + 1 }, 1, NULL));
}

TEST_HARNESS_MAIN
