// SPDX-License-Identifier: GPL-2.0-only
/* The page that programs read without a system call, and the CPU clock in it. */
#include <linux/ktime.h>

#include "compat.h"
#include "cpu.h"

int vs7_shared_init(struct vs7_cpu *cpu)
{
	cpu->shared = (void *)get_zeroed_page(GFP_KERNEL_ACCOUNT);
	if (!cpu->shared)
		return -ENOMEM;
	cpu->shared->mode = VS7_MODE_RUN;
	return 0;
}

void vs7_shared_uninit(struct vs7_cpu *cpu)
{
	free_page((unsigned long)cpu->shared);
}

int vs7_shared_mmap(struct vs7_cpu *cpu, struct vm_area_struct *vma)
{
	if (vma->vm_pgoff || vma_pages(vma) != 1)
		return -EINVAL;
	if (vma->vm_flags & VM_WRITE)
		return -EPERM;
	vm_flags_clear(vma, VM_MAYWRITE);
	return vm_insert_page(vma, vma->vm_start, virt_to_page(cpu->shared));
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

s64 vs7_shared_clock_ns(struct vs7_cpu *cpu)
{
	return ktime_get_real_ns() + cpu->shared->clock_offset_ns;
}
