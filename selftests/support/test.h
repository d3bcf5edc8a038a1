/* SPDX-License-Identifier: GPL-2.0-only */
/* The kselftest harness, with time enough for an emulated debug kernel. */
#ifndef VS7_TEST_H
#define VS7_TEST_H

#include <kselftest_harness.h>

#include "support.h"

#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT 600

#endif
