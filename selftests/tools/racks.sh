#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The configuration file, and stations from a shell.

plant=Documentation/examples/plant.ini

# bad LINE PART TEXT: the example with TEXT added, which begins in line 21
bad() {
	printf '%s\n%b\n' "$(<$plant)" "$3" >"$work/bad.ini"
	refused 2 "bad.ini:$1: $2" vs7ctl apply "$work/bad.ini"
}

test_example_turns_a_wire_break_into_an_alarm() {
	vs7ctl apply $plant
	vs7ctl set watchdog_ms 60000
	build/examples/wire-break &
	becomes '["4302","1381"]' json '[.[:2][].event_id]' diag
	vs7ctl module fault 3 5 wire-break --channel 2
	becomes '[[1025602,1,16]]' json 'map([.ev_id, .signals, .values[0].value])' alarms
	same 'station 3: IM153-1, diagnostic address 2043, exchanging data
ON (*)  SF (*)  BF ( )
| DI 16  | AI 8   |
| ok     | fault  |
station 3, slot 5, channel 2: wire break' "$(vs7ctl stations | sed -n '1,2p; 5s/|  .*/|/p; 7s/|  .*/|/p; $p')"
	same '["channel 2: wire break"]' "$(json '.records[0].faults' ssl B4 16#7FB)"
	vs7ctl module ok 3 5
	becomes 0 json '.[0].signals' alarms
}

test_reports_are_made_or_refused_with_the_cause() {
	refused 1 "station 3 is not configured" vs7ctl module pull 3 4
	vs7ctl apply $plant
	vs7ctl module pull 3 4
	same '["STOP","456B","module pulled: station 3, address 0"]' \
		"[$(vs7ctl status --json | gojq .mode),$(json '[.[0].event_id, .[1].text]' diag | cut -c2-)"
	refused 1 "not there" vs7ctl module pull 3 4
	vs7ctl module plug 3 4 ao
	vs7ctl module fault 3 5 "no front connector"
	vs7ctl station lost 3
	same '["station 3: no bus","station 3, slot 4: DI is configured, but AO is plugged","station 3, slot 5: no front connector"]' \
		"$(json '.[0].faults' stations)"
	vs7ctl station telegram 3 "00 0C 00 02 801D 43 08 00"
	same '[true,["wrong","ok"]]' "$(json '.[0] | [.up, [.modules[].state]]' stations)"
	vs7ctl module interrupt 3 5 end-of-cycle
	same FFFFFFFF "$(json '.records[0].bits' ssl B4 7FB)"
	refused 2 "runs past the end" vs7ctl station telegram 3 000C0002801D4300
	refused 2 "'below range'" vs7ctl module fault 3 5 overheated --channel 1
	refused 1 "only an IM153-3" vs7ctl station defect 3 --side 1
	refused 2 "4 to 11" vs7ctl module pull 3 12
}

test_im_has_faults_of_its_own() {
	vs7ctl apply $plant
	vs7ctl module fault 3 2 no-user-data
	same "module fault: address 2043, no user data" "$(json '.[1].text' diag)"
	vs7ctl module fault 3 2 interrupt-error --channel 1
	vs7ctl station deactivated 3
	same '[["exists","deactivated"],["station 3: deactivated","station 3, IM, slot 5: interrupt error","station 3, IM: no user data"]]' \
		"$(json '.[0] | [.status[1:], .faults]' stations)"
	vs7ctl module ok 3 2
	vs7ctl station telegram 3 103C0002801D
	same '[2,["station 3: function not supported"]]' "$(json '.[0] | [.master, .faults]' stations)"
	refused 2 "'rack failure'" vs7ctl module fault 3 2 fuse-blown
	refused 2 "'fault' and 'ok' only" vs7ctl module pull 3 2
	refused 2 "reserved bit" vs7ctl station telegram 3 004C0002801D
}

test_mistake_names_file_line_and_cause_and_changes_nothing() {
	bad 21 "unknown key 'adress'" 'adress = 3'
	bad 21 "address is given in line 19" 'address = 3'
	bad 21 "unknown section" '[staton 4]'
	bad 21 "station '126' is out of range" '[station 126]'
	bad 21 "this section stands in line 7" '[station 3]'
	bad 21 "this section needs a type" '[station 4]'
	bad 21 "expected 'name = value'" 'channels 8'
	bad 21 "there is no section [station 4]" '[station 4 slot 4]\ntype=DO\naddress=0'
	bad 23 "address 1 overlaps the DI at address 0 in line 14" '[rack slot 4]\ntype=DI\naddress=1'
	bad 24 "a module of type AI takes 1 to 16" '[rack slot 4]\ntype=AI\naddress=8\nchannels=17'
	bad 24 "an ET 200M with hot_swap (line 23)" \
		'[station 4]\ntype=IM153-2\nhot_swap=yes\nstart_on_mismatch=no'
	bad 22 "OB35's phase offset" '[scan]\nob35_phase_us = 100000'
	bad 22 "address 2043 overlaps the IM153-1" '[ethernet eth0]\naddress = 2043'
	same '[] "vs7 station"' "$(vs7ctl stations --json) $(vs7ctl settings --json | gojq .station_name)"
	printf '[cpu]\nlocation = Hall 2 # checked\n' >"$work/hash.ini"
	refused 2 "hash.ini:2: begin a comment with ;" vs7ctl apply "$work/hash.ini"
	refused 1 "cannot read" vs7ctl apply "$work/none.ini"
	refused 1 "larger than the limit" vs7ctl apply /dev/zero
	refused 2 "has no section" vs7ctl apply /dev/null
}

# name_in TEXT COMMAND...: the station name, after COMMAND has recoded a file that sets it
name_in() {
	printf '[CPU] ; comment\r\n\r\n  Station_Name = %s ; comment\r\n' "$1" | "${@:2}" >"$work/plant.ini"
	vs7ctl apply "$work/plant.ini" 2>"$work/notice"
	json .station_name settings
}

test_files_from_windows_read_the_same() {
	same "Füller #2" "$(name_in "Füller #2" sed '1s/^/\xEF\xBB\xBF/')"
	same "a ; b" "$(name_in '"a ; b"' tr -d '\n')"
	same "Линия 2" "$(name_in "Линия 2" iconv -t UTF-16)"
	same "Größe" "$(name_in "Größe" iconv -t windows-1252)"
	same "Линия 2" "$(name_in "Линия 2" iconv -t windows-1251)"
	has "$(<"$work/notice")" "reading it as windows-1251"
	vs7ctl apply "$work/plant.ini" --encoding latin1
	same "Ëèíèÿ 2" "$(json .station_name settings)"
	refused 1 "plant.ini:3: this is not utf-8" vs7ctl apply "$work/plant.ini" --encoding utf-8
}

test_file_sets_the_address_and_source_of_xy37() {
	ip link add first type dummy
	ip link add plc type dummy
	ip address add 192.0.2.1/24 dev plc
	printf '[ethernet plc]\naddress = W#16#3FFF\nsource = dcp\n' >"$work/plant.ini"
	vs7ctl apply "$work/plant.ini"
	same '["192.0.2.1","DCP"]' "$(json '.records[0] | [.ip_addr, .source]' ssl 137 3FFF)"
	same 2 "$(json '.records | map(.logaddr) | unique | length' ssl 37)"
}

# shellcheck source=selftests/tools/harness
source "${0%/*}/harness"
