// SPDX-License-Identifier: GPL-2.0-or-later
/* A panel's life: supply, reset, deep sleep, the operations behind BUSY, and injected faults. */
#include <linux/math64.h>
#include <linux/minmax.h>

#include "sim_compat.h"
#include "sim_glass.h"
#include "sim_lines.h"
#include "sim_panel.h"
#include "sim_record.h"

#define SIM_ROOM_TEMPERATURE	23000

/* No datasheet gives these two. The vendor's libraries pulse for 1 ms, and may wait only 2. */
#define SIM_RESET_PULSE_US	1000
#define SIM_RECOVERY_MS		1

#define SIM_SHORTEST_BUSY_NS	(3 * NSEC_PER_MSEC)
#define SIM_LONGEST_STRETCH_MS	200U
/* Without real time, a full refresh is scaled to about this. */
#define SIM_SCALED_MS		250

#define SIM_COLD_BELOW		20000
#define SIM_COLD_PER_DOUBLING	20000

bool sim_panel_attached(const struct sim_panel *p)
{
	return p->model && p->fault != SIM_FAULT_UNPLUGGED && !p->blackout;
}

bool sim_panel_refreshing(const struct sim_panel *p)
{
	return p->busy.active && p->busy.op.refresh;
}

bool sim_panel_sensing(const struct sim_panel *p)
{
	return p->busy.active && p->busy.op.sense;
}

static bool sim_panel_lagging(const struct sim_panel *p)
{
	return p->busy.active && ktime_before(p->now, p->busy.shown);
}

/* Stored waveforms are chosen by temperature: twice as long at 0 C, three times from -20 C. */
u32 sim_panel_in_the_cold(const struct sim_panel *p, u32 ms)
{
	u32 cold = clamp(SIM_COLD_BELOW - p->temperature, 0, 2 * SIM_COLD_PER_DOUBLING);

	return ms + ms * cold / SIM_COLD_PER_DOUBLING;
}

static void sim_panel_drive_busy(struct sim_panel *p)
{
	int level = SIM_FLOATING;

	if (p->powered) {
		const struct sim_family *family = p->model->chip->family;
		bool active = (p->busy.active && !sim_panel_lagging(p)) || !p->reset_level ||
			      (p->state.asleep && family->busy_asleep) || p->state.resting ||
			      p->latched;

		level = family->busy_level == (active && p->fault != SIM_FAULT_BUSY_DEAD);
	}
	if (sim_gpio_drive(p->wiring.busy, level, p->fault != SIM_FAULT_IRQ_LOST))
		p->busy.seen = true;
}

void sim_panel_reset_registers(struct sim_panel *p)
{
	unsigned int code;

	memset(&p->state, 0, sizeof(p->state));
	for (code = 0; code < ARRAY_SIZE(p->commands); code++) {
		const struct sim_command *entry = p->commands[code];

		if (entry)
			memcpy(p->state.reg[code], entry->initial, sizeof(entry->initial));
	}
	if (p->model->chip->family->reset)
		p->model->chip->family->reset(p);
}

static void sim_panel_idle(struct sim_panel *p, ktime_t when)
{
	p->busy.active = false;
	p->stats.busy_ns += ktime_to_ns(ktime_sub(when, p->busy.start));
	sim_log(p, SIM_EVENT_BUSY, 0)->time = when;
}

static void sim_panel_finish(struct sim_panel *p, ktime_t when)
{
	const struct sim_operation *op = &p->busy.op;

	if (op->refresh) {
		sim_glass_commit(p, op);
		p->stats.refresh_end_ns = ktime_to_ns(when);
		sim_log(p, SIM_EVENT_REFRESH,
			p->next.partial ? SIM_REFRESH_PARTIAL : SIM_REFRESH_FULL)->time = when;
	}
	if (op->power_off) {
		p->state.high_voltage = false;
		p->state.resting = p->model->rests_busy || p->fault == SIM_FAULT_BUSY_RESTS;
	}
	if (op->sleep) {
		p->state.asleep = true;
		sim_ram_lose(p);
	}
	sim_panel_idle(p, when);
}

static bool sim_panel_hung(const struct sim_panel *p)
{
	return p->fault == SIM_FAULT_BUSY_STUCK && !p->busy.op.recovery;
}

/*
 * Ends the running operation early. @cause names what the host did, or is NULL if the host is
 * not to blame. Neither is it for ending a refresh that hangs.
 */
void sim_panel_stop(struct sim_panel *p, const char *cause)
{
	if (!p->busy.active)
		return;
	if (!p->busy.op.refresh) {
		sim_panel_finish(p, p->now);
		return;
	}

	if (cause && !sim_panel_hung(p))
		sim_violation(p, SIM_BAD_INTERRUPTED, "refresh cut short by %s", cause);
	sim_glass_spoil(p, &p->next.area);
	sim_log(p, SIM_EVENT_REFRESH, SIM_REFRESH_SPOILT);
	sim_panel_idle(p, p->now);
}

void sim_panel_sleep(struct sim_panel *p, bool keep_ram)
{
	sim_panel_stop(p, "deep sleep");
	if (p->state.high_voltage)
		sim_command_violation(p, SIM_BAD_SLEEP_POWERED, "with the high voltage on");

	p->state.high_voltage = false;
	p->state.asleep = true;
	if (!keep_ram)
		sim_ram_lose(p);
}

/* The caller has made sure that no refresh is running. */
void sim_panel_start(struct sim_panel *p, const struct sim_operation *op)
{
	u64 ns = (u64)op->ms * NSEC_PER_MSEC;

	/* A pin that is active already stays so. */
	if (!p->busy.active)
		p->busy.shown = ktime_add_us(p->now, op->recovery ? 0 : p->model->chip->lag_us);

	sim_panel_stop(p, NULL);
	if (!op->recovery)
		ns = max_t(u64, div_u64(ns, 100) * p->busy_percent, SIM_SHORTEST_BUSY_NS);

	p->busy.active = true;
	p->busy.seen = false;
	p->busy.op = *op;
	p->busy.start = p->now;
	p->busy.end = ktime_add_ns(p->now, ns);
	p->busy.latest = max(p->busy.end,
			     ktime_add_ms(p->now, min(op->ms, SIM_LONGEST_STRETCH_MS)));
	sim_log(p, SIM_EVENT_BUSY, 1);
}

static void sim_panel_recover(struct sim_panel *p)
{
	u32 ms = p->model->chip->recovery_ms ?: SIM_RECOVERY_MS;

	sim_panel_start(p, &(struct sim_operation){ .ms = ms, .recovery = true });
}

static void sim_panel_clear(struct sim_panel *p, const char *cause)
{
	sim_panel_stop(p, cause);
	sim_panel_reset_registers(p);
	memset(&p->command, 0, sizeof(p->command));
	p->serial.bits = 0;
}

static void sim_panel_set_powered(struct sim_panel *p, bool powered, const char *cause)
{
	if (powered == p->powered)
		return;

	sim_panel_clear(p, cause);
	sim_ram_lose(p);
	p->powered = powered;
	p->latched = false;
	p->kept_s8 = false;
	sim_log(p, SIM_EVENT_POWER, powered);
	sim_capture(p, "# power %d\n", powered);
	if (powered && p->reset_level)
		sim_panel_start(p, &(struct sim_operation){
			.ms = SIM_RECOVERY_MS, .recovery = true,
		});
}

static void sim_panel_check_supply(struct sim_panel *p, const char *cause)
{
	bool pin = p->wiring.power == SIM_NO_PIN || sim_gpio_level(p->wiring.power, false);

	sim_panel_set_powered(p, pin && sim_panel_attached(p), cause);
}

void sim_panel_power_cycle(struct sim_panel *p)
{
	sim_panel_set_powered(p, false, NULL);
	sim_panel_check_supply(p, NULL);
}

static void sim_panel_check_reset(struct sim_panel *p)
{
	bool level = sim_gpio_level(p->wiring.reset, true);
	s64 us = ktime_us_delta(p->now, p->reset_since);

	if (level == p->reset_level)
		return;

	p->reset_level = level;
	p->reset_since = p->now;
	if (level)
		sim_capture(p, "delay %llu\n", DIV_ROUND_UP_ULL(us, USEC_PER_MSEC));
	else
		p->stats.resets++;
	sim_capture(p, "reset %d\n", level);
	sim_log(p, SIM_EVENT_RESET, level);

	if (!p->powered)
		return;
	sim_panel_clear(p, "reset");
	if (!level)
		return;
	if (us < SIM_RESET_PULSE_US)
		sim_violation(p, SIM_BAD_SHORT_RESET, "low for %lld us, under %d", us,
			      SIM_RESET_PULSE_US);
	sim_panel_recover(p);
}

void sim_panel_pin_changed(struct sim_panel *p, u32 pin)
{
	unsigned long flags;

	if (pin != p->wiring.reset && pin != p->wiring.power)
		return;

	flags = sim_panel_lock(p);
	sim_panel_check_supply(p, "the power pin");
	sim_panel_check_reset(p);
	sim_panel_unlock(p, flags);
}

static bool sim_panel_doomed(const struct sim_panel *p)
{
	return p->fault == SIM_FAULT_POWER_LOSS && sim_panel_refreshing(p);
}

/*
 * When the running operation changes. Scaling must not hide from a slow host a BUSY that it
 * would have seen on a real panel, so one that nobody has noticed is stretched.
 */
static ktime_t sim_panel_deadline(const struct sim_panel *p)
{
	if (!p->busy.active || sim_panel_hung(p))
		return KTIME_MAX;
	if (sim_panel_doomed(p))
		return p->busy.start + (ktime_sub(p->busy.end, p->busy.start) >> 1);
	return p->busy.seen ? p->busy.end : p->busy.latest;
}

/* Also catches up with the clock, so that nothing depends on how late the timer runs. */
unsigned long sim_panel_lock(struct sim_panel *p)
	__acquires(&p->lock)
{
	unsigned long flags;
	ktime_t deadline;

	spin_lock_irqsave(&p->lock, flags);
	p->now = ktime_get();
	deadline = sim_panel_deadline(p);
	if (ktime_before(p->now, deadline))
		return flags;

	if (sim_panel_doomed(p)) {
		p->blackout = true;
		sim_panel_check_supply(p, NULL);
	} else {
		sim_panel_finish(p, deadline);
		sim_capture(p, "wait 1\n");
	}
	sim_panel_drive_busy(p);
	return flags;
}

/* Also brings the pin and the timer into line with whatever has changed. */
void sim_panel_unlock(struct sim_panel *p, unsigned long flags)
	__releases(&p->lock)
{
	ktime_t deadline;

	sim_panel_drive_busy(p);
	deadline = sim_panel_lagging(p) ? p->busy.shown : sim_panel_deadline(p);
	if (deadline != KTIME_MAX &&
	    (!hrtimer_is_queued(&p->timer) || deadline != hrtimer_get_expires(&p->timer)))
		hrtimer_start(&p->timer, deadline, HRTIMER_MODE_ABS);
	else if (deadline == KTIME_MAX)
		hrtimer_try_to_cancel(&p->timer);
	spin_unlock_irqrestore(&p->lock, flags);
}

static enum hrtimer_restart sim_panel_timer(struct hrtimer *timer)
{
	struct sim_panel *p = container_of(timer, struct sim_panel, timer);

	sim_panel_unlock(p, sim_panel_lock(p));
	return HRTIMER_NORESTART;
}

bool sim_panel_read_busy(struct sim_panel *p)
{
	unsigned long flags = sim_panel_lock(p);
	bool level = sim_gpio_level(p->wiring.busy, false);

	p->stats.busy_reads++;
	if (!p->busy.seen && !sim_panel_lagging(p)) {
		p->busy.seen = true;
		p->busy.end = max(p->busy.end, p->now);
	}
	sim_panel_unlock(p, flags);
	return level;
}

void sim_panel_set_fault(struct sim_panel *p, enum sim_fault fault, u32 fail_in)
{
	/* An operation that has hung past its time ends now, not in the past. */
	if (sim_panel_hung(p)) {
		p->busy.end = max(p->busy.end, p->now);
		p->busy.latest = max(p->busy.latest, p->now);
	}

	p->fault = fault;
	p->fail_in = fail_in;
	if (fault != SIM_FAULT_POWER_LOSS)
		p->blackout = false;
	sim_panel_check_supply(p, NULL);
}

static void sim_panel_index_commands(struct sim_panel *p)
{
	const struct sim_chip *chip = p->model->chip;
	unsigned int i;

	for (i = 0; i < chip->family->num_commands; i++) {
		const struct sim_command *entry = &chip->family->commands[i];

		if (!entry->chips || entry->chips & BIT(chip->id))
			p->commands[entry->code] = entry;
	}
}

void sim_panel_init(struct sim_panel *p, bool realtime)
{
	unsigned long flags;

	spin_lock_init(&p->lock);
	hrtimer_setup(&p->timer, sim_panel_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	p->temperature = SIM_ROOM_TEMPERATURE;
	p->reset_level = true;
	p->busy_percent = 100;
	if (p->model && !realtime)
		p->busy_percent = max(100 * SIM_SCALED_MS / p->model->full_ms, 1);
	if (p->model)
		sim_panel_index_commands(p);

	flags = sim_panel_lock(p);
	sim_panel_check_supply(p, NULL);
	sim_panel_unlock(p, flags);
}
