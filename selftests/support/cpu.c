// SPDX-License-Identifier: GPL-2.0-only
/* Fresh CPUs, child processes and waiting. */
#include <fcntl.h>
#include <grp.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <time.h>

#include "support.h"

#define NOBODY 65534

void give_up(const char *what, const char *file, int line)
{
	fprintf(stderr, "# %s:%d: '%s' does not hold (errno: %s)\n", file, line, what,
		strerror(errno));
	abort();
}

void nap(int tries, const char *what)
{
	if (tries > PATIENCE_MS / 2)
		give_up(what, "await", 0);
	usleep(2000);
}

int64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * SECOND + now.tv_nsec;
}

bool on_debug_kernel(void)
{
	const char *kernel = getenv("VS7_KERNEL");

	return kernel && !strcmp(kernel, "debug");
}

unsigned int torture_count(unsigned int full)
{
	return getenv("VS7_SHORT") ? full / 20 : full;
}

unsigned int test_seed(void)
{
	const char *seed = getenv("VS7_SEED");

	return seed ? (unsigned int)strtoul(seed, NULL, 0) : 7;
}

const char *hex_of(const void *bytes, size_t size)
{
	static char hex[4096];

	must(2 * size < sizeof(hex));
	hex[0] = '\0';
	for (size_t i = 0; i < size; i++)
		snprintf(hex + 2 * i, 3, "%02X", ((const uint8_t *)bytes)[i]);
	return hex;
}

const char *unspaced(const char *text)
{
	static char packed[4096];
	size_t length = 0;

	for (; *text && length + 1 < sizeof(packed); text++)
		if (*text != ' ')
			packed[length++] = *text;
	packed[length] = '\0';
	return packed;
}

void *shared_memory(size_t bytes)
{
	void *memory = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);

	must(memory != MAP_FAILED);
	return memory;
}

/* The page before it is mapped. */
void *unmapped_page(void)
{
	size_t page = (size_t)getpagesize();
	char *memory = shared_memory(2 * page);

	must(!mprotect(memory + page, page, PROT_NONE));
	return memory + page;
}

void write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY);

	must(fd >= 0 && write(fd, text, strlen(text)) > 0);
	close(fd);
}

int64_t read_number(const char *path, const char *key)
{
	int fd = open(path, O_RDONLY);
	char text[8192] = "";

	must(fd >= 0 && read(fd, text, sizeof(text) - 1) > 0 && strstr(text, key));
	close(fd);
	return strtoll(strstr(text, key) + strlen(key), NULL, 10);
}

void shell(const char *command)
{
	pid_t child = spawn();

	if (!child) {
		execlp("sh", "sh", "-c", command, NULL);
		_exit(127);
	}
	must(!reap(child));
}

static int open_param(const char *name)
{
	char path[128];
	int fd;

	snprintf(path, sizeof(path), "/sys/module/vs7/parameters/%s", name);
	fd = open(path, O_RDWR);
	must(fd >= 0);
	return fd;
}

void set_param(const char *name, const char *value)
{
	int fd = open_param(name);

	must(write(fd, value, strlen(value)) > 0);
	close(fd);
}

struct vs7_cpu *fresh_cpu(const char *params)
{
	char list[256], *rest = list, *names[8], before[8][32] = { 0 };
	struct vs7_cpu *cpu;
	size_t count = 0;

	snprintf(list, sizeof(list), "%s", params);
	for (; rest && *rest; count++) {
		int fd;

		names[count] = strsep(&rest, "=");
		fd = open_param(names[count]);
		must(rest && read(fd, before[count], sizeof(before[count]) - 1) > 0);
		close(fd);
		set_param(names[count], strsep(&rest, " "));
	}
	must(!unshare(CLONE_NEWNET));
	/* Earlier tests' namespaces count towards max_cpus until the kernel has freed them. */
	await((cpu = vs7_open(0)) || errno != ENOSPC);
	while (count--)
		set_param(names[count], before[count]);
	must(cpu);
	return cpu;
}

struct vs7_status status_of(struct vs7_cpu *cpu)
{
	struct vs7_status status;

	must(!vs7_get_status(cpu, &status, sizeof(status)));
	return status;
}

void reload_module(const char *params)
{
	const char *path = getenv("VS7_MODULE");
	int fd = path ? open(path, O_RDONLY) : -1;

	must(fd >= 0);
	await(!syscall(SYS_delete_module, "vs7", O_NONBLOCK) || errno == ENOENT);
	must(!syscall(SYS_finit_module, fd, params, 0));
	must(getgrnam("vs7") && !chown("/dev/vs7", 0, getgrnam("vs7")->gr_gid));
	close(fd);
}

pid_t spawn(void)
{
	pid_t parent = getpid(), child = fork();

	must(child >= 0);
	/* The parent may have ended before the child first ran. */
	if (!child && (prctl(PR_SET_PDEATHSIG, SIGKILL) || getppid() != parent))
		_exit(EXIT_FAILURE);
	return child;
}

int reap(pid_t child)
{
	int status;

	must(waitpid(child, &status, 0) == child);
	return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

void kill_and_reap(pid_t child)
{
	must(!kill(child, SIGKILL) && reap(child) == -SIGKILL);
}

void become_nobody(void)
{
	must(!setgroups(0, NULL) && !setgid(NOBODY) && !setuid(NOBODY));
}

void move_to_core(int core)
{
	cpu_set_t set;

	CPU_ZERO(&set);
	CPU_SET(core, &set);
	must(!sched_setaffinity(0, sizeof(set), &set));
}
