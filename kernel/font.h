// font.h: the shapes of the ASCII characters, from the font that comes with GRUB.
#pragma once
#include <stdint.h>

enum { GLYPH_WIDTH = 8, GLYPH_HEIGHT = 16 };

// A byte for each row from the top, with the leftmost dot in the highest bit.
void font_glyph(char character, uint8_t rows[GLYPH_HEIGHT]);
