/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A set of slots in which the next member is found in a few steps, however far
 * away it is. Each level has a bit for every word of the one below that is not 0.
 */
#ifndef VS7_SLOTMAP_H
#define VS7_SLOTMAP_H

#include <linux/bitops.h>

/* Enough for 2^25 slots in words of 32 bits. */
#define VS7_SLOTMAP_LEVELS	5
#define VS7_NO_SLOT		U32_MAX

struct vs7_slotmap {
	unsigned long *levels[VS7_SLOTMAP_LEVELS];
	u32 slots, depth;
};

int vs7_slotmap_init(struct vs7_slotmap *map, u32 slots);
void vs7_slotmap_uninit(struct vs7_slotmap *map);
u32 vs7_slotmap_next(const struct vs7_slotmap *map, u32 from);

static inline void vs7_slotmap_add(struct vs7_slotmap *map, u32 slot)
{
	unsigned long before = 0, *word;
	unsigned int level;

	for (level = 0; level < map->depth && !before; level++, slot = BIT_WORD(slot)) {
		word = &map->levels[level][BIT_WORD(slot)];
		before = *word;
		*word |= BIT_MASK(slot);
	}
}

static inline void vs7_slotmap_remove(struct vs7_slotmap *map, u32 slot)
{
	unsigned long left = 0;
	unsigned int level;

	for (level = 0; level < map->depth && !left; level++, slot = BIT_WORD(slot)) {
		map->levels[level][BIT_WORD(slot)] &= ~BIT_MASK(slot);
		left = map->levels[level][BIT_WORD(slot)];
	}
}

#endif
