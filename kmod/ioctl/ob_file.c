// SPDX-License-Identifier: GPL-2.0-only
/* The descriptor of an attached OB. */
#include <linux/anon_inodes.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/slab.h>
#include <net/net_namespace.h>

#include "cpu.h"
#include "device.h"
#include "request.h"

struct vs7_ob_file {
	struct vs7_ob ob;
	atomic_t waiting;	/* an OB is one thread of control */
};

static struct vs7_ob *vs7_file_ob(struct file *file)
{
	return &((struct vs7_ob_file *)file->private_data)->ob;
}

static long vs7_ob_file_wait(struct file *file, union vs7_args *args)
{
	struct vs7_ob_file *self = file->private_data;
	long ret;

	if (atomic_xchg(&self->waiting, 1))
		return -EBUSY;
	ret = vs7_ob_wait(&self->ob, !(file->f_flags & O_NONBLOCK), &args->ob_start);
	atomic_set_release(&self->waiting, 0);
	return ret;
}

static long vs7_ob_file_done(struct file *file, union vs7_args *args)
{
	return vs7_ob_done(vs7_file_ob(file));
}

static long vs7_ob_file_detach(struct file *file, union vs7_args *args)
{
	return vs7_ob_detach(vs7_file_ob(file), false);
}

static const struct vs7_request vs7_ob_file_requests[] = {
	{ VS7_IOC_OB_WAIT, true, vs7_ob_file_wait },
	{ VS7_IOC_OB_DONE, true, vs7_ob_file_done },
	{ VS7_IOC_OB_DETACH, true, vs7_ob_file_detach },
};

static long vs7_ob_file_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	return vs7_request_dispatch(vs7_ob_file_requests, ARRAY_SIZE(vs7_ob_file_requests), file,
				    cmd, arg);
}

static __poll_t vs7_ob_file_poll(struct file *file, poll_table *table)
{
	struct vs7_ob *ob = vs7_file_ob(file);

	poll_wait(file, &ob->pollers, table);
	smp_mb();	/* pairs with wq_has_sleeper() in the waker */
	return vs7_ob_ready(ob) ? EPOLLIN | EPOLLRDNORM : 0;
}

static int vs7_ob_file_release(struct inode *inode, struct file *file)
{
	struct vs7_ob *ob = vs7_file_ob(file);

	vs7_ob_detach(ob, true);
	put_net(ob->cpu->net);
	kfree(file->private_data);
	return 0;
}

static const struct file_operations vs7_ob_file_fops = {
	.owner = THIS_MODULE,
	.release = vs7_ob_file_release,
	.unlocked_ioctl = vs7_ob_file_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
	.poll = vs7_ob_file_poll,
};

int vs7_ob_file_open(struct vs7_cpu *cpu, const struct vs7_ioc_ob_attach *call)
{
	struct vs7_ob_file *self = kzalloc(sizeof(*self), GFP_KERNEL_ACCOUNT);
	int ret;

	if (!self)
		return -ENOMEM;
	ret = vs7_ob_attach(cpu, &self->ob, call->number, call->period_ns);
	if (ret)
		goto free;
	get_net(cpu->net);
	ret = anon_inode_getfd("[vs7-ob]", &vs7_ob_file_fops, self, O_RDWR | O_CLOEXEC);
	if (ret >= 0)
		return ret;

	put_net(cpu->net);
	vs7_ob_detach(&self->ob, false);
free:
	kfree(self);
	return ret;
}
