// SPDX-License-Identifier: GPL-2.0-only
/* mmap() of the device: the shared page, or the SFBs' slots. */
#include <linux/vmalloc.h>

#include "device.h"
#include "message/message.h"

int vs7_map(struct vs7_cpu *cpu, struct vm_area_struct *vma)
{
	size_t bytes = vma->vm_end - vma->vm_start, most = PAGE_SIZE, done;
	const void *memory = cpu->shared;
	int err = 0;

	if (vma->vm_pgoff == VS7_SFB_SLOTS_OFFSET >> PAGE_SHIFT)
		memory = vs7_sfb_slots(cpu, &most);
	else if (vma->vm_pgoff)
		return -EINVAL;
	if (bytes > most)
		return -EINVAL;
	if (vma->vm_flags & VM_WRITE)
		return -EPERM;
	vm_flags_clear(vma, VM_MAYWRITE);
	for (done = 0; done < bytes && !err; done += PAGE_SIZE)
		err = vm_insert_page(vma, vma->vm_start + done, vmalloc_to_page(memory + done));
	return err;
}
