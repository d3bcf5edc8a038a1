// SPDX-License-Identifier: GPL-2.0-only
/* The diagnostic buffer: a ring in which the newest entry replaces the oldest. */
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "state.h"

/* Guarded by cpu->lock, while it is the CPU's. */
struct vs7_diag {
	u64 made;
	struct vs7_dt_cache dt;
	struct vs7_s7_entry ring[];
};

/* A buffer of @cpu's size, with as many entries as fit. */
struct vs7_diag *vs7_diag_from_user(struct vs7_cpu *cpu,
				    const struct vs7_s7_entry __user *newest_first, u32 count)
{
	struct vs7_diag *diag;

	BUILD_BUG_ON(sizeof(*diag->ring) != VS7_ENTRY_BYTES);
	diag = kvzalloc(struct_size(diag, ring, cpu->params.diag_entries), GFP_KERNEL_ACCOUNT);
	if (!diag)
		return ERR_PTR(-ENOMEM);
	count = min(count, cpu->params.diag_entries);
	diag->made = count;
	while (count--) {
		if (copy_from_user(&diag->ring[count], newest_first++, VS7_ENTRY_BYTES)) {
			kvfree(diag);
			return ERR_PTR(-EFAULT);
		}
	}
	return diag;
}

void vs7_diag_free(struct vs7_diag *diag)
{
	kvfree(diag);
}

static struct vs7_s7_entry *vs7_diag_at(struct vs7_cpu *cpu, u64 number)
{
	lockdep_assert_held(&cpu->lock);
	return &cpu->base->diag->ring[do_div(number, cpu->params.diag_entries)];
}

/* *@diag gets the CPU's entries from number @keep_from on, and changes places with its buffer. */
void vs7_diag_restore(struct vs7_cpu *cpu, struct vs7_diag **diag, u64 keep_from)
{
	u32 size = cpu->params.diag_entries, copied = 0;
	u64 made, place;

	vs7_cpu_lock(cpu);
	/* A flood of new entries is followed only so far. */
	while ((made = cpu->base->diag->made) > keep_from && copied < 2 * size) {
		keep_from = max(keep_from, made - min_t(u64, made, size));
		place = (*diag)->made++;
		(*diag)->ring[do_div(place, size)] = *vs7_diag_at(cpu, keep_from++);
		if (++copied % 16 == 0) {
			vs7_cpu_unlock(cpu);
			cond_resched();
			vs7_cpu_lock(cpu);
		}
	}
	swap(cpu->base->diag, *diag);
	vs7_cpu_unlock(cpu);
}

static void vs7_diag_enter(struct vs7_cpu *cpu, struct vs7_s7_entry *entry, u8 class)
{
	s64 time_ns = vs7_clock_ns(cpu);

	lockdep_assert_held(&cpu->lock);
	memcpy(entry->time, vs7_s7_cached_dt(&cpu->base->diag->dt, time_ns), VS7_DT_BYTES);
	*vs7_diag_at(cpu, cpu->base->diag->made++) = *entry;
	if (class)
		memcpy(vs7_journal_add(cpu, VS7_CMD_DIAG_NTF, class, time_ns, sizeof(*entry))->data,
		       entry, sizeof(*entry));
}

/* Stamps @entry with the time. It goes to the displays of @class, unless that is 0. */
void vs7_diag_add(struct vs7_cpu *cpu, struct vs7_s7_entry *entry, u8 class)
{
	vs7_cpu_lock(cpu);
	vs7_diag_enter(cpu, entry, class);
	vs7_cpu_unlock(cpu);
}

/* Returns a RET_VAL of SFC 52. */
s16 vs7_diag_add_user(struct vs7_cpu *cpu, struct vs7_s7_entry *entry, bool send)
{
	const struct vs7_gate *gate;
	s16 ret = VS7_OK;

	vs7_cpu_lock(cpu);
	gate = vs7_display_gate(cpu, VS7_CLASS_USER_DIAG);
	if (send && vs7_display_gate_closed(cpu, gate))
		ret = VS7_USMSG_SEND_FULL;
	else if (send && !gate->displays)
		ret = VS7_USMSG_NO_DISPLAY;
	vs7_diag_enter(cpu, entry, send && ret != VS7_USMSG_SEND_FULL ? VS7_CLASS_USER_DIAG : 0);
	vs7_cpu_unlock(cpu);
	return ret;
}

u64 vs7_diag_made(struct vs7_cpu *cpu)
{
	u64 made;

	vs7_cpu_lock(cpu);
	made = cpu->base->diag->made;
	vs7_cpu_unlock(cpu);
	return made;
}

/* Returns false if entry @number has been replaced, or does not exist. */
bool vs7_diag_get(struct vs7_cpu *cpu, u64 number, struct vs7_s7_entry *entry)
{
	bool kept;
	u64 made;

	vs7_cpu_lock(cpu);
	made = cpu->base->diag->made;
	kept = number < made && made - number <= cpu->params.diag_entries;
	if (kept)
		*entry = *vs7_diag_at(cpu, number);
	vs7_cpu_unlock(cpu);
	return kept;
}
