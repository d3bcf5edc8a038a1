#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# SSL xy37 against what ip and ethtool report. The expected bytes follow the manual's table.

hex_address() {
	local parts

	IFS=. read -ra parts <<<"$1"
	printf %02x "${parts[@]}"
}

# The phys_mode byte of a port, from ethtool. The driver of one that is down is not asked.
port_byte() {
	local report mode=0x80

	report=$(ip -br link show dev "$1" up)
	[[ -z $report ]] || report=$(ethtool "$1")
	[[ $report != *"Duplex: Full"* ]] || ((mode |= 1))
	[[ ! $report =~ Speed:\ [0-9]{3,} ]] || ((mode |= 2))
	[[ $report != *"Link detected: yes"* ]] || ((mode |= 4))
	[[ $report != *"Auto-negotiation: on"* ]] || ((mode |= 8))
	printf %02x "$mode"
}

# expected INTERFACE [PORT]...: its record after logaddr
expected() {
	local mac address length dynamic router ports='' port

	read -r mac address length dynamic < <(ip -j address show dev "$1" | gojq -r '.[0] |
		[.address] + ([.addr_info[] | select(.family == "inet")][0] // {} |
		[.local, .prefixlen, .dynamic]) | map(. // "") | join(" ")')
	router=$(ip -j route show default dev "$1" | gojq -r '.[0].gateway // empty')
	if [[ -n $address ]]; then
		printf '%s%08x%s' "$(hex_address "$address")" $((0xFFFFFFFF << (32 - length) &
			0xFFFFFFFF)) "$(hex_address "${router:-$address}")"
		[[ -n $dynamic ]] && source=03 || source=01
	else
		printf %024d 0
		source=00
	fi
	for port in "${@:2}"; do
		ports+=$(port_byte "$port")
	done
	printf '%s%s%018d%s%0*d' "${mac//:/}" "$source" 0 "$ports" $((36 - ${#ports})) 0
}

# record INTERFACE: from list 0037, found by its MAC address
record() {
	local mac

	read -r _ _ mac _ < <(ip -br link show dev "$1")
	# shellcheck disable=SC2016 # gojq's variable
	vs7ctl ssl 0037 --json | gojq -r --arg mac "${mac//:/}" \
		'.hex | scan(".{96}") | select(.[28:40] == $mac)'
}

details() {
	record "$1" | cut -c5-
}

agrees() {
	becomes "$(expected "$@")" details "$1"
}

carrier() {
	ip -j link show dev "$1" | gojq '.[0].flags | any(. == "LOWER_UP")'
}

test_card_follows_address_route_and_link_in_first_namespace() {
	agrees eth0 eth0
	has "$(details eth0)" 00000000000000000000000052540012345600
	ip link set eth0 up
	ip address add 192.0.2.15/26 dev eth0
	becomes true carrier eth0
	agrees eth0 eth0
	has "$(details eth0)" c000020fffffffc0c000020f525400123456010000000000000000008f00
	ip route add default via 192.0.2.2
	agrees eth0 eth0
	has "$(details eth0)" ffffffc0c0000202
	ip route replace default via 192.0.2.3
	agrees eth0 eth0
	ip link set eth0 down
	agrees eth0 eth0
	ip address flush dev eth0
	agrees eth0 eth0
}

test_lease_gives_source_03_and_routes_belong_to_their_interface() {
	ip link add v1 type veth peer name v2
	ip -batch - <<-END
		link set v1 up
		link set v2 up
		address add 198.51.100.7/24 dev v1 valid_lft 900 preferred_lft 900
		address add 203.0.113.7/25 dev v2
		route add default via 203.0.113.1
		route add 0.0.0.0/1 via 198.51.100.9
	END
	agrees v1 v1
	agrees v2 v2
	same '[["198.51.100.7","DHCP"],["203.0.113.1","configured"]]' \
		"$(json '.records | map([.defaultrouter, .source]) | sort' ssl 37)"
	ip address change 198.51.100.7/24 dev v1 valid_lft forever preferred_lft forever
	ip link set v1 address 02:00:00:00:00:0a
	agrees v1 v1
}

test_default_router_is_found_behind_other_routes() {
	ip -batch - <<-END
		link add v1 up type veth peer name v2
		link set v2 up
		address add 198.51.100.7/24 dev v1
		route add default via 198.51.100.2 metric 20
		route add default via 198.51.100.1 metric 10
		route add blackhole 0.0.0.0/8
	END
	becomes 198.51.100.1 router
	ip -batch - <<-END
		route del blackhole 0.0.0.0/8
		route add 0.0.0.0/1 via 198.51.100.9
		route add 128.0.0.0/1 via 198.51.100.9
		route del default via 198.51.100.1
	END
	becomes 198.51.100.2 router
	ip route add default metric 5 nexthop via 198.51.100.3 nexthop via 198.51.100.4
	becomes 198.51.100.3 router
}

router() {
	json '.records[] | select(.source == "configured").defaultrouter' ssl 37
}

test_mac_address_is_the_manufacturers_in_first_namespace() {
	ip link set eth0 address 02:00:00:00:00:0e
	ip address add 192.0.2.77/24 dev eth0
	becomes 192.0.2.77 router
	has "$(json .hex ssl 37)" c000024d525400123456
	ip address flush dev eth0
	ip link set eth0 address 52:54:00:12:34:56
}

# The first twelve digits of the DATE_AND_TIME: to the second.
stamp() {
	json '.hex[44:56]' ssl 37
}

test_dcp_gives_the_time_of_the_last_change_of_the_address() {
	local before

	printf '[ethernet d0]\nsource = dcp\n' >"$work/dcp.ini"
	ip link add d0 up type dummy
	before=$(date -u +%y%m%d%H%M%S)
	ip address add 192.0.2.1/24 dev d0
	sleep 2
	vs7ctl apply "$work/dcp.ini"
	same yes "$(between "$before" "$(stamp)" "$(date -ud '-1 sec' +%y%m%d%H%M%S)")"
	before=$(date -u +%y%m%d%H%M%S)
	ip -batch - <<<$'address flush dev d0\naddress add 192.0.2.2/24 dev d0'
	becomes c0000202 json '.hex[4:12]' ssl 37
	same yes "$(between "$before" "$(stamp)" "$(date -u +%y%m%d%H%M%S)")"
}

between() {
	(($1 <= $2 && $2 <= $3)) && echo yes || echo "$*"
}

test_bridge_is_one_interface_and_its_members_the_ports() {
	ip -batch - <<-END
		link add br0 address 02:00:00:00:00:b0 type bridge
		link add p1 master br0 up type veth peer name q1
		link add p2 master br0 up type veth peer name q2
		link set q2 up
		link set br0 up
		address add 192.0.2.1/24 dev br0
	END
	agrees br0 p1 p2
	has "$(details br0)" 838700
	same 3 "$(json .n_dr ssl F37)"
	same "" "$(record p1)"
	ip link set q1 up
	agrees br0 p1 p2
	ip link set p1 nomaster
	agrees br0 p2
	agrees p1 p1
}

test_interface_keeps_its_logical_address() {
	local before

	same '{"ret_val":"0000","lenthdr":48,"n_dr":0,"hex":"","records":[]}' \
		"$(vs7ctl ssl 37 --json)"
	ip link add first type dummy
	ip link add second type dummy
	becomes 2 json .n_dr ssl F37
	before=$(record second)
	ip link delete first
	becomes 1 json .n_dr ssl F37
	ip link set second name renamed
	ip link add third type dummy
	becomes 2 json .n_dr ssl F37
	same "$before" "$(record renamed)"
	same "$before" "$(json .hex ssl 137 "${before:0:4}")"
	ip link delete renamed
	becomes 1 json .n_dr ssl F37
	refused 1 8083 vs7ctl ssl 137 "${before:0:4}"
}

# shellcheck source=selftests/tools/harness
source "${0%/*}/harness"
