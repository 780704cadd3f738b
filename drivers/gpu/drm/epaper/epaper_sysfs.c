// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * State, settings and counters; see Documentation/ABI/testing/sysfs-driver-epaper
 */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "epaper.h"

static const char *const state_names[] = {
	[EPAPER_STATE_IDLE] = "idle",
	[EPAPER_STATE_PENDING] = "pending",
	[EPAPER_STATE_REFRESHING] = "refreshing",
	[EPAPER_STATE_ERROR] = "error",
};

static const char *const fault_names[] = {
	[EPAPER_FAULT_NONE] = "none",
	[EPAPER_FAULT_SPI] = "spi",
	[EPAPER_FAULT_BUSY_STUCK] = "busy-stuck",
	[EPAPER_FAULT_BUSY_DEAD] = "busy-dead",
	[EPAPER_FAULT_WRONG_FAMILY] = "wrong-family",
	[EPAPER_FAULT_POWER] = "power",
};

static const char *const mode_names[] = {
	[EPAPER_MODE_AUTO] = "auto",
	[EPAPER_MODE_FULL] = "full",
	[EPAPER_MODE_PARTIAL] = "partial",
	[EPAPER_MODE_FAST] = "fast",
	NULL
};

static const char *const dither_names[] = {
	[EPAPER_DITHER_NONE] = "none",
	[EPAPER_DITHER_ORDERED] = "ordered",
	NULL
};

static struct epaper_refresh *lock_refresh(struct device *dev)
{
	struct epaper_device *epaper = dev_get_drvdata(dev);

	mutex_lock(&epaper->refresh.lock);

	return &epaper->refresh;
}

static ssize_t panel_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epaper_device *epaper = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", epaper->panel->name);
}
static DEVICE_ATTR_RO(panel);

static ssize_t inks_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epaper_device *epaper = dev_get_drvdata(dev);
	unsigned long inks = epaper->panel->inks;
	int len = sysfs_emit(buf, "%s", epaper_ink_name(EPAPER_INK_BLACK));
	unsigned int ink;

	for_each_set_bit(ink, &inks, EPAPER_INKS)
		len += sysfs_emit_at(buf, len, " %s", epaper_ink_name(ink));

	return len + sysfs_emit_at(buf, len, "\n");
}
static DEVICE_ATTR_RO(inks);

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epaper_device *epaper = dev_get_drvdata(dev);
	struct epaper_refresh *refresh;
	enum epaper_state state;
	int ret;

	epaper_fbdev_flush(epaper, false);
	ret = epaper_kms_flush(epaper);
	if (ret && ret != -ETIMEDOUT)
		return ret;

	refresh = lock_refresh(dev);
	state = refresh->state;
	mutex_unlock(&refresh->lock);

	if (ret && state == EPAPER_STATE_IDLE)
		state = EPAPER_STATE_PENDING;

	return sysfs_emit(buf, "%s\n", state_names[state]);
}
static DEVICE_ATTR_RO(state);

static ssize_t hold_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epaper_refresh *refresh = lock_refresh(dev);
	const char *name = "none";

	if (refresh->paused)
		name = "suspended";
	else if (refresh->hold == EPAPER_REASON_COALESCING)
		name = "coalescing";
	else if (refresh->hold == EPAPER_REASON_WEAR)
		name = "wear";
	else if (refresh->hold == EPAPER_REASON_RETRY)
		name = "retry";
	mutex_unlock(&refresh->lock);

	return sysfs_emit(buf, "%s\n", name);
}
static DEVICE_ATTR_RO(hold);

static ssize_t fault_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epaper_refresh *refresh = lock_refresh(dev);
	enum epaper_fault fault = refresh->fault;

	mutex_unlock(&refresh->lock);

	return sysfs_emit(buf, "%s\n", fault_names[fault]);
}
static DEVICE_ATTR_RO(fault);

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct epaper_refresh *refresh;
	bool has_picture;

	if (!sysfs_streq(buf, "full"))
		return -EINVAL;

	/* The glass cannot be read, so there is nothing to repaint it with at first. */
	refresh = lock_refresh(dev);
	has_picture = refresh->policy.has_picture;
	refresh->policy.full_wanted = has_picture;
	epaper_refresh_kick(refresh);
	mutex_unlock(&refresh->lock);

	return has_picture ? count : -ENODATA;
}
static DEVICE_ATTR_WO(refresh);

/* An unsigned int in struct epaper_refresh: a number, or an index into @names */
struct epaper_attribute {
	struct device_attribute attr;
	size_t offset;
	const char *const *names;
};

static ssize_t value_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epaper_attribute *ea = container_of(attr, struct epaper_attribute, attr);
	struct epaper_refresh *refresh = lock_refresh(dev);
	unsigned int value = *(unsigned int *)((u8 *)refresh + ea->offset);

	mutex_unlock(&refresh->lock);

	return ea->names ? sysfs_emit(buf, "%s\n", ea->names[value]) :
			   sysfs_emit(buf, "%u\n", value);
}

static ssize_t value_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct epaper_attribute *ea = container_of(attr, struct epaper_attribute, attr);
	struct epaper_refresh *refresh;
	unsigned int value;
	int ret;

	if (ea->names) {
		ret = __sysfs_match_string(ea->names, -1, buf);
		value = ret;
	} else {
		ret = kstrtouint(buf, 10, &value);
	}
	if (ret < 0)
		return -EINVAL;

	refresh = lock_refresh(dev);
	*(unsigned int *)((u8 *)refresh + ea->offset) = value;
	epaper_refresh_kick(refresh);
	mutex_unlock(&refresh->lock);

	return count;
}

static ssize_t greys_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct epaper_device *epaper = dev_get_drvdata(dev);
	unsigned int greys;

	if (kstrtouint(buf, 10, &greys))
		return -EINVAL;

	return epaper_refresh_set_greys(&epaper->refresh, greys) ?: count;
}

#define EPAPER_ATTR(name, mode, store, member, _names) (&((struct epaper_attribute){	\
	.attr = __ATTR(name, mode, value_show, store),					\
	.offset = offsetof(struct epaper_refresh, member),				\
	.names = _names,								\
}).attr.attr)

#define SETTING(name, member, names) \
	EPAPER_ATTR(name, 0644, value_store, policy.settings.member, names)
#define COUNTER(name, member)	EPAPER_ATTR(name, 0444, NULL, member, NULL)

static struct attribute *epaper_attrs[] = {
	&dev_attr_panel.attr,
	&dev_attr_inks.attr,
	&dev_attr_state.attr,
	&dev_attr_hold.attr,
	&dev_attr_fault.attr,
	&dev_attr_refresh.attr,
	SETTING(refresh_mode, mode, mode_names),
	SETTING(dither, dither, dither_names),
	EPAPER_ATTR(greys, 0644, greys_store, policy.settings.greys, NULL),
	SETTING(partial_limit, partial_limit, NULL),
	SETTING(full_interval, full_interval, NULL),
	SETTING(repaint_interval, repaint_interval, NULL),
	NULL
};

static struct attribute *epaper_stats_attrs[] = {
	COUNTER(full, stats.full),
	COUNTER(fast, stats.fast),
	COUNTER(partial, stats.partial),
	COUNTER(skipped, stats.skipped),
	COUNTER(errors, stats.errors),
	NULL
};

static const struct attribute_group epaper_group = {
	.attrs = epaper_attrs,
};

static const struct attribute_group epaper_stats_group = {
	.name = "stats",
	.attrs = epaper_stats_attrs,
};

const struct attribute_group *epaper_groups[] = {
	&epaper_group,
	&epaper_stats_group,
	NULL
};
