// SPDX-License-Identifier: GPL-2.0-only
/* The descriptor of an attached OB. */
#include <linux/anon_inodes.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <net/net_namespace.h>

#include "device.h"
#include "request.h"
#include "run/run.h"

static long vs7_ob_file_wait(struct file *file, union vs7_args *args)
{
	return vs7_ob_wait(file->private_data, !(file->f_flags & O_NONBLOCK), &args->ob_start);
}

static long vs7_ob_file_done(struct file *file, union vs7_args *args)
{
	return vs7_ob_done(file->private_data);
}

static long vs7_ob_file_detach(struct file *file, union vs7_args *args)
{
	return vs7_ob_detach(file->private_data, false);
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
	return vs7_ob_poll(file->private_data, file, table) ? EPOLLIN | EPOLLRDNORM : 0;
}

static void vs7_ob_file_end(struct vs7_ob *ob, bool died)
{
	struct net *net = vs7_ob_cpu(ob)->net;

	vs7_ob_detach(ob, died);
	vs7_ob_free(ob);
	put_net(net);
}

static int vs7_ob_file_release(struct inode *inode, struct file *file)
{
	vs7_ob_file_end(file->private_data, true);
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
	struct vs7_ob *ob = vs7_ob_attach(cpu, call);
	int fd;

	if (IS_ERR(ob))
		return PTR_ERR(ob);
	get_net(cpu->net);
	fd = anon_inode_getfd("[vs7-ob]", &vs7_ob_file_fops, ob, O_RDWR | O_CLOEXEC);
	if (fd < 0)
		vs7_ob_file_end(ob, false);
	return fd;
}
