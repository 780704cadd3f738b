/* SPDX-License-Identifier: GPL-2.0-or-later */

#undef TRACE_SYSTEM
#define TRACE_SYSTEM epaper

#if !defined(EPAPER_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define EPAPER_TRACE_H

#include <linux/device.h>
#include <linux/tracepoint.h>

#include "epaper_bus.h"
#include "epaper_policy.h"

#define EPAPER_TRACE_NAME_LEN	16

TRACE_DEFINE_ENUM(EPAPER_ACTION_WAIT);
TRACE_DEFINE_ENUM(EPAPER_ACTION_SKIP);
TRACE_DEFINE_ENUM(EPAPER_ACTION_MEASURE);
TRACE_DEFINE_ENUM(EPAPER_ACTION_PARTIAL);
TRACE_DEFINE_ENUM(EPAPER_ACTION_FULL);
TRACE_DEFINE_ENUM(EPAPER_ACTION_SLEEP);
TRACE_DEFINE_ENUM(EPAPER_REASON_IDLE);
TRACE_DEFINE_ENUM(EPAPER_REASON_COALESCING);
TRACE_DEFINE_ENUM(EPAPER_REASON_WEAR);
TRACE_DEFINE_ENUM(EPAPER_REASON_RETRY);
TRACE_DEFINE_ENUM(EPAPER_REASON_IDENTICAL);
TRACE_DEFINE_ENUM(EPAPER_REASON_SMALL);
TRACE_DEFINE_ENUM(EPAPER_REASON_LARGE);
TRACE_DEFINE_ENUM(EPAPER_REASON_INK);
TRACE_DEFINE_ENUM(EPAPER_REASON_UNKNOWN_GLASS);
TRACE_DEFINE_ENUM(EPAPER_REASON_NO_PARTIAL);
TRACE_DEFINE_ENUM(EPAPER_REASON_TEMPERATURE);
TRACE_DEFINE_ENUM(EPAPER_REASON_GHOSTING);
TRACE_DEFINE_ENUM(EPAPER_REASON_REPAINT);
TRACE_DEFINE_ENUM(EPAPER_REASON_REQUESTED);

#define show_action(value) __print_symbolic(value, \
	{ EPAPER_ACTION_WAIT, "wait" }, \
	{ EPAPER_ACTION_SKIP, "skip" }, \
	{ EPAPER_ACTION_MEASURE, "measure" }, \
	{ EPAPER_ACTION_PARTIAL, "partial" }, \
	{ EPAPER_ACTION_FULL, "full" }, \
	{ EPAPER_ACTION_SLEEP, "sleep" })

#define show_reason(value) __print_symbolic(value, \
	{ EPAPER_REASON_IDLE, "idle" }, \
	{ EPAPER_REASON_COALESCING, "coalescing" }, \
	{ EPAPER_REASON_WEAR, "wear" }, \
	{ EPAPER_REASON_RETRY, "retry" }, \
	{ EPAPER_REASON_IDENTICAL, "identical" }, \
	{ EPAPER_REASON_SMALL, "small-change" }, \
	{ EPAPER_REASON_LARGE, "large-change" }, \
	{ EPAPER_REASON_INK, "-change" }, \
	{ EPAPER_REASON_UNKNOWN_GLASS, "unknown-glass" }, \
	{ EPAPER_REASON_NO_PARTIAL, "no-partial" }, \
	{ EPAPER_REASON_TEMPERATURE, "temperature" }, \
	{ EPAPER_REASON_GHOSTING, "ghosting" }, \
	{ EPAPER_REASON_REPAINT, "repaint" }, \
	{ EPAPER_REASON_REQUESTED, "requested" })

TRACE_EVENT(epaper_damage,
	    TP_PROTO(const struct device *dev, const struct drm_rect *rect, unsigned int settle_ms),
	    TP_ARGS(dev, rect, settle_ms),
	    TP_STRUCT__entry(__array(char, name, EPAPER_TRACE_NAME_LEN)
			     __field(int, x)
			     __field(int, y)
			     __field(int, width)
			     __field(int, height)
			     __field(unsigned int, settle_ms)),
	    TP_fast_assign(strscpy(__entry->name, dev_name(dev), EPAPER_TRACE_NAME_LEN);
			   __entry->x = rect->x1;
			   __entry->y = rect->y1;
			   __entry->width = drm_rect_width(rect);
			   __entry->height = drm_rect_height(rect);
			   __entry->settle_ms = settle_ms;),
	    TP_printk("%s area=%dx%d+%d+%d settle_ms=%u", __entry->name, __entry->width,
		      __entry->height, __entry->x, __entry->y, __entry->settle_ms));

/* @ink names what no partial refresh can show on this panel. */
TRACE_EVENT(epaper_decision,
	    TP_PROTO(const struct device *dev, const struct epaper_decision *decision, ktime_t now,
		     const char *ink),
	    TP_ARGS(dev, decision, now, ink),
	    TP_STRUCT__entry(__array(char, name, EPAPER_TRACE_NAME_LEN)
			     __array(char, ink, EPAPER_TRACE_NAME_LEN)
			     __field(unsigned int, action)
			     __field(unsigned int, reason)
			     __field(bool, fast)
			     __field(s64, wait_ms)),
	    TP_fast_assign(strscpy(__entry->name, dev_name(dev), EPAPER_TRACE_NAME_LEN);
			   strscpy(__entry->ink, decision->reason == EPAPER_REASON_INK ? ink : "",
				   EPAPER_TRACE_NAME_LEN);
			   __entry->action = decision->action;
			   __entry->reason = decision->reason;
			   __entry->fast = decision->fast;
			   __entry->wait_ms = decision->until == KTIME_MAX ?
					      -1 : ktime_ms_delta(decision->until, now);),
	    TP_printk("%s action=%s reason=%s%s wait_ms=%lld%s", __entry->name,
		      show_action(__entry->action), __entry->ink, show_reason(__entry->reason),
		      __entry->wait_ms, __entry->fast ? " fast" : ""));

TRACE_EVENT(epaper_refresh,
	    TP_PROTO(const struct device *dev, bool full, const struct drm_rect *window, s64 us,
		     bool failed),
	    TP_ARGS(dev, full, window, us, failed),
	    TP_STRUCT__entry(__array(char, name, EPAPER_TRACE_NAME_LEN)
			     __field(bool, full)
			     __field(bool, failed)
			     __field(int, x)
			     __field(int, y)
			     __field(int, width)
			     __field(int, height)
			     __field(s64, us)),
	    TP_fast_assign(strscpy(__entry->name, dev_name(dev), EPAPER_TRACE_NAME_LEN);
			   __entry->full = full;
			   __entry->failed = failed;
			   __entry->x = window->x1;
			   __entry->y = window->y1;
			   __entry->width = drm_rect_width(window);
			   __entry->height = drm_rect_height(window);
			   __entry->us = us;),
	    TP_printk("%s %s window=%dx%d+%d+%d us=%lld%s", __entry->name,
		      __entry->full ? "full" : "partial", __entry->width, __entry->height,
		      __entry->x, __entry->y, __entry->us, __entry->failed ? " failed" : ""));

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH .
#undef TRACE_INCLUDE_FILE
#define TRACE_INCLUDE_FILE epaper_trace
#include <trace/define_trace.h>
