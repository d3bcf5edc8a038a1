// SPDX-License-Identifier: GPL-2.0-only
/* What keeping SSL xy37 current may cost the rest of the machine. */
#include <fcntl.h>
#include <linux/ethtool.h>
#include <linux/if_tun.h>
#include <linux/sockios.h>
#include <net/if.h>
#include <net/route.h>
#include <netinet/in.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <sys/socket.h>

#include "test.h"

#define PORT_1		30
#define POLL_US		2000000

/* The only interface's port byte; 0 while there is none. */
static uint8_t port(struct vs7_cpu *cpu)
{
	struct vs7_ssl_header header;
	uint8_t record[48] = { 0 };

	must(!vs7_rdsysst(cpu, true, 0x0037, 0, NULL, &header, record, sizeof(record)));
	return record[PORT_1];
}

/* A tap takes any link settings, and makes no event of them. */
static void set_link(uint16_t speed, uint8_t duplex)
{
	struct ethtool_cmd settings = { ETHTOOL_SSET, .speed = speed, .duplex = duplex };
	struct ifreq request = { .ifr_name = "tap0", .ifr_data = (char *)&settings };
	int fd = socket(AF_INET, SOCK_DGRAM, 0);

	must(!ioctl(fd, SIOCETHTOOL, &request));
	close(fd);
}

TEST(drivers_are_polled_only_while_the_list_is_read_and_a_first_read_is_right)
{
	struct vs7_cpu *cpu = fresh_cpu("");
	struct ifreq tap = { .ifr_name = "tap0", .ifr_flags = IFF_TAP };
	int refreshes = 0;

	if (access("/dev/net/tun", F_OK))
		shell("modprobe tun");
	ASSERT_EQ(0, ioctl(open("/dev/net/tun", O_RDWR), TUNSETIFF, &tap));
	set_link(100, DUPLEX_FULL);
	/* Its driver would say 0x83, but a port that is down is not asked. */
	await(port(cpu));
	EXPECT_EQ(0x80, port(cpu));
	shell("ip link set tap0 up");
	await(port(cpu) == 0x87);
	set_link(10, DUPLEX_FULL);
	await(port(cpu) == 0x85);

	usleep(POLL_US * 2 + POLL_US / 4);
	trace_begin("workqueue/workqueue_execute_start");
	set_link(100, DUPLEX_HALF);
	usleep(POLL_US + POLL_US / 4);
	trace_end();
	while (trace_next("vs7_ethernet_refresh"))
		refreshes++;
	EXPECT_EQ(0, refreshes);
	EXPECT_EQ(0x86, port(cpu));
}

TEST(cpu_is_made_while_routes_keep_changing)
{
	pid_t churn;

	must(!unshare(CLONE_NEWNET));
	shell("ip link set lo up && awk 'BEGIN { for (i = 0; i < 5000; i++) "
	      "print \"route add blackhole 10.\" int(i / 250) \".\" i % 250 \".0/24\" }' | "
	      "ip -batch -");
	churn = spawn();
	if (!churn) {
		struct sockaddr_in to = { AF_INET, .sin_addr = { htonl(0x0B000001) } };
		struct rtentry route = { .rt_flags = RTF_UP | RTF_HOST | RTF_REJECT };
		int fd = socket(AF_INET, SOCK_DGRAM, 0);

		memcpy(&route.rt_dst, &to, sizeof(to));
		for (;;)
			must(!ioctl(fd, SIOCADDRT, &route) && !ioctl(fd, SIOCDELRT, &route));
	}
	usleep(200000);
	EXPECT_NO_HANDLE(0, vs7_open(0));
	kill_and_reap(churn);
}

TEST_HARNESS_MAIN
