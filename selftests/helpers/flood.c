// SPDX-License-Identifier: GPL-2.0-only
/* For the tool tests: sends N edges, faster than a shell could. */
#include "support.h"

int main(int argc, char **argv)
{
	must(argc == 2);
	fill(vs7_open(0), (unsigned int)strtoul(argv[1], NULL, 10));
	return 0;
}
