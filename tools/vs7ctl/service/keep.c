// SPDX-License-Identifier: GPL-2.0-only
/*
 * vs7ctl keep: the boot service. It polls, because the clock, the switch and
 * the status file change without an event, and a poll also bounds the writes.
 */
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <systemd/sd-daemon.h>
#include <unistd.h>

#include "config/config.h"
#include "service.h"
#include "state.h"

#define POLL_MS 250

struct keeper {
	struct vs7_cpu *cpu;
	const char *path;
	char *draft;
	int directory;
	struct vs7_retained saved;
	bool powered_up;	/* by this run, so no program is running yet */
	bool awaited;		/* the CPU has waited for this, and programs may be waiting too */
	bool to_stop;		/* it is not to run, whatever the state says */
	int complained_of;	/* errno of the last save */
	/* With a byte to spare, by which a file shows that it is too long. */
	uint8_t file[STATE_BYTES(VS7_DIAG_ENTRIES_MAX) + 1];
};

static const struct vs7_retained stopped = {
	.mode = VS7_MODE_STOP, .mode_switch = VS7_SWITCH_RUN_P
};

static char *sibling(const char *path, const char *ending, unsigned int number)
{
	char *name;

	return cli_need(asprintf(&name, "%s.%s%.0u", path, ending, number) < 0 ? NULL : name);
}

static _Noreturn void die_of_file(const char *action, const char *path)
{
	cli_die(EXIT_FAILURE, "cannot %s %s: %s", action, path, strerror(errno));
}

static void claim(struct keeper *keeper)
{
	char *lock = sibling(keeper->path, "lock", 0);
	struct stat about;
	int fd;

	if (!lstat(keeper->path, &about) && !S_ISREG(about.st_mode))
		cli_die(EXIT_FAILURE, "%s is not a regular file", keeper->path);
	fd = open(lock, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
	if (fd < 0)
		die_of_file("create", lock);
	if (flock(fd, LOCK_EX | LOCK_NB))
		cli_die(EXIT_FAILURE, "another 'vs7ctl keep' has %s", keeper->path);
	keeper->directory = open(dirname(lock), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (keeper->directory < 0)
		die_of_file("open the folder of", keeper->path);
	keeper->draft = sibling(keeper->path, "new", 0);
	free(lock);
}

/* Under a new name. A link, lest a power cut just now make the next boot look like the first. */
static void set_aside(struct keeper *keeper, const char *ending, const char *why)
{
	char *name = NULL;

	for (unsigned int number = 1; !name || !access(name, F_OK); number++) {
		free(name);
		name = sibling(keeper->path, ending, number);
	}
	if (link(keeper->path, name) && rename(keeper->path, name))
		die_of_file("set aside", keeper->path);
	cli_notice("%s is not restored: %s; it is kept as %s", keeper->path, why, name);
	free(name);
}

/* Returns errno. */
static int load(struct keeper *keeper, size_t *size)
{
	FILE *file = fopen(keeper->path, "re");
	int error;

	if (!file)
		return errno;
	*size = fread(keeper->file, 1, sizeof(keeper->file), file);
	error = ferror(file) ? errno : 0;
	fclose(file);
	return error;
}

/* Returns errno, but 0 if an earlier run has done it: the CPU is then ahead of the file. */
static int power_up(struct keeper *keeper, const struct vs7_retained *was, uint16_t n_entries)
{
	struct vs7_retained given = was ? *was : stopped;

	if (keeper->awaited && keeper->to_stop) {
		given.flags |= VS7_RETAINED_STAY_IN_STOP;
		was = &given;
	}
	keeper->powered_up = !vs7_power_up(keeper->cpu, was, keeper->file + STATE_HEAD_BYTES,
					   n_entries);
	if (keeper->powered_up)
		return 0;
	if (errno != EALREADY && errno != EBUSY && errno != EINVAL)
		cli_die_errno("restore the state");
	return errno == EALREADY ? 0 : errno;
}

/* With nothing to restore, a CPU in use takes the request too, but is not to be stopped. */
static void adopt(struct keeper *keeper)
{
	power_up(keeper, NULL, 0);
	keeper->powered_up = false;
}

/* Nobody knows whether the plant was meant to run, so a new CPU waits in STOP. */
static void power_up_without(struct keeper *keeper, const char *damage)
{
	keeper->to_stop = true;
	set_aside(keeper, "damaged", damage);
	if (power_up(keeper, &stopped, 0))
		adopt(keeper);
	if (keeper->powered_up)
		vs7_stp(keeper->cpu);
	vs7_wr_usmsg(keeper->cpu, true, VS7_ID_STATE_LOST, 0, 0);
}

static void restore(struct keeper *keeper)
{
	struct vs7_ssl_header kept = { 0 };
	struct vs7_retained was;
	uint16_t n_entries = 0;
	const char *damage;
	size_t size = 0;
	int error = load(keeper, &size);

	if (error == ENOENT) {
		adopt(keeper);
		return;
	}
	damage = error ? strerror(error) : state_decode(keeper->file, size, &was, &n_entries);
	error = damage ? EINVAL : power_up(keeper, &was, n_entries);
	if (error == EINVAL) {
		power_up_without(keeper, damage ? damage : "no CPU can have been in its state");
	} else if (error) {
		set_aside(keeper, "unused", "the CPU has been in use without it");
		adopt(keeper);
	} else if (!vs7_rdsysst(keeper->cpu, true, 0x0FA0, 0, NULL, &kept, NULL, 0) &&
		   kept.n_dr < n_entries) {
		cli_notice("diag_entries has room for only the newest %u of %u entries", kept.n_dr,
			   n_entries);
	}
}

/* Whenever the power fails, the name leads to a whole file. Returns errno. */
static int replace(struct keeper *keeper, size_t size)
{
	FILE *file = fopen(keeper->draft, "we");
	int error = 0;

	if (!file)
		return errno;
	if (fwrite(keeper->file, 1, size, file) != size || fflush(file) || fsync(fileno(file)))
		error = errno;
	fclose(file);
	if (!error && (rename(keeper->draft, keeper->path) || fsync(keeper->directory)))
		error = errno;
	if (error)
		unlink(keeper->draft);
	return error;
}

/* A full disk must not end the service, and with it the programs that require it. */
static bool persist(struct keeper *keeper)
{
	struct vs7_ssl_header header;
	struct vs7_retained now;
	int error;

	if (vs7_get_retained(keeper->cpu, &now))
		cli_die_errno("read the state");
	if (!keeper->complained_of && !memcmp(&now, &keeper->saved, sizeof(now)))
		return true;
	check_ret(51, vs7_rdsysst(keeper->cpu, true, 0x00A0, 0, NULL, &header,
				  keeper->file + STATE_HEAD_BYTES,
				  (size_t)VS7_DIAG_ENTRIES_MAX * VS7_ENTRY_BYTES));
	error = replace(keeper, state_encode(keeper->file, &now, header.n_dr));
	if (error != keeper->complained_of) {
		if (error)
			cli_notice("cannot save %s: %s; trying on", keeper->path, strerror(error));
		else
			cli_notice("%s is saved again", keeper->path);
		sd_notifyf(0, "STATUS=%s", error ? "The state cannot be saved" : "");
	}
	keeper->complained_of = error;
	keeper->saved = now;
	return !error;
}

/* In a child, because "apply" dies of a mistake, and the state must be restored even then. */
static bool configure(const char *path)
{
	pid_t child = fork();
	int status;

	if (!child) {
		command_apply(&(struct call){ .args = { path } });
		exit(EXIT_SUCCESS);
	}
	if (child < 0 || waitpid(child, &status, 0) < 0)
		cli_die_errno("apply the configuration");
	return !status;
}

static bool is_awaited(struct vs7_cpu *cpu)
{
	struct vs7_retained now;

	if (vs7_get_retained(cpu, &now))
		cli_die_errno("read the state");
	return now.flags & VS7_RETAINED_AWAITING;
}

void command_keep(const struct call *call)
{
	static const struct timespec pause = { .tv_nsec = POLL_MS * NS_PER_MS };
	static struct keeper keeper;
	sigset_t endings;
	bool configured;

	sigemptyset(&endings);
	sigaddset(&endings, SIGTERM);
	sigaddset(&endings, SIGINT);
	sigaddset(&endings, SIGHUP);
	sigprocmask(SIG_BLOCK, &endings, NULL);
	keeper.path = call->args[0];
	keeper.cpu = cli_open(0);
	claim(&keeper);
	configured = !call->args[1] || configure(call->args[1]);
	keeper.to_stop = !configured;
	keeper.awaited = is_awaited(keeper.cpu);
	restore(&keeper);
	if (!configured && keeper.powered_up)
		vs7_stp(keeper.cpu);
	persist(&keeper);
	printf("the CPU is in %s\n", vs7_mode_name(vs7_get_mode(keeper.cpu)));
	cli_flush();
	if (!configured)
		exit(EXIT_FAILURE);
	sd_notify(0, "READY=1");

	while (sigtimedwait(&endings, NULL, &pause) < 0)
		persist(&keeper);
	if (!persist(&keeper))
		cli_die(EXIT_FAILURE, "%s lacks the last changes", keeper.path);
	vs7_close(keeper.cpu);
}
