// SPDX-License-Identifier: GPL-2.0-or-later
/* Deliberate kernel bugs, with which the tests show that each kind fails a run. */

#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>

static void provoke_warning(void)
{
	WARN(true, "provoked\n");
}

static void provoke_oops(void)
{
	int *nowhere = NULL;

	OPTIMIZER_HIDE_VAR(nowhere);
	WRITE_ONCE(*nowhere, 0);
}

static void provoke_overrun(void)
{
	u8 *buffer = kzalloc(8, GFP_KERNEL);

	OPTIMIZER_HIDE_VAR(buffer);
	if (buffer)
		pr_info("read %u\n", READ_ONCE(buffer[8]));
	kfree(buffer);
}

static void provoke_shift(void)
{
	unsigned int bits = 32;

	OPTIMIZER_HIDE_VAR(bits);
	pr_info("shifted to %u\n", 1U << bits);
}

static void provoke_lock_both(struct mutex *outer, struct mutex *inner)
{
	mutex_lock(outer);
	mutex_lock(inner);
	mutex_unlock(inner);
	mutex_unlock(outer);
}

static void provoke_deadlock(void)
{
	static DEFINE_MUTEX(first);
	static DEFINE_MUTEX(second);

	provoke_lock_both(&first, &second);
	provoke_lock_both(&second, &first);
}

/* More than one, as a stale copy of a pointer can hide an object from kmemleak. */
static void provoke_leak(void)
{
	unsigned int i;

	for (i = 0; i < 4; i++) {
		void *lost = kzalloc(200, GFP_KERNEL);

		barrier_data(lost);
	}
}

static const struct {
	const char *name;
	void (*provoke)(void);
} provoke_bugs[] = {
	{ "warning", provoke_warning },
	{ "oops", provoke_oops },
	{ "overrun", provoke_overrun },
	{ "shift", provoke_shift },
	{ "deadlock", provoke_deadlock },
	{ "leak", provoke_leak },
};

static int provoke_set(const char *name, const struct kernel_param *param)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(provoke_bugs); i++) {
		if (sysfs_streq(name, provoke_bugs[i].name)) {
			provoke_bugs[i].provoke();
			return 0;
		}
	}

	return -EINVAL;
}

static const struct kernel_param_ops provoke_ops = {
	.set = provoke_set,
};
module_param_cb(bug, &provoke_ops, NULL, 0200);
MODULE_PARM_DESC(bug, "warning, oops, overrun, shift, deadlock or leak");

MODULE_DESCRIPTION("Deliberate bugs for testing the e-paper test machine");
MODULE_LICENSE("GPL");
