// SPDX-License-Identifier: GPL-2.0-only
/*
 * The displays and observers that are logged on. Each change is boiled down
 * to one gate per class, so an SFC call never walks this list.
 */
#include <linux/module.h>
#include <linux/pid.h>
#include <net/sock.h>

#include "state.h"

/* Acknowledgment-triggered messages are kept from a display that cannot handle them. */
static u32 vs7_display_classes(struct vs7_cpu *cpu, const struct vs7_display *display)
{
	if (READ_ONCE(cpu->shared->ack_triggered) && !(display->flags & VS7_DISPLAY_ACK_TRIGGERED))
		return display->classes & ~VS7_CLASS_ALARM;
	return display->classes;
}

/* @progress: the classes whose displays have just shown signs of life. */
static void vs7_display_update_gates(struct vs7_cpu *cpu, u32 progress)
{
	struct vs7_displays *displays = &cpu->base->displays;
	struct vs7_gate gates[VS7_CLASSES] = {};
	unsigned int count = 0, observers = 0, classes = 0, i;
	struct vs7_display *display;

	lockdep_assert_held(&cpu->base->displays.lock);
	for (i = 0; i < VS7_CLASSES; i++) {
		gates[i].pdu_size = VS7_PDU_MAX;
		gates[i].progress = progress & BIT(i) ? jiffies : displays->gates[i].progress;
	}
	list_for_each_entry(display, &displays->list, link) {
		if (display->dismissed)
			continue;
		if (display->flags & VS7_DISPLAY_OBSERVER) {
			observers++;
			continue;
		}
		count++;
		for (i = 0; i < VS7_CLASSES; i++) {
			if (!(vs7_display_classes(cpu, display) & BIT(i)))
				continue;
			classes |= BIT(i);
			gates[i].displays++;
			gates[i].pdu_size = min(gates[i].pdu_size, display->pdu_size);
			if (display->stalled)
				continue;
			gates[i].paced = true;
			gates[i].confirmed = max(gates[i].confirmed, display->confirmed);
		}
	}

	vs7_cpu_lock(cpu);
	memcpy(displays->gates, gates, sizeof(gates));
	WRITE_ONCE(cpu->base->page->display_classes, classes);
	displays->count = count;
	displays->observers = observers;
	vs7_cpu_unlock(cpu);
}

void vs7_displays_lock(struct vs7_cpu *cpu)
{
	mutex_lock(&cpu->base->displays.lock);
}

void vs7_displays_unlock(struct vs7_cpu *cpu)
{
	mutex_unlock(&cpu->base->displays.lock);
}

/* The oldest for a NULL @after; NULL after the newest. */
const struct vs7_display *vs7_display_next(struct vs7_cpu *cpu, const struct vs7_display *after)
{
	const struct list_head *list = &cpu->base->displays.list;
	const struct list_head *next = after ? after->link.next : list->next;

	lockdep_assert_held(&cpu->base->displays.lock);
	return next == list ? NULL : list_entry(next, struct vs7_display, link);
}

struct vs7_display *vs7_display_find(struct vs7_cpu *cpu, const struct sock *control)
{
	struct vs7_display *display;

	lockdep_assert_held(&cpu->base->displays.lock);
	list_for_each_entry(display, &cpu->base->displays.list, link)
		if (display->control == control)
			return display;
	return NULL;
}

/* The new display starts at the journal's head, and takes its own references. */
struct vs7_display *vs7_display_logon(struct vs7_cpu *cpu, const struct vs7_display *wanted)
{
	struct vs7_displays *displays = &cpu->base->displays;
	struct vs7_display *display = vs7_display_find(cpu, wanted->control);
	bool observer = wanted->flags & VS7_DISPLAY_OBSERVER;

	lockdep_assert_held(&cpu->base->displays.lock);
	if (display && !display->dismissed)
		return ERR_PTR(-EISCONN);
	if (display)
		vs7_display_logoff(cpu, display);
	if (observer ? displays->observers == VS7_OBSERVERS_MAX :
		       displays->count == VS7_DISPLAYS_MAX)
		return ERR_PTR(-EUSERS);
	display = kmemdup(wanted, sizeof(*wanted), GFP_KERNEL_ACCOUNT);
	if (!display)
		return ERR_PTR(-ENOMEM);
	if (!try_module_get(THIS_MODULE)) {
		kfree(display);
		return ERR_PTR(-ENODEV);
	}

	sock_hold(display->control);
	if (display->events)
		sock_hold(display->events);
	display->pid = get_pid(task_tgid(current));
	display->id = ++displays->last_id;
	/* In this order, so that every later event finds that it has a listener. */
	list_add_tail(&display->link, &displays->list);
	display->confirmed = vs7_journal_head(cpu);
	vs7_display_update_gates(cpu, observer ? 0 : vs7_display_classes(cpu, display));
	return display;
}

void vs7_display_logoff(struct vs7_cpu *cpu, struct vs7_display *display)
{
	lockdep_assert_held(&cpu->base->displays.lock);
	list_del(&display->link);
	cpu->base->upstairs->display_gone(cpu, display->id);
	vs7_display_update_gates(cpu, 0);
	sock_put(display->control);
	if (display->events)
		sock_put(display->events);
	put_pid(display->pid);
	kfree(display);
	/* Unloading waits for the request or the notifier that this runs in. */
	module_put(THIS_MODULE);
}

int vs7_display_confirm(struct vs7_cpu *cpu, struct vs7_display *display, u64 seq)
{
	u64 head, tail;

	lockdep_assert_held(&cpu->base->displays.lock);
	vs7_cpu_lock(cpu);
	head = cpu->base->journal.head;
	tail = cpu->base->journal.tail;
	vs7_cpu_unlock(cpu);
	if (seq > head)
		return -ERANGE;
	if (seq <= display->confirmed)
		return 0;
	display->confirmed = seq;
	/* Waiting cannot help a display that has fallen off the journal already. */
	if (seq + 1 >= tail) {
		display->stalled = false;
		vs7_display_update_gates(cpu, vs7_display_classes(cpu, display));
	}
	return 0;
}

/* Logs off whoever has closed their socket; returns whether anyone had. */
bool vs7_display_reap(struct vs7_cpu *cpu)
{
	struct vs7_display *display, *next;
	bool reaped = false;

	vs7_displays_lock(cpu);
	list_for_each_entry_safe(display, next, &cpu->base->displays.list, link) {
		if (sock_flag(display->control, SOCK_DEAD)) {
			vs7_display_logoff(cpu, display);
			reaped = true;
		}
	}
	vs7_displays_unlock(cpu);
	return reaped;
}

/* For a memory reset. Those dismissed by the one before have had their time. */
void vs7_display_dismiss_all(struct vs7_cpu *cpu)
{
	struct vs7_display *display, *next;

	vs7_displays_lock(cpu);
	list_for_each_entry_safe(display, next, &cpu->base->displays.list, link) {
		if (display->dismissed) {
			vs7_display_logoff(cpu, display);
		} else if (!(display->flags & VS7_DISPLAY_OBSERVER)) {
			display->dismissed = true;
			cpu->base->upstairs->display_gone(cpu, display->id);
		}
	}
	vs7_display_update_gates(cpu, 0);
	vs7_cpu_lock(cpu);
	vs7_journal_add(cpu, VS7_CMD_RESET_NTF, VS7_CLASS_ALL, vs7_clock_ns(cpu), 0);
	vs7_cpu_unlock(cpu);
	vs7_displays_unlock(cpu);
}

/* Stops waiting for the displays of @classes that are a window behind. */
void vs7_display_stall(struct vs7_cpu *cpu, u32 classes)
{
	struct vs7_display *display;

	vs7_displays_lock(cpu);
	list_for_each_entry(display, &cpu->base->displays.list, link) {
		if (!(display->classes & classes) || display->flags & VS7_DISPLAY_OBSERVER)
			continue;
		vs7_cpu_lock(cpu);
		display->stalled = vs7_journal_window_behind(cpu, display->confirmed);
		vs7_cpu_unlock(cpu);
	}
	vs7_display_update_gates(cpu, classes);
	vs7_displays_unlock(cpu);
}

/* After a change of the settings. */
void vs7_display_refresh(struct vs7_cpu *cpu)
{
	vs7_displays_lock(cpu);
	vs7_display_update_gates(cpu, 0);
	vs7_displays_unlock(cpu);
}

/* There is no _uninit: a display holds both its namespace and the module. */
void vs7_display_init(struct vs7_cpu *cpu)
{
	mutex_init(&cpu->base->displays.lock);
	INIT_LIST_HEAD(&cpu->base->displays.list);
	cpu->gates = cpu->base->displays.gates;
	vs7_display_refresh(cpu);
}
