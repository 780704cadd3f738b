/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Shorthand for the entries. Their times are the measurements in GxEPD2's headers. A comment
 * names the class that one comes from, or another source. Where that is for other glass, or a
 * register waveform runs at a rate that no datasheet gives, .assumed says so.
 */
#ifndef SIM_MODELS_H
#define SIM_MODELS_H

#include "../sim_model.h"

#define SIZE(w, h)	.width = w, .height = h
#define BOOSTER(on, off) .on_ms = on, .off_ms = off

/* The inks, and the range that such glass is rated for. */
#define BLACK		.sold.hottest = 50
#define RED		.inks = SIM_RED, .sold.hottest = 40
#define YELLOW		.inks = SIM_YELLOW, .sold.hottest = 40

#define PARTIAL		.sold.partial = SIM_PARTIAL_ALWAYS
#define INKY		.sold.board = SIM_BOARD_INKY
#define PHAT		INKY, .turned = true, .sold.diagonal = 213
#define WHAT		INKY, SIZE(400, 300), .sold.diagonal = 420
/* Adafruit's, which has the Inky's pins. */
#define BONNET		INKY, .turned = true, SIZE(122, 250), BLACK

#endif
