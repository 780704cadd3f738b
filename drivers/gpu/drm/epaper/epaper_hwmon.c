// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The controller's temperature sensor, with the panel's rated range as limits
 */

#include <linux/device.h>
#include <linux/hwmon.h>
#include <linux/units.h>

#include "epaper.h"

#define MAX_UPDATE_INTERVAL_MS	(24L * 60 * 60 * MSEC_PER_SEC)

static umode_t epaper_hwmon_is_visible(const void *data, enum hwmon_sensor_types type, u32 attr,
				       int channel)
{
	return type == hwmon_chip ? 0644 : 0444;
}

static int epaper_hwmon_read(struct device *dev, enum hwmon_sensor_types type, u32 attr,
			     int channel, long *value)
{
	struct epaper_device *epaper = dev_get_drvdata(dev);
	struct epaper_refresh *refresh = &epaper->refresh;
	const struct epaper_panel *panel = epaper->panel;
	int ret;

	if (type == hwmon_chip) {
		mutex_lock(&refresh->lock);
		*value = refresh->reading_life_ms;
		mutex_unlock(&refresh->lock);
		return 0;
	}

	if (attr == hwmon_temp_min || attr == hwmon_temp_max) {
		*value = MILLIDEGREE_PER_DEGREE *
			 (attr == hwmon_temp_max ? panel->max_celsius : panel->min_celsius);
		return 0;
	}

	ret = epaper_refresh_temperature(refresh, value);
	if (ret)
		return ret;

	if (attr == hwmon_temp_min_alarm)
		*value = epaper_out_of_range(panel, *value) < 0;
	else if (attr == hwmon_temp_max_alarm)
		*value = epaper_out_of_range(panel, *value) > 0;

	return 0;
}

static int epaper_hwmon_read_string(struct device *dev, enum hwmon_sensor_types type, u32 attr,
				    int channel, const char **label)
{
	*label = "panel";

	return 0;
}

static int epaper_hwmon_write(struct device *dev, enum hwmon_sensor_types type, u32 attr,
			      int channel, long value)
{
	struct epaper_device *epaper = dev_get_drvdata(dev);

	if (value < 0)
		return -EINVAL;

	mutex_lock(&epaper->refresh.lock);
	epaper->refresh.reading_life_ms = min(value, MAX_UPDATE_INTERVAL_MS);
	mutex_unlock(&epaper->refresh.lock);

	return 0;
}

static const struct hwmon_ops epaper_hwmon_ops = {
	.is_visible = epaper_hwmon_is_visible,
	.read = epaper_hwmon_read,
	.read_string = epaper_hwmon_read_string,
	.write = epaper_hwmon_write,
};

static const struct hwmon_chip_info epaper_hwmon_chip = {
	.ops = &epaper_hwmon_ops,
	.info = (const struct hwmon_channel_info *[]){
		HWMON_CHANNEL_INFO(chip, HWMON_C_UPDATE_INTERVAL),
		HWMON_CHANNEL_INFO(temp, HWMON_T_INPUT | HWMON_T_LABEL | HWMON_T_MIN | HWMON_T_MAX |
					 HWMON_T_MIN_ALARM | HWMON_T_MAX_ALARM),
		NULL
	},
};

int epaper_hwmon_init(struct epaper_device *epaper)
{
	struct device *hwmon;

	if (!epaper->panel->chip->read_temperature)
		return 0;

	hwmon = devm_hwmon_device_register_with_info(epaper->drm.dev, "epaper", epaper,
						     &epaper_hwmon_chip, NULL);

	return PTR_ERR_OR_ZERO(hwmon);
}
