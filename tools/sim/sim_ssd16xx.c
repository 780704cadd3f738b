// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Solomon SSD1680, after the GDEH0213Z18 and HINK-E0213A217 datasheets. Its relatives are taken
 * to be the same, but for the size of their RAM and what their libraries show.
 */
#include <linux/kernel.h>

#include "sim_glass.h"
#include "sim_lut.h"
#include "sim_panel.h"
#include "sim_record.h"

enum {
	SSD_GATES = 0x01,
	SSD_GATE_VOLTAGE = 0x03,
	SSD_SOURCE_VOLTAGE = 0x04,
	SSD_PROGRAM_INITIAL_CODE = 0x08,
	SSD_WRITE_INITIAL_CODE = 0x09,
	SSD_READ_INITIAL_CODE = 0x0a,
	SSD_SOFT_START = 0x0c,
	SSD_DEEP_SLEEP = 0x10,
	SSD_DATA_ENTRY = 0x11,
	SSD_SOFT_RESET = 0x12,
	SSD_DETECT_HV = 0x14,
	SSD_DETECT_VCI = 0x15,
	SSD_SENSOR = 0x18,
	SSD_TEMPERATURE = 0x1a,
	SSD_READ_TEMPERATURE = 0x1b,
	SSD_EXTERNAL_SENSOR = 0x1c,
	SSD_ACTIVATE = 0x20,
	SSD_RAM_OPTIONS = 0x21,
	SSD_SEQUENCE = 0x22,
	SSD_WRITE_BW = 0x24,
	SSD_WRITE_RED = 0x26,
	SSD_READ_RAM = 0x27,
	SSD_SENSE_VCOM = 0x28,
	SSD_SENSE_DURATION = 0x29,
	SSD_PROGRAM_VCOM = 0x2a,
	SSD_VCOM_CONTROL = 0x2b,
	SSD_VCOM = 0x2c,
	SSD_READ_OPTIONS = 0x2d,
	SSD_READ_USER_ID = 0x2e,
	SSD_READ_STATUS = 0x2f,
	SSD_PROGRAM_WAVEFORM = 0x30,
	SSD_LUT = 0x32,
	SSD_READ_LUT = 0x33,
	SSD_PROGRAM_OPTIONS = 0x36,
	SSD_OPTIONS = 0x37,
	SSD_USER_ID = 0x38,
	SSD_PROGRAM_MODE = 0x39,
	SSD_DUMMY_LINES = 0x3a,
	SSD_LINE_WIDTH = 0x3b,
	SSD_BORDER = 0x3c,
	SSD_END_OPTION = 0x3f,
	SSD_READ_PLANE = 0x41,
	SSD_X_WINDOW = 0x44,
	SSD_Y_WINDOW = 0x45,
	SSD_PATTERN_RED = 0x46,
	SSD_PATTERN_BW = 0x47,
	SSD_X_COUNTER = 0x4e,
	SSD_Y_COUNTER = 0x4f,
	SSD_ANALOG_BLOCK = 0x74,
	SSD_DIGITAL_BLOCK = 0x7e,
	SSD_NOP = 0x7f,
	IL_NOP = 0xff,
};

#define SSD_GATES_TB		BIT(0)
#define SSD_GATES_SM		BIT(1)
#define SSD_GATES_GD		BIT(2)

#define SSD_ENTRY_X_UP		BIT(0)
#define SSD_ENTRY_Y_UP		BIT(1)
#define SSD_ENTRY_Y_FIRST	BIT(2)

#define SSD_RAM_BYPASS		BIT(2)
#define SSD_RAM_INVERT		BIT(3)
#define SSD_SOURCE_S8		BIT(7)

#define SSD_CLOCK_OFF		BIT(0)
#define SSD_ANALOG_OFF		BIT(1)
#define SSD_DISPLAY		BIT(2)
#define SSD_MODE_2		BIT(3)
#define SSD_LOAD_LUT		BIT(4)
#define SSD_SENSE		BIT(5)
#define SSD_ANALOG_ON		BIT(6)
#define SSD_CLOCK_ON		BIT(7)

#define SSD_SLEEP_MODE_1	1
#define SSD_SENSOR_INTERNAL	0x80
#define SSD_STATUS_CHIP_ID	0x01
#define SSD_STATUS_BUSY		BIT(2)
#define SSD_TEMPERATURE_MAX	0x7ff
/* The lowest temperature that libraries force to get the short waveform. */
#define SSD_FAST_CELSIUS	90

#define SSD_LUT_SIZE		153
#define SSD1683_LUT_SIZE	227
#define SSD1675_LUT_GROUPS	7
#define SSD1677_LUT_GROUPS	10
/* Five bytes of levels and five of timing for each group. The larger has five for its rates. */
#define SSD1675_LUT_SIZE	(10 * SSD1675_LUT_GROUPS)
#define SSD1677_LUT_SIZE	(10 * SSD1677_LUT_GROUPS + 5)
#define SSD_FRAME_HZ		50

/* Assumed: no source gives them. */
#define SSD_BRIEF_MS		3
#define SSD_SENSE_MS		5
#define SSD_PATTERN_MS		10

#define IL38XX		(BIT(SIM_IL3829) | BIT(SIM_IL3895))
#define S1608		BIT(SIM_SSD1608)
#define S1675		BIT(SIM_SSD1675)
#define S1675B		BIT(SIM_SSD1675B)
#define S1677		BIT(SIM_SSD1677)
#define S1680		(BIT(SIM_SSD1680) | BIT(SIM_SSD1681))
#define S1683		BIT(SIM_SSD1683)
#define AS_2IN7B	BIT(SIM_AS_2IN7B_V2)
#define EARLY		(IL38XX | S1608 | S1675 | S1675B)
#define SENSING		(S1677 | S1680 | S1683)

static bool ssd_in(const struct sim_panel *p, u32 chips)
{
	return BIT(p->model->chip->id) & chips;
}

/* A row number: nine bits, or ten on the SSD1677. */
static unsigned int ssd_row(const struct sim_panel *p, const u8 *bytes)
{
	return bytes[0] | (bytes[1] & (ssd_in(p, S1677) ? 3 : 1)) << 8;
}

/* The register's first or second column, in bytes. The SSD1677 takes them in pixels. */
static unsigned int ssd_column(const struct sim_panel *p, const u8 *reg, unsigned int index)
{
	return ssd_in(p, S1677) ? ssd_row(p, reg + 2 * index) / 8 : reg[index];
}

static void ssd_busy(struct sim_panel *p, u32 ms)
{
	if (!sim_panel_refreshing(p))
		sim_panel_start(p, &(struct sim_operation){ .ms = ms });
}

static void ssd_put_le16(u8 *bytes, u16 value)
{
	bytes[0] = value;
	bytes[1] = value >> 8;
}

static void ssd_reset(struct sim_panel *p)
{
	const struct sim_chip *chip = p->model->chip;

	ssd_put_le16(p->state.reg[SSD_GATES], chip->rows - 1);
	ssd_put_le16(p->state.reg[SSD_Y_WINDOW] + 2, chip->rows - 1);
	if (ssd_in(p, S1677))
		ssd_put_le16(p->state.reg[SSD_X_WINDOW] + 2, 8 * chip->columns - 1);
	else
		p->state.reg[SSD_X_WINDOW][1] = chip->columns - 1;
}

static void ssd_soft_reset(struct sim_panel *p)
{
	sim_panel_stop(p, "soft reset");
	sim_panel_reset_registers(p);
	p->kept_s8 = false;
	ssd_busy(p, SSD_BRIEF_MS);
}

static void ssd_deep_sleep(struct sim_panel *p)
{
	u8 mode = p->state.reg[SSD_DEEP_SLEEP][0] & 3;

	if (mode)
		sim_panel_sleep(p, mode == SSD_SLEEP_MODE_1);
}

static void ssd_check(struct sim_panel *p, unsigned int value, unsigned int count, const char *what)
{
	if (value >= count)
		sim_command_violation(p, SIM_BAD_WINDOW, "names %s %u, and RAM ends at %u", what,
				      value, count - 1);
}

/* Commands 44h and 4Eh. */
static void ssd_set_columns(struct sim_panel *p)
{
	const u8 *reg = p->state.reg[p->command.code];

	ssd_check(p, max(ssd_column(p, reg, 0), ssd_column(p, reg, 1)), p->model->chip->columns,
		  "column");
	if (p->command.code == SSD_X_COUNTER)
		p->state.x = ssd_column(p, reg, 0);
}

/* Commands 01h, 45h and 4Fh. */
static void ssd_set_rows(struct sim_panel *p)
{
	const u8 *reg = p->state.reg[p->command.code];

	ssd_check(p, ssd_row(p, reg), p->model->chip->rows, "row");
	if (p->command.code == SSD_Y_WINDOW)
		ssd_check(p, ssd_row(p, reg + 2), p->model->chip->rows, "row");
	if (p->command.code == SSD_Y_COUNTER)
		p->state.y = ssd_row(p, reg);
}

/* Returns whether the counter went back to the window's start. */
static bool ssd_count(u16 *counter, unsigned int start, unsigned int end, bool up)
{
	bool wrap = *counter == end;

	*counter = wrap ? start : *counter + (up ? 1 : -1);
	return wrap;
}

static void ssd_advance(struct sim_panel *p)
{
	struct sim_state *s = &p->state;
	const u8 *x = s->reg[SSD_X_WINDOW], *y = s->reg[SSD_Y_WINDOW];
	unsigned int x0 = ssd_column(p, x, 0), x1 = ssd_column(p, x, 1);
	u8 entry = s->reg[SSD_DATA_ENTRY][0];
	bool y_first = entry & SSD_ENTRY_Y_FIRST;

	if (!y_first && !ssd_count(&s->x, x0, x1, entry & SSD_ENTRY_X_UP))
		return;
	if (ssd_count(&s->y, ssd_row(p, y), ssd_row(p, y + 2), entry & SSD_ENTRY_Y_UP) && y_first)
		ssd_count(&s->x, x0, x1, entry & SSD_ENTRY_X_UP);
}

static bool ssd_in_ram(struct sim_panel *p)
{
	if (p->state.x < p->model->chip->columns && p->state.y < p->model->chip->rows)
		return true;
	sim_command_violation(p, SIM_BAD_WINDOW, "runs out of RAM");
	return false;
}

static void ssd_write_ram(struct sim_panel *p, u8 byte)
{
	if (ssd_in_ram(p))
		sim_ram_write(p, p->command.code == SSD_WRITE_RED, p->state.x, p->state.y, byte);
	ssd_advance(p);
}

static int ssd_read_ram(struct sim_panel *p, unsigned int index)
{
	struct sim_state *s = &p->state;
	u8 byte;

	/* The first byte is a dummy. */
	if (!index || !ssd_in_ram(p))
		return 0;

	byte = sim_ram_read(p, s->reg[SSD_READ_PLANE][0] & 1, s->x, s->y);
	ssd_advance(p);
	return byte;
}

/* A chequerboard over all of RAM, whose largest squares fill it. */
static void ssd_write_pattern(struct sim_panel *p)
{
	u8 pattern = p->state.reg[p->command.code][0];
	unsigned int x_shift = pattern & 7, y_shift = 3 + (pattern >> 4 & 7), x, y;

	for (y = 0; y < p->model->chip->rows; y++)
		for (x = 0; x < p->model->chip->columns; x++)
			sim_ram_write(p, p->command.code == SSD_PATTERN_RED, x, y,
				      (pattern >> 7 ^ x >> x_shift ^ y >> y_shift) & 1 ? 0xff : 0);
	ssd_busy(p, SSD_PATTERN_MS);
}

static void ssd_force_temperature(struct sim_panel *p)
{
	p->state.ssd.forced = true;
}

static void ssd_sense(struct sim_panel *p)
{
	u8 *reg = p->state.reg[SSD_TEMPERATURE];
	int value = SSD_TEMPERATURE_MAX;

	/* No panel has the external sensor that is selected after reset. */
	if (p->state.reg[SSD_SENSOR][0] == SSD_SENSOR_INTERNAL)
		value = min(DIV_ROUND_CLOSEST(p->temperature * 16, 1000), SSD_TEMPERATURE_MAX);

	reg[0] = value >> 4;
	reg[1] = (value & 15) << 4;
	p->state.ssd.sensed = true;
	p->state.ssd.forced = false;
}

static int ssd_read_register(struct sim_panel *p, unsigned int index)
{
	const struct sim_state *s = &p->state;

	switch (p->command.code) {
	case SSD_READ_TEMPERATURE:
		if (index < 2 && sim_panel_sensing(p))
			return p->commands[SSD_TEMPERATURE]->initial[index];
		if (index < 2)
			return s->reg[SSD_TEMPERATURE][index] & (index ? 0xf0 : 0xff);
		break;
	case SSD_READ_STATUS:
		if (!index)
			return SSD_STATUS_CHIP_ID | (p->busy.active ? SSD_STATUS_BUSY : 0);
		break;
	case SSD_READ_OPTIONS:
		if (index == 1)
			return s->reg[SSD_VCOM][0];
		if (index < 11)
			return s->reg[SSD_OPTIONS][index ? index - 1 : 0];
		break;
	case SSD_READ_USER_ID:
		if (index < 10)
			return s->reg[SSD_USER_ID][index];
		break;
	case SSD_READ_INITIAL_CODE:
		if (index < 4)
			return s->reg[SSD_WRITE_INITIAL_CODE][index];
		break;
	case SSD_READ_LUT:
		if (index < SSD_LUT_SIZE)
			return s->reg[SSD_LUT][index];
		break;
	}
	return SIM_FLOATING;
}

/* Commands 14h, 15h and 28h. */
static void ssd_measure(struct sim_panel *p)
{
	u32 seconds = (p->state.reg[SSD_SENSE_DURATION][0] & 15) + 1;

	if (!p->state.high_voltage)
		sim_command_violation(p, SIM_BAD_NO_POWER, "needs the high voltage");
	ssd_busy(p, p->command.code == SSD_SENSE_VCOM ? seconds * MSEC_PER_SEC : SSD_BRIEF_MS);
}

static void ssd_write_lut(struct sim_panel *p)
{
	p->state.ssd.waveform = SIM_SSD_REGISTER;
}

static void ssd_load_lut(struct sim_panel *p, bool mode_2)
{
	struct sim_state *s = &p->state;
	s8 celsius = s->reg[SSD_TEMPERATURE][0];

	/* What the OTP holds is not published, so it reads back as zeros. */
	memset(s->reg[SSD_LUT], 0, SSD_LUT_SIZE);

	/* No waveform is stored for the register's reset value. */
	if (!s->ssd.sensed && !s->ssd.forced)
		s->ssd.waveform = SIM_SSD_NO_WAVEFORM;
	else if (mode_2 && p->model->partial_ms)
		s->ssd.waveform = SIM_SSD_PARTIAL;
	else if (s->ssd.forced && p->model->grey_celsius && celsius == p->model->grey_celsius)
		s->ssd.waveform = SIM_SSD_GREYS;
	else if (s->ssd.forced && celsius >= SSD_FAST_CELSIUS && p->model->fast_ms)
		s->ssd.waveform = SIM_SSD_FAST;
	else
		s->ssd.waveform = SIM_SSD_FULL;
}

static struct sim_drive ssd_run_lut(const struct sim_panel *p, unsigned int number)
{
	const u8 *lut = p->state.reg[SSD_LUT];

	switch (p->model->chip->id) {
	case SIM_IL3829:
		return sim_lut_il3829(lut, number);
	case SIM_IL3895:
		return sim_lut_il3895(lut, number);
	case SIM_SSD1675:
		return sim_lut_ssd1675(lut, number, SSD1675_LUT_GROUPS);
	case SIM_SSD1675B:
	case SIM_SSD1677:
		return sim_lut_ssd1675(lut, number, SSD1677_LUT_GROUPS);
	case SIM_SSD1683:
		return sim_lut_ssd1683(lut, number);
	default:
		return sim_lut_ssd1680(lut, number);
	}
}

/*
 * Fills in what each LUT does, and whether the waveform is the fast one. The LUT's number is
 * second << 1 | first, which in mode 2 means old << 1 | new. Returns the length in ms.
 */
static u32 ssd_waveform(const struct sim_panel *p, enum sim_ink ink[4], bool *fast)
{
	static const enum sim_ink changes[] = {
		SIM_INK_KEEP, SIM_INK_WHITE, SIM_INK_BLACK, SIM_INK_KEEP
	};
	static const enum sim_ink greys[] = {
		SIM_INK_WHITE, SIM_INK_LIGHT, SIM_INK_DARK, SIM_INK_BLACK
	};
	const struct sim_model *model = p->model;
	struct sim_drive drives[4];
	unsigned int i;
	u32 frames;

	for (i = 0; i < 4; i++)
		ink[i] = i & 2 && model->inks ? SIM_INK_THIRD :
			 i & 1 ? SIM_INK_WHITE : SIM_INK_BLACK;

	switch (p->state.ssd.waveform) {
	case SIM_SSD_REGISTER:
		for (i = 0; i < 4; i++)
			drives[i] = ssd_run_lut(p, i);
		frames = sim_lut_outcome(model, drives, ink);
		*fast = frames <= model->fast_frames;
		return min_t(u64, U32_MAX / 2,
			     div_u64((u64)frames * MSEC_PER_SEC, model->frame_hz ?: SSD_FRAME_HZ));
	case SIM_SSD_PARTIAL:
		memcpy(ink, changes, sizeof(changes));
		return sim_panel_in_the_cold(p, model->partial_ms);
	case SIM_SSD_GREYS:
		memcpy(ink, greys, sizeof(greys));
		return model->full_ms;
	case SIM_SSD_FAST:
		*fast = true;
		return model->fast_ms;
	default:
		return sim_panel_in_the_cold(p, model->full_ms);
	}
}

static int ssd_gate(const struct sim_panel *p, int row)
{
	const u8 *reg = p->state.reg[SSD_GATES];
	int gates = ssd_row(p, reg) + 1, half = (gates + 1) / 2;

	/* Libraries draw on one glass with and without the SSD1677's SM. */
	if (reg[2] & SSD_GATES_SM && !ssd_in(p, S1677))
		row = row < half ? 2 * row : 2 * (row - half) + 1;
	if (reg[2] & SSD_GATES_GD)
		row ^= 1;
	return reg[2] & SSD_GATES_TB ? gates - 1 - row : row;
}

static bool ssd_from_s8(struct sim_panel *p)
{
	bool set = p->state.reg[SSD_RAM_OPTIONS][1] & SSD_SOURCE_S8;

	if (p->model->keeps_s8 && !p->state.heard[SSD_RAM_OPTIONS])
		set = p->kept_s8;
	p->kept_s8 = set;
	return p->model->chip->id == SIM_SSD1680 && (set || p->model->always_s8);
}

static enum sim_planes ssd_planes(const struct sim_panel *p, bool mode_2)
{
	/* These have no command for the old plane, so every refresh must make it. */
	if (ssd_in(p, IL38XX))
		return p->planes == SIM_PLANES_KEEP ? SIM_PLANES_SWAP : p->planes;
	/* The datasheets rule out ping-pong in mode 1. */
	if (mode_2 && (!p->model->inks || p->state.ssd.waveform == SIM_SSD_PARTIAL))
		return p->planes;
	return SIM_PLANES_KEEP;
}

static unsigned int ssd_ram_option(u8 option, unsigned int bit)
{
	return option & SSD_RAM_BYPASS ? 0 : bit ^ !!(option & SSD_RAM_INVERT);
}

/* The window limits writes to RAM, not the refresh: every gate is scanned. */
static void ssd_display(struct sim_panel *p, struct sim_operation *op, bool mode_2)
{
	const struct sim_model *model = p->model;
	const u8 *options = p->state.reg[SSD_RAM_OPTIONS];
	struct sim_scan scan = { .gate = ssd_gate };
	enum sim_ink ink[4];
	unsigned int i;

	if (!p->state.high_voltage || !p->state.ssd.clock) {
		sim_command_violation(p, SIM_BAD_NO_POWER, "refreshes without clock or analog");
		return;
	}
	if (p->state.ssd.waveform == SIM_SSD_NO_WAVEFORM) {
		sim_command_violation(p, SIM_BAD_NO_WAVEFORM, "refreshes with no LUT loaded");
		return;
	}

	op->ms += ssd_waveform(p, ink, &scan.fast);
	for (i = 0; i < 4; i++)
		scan.ink[i] = ink[ssd_ram_option(options[0] >> 4, i >> 1) << 1 |
				  ssd_ram_option(options[0], i & 1)];
	scan.reads[0] = !(options[0] & SSD_RAM_BYPASS);
	scan.reads[1] = scan.ink[0] != scan.ink[2] || scan.ink[1] != scan.ink[3];

	scan.area.x1 = model->chip->columns;
	scan.area.y1 = min_t(u16, ssd_row(p, p->state.reg[SSD_GATES]) + 1, model->chip->rows);
	if (ssd_from_s8(p)) {
		scan.area.x1 -= 2;
		scan.column++;
	}
	scan.column -= model->from_s8;
	sim_glass_prepare(p, &scan);

	op->refresh = true;
	op->area = scan.area;
	op->planes = ssd_planes(p, mode_2);
}

static void ssd_activate(struct sim_panel *p)
{
	struct sim_state *s = &p->state;
	u8 steps = s->reg[SSD_SEQUENCE][0];
	struct sim_operation op = {};

	if (sim_panel_refreshing(p))
		return;
	sim_panel_stop(p, NULL);

	if (steps & SSD_CLOCK_ON)
		s->ssd.clock = true;
	if (!s->ssd.clock && steps & (SSD_ANALOG_ON | SSD_SENSE | SSD_LOAD_LUT)) {
		sim_command_violation(p, SIM_BAD_NO_POWER, "runs sequence %02x with the clock off",
				      steps);
		steps = 0;
	}
	if (steps & SSD_ANALOG_ON && !s->high_voltage) {
		s->high_voltage = true;
		op.ms += p->model->on_ms;
	}
	if (steps & SSD_SENSE) {
		ssd_sense(p);
		op.sense = true;
		op.ms += SSD_SENSE_MS;
	}
	if (steps & SSD_LOAD_LUT)
		ssd_load_lut(p, steps & SSD_MODE_2);
	if (steps & SSD_DISPLAY)
		ssd_display(p, &op, steps & SSD_MODE_2);
	if (steps & SSD_ANALOG_OFF && s->high_voltage) {
		op.power_off = true;
		op.ms += p->model->off_ms;
	}
	if (steps & SSD_CLOCK_OFF)
		s->ssd.clock = false;
	sim_panel_start(p, &op);
}

/*
 * The panels' datasheets leave out 30h to 36h, 39h and 3Fh, which the chip has. The unnamed
 * commands at the end are sent by libraries, and change nothing here.
 */
static const struct sim_command ssd_commands[] = {
	{ SSD_GATES, 3, 3, .run = ssd_set_rows },
	{ SSD_GATE_VOLTAGE, 1, 1 },
	{ SSD_SOURCE_VOLTAGE, 3, 3, .initial = { 0x41, 0xa8, 0x32 } },
	{ SSD_PROGRAM_INITIAL_CODE, .otp = true },
	{ SSD_WRITE_INITIAL_CODE, 3, 4 },
	{ SSD_READ_INITIAL_CODE, .read = ssd_read_register },
	{ SSD_SOFT_START, 3, 3, IL38XX },
	{ SSD_SOFT_START, 5, 5, S1677 },
	{ SSD_SOFT_START, 4, 4, SIM_ALL_BUT(IL38XX | S1677),
	  .initial = { 0x8b, 0x9c, 0x96, 0x0f } },
	{ SSD_DEEP_SLEEP, 1, 1, .run = ssd_deep_sleep },
	{ SSD_DATA_ENTRY, 1, 1, .initial = { SSD_ENTRY_X_UP | SSD_ENTRY_Y_UP } },
	{ SSD_SOFT_RESET, .run = ssd_soft_reset },
	{ SSD_DETECT_HV, 1, 1, .run = ssd_measure },
	{ SSD_DETECT_VCI, 1, 1, .run = ssd_measure },
	{ SSD_SENSOR, 1, 1, SIM_ALL_BUT(IL38XX | S1608), .initial = { 0x48 } },
	{ SSD_TEMPERATURE, 1, 2, .initial = { 0x7f, 0xf0 }, .run = ssd_force_temperature },
	{ SSD_READ_TEMPERATURE, .chips = SENSING, .read = ssd_read_register },
	{ SSD_EXTERNAL_SENSOR, 3, 3 },
	{ SSD_ACTIVATE, .run = ssd_activate },
	{ SSD_RAM_OPTIONS, 1, 2 },
	{ SSD_SEQUENCE, 1, 1, .initial = { 0xff } },
	{ SSD_WRITE_BW, .write = ssd_write_ram },
	{ SSD_WRITE_RED, .chips = SIM_ALL_BUT(IL38XX), .write = ssd_write_ram },
	{ SSD_READ_RAM, .read = ssd_read_ram },
	{ SSD_SENSE_VCOM, .run = ssd_measure },
	{ SSD_SENSE_DURATION, 1, 1, .initial = { 0x49 } },
	{ SSD_PROGRAM_VCOM, .otp = true },
	{ SSD_VCOM_CONTROL, 2, 2 },
	{ SSD_VCOM, 1, 1 },
	{ SSD_READ_OPTIONS, .read = ssd_read_register },
	{ SSD_READ_USER_ID, .read = ssd_read_register },
	{ SSD_READ_STATUS, .chips = SENSING, .while_busy = true, .read = ssd_read_register },
	{ SSD_PROGRAM_WAVEFORM, .otp = true },
	{ SSD_LUT, SIM_IL38XX_LUT_SIZE, SIM_IL38XX_LUT_SIZE, IL38XX, .run = ssd_write_lut },
	{ SSD_LUT, SIM_IL38XX_LUT_SIZE, SIM_IL38XX_LUT_SIZE, S1608 },
	{ SSD_LUT, SSD1675_LUT_SIZE, SSD1675_LUT_SIZE, S1675, .run = ssd_write_lut },
	{ SSD_LUT, 10 * SSD1677_LUT_GROUPS, SSD1677_LUT_SIZE, S1675B, .run = ssd_write_lut },
	{ SSD_LUT, SSD1677_LUT_SIZE, SSD1677_LUT_SIZE, S1677, .run = ssd_write_lut },
	{ SSD_LUT, 1, SSD_LUT_SIZE, S1680, .run = ssd_write_lut },
	{ SSD_LUT, SSD1683_LUT_SIZE, SSD1683_LUT_SIZE, S1683, .run = ssd_write_lut },
	{ SSD_READ_LUT, .chips = S1680, .read = ssd_read_register },
	{ SSD_PROGRAM_OPTIONS, .otp = true },
	{ SSD_OPTIONS, 7, 7, S1675 },
	{ SSD_OPTIONS, 10, 10, SIM_ALL_BUT(IL38XX | S1675) },
	{ SSD_USER_ID, 10, 10 },
	{ SSD_PROGRAM_MODE, .otp = true },
	{ SSD_DUMMY_LINES, 1, 1, EARLY | S1683 },
	{ SSD_LINE_WIDTH, 1, 1, EARLY | S1683 },
	{ SSD_BORDER, 1, 1, .initial = { 0xc0 } },
	{ SSD_END_OPTION, 1, 1 },
	{ SSD_READ_PLANE, 1, 1 },
	{ SSD_X_WINDOW, 4, 4, S1677, .run = ssd_set_columns },
	{ SSD_X_WINDOW, 2, 2, SIM_ALL_BUT(S1677), .run = ssd_set_columns },
	{ SSD_Y_WINDOW, 4, 4, .run = ssd_set_rows },
	{ SSD_PATTERN_RED, 1, 1, .run = ssd_write_pattern },
	{ SSD_PATTERN_BW, 1, 1, .run = ssd_write_pattern },
	{ SSD_X_COUNTER, 2, 2, S1677, .run = ssd_set_columns },
	{ SSD_X_COUNTER, 1, 1, SIM_ALL_BUT(S1677), .run = ssd_set_columns },
	{ SSD_Y_COUNTER, 2, 2, .run = ssd_set_rows },
	{ SSD_ANALOG_BLOCK, 1, 1, S1675 | S1675B | S1680 },
	{ SSD_DIGITAL_BLOCK, 1, 1, S1675 | S1675B | S1680 },
	{ SSD_NOP, .chips = SIM_ALL_BUT(IL38XX) },
	{ IL_NOP, .chips = IL38XX, .while_busy = true },
	{ 0x00, 3, 3, AS_2IN7B },
	{ 0x49, 1, 1, S1677 },
};

const struct sim_family sim_ssd16xx = {
	.commands = ssd_commands,
	.num_commands = ARRAY_SIZE(ssd_commands),
	.busy_level = true,
	.busy_asleep = true,
	.write_hz = 20000000,
	.read_hz = 2500000,
	.reset = ssd_reset,
};
