#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The operator's console, in tmux.

term() {
	tmux -u -S "$work/tmux" -f /dev/null "$@"
}

# console OPTION...: tmux stays a job of this shell, so that the harness ends it
console() {
	tmux -u -S "$work/tmux" -f /dev/null -D >/dev/null 2>&1 </dev/null &
	until [[ -S $work/tmux ]]; do sleep 0.1; done
	term new-session -d -x 100 -y 12 "vs7mon --console $*"
	becomes 1 json '.displays + .observers' status
}

# The screen, without the times and the blanks that align it.
screen() {
	term capture-pane -p | sed -E 's/[0-9-]{10} [0-9:.]{12}//; s/ +/ /g; s/^ //'
}

rows() {
	screen | sed -n "$1p"
}

shows() {
	becomes 1 count "$1"
}

count() {
	screen | grep -cF -- "$1"
}

# An operator reads before pressing.
press() {
	sleep 0.7
	term send-keys "$@"
}

test_alarms_are_ordered_filtered_and_acknowledged() {
	console --texts Documentation/examples/texts.csv
	vs7ctl raise 42 --value REAL:91.5
	vs7ctl raise 43 --value INT:2,171
	vs7ctl raise 44 --sfc 108 --value $'CHAR:\033[2Jé'
	becomes '> came UNACK 43 Fault: Pump 2 has tripped, code AB
came UNACK 42 Warning: Tank 1 is at 91.5 %
came 44 CHAR '\''\x1B[2Jé'\' rows 4,6
	term send-keys Down
	shows '> came UNACK 42'
	vs7ctl raise 45
	becomes '> came UNACK 42 Warning: Tank 1 is at 91.5 %' rows 6
	press a
	becomes '[43,45]' json 'map(select(.acknowledged | not).ev_id) | sort' alarms
	term send-keys -l $'\033[1;5A'
	press / P U M P Enter
	shows 'Filter: PUMP'
	same '[43,45]' "$(json 'map(select(.acknowledged | not).ev_id) | sort' alarms)"
	shows 'A all listed'
	press A
	becomes '[45]' json 'map(select(.acknowledged | not).ev_id)' alarms
	term send-keys Escape
	vs7ctl clear 45
	shows 'went UNACK 45'
	vs7ctl stop
	vs7ctl run
	shows '0 of 0'
	term send-keys q
	becomes 0 json .displays status
}

test_pages_show_history_diagnostics_and_stations() {
	vs7ctl apply Documentation/examples/plant.ini
	console --observe
	vs7ctl raise 7 2>/dev/null
	shows 'came UNACK 7'
	press a
	shows '7 is not acknowledged: this is an observer'
	vs7ctl module fault 3 5 wire-break --channel 2
	shows 'Mode STOP LEDs SF INTF EXTF STOP'
	term send-keys 2
	shows 'ALARM_DQ 7 came, unacknowledged'
	term send-keys Tab
	shows '> 456A'
	term send-keys 4
	shows 'station 3, slot 5, channel 2: wire break'
	refused 2 "needs a terminal" vs7mon --console
}

test_ten_thousand_alarms_and_a_resize() {
	local parameter=/sys/module/vs7/parameters/instances before

	before=$(<$parameter)
	echo 10000 >$parameter
	vs7ctl set watchdog_ms 60000
	echo "$before" >$parameter
	console
	build/selftests/helpers/flood 10000 standing
	shows '10000 unacknowledged'
	term send-keys End
	shows '10000 of 10000'
	term resize-window -x 8 -y 2
	term resize-window -x 80 -y 30
	becomes '> came UNACK 1 ALARM_DQ' rows 28
	press A
	shows ' 0 unacknowledged'
}

# shellcheck source=selftests/tools/harness
source "${0%/*}/harness"
