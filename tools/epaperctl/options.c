// SPDX-License-Identifier: GPL-2.0-or-later
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "options.h"
#include "panel.h"
#include "util.h"

/* Its milliseconds fit the int of poll(). */
#define MAX_TIMEOUT_S	1000000

enum {
	OPT_FIT = 256,
	OPT_FILL,
	OPT_CENTER,
	OPT_ROTATE,
	OPT_DITHER,
	OPT_GAMMA,
	OPT_SATURATION,
	OPT_REAL,
	OPT_TEXT,
	OPT_FONT,
	OPT_SIZE,
	OPT_PANEL,
	OPT_NO_WAIT,
	OPT_TIMEOUT,
	OPT_JSON,
};

#define TAKES(option)	(1U << ((option) - OPT_FIT))
#define TAKES_LAYOUT	(TAKES(OPT_FIT) | TAKES(OPT_FILL) | TAKES(OPT_CENTER) | \
			 TAKES(OPT_ROTATE) | TAKES(OPT_DITHER) | TAKES(OPT_GAMMA) | \
			 TAKES(OPT_SATURATION))
#define TAKES_LETTERING	(TAKES(OPT_FONT) | TAKES(OPT_SIZE))
#define TAKES_WAITING	(TAKES(OPT_NO_WAIT) | TAKES(OPT_TIMEOUT))

static const struct option long_options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "fit", no_argument, NULL, OPT_FIT },
	{ "fill", no_argument, NULL, OPT_FILL },
	{ "center", no_argument, NULL, OPT_CENTER },
	{ "centre", no_argument, NULL, OPT_CENTER },
	{ "rotate", required_argument, NULL, OPT_ROTATE },
	{ "dither", required_argument, NULL, OPT_DITHER },
	{ "gamma", required_argument, NULL, OPT_GAMMA },
	{ "saturation", required_argument, NULL, OPT_SATURATION },
	{ "real", no_argument, NULL, OPT_REAL },
	{ "text", no_argument, NULL, OPT_TEXT },
	{ "font", required_argument, NULL, OPT_FONT },
	{ "size", required_argument, NULL, OPT_SIZE },
	{ "panel", required_argument, NULL, OPT_PANEL },
	{ "no-wait", no_argument, NULL, OPT_NO_WAIT },
	{ "timeout", required_argument, NULL, OPT_TIMEOUT },
	{ "json", no_argument, NULL, OPT_JSON },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ }
};

static const struct {
	const char *name;
	bool takes_operand;
	unsigned int options;
} commands[] = {
	[CMD_SHOW] = { "show", true, TAKES_LAYOUT | TAKES_WAITING },
	[CMD_TEXT] = { "text", true, TAKES(OPT_ROTATE) | TAKES_LETTERING | TAKES_WAITING },
	[CMD_PREVIEW] = { "preview", true, TAKES_LAYOUT | TAKES(OPT_PANEL) | TAKES(OPT_REAL) |
					   TAKES(OPT_TEXT) | TAKES_LETTERING },
	[CMD_CLEAR] = { "clear", false, TAKES_WAITING },
	[CMD_REFRESH] = { "refresh", false, TAKES_WAITING },
	[CMD_WAIT] = { "wait", false, TAKES(OPT_TIMEOUT) },
	[CMD_LIST] = { "list", false, TAKES(OPT_JSON) },
	[CMD_STATUS] = { "status", false, TAKES(OPT_JSON) },
	[CMD_DOCTOR] = { "doctor", false, 0 },
	[CMD_MODELS] = { "models", false, TAKES(OPT_JSON) },
	[CMD_TEST_CARD] = { "test-card", false, TAKES(OPT_TIMEOUT) | TAKES(OPT_PANEL) },
};

static void print_help(void)
{
	printf("Usage: epaperctl [OPTION]... COMMAND\n"
	       "Draw on an e-paper panel, and ask how it is.\n"
	       "\n"
	       "Commands:\n"
	       "  show FILE|-         show a PNG, JPEG, WebP, HEIC, AVIF, TIFF, SVG, BMP, GIF\n"
	       "                      or PNM of up to %d megapixels\n"
	       "  text WORDS...|-     show text, wrapped and sized to fit\n"
	       "  preview FILE|-      write what show would draw to standard output, as PPM\n"
	       "  clear               make the panel white\n"
	       "  refresh             repaint with a full refresh, which removes ghosting\n"
	       "  wait                wait until the glass shows the last frame\n"
	       "  list                list the panels\n"
	       "  status              print a panel's state, settings and temperature\n"
	       "  doctor              find why nothing shows, and say what to do\n"
	       "  models              list every supported model, with size, inks and modes\n"
	       "  test-card           draw a test card, and print the facts for a report\n"
	       "\n"
	       "Options:\n"
	       "  -d, --device PANEL  spi0.0, a model's name, /dev/dri/cardN or /dev/fbN\n"
	       "                      (default: the first panel)\n"
	       "      --fit           scale the whole picture into the panel (default)\n"
	       "      --fill          scale it to cover the panel, and crop the rest\n"
	       "      --center        do not scale it\n"
	       "      --rotate DEG    turn it clockwise by 0, 90, 180 or 270 degrees\n"
	       "      --dither HOW    diffusion (default), or none for the nearest ink\n"
	       "      --gamma G       lower is lighter, higher is darker (default: %g)\n"
	       "      --saturation S  0 is grey, above 1 is more vivid (default: 1)\n"
	       "      --font FONT     for text: a name such as 'Serif Bold', or a file\n"
	       "      --size PIXELS   for text (default: the largest that fits)\n"
	       "      --text          preview words, not a file\n"
	       "      --real          preview in the colours that the inks have on the glass\n"
	       "      --panel NAME    preview for this model, which need not be attached\n"
	       "      --no-wait       return before the glass has changed\n"
	       "      --timeout SECS  wait no longer than this\n"
	       "      --json          print list, status and models as JSON\n"
	       "  -h, --help          print this help\n"
	       "  -V, --version       print the version\n"
	       "\n"
	       "Exit status:\n"
	       "  0 success                        5 panel fault\n"
	       "  1 failure; doctor has findings   6 another program is DRM master\n"
	       "  2 bad command line               7 timed out\n"
	       "  3 no such panel                  8 permission denied\n"
	       "  4 unusable image\n",
	       PICTURE_MAX_MEGAPIXELS, DEFAULT_GAMMA);
}

static float parse_factor(const char *option, const char *text, double min, double max)
{
	char *end;
	double value = strtod(text, &end);

	if (end == text || *end || !(value >= min && value <= max))
		usage_error("%s takes a number from %g to %g, not '%s'", option, min, max, text);
	return value;
}

static void parse_option(struct options *options, int option)
{
	switch (option) {
	case 'd':
		options->device = optarg;
		break;
	case OPT_FIT:
		options->layout.placement = PLACE_FIT;
		break;
	case OPT_FILL:
		options->layout.placement = PLACE_FILL;
		break;
	case OPT_CENTER:
		options->layout.placement = PLACE_CENTER;
		break;
	case OPT_ROTATE:
		options->layout.rotation = parse_number("--rotate", optarg, 0, 270);
		if (options->layout.rotation % 90)
			usage_error("--rotate takes 0, 90, 180 or 270, not '%s'", optarg);
		break;
	case OPT_DITHER:
		options->layout.diffuse = !strcmp(optarg, "diffusion");
		if (!options->layout.diffuse && strcmp(optarg, "none"))
			usage_error("--dither takes diffusion or none, not '%s'", optarg);
		break;
	case OPT_GAMMA:
		options->layout.gamma = parse_factor("--gamma", optarg, 0.2, 5);
		break;
	case OPT_SATURATION:
		options->layout.saturation = parse_factor("--saturation", optarg, 0, 4);
		break;
	case OPT_REAL:
		options->real = true;
		break;
	case OPT_TEXT:
		options->text = true;
		break;
	case OPT_FONT:
		options->lettering.font = optarg;
		break;
	case OPT_SIZE:
		options->lettering.size = parse_number("--size", optarg, TEXT_MIN_SIZE,
						       TEXT_MAX_SIZE);
		break;
	case OPT_PANEL:
		options->model = model_parse(optarg);
		break;
	case OPT_NO_WAIT:
		options->wait = false;
		break;
	case OPT_TIMEOUT:
		options->timeout_s = parse_number("--timeout", optarg, 0, MAX_TIMEOUT_S);
		break;
	case OPT_JSON:
		options->json = true;
		break;
	case 'h':
		print_help();
		exit(finish_output(EXIT_SUCCESS));
	case 'V':
		puts("epaperctl " EPAPER_VERSION);
		exit(finish_output(EXIT_SUCCESS));
	default:
		usage_hint();
	}
}

static enum command parse_command(const char *name, unsigned int given)
{
	if (!name)
		usage_error("a command is needed");

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		if (strcmp(name, commands[i].name))
			continue;
		for (const struct option *option = long_options; option->name; option++)
			if (option->val >= OPT_FIT &&
			    (given & ~commands[i].options & TAKES(option->val)))
				usage_error("%s does not take --%s", name, option->name);
		return i;
	}
	usage_error("unknown command '%s'", name);
}

struct options parse_options(int argc, char **argv)
{
	struct options options = {
		.layout = { .diffuse = true, .gamma = DEFAULT_GAMMA, .saturation = 1 },
		.wait = true,
		.timeout_s = NO_TIMEOUT,
	};
	unsigned int given = 0;
	int option;

	while ((option = getopt_long(argc, argv, "d:hV", long_options, NULL)) != -1) {
		parse_option(&options, option);
		if (option >= OPT_FIT)
			given |= TAKES(option);
	}

	options.command = parse_command(argv[optind++], given);
	options.text |= options.command == CMD_TEXT;
	if (given & TAKES_LETTERING && !options.text)
		usage_error("--font and --size need --text");
	if (commands[options.command].takes_operand) {
		if (optind == argc)
			usage_error("%s needs %s, or - for standard input",
				    commands[options.command].name,
				    options.text ? "words" : "a file");
		options.operand = options.text ? g_strjoinv(" ", argv + optind) : argv[optind];
		optind = options.text ? argc : optind + 1;
	}
	if (optind < argc)
		usage_error("unexpected argument '%s'", argv[optind]);
	if (options.model && options.device)
		usage_error("--panel and --device exclude each other");
	return options;
}
