#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The kernel's ynl can drive the family from its YAML spec alone.

# One test, because Python takes seconds to start in an emulator.
test_ynl_dumps_the_alarms_and_receives_events() {
	PYTHONPATH=build/linux/tools/net/ynl /usr/bin/python3 selftests/netlink/spec.py
}

# shellcheck source=selftests/tools/harness
source "$(dirname "$0")/../tools/harness"
