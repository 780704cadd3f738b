/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Simulated e-paper panels: what the controllers and the panels are. Nothing in the simulator
 * may come from the driver: a mistake that both share is one that no test can find.
 */
#ifndef SIM_MODEL_H
#define SIM_MODEL_H

#include <linux/bits.h>
#include <linux/limits.h>
#include <linux/types.h>

struct sim_panel;

/* White is 0, so that zeroed memory is a white glass. */
enum sim_ink {
	SIM_INK_WHITE,
	SIM_INK_BLACK,
	SIM_INK_RED,
	SIM_INK_YELLOW,
	SIM_INK_GREEN,
	SIM_INK_BLUE,
	SIM_INK_ORANGE,
	SIM_INK_DARK,
	SIM_INK_LIGHT,
	SIM_INKS,
	/* In a waveform: the glass's third ink, or black if it has none; and no change. */
	SIM_INK_THIRD = SIM_INKS,
	SIM_INK_KEEP,
};

#define SIM_RED		BIT(SIM_INK_RED)
#define SIM_YELLOW	BIT(SIM_INK_YELLOW)
#define SIM_GREEN	BIT(SIM_INK_GREEN)
#define SIM_BLUE	BIT(SIM_INK_BLUE)
#define SIM_ORANGE	BIT(SIM_INK_ORANGE)

/* Kinds of refresh. */
#define SIM_FULL		BIT(0)
#define SIM_FAST		BIT(1)
#define SIM_PARTIAL		BIT(2)
#define SIM_GREYS		BIT(3)
#define SIM_BLACK_ON_RED	BIT(4)

/* Command sets. One whose chip no source names is called after a panel that has it. */
enum sim_chip_id {
	SIM_IL3829,
	SIM_IL3895,
	SIM_SSD1608,
	SIM_SSD1675,
	SIM_SSD1675B,
	SIM_SSD1677,
	SIM_SSD1680,
	SIM_SSD1681,
	SIM_SSD1683,
	SIM_AS_2IN7B_V2,

	SIM_IL0376F,
	SIM_IL91874,
	SIM_JD79656,
	SIM_UC8151D,
	SIM_UC8175,
	SIM_UC8176,
	SIM_UC8179,
	SIM_AS_3IN52,

	SIM_JD7966X,
	SIM_SSD2677,
	SIM_AS_1IN64G,
	SIM_AS_3IN0G,
	SIM_AS_3IN7G,
	SIM_AS_7IN3G,
	SIM_UC8159,
	SIM_AC073TC1,
	SIM_SPECTRA6,
	SIM_EL133UF1,
};

#define SIM_ALL_BUT(chips)	(U32_MAX ^ (chips))

/**
 * struct sim_command - a row of a controller's command table
 * @code: the command byte
 * @min: fewest parameters
 * @max: most parameters
 * @chips: mask of the &enum sim_chip_id that know it; 0 for the whole family
 * @otp: it programs the OTP memory, and is refused
 * @while_busy: it may be sent during BUSY
 * @initial: the parameters' reset values
 * @run: acts on it, once @min parameters have come
 * @write: takes a byte of a stream of any length, in place of parameters
 * @read: gives byte @index of the reply, or %SIM_FLOATING beyond its end
 */
struct sim_command {
	u8 code;
	u8 min;
	u8 max;
	u32 chips;
	bool otp;
	bool while_busy;
	u8 initial[5];
	void (*run)(struct sim_panel *p);
	void (*write)(struct sim_panel *p, u8 byte);
	int (*read)(struct sim_panel *p, unsigned int index);
};

/**
 * struct sim_family - controllers with one command set
 * @commands: the command table
 * @num_commands: its length
 * @busy_level: level of the BUSY pin during an operation
 * @busy_asleep: the pin also has that level in deep sleep
 * @write_hz: fastest clock for writing
 * @read_hz: fastest clock for reading
 * @reset: sets the reset values that @commands cannot express; optional
 */
struct sim_family {
	const struct sim_command *commands;
	unsigned int num_commands;
	bool busy_level;
	bool busy_asleep;
	u32 write_hz;
	u32 read_hz;
	void (*reset)(struct sim_panel *p);
};

/**
 * struct sim_chip - a controller
 * @name: for the tests
 * @id: its command set
 * @family: the table that holds it
 * @columns: width of its RAM, in bytes
 * @rows: height of its RAM
 * @lag_us: how long after a command BUSY shows it
 * @recovery_ms: how long it is busy after reset, if that has been measured
 * @sensor_mdeg: the step of its thermometer; 0 if no source shows how to read one
 */
struct sim_chip {
	const char *name;
	enum sim_chip_id id;
	const struct sim_family *family;
	u16 columns;
	u16 rows;
	u16 lag_us;
	u16 recovery_ms;
	u16 sensor_mdeg;
};

enum sim_board {
	SIM_BOARD_WAVESHARE,
	SIM_BOARD_INKY,
};

enum sim_partial {
	SIM_PARTIAL_NEVER,
	SIM_PARTIAL_SOME_BATCHES,
	SIM_PARTIAL_ALWAYS,
};

/**
 * struct sim_sold - what a vendor says of a panel. The tests take their facts from it.
 * @diagonal: in hundredths of an inch, unless its name gives that
 * @board: where its pins are on the header
 * @partial: whether a library has a partial refresh for it
 * @whole_frames: that refresh has no window
 * @coldest: the bottom of its rated range
 * @hottest: the top
 * @interval_s: the time between refreshes, where its datasheet asks for one
 */
struct sim_sold {
	u16 diagonal;
	enum sim_board board;
	enum sim_partial partial;
	bool whole_frames;
	u8 coldest;
	u8 hottest;
	u16 interval_s;
};

/**
 * struct sim_model - a panel: a controller bonded to a glass, with waveforms in its OTP
 * @name: as in the overlay
 * @chip: the controller
 * @width: in pixels, along a gate line
 * @height: in pixels
 * @turned: people hold it a quarter turn counter-clockwise from that
 * @inks: those of the glass, besides black and white
 * @codes: packed controllers: the ink that the waveform makes of each value of a pixel
 * @rests_busy: after power-off, BUSY is known to stay active
 * @pair: two controllers share the glass: the first has the left half
 * @mirrored: the first source is on the right
 * @bottom_up: the first gate is at the bottom
 * @from_s8: SSD16xx: the first column is wired to source 8
 * @always_s8: SSD1680: RAM starts at source 8, whatever command 21h says
 * @keeps_s8: SSD1680: that bit of command 21h outlasts the reset pin, though not command 12h
 * @initial_cdi: UC81xx: register 50h after reset, where its library counts on another value
 * @modes: the kinds of refresh that its vendor's library has, besides full and partial
 * @assumed: those of any kind whose length nobody has published for this glass
 * @grey_celsius: the forced temperature under which four greys are stored; 0 if there is none
 * @frame_hz: SSD16xx: the rate of a register waveform, if it is not 50
 * @fast_frames: a full register waveform no longer than this is the fast one
 * @full_ms: length of the stored full waveform
 * @fast_ms: length of the one stored for a forced high temperature; 0 if there is none
 * @partial_ms: length of the stored differential one; 0 if there is none
 * @on_ms: time to raise the high voltage
 * @off_ms: time to drop it
 * @sold: how it is sold
 */
struct sim_model {
	const char *name;
	const struct sim_chip *chip;
	u16 width;
	u16 height;
	bool turned;
	u16 inks;
	const u8 *codes;
	bool rests_busy;
	bool pair;
	bool mirrored;
	bool bottom_up;
	bool from_s8;
	bool always_s8;
	bool keeps_s8;
	u8 initial_cdi;
	u8 modes;
	u8 assumed;
	u8 grey_celsius;
	u8 frame_hz;
	u16 fast_frames;
	u16 full_ms;
	u16 fast_ms;
	u16 partial_ms;
	u16 on_ms;
	u16 off_ms;
	struct sim_sold sold;
};

/* sim_ssd16xx.c, sim_uc81xx.c, sim_packed.c */
extern const struct sim_family sim_ssd16xx, sim_uc81xx, sim_packed;

/* models/: each list ends with an entry that has no name. */
extern const struct sim_model sim_early_ssd_models[], sim_ssd1677_models[], sim_ssd168x_models[],
	sim_uc81xx_models[], sim_uc8179_models[], sim_four_ink_models[], sim_four_bit_models[];

#endif
