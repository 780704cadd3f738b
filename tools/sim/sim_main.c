// SPDX-License-Identifier: GPL-2.0-or-later
/* The module, and the panels that the device tree asks for. */
#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/sizes.h>
#include <linux/slab.h>

#include "sim_board.h"
#include "sim_lines.h"
#include "sim_panel.h"

static struct dentry *sim_debugfs_root;

static void sim_free(void *memory)
{
	kvfree(memory);
}

static void *sim_alloc(struct device *dev, size_t size, gfp_t flags)
{
	void *memory = kvmalloc(size, GFP_KERNEL | flags);

	return memory && !devm_add_action_or_reset(dev, sim_free, memory) ? memory : NULL;
}

static const struct sim_model *sim_model_find(const char *name)
{
	static const struct sim_model *const lists[] = {
		sim_early_ssd_models, sim_ssd1677_models, sim_ssd168x_models, sim_uc81xx_models,
		sim_uc8179_models, sim_four_ink_models, sim_four_bit_models,
	};
	const struct sim_model *model;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lists); i++)
		for (model = lists[i]; model->name; model++)
			if (!strcmp(model->name, name))
				return model;
	return NULL;
}

static int sim_parse(struct device *dev, struct sim_panel *p)
{
	const struct {
		const char *name;
		u32 *value;
		bool optional;
	} cells[] = {
		{ "sim,index", &p->index },
		{ "sim,bus", &p->wiring.bus },
		{ "sim,cs", &p->wiring.cs },
		{ "sim,reset-pin", &p->wiring.reset },
		{ "sim,busy-pin", &p->wiring.busy },
		{ "sim,cs2-pin", &p->wiring.cs2, true },
		{ "sim,dc-pin", &p->wiring.dc, true },
		{ "sim,power-pin", &p->wiring.power, true },
	};
	const char *name = "sda";
	unsigned int i;
	u32 seed;
	int ret;

	for (i = 0; i < ARRAY_SIZE(cells); i++) {
		ret = device_property_read_u32(dev, cells[i].name, cells[i].value);
		if (ret && cells[i].optional)
			*cells[i].value = SIM_NO_PIN;
		else if (ret || *cells[i].value >= SIM_GPIO_LINES)
			return dev_err_probe(dev, -EINVAL, "%s is missing or above %d\n",
					     cells[i].name, SIM_GPIO_LINES - 1);
	}

	device_property_read_string(dev, "sim,read", &name);
	ret = match_string(sim_read_paths, ARRAY_SIZE(sim_read_paths), name);
	if (ret < 0)
		return dev_err_probe(dev, ret, "unknown sim,read \"%s\"\n", name);
	p->line.read = ret;

	seed = p->index;
	device_property_read_u32(dev, "sim,seed", &seed);
	device_property_read_u32(dev, "sim,noise", &p->line.density);
	prandom_seed_state(&p->line.random, seed);

	name = "";
	device_property_read_string(dev, "sim,model", &name);
	p->model = sim_model_find(name);
	if (!p->model && strcmp(name, "none"))
		return dev_err_probe(dev, -EINVAL, "unknown sim,model \"%s\"\n", name);
	return 0;
}

static int sim_alloc_buffers(struct device *dev, struct sim_panel *p)
{
	if (p->model) {
		size_t cells = p->model->chip->columns * p->model->chip->rows;

		p->stride = DIV_ROUND_UP(p->model->width, 8);
		p->glass_size = p->stride * p->model->height * sizeof(*p->glass);
		p->ram[0] = sim_alloc(dev, 2 * cells * sizeof(u16), __GFP_ZERO);
		p->glass = sim_alloc(dev, p->glass_size, __GFP_ZERO);
		p->next.glass = sim_alloc(dev, p->glass_size, 0);
		if (!p->ram[0] || !p->glass || !p->next.glass)
			return -ENOMEM;
		p->ram[1] = p->ram[0] + cells;
	}

	p->violations.size = SZ_16K;
	p->violations.data = sim_alloc(dev, p->violations.size, 0);
	/* Four refreshes of any panel, or forty of a small one. */
	p->capture.text.size = SZ_512K + 8 * p->glass_size;
	p->capture.text.data = sim_alloc(dev, p->capture.text.size, 0);
	p->log.events = sim_alloc(dev, SIM_LOG_EVENTS * sizeof(*p->log.events), 0);
	return p->violations.data && p->capture.text.data && p->log.events ? 0 : -ENOMEM;
}

static void sim_release(void *data)
{
	struct sim_panel *p = data;

	list_del(&p->node);
	hrtimer_cancel(&p->timer);
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_panel *p;
	char name[12];
	int ret;

	p = sim_alloc(dev, sizeof(*p), __GFP_ZERO);
	if (!p)
		return -ENOMEM;
	ret = sim_parse(dev, p) ?: sim_alloc_buffers(dev, p);
	if (ret)
		return ret;

	sim_panel_init(p, sim_realtime);
	list_add_tail(&p->node, &sim_panels);
	ret = devm_add_action_or_reset(dev, sim_release, p);
	if (ret)
		return ret;

	snprintf(name, sizeof(name), "%u", p->index);
	sim_debugfs_add(p, debugfs_create_dir(name, sim_debugfs_root));
	return 0;
}

static const struct of_device_id sim_panel_match[] = {
	{ .compatible = "epaper-sim,panel" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_panel_match);

static struct platform_driver sim_panel_driver = {
	.probe = sim_probe,
	.driver = {
		.name = "epaper-sim-panel",
		.of_match_table = sim_panel_match,
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
		.suppress_bind_attrs = true,
	},
};

/* Panels first: the other two walk their list. */
static struct platform_driver *const sim_drivers[] = {
	&sim_panel_driver,
	&sim_gpio_driver,
	&sim_spi_driver,
};

static int __init sim_init(void)
{
	int ret;

	sim_debugfs_root = debugfs_create_dir("epaper-sim", NULL);
	ret = platform_register_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	if (ret)
		debugfs_remove(sim_debugfs_root);
	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	debugfs_remove(sim_debugfs_root);
	platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated SPI e-paper panels, for tests");
MODULE_LICENSE("GPL");
