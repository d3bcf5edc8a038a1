// SPDX-License-Identifier: GPL-2.0-only
/* Carries an ioctl's argument in and out, whatever size the caller knows it by. */
#include <linux/nospec.h>
#include <linux/uaccess.h>

#include "base/base.h"
#include "request.h"

static int vs7_request_copy_out(void __user *to, size_t user_size, const void *from, size_t size)
{
	if (copy_to_user(to, from, min(size, user_size)) ||
	    (user_size > size && clear_user(to + size, user_size - size)))
		return -EFAULT;
	return 0;
}

long vs7_request_dispatch(const struct vs7_request *table, size_t count, struct file *file,
			  unsigned int cmd, unsigned long arg)
{
	unsigned int index = _IOC_NR(cmd) - _IOC_NR(table->cmd);
	void __user *user = (void __user *)arg;
	const struct vs7_request *request;
	union vs7_args args __uninitialized;
	size_t size;
	long ret;

	if (index >= count)
		return -ENOTTY;
	request = &table[array_index_nospec(index, count)];
	if ((cmd ^ request->cmd) & ~IOCSIZE_MASK)
		return -ENOTTY;
	if (request->changes && !(file->f_mode & FMODE_WRITE))
		return -EPERM;

	size = _IOC_SIZE(request->cmd);
	if (_IOC_DIR(cmd) & _IOC_WRITE) {
		ret = copy_struct_from_user(&args, size, user, _IOC_SIZE(cmd));
		if (ret)
			return ret;
	} else {
		memset(&args, 0, size);
	}
	ret = request->handle(file, &args);
	if (ret < 0 || !(_IOC_DIR(cmd) & _IOC_READ))
		return ret;
	return vs7_request_copy_out(user, _IOC_SIZE(cmd), &args, size) ?: ret;
}
