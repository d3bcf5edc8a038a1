// SPDX-License-Identifier: GPL-2.0-only
/* Where the MQTT broker is, and how to get in: the URL and the access file. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "broker.h"
#include "cli.h"
#include "text.h"
#include "textfile.h"

enum { USERNAME, PASSWORD, CA_FILE, CERT_FILE, KEY_FILE, KEYS };

/* Not INI: a password may hold ; # and quotes. No message repeats a value. */
static void read_access(char **values, const char *path)
{
	static const char *const keys[] = {
		"username", "password", "ca_file", "cert_file", "key_file"
	};
	char *text = textfile_read(path, NULL), *rest = text, *line;

	for (unsigned int number = 1; (line = strsep(&rest, "\n")); number++) {
		char *name = text_trim(strsep(&line, "="));
		size_t i = 0;

		cli_at(path, number);
		if (*name == ';' || *name == '#' || (!*name && !line))
			continue;
		while (i < KEYS && !text_same_name(name, keys[i]))
			i++;
		if (i == KEYS || !line)
			cli_die(EXIT_USAGE, "expected 'name = value', with one of the names %s",
				"username, password, ca_file, cert_file and key_file");
		if (values[i])
			cli_die(EXIT_USAGE, "%s is given twice", keys[i]);
		values[i] = cli_need(strdup(text_trim(line)));
		if (i >= CA_FILE && access(values[i], R_OK))
			cli_die(EXIT_FAILURE, "cannot read the %s", keys[i]);
	}
	cli_at(NULL, 0);
	if (!values[CERT_FILE] != !values[KEY_FILE] || (values[PASSWORD] && !values[USERNAME]))
		cli_die(EXIT_USAGE, "%s: a password needs a username, and %s", path,
			"cert_file and key_file need each other");
	free(text);
}

static char *default_prefix(void)
{
	char host[HOST_NAME_MAX + 1] = "", *prefix;

	gethostname(host, HOST_NAME_MAX);
	return cli_need(asprintf(&prefix, "vs7/%s", host) < 0 ? NULL : prefix);
}

/* Returns whether it asks for TLS. */
static bool parse_url(struct broker *broker, const char *url)
{
	bool tls = !strncmp(url, "mqtts://", 8), bracket;
	char *path, *port;

	if (!tls && strncmp(url, "mqtt://", 7) != 0)
		cli_die(EXIT_USAGE,
			"--mqtt takes mqtt://HOST[:PORT][/PREFIX], or mqtts:// for TLS");
	path = cli_need(strdup(strstr(url, "//") + 2));
	broker->host = strsep(&path, "/");
	if (strchr(broker->host, '@'))
		cli_die(EXIT_USAGE, "put the name and password in a file for --mqtt-access");
	bracket = *broker->host == '[';
	port = strchr(bracket ? strchrnul(broker->host, ']') : broker->host, ':');
	broker->port = port ? (int)cli_number(port + 1, 10, 1, UINT16_MAX, "the port") :
		       tls ? 8883 : 1883;
	broker->host += bracket;
	broker->host[strcspn(broker->host, bracket ? "]" : ":")] = '\0';
	while (path && *path && path[strlen(path) - 1] == '/')
		path[strlen(path) - 1] = '\0';
	broker->prefix = path && *path ? path : default_prefix();
	if (!*broker->host || mosquitto_pub_topic_check(broker->prefix) ||
	    mosquitto_validate_utf8(broker->prefix, (int)strlen(broker->prefix)))
		cli_die(EXIT_USAGE, "--mqtt needs a host, and a prefix in UTF-8 without + and #");
	return tls;
}

void broker_prepare(struct broker *broker, const char *url, const char *access, void *context)
{
	bool tls = parse_url(broker, url);
	char *values[KEYS] = { NULL };
	int error;

	if (access)
		read_access(values, access);
	if (!tls && (values[CA_FILE] || values[CERT_FILE]))
		cli_die(EXIT_USAGE, "%s names certificates, but the URL is not mqtts://", access);
	mosquitto_lib_init();
	broker->client = cli_need(mosquitto_new(NULL, true, context));
	error = mosquitto_username_pw_set(broker->client, values[USERNAME], values[PASSWORD]);
	if (!error && tls)
		error = mosquitto_tls_set(broker->client, values[CA_FILE],
					  values[CA_FILE] ? NULL : "/etc/ssl/certs",
					  values[CERT_FILE], values[KEY_FILE], NULL);
	if (error)
		cli_die(EXIT_FAILURE, "cannot set up MQTT: %s", mosquitto_strerror(error));
	for (size_t i = 0; i < KEYS; i++)
		free(values[i]);
}
