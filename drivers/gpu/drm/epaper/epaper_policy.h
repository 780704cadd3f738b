/* SPDX-License-Identifier: GPL-2.0-or-later */

#ifndef EPAPER_POLICY_H
#define EPAPER_POLICY_H

#include <linux/ktime.h>

#include "epaper_convert.h"

/* Full refreshes that may follow each other before full_interval applies */
#define EPAPER_FULL_BURST		10

/* Fast ones after which a normal one clears their ghosts */
#define EPAPER_FAST_LIMIT		5

/* How long a frame waits for more damage, by how it arrived */
#define EPAPER_SETTLE_WHOLE_MS		0	/* it is known to be complete */
#define EPAPER_SETTLE_PIECE_MS		100	/* two rounds of deferred I/O */
#define EPAPER_SETTLE_STREAM_MS		500	/* the rest is expected, maybe from a pipe */

enum epaper_mode {
	EPAPER_MODE_AUTO,
	EPAPER_MODE_FULL,
	EPAPER_MODE_PARTIAL,
	EPAPER_MODE_FAST,
};

/* Whether a panel has a kind of refresh */
enum epaper_offer {
	EPAPER_OFFER_NEVER,
	EPAPER_OFFER_OPT_IN,	/* only in the mode of that name */
	EPAPER_OFFER_AUTO,
};

enum epaper_climate {
	EPAPER_CLIMATE_UNMEASURED,
	EPAPER_CLIMATE_UNREADABLE,
	EPAPER_CLIMATE_RATED,
	EPAPER_CLIMATE_HARSH,
};

enum epaper_action {
	EPAPER_ACTION_WAIT,
	EPAPER_ACTION_SKIP,
	EPAPER_ACTION_MEASURE,
	EPAPER_ACTION_PARTIAL,
	EPAPER_ACTION_FULL,
	EPAPER_ACTION_SLEEP,
};

enum epaper_reason {
	EPAPER_REASON_IDLE,
	EPAPER_REASON_COALESCING,
	EPAPER_REASON_WEAR,
	EPAPER_REASON_RETRY,
	EPAPER_REASON_IDENTICAL,
	EPAPER_REASON_SMALL,
	EPAPER_REASON_LARGE,
	EPAPER_REASON_INK,
	EPAPER_REASON_UNKNOWN_GLASS,
	EPAPER_REASON_NO_PARTIAL,
	EPAPER_REASON_TEMPERATURE,
	EPAPER_REASON_GHOSTING,
	EPAPER_REASON_REPAINT,
	EPAPER_REASON_REQUESTED,
};

/**
 * struct epaper_settings - what sysfs can change
 * @mode: an &enum epaper_mode
 * @dither: an &enum epaper_dither
 * @greys: 2, or 4 where the panel can
 * @partial_limit: partial refreshes before a cleaning full one is due
 * @full_interval: seconds to earn one full refresh; 0 is no limit
 * @repaint_interval: seconds after which a still picture is repainted; 0 is never
 */
struct epaper_settings {
	unsigned int mode;
	unsigned int dither;
	unsigned int greys;
	unsigned int partial_limit;
	unsigned int full_interval;
	unsigned int repaint_interval;
};

/**
 * struct epaper_policy - all that the decisions depend on
 * @settings: the user's choices
 * @partial: whether the panel has a partial waveform
 * @fast: and a fast one
 * @has_picture: something has been drawn since probe
 * @dirty: there is damage that no refresh has taken yet
 * @full_wanted: the user has asked for a full refresh
 * @reading_wanted: somebody waits for the temperature
 * @glass_known: the last refresh succeeded
 * @climate: the outcome of the last temperature reading
 * @partials: partial refreshes since the last full one
 * @fasts: fast full refreshes since the last normal one
 * @streak: refreshes since the client last paused
 * @failures: failed attempts since the last success
 * @spent: full refreshes taken from the burst, as of @earning_since
 * @earning_since: when the budget began to earn its next refresh
 * @dirty_since: when @dirty was set
 * @settled_at: when the damage counts as a whole frame
 * @settle_ms: the wait that the last damage asked for
 * @measured_at: when @climate was set
 * @began_at: the start of the last refresh
 * @refreshed_at: its end
 * @full_at: the end of the last full refresh
 * @retry_at: the earliest time for another attempt, if @failures
 */
struct epaper_policy {
	struct epaper_settings settings;
	enum epaper_offer partial;
	enum epaper_offer fast;

	bool has_picture;
	bool dirty;
	bool full_wanted;
	bool reading_wanted;
	bool glass_known;
	enum epaper_climate climate;
	unsigned int partials;
	unsigned int fasts;
	unsigned int streak;
	unsigned int failures;
	unsigned int spent;

	ktime_t earning_since;
	ktime_t dirty_since;
	ktime_t settled_at;
	unsigned int settle_ms;
	ktime_t measured_at;
	ktime_t began_at;
	ktime_t refreshed_at;
	ktime_t full_at;
	ktime_t retry_at;
};

/**
 * struct epaper_situation - the facts at the moment of a decision
 * @now: the time
 * @change: how the newest frame differs from the glass; only used once
 *          epaper_policy_settled() holds
 * @greys: that frame or the glass has greys; likewise
 * @awake: the controller is out of deep sleep
 * @last_call: the driver is about to stop, so nothing can be put off
 */
struct epaper_situation {
	ktime_t now;
	enum epaper_change change;
	bool greys;
	bool awake;
	bool last_call;
};

/**
 * struct epaper_decision - what to do next
 * @action: the step to take
 * @reason: why; for %EPAPER_ACTION_WAIT, what holds the frame
 * @until: when to ask again after %EPAPER_ACTION_WAIT; may be %KTIME_MAX
 * @fast: %EPAPER_ACTION_FULL is to take the fast waveform
 */
struct epaper_decision {
	enum epaper_action action;
	enum epaper_reason reason;
	ktime_t until;
	bool fast;
};

void epaper_policy_init(struct epaper_policy *policy, enum epaper_offer partial,
			enum epaper_offer fast, unsigned int full_interval);
bool epaper_policy_settled(const struct epaper_policy *policy,
			   const struct epaper_situation *situation);
struct epaper_decision epaper_policy_decide(const struct epaper_policy *policy,
					    const struct epaper_situation *situation);

/* Events */
void epaper_policy_damaged(struct epaper_policy *policy, ktime_t now, unsigned int settle_ms);
void epaper_policy_taken(struct epaper_policy *policy);
void epaper_policy_measured(struct epaper_policy *policy, ktime_t now, enum epaper_climate climate);
void epaper_policy_refreshed(struct epaper_policy *policy, ktime_t began, ktime_t now,
			     const struct epaper_decision *decision);
void epaper_policy_failed(struct epaper_policy *policy, ktime_t now);

#endif
