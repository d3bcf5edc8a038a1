// SPDX-License-Identifier: GPL-2.0-only
/* VS7_IOC_CONFIGURE: fetches the arrays, and marks the element that was refused. */
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "device.h"
#include "io/io.h"

static int vs7_configure_devices(struct vs7_racks *racks, const struct vs7_ioc_configure *call)
{
	struct vs7_ioc_device __user *user = u64_to_user_ptr(call->devices);
	struct vs7_ioc_device device;
	unsigned int pass, i;
	int err;

	/* The IMs first, so that the order of the array does not matter. */
	for (pass = 0; pass < 2; pass++) {
		for (i = 0; i < call->n_devices; i++) {
			if (copy_from_user(&device, &user[i], sizeof(device)))
				return -EFAULT;
			if (pass ? device.slot == VS7_IM_SLOT : device.slot != VS7_IM_SLOT)
				continue;
			err = vs7_racks_add_device(racks, &device);
			if (err)
				return put_user(1, &user[i].refused) ?: err;
		}
	}
	return 0;
}

static int vs7_configure_interfaces(struct vs7_racks *racks, const struct vs7_ioc_configure *call)
{
	struct vs7_ioc_interface __user *user = u64_to_user_ptr(call->interfaces);
	struct vs7_ioc_interface interface;
	unsigned int i;
	int err;

	for (i = 0; i < call->n_interfaces; i++) {
		if (copy_from_user(&interface, &user[i], sizeof(interface)))
			return -EFAULT;
		err = vs7_racks_add_interface(racks, &interface);
		if (err)
			return put_user(1, &user[i].refused) ?: err;
	}
	return 0;
}

static int vs7_configure_apply(struct vs7_cpu *cpu, const struct vs7_ioc_configure *call,
			       struct vs7_racks **racks)
{
	struct vs7_ioc_setting __user *user = u64_to_user_ptr(call->settings);
	struct vs7_ioc_setting *settings = memdup_user(user, call->count * sizeof(*settings));
	unsigned int refused;
	int err;

	if (IS_ERR(settings))
		return PTR_ERR(settings);
	err = vs7_settings_apply(cpu, settings, call->count, &refused, racks);
	kfree(settings);
	return err ? put_user(1, &user[refused].refused) ?: err : 0;
}

int vs7_configure(struct vs7_cpu *cpu, const struct vs7_ioc_configure *call)
{
	struct vs7_racks *racks = NULL;
	int err;

	if (call->flags & ~VS7_CONFIGURE_HARDWARE || call->count > VS7_SETTINGS_MAX ||
	    call->n_devices > VS7_STATIONS * (VS7_SLOTS + 1) ||
	    call->n_interfaces > VS7_NAMED_INTERFACES_MAX)
		return -EINVAL;
	if (!call->flags)
		return call->n_devices || call->n_interfaces ? -EINVAL :
			vs7_configure_apply(cpu, call, &racks);

	racks = vs7_racks_new();
	if (!racks)
		return -ENOMEM;
	err = vs7_configure_devices(racks, call) ?: vs7_configure_interfaces(racks, call) ?:
	      vs7_configure_apply(cpu, call, &racks);
	vs7_racks_free(racks);
	return err;
}
