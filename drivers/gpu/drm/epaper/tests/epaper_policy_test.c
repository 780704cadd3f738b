// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The policy, driven through simulated days by clients of several kinds. The
 * bounds are checked from the outside, on what the panel is put through.
 */

#include <kunit/test.h>
#include <linux/prandom.h>

#include "../epaper_policy.c"

#define SECOND		1000LL
#define MINUTE		(60 * SECOND)
#define HOUR		(60 * MINUTE)
#define DAY		(24 * HOUR)
#define WEEK		(7 * DAY)

#define FULL_MS		3650
#define PARTIAL_MS	440
#define COMMAND_MS	40

/* A panel, with the record of what it has been through. Times are in ms. */
struct world {
	struct kunit *test;
	struct epaper_policy policy;
	enum epaper_climate climate;
	bool broken;
	s64 now;
	bool awake;
	enum epaper_change change;
	s64 waiting_since;

	unsigned int full, fast, partial, skipped, attempts, steps;
	unsigned int ghosts, worst_ghosts, flashes_while_typing;
	s64 worst_delay, last_partial, last_full, longest_without_full;
	s64 last_refresh, longest_gap;
	/* A leaky bucket of wear: it overflows if any span of time has too many fulls. */
	s64 wear;
};

static struct world *new_world(struct kunit *test, enum epaper_offer partial,
			       unsigned int full_interval)
{
	struct world *world = kunit_kzalloc(test, sizeof(*world), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, world);
	world->test = test;
	world->climate = EPAPER_CLIMATE_RATED;
	world->now = 5 * SECOND;
	epaper_policy_init(&world->policy, partial, EPAPER_OFFER_NEVER, full_interval);

	return world;
}

static void record_full(struct world *world, enum epaper_reason reason)
{
	s64 interval = world->policy.settings.full_interval * SECOND;
	s64 since = world->now - world->last_full;

	world->wear = max(world->wear - since, 0LL) + interval;
	if (reason != EPAPER_REASON_REQUESTED && world->wear > 10 * interval)
		KUNIT_FAIL(world->test, "too many full refreshes, at %lld ms", world->now);

	if (world->ghosts && world->now - FULL_MS - world->last_partial < 2 * SECOND)
		world->flashes_while_typing++;
	world->longest_without_full = max(world->longest_without_full, since);
	world->last_full = world->now;
	world->ghosts = 0;
	world->full++;
}

static void refresh(struct world *world, const struct epaper_decision *decision)
{
	bool full = decision->action == EPAPER_ACTION_FULL;
	s64 began = world->now;

	world->longest_gap = max(world->longest_gap, began - world->last_refresh);
	world->last_refresh = began;
	if (world->change)
		world->worst_delay = max(world->worst_delay, world->now - world->waiting_since);
	world->change = EPAPER_CHANGE_NONE;
	epaper_policy_taken(&world->policy);

	world->now += full ? FULL_MS : PARTIAL_MS;
	world->awake = !full;
	epaper_policy_refreshed(&world->policy, ms_to_ktime(began), ms_to_ktime(world->now),
				decision);
	world->fast += decision->fast;

	if (full) {
		record_full(world, decision->reason);
	} else {
		world->partial++;
		world->last_partial = world->now;
		world->ghosts++;
		world->worst_ghosts = max(world->worst_ghosts, world->ghosts);
	}
}

static struct epaper_decision decide(struct world *world, bool last_call)
{
	struct epaper_situation situation = {
		.now = ms_to_ktime(world->now),
		.change = world->change,
		.awake = world->awake,
		.last_call = last_call,
	};

	return epaper_policy_decide(&world->policy, &situation);
}

/* Rounded up: a wait that is cut short by a fraction would never end. */
static s64 woken_at(const struct epaper_decision *decision)
{
	return ktime_to_ms(decision->until - 1) + 1;
}

/* Runs the driver's thread up to @until, or past it to the end of a refresh. */
static void run(struct world *world, s64 until)
{
	while (world->now < until) {
		struct epaper_decision decision = decide(world, false);

		world->steps++;
		if (decision.action == EPAPER_ACTION_WAIT) {
			if (decision.until <= ms_to_ktime(world->now))
				KUNIT_ASSERT_TRUE_MSG(world->test, false, "the thread would spin");
			world->now = min(until, woken_at(&decision));
		} else if (decision.action == EPAPER_ACTION_SKIP) {
			world->skipped++;
			epaper_policy_taken(&world->policy);
		} else if (world->broken) {
			world->attempts++;
			world->awake = false;
			epaper_policy_failed(&world->policy, ms_to_ktime(world->now));
		} else if (decision.action == EPAPER_ACTION_MEASURE) {
			world->now += COMMAND_MS;
			world->awake = true;
			epaper_policy_measured(&world->policy, ms_to_ktime(world->now),
					       world->climate);
		} else if (decision.action == EPAPER_ACTION_SLEEP) {
			world->awake = false;
		} else {
			refresh(world, &decision);
		}
	}
}

static void draw_in_pieces(struct world *world, enum epaper_change change, unsigned int settle_ms)
{
	if (!world->change)
		world->waiting_since = world->now;
	world->change = max(world->change, change);
	epaper_policy_damaged(&world->policy, ms_to_ktime(world->now), settle_ms);
}

/* Draws a frame, and lets @ms pass. */
static void draw(struct world *world, enum epaper_change change, s64 ms)
{
	draw_in_pieces(world, change, EPAPER_SETTLE_WHOLE_MS);
	run(world, world->now + ms);
}

static void expect_at_rest(struct world *world)
{
	run(world, world->now + 10 * MINUTE);
	KUNIT_EXPECT_EQ(world->test, world->change, EPAPER_CHANGE_NONE);
	KUNIT_EXPECT_FALSE(world->test, world->awake);
	KUNIT_EXPECT_LT(world->test, world->ghosts, 20);
	KUNIT_EXPECT_LE(world->test, world->worst_ghosts, 40);
}

struct panel_case {
	const char *name;
	enum epaper_offer partial;
	unsigned int full_interval;
};

static const struct panel_case panel_cases[] = {
	{ "partial", EPAPER_OFFER_AUTO, 0 },
	{ "partial, 180 s", EPAPER_OFFER_AUTO, 180 },
	{ "full only", EPAPER_OFFER_NEVER, 0 },
};

KUNIT_ARRAY_PARAM_DESC(panel, panel_cases, name);

static struct world *param_world(struct kunit *test)
{
	const struct panel_case *panel = test->param_value;

	return new_world(test, panel->partial, panel->full_interval);
}

static void week_of_a_clock(struct kunit *test)
{
	struct world *world = param_world(test);
	bool partial = world->policy.partial == EPAPER_OFFER_AUTO;
	int minute;

	for (minute = 0; minute < 7 * 24 * 60; minute++)
		draw(world, EPAPER_CHANGE_SMALL, MINUTE);

	expect_at_rest(world);
	KUNIT_EXPECT_LE(test, world->worst_delay, COMMAND_MS);
	KUNIT_EXPECT_EQ(test, world->worst_ghosts, partial ? 20 : 0);
	KUNIT_EXPECT_EQ(test, world->partial, partial ? 10079 : 0);
	KUNIT_EXPECT_EQ(test, world->full, partial ? 1 + 10079 / 20 : 10080);
}

/* Redraws every ten seconds; now and then a figure changes, or the page. */
static void week_of_a_dashboard(struct kunit *test)
{
	struct world *world = param_world(test);
	unsigned int changes = 0;
	struct rnd_state rng;

	prandom_seed_state(&rng, 1);
	while (world->now < WEEK) {
		u32 dice = prandom_u32_state(&rng) % 100;

		changes += dice < 10;
		draw(world, dice < 1 ? EPAPER_CHANGE_LARGE :
			    dice < 10 ? EPAPER_CHANGE_SMALL : EPAPER_CHANGE_NONE, 10 * SECOND);
	}

	expect_at_rest(world);
	KUNIT_EXPECT_LE(test, world->worst_delay, FULL_MS + 2 * COMMAND_MS);
	KUNIT_EXPECT_GE(test, world->full + world->partial, changes);
	KUNIT_EXPECT_LE(test, world->full + world->partial, changes + changes / 20 + 2);
	KUNIT_EXPECT_GT(test, world->skipped, 8 * changes);
}

/* Each day, an hour of commands with time to think between them */
static void week_of_a_terminal(struct kunit *test)
{
	struct world *world = param_world(test);
	s64 interval = world->policy.settings.full_interval * SECOND;
	struct rnd_state rng;
	int day, keys;

	prandom_seed_state(&rng, 2);
	for (day = 0; day < 7; day++) {
		while (world->now < day * DAY + HOUR) {
			for (keys = 1 + prandom_u32_state(&rng) % 15; keys; keys--)
				draw(world, EPAPER_CHANGE_SMALL,
				     100 + prandom_u32_state(&rng) % 700);
			run(world, world->now + 3 * SECOND + prandom_u32_state(&rng) % 60000);
		}
		run(world, (day + 1) * DAY);
	}

	expect_at_rest(world);
	KUNIT_EXPECT_LE(test, world->worst_delay, interval + FULL_MS + 2 * COMMAND_MS);
	if (interval == 30 * SECOND)
		KUNIT_EXPECT_EQ(test, world->flashes_while_typing, 0);
}

/* Whenever the thread looks, another frame has arrived. */
static void week_of_a_runaway_video(struct kunit *test)
{
	struct world *world = param_world(test);
	s64 interval = world->policy.settings.full_interval * SECOND;
	unsigned int earned = div64_s64(WEEK, interval);

	while (world->now < WEEK) {
		struct epaper_decision next;

		draw(world, EPAPER_CHANGE_LARGE, 33);
		draw_in_pieces(world, EPAPER_CHANGE_LARGE, EPAPER_SETTLE_WHOLE_MS);
		next = decide(world, false);
		if (next.action == EPAPER_ACTION_WAIT)
			run(world, woken_at(&next));
	}

	KUNIT_EXPECT_LE(test, world->full, earned + 11);
	KUNIT_EXPECT_GE(test, world->full, earned * 8 / 10);
	KUNIT_EXPECT_LE(test, world->worst_delay, interval + COMMAND_MS);
	if (world->policy.partial)
		KUNIT_EXPECT_GE(test, world->partial, 39 * (world->full - 12));
	expect_at_rest(world);
}

/* However the budget is being spent, the pace is never below half a cap for each interval. */
static void day_of_a_clock_with_seconds(struct kunit *test)
{
	struct world *world = new_world(test, EPAPER_OFFER_AUTO, 180);

	world->last_refresh = world->now;
	while (world->now < DAY)
		draw(world, EPAPER_CHANGE_SMALL, SECOND);

	KUNIT_EXPECT_LE(test, world->longest_gap, 10 * SECOND);
	KUNIT_EXPECT_GE(test, world->partial, 39 * (world->full - 2));
	expect_at_rest(world);
}

static void still_picture_is_repainted_daily(struct kunit *test)
{
	struct world *world = new_world(test, EPAPER_OFFER_AUTO, 0);

	run(world, WEEK);
	KUNIT_EXPECT_EQ(test, world->steps, 1);

	world->last_full = world->now;
	draw(world, EPAPER_CHANGE_LARGE, WEEK + HOUR);
	KUNIT_EXPECT_EQ(test, world->full, 8);
	KUNIT_EXPECT_EQ(test, world->longest_without_full, DAY + COMMAND_MS + FULL_MS);
	KUNIT_EXPECT_LE(test, world->steps, 1 + 3 * 8);

	world->policy.settings.repaint_interval = 0;
	KUNIT_EXPECT_EQ(test, decide(world, false).until, KTIME_MAX);
}

static void pieces_become_one_refresh(struct kunit *test)
{
	struct world *world = new_world(test, EPAPER_OFFER_AUTO, 0);
	int i;

	draw(world, EPAPER_CHANGE_LARGE, MINUTE);
	for (i = 0; i < 10; i++) {
		draw_in_pieces(world, EPAPER_CHANGE_SMALL, EPAPER_SETTLE_PIECE_MS);
		run(world, world->now + 50);
	}
	KUNIT_EXPECT_EQ(test, world->partial, 0);
	run(world, world->now + MINUTE);
	KUNIT_EXPECT_EQ(test, world->partial, 1);

	/* Pieces without end still reach the glass. */
	for (i = 0; i < 200; i++) {
		draw_in_pieces(world, EPAPER_CHANGE_SMALL, EPAPER_SETTLE_PIECE_MS);
		run(world, world->now + 50);
	}
	KUNIT_EXPECT_GE(test, world->partial, 8);
	KUNIT_EXPECT_LE(test, world->worst_delay, 1200);
}

struct choice_case {
	const char *name;
	enum epaper_offer partial;
	enum epaper_mode mode;
	enum epaper_climate climate;
	enum epaper_change change;
	bool expect_partial;
};

#define CHOICE(_name, _partial, _mode, _climate, _change, _expect_partial) {	\
	_name, EPAPER_OFFER_##_partial, EPAPER_MODE_##_mode,			\
	EPAPER_CLIMATE_##_climate, EPAPER_CHANGE_##_change, _expect_partial	\
}

static const struct choice_case choice_cases[] = {
	CHOICE("small", AUTO, AUTO, RATED, SMALL, true),
	CHOICE("large", AUTO, AUTO, RATED, LARGE, false),
	CHOICE("colour", AUTO, PARTIAL, RATED, DEEP, false),
	CHOICE("mode full", AUTO, FULL, RATED, SMALL, false),
	CHOICE("mode partial", AUTO, PARTIAL, RATED, LARGE, true),
	CHOICE("no waveform", NEVER, PARTIAL, RATED, SMALL, false),
	CHOICE("not opted in", OPT_IN, AUTO, RATED, SMALL, false),
	CHOICE("opted in", OPT_IN, PARTIAL, RATED, SMALL, true),
	CHOICE("too cold", AUTO, PARTIAL, HARSH, SMALL, false),
	CHOICE("no sensor", AUTO, AUTO, UNREADABLE, SMALL, true),
};

KUNIT_ARRAY_PARAM_DESC(choice, choice_cases, name);

static void kind_of_refresh(struct kunit *test)
{
	const struct choice_case *choice = test->param_value;
	struct world *world = new_world(test, choice->partial, 0);

	world->policy.settings.mode = choice->mode;
	draw(world, EPAPER_CHANGE_SMALL, 10 * SECOND);
	KUNIT_EXPECT_EQ(test, world->full, 1);

	world->climate = choice->climate;
	draw(world, choice->change, 10 * SECOND);
	KUNIT_EXPECT_EQ(test, world->partial, choice->expect_partial);
	KUNIT_EXPECT_EQ(test, world->full + world->partial, 2);
}

static void every_few_fast_refreshes_and_all_care_are_normal(struct kunit *test)
{
	struct world *world = new_world(test, EPAPER_OFFER_AUTO, 0);
	int i;

	world->policy.fast = EPAPER_OFFER_AUTO;
	for (i = 0; i < 13; i++) {
		draw(world, EPAPER_CHANGE_LARGE, MINUTE);
		KUNIT_EXPECT_EQ(test, world->fast, i - i / 6);
	}

	/* Cleaning, the daily repaint, and a change in the cold */
	for (i = 0; i < 20; i++)
		draw(world, EPAPER_CHANGE_SMALL, MINUTE);
	run(world, world->now + DAY + HOUR);
	world->climate = EPAPER_CLIMATE_HARSH;
	draw(world, EPAPER_CHANGE_LARGE, MINUTE);
	KUNIT_EXPECT_EQ(test, world->full, 16);
	KUNIT_EXPECT_EQ(test, world->fast, 10);
}

static void held_frame_yields_to_the_user_and_to_shutdown(struct kunit *test)
{
	struct world *world = new_world(test, EPAPER_OFFER_NEVER, 180);
	int i;

	for (i = 0; i < 11; i++)
		draw(world, EPAPER_CHANGE_SMALL, 4 * SECOND);
	KUNIT_EXPECT_EQ(test, world->full, 10);
	KUNIT_EXPECT_EQ(test, decide(world, false).reason, EPAPER_REASON_WEAR);

	/* As if the temperature had just been read */
	world->awake = true;
	KUNIT_EXPECT_EQ(test, decide(world, true).action, EPAPER_ACTION_FULL);

	world->policy.settings.full_interval = UINT_MAX;
	world->awake = false;
	KUNIT_EXPECT_GT(test, decide(world, false).until, ms_to_ktime(100 * 365 * DAY));

	world->awake = true;
	world->policy.full_wanted = true;
	KUNIT_EXPECT_EQ(test, decide(world, false).action, EPAPER_ACTION_FULL);

	world->policy.full_wanted = false;
	world->policy.settings.full_interval = 0;
	KUNIT_EXPECT_EQ(test, decide(world, false).action, EPAPER_ACTION_FULL);
}

static void retries_back_off_and_end_in_a_full_refresh(struct kunit *test)
{
	struct world *world = new_world(test, EPAPER_OFFER_AUTO, 0);
	int i;

	draw(world, EPAPER_CHANGE_SMALL, MINUTE);
	world->broken = true;

	/* At 0, 1, 3 ... 511 s and then every 300, however often the client draws */
	for (i = 0; i < 3600; i++)
		draw(world, EPAPER_CHANGE_SMALL, SECOND);
	KUNIT_EXPECT_EQ(test, world->attempts, 10 + (3600 - 511) / 300);

	world->broken = false;
	run(world, world->now + 300 * SECOND);
	KUNIT_EXPECT_EQ(test, world->full, 2);
	KUNIT_EXPECT_EQ(test, world->partial, 0);
}

static struct kunit_case epaper_policy_cases[] = {
	KUNIT_CASE_PARAM(week_of_a_clock, panel_gen_params),
	KUNIT_CASE_PARAM(week_of_a_dashboard, panel_gen_params),
	KUNIT_CASE_PARAM(week_of_a_terminal, panel_gen_params),
	KUNIT_CASE_PARAM_ATTR(week_of_a_runaway_video, panel_gen_params,
			      { .speed = KUNIT_SPEED_SLOW }),
	KUNIT_CASE(day_of_a_clock_with_seconds),
	KUNIT_CASE(still_picture_is_repainted_daily),
	KUNIT_CASE(pieces_become_one_refresh),
	KUNIT_CASE_PARAM(kind_of_refresh, choice_gen_params),
	KUNIT_CASE(every_few_fast_refreshes_and_all_care_are_normal),
	KUNIT_CASE(held_frame_yields_to_the_user_and_to_shutdown),
	KUNIT_CASE(retries_back_off_and_end_in_a_full_refresh),
	{}
};

static struct kunit_suite epaper_policy_suite = {
	.name = "epaper_policy",
	.test_cases = epaper_policy_cases,
};

kunit_test_suite(epaper_policy_suite);
