// SPDX-License-Identifier: GPL-2.0-or-later
/* What the parts of the board share. */
#include <linux/module.h>

#include "sim_board.h"

LIST_HEAD(sim_panels);

bool sim_realtime;
module_param_named(realtime, sim_realtime, bool, 0444);
MODULE_PARM_DESC(realtime, "BUSY and transfers last as long as on real panels");

const char *const sim_read_paths[] = {
	[SIM_READ_SDA] = "sda",
	[SIM_READ_MISO] = "miso",
	[SIM_READ_ONES] = "ones",
	[SIM_READ_ZEROS] = "zeros",
	[SIM_READ_NOISE] = "noise",
};
