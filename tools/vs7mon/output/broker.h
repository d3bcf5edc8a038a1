/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_MON_BROKER_H
#define VS7_MON_BROKER_H

#include <mosquitto.h>

struct broker {
	struct mosquitto *client;
	char *host, *prefix;
	int port;
};

/* Makes the client for @url, but does not connect. @access may be NULL. Dies on an error. */
void broker_prepare(struct broker *broker, const char *url, const char *access, void *context);

#endif
