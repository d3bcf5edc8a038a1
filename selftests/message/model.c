// SPDX-License-Identifier: GPL-2.0-only
/*
 * Random calls against a small model of chapter 24. The model predicts every
 * RET_VAL and STATUS, and every display's picture has to end up as it says.
 * VS7_SEED picks another run.
 */
#include "test.h"

#define IDS		12
#define SFBS		6
#define DISPLAYS	3

static const int sfc_numbers[] = { 17, 18, 107, 108 };
static const int sfb_numbers[SFBS] = { 31, 33, 34, 35, 36, 34 };

struct message {
	int block;		/* 0: the EV_ID is free */
	uint8_t signals, coming, going;
	bool locked, owes_first;
	uint32_t cmp_id;
};

static struct {
	struct vs7_cpu *cpu;
	struct vs7_display *panel, *displays[DISPLAYS];
	struct picture pictures[DISPLAYS];
	struct vs7_sfb *sfbs[SFBS];
	uint32_t sfb_ev_ids[SFBS];	/* 0 before the first call */
	struct message messages[IDS + 1];
	bool all_locked, triggered;
	unsigned int seed;
} world;

static unsigned int pick(unsigned int count)
{
	return ((unsigned int)rand_r(&world.seed) >> 8) % count;
}

static bool is_sfb(const struct message *message)
{
	return message->block >= 31 && message->block <= 36;
}

static void settle(struct message *message)
{
	if (!is_sfb(message) && !message->signals && !message->coming)
		*message = (struct message){ 0 };
}

/* Display 0 keeps up, so no edge waits. It never logs off, so there is no 8085. */
static void step_sfc(void)
{
	uint32_t ev_id = pick(IDS) + 1, cmp_id = pick(2) + 1;
	struct message *message = &world.messages[ev_id];
	int sfc = message->block && !is_sfb(message) && pick(8) ? message->block :
								  sfc_numbers[pick(4)];
	bool sig = pick(2);
	uint16_t expected = message->block && message->block != sfc ? 0x8088 :
			    !message->block && !sig ? 0x8087 :
			    message->block && message->signals == sig ? 0x8084 : 0;
	vs7_ret ret;

	if (sfc < 100)
		ret = (sfc == 17 ? vs7_alarm_sq : vs7_alarm_s)(world.cpu, sig, ID, ev_id, NULL);
	else
		ret = (sfc == 107 ? vs7_alarm_dq : vs7_alarm_d)(world.cpu, sig, ID, ev_id, cmp_id,
								NULL);
	must((uint16_t)ret == expected);
	if (expected)
		return;
	if (!message->block)
		*message = (struct message){ .block = sfc, .cmp_id = sfc > 100 ? cmp_id : 0 };
	message->signals = sig;
	message->coming |= sig && (sfc == 17 || sfc == 107);
	settle(message);
}

/* Returns whether a message is made. */
static bool model_sfb(struct message *message, uint8_t sig)
{
	bool acknowledged = message->block >= 33 && message->block <= 35,
	     made = message->owes_first;

	for (int bit = 1; bit < 0x100; bit <<= 1) {
		if (!((sig ^ message->signals) & bit) ||
		    (acknowledged && world.triggered && message->coming & bit))
			continue;
		message->signals ^= bit;
		if (acknowledged)
			*(sig & bit ? &message->coming : &message->going) |= bit;
		made = true;
	}
	message->owes_first = false;
	return made;
}

static void step_sfb(void)
{
	unsigned int which = pick(SFBS);
	int number = sfb_numbers[which];
	uint8_t sig = pick(number == 33 || number == 36 ? 2 : 256);
	uint32_t ev_id = pick(IDS) + 1;
	bool first = !world.sfb_ev_ids[which], made;
	struct vs7_sfb_status out;
	struct message *message;

	call_sfb(world.sfbs[which], number, sig, ID, ev_id, 64, NULL, 0, &out);
	if (first && world.messages[ev_id].block) {
		must(out.error && out.status == 18);
		return;
	}
	if (first) {
		world.sfb_ev_ids[which] = ev_id;
		world.messages[ev_id] = (struct message){
			.block = number, .locked = world.all_locked, .owes_first = true
		};
	}
	message = &world.messages[world.sfb_ev_ids[which]];
	made = !message->locked && model_sfb(message, sig);
	must(out.done == made && out.error == message->locked);
	must(out.status == (message->locked ? 21 : 0));
	must(out.ack_state == (first ? 0xFFFF : 0xFFFF ^ (message->going << 8 | message->coming)));
}

static void step_ack(void)
{
	uint32_t ev_id = pick(IDS) + 1;
	struct message *message = &world.messages[ev_id];
	uint8_t coming = pick(256) | 1, going = pick(256);
	bool due = message->coming & coming || message->going & going || message->block == 31 ||
		   message->block == 36;
	int error = vs7_display_ack(world.panel, ev_id, coming, going, 0) ? errno : 0;

	must(error == (!message->block ? ENOENT : due ? 0 : EALREADY));
	message->coming &= ~coming;
	message->going &= ~going;
	settle(message);
}

static void step_lock(void)
{
	uint32_t ev_id = pick(8) ? pick(IDS) + 1 : 0;
	const struct message *message = &world.messages[ev_id];
	bool lock = !pick(3);
	int error = vs7_display_lock(world.panel, ev_id, lock) ? errno : 0;

	must(error == (!ev_id || is_sfb(message) ? 0 : message->block ? EOPNOTSUPP : ENOENT));
	if (!ev_id)
		world.all_locked = lock;
	for (uint32_t id = 1; id <= IDS; id++)
		if ((!ev_id || id == ev_id) && is_sfb(&world.messages[id]))
			world.messages[id].locked = lock;
}

static void step_del_si(void)
{
	uint32_t cmp_id = pick(2) + 1;

	must(!vs7_del_si(world.cpu, 3, cmp_id));
	for (uint32_t id = 1; id <= IDS; id++)
		if (world.messages[id].cmp_id == cmp_id)
			world.messages[id] = (struct message){ 0 };
}

static void step_replace_sfb(void)
{
	unsigned int which = pick(SFBS);

	vs7_sfb_free(world.sfbs[which]);
	world.messages[world.sfb_ev_ids[which]] = (struct message){ 0 };
	world.sfb_ev_ids[which] = 0;
	world.sfbs[which] = vs7_sfb_new(world.cpu, sfb_numbers[which]);
}

static void step_restart(void)
{
	enum vs7_mode kind = VS7_MODE_COLD_RESTART + pick(3);

	must(!vs7_stop(world.cpu) && !vs7_restart(world.cpu, kind));
	if (kind == VS7_MODE_HOT_RESTART)
		return;
	memset(world.messages, 0, sizeof(world.messages));
	memset(world.sfb_ev_ids, 0, sizeof(world.sfb_ev_ids));
	world.all_locked = false;
}

static void log_on_again(unsigned int which)
{
	vs7_display_close(world.displays[which]);
	memset(&world.pictures[which], 0, sizeof(world.pictures[which]));
	world.displays[which] = vs7_display_open(world.cpu, "model", VS7_CLASS_ALL, 0,
						 VS7_DISPLAY_ACK_TRIGGERED);
	must(world.displays[which]);
}

static void step_logon(void)
{
	log_on_again(1);
}

static void check_display(unsigned int which)
{
	struct picture *picture = &world.pictures[which];

	picture_follow(picture, world.displays[which], status_of(world.cpu).seq);
	for (uint32_t id = 1; id <= IDS; id++) {
		const struct message *message = &world.messages[id];
		struct vs7_state state = { message->signals, message->coming, message->going };

		must(!memcmp(&state, &picture->states[id], sizeof(state)));
	}
}

static void run(bool triggered, unsigned int steps)
{
	static const struct {
		void (*step)(void);
		unsigned int share;
	} mix[] = {
		{ step_sfc, 60 }, { step_sfb, 80 }, { step_ack, 40 }, { step_lock, 10 },
		{ step_del_si, 3 }, { step_replace_sfb, 3 }, { step_restart, 2 }, { step_logon, 2 },
	};

	world.seed = test_seed();
	world.cpu = fresh_cpu(SMALL_WINDOW);
	world.triggered = triggered;
	set_number(world.cpu, VS7_SETTING_ACK_TRIGGERED, 0, triggered);
	world.panel = listen_to(world.cpu, 0);
	for (unsigned int i = 0; i < SFBS; i++)
		world.sfbs[i] = vs7_sfb_new(world.cpu, sfb_numbers[i]);
	for (unsigned int i = 0; i < DISPLAYS; i++)
		log_on_again(i);

	for (unsigned int step = 1; step <= steps; step++) {
		unsigned int lot = pick(200), i = 0;

		for (; lot >= mix[i].share; i++)
			lot -= mix[i].share;
		mix[i].step();
		/* Display 1 lags and logs on anew; display 2 sleeps until it has lost events. */
		check_display(0);
		if (step % 37 == 0)
			check_display(1);
	}
	check_display(2);
	must(world.pictures[2].lost);
	picture_check(&world.pictures[2], world.cpu);
}

TEST(pictures_converge_on_the_model)
{
	run(false, on_debug_kernel() ? 3000 : 20000);
}

TEST(pictures_converge_with_ack_triggered_reporting)
{
	run(true, on_debug_kernel() ? 3000 : 20000);
}

/* Edges now wait and overflow, which the model does not predict; the CPU's list is the judge. */
TEST(picture_converges_on_the_cpu_when_the_only_display_lags)
{
	struct vs7_cpu *cpu = fresh_cpu(SMALL_WINDOW);
	struct vs7_display *panel = listen_to(cpu, 0);
	struct vs7_sfb_status out[SFBS];
	uint8_t signals[SFBS] = { 0 };

	world.cpu = cpu;
	log_on_again(0);
	for (unsigned int i = 0; i < SFBS; i++)
		world.sfbs[i] = vs7_sfb_new(cpu, sfb_numbers[i]);
	for (unsigned int step = 1; step <= 5000; step++) {
		unsigned int i = step <= SFBS ? step - 1 : pick(SFBS);

		signals[i] = pick(sfb_numbers[i] == 33 || sfb_numbers[i] == 36 ? 2 : 256);
		call_sfb(world.sfbs[i], sfb_numbers[i], signals[i], ID, i + 1, 64, NULL, 0,
			 &out[i]);
		vs7_alarm_dq(cpu, pick(2), ID, SFBS + 1 + pick(SFBS), 1, NULL);
		if (!pick(40))
			vs7_display_ack(panel, pick(IDS) + 1, pick(256), pick(256), 0);
		if (!pick(200))
			picture_follow(&world.pictures[0], world.displays[0], status_of(cpu).seq);
	}
	while (status_of(cpu).waiting || world.pictures[0].seq < status_of(cpu).seq)
		picture_follow(&world.pictures[0], world.displays[0], world.pictures[0].seq + 1);
	picture_check(&world.pictures[0], cpu);
	EXPECT_GT(status_of(cpu).discarded, 0);
	for (unsigned int i = 0; i < SFBS; i++)
		EXPECT_EQ(signals[i], world.pictures[0].states[i + 1].signals);
}

TEST_HARNESS_MAIN
