/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Simulated e-paper panels. Nothing here may come from the driver: a mistake that both share
 * is one that no test can find.
 *
 * A byte travels spi -> serial -> command -> ssd16xx or uc81xx -> glass. sim_panel.c owns time,
 * supply, reset and faults. Functions that take a panel need its lock, unless they say otherwise.
 */
#ifndef SIM_H
#define SIM_H

#include <linux/bits.h>
#include <linux/hrtimer.h>
#include <linux/list.h>
#include <linux/platform_device.h>
#include <linux/prandom.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#define SIM_GPIO_LINES		64
#define SIM_NO_PIN		U32_MAX
#define SIM_FLOATING		(-1)
#define SIM_MAX_PARAMS		153
#define SIM_LOG_EVENTS		4096

/* A RAM cell holds eight pixels, and this flag once the host has set them. */
#define SIM_CELL_WRITTEN	BIT(8)

struct seq_file;
struct sim_panel;

enum sim_chip_id {
	SIM_SSD1680,
	SIM_SSD1681,
	SIM_SSD1683,
	SIM_UC8151D,
	SIM_JD79656,
	SIM_UC8179,
};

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
	u8 chips;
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
 * @id: which one
 * @family: its command set
 * @columns: width of its RAM, in bytes
 * @rows: height of its RAM
 * @lag_us: how long after a command BUSY shows it
 */
struct sim_chip {
	enum sim_chip_id id;
	const struct sim_family *family;
	u16 columns;
	u16 rows;
	u16 lag_us;
};

/**
 * struct sim_model - a panel: a controller bonded to a glass, with waveforms in its OTP
 * @name: as in the overlay
 * @chip: the controller
 * @width: in pixels
 * @height: in pixels
 * @red: the glass has red ink
 * @from_s8: SSD1680: the first column is wired to source 8
 * @always_s8: SSD1680: RAM starts at source 8, whatever command 21h says
 * @full_ms: length of the stored full waveform
 * @fast_ms: length of the one stored for a forced high temperature; 0 if there is none
 * @partial_ms: length of the stored differential one; 0 if there is none
 * @on_ms: time to raise the high voltage
 * @off_ms: time to drop it
 * @busy_percent: default scale of all these
 */
struct sim_model {
	const char *name;
	const struct sim_chip *chip;
	u16 width;
	u16 height;
	bool red;
	bool from_s8;
	bool always_s8;
	u16 full_ms;
	u16 fast_ms;
	u16 partial_ms;
	u16 on_ms;
	u16 off_ms;
	u8 busy_percent;
};

enum sim_ink {
	SIM_INK_KEEP,
	SIM_INK_BLACK,
	SIM_INK_WHITE,
	SIM_INK_RED,
};

/**
 * struct sim_drive - one pixel's way through a waveform
 * @toward: direction of the present run of frames
 * @run: its length
 * @result: what the pixel has become so far
 * @frames: all frames so far, pauses included
 */
struct sim_drive {
	enum sim_ink toward;
	u32 run;
	enum sim_ink result;
	u32 frames;
};

/* Columns count bytes. The ends are exclusive. */
struct sim_area {
	u16 x0, x1, y0, y1;
};

/**
 * struct sim_scan - a refresh, in terms that both families share
 * @ink: outcome for each pair of RAM bits, indexed by plane 1's bit << 1 | plane 0's
 * @reads: whether the waveform depends on each plane
 * @area: the part of RAM that is shown
 * @column: glass column, in bytes, on which RAM column 0 lands
 * @mirror: further RAM columns land to the left of it
 * @gate: gives the glass row on which a RAM row lands
 */
struct sim_scan {
	enum sim_ink ink[4];
	bool reads[2];
	struct sim_area area;
	int column;
	bool mirror;
	int (*gate)(const struct sim_panel *p, int row);
};

enum sim_planes {
	SIM_PLANES_COPY,
	SIM_PLANES_SWAP,
	SIM_PLANES_KEEP,
};

/**
 * struct sim_operation - something that the controller does with BUSY active
 * @ms: its length on a real panel
 * @refresh: it ends by showing the glass that sim_glass_prepare() made
 * @planes: what then happens to the planes
 * @new_plane: which of them holds the new picture
 * @area: the part of RAM to which @planes applies
 * @sense: the temperature is not valid until it ends
 * @power_off: it ends with the high voltage off
 * @sleep: it ends in deep sleep
 * @recovery: it is the start-up after reset, which is neither scaled nor hangs
 */
struct sim_operation {
	u32 ms;
	bool refresh;
	enum sim_planes planes;
	u8 new_plane;
	struct sim_area area;
	bool sense;
	bool power_off;
	bool sleep;
	bool recovery;
};

enum sim_fault {
	SIM_FAULT_NONE,
	SIM_FAULT_BUSY_STUCK,
	SIM_FAULT_BUSY_DEAD,
	SIM_FAULT_IRQ_LOST,
	SIM_FAULT_SPI_ERROR,
	SIM_FAULT_POWER_LOSS,
	SIM_FAULT_UNPLUGGED,
	SIM_FAULT_SAG,
};

enum sim_violation {
	SIM_BAD_BUSY,
	SIM_BAD_ASLEEP,
	SIM_BAD_UNPOWERED,
	SIM_BAD_IN_RESET,
	SIM_BAD_SHORT_RESET,
	SIM_BAD_WRITE_CLOCK,
	SIM_BAD_READ_CLOCK,
	SIM_BAD_SPI_MODE,
	SIM_BAD_UNKNOWN,
	SIM_BAD_OTP,
	SIM_BAD_PARAMETERS,
	SIM_BAD_READ,
	SIM_BAD_CONTENTION,
	SIM_BAD_WINDOW,
	SIM_BAD_NO_POWER,
	SIM_BAD_NO_WAVEFORM,
	SIM_BAD_UNWRITTEN,
	SIM_BAD_INTERRUPTED,
	SIM_BAD_SLEEP_POWERED,
	SIM_BAD_MEASURE_POWERED,
};

enum sim_read_path {
	SIM_READ_SDA,
	SIM_READ_MISO,
	SIM_READ_ONES,
	SIM_READ_ZEROS,
	SIM_READ_NOISE,
};

enum sim_event_type {
	SIM_EVENT_COMMAND,
	SIM_EVENT_BUSY,
	SIM_EVENT_RESET,
	SIM_EVENT_POWER,
	SIM_EVENT_REFRESH,
};

enum sim_outcome {
	SIM_REFRESH_FULL,
	SIM_REFRESH_PARTIAL,
	SIM_REFRESH_SPOILT,
};

/* A line of the log. @length counts the data bytes of a command. */
struct sim_event {
	ktime_t time;
	u32 length;
	u8 type;
	u8 value;
};

/* Text that stops growing at the first piece that does not fit. @lost counts such pieces. */
struct sim_text {
	char *data;
	size_t size;
	size_t length;
	u64 lost;
};

/**
 * struct sim_transfer - a stretch of clock pulses
 * @tx: the words that the host sends, or NULL for zeros
 * @rx: where it stores what it samples, or NULL
 * @length: bytes in each; a 9-bit word takes two
 * @bits: word size
 * @hz: clock rate
 * @half_duplex: the host samples the data line, and lets go of it to do so
 */
struct sim_transfer {
	const u8 *tx;
	u8 *rx;
	unsigned int length;
	unsigned int bits;
	u32 hz;
	bool half_duplex;
};

enum sim_ssd_waveform {
	SIM_SSD_NO_WAVEFORM,
	SIM_SSD_REGISTER,
	SIM_SSD_FULL,
	SIM_SSD_FAST,
	SIM_SSD_PARTIAL,
};

/**
 * struct sim_state - all that a reset clears
 * @reg: the parameters of each command
 * @high_voltage: the booster runs
 * @asleep: deep sleep
 * @x: RAM address counter, in bytes
 * @y: RAM address counter, in rows
 * @ssd: SSD16xx only
 * @ssd.clock: the oscillator runs
 * @ssd.forced: the temperature register holds the host's value
 * @ssd.sensed: it holds the sensor's
 * @ssd.waveform: what the LUT register holds
 * @uc: UC81xx only
 * @uc.measuring: the sensor is on without the booster
 * @uc.partial: partial mode
 * @uc.complete: a whole frame has come
 * @uc.area: where the present data transmission goes
 */
struct sim_state {
	u8 reg[256][SIM_MAX_PARAMS];
	bool high_voltage;
	bool asleep;
	u16 x;
	u16 y;
	struct {
		bool clock;
		bool forced;
		bool sensed;
		enum sim_ssd_waveform waveform;
	} ssd;
	struct {
		bool measuring;
		bool partial;
		bool complete;
		struct sim_area area;
	} uc;
};

/**
 * struct sim_panel - a connector, and what is plugged into it
 * @node: in sim_panels
 * @model: NULL for an empty connector
 * @index: names the debugfs directory
 * @wiring: pins and bus, from the device tree
 * @commands: the controller's commands, by code
 * @stride: bytes in a row of the glass
 * @glass_size: bytes in one ink's bitmap
 * @timer: ends operations
 * @lock: guards all that follows. It is taken before the GPIO chip's.
 * @now: time of the event being handled
 * @line: where replies go, and for %SIM_READ_NOISE the ones in 256 bits, or 0 if that varies
 * @temperature: of the air, in millidegrees
 * @busy_percent: scale of BUSY times
 * @planes: what a refresh does to the planes, where the datasheet is silent
 * @fault: the injected fault
 * @fail_in: for %SIM_FAULT_SPI_ERROR, transfers until the one that fails; 0 if all do
 * @blackout: %SIM_FAULT_POWER_LOSS has struck
 * @powered: the controller has its supply
 * @reset_level: level of the reset pin
 * @reset_since: when it last changed
 * @state: registers
 * @ram: the two planes. 0 is command 24h's or 10h's, and 1 is 26h's or 13h's.
 * @noise: seeds the contents of unwritten RAM
 * @busy: the running operation
 * @serial: the shift register, and the transfer that feeds it
 * @command: the last command
 * @glass: the bitmap of black pixels, then that of red ones
 * @next: what the running refresh will leave
 * @stats: counters
 * @violations: text of the debugfs file
 * @capture: text of the debugfs file, and where its last line stands
 * @log: ring of the latest events
 */
struct sim_panel {
	struct list_head node;
	const struct sim_model *model;
	u32 index;
	struct {
		u32 bus, cs, dc, reset, busy, power;
	} wiring;
	const struct sim_command *commands[256];
	unsigned int stride;
	unsigned int glass_size;
	struct hrtimer timer;

	spinlock_t lock; /* see above */
	ktime_t now;
	struct {
		enum sim_read_path read;
		u32 density;
		struct rnd_state random;
	} line;
	int temperature;
	u32 busy_percent;
	enum sim_planes planes;
	enum sim_fault fault;
	u32 fail_in;
	bool blackout;
	bool powered;
	bool reset_level;
	ktime_t reset_since;

	struct sim_state state;
	u16 *ram[2];
	u32 noise;
	struct {
		bool active;
		bool seen;
		struct sim_operation op;
		ktime_t start, shown, end, latest;
	} busy;
	struct {
		bool selected;
		u32 shift;
		unsigned int bits;
		int reply;
		u32 hz;
	} serial;
	struct {
		const struct sim_command *entry;
		bool started;
		bool ignored;
		bool deselected;
		bool broken;
		u8 code;
		u32 count;
		u32 reported;
		struct sim_event *event;
	} command;

	u8 *glass;
	struct {
		u8 *glass;
		struct sim_area area;
		bool partial;
	} next;

	struct {
		u64 full, partial, spi_bytes, spi_transfers, spi_errors, commands, resets;
		u64 busy_reads, busy_ns, wire_ns, refresh_end_ns, violations;
		struct sim_area window;
	} stats;
	struct sim_text violations;
	struct {
		struct sim_text text;
		bool in_data;
		u32 hz;
	} capture;
	struct {
		struct sim_event *events;
		u64 count;
	} log;
};

/* sim_main.c. The list is complete before the GPIO chip and the buses exist, so needs no lock. */
extern struct list_head sim_panels;
extern bool sim_realtime;
extern const char *const sim_read_paths[5];

/* sim_models.c */
const struct sim_model *sim_model_find(const char *name);

/* sim_ssd16xx.c, sim_uc81xx.c */
extern const struct sim_family sim_ssd16xx;
extern const struct sim_family sim_uc81xx;

/* sim_gpio.c */
extern struct platform_driver sim_gpio_driver;
bool sim_gpio_level(u32 pin, bool pull);
bool sim_gpio_drive(u32 pin, int level, bool interrupt);

/* sim_spi.c */
extern struct platform_driver sim_spi_driver;

/* sim_panel.c */
void sim_panel_init(struct sim_panel *p);
unsigned long sim_panel_lock(struct sim_panel *p) __acquires(&p->lock);
void sim_panel_unlock(struct sim_panel *p, unsigned long flags) __releases(&p->lock);
void sim_panel_pin_changed(struct sim_panel *p, u32 pin); /* takes the lock */
bool sim_panel_read_busy(struct sim_panel *p); /* takes the lock */
void sim_panel_set_fault(struct sim_panel *p, enum sim_fault fault, u32 fail_in);
void sim_panel_power_cycle(struct sim_panel *p);
bool sim_panel_attached(const struct sim_panel *p);
bool sim_panel_refreshing(const struct sim_panel *p);
bool sim_panel_sensing(const struct sim_panel *p);
void sim_panel_start(struct sim_panel *p, const struct sim_operation *op);
void sim_panel_stop(struct sim_panel *p, const char *cause);
void sim_panel_reset_registers(struct sim_panel *p);
void sim_panel_sleep(struct sim_panel *p, bool keep_ram);
u32 sim_panel_in_the_cold(const struct sim_panel *p, u32 ms);

/* sim_serial.c */
void sim_serial_select(struct sim_panel *p, bool selected);
void sim_serial_clock(struct sim_panel *p, const struct sim_transfer *t);

/* sim_command.c */
void sim_command_index(struct sim_panel *p);
void sim_command_begin(struct sim_panel *p, u8 code);
void sim_command_write(struct sim_panel *p, u8 byte);
bool sim_command_is_read(const struct sim_panel *p);
int sim_command_reply(struct sim_panel *p);
void sim_command_replied(struct sim_panel *p, int reply);

/* sim_glass.c */
u8 sim_ram_read(const struct sim_panel *p, unsigned int plane, unsigned int x, unsigned int y);
void sim_ram_write(struct sim_panel *p, unsigned int plane, unsigned int x, unsigned int y, u8 b);
void sim_ram_lose(struct sim_panel *p);
void sim_drive(struct sim_drive *d, unsigned int level, u32 frames);
void sim_glass_prepare(struct sim_panel *p, const struct sim_scan *scan);
void sim_glass_commit(struct sim_panel *p, const struct sim_operation *op);
void sim_glass_spoil(struct sim_panel *p, const struct sim_area *area);
size_t sim_ppm_size(const struct sim_panel *p); /* needs no lock */
u8 *sim_ppm_export(struct sim_panel *p); /* takes the lock */
int sim_ppm_import(struct sim_panel *p, const u8 *ppm); /* takes the lock */

/* sim_record.c */
__printf(3, 4) void sim_violation(struct sim_panel *p, enum sim_violation kind,
				  const char *format, ...);
__printf(3, 4) void sim_command_violation(struct sim_panel *p, enum sim_violation kind,
					  const char *format, ...);
struct sim_event *sim_log(struct sim_panel *p, enum sim_event_type type, u8 value);
void sim_log_show(const struct sim_panel *p, struct seq_file *m);
__printf(2, 3) void sim_capture(struct sim_panel *p, const char *format, ...);
void sim_capture_byte(struct sim_panel *p, bool data, u8 byte);
void sim_report(struct sim_panel *p, const char *moment); /* takes the lock */

/* sim_debugfs.c */
void sim_debugfs_add(struct sim_panel *p, struct dentry *dir);

#endif
