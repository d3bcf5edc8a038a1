#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# vs7ctl latency and check, and the tracepoints.

test_latency_measures_on_a_cpu_of_its_own() {
	local result

	result=$(vs7ctl latency 1 --period-us 5000 --spin-us 200 --core 1 --json)
	same true "$(gojq '.releases + .missed_cycles >= 200 and .releases <= 200 and
		([.latency[].releases] | add) == .releases and
		.min_us <= .median_us and .median_us <= .p99_us and .p99_us <= .max_us' <<<"$result")"
	has "$(vs7ctl latency 1 --priority 0)" "#"
	same "0 0" "$(json '"\(.seq) \(.cycles)"' status)"
	refused 1 "no such core" vs7ctl latency --core 99
}

member() {
	setpriv --reuid 65534 --regid vs7 --clear-groups "$@"
}

test_member_of_vs7_is_told_what_real_time_takes() {
	cp build/bin/vs7ctl build/lib/libvs7.so.1 "$work"
	chmod 755 "$work"
	export LD_LIBRARY_PATH=$work
	refused 1 "see 'vs7ctl check', or give --priority 0" member "$work/vs7ctl" latency 1
	has "$(member "$work/vs7ctl" latency 1 --priority 0)" median
	has "$(member "$work/vs7ctl" check 2>&1 || true)" "this user's rtprio is 0"
}

# findings SCRIPT: those of "check" about the cores, once SCRIPT has made up their sysfs
findings() {
	unshare --mount sh -c "cd /sys/devices/system && mount -t tmpfs none cpu && cd cpu &&
		mkdir -p smt cpu1/cpufreq cpu1/cpuidle/state2 && $1; vs7ctl check --json 2>/dev/null || :" |
		gojq -r '[.[] | select(.check | test("isolation|threads|frequency|sleep")).finding // empty] |
			join("; ")'
}

test_check_names_what_is_in_the_way() {
	local state=cpu1/cpuidle/state2 governor=cpu1/cpufreq/scaling_governor rt=false

	[[ $VS7_KERNEL != rt ]] || rt=true
	same $rt "$(json '.[] | select(.check == "kernel").ok' check 2>/dev/null || true)"
	refused 1 "in the way of real-time work" vs7ctl check
	same "no core is isolated; cores are shared between threads; the governor is powersave; \
a sleep state takes 133 us to leave" \
		"$(findings "echo 1 >smt/active; echo powersave >$governor; echo 133 >$state/latency")"
	same "" "$(findings "echo 1 >isolated; echo 0 >smt/active; echo performance >$governor;
		echo 133 >$state/latency; echo 1 >$state/disable")"
}

test_tracepoints_show_release_call_and_delivery() {
	local tracing=/sys/kernel/debug/tracing net trace

	net=$(stat -Lc %i /proc/self/ns/net)
	monitor --count 1
	echo 1 >$tracing/events/vs7/enable
	vs7ctl raise 42
	wait
	vs7ctl latency 1 --period-us 1000000 --priority 0 >/dev/null
	echo 0 >$tracing/events/vs7/enable
	trace=$(<$tracing/trace)
	has "$trace" "vs7_sfc_call: net=$net sfc=107 subject=0x2a ret_val=0000"
	has "$trace" "vs7_delivery: net=$net seq=1-1 bytes="
	same 2 "$(grep -c 'vs7_ob_release: net=[0-9]* ob=1 deadline_ns=' <<<"$trace")"
}

# shellcheck source=selftests/tools/harness
source "${0%/*}/harness"
