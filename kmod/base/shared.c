// SPDX-License-Identifier: GPL-2.0-only
/* What programs read without a system call, and the CPU clock in it. */
#include <linux/vmalloc.h>

#include "state.h"

int vs7_shared_init(struct vs7_cpu *cpu)
{
	struct vs7_base *base = cpu->base;

	raw_spin_lock_init(&base->page_lock);
	base->page = __vmalloc(PAGE_SIZE, GFP_KERNEL_ACCOUNT | __GFP_ZERO);
	if (!base->page)
		return -ENOMEM;
	base->page->sfb_slots = cpu->params.sfb_instances;
	base->page->removals = 1;
	cpu->shared = base->page;
	return 0;
}

void vs7_shared_uninit(struct vs7_cpu *cpu)
{
	vfree(cpu->base->page);
}

/* A seqcount by hand: seqcount_t has no fixed layout to give to userspace. */
struct vs7_shared *vs7_shared_begin(struct vs7_cpu *cpu)
	__acquires(&cpu->base->page_lock)
{
	struct vs7_shared *page = cpu->base->page;

	lockdep_assert_irqs_disabled();
	raw_spin_lock(&cpu->base->page_lock);
	WRITE_ONCE(page->sequence, page->sequence + 1);
	smp_wmb();	/* odd before any field changes */
	return page;
}

void vs7_shared_end(struct vs7_cpu *cpu)
	__releases(&cpu->base->page_lock)
{
	struct vs7_shared *page = cpu->base->page;

	smp_wmb();	/* every field before even */
	WRITE_ONCE(page->sequence, page->sequence + 1);
	raw_spin_unlock(&cpu->base->page_lock);
}

void vs7_shared_set_sfb_lock(struct vs7_cpu *cpu, u32 word)
{
	lockdep_assert_held(&cpu->lock);
	WRITE_ONCE(cpu->base->page->sfb_lock, word);
}

/* In the hold that removes, so that a call made after reading the count comes after both. */
void vs7_shared_count_removal(struct vs7_cpu *cpu)
{
	lockdep_assert_held(&cpu->lock);
	WRITE_ONCE(cpu->base->page->removals, cpu->base->page->removals + 1 ?: 1);
}

void vs7_shared_count_clearing(struct vs7_cpu *cpu)
{
	lockdep_assert_held(&cpu->lock);
	WRITE_ONCE(cpu->base->page->clearings, cpu->base->page->clearings + 1);
}

void vs7_clock_set_offset(struct vs7_cpu *cpu, s64 offset_ns)
{
	vs7_cpu_lock(cpu);
	vs7_shared_begin(cpu)->clock_offset_ns = offset_ns;
	atomic64_set(&cpu->clock_offset_ns, offset_ns);
	vs7_shared_end(cpu);
	vs7_cpu_unlock(cpu);
}

/* Only the offset moves: the host's clock is not ours to set. */
int vs7_clock_set(struct vs7_cpu *cpu, s64 time_ns)
{
	if (time_ns < mktime64(1990, 1, 1, 0, 0, 0) * NSEC_PER_SEC ||
	    time_ns >= mktime64(2090, 1, 1, 0, 0, 0) * NSEC_PER_SEC)
		return -ERANGE;
	vs7_clock_set_offset(cpu, time_ns - ktime_get_real_ns());
	return 0;
}
