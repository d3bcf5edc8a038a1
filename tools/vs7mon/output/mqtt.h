/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VS7_MON_MQTT_H
#define VS7_MON_MQTT_H

#include <vs7.h>

#include "out.h"

struct mqtt;

/* Dies on a bad @url or @access file. It connects, and keeps trying, from mqtt_start(). */
struct mqtt *mqtt_new(const char *url, const char *access);
void mqtt_start(struct mqtt *mqtt);
/* Takes over @object: @event as JSON, or NULL if it is not shown. */
void mqtt_take(struct mqtt *mqtt, const struct vs7_event *event, struct json_object *object);
/* Returns false, and says so, if the broker has not taken everything. Exit after this. */
bool mqtt_finish(struct mqtt *mqtt);

#endif
