// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * UltraChip UC8151D and Fitipower JD79656, after the datasheets of the Waveshare 2.13" (D) and
 * the LCMEN2R13EFC1. Their relatives are the UC8151D with the differences that libraries show.
 */
#include <linux/kernel.h>

#include "sim_glass.h"
#include "sim_lut.h"
#include "sim_panel.h"
#include "sim_record.h"

/* The datasheets' mnemonics. */
enum {
	UC_PSR = 0x00,
	UC_PWR = 0x01,
	UC_POF = 0x02,
	UC_PFS = 0x03,
	UC_PON = 0x04,
	UC_PMES = 0x05,
	UC_BTST = 0x06,
	UC_DSLP = 0x07,
	UC_DTM1 = 0x10,
	UC_DSP = 0x11,
	UC_DRF = 0x12,
	UC_DTM2 = 0x13,
	UC_DUSPI = 0x15,
	IL_PDRF = 0x16,
	UC_AUTO = 0x17,
	UC_LUTC = 0x20,
	UC_LUTWW = 0x21,
	UC_LUTBW = 0x22,
	UC_LUTWB = 0x23,
	UC_LUTBB = 0x24,
	UC_LUTBD = 0x25,
	IL_LUTR0 = 0x26,
	IL_LUTR1 = 0x27,
	UC_LUTOPT = 0x2a,
	UC_PLL = 0x30,
	UC_TSC = 0x40,
	UC_TSE = 0x41,
	UC_TSW = 0x42,
	UC_TSR = 0x43,
	UC_PBC = 0x44,
	UC_CDI = 0x50,
	UC_LPD = 0x51,
	UC_EVS = 0x52,
	UC_TCON = 0x60,
	UC_TRES = 0x61,
	UC_GSST = 0x65,
	UC_REV = 0x70,
	UC_FLG = 0x71,
	UC_AMV = 0x80,
	UC_VV = 0x81,
	UC_VDCS = 0x82,
	UC_PTL = 0x90,
	UC_PTIN = 0x91,
	UC_PTOUT = 0x92,
	UC_PGM = 0xa0,
	UC_APG = 0xa1,
	UC_ROTP = 0xa2,
	UC_CCSET = 0xe0,
	UC_PWS = 0xe3,
	UC_LVSEL = 0xe4,
	UC_TSSET = 0xe5,
};

/* The same registers on chips that use them otherwise. */
#define UC8175_LUTW		UC_LUTWB
#define UC8175_LUTB		UC_LUTBB
#define UC8175_NO_LUT		UC_LUTWW
#define IL0376_LUTW		UC_LUTWW
#define IL0376_LUTB		UC_LUTBW

#define UC_PSR_RST_N		BIT(0)
#define UC_PSR_SHD_N		BIT(1)
#define UC_PSR_SHL		BIT(2)
#define UC_PSR_UD		BIT(3)
#define UC_PSR_KW		BIT(4)
#define UC_PSR_REG		BIT(5)

#define UC_FLG_BUSY_N		BIT(0)
#define UC_FLG_POF		BIT(1)
#define UC_FLG_PON		BIT(2)
#define UC_FLG_DATA		BIT(3)
#define UC_FLG_I2C_BUSY_N	BIT(4)
#define UC_FLG_PTL		BIT(6)

#define UC_PWR_INTERNAL		0x03
#define UC_TSE_EXTERNAL		BIT(7)
#define UC_CCSET_TSFIX		BIT(1)
#define UC8179_CDI_N2OCP	BIT(3)
#define UC_CHECK_CODE		0xa5
#define UC_AUTO_THEN_SLEEP	0xa7
#define UC_OTP_SIZE		0x1000

/* The forced temperatures under which a UC8179 panel stores its short waveforms. */
#define UC8179_FAST		0x5a
#define UC8179_PARTIAL		0x6e

#define UC_SHORT_LUT_SIZE	42
#define UC_FRAME_HZ		50

#define JD_LPD_NORMAL		BIT(0)
#define JD_LPD_SOURCES_GOOD	GENMASK(6, 4)
#define JD_LPD_GATES_GOOD	BIT(7)

/* Assumed: libraries wait for it on BUSY, and give no figure. */
#define UC_SENSE_MS		5

#define IL03	BIT(SIM_IL0376F)
#define IL91	BIT(SIM_IL91874)
#define JD	BIT(SIM_JD79656)
#define UC51	BIT(SIM_UC8151D)
#define UC75	BIT(SIM_UC8175)
#define UC76	BIT(SIM_UC8176)
#define UC79	BIT(SIM_UC8179)
#define W352	BIT(SIM_AS_3IN52)
/* Those whose columns take two bytes. */
#define WIDE	(IL91 | UC76 | UC79)

static bool uc_in(const struct sim_panel *p, u32 chips)
{
	return BIT(p->model->chip->id) & chips;
}

static void uc_reset(struct sim_panel *p)
{
	if (p->model->initial_cdi)
		p->state.reg[UC_CDI][0] = p->model->initial_cdi;
}

/* Parses a column, and gives it in bytes. */
static unsigned int uc_take_column(const struct sim_panel *p, const u8 **reg)
{
	unsigned int column = *(*reg)++;

	if (uc_in(p, WIDE))
		column = (column & 3) << 8 | *(*reg)++;
	return column / 8;
}

static unsigned int uc_take_row(const struct sim_panel *p, const u8 **reg)
{
	unsigned int high = uc_in(p, UC75) ? 0 : *(*reg)++ & (uc_in(p, UC79) ? 3 : 1);

	return high << 8 | *(*reg)++;
}

static struct sim_area uc_resolution(const struct sim_panel *p)
{
	static const struct sim_area uc8151d[] = {
		{ .x1 = 12, .y1 = 230 }, { .x1 = 12, .y1 = 252 },
		{ .x1 = 16, .y1 = 296 }, { .x1 = 20, .y1 = 296 },
	};
	unsigned int res = p->state.reg[UC_PSR][0] >> 6;
	const u8 *reg = p->state.reg[UC_TRES];
	struct sim_area area = {};

	area.x1 = uc_take_column(p, &reg);
	area.y1 = uc_take_row(p, &reg);
	if (area.x1 && area.y1)
		return area;
	if (uc_in(p, UC51))
		return uc8151d[res];

	/* Libraries that never set it work, so the others must know their glass. */
	area.x1 = uc_in(p, JD) ? 4 * (res + 1) : p->stride;
	area.y1 = p->model->height;
	return area;
}

static struct sim_area uc_window(const struct sim_panel *p)
{
	const u8 *reg = p->state.reg[UC_PTL];
	bool short_rows = uc_in(p, JD);
	struct sim_area area;

	area.x0 = uc_take_column(p, &reg);
	area.x1 = uc_take_column(p, &reg) + 1;
	area.y0 = short_rows ? reg[0] : uc_take_row(p, &reg);
	area.y1 = (short_rows ? reg[1] : uc_take_row(p, &reg)) + 1;
	return area;
}

static struct sim_area uc_clip(struct sim_area area, u16 columns, u16 rows)
{
	area.x1 = min(area.x1, columns);
	area.y1 = min(area.y1, rows);
	return area.x0 < area.x1 && area.y0 < area.y1 ? area : (struct sim_area){};
}

/* The part of RAM that data goes to, and that a refresh shows. */
static struct sim_area uc_area(const struct sim_panel *p)
{
	struct sim_area all = uc_clip(uc_resolution(p), p->model->chip->columns,
				      p->model->chip->rows);

	return p->state.uc.partial ? uc_clip(uc_window(p), all.x1, all.y1) : all;
}

static void uc_set_resolution(struct sim_panel *p)
{
	struct sim_area area = uc_resolution(p);

	if (area.x1 > p->model->chip->columns || area.y1 > p->model->chip->rows)
		sim_command_violation(p, SIM_BAD_WINDOW, "sets %ux%u, which is larger than RAM",
				      area.x1 * 8, area.y1);
}

static void uc_set_window(struct sim_panel *p)
{
	struct sim_area all = uc_resolution(p), area = uc_window(p);

	/* The datasheet wants the last row to be greater than the first. */
	if (area.x0 >= area.x1 || area.y0 + 1 >= area.y1 || area.x1 > all.x1 || area.y1 > all.y1)
		sim_command_violation(p, SIM_BAD_WINDOW, "sets x %u-%u and y %u-%u of %ux%u",
				      area.x0 * 8, area.x1 * 8 - 1, area.y0, area.y1 - 1,
				      all.x1 * 8, all.y1);
}

static void uc_set_partial(struct sim_panel *p)
{
	p->state.uc.partial = p->command.code == UC_PTIN;
}

static void uc_start_data(struct sim_panel *p)
{
	struct sim_state *s = &p->state;

	s->uc.area = uc_area(p);
	s->uc.complete = false;
	s->x = s->uc.area.x0;
	s->y = s->uc.area.y0;
}

static void uc_write_ram(struct sim_panel *p, u8 byte)
{
	struct sim_state *s = &p->state;

	if (s->y >= s->uc.area.y1) {
		sim_command_violation(p, SIM_BAD_WINDOW, "runs past its %u bytes",
				      p->command.count - 1);
		return;
	}

	sim_ram_write(p, p->command.code == UC_DTM2, s->x, s->y, byte);
	if (++s->x == s->uc.area.x1) {
		s->x = s->uc.area.x0;
		s->uc.complete = ++s->y == s->uc.area.y1 && p->command.code == UC_DTM2;
	}
}

/* The IL0376F's first plane has two bits for each pixel. No library uses the greys. */
static void il0376_write_ram(struct sim_panel *p, u8 byte)
{
	u8 *half = &p->state.uc.half;
	int shift;

	if ((byte ^ byte >> 1) & 0x55)
		sim_command_violation(p, SIM_BAD_INK, "has a grey pixel");
	for (shift = 7; shift > 0; shift -= 2)
		*half = *half << 1 | (byte >> shift & 1);
	if (p->command.count % 2 == 0)
		uc_write_ram(p, *half);
}

static void uc_set_panel(struct sim_panel *p)
{
	u8 psr = p->state.reg[UC_PSR][0];

	if (psr & UC_PSR_RST_N && psr & UC_PSR_SHD_N)
		return;

	sim_panel_stop(p, "the panel setting");
	p->state.high_voltage = false;
	if (!(psr & UC_PSR_RST_N)) {
		sim_panel_reset_registers(p);
		sim_panel_start(p, &(struct sim_operation){});
	}
}

static void uc_boost(struct sim_panel *p)
{
	p->state.high_voltage = p->state.reg[UC_PSR][0] & UC_PSR_SHD_N;
}

static void uc_power_on(struct sim_panel *p)
{
	if (sim_panel_refreshing(p))
		return;
	sim_panel_start(p, &(struct sim_operation){ .ms = p->model->on_ms });
	uc_boost(p);
}

static void uc_power_off(struct sim_panel *p)
{
	sim_panel_stop(p, "power off");
	p->state.uc.measuring = false;
	sim_panel_start(p, &(struct sim_operation){ .ms = p->model->off_ms, .power_off = true });
}

static void uc_power_sensor(struct sim_panel *p)
{
	if (p->state.high_voltage)
		sim_command_violation(p, SIM_BAD_MEASURE_POWERED, "with the high voltage on");
	p->state.uc.measuring = true;
}

static void uc_deep_sleep(struct sim_panel *p)
{
	if (p->state.reg[UC_DSLP][0] == UC_CHECK_CODE)
		sim_panel_sleep(p, false);
	else
		sim_command_violation(p, SIM_BAD_PARAMETERS, "has the wrong check code");
}

static u32 uc_frame_hz(const struct sim_panel *p)
{
	/* The UC8151D's rates are 200 Hz * M / 7N, but for the row M = 5. */
	static const u8 uc8151d[] = { 29, 29, 57, 86, 114, 144, 171, 200 };
	u8 pll = p->state.reg[UC_PLL][0];

	if (!uc_in(p, IL03 | IL91 | UC51 | UC76))
		return UC_FRAME_HZ;
	return DIV_ROUND_CLOSEST(uc8151d[pll >> 3 & 7], max(pll & 7, 1));
}

static bool uc_two_inks(const struct sim_panel *p)
{
	return uc_in(p, UC75) || p->state.reg[UC_PSR][0] & UC_PSR_KW;
}

/*
 * Which LUT a pixel gets, given its bits from DTM1 and DTM2. With red, the three LUTs from
 * UC_LUTBW on are those for red, white and black.
 */
static u8 uc_lut_for(const struct sim_panel *p, bool first, bool second)
{
	u8 ddx = p->state.reg[UC_CDI][0] >> (uc_in(p, UC79) ? 0 : 4);
	bool white = ddx & 1, ddx1 = ddx & 2;

	if (uc_in(p, IL03))
		return first == white ? IL0376_LUTW : IL0376_LUTB;
	if (uc_in(p, UC75)) {
		if (ddx1 && first == second)
			return UC8175_NO_LUT;
		return second == white ? UC8175_LUTW : UC8175_LUTB;
	}
	if (!uc_two_inks(p)) {
		if (second != ddx1)
			return UC_LUTBW;
		return first == white ? UC_LUTWB : UC_LUTBB;
	}
	if (first != second || (ddx1 && uc_in(p, JD | UC79 | W352)))
		return (second == white) != p->state.uc.crossed ? UC_LUTBW : UC_LUTWB;
	return second == white ? UC_LUTWW : UC_LUTBB;
}

/* The two functions below fill in @scan from @luts, and return the length in ms. */
static u32 uc_register_waveform(const struct sim_panel *p, const u8 *luts, struct sim_scan *scan)
{
	const struct sim_state *s = &p->state;
	struct sim_drive drives[4];
	unsigned int i;
	u32 frames;

	for (i = 0; i < 4; i++) {
		const u8 *lut = s->reg[luts[i]];

		if (uc_in(p, IL03))
			drives[i] = sim_lut_il0376(lut, s->reg[i & 2 ? IL_LUTR1 : IL_LUTR0]);
		else if (uc_in(p, JD | W352))
			drives[i] = sim_lut_jd79656(lut);
		else
			drives[i] = sim_lut_uc81xx(lut);
		scan->reads[0] |= !!memcmp(lut, s->reg[luts[i ^ 1]], SIM_UC_LUT_SIZE);
	}
	frames = sim_lut_outcome(p->model, drives, scan->ink);
	scan->fast = frames <= p->model->fast_frames;
	return div_u64((u64)frames * MSEC_PER_SEC, uc_frame_hz(p));
}

static u32 uc_stored_waveform(const struct sim_panel *p, const u8 *luts, struct sim_scan *scan)
{
	/* What the LUTs from UC_LUTWW on do. */
	static const enum sim_ink
		kw[] = { SIM_INK_WHITE, SIM_INK_WHITE, SIM_INK_BLACK, SIM_INK_BLACK },
		kwr[] = { SIM_INK_KEEP, SIM_INK_THIRD, SIM_INK_WHITE, SIM_INK_BLACK },
		changes[] = { SIM_INK_KEEP, SIM_INK_WHITE, SIM_INK_BLACK, SIM_INK_KEEP },
		greys[] = { SIM_INK_WHITE, SIM_INK_LIGHT, SIM_INK_DARK, SIM_INK_BLACK };
	const struct sim_model *model = p->model;
	const struct sim_state *s = &p->state;
	u8 forced = s->reg[UC_CCSET][0] & UC_CCSET_TSFIX ? s->reg[UC_TSSET][0] : 0;
	const enum sim_ink *ink = uc_two_inks(p) ? kw : kwr;
	u32 ms = sim_panel_in_the_cold(p, model->full_ms);
	unsigned int i;

	if (uc_in(p, UC75))
		return 0;

	if (ink == kw && forced == UC8179_PARTIAL && model->partial_ms) {
		ink = changes;
		ms = model->partial_ms;
	} else if (ink == kw && forced && forced == model->grey_celsius) {
		ink = greys;
		ms = model->full_ms;
	} else if (forced == UC8179_FAST && model->fast_ms) {
		scan->fast = true;
		ms = model->fast_ms;
	}

	for (i = 0; i < 4; i++) {
		scan->ink[i] = ink[luts[i] - UC_LUTWW];
		scan->reads[0] |= luts[i] != luts[i ^ 1];
	}
	return ms;
}

static int uc_gate(const struct sim_panel *p, int row)
{
	const u8 *reg = p->state.reg[UC_GSST];

	if (!(p->state.reg[UC_PSR][0] & UC_PSR_UD))
		row = uc_resolution(p).y1 - 1 - row;
	uc_take_column(p, &reg);
	return uc_take_row(p, &reg) + row;
}

static void uc_display(struct sim_panel *p, struct sim_operation *op)
{
	struct sim_state *s = &p->state;
	const u8 *start = s->reg[UC_GSST];
	u8 psr = s->reg[UC_PSR][0], luts[4];
	struct sim_scan scan = {
		.reads[1] = true,
		.area = uc_area(p),
		.column = uc_take_column(p, &start),
		.mirror = !(psr & UC_PSR_SHL),
		.gate = uc_gate,
	};
	unsigned int i;
	u32 ms;

	if (!s->high_voltage || (s->reg[UC_PWR][0] & UC_PWR_INTERNAL) != UC_PWR_INTERNAL) {
		sim_command_violation(p, SIM_BAD_NO_POWER, "refreshes without the high voltage");
		return;
	}

	for (i = 0; i < 4; i++)
		luts[i] = uc_lut_for(p, i & 1, i & 2);
	if (psr & UC_PSR_REG || uc_in(p, IL03))
		ms = uc_register_waveform(p, luts, &scan);
	else
		ms = uc_stored_waveform(p, luts, &scan);
	if (!ms) {
		sim_command_violation(p, SIM_BAD_NO_WAVEFORM, "refreshes from empty LUT registers");
		return;
	}

	if (scan.mirror)
		scan.column += uc_resolution(p).x1 - 1;
	sim_glass_prepare(p, &scan);

	/* Its library swaps two LUTs for every second refresh after reset, so the chip must too. */
	s->uc.crossed ^= uc_in(p, W352) && psr & UC_PSR_REG;
	s->uc.complete = false;
	op->ms += ms;
	op->refresh = true;
	op->area = scan.area;
	op->new_plane = 1;
	if (!uc_two_inks(p))
		op->planes = SIM_PLANES_KEEP;
	else if (uc_in(p, UC79) && s->reg[UC_CDI][0] & UC8179_CDI_N2OCP)
		op->planes = SIM_PLANES_COPY;
	else
		op->planes = p->planes;
}

static void uc_refresh(struct sim_panel *p)
{
	struct sim_operation op = {};

	if (sim_panel_refreshing(p))
		return;
	sim_panel_stop(p, NULL);

	if (p->command.code == UC_AUTO) {
		u8 code = p->state.reg[UC_AUTO][0];

		if (code != UC_CHECK_CODE && code != UC_AUTO_THEN_SLEEP) {
			sim_command_violation(p, SIM_BAD_PARAMETERS, "has the wrong check code");
			return;
		}
		uc_boost(p);
		op.ms = p->model->on_ms + p->model->off_ms;
		op.power_off = true;
		op.sleep = code == UC_AUTO_THEN_SLEEP;
	}
	uc_display(p, &op);
	sim_panel_start(p, &op);
}

static void uc_stop_data(struct sim_panel *p)
{
	p->state.reg[UC_DSP][0] = p->state.uc.complete << 7;
	/* The IL91874's libraries follow it with a refresh of their own. */
	if (p->state.uc.complete && !uc_in(p, IL91))
		uc_refresh(p);
}

static bool uc_sensor_on(struct sim_panel *p)
{
	if (p->state.high_voltage || p->state.uc.measuring)
		return true;
	sim_command_violation(p, SIM_BAD_NO_POWER, "needs command 04 or 05 first");
	return false;
}

/* Whole degrees, then the JD79656's quarters in the top two bits. */
static void uc_sense(struct sim_panel *p)
{
	struct sim_state *s = &p->state;
	int step = uc_in(p, JD) ? 1 : 4, quarters = 0;
	u8 tse = s->reg[UC_TSE][0];

	if (!uc_sensor_on(p) || tse & UC_TSE_EXTERNAL) {
		quarters = 0;
	} else if (s->reg[UC_CCSET][0] & UC_CCSET_TSFIX) {
		quarters = 4 * (s8)s->reg[UC_TSSET][0];
	} else {
		quarters = DIV_ROUND_CLOSEST(p->temperature, 250 * step) * step;
		quarters += 4 * sign_extend32(tse, 3) + (step == 1 ? tse >> 4 & 3 : 0);
		quarters = clamp(quarters, 4 * S8_MIN, 4 * (S8_MAX + 1) - step);
	}
	s->reg[UC_TSC][0] = quarters >> 2;
	s->reg[UC_TSC][1] = (quarters & 3) << 6;
	if (!sim_panel_refreshing(p))
		sim_panel_start(p, &(struct sim_operation){ .ms = UC_SENSE_MS, .sense = true });
}

/* The JD79656 also reports its four high voltages. */
static void uc_detect_power(struct sim_panel *p)
{
	u8 flags = JD_LPD_NORMAL;

	if (uc_in(p, JD) && uc_sensor_on(p) && p->state.high_voltage)
		flags |= JD_LPD_SOURCES_GOOD | (p->fault == SIM_FAULT_SAG ? 0 : JD_LPD_GATES_GOOD);
	p->state.reg[UC_LPD][0] = flags;
}

static int uc_read_register(struct sim_panel *p, unsigned int index)
{
	u8 code = p->command.code;
	unsigned int length = code == UC_TSC || code == UC_TSR ? 2 : 1;

	return index < length ? p->state.reg[code][index] : SIM_FLOATING;
}

static int uc_read_temperature(struct sim_panel *p, unsigned int index)
{
	int reply = uc_read_register(p, index);

	if (reply == SIM_FLOATING || !sim_panel_sensing(p))
		return reply;
	sim_command_violation(p, SIM_BAD_READ, "read before its conversion ended");
	return index ? 0 : reply ^ 0x40;
}

static int uc_read_status(struct sim_panel *p, unsigned int index)
{
	const struct sim_state *s = &p->state;

	if (index)
		return SIM_FLOATING;
	return UC_FLG_I2C_BUSY_N | (s->high_voltage ? UC_FLG_PON : UC_FLG_POF) |
	       (p->busy.active ? 0 : UC_FLG_BUSY_N) | (s->uc.complete ? UC_FLG_DATA : 0) |
	       (s->uc.partial ? UC_FLG_PTL : 0);
}

/* A dummy byte, then contents that are not published, so read as blank. */
static int uc_read_otp(struct sim_panel *p, unsigned int index)
{
	if (index > UC_OTP_SIZE)
		return SIM_FLOATING;
	return index ? 0xff : 0;
}

/*
 * Where libraries that work on the panel send other lengths than its datasheet gives, both pass.
 * The JD79656's table is abridged: its LUTs, window and the unnamed commands at the end come from
 * such libraries, and its status and revision from the family.
 */
static const struct sim_command uc_commands[] = {
	{ UC_PSR, 1, 2, SIM_ALL_BUT(UC79), .initial = { 0x0f }, .run = uc_set_panel },
	{ UC_PSR, 1, 1, UC79, .initial = { 0x0f }, .run = uc_set_panel },
	{ UC_PWR, 4, 5, .initial = { UC_PWR_INTERNAL } },
	{ UC_POF, .run = uc_power_off },
	{ UC_PFS, 1, 1 },
	{ UC_PON, .run = uc_power_on },
	{ UC_PMES, .run = uc_power_sensor },
	{ UC_BTST, 1, 1, UC75 },
	{ UC_BTST, 3, 3, IL03 | IL91 | UC51 | UC76 | W352 },
	{ UC_BTST, 3, 4, UC79 },
	{ UC_BTST, 3, 5, JD },
	{ UC_DSLP, 1, 1, .run = uc_deep_sleep },
	{ UC_DTM1, .chips = IL03, .run = uc_start_data, .write = il0376_write_ram },
	{ UC_DTM1, .chips = SIM_ALL_BUT(IL03), .run = uc_start_data, .write = uc_write_ram },
	{ UC_DSP, .run = uc_stop_data, .read = uc_read_register },
	{ UC_DRF, .run = uc_refresh },
	{ UC_DTM2, .run = uc_start_data, .write = uc_write_ram },
	{ UC_DUSPI, 1, 1, UC79 },
	{ IL_PDRF, 1, 1, IL91 },
	{ UC_AUTO, 1, 1, .run = uc_refresh },
	{ UC_LUTC, 36, SIM_UC_LUT_SIZE, UC51 | WIDE },
	{ UC_LUTWW, 36, UC_SHORT_LUT_SIZE, UC51 | WIDE },
	{ UC_LUTBW, 36, SIM_UC_LUT_SIZE, UC51 | WIDE },
	{ UC_LUTWB, 36, UC_SHORT_LUT_SIZE, IL91 | UC51 | UC75 | UC76 },
	{ UC_LUTBB, 36, UC_SHORT_LUT_SIZE, IL91 | UC51 | UC75 | UC76 },
	{ UC_LUTWB, 36, SIM_UC_LUT_SIZE, UC79 },
	{ UC_LUTBB, 36, SIM_UC_LUT_SIZE, UC79 },
	{ UC_LUTBD, 36, UC_SHORT_LUT_SIZE, WIDE },
	{ UC_LUTC, UC_SHORT_LUT_SIZE, SIM_JD_LUT_SIZE, JD | W352 },
	{ UC_LUTWW, UC_SHORT_LUT_SIZE, SIM_JD_LUT_SIZE, JD | W352 },
	{ UC_LUTBW, UC_SHORT_LUT_SIZE, SIM_JD_LUT_SIZE, JD | W352 },
	{ UC_LUTWB, UC_SHORT_LUT_SIZE, SIM_JD_LUT_SIZE, JD | W352 },
	{ UC_LUTBB, UC_SHORT_LUT_SIZE, SIM_JD_LUT_SIZE, JD | W352 },
	{ UC_LUTC, SIM_IL0376_LUT_SIZE, SIM_IL0376_LUT_SIZE, IL03 },
	{ UC_LUTWW, SIM_IL0376_LUT_SIZE, SIM_IL0376_LUT_SIZE, IL03 },
	{ UC_LUTBW, SIM_IL0376_LUT_SIZE, SIM_IL0376_LUT_SIZE, IL03 },
	{ UC_LUTWB, SIM_IL0376_LUT_SIZE, SIM_IL0376_LUT_SIZE, IL03 },
	{ UC_LUTBB, SIM_IL0376_LUT_SIZE, SIM_IL0376_LUT_SIZE, IL03 },
	{ UC_LUTBD, SIM_IL0376_LUT_SIZE, SIM_IL0376_LUT_SIZE, IL03 },
	{ IL_LUTR0, SIM_IL0376_LUT_SIZE, SIM_IL0376_LUT_SIZE, IL03 },
	{ IL_LUTR1, SIM_IL0376_LUT_SIZE, SIM_IL0376_LUT_SIZE, IL03 },
	{ UC_LUTOPT, 2, 2, UC51 | UC75 | UC79 },
	{ UC_PLL, 1, 1, .initial = { 0x3c } },
	{ UC_TSC, .run = uc_sense, .read = uc_read_temperature },
	{ UC_TSE, 1, 1 },
	{ UC_TSW, 3, 3 },
	{ UC_TSR, .read = uc_read_register },
	{ UC_PBC, .chips = UC51 | UC79, .initial = { 0x01 }, .read = uc_read_register },
	{ UC_CDI, 1, 1, SIM_ALL_BUT(UC79), .initial = { 0xd7 } },
	{ UC_CDI, 1, 2, UC79, .initial = { 0x31, 0x07 } },
	{ UC_LPD, .run = uc_detect_power, .read = uc_read_register },
	{ UC_EVS, 1, 1, UC79 },
	{ UC_TCON, 1, 1 },
	{ UC_TRES, 2, 2, UC75, .run = uc_set_resolution },
	{ UC_TRES, 3, 3, IL03 | JD | UC51 | W352, .run = uc_set_resolution },
	{ UC_TRES, 4, 4, WIDE, .run = uc_set_resolution },
	{ UC_GSST, 3, 3, UC51 | JD },
	{ UC_GSST, 4, 4, WIDE },
	{ UC_REV, .initial = { 0xff }, .read = uc_read_register },
	{ UC_FLG, .while_busy = true, .read = uc_read_status },
	{ UC_AMV, 1, 1, UC51 | UC79 },
	{ UC_VV, .chips = UC51 | UC79, .read = uc_read_register },
	{ UC_VDCS, 1, 1 },
	{ UC_PTL, 7, 7, UC51 | W352, .run = uc_set_window },
	{ UC_PTL, 9, 9, UC76 | UC79, .run = uc_set_window },
	{ UC_PTL, 5, 5, JD | UC75, .run = uc_set_window },
	{ UC_PTIN, .run = uc_set_partial },
	{ UC_PTOUT, .run = uc_set_partial },
	{ UC_PGM, .otp = true },
	{ UC_APG, .otp = true },
	{ UC_ROTP, .chips = UC51 | UC79, .read = uc_read_otp },
	{ UC_CCSET, 1, 1 },
	{ UC_PWS, 1, 1 },
	{ UC_LVSEL, 1, 1 },
	{ UC_TSSET, 1, 1 },
	{ 0x4d, 1, 1, JD },
	{ 0xa8, 1, 1, JD },
	{ 0xa9, 1, 1, JD },
	{ 0xaa, 1, 1, JD },
	{ 0xb3, 1, 1, JD },
	{ 0xb4, 1, 1, JD },
	{ 0xd2, 1, 1, UC75 },
	{ 0xf3, 1, 1, JD },
	{ 0xf8, 1, 1, JD },
	{ 0xf8, 2, 2, IL91 },
};

const struct sim_family sim_uc81xx = {
	.commands = uc_commands,
	.num_commands = ARRAY_SIZE(uc_commands),
	.write_hz = NSEC_PER_SEC / 100,
	.read_hz = NSEC_PER_SEC / 150,
	.reset = uc_reset,
};
