// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The controllers that take several bits for each pixel: those of four, six and seven inks.
 * No datasheet is at hand. They are as their libraries use them, and as owners report.
 */
#include <linux/kernel.h>

#include "sim_glass.h"
#include "sim_panel.h"
#include "sim_record.h"

/* The libraries' mnemonics. */
enum {
	PK_PSR = 0x00,
	PK_PWR = 0x01,
	PK_POF = 0x02,
	PK_PFS = 0x03,
	PK_PON = 0x04,
	PK_BTST1 = 0x05,
	PK_BTST = 0x06,
	PK_DSLP = 0x07,
	PK_BTST3 = 0x08,
	PK_DTM = 0x10,
	PK_DRF = 0x12,
	PK_IPC = 0x13,
	PK_PLL = 0x30,
	PK_TSC = 0x40,
	PK_TSE = 0x41,
	PK_CDI = 0x50,
	PK_TCON = 0x60,
	PK_TRES = 0x61,
	PK_GSST = 0x65,
	PK_FLG = 0x71,
	PK_VDCS = 0x82,
	PK_T_VDCS = 0x84,
	PK_AGID = 0x86,
	PK_LOAD = 0xa5,
	PK_CMDH = 0xaa,
	PK_CCSET = 0xe0,
	PK_PWS = 0xe3,
	PK_TSSET = 0xe6,
	PK_CMD66 = 0xf0,
};

#define PK_FLG_BUSY_N		BIT(0)
#define PK_FLG_POF		BIT(1)
#define PK_FLG_PON		BIT(2)
#define PK_FLG_I2C_BUSY_N	BIT(4)
#define PK_CHECK_CODE		0xa5
#define PK_CCSET_TSFIX		BIT(1)

/* The temperatures that libraries force to get the short waveform. */
#define PK_FAST_LOWEST		90
#define PK_FAST_HIGHEST		104

/* Assumed, as for the UC81xx. */
#define PK_SENSE_MS		5

#define JD66	BIT(SIM_JD7966X)
#define S2677	BIT(SIM_SSD2677)
#define G164	BIT(SIM_AS_1IN64G)
#define G30	BIT(SIM_AS_3IN0G)
#define G37	BIT(SIM_AS_3IN7G)
#define G73	BIT(SIM_AS_7IN3G)
#define UC59	BIT(SIM_UC8159)
#define AC73	BIT(SIM_AC073TC1)
#define E6	BIT(SIM_SPECTRA6)
#define EL133	BIT(SIM_EL133UF1)
/* Those that may hold a fast waveform, and those that command aa unlocks. */
#define JD_LIKE	(JD66 | S2677 | G37)
#define LOCKED	(G73 | AC73 | E6)

static bool pk_in(const struct sim_panel *p, u32 chips)
{
	return BIT(p->model->chip->id) & chips;
}

static unsigned int pk_bits(const struct sim_panel *p)
{
	return pk_in(p, UC59 | AC73 | E6 | EL133) ? 4 : 2;
}

/* What the host has set, in bytes and rows. Without that, no byte has a place. */
static struct sim_area pk_resolution(const struct sim_panel *p)
{
	const u8 *reg = p->state.reg[PK_TRES];
	unsigned int width = pk_in(p, G164) ? 0 : *reg++ << 8;
	/* Each line that the EL133UF1's controllers count is two rows of their half. */
	unsigned int fold = pk_in(p, EL133) ? 2 : 1;

	return (struct sim_area){
		.x1 = (width | reg[0]) * pk_bits(p) / 8 / fold,
		.y1 = min_t(u32, (reg[1] << 8 | reg[2]) * fold, U16_MAX),
	};
}

/* Two controllers share their supplies and their gates, so must work in step. */
static bool pk_in_step(struct sim_panel *p)
{
	if (!p->model->pair || p->command.selected == SIM_BOTH)
		return true;
	sim_command_violation(p, SIM_BAD_SELECT, "reaches only one controller");
	return false;
}

static bool pk_set_up_alike(struct sim_panel *p)
{
	static const u8 shared[] = { PK_CMD66, PK_PSR, PK_CDI, PK_TCON, PK_TRES };
	unsigned int i;

	for (i = 0; p->model->pair && i < ARRAY_SIZE(shared); i++) {
		if (p->state.heard[shared[i]] != SIM_BOTH) {
			sim_command_violation(p, SIM_BAD_SELECT,
					      "refreshes a controller that lacks command %02x",
					      shared[i]);
			return false;
		}
	}
	return true;
}

static bool pk_fits(struct sim_panel *p)
{
	struct sim_area area = pk_resolution(p);

	if (area.x1 && area.x1 <= p->model->chip->columns && area.y1 <= p->model->chip->rows)
		return true;
	sim_command_violation(p, SIM_BAD_WINDOW, "has %u bytes by %u rows, which do not suit RAM",
			      area.x1, area.y1);
	return false;
}

static void pk_start_data(struct sim_panel *p)
{
	p->state.uc.area = pk_fits(p) ? pk_resolution(p) : (struct sim_area){};
	p->state.x = 0;
	p->state.y = 0;
}

static void pk_write_ram(struct sim_panel *p, u8 byte)
{
	struct sim_state *s = &p->state;

	if (s->y >= s->uc.area.y1) {
		sim_command_violation(p, SIM_BAD_WINDOW, "runs past its %u bytes",
				      p->command.count - 1);
		return;
	}

	if (p->command.selected & SIM_FIRST)
		sim_ram_write(p, 0, s->x, s->y, byte);
	if (p->command.selected & SIM_SECOND)
		sim_ram_write(p, 1, s->x, s->y, byte);
	if (++s->x == s->uc.area.x1) {
		s->x = 0;
		s->y++;
	}
}

static void pk_power_on(struct sim_panel *p)
{
	if (!pk_in_step(p) || sim_panel_refreshing(p))
		return;
	sim_panel_start(p, &(struct sim_operation){
		.ms = p->state.high_voltage ? 0 : p->model->on_ms,
	});
	p->state.high_voltage = true;
}

/* In mid-refresh this hangs the controller, and reset does not help. */
static void pk_power_off(struct sim_panel *p)
{
	if (!pk_in_step(p))
		return;
	p->latched = sim_panel_refreshing(p);
	sim_panel_stop(p, "power off");
	sim_panel_start(p, &(struct sim_operation){ .ms = p->model->off_ms, .power_off = true });
}

static void pk_deep_sleep(struct sim_panel *p)
{
	if (!pk_in_step(p))
		return;
	if (p->state.reg[PK_DSLP][0] == PK_CHECK_CODE)
		sim_panel_sleep(p, false);
	else
		sim_command_violation(p, SIM_BAD_PARAMETERS, "has the wrong check code");
}

/* Every library sends these bytes first. Without them, the set-up is taken to be ignored. */
static bool pk_unlocked(const struct sim_panel *p)
{
	static const u8 key[] = { 0x49, 0x55, 0x20, 0x08, 0x09, 0x18 };

	return !p->commands[PK_CMDH] || !memcmp(p->state.reg[PK_CMDH], key, sizeof(key));
}

/* Loads the waveform for the forced temperature. */
static void pk_load(struct sim_panel *p)
{
	u8 celsius = p->state.reg[PK_TSSET][0];

	p->state.uc.fast = p->model->fast_ms && celsius >= PK_FAST_LOWEST &&
			   celsius <= PK_FAST_HIGHEST;
	if (!sim_panel_refreshing(p))
		sim_panel_start(p, &(struct sim_operation){ .ms = PK_SENSE_MS });
}

static void pk_refresh(struct sim_panel *p)
{
	struct sim_area area = pk_resolution(p);
	struct sim_operation op = { .planes = SIM_PLANES_KEEP };
	bool fast = p->state.uc.fast && p->state.reg[PK_CCSET][0] & PK_CCSET_TSFIX;

	if (!pk_in_step(p) || sim_panel_refreshing(p))
		return;
	sim_panel_stop(p, NULL);

	if (!p->state.high_voltage) {
		sim_command_violation(p, SIM_BAD_NO_POWER, "refreshes without the high voltage");
	} else if (!pk_unlocked(p)) {
		sim_command_violation(p, SIM_BAD_NO_WAVEFORM, "refreshes without command aa");
	} else if (pk_set_up_alike(p) && pk_fits(p)) {
		sim_glass_prepare_packed(p, pk_bits(p), area.x1, area.y1, fast);
		op.ms = fast ? p->model->fast_ms : sim_panel_in_the_cold(p, p->model->full_ms);
		op.refresh = true;
	}
	sim_panel_start(p, &op);
}

static void pk_sense(struct sim_panel *p)
{
	int celsius = clamp(DIV_ROUND_CLOSEST(p->temperature, 1000), S8_MIN, S8_MAX);

	if (!p->state.high_voltage) {
		sim_command_violation(p, SIM_BAD_NO_POWER, "needs command 04 first");
		celsius = 0;
	}
	p->state.reg[PK_TSC][0] = celsius;
	if (!sim_panel_refreshing(p))
		sim_panel_start(p, &(struct sim_operation){ .ms = PK_SENSE_MS, .sense = true });
}

static int pk_read_temperature(struct sim_panel *p, unsigned int index)
{
	if (index)
		return SIM_FLOATING;
	if (!sim_panel_sensing(p))
		return p->state.reg[PK_TSC][0];
	sim_command_violation(p, SIM_BAD_READ, "read before its conversion ended");
	return p->state.reg[PK_TSC][0] ^ 0x40;
}

static int pk_read_status(struct sim_panel *p, unsigned int index)
{
	if (index)
		return SIM_FLOATING;
	return PK_FLG_I2C_BUSY_N | (p->state.high_voltage ? PK_FLG_PON : PK_FLG_POF) |
	       (p->busy.active ? 0 : PK_FLG_BUSY_N);
}

/* Only what a library sends is known. That leaves out any read, but on the UC8159. */
static const struct sim_command pk_commands[] = {
	{ PK_PSR, 2, 2 },
	{ PK_PWR, 1, 1, G73 | E6 },
	{ PK_PWR, 2, 2, JD66 | G30 },
	{ PK_PWR, 2, 4, UC59 },
	{ PK_PWR, 6, 6, G37 | AC73 | EL133 },
	{ PK_POF, 0, 0, UC59, .run = pk_power_off },
	{ PK_POF, 0, 1, JD66, .run = pk_power_off },
	{ PK_POF, 1, 1, SIM_ALL_BUT(UC59 | JD66), .run = pk_power_off },
	{ PK_PFS, 1, 1, UC59 | G164 },
	{ PK_PFS, 3, 3, JD66 | G37 },
	{ PK_PFS, 4, 4, LOCKED | EL133 },
	{ PK_PON, .run = pk_power_on },
	{ PK_BTST1, 2, 2, EL133 },
	{ PK_BTST1, 4, 4, LOCKED },
	{ PK_BTST, 2, 2, EL133 },
	{ PK_BTST, 3, 3, UC59 | G164 | G30 | G37 },
	{ PK_BTST, 4, 4, S2677 | LOCKED },
	{ PK_BTST, 7, 7, JD66 },
	{ PK_DSLP, 1, 1, .run = pk_deep_sleep },
	{ PK_BTST3, 4, 4, LOCKED },
	{ PK_DTM, .run = pk_start_data, .write = pk_write_ram },
	{ PK_DRF, 0, 0, UC59, .run = pk_refresh },
	{ PK_DRF, 1, 1, SIM_ALL_BUT(UC59), .run = pk_refresh },
	{ PK_IPC, 2, 2, AC73 },
	{ PK_PLL, 1, 1 },
	{ PK_TSC, .chips = UC59, .run = pk_sense, .read = pk_read_temperature },
	{ PK_TSE, 1, 1, UC59 | JD_LIKE | G164 | AC73 },
	{ PK_CDI, 1, 1 },
	{ PK_TCON, 1, 1, UC59 },
	{ PK_TCON, 2, 2, SIM_ALL_BUT(UC59) },
	{ PK_TRES, 3, 3, G164 },
	{ PK_TRES, 4, 4, SIM_ALL_BUT(G164) },
	{ PK_GSST, 4, 4, JD_LIKE },
	{ PK_FLG, .chips = UC59, .while_busy = true, .read = pk_read_status },
	{ PK_VDCS, 1, 1, UC59 | AC73 | E6 },
	{ PK_T_VDCS, 1, 1, G164 | G30 | LOCKED },
	{ PK_AGID, 1, 1, AC73 | EL133 },
	{ PK_LOAD, 0, 1, JD_LIKE, .run = pk_load },
	{ PK_CMDH, 6, 6, LOCKED },
	{ PK_CCSET, 1, 1, JD_LIKE | AC73 | EL133 },
	{ PK_PWS, 1, 1 },
	{ PK_TSSET, 1, 1, JD_LIKE | AC73 },
	{ PK_CMD66, 6, 6, EL133 },

	/* These change nothing here. */
	{ 0x4d, 1, 1, JD66 },
	{ 0x62, 8, 8, S2677 },
	{ 0x65, 1, 1, UC59 },
	{ 0x66, 2, 4, G164 },
	{ 0x66, 6, 6, JD66 | G30 },
	{ 0x68, 1, 1, G164 },
	{ 0x74, 9, 9, EL133 },
	{ 0xa4, 9, 9, EL133 },
	{ 0xa5, 3, 3, EL133 },
	{ 0xa8, 1, 1, G37 },
	{ 0xae, 1, 1, JD66 },
	{ 0xb0, 1, 1, JD66 | G164 | G30 | EL133 },
	{ 0xb1, 1, 1, EL133 },
	{ 0xb4, 1, 1, JD66 },
	{ 0xb5, 1, 1, JD66 },
	{ 0xb6, 1, 1, JD66 | EL133 },
	{ 0xb7, 1, 1, EL133 },
	{ 0xbd, 1, 1, JD66 },
	{ 0xbe, 1, 1, JD66 },
	{ 0xc3, 1, 1, G37 },
	{ 0xc9, 1, 1, G37 },
	{ 0xda, 1, 1, G37 },
	{ 0xdc, 1, 1, G37 },
	{ 0xdd, 1, 1, G37 },
	{ 0xde, 1, 1, G37 },
	{ 0xe5, 1, 1, UC59 },
	{ 0xe7, 1, 1, JD_LIKE },
	{ 0xe8, 1, 1, G37 },
	{ 0xe9, 1, 1, JD_LIKE },
	{ 0xef, 1, 1, S2677 },
	{ 0xef, 6, 6, G37 },
	{ 0xf0, 5, 5, G164 },
	{ 0xf6, 1, 1, S2677 },
	{ 0xfd, 1, 1, G37 },
	{ 0xff, 1, 1, G37 },
};

/* The clocks are the fastest that Waveshare's C library and the UC81xx use. */
const struct sim_family sim_packed = {
	.commands = pk_commands,
	.num_commands = ARRAY_SIZE(pk_commands),
	.write_hz = 10000000,
	.read_hz = NSEC_PER_SEC / 150,
};
