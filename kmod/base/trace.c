// SPDX-License-Identifier: GPL-2.0-only
/* The one file in which the tracepoints are defined, not only declared. */
#define CREATE_TRACE_POINTS
#include "trace.h"
