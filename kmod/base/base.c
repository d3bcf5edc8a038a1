// SPDX-License-Identifier: GPL-2.0-only
/* Puts the ground floor together, and keeps the settings that belong to no one service. */
#include <linux/slab.h>

#include "state.h"

static void vs7_base_default_config(struct vs7_cpu *cpu, struct vs7_config *config)
{
	struct vs7_identity *identity = &config->identity;

	/* Clients choose their features by the order number's prefix. */
	memcpy(identity->order_number, "6ES7 400-VS7CPU-0001", sizeof(identity->order_number));
	strscpy(identity->station_name, "vs7 station", sizeof(identity->station_name));
	strscpy(identity->module_name, "vs7 CPU", sizeof(identity->module_name));
	/* The namespace's number tells the CPUs of one machine apart. */
	snprintf(identity->serial_number, sizeof(identity->serial_number), "VS7-%08X", cpu->id);
	config->pdu_size = cpu->params.pdu_size;
}

int vs7_base_init(struct vs7_cpu *cpu, const struct vs7_upstairs *upstairs)
{
	struct vs7_base *base = kzalloc(sizeof(*base), GFP_KERNEL_ACCOUNT);
	struct vs7_diag *diag;
	int err;

	if (!base)
		return -ENOMEM;
	cpu->base = base;
	cpu->config = &base->config;
	base->cpu = cpu;
	base->upstairs = upstairs;
	vs7_herald_init(cpu);
	vs7_base_default_config(cpu, &base->config);
	err = vs7_shared_init(cpu) ?: vs7_journal_init(cpu);
	if (err)
		return err;
	diag = vs7_diag_from_user(cpu, NULL, 0);
	if (IS_ERR(diag))
		return PTR_ERR(diag);
	base->diag = diag;
	vs7_display_init(cpu);
	return 0;
}

void vs7_base_uninit(struct vs7_cpu *cpu)
{
	if (!cpu->base)
		return;
	vs7_herald_uninit(cpu);
	vs7_diag_free(cpu->base->diag);
	vs7_journal_uninit(cpu);
	vs7_shared_uninit(cpu);
	kfree(cpu->base);
}

/* vs7_display_refresh() must follow. */
void vs7_base_configure(struct vs7_cpu *cpu, const struct vs7_config *config)
{
	lockdep_assert_held(&cpu->config_lock);
	lockdep_assert_held(&cpu->lock);
	cpu->base->config = *config;
	WRITE_ONCE(cpu->base->page->ack_triggered, config->ack_triggered);
}

void vs7_base_status(struct vs7_cpu *cpu, struct vs7_ioc_status *status)
{
	const struct vs7_base *base = cpu->base;

	lockdep_assert_held(&cpu->lock);
	status->seq = base->journal.head;
	status->journal_events = base->journal.events;
	status->window_events = vs7_journal_window(cpu);
	status->displays = base->displays.count;
	status->observers = base->displays.observers;
	status->pdu_size = base->config.pdu_size;
}

/* Bytes of the journal and the diagnostic buffer. */
void vs7_base_memory(struct vs7_cpu *cpu, u64 *size, u64 *used)
{
	*size = cpu->base->journal.bytes + cpu->params.diag_entries * VS7_ENTRY_BYTES;
	*used = min_t(u64, vs7_diag_made(cpu), cpu->params.diag_entries) * VS7_ENTRY_BYTES;
	vs7_cpu_lock(cpu);
	*used += vs7_journal_used(cpu);
	vs7_cpu_unlock(cpu);
}
