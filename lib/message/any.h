/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef VS7_LIB_ANY_H
#define VS7_LIB_ANY_H

#include <vs7.h>

#include "vs7_ioctl.h"

static inline struct vs7_ioc_any vs7_any_to_uapi(const struct vs7_any *any)
{
	if (!any)
		return (struct vs7_ioc_any){ 0 };
	return (struct vs7_ioc_any){ (uintptr_t)any->data, any->count, any->type };
}

#endif
