/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* What one call of vs7_main() keeps: a thread for each OB. */
#ifndef VS7_LIB_RUNTIME_H
#define VS7_LIB_RUNTIME_H

#include <pthread.h>
#include <semaphore.h>
#include <stdatomic.h>

#include "cpu/cpu.h"

#define VS7_WORKERS_MAX		20
/* The start-up OBs', which is the highest. OB1's is 1. */
#define VS7_PRIORITY_STARTUP	27

struct vs7_worker {
	struct vs7_runtime *runtime;
	vs7_ob_body *body;		/* NULL only for a start-up OB */
	struct vs7_ob *ob;
	pthread_t thread;
	pthread_mutex_t in_cycle;	/* a start-up takes every worker's, in their order */
	uint8_t number, priority;
};

struct vs7_runtime {
	struct vs7_program program;
	struct vs7_cpu *cpu;
	struct vs7_worker workers[VS7_WORKERS_MAX];	/* the highest priority first */
	size_t n_workers, n_threads;
	sem_t go;			/* the threads may begin to wait */
	pthread_t main_thread;
	atomic_bool ending;
	atomic_int status;
	bool started_up;		/* guarded by all the in_cycle locks */
};

/* workers.c. Those that return false have said why. */
bool vs7_workers_attach(struct vs7_runtime *runtime);
bool vs7_workers_create(struct vs7_runtime *runtime);
void vs7_workers_go(struct vs7_runtime *runtime);
bool vs7_workers_end(struct vs7_runtime *runtime);

/* priority.c */
bool vs7_priority_check(const struct vs7_program *program);
void vs7_priority_give(struct vs7_runtime *runtime);

/* tell.c. One line on stderr; it returns false, for the caller to fail with. */
__attribute__((format(printf, 1, 2))) bool vs7_tell(const char *format, ...);
void vs7_tell_open_failure(int error);
void vs7_tell_mode(struct vs7_cpu *cpu);
void vs7_tell_systemd(const char *state);

#endif
