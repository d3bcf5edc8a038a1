// SPDX-License-Identifier: GPL-2.0-only
/* What programs read without a system call, and the CPU clock in it. */
#include <linux/ktime.h>
#include <linux/vmalloc.h>

#include "compat.h"
#include "cpu.h"

static size_t vs7_shared_slots_bytes(struct vs7_cpu *cpu)
{
	return PAGE_ALIGN(cpu->params.sfb_instances * sizeof(*cpu->sfb_slots));
}

int vs7_shared_init(struct vs7_cpu *cpu)
{
	cpu->shared = __vmalloc(PAGE_SIZE, GFP_KERNEL_ACCOUNT | __GFP_ZERO);
	cpu->sfb_slots = __vmalloc(vs7_shared_slots_bytes(cpu), GFP_KERNEL_ACCOUNT | __GFP_ZERO);
	if (!cpu->shared || !cpu->sfb_slots)
		return -ENOMEM;
	cpu->shared->sfb_slots = cpu->params.sfb_instances;
	return 0;
}

void vs7_shared_uninit(struct vs7_cpu *cpu)
{
	vfree(cpu->shared);
	vfree(cpu->sfb_slots);
}

int vs7_shared_mmap(struct vs7_cpu *cpu, struct vm_area_struct *vma)
{
	bool slots = vma->vm_pgoff == VS7_SFB_SLOTS_OFFSET >> PAGE_SHIFT;
	void *memory = slots ? (void *)cpu->sfb_slots : cpu->shared;
	size_t bytes = vma->vm_end - vma->vm_start, done;
	int err = 0;

	if (slots ? bytes > vs7_shared_slots_bytes(cpu) : vma->vm_pgoff || bytes > PAGE_SIZE)
		return -EINVAL;
	if (vma->vm_flags & VM_WRITE)
		return -EPERM;
	vm_flags_clear(vma, VM_MAYWRITE);
	for (done = 0; done < bytes && !err; done += PAGE_SIZE)
		err = vm_insert_page(vma, vma->vm_start + done, vmalloc_to_page(memory + done));
	return err;
}

/* A seqcount by hand: seqcount_t has no fixed layout to give to userspace. */
void vs7_shared_begin(struct vs7_cpu *cpu)
{
	lockdep_assert_held(&cpu->lock);
	WRITE_ONCE(cpu->shared->sequence, cpu->shared->sequence + 1);
	smp_wmb();	/* odd before any field changes */
}

void vs7_shared_end(struct vs7_cpu *cpu)
{
	smp_wmb();	/* every field before even */
	WRITE_ONCE(cpu->shared->sequence, cpu->shared->sequence + 1);
}

void vs7_shared_set_offset(struct vs7_cpu *cpu, s64 offset_ns)
{
	vs7_shared_begin(cpu);
	cpu->shared->clock_offset_ns = offset_ns;
	vs7_shared_end(cpu);
}

/* Only the offset moves: the host's clock is not ours to set. */
int vs7_shared_set_clock(struct vs7_cpu *cpu, s64 time_ns)
{
	if (time_ns < mktime64(1990, 1, 1, 0, 0, 0) * NSEC_PER_SEC ||
	    time_ns >= mktime64(2090, 1, 1, 0, 0, 0) * NSEC_PER_SEC)
		return -ERANGE;
	raw_spin_lock_irq(&cpu->lock);
	vs7_shared_set_offset(cpu, time_ns - ktime_get_real_ns());
	raw_spin_unlock_irq(&cpu->lock);
	return 0;
}
