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

# finding CHECK SCRIPT: once SCRIPT has made up the kernel's files, of which there are no others
finding() {
	unshare --mount sh -ec "
		cpus=/sys/devices/system/cpu queues=/sys/devices/virtual/workqueue
		sysctl=/proc/sys/kernel fair=/sys/kernel/debug/sched/fair_server
		for place in \$cpus \$queues \$sysctl /proc/irq /sys/kernel/debug; do
			mount -t tmpfs none \$place
		done
		$2
		vs7ctl check --json 2>/dev/null || :" |
		gojq -r ".[] | select(.check == \"$1\") | if .ok then \"ok\" else .finding end"
}

# shellcheck disable=SC2016 # the script's variables
test_check_wants_isolated_cores_left_alone() {
	local isolate='echo 2,33-35 >$cpus/isolated' mask=/proc/irq/default_smp_affinity

	same "interrupts may run on isolated core 34" \
		"$(finding interrupts "$isolate; echo 14,0000000b >$mask")"
	same ok "$(finding interrupts "$isolate; echo f1,fffffffb >$mask")"
	same "unbound workqueues may run on isolated core 2" \
		"$(finding workqueues "$isolate; echo f >\$queues/cpumask")"
	same ok "$(finding workqueues "$isolate; echo b >\$queues/cpumask")"
}

# shellcheck disable=SC2016
test_check_warns_of_a_module_whose_timer_migrates() {
	local module="export LD_PRELOAD=$PWD/build/selftests/tools/features.so FEATURES"
	local isolate='echo 1 >$cpus/isolated' migrate='echo 1 >$sysctl/timer_migration'

	has "$(finding timer_core "$isolate; $migrate; $module=0xFF")" "timer leave its core"
	same ok "$(finding timer_core "$isolate; $migrate; $module=0x2FF")"
	same ok "$(finding timer_core "$migrate; $module=0xFF")"
	same ok "$(finding timer_core "$isolate; ${migrate/1/0}; $module=0xFF")"
}

# shellcheck disable=SC2016
test_check_finds_what_holds_real_time_threads_back() {
	local runtime='echo 1000000 >$sysctl/sched_rt_period_us; echo >$sysctl/sched_rt_runtime_us'
	local servers='echo 1 >$cpus/isolated; mkdir -p $fair/cpu0 $fair/cpu1
		echo 50000000 >$fair/cpu0/runtime; echo >$fair/cpu1/runtime' unread=ok real

	same "real-time threads are allowed 950000 of 1000000 us" \
		"$(finding throttling "$runtime 950000")"
	same ok "$(finding throttling "$runtime -1")"
	same "ordinary threads may hold core 1 for 50000 us" \
		"$(finding fair_server "$servers 50000000")"
	same ok "$(finding fair_server "$servers 0")"
	if printf '%s\n' 6.12 "$(uname -r)" | sort -CV; then
		unread="the fair server cannot be read without root and debugfs"
		# The debug kernel is built without SCHED_DEBUG, and so has no such files.
		[[ $VS7_KERNEL == debug ]] && real=$unread || real="core 0 for 50000 us"
		has "$(json '.[] | select(.check == "fair_server").finding' check 2>/dev/null || :)" \
			"$real"
	fi
	same "$unread" "$(finding fair_server :)"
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
