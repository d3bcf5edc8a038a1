#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What "make install" puts in place is enough for the README's program.

# The checkout is read-only here, and everything is built.
staged() {
	make -s -o user "$1" DESTDIR="$work/root" PREFIX=/opt/vs7 MODULE_DIR="${VS7_MODULE%/*}"
}

test_readme_program_builds_and_runs_from_an_installation() {
	local prefix=$work/root/opt/vs7 flags

	staged install
	cmp "$VS7_MODULE" "$work/root/lib/modules/$(uname -r)/updates/vs7.ko"
	sed -n '/^...c$/,/^}$/p' README.md | sed 1d >"$work/plant.c"
	read -ra flags < <(PKG_CONFIG_SYSROOT_DIR=$work/root PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig \
		pkg-config --cflags --libs vs7)
	(cd "$work" && cc plant.c "${flags[@]}" -o plant)
	unset LD_LIBRARY_PATH
	"$prefix/bin/vs7ctl" set watchdog_ms 60000
	LD_LIBRARY_PATH=$prefix/lib "$work/plant" >/dev/null
	has "$("$prefix/bin/vs7mon" --count 1)" "ALARM_DQ 42 came, unacknowledged  REAL 90"
	staged uninstall
	same "" "$(find "$work/root" ! -type d)"
}

# shellcheck source=selftests/tools/harness
source "$(dirname "$0")/harness"
