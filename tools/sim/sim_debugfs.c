// SPDX-License-Identifier: GPL-2.0-or-later
/* The files that Documentation/simulator.rst describes. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "sim_board.h"
#include "sim_glass.h"
#include "sim_lines.h"
#include "sim_panel.h"
#include "sim_ppm.h"
#include "sim_record.h"

#define SIM_MIN_TEMPERATURE	(-128000)
#define SIM_MAX_TEMPERATURE	128000
#define SIM_MAX_BUSY_PERCENT	10000

/**
 * struct sim_file - a text file. The callbacks run under the panel's lock.
 * @name: in the panel's directory
 * @show: prints it; optional
 * @store: takes one write, without white space around it; optional
 * @size: bounds the length of a long one; optional
 */
struct sim_file {
	const char *name;
	void (*show)(struct sim_panel *p, struct seq_file *m);
	int (*store)(struct sim_panel *p, const char *text);
	size_t (*size)(const struct sim_panel *p);
};

static const char *const sim_faults[] = {
	[SIM_FAULT_NONE] = "none",
	[SIM_FAULT_BUSY_STUCK] = "busy-stuck",
	[SIM_FAULT_BUSY_DEAD] = "busy-dead",
	[SIM_FAULT_IRQ_LOST] = "irq-lost",
	[SIM_FAULT_SPI_ERROR] = "spi-error",
	[SIM_FAULT_POWER_LOSS] = "power-loss",
	[SIM_FAULT_UNPLUGGED] = "unplugged",
	[SIM_FAULT_SAG] = "sag",
	[SIM_FAULT_BUSY_RESTS] = "busy-rests",
};

static const char *const sim_planes[] = {
	[SIM_PLANES_COPY] = "copy",
	[SIM_PLANES_SWAP] = "swap",
	[SIM_PLANES_KEEP] = "keep",
};

static const char *sim_model_name(const struct sim_panel *p)
{
	return p->model ? p->model->name : "none";
}

static void stats_show(struct sim_panel *p, struct seq_file *m)
{
	const struct sim_area *window = &p->stats.window;
	unsigned int right = p->model ? min_t(u16, window->x1 * 8, p->model->width) : 0;

	seq_printf(m, "full %llu\nfast %llu\npartial %llu\n", p->stats.full, p->stats.fast,
		   p->stats.partial);
	seq_printf(m, "spi_bytes %llu\nspi_transfers %llu\nspi_errors %llu\n",
		   p->stats.spi_bytes, p->stats.spi_transfers, p->stats.spi_errors);
	seq_printf(m, "commands %llu\nresets %llu\n", p->stats.commands, p->stats.resets);
	seq_printf(m, "high_voltage %d\nasleep %d\npowered %d\n",
		   p->state.high_voltage, p->state.asleep, p->powered);
	seq_printf(m, "busy %d\nrefreshing %d\n", p->busy.active, sim_panel_refreshing(p));
	seq_printf(m, "resting %d\nlatched %d\n", p->state.resting, p->latched);
	seq_printf(m, "reset_pin %d\nbusy_pin %d\nbusy_reads %llu\n",
		   p->reset_level, sim_gpio_level(p->wiring.busy, false), p->stats.busy_reads);
	seq_printf(m, "busy_ns %llu\nwire_ns %llu\nrefresh_end_ns %llu\n",
		   p->stats.busy_ns, p->stats.wire_ns, p->stats.refresh_end_ns);
	seq_printf(m, "window_x %u\nwindow_y %u\nwindow_width %u\nwindow_height %u\n",
		   window->x0 * 8, window->y0, right - window->x0 * 8, window->y1 - window->y0);
	seq_printf(m, "violations %llu\ncapture_lost %llu\nlog_lost %llu\n",
		   p->stats.violations, p->capture.text.lost,
		   p->log.count - min_t(u64, p->log.count, SIM_LOG_EVENTS));
}

static void wiring_show(struct sim_panel *p, struct seq_file *m)
{
	seq_printf(m, "model %s\nbus %u\ncs %u\nreset %u\nbusy %u\nread %s\n", sim_model_name(p),
		   p->wiring.bus, p->wiring.cs, p->wiring.reset, p->wiring.busy,
		   sim_read_paths[p->line.read]);
	if (p->wiring.cs2 != SIM_NO_PIN)
		seq_printf(m, "cs2 %u\n", p->wiring.cs2);
	if (p->wiring.dc != SIM_NO_PIN)
		seq_printf(m, "dc %u\n", p->wiring.dc);
	if (p->wiring.power != SIM_NO_PIN)
		seq_printf(m, "power %u\n", p->wiring.power);
	if (p->model)
		seq_printf(m, "busy_level %d\n", p->model->chip->family->busy_level);
}

static void sim_text_show(const struct sim_text *text, struct seq_file *m)
{
	seq_write(m, text->data, text->length);
	if (text->lost)
		seq_printf(m, "# overflow: %llu later entries lost\n", text->lost);
}

static void violations_show(struct sim_panel *p, struct seq_file *m)
{
	sim_text_show(&p->violations, m);
}

static int violations_store(struct sim_panel *p, const char *text)
{
	p->violations.length = 0;
	p->violations.lost = 0;
	p->stats.violations = 0;
	return 0;
}

static void log_show(struct sim_panel *p, struct seq_file *m)
{
	sim_log_show(p, m);
}

static int log_store(struct sim_panel *p, const char *text)
{
	p->log.count = 0;
	p->command.event = NULL;
	return 0;
}

static size_t log_size(const struct sim_panel *p)
{
	return 32 * min_t(u64, p->log.count, SIM_LOG_EVENTS);
}

static void capture_show(struct sim_panel *p, struct seq_file *m)
{
	seq_printf(m, "panel %s\n", sim_model_name(p));
	sim_text_show(&p->capture.text, m);
}

static int capture_store(struct sim_panel *p, const char *text)
{
	p->capture.text.length = 0;
	p->capture.text.lost = 0;
	p->capture.in_data = false;
	p->capture.selected = 0;
	p->capture.hz = 0;
	return 0;
}

static size_t capture_size(const struct sim_panel *p)
{
	return p->capture.text.length;
}

static void temperature_show(struct sim_panel *p, struct seq_file *m)
{
	seq_printf(m, "%d\n", p->temperature);
}

static int temperature_store(struct sim_panel *p, const char *text)
{
	int value;

	if (kstrtoint(text, 10, &value) ||
	    value < SIM_MIN_TEMPERATURE || value > SIM_MAX_TEMPERATURE)
		return -EINVAL;
	p->temperature = value;
	return 0;
}

static void busy_percent_show(struct sim_panel *p, struct seq_file *m)
{
	seq_printf(m, "%u\n", p->busy_percent);
}

static int busy_percent_store(struct sim_panel *p, const char *text)
{
	u32 value;

	if (kstrtou32(text, 10, &value) || value > SIM_MAX_BUSY_PERCENT)
		return -EINVAL;
	p->busy_percent = value;
	return 0;
}

static void planes_show(struct sim_panel *p, struct seq_file *m)
{
	seq_printf(m, "%s\n", sim_planes[p->planes]);
}

static int planes_store(struct sim_panel *p, const char *text)
{
	int planes = sysfs_match_string(sim_planes, text);

	if (planes < 0)
		return planes;
	p->planes = planes;
	return 0;
}

static void read_show(struct sim_panel *p, struct seq_file *m)
{
	seq_printf(m, "%s\n", sim_read_paths[p->line.read]);
}

static int read_store(struct sim_panel *p, const char *text)
{
	int read = sysfs_match_string(sim_read_paths, text);

	if (read < 0)
		return read;
	p->line.read = read;
	return 0;
}

static void noise_show(struct sim_panel *p, struct seq_file *m)
{
	seq_printf(m, "%u\n", p->line.density);
}

static int noise_store(struct sim_panel *p, const char *text)
{
	u8 density;

	if (kstrtou8(text, 10, &density))
		return -EINVAL;
	p->line.density = density;
	return 0;
}

static void fault_show(struct sim_panel *p, struct seq_file *m)
{
	if (p->fail_in)
		seq_printf(m, "%s %u\n", sim_faults[p->fault], p->fail_in);
	else
		seq_printf(m, "%s\n", sim_faults[p->fault]);
}

static int fault_store(struct sim_panel *p, const char *text)
{
	size_t prefix = str_has_prefix(text, "spi-error ");
	int fault = prefix ? SIM_FAULT_SPI_ERROR : sysfs_match_string(sim_faults, text);
	u32 fail_in = 0;

	if (fault < 0 || (prefix && (kstrtou32(text + prefix, 10, &fail_in) || !fail_in)))
		return -EINVAL;
	sim_panel_set_fault(p, fault, fail_in);
	return 0;
}

static int control_store(struct sim_panel *p, const char *text)
{
	bool noise = !strcmp(text, "noise"), black = !strcmp(text, "black");

	if (!strcmp(text, "power-cycle")) {
		sim_panel_power_cycle(p);
		return 0;
	}
	if (!noise && !black && strcmp(text, "white"))
		return -EINVAL;
	if (!p->model)
		return -ENODEV;
	if (sim_panel_refreshing(p))
		return -EBUSY;

	memset32(p->glass, SIM_EIGHT(black ? SIM_INK_BLACK : SIM_INK_WHITE),
		 p->glass_size / sizeof(*p->glass));
	if (noise)
		sim_glass_spoil(p, &(struct sim_area){ .x1 = p->stride, .y1 = p->model->height });
	return 0;
}

static const struct sim_file sim_files[] = {
	{ "stats", stats_show },
	{ "wiring", wiring_show },
	{ "violations", violations_show, violations_store },
	{ "log", log_show, log_store, log_size },
	{ "capture", capture_show, capture_store, capture_size },
	{ "temperature", temperature_show, temperature_store },
	{ "busy_percent", busy_percent_show, busy_percent_store },
	{ "planes", planes_show, planes_store },
	{ "read", read_show, read_store },
	{ "noise", noise_show, noise_store },
	{ "fault", fault_show, fault_store },
	{ "control", NULL, control_store },
};

static const struct sim_file *sim_file_of(const struct file *file)
{
	const struct sim_file *entry = sim_files;

	while (strcmp(entry->name, file->f_path.dentry->d_name.name))
		entry++;
	return entry;
}

static int sim_file_show(struct seq_file *m, void *unused)
{
	struct sim_panel *p = m->private;
	unsigned long flags = sim_panel_lock(p);

	sim_file_of(m->file)->show(p, m);
	sim_panel_unlock(p, flags);
	return 0;
}

static int sim_file_open(struct inode *inode, struct file *file)
{
	const struct sim_file *entry = sim_file_of(file);
	struct sim_panel *p = inode->i_private;
	bool read = file->f_mode & FMODE_READ;
	unsigned long flags;
	size_t size;

	if ((read && !entry->show) || (file->f_mode & FMODE_WRITE && !entry->store))
		return -EACCES;
	if (!read || !entry->size)
		return single_open(file, sim_file_show, p);

	flags = sim_panel_lock(p);
	size = entry->size(p);
	sim_panel_unlock(p, flags);
	return single_open_size(file, sim_file_show, p, size + PAGE_SIZE);
}

static ssize_t sim_file_write(struct file *file, const char __user *buffer, size_t count,
			      loff_t *position)
{
	struct sim_panel *p = file_inode(file)->i_private;
	unsigned long flags;
	char text[32] = "";
	int ret;

	if (count >= sizeof(text))
		return -EINVAL;
	if (copy_from_user(text, buffer, count))
		return -EFAULT;

	flags = sim_panel_lock(p);
	ret = sim_file_of(file)->store(p, strim(text));
	sim_panel_unlock(p, flags);
	return ret ?: count;
}

static const struct file_operations sim_file_fops = {
	.owner = THIS_MODULE,
	.open = sim_file_open,
	.read = seq_read,
	.write = sim_file_write,
	.llseek = seq_lseek,
	.release = single_release,
};

/* An open glass.ppm is a snapshot, which writes replace. The last byte puts it on the glass. */
static int sim_glass_open(struct inode *inode, struct file *file)
{
	file->private_data = sim_ppm_export(inode->i_private);
	return file->private_data ? 0 : -ENOMEM;
}

static ssize_t sim_glass_read(struct file *file, char __user *buffer, size_t count,
			      loff_t *position)
{
	return simple_read_from_buffer(buffer, count, position, file->private_data,
				       sim_ppm_size(file_inode(file)->i_private));
}

static ssize_t sim_glass_write(struct file *file, const char __user *buffer, size_t count,
			       loff_t *position)
{
	struct sim_panel *p = file_inode(file)->i_private;
	size_t size = sim_ppm_size(p);
	ssize_t ret;

	if (*position + count > size)
		return -EFBIG;

	ret = simple_write_to_buffer(file->private_data, size, position, buffer, count);
	if (ret > 0 && *position == size)
		return sim_ppm_import(p, file->private_data) ?: ret;
	return ret;
}

static int sim_glass_release(struct inode *inode, struct file *file)
{
	kvfree(file->private_data);
	return 0;
}

static const struct file_operations sim_glass_fops = {
	.owner = THIS_MODULE,
	.open = sim_glass_open,
	.read = sim_glass_read,
	.write = sim_glass_write,
	.llseek = default_llseek,
	.release = sim_glass_release,
};

void sim_debugfs_add(struct sim_panel *p, struct dentry *dir)
{
	const struct sim_file *entry;

	for (entry = sim_files; entry < sim_files + ARRAY_SIZE(sim_files); entry++) {
		umode_t mode = (entry->show ? 0444 : 0) | (entry->store ? 0200 : 0);

		debugfs_create_file(entry->name, mode, dir, p, &sim_file_fops);
	}
	if (p->model)
		debugfs_create_file("glass.ppm", 0644, dir, p, &sim_glass_fops);
}
