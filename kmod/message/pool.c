// SPDX-License-Identifier: GPL-2.0-only
/*
 * Storage for message instances: allocated with the CPU, found by EV_ID
 * through a hash, and walked by slot. An instance never changes its slot,
 * so a walk that pauses neither skips nor repeats one. It visits only what is alive.
 */
#include <linux/jhash.h>
#include <linux/random.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "state.h"

/* Instances visited in one hold of cpu->lock, unless one has edges waiting. */
#define VS7_WALK_CHUNK 8

int vs7_pool_init(struct vs7_cpu *cpu)
{
	struct vs7_pool *pool = &cpu->messages->pool;
	u32 buckets = roundup_pow_of_two(max(cpu->params.instances, cpu->params.sfb_instances));

	mutex_init(&pool->removal_lock);
	pool->capacity = vs7_value_size(cpu->params.sd_max);
	pool->stride = ALIGN(sizeof(struct vs7_instance) + VS7_EDGE_SLOTS * pool->capacity, 8);
	pool->bucket_mask = buckets - 1;
	/* Secret, so that nobody can pick EV_IDs that share a bucket. */
	pool->seed = get_random_u32();
	pool->slots = __vmalloc(array_size(cpu->params.instances, pool->stride),
				GFP_KERNEL_ACCOUNT | __GFP_ZERO | __GFP_NOWARN);
	pool->buckets = kvcalloc(buckets, sizeof(*pool->buckets), GFP_KERNEL_ACCOUNT);
	pool->sfbs = kvcalloc(cpu->params.sfb_instances, sizeof(*pool->sfbs), GFP_KERNEL_ACCOUNT);
	if (!pool->slots || !pool->buckets || !pool->sfbs)
		return -ENOMEM;
	return vs7_slotmap_init(&pool->alive, cpu->params.instances + cpu->params.sfb_instances);
}

void vs7_pool_uninit(struct vs7_cpu *cpu)
{
	vs7_slotmap_uninit(&cpu->messages->pool.alive);
	vfree(cpu->messages->pool.slots);
	kvfree(cpu->messages->pool.buckets);
	kvfree(cpu->messages->pool.sfbs);
}

static struct vs7_instance *vs7_pool_slot(struct vs7_pool *pool, u32 slot)
{
	return pool->slots + (size_t)slot * pool->stride;
}

static struct hlist_head *vs7_pool_bucket(struct vs7_pool *pool, u32 ev_id)
{
	return &pool->buckets[jhash_1word(ev_id, pool->seed) & pool->bucket_mask];
}

/* An SFB keeps its memory, and its next call is a first call again. */
void vs7_pool_free(struct vs7_cpu *cpu, struct vs7_instance *instance)
{
	lockdep_assert_held(&cpu->lock);
	hlist_del(&instance->link);
	instance->ev_id = 0;
	vs7_slotmap_remove(&cpu->messages->pool.alive, instance->slot);
	if (vs7_instance_is_sfb(instance)) {
		WRITE_ONCE(vs7_instance_slot(cpu, instance)->state, 0);
		cpu->messages->pool.alarm_sfbs -= instance->class == VS7_CLASS_ALARM;
	} else {
		hlist_add_head(&instance->link, &cpu->messages->pool.free);
		cpu->messages->pool.used--;
	}
}

/* Gives a free instance its EV_ID, which nothing else has. */
void vs7_pool_enter(struct vs7_cpu *cpu, struct vs7_instance *instance, u32 ev_id)
{
	lockdep_assert_held(&cpu->lock);
	/* Later than any removal so far, and not later than the next. */
	instance->seq = vs7_journal_newest(cpu);
	instance->ev_id = ev_id;
	instance->state = (struct vs7_state){};
	memset(instance->edge_seq, 0, sizeof(instance->edge_seq));
	hlist_add_head(&instance->link, vs7_pool_bucket(&cpu->messages->pool, ev_id));
	vs7_slotmap_add(&cpu->messages->pool.alive, instance->slot);
	if (vs7_instance_is_sfb(instance))
		cpu->messages->pool.alarm_sfbs += instance->class == VS7_CLASS_ALARM;
	else
		cpu->messages->pool.used++;
}

/* Whoever meets a doomed instance first sweeps it up. */
static bool vs7_pool_survives(struct vs7_cpu *cpu, struct vs7_instance *instance)
{
	struct vs7_pool *pool = &cpu->messages->pool;

	lockdep_assert_held(&cpu->lock);
	if (instance->seq >= pool->doomed_seq || !vs7_filter_matches(&pool->doomed, instance))
		return true;
	vs7_pool_free(cpu, instance);
	return false;
}

struct vs7_instance *vs7_pool_find(struct vs7_cpu *cpu, u32 ev_id)
{
	struct vs7_instance *instance;

	lockdep_assert_held(&cpu->lock);
	hlist_for_each_entry(instance, vs7_pool_bucket(&cpu->messages->pool, ev_id), link)
		if (instance->ev_id == ev_id)
			return vs7_pool_survives(cpu, instance) ? instance : NULL;
	return NULL;
}

/* NULL when every instance is occupied. */
struct vs7_instance *vs7_pool_take(struct vs7_cpu *cpu, u8 block, u32 ev_id, u32 cmp_id)
{
	struct vs7_pool *pool = &cpu->messages->pool;
	struct vs7_instance *instance;

	lockdep_assert_held(&cpu->lock);
	if (pool->used == cpu->params.instances)
		return NULL;
	if (hlist_empty(&pool->free)) {
		instance = vs7_pool_slot(pool, pool->top);
		instance->slot = pool->top++;
		instance->capacity = pool->capacity;
		instance->class = VS7_CLASS_SFC;
	} else {
		instance = hlist_entry(pool->free.first, struct vs7_instance, link);
		hlist_del(&instance->link);
	}
	instance->cmp_id = cmp_id;
	instance->block = block;
	vs7_pool_enter(cpu, instance, ev_id);
	return instance;
}

/* The first instance from *@slot on, and its slot; NULL if there is none. */
static struct vs7_instance *vs7_pool_seek(struct vs7_cpu *cpu, u32 *slot, u8 classes)
{
	struct vs7_pool *pool = &cpu->messages->pool;
	u32 first_sfb = cpu->params.instances;

	lockdep_assert_held(&cpu->lock);
	*slot = vs7_slotmap_next(&pool->alive, max(*slot, classes & VS7_CLASS_SFC ? 0 : first_sfb));
	if (*slot < first_sfb)
		return vs7_pool_slot(pool, *slot);
	if (*slot == VS7_NO_SLOT || !(classes & VS7_CLASS_SFB))
		return NULL;
	return pool->sfbs[*slot - first_sfb];
}

/*
 * Calls @visit, under cpu->lock, for the instances from *@slot on, leaving out the SFCs' or
 * the SFBs' if @classes does. Returns true if @visit stopped the walk. With no @visit it
 * only sweeps.
 */
bool vs7_pool_walk(struct vs7_cpu *cpu, u32 *slot, u8 classes, vs7_visit_fn *visit, void *context)
{
	unsigned int work = 0;
	struct vs7_instance *instance;

	vs7_cpu_lock(cpu);
	while ((instance = vs7_pool_seek(cpu, slot, classes))) {
		work += instance->waiting ? VS7_WALK_CHUNK : 1;
		if (vs7_pool_survives(cpu, instance) && visit && !visit(cpu, instance, context))
			break;
		++*slot;
		if (work >= VS7_WALK_CHUNK) {
			work = 0;
			vs7_cpu_unlock(cpu);
			cond_resched();
			vs7_cpu_lock(cpu);
		}
	}
	vs7_cpu_unlock(cpu);
	return instance;
}
