/* SPDX-License-Identifier: GPL-2.0-or-later */

#ifndef EPAPER_INKS_H
#define EPAPER_INKS_H

#include <linux/bits.h>
#include <linux/types.h>

enum epaper_ink {
	EPAPER_INK_BLACK,
	EPAPER_INK_WHITE,
	EPAPER_INK_RED,
	EPAPER_INK_YELLOW,
	EPAPER_INK_GREEN,
	EPAPER_INK_BLUE,
	EPAPER_INK_ORANGE,
	EPAPER_INK_LIGHT,
	EPAPER_INK_DARK,
	EPAPER_INKS
};

/* Sets of inks. Every panel has black and white besides. */
#define EPAPER_RED		BIT(EPAPER_INK_RED)
#define EPAPER_YELLOW		BIT(EPAPER_INK_YELLOW)
#define EPAPER_GREEN		BIT(EPAPER_INK_GREEN)
#define EPAPER_BLUE		BIT(EPAPER_INK_BLUE)
#define EPAPER_ORANGE		BIT(EPAPER_INK_ORANGE)
#define EPAPER_GREYS		(BIT(EPAPER_INK_LIGHT) | BIT(EPAPER_INK_DARK))

/*
 * The tone curve, which is also epaperctl's: a grey of v takes (v / 255) ^ 1.9 of
 * white. These are the greys at which the places of a Bayer matrix turn white.
 */
#define EPAPER_TONE_LEVELS(F) {								\
	{ F(254), F(176), F(237), F(151), F(250), F(170), F(233), F(144) },	\
	{ F(121), F(218), F(83), F(198), F(113), F(214), F(71), F(193) },	\
	{ F(228), F(137), F(246), F(164), F(223), F(129), F(242), F(158) },	\
	{ F(56), F(187), F(104), F(209), F(36), F(182), F(94), F(204) },	\
	{ F(248), F(167), F(230), F(141), F(252), F(173), F(235), F(148) },	\
	{ F(108), F(211), F(64), F(190), F(117), F(216), F(77), F(196) },	\
	{ F(221), F(125), F(239), F(154), F(226), F(133), F(244), F(161) },	\
	{ F(20), F(179), F(89), F(201), F(47), F(185), F(99), F(206) },		\
}

#define EPAPER_MAX_PLANES	3
#define EPAPER_MAX_CODES	BIT(EPAPER_MAX_PLANES)

/* Each channel's top four bits select a cell of the first table. */
#define EPAPER_CELL_MASK	0xf0f0f0
#define EPAPER_CELLS		4096

/* The second has eight nodes along each channel, and sixteen dots for each node. */
#define EPAPER_NODE_MASK	0xe0e0e0
#define EPAPER_DOTS		16
#define EPAPER_MIXES		8192

/* For greys it has a row of 256 lumas for each dot. */
#define EPAPER_GREY_DOTS	(EPAPER_MIXES / 256)

/**
 * struct epaper_tables - from colours to codes, for any set of inks
 * @nearest: by epaper_cell_index()
 * @mixes: by epaper_mix_index(); the dots of each node run from dark to light
 */
struct epaper_tables {
	u8 nearest[EPAPER_CELLS];
	u8 mixes[EPAPER_MIXES];
};

/**
 * struct epaper_palette - a panel's inks, and the codes that stand for them in planes
 * @count: how many there are
 * @inks: the inks in use, in the order of &enum epaper_ink
 * @tables: NULL unless epaper_palette_needs_tables()
 */
struct epaper_palette {
	unsigned int count;
	enum epaper_ink inks[EPAPER_MAX_CODES];
	const struct epaper_tables *tables;
};

/*
 * The code of a palette's nth ink. Black is 0 and white is 1, so that they differ
 * in the first plane alone. A third ink is 3, as most controllers want it.
 * The first plane of four greys is the same picture in black and white.
 */
static inline u8 epaper_code(unsigned int n)
{
	return n ^ n >> 1;
}

static inline bool epaper_palette_is_grey(const struct epaper_palette *palette)
{
	return palette->inks[2] == EPAPER_INK_LIGHT;
}

static inline u32 epaper_cell_index(u32 rgb)
{
	rgb &= EPAPER_CELL_MASK;

	return (rgb | rgb >> 12) & (EPAPER_CELLS - 1);
}

/* Scales each channel to 0..224, which puts the nodes at the multiples of 32. */
static inline u32 epaper_node_scale(u32 rgb)
{
	return rgb - (rgb >> 3 & 0x1f1f1f);
}

/* The dot's number fills the gaps that are left between the channels. */
#define EPAPER_DOT_BITS(dot)	((dot) / 4 << 8 | (dot) % 4)

static inline u32 epaper_mix_index(u32 scaled, u32 dot_bits)
{
	scaled &= EPAPER_NODE_MASK;

	return (scaled | scaled >> 11 | dot_bits) & (EPAPER_MIXES - 1);
}

const char *epaper_ink_name(enum epaper_ink ink);
void epaper_palette_init(struct epaper_palette *palette, unsigned long inks);
bool epaper_palette_needs_tables(const struct epaper_palette *palette);
void epaper_palette_add_tables(struct epaper_palette *palette, struct epaper_tables *tables);

#endif
