// SPDX-License-Identifier: GPL-2.0-only
/* OB100 reads list 0037 with SFC 51: the addresses and ports of each Ethernet interface. */
#include <stdio.h>
#include <stdlib.h>

#include <vs7.h>

#define RECORD_BYTES	48

static void print_address(const char *name, const uint8_t *address)
{
	printf("  %s %u.%u.%u.%u\n", name, address[0], address[1], address[2], address[3]);
}

static void print_interface(const struct vs7_ssl_ethernet *interface)
{
	printf("interface at logical address %u\n", interface->logaddr);
	print_address("address", interface->ip_addr);
	print_address("mask   ", interface->subnetmask);
	print_address("router ", interface->defaultrouter);
	for (int i = 0; i < 16; i++)
		if (interface->ports[i].valid)
			printf("  port %d has %s\n", i + 1,
			       interface->ports[i].link ? "a link" : "no link");
}

static void start_up(struct vs7_cpu *cpu, const struct vs7_ob_start *start)
{
	struct vs7_ssl_ethernet interface;
	struct vs7_ssl_header header;
	uint8_t dr[16][RECORD_BYTES];
	vs7_ret ret;

	/* This list comes at once, so BUSY is not needed. 0081 means that DR was too short. */
	ret = vs7_rdsysst(cpu, true, 0x0037, 0, NULL, &header, dr, sizeof(dr));
	if (ret != VS7_OK)
		fprintf(stderr, "RDSYSST gave %04X: %s\n", (uint16_t)ret, vs7_ret_text(51, ret));
	for (int i = 0; ret >= 0 && i < header.n_dr; i++)
		if (!vs7_ssl_decode_ethernet(dr[i], header.lenthdr, &interface))
			print_interface(&interface);
	vs7_quit(cpu, ret < 0 ? EXIT_FAILURE : EXIT_SUCCESS);
}

int main(void)
{
	return vs7_main(&(struct vs7_program){ .ob100 = start_up });
}
