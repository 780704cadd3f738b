// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * DRM driver for SPI e-paper panels: probe, removal and power management
 */

#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_gem_shmem_helper.h>

#include "epaper.h"
#include "epaper_compat.h"
#include "epaper_ids.h"

DEFINE_DRM_GEM_FOPS(epaper_fops);

static const struct drm_driver epaper_drm_driver = {
	.driver_features = DRIVER_ATOMIC | DRIVER_GEM | DRIVER_MODESET,
	.fops = &epaper_fops,
	DRM_GEM_SHMEM_DRIVER_OPS,
	DRM_FBDEV_SHMEM_DRIVER_OPS,
	.name = "epaper",
	.desc = "SPI e-paper panel",
	.major = 1,
	EPAPER_DRIVER_DATE
};

/* Takes in every frame that a client has handed over, for epaper_refresh_pause() to show. */
static void epaper_flush(struct epaper_device *epaper)
{
	epaper_kms_flush(epaper);
	epaper_fbdev_flush(epaper, true);
}

static void epaper_unplug(struct epaper_device *epaper)
{
	drm_dev_unplug(&epaper->drm);
	drm_atomic_helper_shutdown(&epaper->drm);
	epaper_refresh_pause(&epaper->refresh);
}

static int epaper_probe(struct spi_device *spi)
{
	const struct epaper_panel *panel = spi_get_device_match_data(spi);
	struct device *dev = &spi->dev;
	struct epaper_device *epaper;
	u32 rotation = 0;
	int ret;

	if (!panel)
		return dev_err_probe(dev, -ENODEV, "compatible names no known panel\n");

	if (device_property_present(dev, "rotation") &&
	    (device_property_read_u32(dev, "rotation", &rotation) ||
	     rotation % 90 || rotation > 270))
		return dev_err_probe(dev, -EINVAL, "rotation must be 0, 90, 180 or 270\n");

	epaper = devm_drm_dev_alloc(dev, &epaper_drm_driver, struct epaper_device, drm);
	if (IS_ERR(epaper))
		return PTR_ERR(epaper);

	epaper->panel = panel;
	spi_set_drvdata(spi, epaper);

	ret = epaper_refresh_init(&epaper->refresh, &epaper->drm, panel, rotation);
	if (ret)
		return ret;

	ret = epaper_kms_init(epaper);
	if (ret)
		return ret;

	ret = epaper_hwmon_init(epaper);
	if (ret)
		return ret;

	ret = drm_dev_register(&epaper->drm, 0);
	if (ret)
		return ret;

	ret = epaper_fbdev_init(epaper);
	if (ret)
		epaper_unplug(epaper);

	return ret;
}

static void epaper_remove(struct spi_device *spi)
{
	struct epaper_device *epaper = spi_get_drvdata(spi);

	epaper_flush(epaper);
	epaper_unplug(epaper);
}

/* The glass keeps its picture and KMS drives no hardware, so there is no state to save. */
static int epaper_suspend(struct device *dev)
{
	struct epaper_device *epaper = dev_get_drvdata(dev);

	epaper_flush(epaper);
	epaper_refresh_pause(&epaper->refresh);

	return 0;
}

static void epaper_shutdown(struct spi_device *spi)
{
	epaper_suspend(&spi->dev);
}

static int epaper_resume(struct device *dev)
{
	struct epaper_device *epaper = dev_get_drvdata(dev);

	epaper_refresh_resume(&epaper->refresh);

	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(epaper_pm_ops, epaper_suspend, epaper_resume);

static struct spi_driver epaper_spi_driver = {
	.driver = {
		.name = "epaper",
		.of_match_table = epaper_of_match,
		.dev_groups = epaper_groups,
		.pm = pm_sleep_ptr(&epaper_pm_ops),
	},
	.id_table = epaper_spi_ids,
	.probe = epaper_probe,
	.remove = epaper_remove,
	.shutdown = epaper_shutdown,
};
module_spi_driver(epaper_spi_driver);

MODULE_DESCRIPTION("DRM driver for SPI e-paper panels");
MODULE_LICENSE("GPL");
