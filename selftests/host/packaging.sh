#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What "make install" and "make uninstall" do to the files, and the man pages.

# Everything is built.
staged() {
	make -s -o user "$1" DESTDIR="$work/root" PREFIX=/opt/vs7 MODULE_DIR="${VS7_MODULE%/*}"
}

test_module_is_installed_and_uninstall_leaves_nothing() {
	local release

	release=$(PATH=$PATH:/usr/sbin:/sbin modinfo -F vermagic "$VS7_MODULE")
	staged install
	cmp "$VS7_MODULE" "$work/root/lib/modules/${release%% *}/updates/vs7.ko"
	staged uninstall
	same "" "$(find "$work/root" ! -type d)"
	[[ ! -e $work/root/opt/vs7/include/vs7 ]]
}

test_install_names_only_the_paths_that_are_not_searched() {
	local prefix=$work/mine said
	local install=(make -s -o user install PREFIX="$prefix")

	((EUID)) || install=(setpriv --reuid 65534 "${install[@]}")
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

# shellcheck source=selftests/tools/harness
source "${0%/*}/../tools/harness"
