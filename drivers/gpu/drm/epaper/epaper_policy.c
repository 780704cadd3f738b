// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Which refresh, and when. Nothing here reads a clock, sleeps or locks, so
 * that the tests can live through a week in a moment.
 */

#include <linux/math64.h>
#include <linux/minmax.h>

#include "epaper_policy.h"

#define DEFAULT_PARTIAL_LIMIT	20
#define DEFAULT_REPAINT_S	(24 * 60 * 60)	/* as the datasheets ask */
#define DEFAULT_FULL_INTERVAL_S	30		/* never delays a once-a-minute clock */

#define COALESCE_LIMIT_MS	1000	/* for a client that never stops drawing */
#define LINGER_MS		1000	/* longer than the gap between keystrokes */
#define PAUSE_MS		2000	/* a gap in which a flash disturbs nobody */
#define READING_LIFE_MS		60000
#define RETRY_LIMIT_S		300U

static ktime_t add_seconds(ktime_t time, u64 seconds)
{
	return ktime_add(time, ktime_set(seconds, 0));
}

static struct epaper_decision act(enum epaper_action action, enum epaper_reason reason)
{
	return (struct epaper_decision){ action, reason, KTIME_MAX };
}

static struct epaper_decision hold(enum epaper_reason reason, ktime_t until)
{
	return (struct epaper_decision){ EPAPER_ACTION_WAIT, reason, until };
}

/* The earliest time at which the budget allows a full refresh */
static ktime_t affordable_at(const struct epaper_policy *policy)
{
	if (policy->spent < EPAPER_FULL_BURST)
		return 0;

	return add_seconds(policy->earning_since, policy->settings.full_interval);
}

static void spend(struct epaper_policy *policy, ktime_t now)
{
	unsigned int interval = policy->settings.full_interval;
	u64 earned = policy->spent;

	if (interval)
		earned = div_u64(ktime_divns(now - policy->earning_since, NSEC_PER_SEC), interval);

	if (earned >= policy->spent) {
		policy->spent = 0;
		policy->earning_since = now;
	} else {
		policy->spent -= earned;
		policy->earning_since = add_seconds(policy->earning_since, earned * interval);
	}

	/* Refreshes that the user insists on run up no debt. */
	if (policy->spent < EPAPER_FULL_BURST)
		policy->spent++;
	else
		policy->earning_since = now;
}

/* Whether the glass was up to date for a while before the newest frame came */
static bool client_paused(const struct epaper_policy *policy)
{
	return !policy->dirty ||
	       policy->dirty_since >= ktime_add_ms(policy->refreshed_at, PAUSE_MS);
}

/*
 * The earliest time for a partial refresh, such that those left under the hard
 * cap last until the budget allows the full one that has to follow them.
 */
static ktime_t paced_at(const struct epaper_policy *policy)
{
	u64 limit = policy->settings.partial_limit, left = 2 * limit - policy->partials;
	ktime_t due = affordable_at(policy), since = policy->began_at;

	if (due <= policy->refreshed_at)
		return 0;

	/* A client that has used up a whole cap without a pause is likely to go on. */
	if (policy->streak >= 2 * limit && !client_paused(policy))
		return ktime_add_ns(since, div64_u64(due - since, left + 1));

	/* Others are held only so that half of the cap is spread over the interval. */
	if (left > limit)
		return 0;

	return ktime_sub_ns(due, (left - 1) *
			    div_u64((u64)policy->settings.full_interval * NSEC_PER_SEC, limit));
}

static ktime_t settled_at(const struct epaper_policy *policy)
{
	/* Time spent in a refresh does not count: that would tear the next frame. */
	ktime_t since = max(policy->dirty_since, policy->refreshed_at);

	return min(policy->settled_at, ktime_add_ms(since, COALESCE_LIMIT_MS + policy->settle_ms));
}

/**
 * epaper_policy_settled - tell whether there is a frame that waits for no more damage
 * @policy: the state
 * @situation: the present
 *
 * Return: true if epaper_policy_decide() needs to know what has changed.
 */
bool epaper_policy_settled(const struct epaper_policy *policy,
			   const struct epaper_situation *situation)
{
	return policy->dirty && (situation->last_call || situation->now >= settled_at(policy));
}

static bool enabled(const struct epaper_policy *policy, enum epaper_offer offer,
		    enum epaper_mode mode)
{
	if (policy->settings.mode == mode)
		return offer != EPAPER_OFFER_NEVER;

	return policy->settings.mode == EPAPER_MODE_AUTO && offer == EPAPER_OFFER_AUTO;
}

/* Only a change of picture is in a hurry. Care of the panel takes the normal waveform. */
static bool may_hurry(const struct epaper_policy *policy, const struct epaper_situation *situation,
		      enum epaper_reason reason)
{
	if (reason != EPAPER_REASON_LARGE && reason != EPAPER_REASON_INK &&
	    reason != EPAPER_REASON_NO_PARTIAL)
		return false;

	return enabled(policy, policy->fast, EPAPER_MODE_FAST) && !situation->greys &&
	       policy->climate != EPAPER_CLIMATE_HARSH && policy->fasts < EPAPER_FAST_LIMIT;
}

/* Only the waveforms in OTP suit any temperature, so each burst starts with a reading. */
static bool reading_stale(const struct epaper_policy *policy,
			  const struct epaper_situation *situation, ktime_t since)
{
	if (policy->climate == EPAPER_CLIMATE_UNREADABLE)
		return false;

	return policy->climate == EPAPER_CLIMATE_UNMEASURED ||
	       ktime_ms_delta(situation->now, policy->measured_at) > READING_LIFE_MS ||
	       (!situation->awake && policy->measured_at < since);
}

static struct epaper_decision full_refresh(const struct epaper_policy *policy,
					   const struct epaper_situation *situation,
					   enum epaper_reason reason)
{
	if (situation->now < affordable_at(policy) && !situation->last_call)
		return hold(EPAPER_REASON_WEAR, affordable_at(policy));

	return act(EPAPER_ACTION_FULL, reason);
}

static struct epaper_decision decide_change(const struct epaper_policy *policy,
					    const struct epaper_situation *situation)
{
	if (situation->change == EPAPER_CHANGE_NONE)
		return act(EPAPER_ACTION_SKIP, EPAPER_REASON_IDENTICAL);
	if (situation->change == EPAPER_CHANGE_DEEP || situation->greys)
		return full_refresh(policy, situation, EPAPER_REASON_INK);
	if (!enabled(policy, policy->partial, EPAPER_MODE_PARTIAL))
		return full_refresh(policy, situation, EPAPER_REASON_NO_PARTIAL);
	if (policy->partials / 2 >= policy->settings.partial_limit)
		return full_refresh(policy, situation, EPAPER_REASON_GHOSTING);

	/* Without the budget for it, a large change goes on as a partial refresh. */
	if (situation->change == EPAPER_CHANGE_LARGE && policy->settings.mode == EPAPER_MODE_AUTO &&
	    situation->now >= affordable_at(policy))
		return act(EPAPER_ACTION_FULL, EPAPER_REASON_LARGE);

	if (situation->now < paced_at(policy) && !situation->last_call)
		return hold(EPAPER_REASON_WEAR, paced_at(policy));

	/* One reading for each frame: a frame that is held lets the controller sleep. */
	if (reading_stale(policy, situation, policy->dirty_since))
		return act(EPAPER_ACTION_MEASURE, EPAPER_REASON_TEMPERATURE);
	if (policy->climate == EPAPER_CLIMATE_HARSH)
		return full_refresh(policy, situation, EPAPER_REASON_TEMPERATURE);

	return act(EPAPER_ACTION_PARTIAL, situation->change == EPAPER_CHANGE_LARGE ?
					  EPAPER_REASON_LARGE : EPAPER_REASON_SMALL);
}

/* The glass is up to date: is a refresh due for the panel's own sake? */
static struct epaper_decision decide_care(const struct epaper_policy *policy, ktime_t now)
{
	const struct epaper_settings *settings = &policy->settings;
	enum epaper_reason reason = EPAPER_REASON_REPAINT;
	ktime_t due = KTIME_MAX;

	if (policy->partials && policy->partials >= settings->partial_limit) {
		reason = EPAPER_REASON_GHOSTING;
		due = 0;
	} else if (settings->repaint_interval) {
		due = add_seconds(policy->full_at, settings->repaint_interval);
	}

	if (policy->partials)
		due = max(due, ktime_add_ms(policy->refreshed_at, PAUSE_MS));
	due = max(due, affordable_at(policy));

	return now < due ? hold(EPAPER_REASON_IDLE, due) : act(EPAPER_ACTION_FULL, reason);
}

static struct epaper_decision decide_glass(const struct epaper_policy *policy,
					   const struct epaper_situation *situation)
{
	if (!policy->has_picture)
		return hold(EPAPER_REASON_IDLE, KTIME_MAX);
	if (policy->dirty && !epaper_policy_settled(policy, situation))
		return hold(EPAPER_REASON_COALESCING, settled_at(policy));
	if (policy->full_wanted)
		return act(EPAPER_ACTION_FULL, EPAPER_REASON_REQUESTED);
	if (policy->failures && situation->now < policy->retry_at && !situation->last_call)
		return hold(EPAPER_REASON_RETRY, policy->retry_at);
	if (!policy->glass_known)
		return full_refresh(policy, situation, EPAPER_REASON_UNKNOWN_GLASS);
	if (policy->dirty)
		return decide_change(policy, situation);
	if (situation->last_call)
		return hold(EPAPER_REASON_IDLE, KTIME_MAX);

	return decide_care(policy, situation->now);
}

/**
 * epaper_policy_decide - choose the next step
 * @policy: the state
 * @situation: the present
 *
 * Return: the step. The caller takes it, reports the outcome through one of
 * the event functions, and asks again.
 */
struct epaper_decision epaper_policy_decide(const struct epaper_policy *policy,
					    const struct epaper_situation *situation)
{
	struct epaper_decision decision = decide_glass(policy, situation);
	ktime_t sleep_at = 0;

	switch (decision.action) {
	case EPAPER_ACTION_PARTIAL:
	case EPAPER_ACTION_FULL:
		if (reading_stale(policy, situation, KTIME_MAX))
			return act(EPAPER_ACTION_MEASURE, EPAPER_REASON_TEMPERATURE);
		/* Readers and frames take turns, so that neither starves. */
		if (policy->reading_wanted && policy->measured_at < policy->refreshed_at)
			return act(EPAPER_ACTION_MEASURE, EPAPER_REASON_REQUESTED);
		decision.fast = decision.action == EPAPER_ACTION_FULL &&
				may_hurry(policy, situation, decision.reason);
		break;
	case EPAPER_ACTION_WAIT:
		if (policy->partials && !situation->last_call)
			sleep_at = ktime_add_ms(policy->refreshed_at, LINGER_MS);
		if (situation->awake && situation->now >= sleep_at)
			return act(EPAPER_ACTION_SLEEP, decision.reason);
		if (policy->reading_wanted && !situation->last_call)
			return act(EPAPER_ACTION_MEASURE, EPAPER_REASON_REQUESTED);
		if (situation->awake)
			decision.until = min(decision.until, sleep_at);
		break;
	default:
		break;
	}

	return decision;
}

/**
 * epaper_policy_init - start with the default settings and an unknown glass
 * @policy: the state
 * @partial: whether the panel has a partial waveform
 * @fast: and a fast one
 * @full_interval: the datasheet's seconds between refreshes, or 0 if it names none
 */
void epaper_policy_init(struct epaper_policy *policy, enum epaper_offer partial,
			enum epaper_offer fast, unsigned int full_interval)
{
	*policy = (struct epaper_policy){
		.settings = {
			.mode = EPAPER_MODE_AUTO,
			.dither = EPAPER_DITHER_NONE,
			.greys = 2,
			.partial_limit = DEFAULT_PARTIAL_LIMIT,
			.full_interval = full_interval ?: DEFAULT_FULL_INTERVAL_S,
			.repaint_interval = DEFAULT_REPAINT_S,
		},
		.partial = partial,
		.fast = fast,
	};
}

/* A client has drawn; more of the same frame may follow within @settle_ms. */
void epaper_policy_damaged(struct epaper_policy *policy, ktime_t now, unsigned int settle_ms)
{
	if (!policy->dirty)
		policy->dirty_since = now;

	/* The first picture does not pay for failed temperature readings. */
	if (!policy->has_picture)
		policy->retry_at = now;

	policy->has_picture = true;
	policy->dirty = true;
	policy->settle_ms = settle_ms;
	policy->settled_at = ktime_add_ms(now, settle_ms);
}

/* The newest frame has been skipped, or its refresh begins. */
void epaper_policy_taken(struct epaper_policy *policy)
{
	if (client_paused(policy))
		policy->streak = 0;

	policy->dirty = false;
	policy->full_wanted = false;
}

void epaper_policy_measured(struct epaper_policy *policy, ktime_t now, enum epaper_climate climate)
{
	policy->reading_wanted = false;
	policy->climate = climate;
	policy->measured_at = now;

	/* With no picture to restore, a panel that answers again has recovered. */
	if (!policy->has_picture)
		policy->failures = 0;
}

void epaper_policy_refreshed(struct epaper_policy *policy, ktime_t began, ktime_t now,
			     const struct epaper_decision *decision)
{
	policy->glass_known = true;
	policy->failures = 0;
	policy->began_at = began;
	policy->refreshed_at = now;
	policy->streak++;

	if (decision->action == EPAPER_ACTION_FULL) {
		spend(policy, now);
		policy->full_at = now;
		policy->partials = 0;
		policy->fasts = decision->fast ? policy->fasts + 1 : 0;
	} else {
		policy->partials++;
	}
}

/* Any step has failed. The back-off also bounds the wear of failed refreshes. */
void epaper_policy_failed(struct epaper_policy *policy, ktime_t now)
{
	policy->glass_known = false;
	policy->full_wanted = false;
	policy->reading_wanted = false;
	policy->climate = EPAPER_CLIMATE_UNMEASURED;
	policy->retry_at = add_seconds(now, min(1U << min(policy->failures, 16U), RETRY_LIMIT_S));
	policy->failures++;
}
