# SPDX-License-Identifier: GPL-2.0-only
# Included by the top Makefile.

HARNESS := build/selftests/include/kselftest_harness.h
TEST_PROGRAMS := $(patsubst %.c,build/%,$(wildcard selftests/*.c selftests/helpers/*.c \
	selftests/bench/*.c))
TEST_CFLAGS := -isystem $(dir $(HARNESS)) -Iselftests/support $(LIB_CFLAGS)
# What a 32-bit caller needs of the library: no netlink, so no 32-bit libnl.
SOURCES_32 := selftests/abi.c selftests/support/cpu.c lib/cpu.c lib/sfc.c lib/ob.c lib/control.c

.PHONY: selftests
selftests: $(TEST_PROGRAMS) build/selftests/abi32

$(HARNESS):
	@mkdir -p $(@D)
	@cp "$$(selftests/vm/kernel source)"/tools/testing/selftests/kselftest*.h $(@D)

build/obj/selftests/%.o: ALL_CFLAGS += $(TEST_CFLAGS) -Wno-missing-prototypes
$(call objects,selftests selftests/*): $(HARNESS)

$(TEST_PROGRAMS): build/%: build/obj/%.o $(call objects,selftests/support) $(LIBRARY)
	@mkdir -p $(@D)
	$(call show,LD)$(CC) $(LDFLAGS) -o $@ $(filter %.o,$^) $(USE_LIBRARY) $(LIB_LIBS) -pthread

build/selftests/abi32: $(SOURCES_32) $(HARNESS) $(wildcard uapi/*.h lib/*.h lib/include/*.h)
	$(call show,LD)$(CC) -m32 $(ALL_CFLAGS) $(TEST_CFLAGS) -o $@ $(SOURCES_32)

lint: $(HARNESS)
	@tools/scripts/lint $(ALL_CFLAGS) $(TEST_CFLAGS) $(TOOL_CFLAGS)
