#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# vs7mon to a real journald, and to a real mosquitto on this namespace's loopback.

url=mqtt://127.0.0.1:1883/plant/a

# broker [SETTING]...
broker() {
	ip link set lo up
	printf '%s\n' "user root" "listener 1883 127.0.0.1" "allow_anonymous true" "$@" >"$work/conf"
	mosquitto -c "$work/conf" 2>"$work/broker.log" &
	broker_pid=$!
	becomes 1 grep -c running "$work/broker.log"
}

# retained TOPIC FILTER
retained() {
	{ mosquitto_sub -h 127.0.0.1 -t "plant/a/$1" --retained-only -W 1 2>/dev/null || true; } |
		gojq -cRr "$2" | sort | paste -sd' '
}

test_broker_gets_events_and_retains_each_active_alarm() {
	broker
	mosquitto_pub -h 127.0.0.1 -t plant/a/alarms/9 -r -m '{"ev_id":9}'
	mosquitto_sub -h 127.0.0.1 -t plant/a/events >"$work/heard" &
	becomes 2 grep -c "New client" "$work/broker.log"
	monitor --mqtt $url --texts Documentation/examples/texts.csv
	vs7ctl raise 42 --value REAL:91.5
	vs7ctl ack 42
	becomes '[42,true,"Tank 1 is at 91.5 %"]' retained alarms/+ 'fromjson | [.ev_id, .acknowledged, .text]'
	same online "$(retained status .)"
	vs7ctl clear 42
	becomes '' retained alarms/+ .
	same '["alarm","ack","alarm"]' "$(gojq -cs 'map(.event)' "$work/heard")"
	kill $!
	wait $!
	becomes offline retained status .
}

test_events_of_an_outage_follow_it() {
	broker "persistence true" "persistence_location $work/"
	mosquitto_sub -h 127.0.0.1 -t plant/a/events -c -i historian -q 1 -E
	monitor --mqtt $url 2>"$work/said"
	vs7ctl raise 1 --sfc 108
	becomes 1 retained alarms/+ 'fromjson | .ev_id'
	kill $broker_pid
	wait $broker_pid
	becomes 1 grep -c "no connection" "$work/said"
	vs7ctl clear 1 --sfc 108
	vs7ctl raise 2
	broker "persistence true" "persistence_location $work/"
	becomes 2 retained alarms/+ 'fromjson | .ev_id'
	same '[[1,1],[1,0],[2,1]]' "$(mosquitto_sub -h 127.0.0.1 -t plant/a/events -c -i historian \
		-q 1 -C 3 -W 60 | gojq -cs 'map([.ev_id, .signals])')"
}

test_a_long_outage_says_how_many_events_it_dropped() {
	ip link set lo up
	# An observer holds no edge back, so the bursts cannot overflow.
	vs7ctl set watchdog_ms 60000
	monitor --observe --mqtt $url 2>"$work/said"
	for total in {4000..48000..4000} 50010; do
		build/selftests/helpers/flood $((total == 50010 ? 2010 : 4000))
		becomes $((total + 1)) grep -c . "$work/events"
	done
	kill -STOP $!
	set -- $!
	broker
	mosquitto_sub -h 127.0.0.1 -t plant/a/events -C 1 >"$work/heard" &
	becomes 1 grep -c "New client" "$work/broker.log"
	kill -CONT "$1"
	becomes '{"event":"dropped","count":10}' cat "$work/heard"
}

# certify NAME: makes NAME.crt and NAME.key
certify() {
	openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj "/CN=$1" \
		-addext subjectAltName=IP:127.0.0.1 -keyout "$work/$1.key" -out "$work/$1.crt" \
		2>/dev/null
}

test_tls_and_password_come_from_a_file() {
	local secure=mqtts://127.0.0.1:8883/plant/a

	certify broker
	mosquitto_passwd -c -b "$work/users" line2 'a ;#=b'
	broker "password_file $work/users" "listener 8883 127.0.0.1" "certfile $work/broker.crt" \
		"keyfile $work/broker.key"
	vs7ctl raise 5 2>/dev/null
	printf 'username = line2\r\npassword = wrong\r\nca_file = %s\r\n' "$work/broker.crt" >"$work/access"
	monitor --mqtt $secure --mqtt-access "$work/access" 2>"$work/said"
	becomes 1 grep -c "not authorised" "$work/said"
	disown $! && kill -KILL $!
	monitor --mqtt $secure 2>"$work/said"
	becomes 1 grep -c "no connection" "$work/said"
	disown $! && kill -KILL $!
	same '' "$(retained alarms/+ .)"
	sed -i 's/wrong/a ;#=b/' "$work/access"
	monitor --mqtt $secure --mqtt-access "$work/access"
	becomes 5 retained alarms/+ 'fromjson | .ev_id'
	refused 2 "is not mqtts://" vs7mon --mqtt $url --mqtt-access "$work/access"
	refused 2 "crt:1: expected 'name = value'" vs7mon --mqtt $secure --mqtt-access "$work/broker.crt"
	refused 2 "in a file" vs7mon --mqtt mqtt://me:secret@127.0.0.1
}

test_broker_may_demand_a_client_certificate() {
	local secure=mqtts://127.0.0.1:8883/plant/a

	certify broker
	certify pc
	broker "listener 8883 127.0.0.1" "certfile $work/broker.crt" "keyfile $work/broker.key" \
		"cafile $work/pc.crt" "require_certificate true"
	vs7ctl raise 5 2>/dev/null
	echo "ca_file = $work/broker.crt" >"$work/access"
	monitor --mqtt $secure --mqtt-access "$work/access" 2>"$work/said"
	becomes 1 grep -c "no connection" "$work/said"
	disown $! && kill -KILL $!
	same '' "$(retained alarms/+ .)"
	echo "cert_file = $work/pc.crt" >>"$work/access"
	refused 2 "need each other" vs7mon --mqtt $secure --mqtt-access "$work/access"
	echo "key_file = $work/pc.key" >>"$work/access"
	monitor --mqtt $secure --mqtt-access "$work/access"
	becomes 5 retained alarms/+ 'fromjson | .ev_id'
}

entries() {
	journalctl -q -t vs7 -o json | gojq -cs 'map([.VS7_EVENT, .VS7_EV_ID, .PRIORITY, .VS7_TEXT])'
}

test_journal_gets_structured_entries() {
	rm -rf /run/systemd/journal
	refused 1 "is systemd-journald running" vs7mon --journal
	echo 0123456789abcdef0123456789abcdef >"$work/id"
	mount --bind "$work/id" /etc/machine-id
	mount -t tmpfs log /var/log
	mount -t cgroup2 cgroup /sys/fs/cgroup
	/lib/systemd/systemd-journald &
	becomes /run/systemd/journal/socket find /run/systemd -name socket
	vs7mon --journal --texts Documentation/examples/texts.csv >/dev/null &
	becomes 1 json .displays status
	vs7ctl raise 42 --value REAL:91.5
	vs7ctl ack 42
	becomes '[["alarm","42","4","Tank 1 is at 91.5 %"],["ack","42","6",null]]' entries
	umount -l /sys/fs/cgroup /var/log /etc/machine-id
}

# shellcheck source=selftests/tools/harness
source "${0%/*}/harness"
