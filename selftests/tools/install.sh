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
	"$prefix/bin/vs7ctl" set watchdog_ms 60000
	LD_LIBRARY_PATH=$prefix/lib "$work/plant" >/dev/null
	has "$("$prefix/bin/vs7mon" --count 1)" "ALARM_DQ 42 came, unacknowledged  REAL 90"
	staged uninstall
	same "" "$(find "$work/root" ! -type d)"
	[[ ! -e $prefix/include/vs7 ]]
}

test_installed_demo_runs_and_leaves_the_callers_cpu_alone() {
	local prefix=$work/root/opt/vs7 settings

	staged install
	settings=$(vs7ctl settings)
	has "$(PKG_CONFIG_SYSROOT_DIR=$work/root LD_LIBRARY_PATH=$prefix/lib \
		"$prefix/share/doc/vs7/examples/tank-demo")" "ALARM_DQ 42 went  REAL 69.75"
	same "" "$(ip route)"
	same "$settings" "$(vs7ctl settings)"
}

test_install_names_only_the_paths_that_are_not_searched() {
	local prefix=$work/mine said
	local install=(setpriv --reuid 65534 make -s -o user install PREFIX="$prefix")

	chmod 777 "$work"
	said=$("${install[@]}" 2>/dev/null)
	has "$said" "export PKG_CONFIG_PATH=$prefix/lib/pkgconfig"
	has "$said" "export LD_LIBRARY_PATH=$prefix/lib"
	same "" "$(eval "$(grep export <<<"$said")" && "${install[@]}" 2>/dev/null)"
}

test_users_configuration_outlasts_install_and_uninstall() {
	mkdir -p "$work/root/etc/vs7"
	echo "[cpu]" >"$work/root/etc/vs7/vs7.ini"
	staged install
	staged uninstall
	same "[cpu]" "$(<"$work/root/etc/vs7/vs7.ini")"
}

test_man_pages_name_every_command_and_option() {
	local tool page word

	for tool in build/bin/*; do
		page=$(MANWIDTH=2000 man --warnings -l "Documentation/man/${tool##*/}.1" 2>"$work/said")
		same "" "$(<"$work/said")"
		for word in $("$tool" --help | grep -oE -e '--[a-z-]+|^  [a-z]+'); do
			has "$page" "$word"
		done
	done
}

# completed WORD...: what Tab offers for the last word
completed() {
	local COMP_CWORD=$(($# - 1)) COMPREPLY

	_vs7 "$1" "${*: -1}" "${*: -2:1}"
	echo "${COMPREPLY[*]}"
}

test_completion_offers_commands_options_and_settings() {
	# shellcheck source=tools/packaging/completion
	source tools/packaging/completion
	same "status stations station" "$(completed vs7ctl sta)"
	same "--mqtt --mqtt-access" "$(completed vs7mon --mq)"
	same "watchdog_ms" "$(completed vs7ctl set wat)"
}

# shellcheck source=selftests/tools/harness
source "$(dirname "$0")/harness"
