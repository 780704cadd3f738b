#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
"""Show a picture through SDL2 until interrupted."""

import sys

import pygame

pygame.display.init()
pygame.mouse.set_visible(False)
screen = pygame.display.set_mode((0, 0), pygame.FULLSCREEN)
picture = pygame.image.load(sys.argv[1])

while pygame.event.wait(1000).type != pygame.QUIT:
    screen.blit(picture, (0, 0))
    pygame.display.flip()
