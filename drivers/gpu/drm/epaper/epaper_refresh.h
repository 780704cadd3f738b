/* SPDX-License-Identifier: GPL-2.0-or-later */

#ifndef EPAPER_REFRESH_H
#define EPAPER_REFRESH_H

#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/wait.h>

#include "epaper_controller.h"
#include "epaper_frames.h"
#include "epaper_policy.h"

struct drm_device;

enum epaper_state {
	EPAPER_STATE_IDLE,
	EPAPER_STATE_PENDING,
	EPAPER_STATE_REFRESHING,
	EPAPER_STATE_ERROR,
};

enum epaper_client {
	EPAPER_CLIENT_NONE,
	EPAPER_CLIENT_KMS,
	EPAPER_CLIENT_FBDEV,
};

/**
 * struct epaper_stats - counters since probe
 * @full: full refreshes
 * @fast: those of them that were fast
 * @partial: partial refreshes
 * @skipped: frames that equalled the glass
 * @errors: failed attempts
 */
struct epaper_stats {
	unsigned int full;
	unsigned int fast;
	unsigned int partial;
	unsigned int skipped;
	unsigned int errors;
};

/**
 * struct epaper_refresh - frames on their way to the glass
 * @dev: the SPI device
 * @rotation: degrees by which clients' pictures are turned clockwise
 * @frames: the pictures
 * @thread: the thread that owns the bus
 * @wait: where @thread waits for work, and readers for a temperature
 * @kicked: something has changed since @thread last decided
 * @lock: guards the fields from here to @reading_life_ms. It is never held
 *        across SPI or a wait, and no other lock of ours is taken under it.
 * @policy: the settings, and the history that decisions rest on
 * @damage: where the pending frame may differ from the next
 * @client: who drew the pending frame
 * @dither: how it was drawn
 * @state: as sysfs shows it
 * @state_changed: pollers have yet to be told of @state
 * @hold: why the thread last chose not to refresh
 * @fault: the first fault since the last success
 * @stats: the counters
 * @refreshing: a refresh is under way
 * @paused: @thread is parked
 * @millidegrees: the last temperature, if @policy's climate says it is one
 * @reading_life_ms: for how long hwmon is served from @millidegrees
 * @ctl: the controller. It and the fields below belong to the owner of the bus.
 * @log_limit: keeps a fault that comes and goes from flooding the log
 * @told_unreadable: the log has explained the missing temperature
 */
struct epaper_refresh {
	struct device *dev;
	unsigned int rotation;
	struct epaper_frames frames;
	struct task_struct *thread;
	wait_queue_head_t wait;
	bool kicked;

	struct mutex lock; /* see above */
	struct epaper_policy policy;
	struct drm_rect damage;
	enum epaper_client client;
	enum epaper_dither dither;
	enum epaper_state state;
	bool state_changed;
	enum epaper_reason hold;
	enum epaper_fault fault;
	struct epaper_stats stats;
	bool refreshing;
	bool paused;
	long millidegrees;
	unsigned int reading_life_ms;

	struct epaper_controller ctl;
	struct ratelimit_state log_limit;
	bool told_unreadable;
};

int epaper_refresh_init(struct epaper_refresh *refresh, struct drm_device *drm,
			const struct epaper_panel *panel, unsigned int rotation);
void epaper_refresh_pause(struct epaper_refresh *refresh);
void epaper_refresh_resume(struct epaper_refresh *refresh);
int epaper_refresh_temperature(struct epaper_refresh *refresh, long *millidegrees);
int epaper_refresh_set_greys(struct epaper_refresh *refresh, unsigned int greys);

/* With the lock held */
void epaper_refresh_draw(struct epaper_refresh *refresh, enum epaper_client client,
			 const struct epaper_source *source, const struct drm_rect *clip,
			 unsigned int settle_ms);
void epaper_refresh_kick(struct epaper_refresh *refresh);

#endif
