// SPDX-License-Identifier: GPL-2.0-or-later
/* Draw a chequerboard through the mapped fbdev. */
#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdint.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	const char *path = argc > 1 ? argv[1] : "/dev/epaper/fb0";
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	int fd = open(path, O_RDWR);
	uint32_t *pixels;

	if (fd < 0 || ioctl(fd, FBIOGET_VSCREENINFO, &var) || ioctl(fd, FBIOGET_FSCREENINFO, &fix))
		err(1, "%s", path);
	pixels = mmap(NULL, fix.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (pixels == MAP_FAILED)
		err(1, "%s", path);

	for (unsigned int y = 0; y < var.yres; y++) {
		uint32_t *row = pixels + y * fix.line_length / sizeof(*row);

		for (unsigned int x = 0; x < var.xres; x++)
			row[x] = (x / 16 + y / 16) % 2 ? 0x000000 : 0xffffff;
	}

	/* Hands the frame over now. It does not wait for the ink. */
	if (fsync(fd))
		err(1, "%s", path);
	return 0;
}
