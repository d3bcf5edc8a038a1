/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* The system status lists, and their records as host structs. */
#ifndef VS7_INCLUDE_SSL_H
#define VS7_INCLUDE_SSL_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

struct vs7_ssl_header {
	uint16_t lenthdr, n_dr;
};

/*
 * SFC 51: reads the partial list @ssl_id. @dr gets the big-endian bytes that a real
 * CPU gives, and @header the length and the number of the records.
 */
vs7_ret vs7_rdsysst(struct vs7_cpu *cpu, bool req, uint16_t ssl_id, uint16_t index, bool *busy,
		    struct vs7_ssl_header *header, void *dr, size_t dr_bytes);

/* xy11 */
struct vs7_ssl_module {
	uint16_t index;			/* 1 module, 6 hardware, 7 firmware */
	char order_number[21];		/* without the padding */
	uint16_t module_type;
	uint8_t version[4];		/* firmware: 'V' and three numbers */
};

/* xy1C */
struct vs7_ssl_component {
	uint16_t index;
	char text[33];			/* empty for index 9, which has the three words */
	uint16_t manufacturer, profile, profile_subtype;
};

struct vs7_ssl_port {
	bool valid, link, full_duplex, mbd_100, autonegotiation;
};

/* xy37. Addresses read a.b.c.d from element 0. */
struct vs7_ssl_ethernet {
	uint16_t logaddr;
	uint8_t ip_addr[4], subnetmask[4], defaultrouter[4];
	uint8_t mac_addr[6];
	uint8_t source;			/* 0 none, 1 configured, 2 DCP, 3 DHCP */
	struct vs7_ssl_port ports[16];
};

/* xy13, in bytes */
struct vs7_ssl_memory {
	uint16_t index, kind, mode;
	uint32_t size;
	uint32_t volatile_size, volatile_used, retentive_size, retentive_used;
};

/* xy14 */
struct vs7_ssl_area {
	uint16_t index, kind, count, retentive;
};

/* xy15 */
struct vs7_ssl_blocks {
	uint16_t type, most, largest_kb;
	uint32_t largest_work_bytes;
};

/* xy19 and xy74 */
struct vs7_ssl_led {
	uint8_t id;			/* enum vs7_led */
	bool lit;
	uint8_t flashing;		/* 0 no, 1 at 2 Hz, 2 at 0.5 Hz */
};

/* xyA0 and xy24, and an OB's start information */
struct vs7_entry {
	int64_t time_ns;		/* 0 if it has no time */
	uint32_t info2;
	uint16_t event_id, data_id, info1;
	uint8_t priority, ob;		/* 0 in an entry about the mode, which has these: */
	uint8_t mode, previous_mode;
};

/* 0222 */
struct vs7_ssl_ob {
	struct vs7_entry start;
	bool loaded, blocked, silent;
	uint16_t reaction;
};

/* 0131. Only the fields of its index are set. */
struct vs7_ssl_capability {
	uint16_t index;
	uint16_t pdu_size, connections;		/* index 1 */
	uint16_t subscribers, diag_entries;	/* 5 */
	uint16_t sd_values, sfb_instances;	/* 6 */
	uint16_t archives;			/* 0x10 */
	uint8_t bits[8];			/* 2 to 6, 9, 0x10: functions, from byte 2 */
};

/* 0132 and 0232. Only the fields of its index are set. */
struct vs7_ssl_comm {
	int64_t time_ns;					/* index 8 */
	uint16_t index;
	uint16_t connections, connections_used;			/* 1: the unreserved ones */
	uint16_t test_jobs;					/* 2 */
	uint16_t switch_level, level, mode_switch;		/* 4 */
	uint16_t sfb_instances;					/* 6 */
	uint8_t blocks_used[8];					/* 6 */
	bool automatic_sending, user_messages;			/* 5 */
};

/* xy90 and xy95 */
struct vs7_ssl_master {
	uint8_t system, rack, slot, interface;
	uint16_t address;
};

/* xy91, and with 48 bytes xy96 */
struct vs7_ssl_module_status {
	uint8_t system, station, slot;
	bool output, faulty, present, unavailable, station_down;
	uint16_t address, expected_type, actual_type;
};

/* xy92, and with 258 bytes xy94: element 0 is the central rack, or station 1. */
struct vs7_ssl_stations {
	bool set[128];
};

/* Each of these decodes one record of @bytes; EINVAL if that is too short. */

/* xy00 and xy12: an SSL-ID, or a characteristic of the CPU. */
int vs7_ssl_decode_word(const void *record, size_t bytes, uint16_t *word);

/* xy11: an order number and a version. */
int vs7_ssl_decode_module(const void *record, size_t bytes, struct vs7_ssl_module *module);

/* xy1C: a name, such as the station's. */
int vs7_ssl_decode_component(const void *record, size_t bytes,
			     struct vs7_ssl_component *component);

/* xy37: an Ethernet interface's addresses and ports. */
int vs7_ssl_decode_ethernet(const void *record, size_t bytes, struct vs7_ssl_ethernet *ethernet);

/* xy13: the size and use of a memory area. */
int vs7_ssl_decode_memory(const void *record, size_t bytes, struct vs7_ssl_memory *memory);

/* xy14: the size of a system area. */
int vs7_ssl_decode_area(const void *record, size_t bytes, struct vs7_ssl_area *area);

/* xy15: the limits for one type of block. */
int vs7_ssl_decode_blocks(const void *record, size_t bytes, struct vs7_ssl_blocks *blocks);

/* xy19 and xy74: the state of an LED. */
int vs7_ssl_decode_led(const void *record, size_t bytes, struct vs7_ssl_led *led);

/* xyA0 and xy24: a diagnostic entry. An OB's start information has the same form. */
int vs7_ssl_decode_entry(const void *record, size_t bytes, struct vs7_entry *entry);

/* 0222: an OB's last start, and whether it is loaded or blocked. */
int vs7_ssl_decode_ob(const void *record, size_t bytes, struct vs7_ssl_ob *ob);

/* 0131: what the CPU's communication can do. */
int vs7_ssl_decode_capability(const void *record, size_t bytes,
			      struct vs7_ssl_capability *capability);

/* xy90 and xy95: a DP master system. */
int vs7_ssl_decode_master(const void *record, size_t bytes, struct vs7_ssl_master *master);

/* xy91 and xy96: whether a module is there and healthy. */
int vs7_ssl_decode_module_status(const void *record, size_t bytes,
				 struct vs7_ssl_module_status *status);

/* xy92 and xy94: a flag for each rack or station. */
int vs7_ssl_decode_stations(const void *record, size_t bytes, struct vs7_ssl_stations *stations);

/* 0132 and 0232: the state of the CPU's communication. */
int vs7_ssl_decode_comm(const void *record, size_t bytes, struct vs7_ssl_comm *comm);

#ifdef __cplusplus
}
#endif

#endif
