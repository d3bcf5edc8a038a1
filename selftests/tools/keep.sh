#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# vs7ctl keep. A new network namespace stands for the next boot.

keep() {
	: >"$work/said"
	vs7ctl keep "$work/state" >"$work/said" 2>"$work/complaints" &
	keeper=$!
	becomes yes not_empty "$work/said"
}

# next_boot COMMAND...: its output on a new CPU that has been given the file
next_boot() {
	export -f keep becomes not_empty fail json
	# shellcheck disable=SC2016 # the inner shell expands these
	work=$work unshare --net bash -c 'keep; "$@"; kill $keeper; wait' - "$@"
}

saved_mode() {
	od -An -tu1 -j24 -N1 "$work/state" | xargs
}

test_state_is_saved_soon_and_comes_back() {
	local before

	keep
	vs7ctl clock 2040-05-06T07:00:00
	vs7ctl sfile S:6 0x1234
	vs7ctl switch run
	vs7ctl sfile S:1/13 1
	before=$(json '.' diag)
	becomes 4 saved_mode
	kill -9 $keeper
	wait $keeper 2>/dev/null || true
	same "$before" "$(next_boot json '.[1:]' diag)"
	same '["STOP","RUN"]' "$(next_boot json '[.mode, .switch]' status)"
	same "$((0x2011)) $((0x1234))" "$(next_boot vs7ctl sfile S:1) $(next_boot vs7ctl sfile S:6)"
	has "$(next_boot vs7ctl clock)" 2040-05-06T07:0
}

# These bytes must open in every later release. The checksum is gzip's.
test_version_1_opens() {
	local hex=767337737461746500000001000000000000000000000000 escaped

	hex+=0A02430400000000002A00010001A123000000000000000000002612182300000006
	# shellcheck disable=SC2001
	escaped=$(sed 's/../\\x&/g' <<<$hex)
	printf %b "$escaped" >"$work/state"
	printf %b "$(gzip <"$work/state" | tail -c 8 | od -An -tx1 -N4 |
		awk '{ print "\\x" $4 "\\x" $3 "\\x" $2 "\\x" $1 }')" >>"$work/state"
	keep
	same "the CPU is in HOLD 42" "$(<"$work/said") $(vs7ctl sfile S:7)"
	same '["A123","494E","4300"]' "$(json 'reverse | map(.event_id)[:3]' diag)"
}

test_damaged_file_is_kept_aside_and_reported() {
	local number=0 damage

	next_boot true
	cp "$work/state" "$work/good"
	for damage in "head -c 0" "head -c 100" "sed s/vs7/VS7/" "tr \\010 \\004"; do
		$damage <"$work/good" | tee "$work/bad" >"$work/state"
		same "the state file was damaged" "$(next_boot json '.[0].text' diag)"
		has "$(<"$work/complaints")" "it is kept as $work/state.damaged$((++number))"
		same "the CPU is in STOP" "$(<"$work/said")"
		cmp "$work/bad" "$work/state.damaged$number"
	done
}

test_refused_configuration_or_lost_state_ends_in_stop_whatever_is_set() {
	next_boot vs7ctl switch run
	printf '[cpu]\nwatchdog = 5\n' >"$work/bad.ini"
	refused 1 "bad.ini:2: there is no setting" vs7ctl keep "$work/state" "$work/bad.ini"
	same '["STOP","RUN"]' "$(json '[.mode, .switch]' status)"
	echo >"$work/state"
	printf '[cpu]\npower_up_run = yes\n' >"$work/run.ini"
	has "$(unshare --net timeout 5 vs7ctl keep "$work/state" "$work/run.ini" 2>&1)" "is in STOP"
}

test_cpu_in_use_is_left_alone() {
	next_boot vs7ctl stop
	vs7ctl raise 1 2>/dev/null
	keep
	same "the CPU is in RUN" "$(<"$work/said")"
	has "$(<"$work/complaints")" "in use without it; it is kept as $work/state.unused1"
	refused 1 "another 'vs7ctl keep' has" vs7ctl keep "$work/state"
	kill $keeper
	wait $keeper
	keep
	same "" "$(<"$work/complaints")"
	refused 1 "is not a regular file" vs7ctl keep "$work"
	refused 1 "No such file or directory" vs7ctl keep "$work/none/state"
}

# load PARAMETER...
load() {
	rmmod vs7
	insmod "$VS7_MODULE" "$@"
	chgrp vs7 /dev/vs7
}

test_cpu_waits_for_the_service_in_first_namespace() {
	local option

	option=$(sed -n 's/^options vs7 //p' tools/packaging/vs7.modprobe)
	next_boot vs7ctl switch stop
	load "$option"
	refused 1 "start vs7.service" vs7ctl run
	vs7ctl raise 1 2>/dev/null
	keep
	same "the CPU is in STOP, " "$(<"$work/said"), $(<"$work/complaints")"
	same STOP "$(json .switch status)"
	vs7ctl switch run
	kill $keeper
	wait $keeper

	# Not for a moment in RUN, where a program that came first would scan.
	load "$option"
	printf '[cpu]\nwatchdog = 5\n' >"$work/bad.ini"
	refused 1 "there is no setting" vs7ctl keep "$work/state" "$work/bad.ini"
	same '["4300","494E"]' "$(json 'map(.event_id)[:2]' diag)"
	load
}

test_failed_save_keeps_the_old_file_and_is_tried_again() {
	keep
	mkdir "$work/state.new"
	vs7ctl stop
	becomes yes not_empty "$work/complaints"
	has "$(<"$work/complaints")" "cannot save $work/state: Is a directory"
	same 8 "$(saved_mode)"
	rmdir "$work/state.new"
	becomes 4 saved_mode
}

# shellcheck source=selftests/tools/harness
source "${0%/*}/harness"
