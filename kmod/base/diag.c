// SPDX-License-Identifier: GPL-2.0-only
/* The diagnostic buffer: a ring in which the newest entry replaces the oldest. */
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "cpu.h"

/* A buffer of @cpu's size, with as many entries as fit. The caller frees its ring. */
int vs7_diag_from_user(struct vs7_cpu *cpu, struct vs7_diag *diag,
		       const struct vs7_s7_entry __user *newest_first, u32 count)
{
	BUILD_BUG_ON(sizeof(*diag->ring) != VS7_ENTRY_BYTES);
	diag->ring = kvcalloc(cpu->params.diag_entries, VS7_ENTRY_BYTES, GFP_KERNEL_ACCOUNT);
	if (!diag->ring)
		return -ENOMEM;
	count = min(count, cpu->params.diag_entries);
	diag->count = count;
	while (count--)
		if (copy_from_user(&diag->ring[count], newest_first++, VS7_ENTRY_BYTES))
			return -EFAULT;
	return 0;
}

int vs7_diag_init(struct vs7_cpu *cpu)
{
	return vs7_diag_from_user(cpu, &cpu->diag, NULL, 0);
}

void vs7_diag_uninit(struct vs7_cpu *cpu)
{
	kvfree(cpu->diag.ring);
}

static struct vs7_s7_entry *vs7_diag_at(struct vs7_cpu *cpu, u64 number)
{
	return &cpu->diag.ring[do_div(number, cpu->params.diag_entries)];
}

/* Stamps @entry with the time. It goes to the displays of @class, unless that is 0. */
void vs7_diag_add(struct vs7_cpu *cpu, struct vs7_s7_entry *entry, u8 class)
{
	s64 time_ns = vs7_shared_clock_ns(cpu);

	lockdep_assert_held(&cpu->lock);
	vs7_s7_put_dt(entry->time, time_ns);
	*vs7_diag_at(cpu, cpu->diag.count++) = *entry;
	if (class)
		memcpy(vs7_journal_add(cpu, VS7_CMD_DIAG_NTF, class, time_ns, sizeof(*entry))->data,
		       entry, sizeof(*entry));
}

u32 vs7_diag_kept(struct vs7_cpu *cpu)
{
	return min_t(u64, cpu->diag.count, cpu->params.diag_entries);
}

/* Returns false if entry @number has been replaced, or does not exist. */
bool vs7_diag_get(struct vs7_cpu *cpu, u64 number, struct vs7_s7_entry *entry)
{
	bool kept;

	raw_spin_lock_irq(&cpu->lock);
	kept = number < cpu->diag.count && cpu->diag.count - number <= vs7_diag_kept(cpu);
	if (kept)
		*entry = *vs7_diag_at(cpu, number);
	raw_spin_unlock_irq(&cpu->lock);
	return kept;
}
