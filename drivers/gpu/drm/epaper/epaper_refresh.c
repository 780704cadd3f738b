// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The thread that owns the bus. It asks the policy what to do, does it with
 * the lock dropped, and records the outcome.
 */

#include <linux/device.h>
#include <linux/kthread.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>

#include <drm/drm_device.h>
#include <drm/drm_managed.h>

#include "epaper_refresh.h"

#define CREATE_TRACE_POINTS
#include "epaper_trace.h"

#define DEFAULT_READING_LIFE_MS	60000
#define READING_TIMEOUT		(15 * HZ)

#define LOG_INTERVAL		(10 * HZ)
#define LOG_BURST		5

static void update_state(struct epaper_refresh *refresh)
{
	enum epaper_state state = EPAPER_STATE_IDLE;

	if (refresh->fault)
		state = EPAPER_STATE_ERROR;
	else if (refresh->refreshing)
		state = EPAPER_STATE_REFRESHING;
	else if (refresh->policy.dirty || refresh->policy.full_wanted)
		state = EPAPER_STATE_PENDING;

	refresh->state_changed |= state != refresh->state;
	refresh->state = state;
}

/* sysfs_notify() takes a lock that page faults nest in, and mmap() drawing takes ours. */
static void unlock_and_notify(struct epaper_refresh *refresh)
{
	bool changed;

	update_state(refresh);
	changed = refresh->state_changed;
	refresh->state_changed = false;
	mutex_unlock(&refresh->lock);

	if (changed)
		sysfs_notify(&refresh->dev->kobj, NULL, "state");
	wake_up(&refresh->wait);
}

/* Makes the thread decide again, after a change to the policy. */
void epaper_refresh_kick(struct epaper_refresh *refresh)
{
	lockdep_assert_held(&refresh->lock);

	update_state(refresh);
	WRITE_ONCE(refresh->kicked, true);
	wake_up(&refresh->wait);
}

/**
 * epaper_refresh_draw - take part of a client's picture into the newest frame
 * @refresh: the pipeline; all that is drawn under one hold of its lock appears together
 * @client: who draws
 * @source: the client's whole picture
 * @clip: the part that has changed
 * @settle_ms: how long to wait for more of the same frame
 */
void epaper_refresh_draw(struct epaper_refresh *refresh, enum epaper_client client,
			 const struct epaper_source *source, const struct drm_rect *clip,
			 unsigned int settle_ms)
{
	static const struct drm_rect everything = { .x2 = S16_MAX, .y2 = S16_MAX };
	enum epaper_dither dither = refresh->policy.settings.dither;
	struct drm_rect drawn;

	lockdep_assert_held(&refresh->lock);

	/* Damage is relative to the same client's last picture, drawn the same way. */
	if (epaper_frames_use_greys(&refresh->frames, refresh->policy.settings.greys > 2) ||
	    client != refresh->client || dither != refresh->dither)
		clip = &everything;
	refresh->client = client;
	refresh->dither = dither;

	drawn = epaper_convert(&refresh->frames.pending, source, clip,
			       (refresh->rotation + refresh->ctl.panel->turn) % 360, dither);
	if (!drm_rect_visible(&drawn))
		return;

	trace_epaper_damage(refresh->dev, &drawn, settle_ms);
	epaper_rect_add(&refresh->damage, &drawn);
	epaper_policy_damaged(&refresh->policy, ktime_get_boottime(), settle_ms);
	epaper_refresh_kick(refresh);
}

/* It applies from the next frame that is drawn. Return: 0, -EINVAL or -ENOMEM. */
int epaper_refresh_set_greys(struct epaper_refresh *refresh, unsigned int greys)
{
	struct epaper_spare *spare = NULL;
	bool first;

	if (greys != 2 && (greys != 4 || !refresh->ctl.panel->grey.usual_ms))
		return -EINVAL;

	mutex_lock(&refresh->lock);
	first = greys == 4 && !refresh->frames.spare;
	mutex_unlock(&refresh->lock);

	/* Not under the lock, which drawing through mmap() takes. */
	if (first) {
		spare = epaper_frames_alloc_spare(&refresh->frames);
		if (!spare)
			return -ENOMEM;
	}

	mutex_lock(&refresh->lock);
	if (!refresh->frames.spare)
		swap(refresh->frames.spare, spare);
	refresh->policy.settings.greys = greys;
	mutex_unlock(&refresh->lock);

	kvfree(spare);

	return 0;
}

static bool has_reading(const struct epaper_refresh *refresh)
{
	return refresh->policy.climate != EPAPER_CLIMATE_UNMEASURED;
}

/* Lockless for wait_event(); the waiter looks again under the lock. */
static bool reading_wait_over(struct epaper_refresh *refresh)
{
	return !READ_ONCE(refresh->policy.reading_wanted) || READ_ONCE(refresh->refreshing) ||
	       READ_ONCE(refresh->paused);
}

/**
 * epaper_refresh_temperature - get the temperature without ever waiting for ink
 * @refresh: the pipeline
 * @millidegrees: returns the temperature
 *
 * Return: 0, -ENODATA if the board cannot read it, -EIO if the panel has a
 * fault, or -ERESTARTSYS.
 */
int epaper_refresh_temperature(struct epaper_refresh *refresh, long *millidegrees)
{
	struct epaper_policy *policy = &refresh->policy;
	ktime_t now = ktime_get_boottime();
	bool stale;
	int ret = 0;

	mutex_lock(&refresh->lock);

	stale = !has_reading(refresh) || !refresh->reading_life_ms ||
		ktime_ms_delta(now, policy->measured_at) >= refresh->reading_life_ms;

	/* A reader must not hurry the retries; each of them measures anyway. */
	if (stale && (!policy->failures || (!policy->has_picture && now >= policy->retry_at))) {
		policy->reading_wanted = true;
		epaper_refresh_kick(refresh);
		mutex_unlock(&refresh->lock);

		if (wait_event_interruptible_timeout(refresh->wait, reading_wait_over(refresh),
						     READING_TIMEOUT) < 0)
			return -ERESTARTSYS;

		mutex_lock(&refresh->lock);
	}

	if (!has_reading(refresh))
		ret = -EIO;
	else if (policy->climate == EPAPER_CLIMATE_UNREADABLE)
		ret = -ENODATA;
	else
		*millidegrees = refresh->millidegrees;

	mutex_unlock(&refresh->lock);

	return ret;
}

static void explain_unreadable(struct epaper_refresh *refresh)
{
	if (refresh->told_unreadable)
		return;
	refresh->told_unreadable = true;

	dev_notice(refresh->dev, "cannot read the temperature: %s; drawing is not affected\n",
		   refresh->ctl.bus.spi->mode & SPI_3WIRE ?
		   "wire the panel's data line to MOSI with no one-way level shifter" :
		   "wire the panel's data line to MISO, and to MOSI through a resistor");
}

static void measure(struct epaper_refresh *refresh, struct epaper_seq *seq)
{
	enum epaper_climate climate = EPAPER_CLIMATE_UNREADABLE;
	long value;
	int ret;

	unlock_and_notify(refresh);
	ret = epaper_controller_measure(&refresh->ctl, seq, &value);
	if (ret == -ENODATA)
		explain_unreadable(refresh);
	mutex_lock(&refresh->lock);

	if (seq->fault)
		return;

	if (!ret) {
		refresh->millidegrees = value;
		climate = epaper_out_of_range(refresh->ctl.panel, value) ? EPAPER_CLIMATE_HARSH :
									   EPAPER_CLIMATE_RATED;
	}
	epaper_policy_measured(&refresh->policy, ktime_get_boottime(), climate);
	if (!refresh->policy.failures)
		refresh->fault = EPAPER_FAULT_NONE;
}

static void take_frame(struct epaper_refresh *refresh)
{
	epaper_copy(&refresh->frames.next, &refresh->frames.pending, &refresh->damage);
	refresh->damage = DRM_RECT_INIT(0, 0, 0, 0);
	epaper_policy_taken(&refresh->policy);
}

static const struct epaper_profile *profile_for(const struct epaper_refresh *refresh,
						const struct epaper_decision *decision)
{
	const struct epaper_panel *panel = refresh->ctl.panel;

	if (decision->action == EPAPER_ACTION_PARTIAL)
		return &panel->partial;
	if (refresh->policy.climate == EPAPER_CLIMATE_HARSH)
		return panel->stored.usual_ms ? &panel->stored : &panel->full;
	if (epaper_has_greys(&refresh->frames, &refresh->frames.pending))
		return &panel->grey;

	return decision->fast ? &panel->fast : &panel->full;
}

/* @window is what has changed, and only a partial refresh looks at it. */
static void show(struct epaper_refresh *refresh, struct epaper_seq *seq,
		 const struct epaper_decision *decision, const struct drm_rect *window)
{
	const struct epaper_profile *profile = profile_for(refresh, decision);
	const struct epaper_panel *panel = refresh->ctl.panel;
	struct epaper_frames *frames = &refresh->frames;
	bool full = decision->action == EPAPER_ACTION_FULL;
	struct epaper_update update = {
		.profile = profile,
		.layout = profile->layout ?: panel->layout,
		.picture = &frames->next,
		.glass = full ? NULL : &frames->glass,
		.window = full ? epaper_whole(&frames->next) : *window,
	};
	ktime_t start = ktime_get_boottime();

	frames->next.palette = profile == &panel->grey ? &frames->spare->palette : &frames->palette;
	take_frame(refresh);
	WRITE_ONCE(refresh->refreshing, true);

	unlock_and_notify(refresh);
	epaper_controller_refresh(&refresh->ctl, seq, &update);
	epaper_copy(&frames->glass, &frames->next, &update.window);
	trace_epaper_refresh(refresh->dev, full, &update.window,
			     ktime_us_delta(ktime_get_boottime(), start), seq->fault);
	mutex_lock(&refresh->lock);

	if (seq->fault)
		return;

	refresh->fault = EPAPER_FAULT_NONE;
	epaper_policy_refreshed(&refresh->policy, start, ktime_get_boottime(), decision);
	refresh->stats.full += full;
	refresh->stats.fast += decision->fast;
	refresh->stats.partial += !full;
}

static void fail(struct epaper_refresh *refresh, const struct epaper_seq *seq)
{
	/* Later attempts see only the consequences: a panel without power is a dead BUSY. */
	bool first = !refresh->fault;

	mutex_unlock(&refresh->lock);
	epaper_controller_recover(&refresh->ctl);
	if (first && __ratelimit(&refresh->log_limit))
		epaper_controller_explain(&refresh->ctl, seq);
	mutex_lock(&refresh->lock);

	if (first)
		refresh->fault = seq->fault;
	refresh->stats.errors++;
	epaper_policy_failed(&refresh->policy, ktime_get_boottime());
}

/* Decides on one step and takes it. The caller owns the bus. */
static struct epaper_decision step(struct epaper_refresh *refresh, bool last_call)
{
	struct epaper_situation situation = { .awake = refresh->ctl.awake, .last_call = last_call };
	struct epaper_seq seq = { .bus = &refresh->ctl.bus };
	struct epaper_frames *frames = &refresh->frames;
	struct epaper_decision decision;
	struct drm_rect window = {};

	mutex_lock(&refresh->lock);
	WRITE_ONCE(refresh->kicked, false);

	situation.now = ktime_get_boottime();
	epaper_frames_take_spare(frames);
	if (epaper_policy_settled(&refresh->policy, &situation)) {
		situation.change = epaper_compare(&frames->pending, &frames->glass,
						  &refresh->damage, &window);
		situation.greys = epaper_has_greys(frames, &frames->pending) ||
				  epaper_has_greys(frames, &frames->glass);
	}

	decision = epaper_policy_decide(&refresh->policy, &situation);
	trace_epaper_decision(refresh->dev, &decision, situation.now,
			      situation.greys ? "grey" : frames->palette.count == 3 ?
			      epaper_ink_name(frames->palette.inks[2]) : "colour");
	refresh->hold = decision.reason;

	switch (decision.action) {
	case EPAPER_ACTION_WAIT:
		break;
	case EPAPER_ACTION_SKIP:
		take_frame(refresh);
		refresh->stats.skipped++;
		break;
	case EPAPER_ACTION_MEASURE:
		measure(refresh, &seq);
		break;
	case EPAPER_ACTION_PARTIAL:
	case EPAPER_ACTION_FULL:
		show(refresh, &seq, &decision, &window);
		break;
	case EPAPER_ACTION_SLEEP:
		mutex_unlock(&refresh->lock);
		epaper_controller_sleep(&refresh->ctl, &seq);
		mutex_lock(&refresh->lock);
		break;
	}

	if (seq.fault) {
		fail(refresh, &seq);
		if (refresh->policy.has_picture)
			refresh->hold = EPAPER_REASON_RETRY;
		/* There is no later to retry in. */
		if (last_call)
			decision.action = EPAPER_ACTION_WAIT;
	}

	WRITE_ONCE(refresh->refreshing, false);
	unlock_and_notify(refresh);

	return decision;
}

static bool has_work(struct epaper_refresh *refresh)
{
	return READ_ONCE(refresh->kicked) || kthread_should_park() || kthread_should_stop();
}

static int epaper_thread(void *data)
{
	struct epaper_refresh *refresh = data;

	for (kthread_parkme(); !kthread_should_stop(); kthread_parkme()) {
		struct epaper_decision decision = step(refresh, false);
		ktime_t timeout = decision.until;

		if (decision.action != EPAPER_ACTION_WAIT)
			continue;

		/* An hrtimer, since the timer wheel would be hours late after a day. */
		if (timeout != KTIME_MAX)
			timeout = max_t(ktime_t, timeout - ktime_get_boottime(), 1);
		wait_event_interruptible_hrtimeout(refresh->wait, has_work(refresh), timeout);
	}

	return 0;
}

/**
 * epaper_refresh_pause - show the newest frame, and leave the panel asleep
 * @refresh: the pipeline; frames drawn from now on wait for epaper_refresh_resume()
 *
 * The caller holds the device's lock. A second call does nothing: spi-bcm2835
 * removes its devices after they have been shut down.
 */
void epaper_refresh_pause(struct epaper_refresh *refresh)
{
	struct epaper_seq seq = { .bus = &refresh->ctl.bus };
	enum epaper_action action;

	if (READ_ONCE(refresh->paused))
		return;

	kthread_park(refresh->thread);

	/* One refresh at most: a client may still be drawing. */
	do {
		action = step(refresh, true).action;
	} while (action == EPAPER_ACTION_MEASURE);

	epaper_controller_sleep(&refresh->ctl, &seq);

	mutex_lock(&refresh->lock);
	if (seq.fault)
		fail(refresh, &seq);
	WRITE_ONCE(refresh->paused, true);
	unlock_and_notify(refresh);
}

void epaper_refresh_resume(struct epaper_refresh *refresh)
{
	mutex_lock(&refresh->lock);
	WRITE_ONCE(refresh->paused, false);
	mutex_unlock(&refresh->lock);

	kthread_unpark(refresh->thread);
}

static enum epaper_offer offer(const struct epaper_profile *profile, bool by_default)
{
	if (!profile->usual_ms)
		return EPAPER_OFFER_NEVER;

	return by_default ? EPAPER_OFFER_AUTO : EPAPER_OFFER_OPT_IN;
}

static void stop_thread(void *data)
{
	struct epaper_refresh *refresh = data;
	struct epaper_seq seq = { .bus = &refresh->ctl.bus };

	kthread_stop(refresh->thread);

	/* A probe that fails late may have served a temperature. */
	epaper_controller_sleep(&refresh->ctl, &seq);
	if (seq.fault)
		epaper_controller_recover(&refresh->ctl);
}

/**
 * epaper_refresh_init - claim the bus and start the thread
 * @refresh: zeroed memory that lives as long as @drm
 * @drm: the device; the thread and the bus go when its parent is unbound
 * @panel: the panel
 * @rotation: degrees by which the panel is mounted counter-clockwise
 *
 * Return: 0 or an error number.
 */
int epaper_refresh_init(struct epaper_refresh *refresh, struct drm_device *drm,
			const struct epaper_panel *panel, unsigned int rotation)
{
	struct device *dev = drm->dev;
	int ret;

	epaper_policy_init(&refresh->policy, offer(&panel->partial, !panel->partial_opt_in),
			   offer(&panel->fast, panel->fast_by_default), panel->full_interval);

	refresh->dev = dev;
	refresh->rotation = rotation;
	refresh->reading_life_ms = DEFAULT_READING_LIFE_MS;
	init_waitqueue_head(&refresh->wait);
	ratelimit_state_init(&refresh->log_limit, LOG_INTERVAL, LOG_BURST);
	ratelimit_set_flags(&refresh->log_limit, RATELIMIT_MSG_ON_RELEASE);

	ret = drmm_mutex_init(drm, &refresh->lock) ?:
	      epaper_frames_init(&refresh->frames, drm, panel) ?:
	      epaper_controller_init(&refresh->ctl, to_spi_device(dev), panel);
	if (ret)
		return ret;

	refresh->thread = kthread_run(epaper_thread, refresh, "epaper/%s", dev_name(dev));
	if (IS_ERR(refresh->thread))
		return PTR_ERR(refresh->thread);

	return devm_add_action_or_reset(dev, stop_thread, refresh);
}
