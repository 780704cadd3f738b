// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Board support for the test machine: disks that QEMU maps into memory, so
 * that reading a file never waits for the host, and virtio devices that stay
 * up through a suspend.
 */

#include <linux/blkdev.h>
#include <linux/debug_locks.h>
#include <linux/io.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/version.h>

#define VM_DISKS	2

static unsigned long bounds[VM_DISKS + 1];
module_param_array(bounds, ulong, NULL, 0444);
MODULE_PARM_DESC(bounds, "Physical addresses between which the disks lie");

/* Under lockdep, the leak scans that end a run take longer than the boot. */
static int vm_stop_lockdep(const char *value, const struct kernel_param *param)
{
	debug_locks_off();
	return 0;
}

static const struct kernel_param_ops vm_stop_lockdep_ops = {
	.set = vm_stop_lockdep,
};
module_param_cb(stop_lockdep, &vm_stop_lockdep_ops, NULL, 0200);
MODULE_PARM_DESC(stop_lockdep, "Write anything to turn lock debugging off for good");

static void vm_disk_submit_bio(struct bio *bio)
{
	char *base = bio->bi_bdev->bd_disk->private_data;
	struct bvec_iter iter;
	struct bio_vec vec;

	bio_for_each_segment(vec, bio, iter) {
		char *data = base + (iter.bi_sector << SECTOR_SHIFT);

		if (op_is_write(bio_op(bio))) {
			memcpy_from_bvec(data, &vec);
		} else {
			memcpy_to_bvec(&vec, data);
			flush_dcache_page(vec.bv_page);
		}
	}
	bio_endio(bio);
}

static const struct block_device_operations vm_disk_ops = {
	.owner = THIS_MODULE,
	.submit_bio = vm_disk_submit_bio,
};

/* A failure ends the boot, so nothing is undone. */
static int __init vm_disk_add(unsigned int index)
{
	size_t size = bounds[index + 1] - bounds[index];
	struct gendisk *disk;

#if KERNEL_VERSION(6, 9, 0) <= LINUX_VERSION_CODE
	disk = blk_alloc_disk(NULL, NUMA_NO_NODE);
#else
	disk = blk_alloc_disk(NUMA_NO_NODE);
#endif
	if (IS_ERR_OR_NULL(disk))
		return -ENOMEM;

	disk->private_data = memremap(bounds[index], size, MEMREMAP_WB);
	if (!disk->private_data)
		return -ENOMEM;

	disk->fops = &vm_disk_ops;
	disk->flags |= GENHD_FL_NO_PART;
	snprintf(disk->disk_name, sizeof(disk->disk_name), "vmdisk%u", index);
	set_capacity(disk, size >> SECTOR_SHIFT);

	return add_disk(disk);
}

/* Resuming resets a virtio device, which neither 9p nor the GPU recovers from. */
static int __init vm_keep_awake(struct device *dev, void *unused)
{
	if (of_device_is_compatible(dev->of_node, "virtio,mmio"))
		dev_pm_syscore_device(dev, true);

	return 0;
}

static int __init vm_init(void)
{
	unsigned int i;
	int err;

	for (i = 0; i < VM_DISKS; i++) {
		err = vm_disk_add(i);
		if (err)
			return err;
	}

	return bus_for_each_dev(&platform_bus_type, NULL, NULL, vm_keep_awake);
}
module_init(vm_init);

MODULE_DESCRIPTION("Board support for the e-paper test machine");
MODULE_LICENSE("GPL");
