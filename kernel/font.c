// The file is in GRUB's PF2 format: sections, each a name of four letters and a length. Numbers are big-endian.
#include "kernel/font.h"

#include <string.h>

__asm__(".section .rodata.font, \"a\"\n"
        "font_file: .incbin \"/usr/share/grub/ascii.pf2\"\n"
        ".previous");
extern const uint8_t font_file[];

enum { SECTION_HEADER_BYTES = 8 };
enum { INDEX_ENTRY_BYTES = 9, INDEX_OFFSET = 5 };                // A code point, flags, the glyph's place in the file.
enum { WIDTH = 0, HEIGHT = 2, LEFT = 4, BOTTOM = 6, DOTS = 10 }; // A glyph. Its rows of dots have no padding.
enum { ROWS_ABOVE_BASELINE = 14 };

static uint32_t number32(const uint8_t *at) { return (uint32_t)at[0] << 24 | at[1] << 16 | at[2] << 8 | at[3]; }
static int number16(const uint8_t *at) { return (int16_t)(at[0] << 8 | at[1]); }

static const uint8_t *find_glyph(char character) {
    static const uint8_t *glyphs[128];
    if (!glyphs['?']) {
        const uint8_t *section = font_file;
        while (memcmp(section, "CHIX", 4) != 0) section += SECTION_HEADER_BYTES + number32(section + 4);
        const uint8_t *entry = section + SECTION_HEADER_BYTES, *end = entry + number32(section + 4);
        for (; entry < end && number32(entry) < 128; entry += INDEX_ENTRY_BYTES)
            glyphs[number32(entry)] = font_file + number32(entry + INDEX_OFFSET);
    }
    return character > ' ' ? glyphs[(int)character] : NULL;
}

void font_glyph(char character, uint8_t rows[GLYPH_HEIGHT]) {
    memset(rows, 0, GLYPH_HEIGHT);
    const uint8_t *glyph = find_glyph(character);
    if (!glyph) return;
    int width = number16(glyph + WIDTH), height = number16(glyph + HEIGHT);
    int top = ROWS_ABOVE_BASELINE - number16(glyph + BOTTOM) - height;
    for (int dot = 0; dot < width * height; dot++) {
        unsigned y = top + dot / width, x = number16(glyph + LEFT) + dot % width;
        if (y < GLYPH_HEIGHT && x < GLYPH_WIDTH && glyph[DOTS + dot / 8] & 0x80 >> dot % 8) rows[y] |= 0x80 >> x;
    }
}
