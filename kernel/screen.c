// Reading a display's memory is slow, so scrolling happens in a grid of characters. After each write, the cells that
// differ from what is shown are drawn.
#include "kernel/screen.h"

#include "kernel/font.h"
#include "kernel/loader.h"
#include "kernel/paging.h"

#include <string.h>

enum { MAX_COLUMNS = 256, MAX_ROWS = 72, TAB_COLUMNS = 8, GREY_ON_BLACK = 0x0700 };
enum { WIDE_PIXELS = 2048 }; // From here on, characters are drawn twice as large.

static const Framebuffer *display;
static size_t rows, columns, scale;
static size_t row, column, top; // Row 0 of the display is row `top` of the grid.
static char grid[MAX_ROWS][MAX_COLUMNS], shown[MAX_ROWS][MAX_COLUMNS];

static char *grid_row(size_t index) { return grid[(top + index) % rows]; }
static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

// Black and white are all zeros and all ones in every pixel format.
static void draw_glyph(size_t y, size_t x, char character) {
    uint8_t glyph[GLYPH_HEIGHT];
    font_glyph(character, glyph);
    size_t dot_bytes = scale * display->bytes_per_pixel;
    uintptr_t line = display->address + y * GLYPH_HEIGHT * scale * display->pitch + x * GLYPH_WIDTH * dot_bytes;
    for (size_t i = 0; i < GLYPH_HEIGHT * scale; i++, line += display->pitch) {
        volatile uint8_t *to = (volatile uint8_t *)line;
        for (int dot = GLYPH_WIDTH - 1; dot >= 0; dot--)
            for (size_t byte = 0; byte < dot_bytes; byte++) *to++ = -(glyph[i / scale] >> dot & 1);
    }
}

static void draw(size_t y, size_t x, char character) {
    volatile uint16_t *cells = (volatile uint16_t *)(display->address + y * display->pitch);
    if (display->is_text)
        cells[x] = GREY_ON_BLACK | (character ? character : ' ');
    else
        draw_glyph(y, x, character);
    shown[y][x] = character;
}

static void refresh(size_t first_row, size_t last_row) {
    for (size_t y = first_row; y <= last_row; y++) {
        const char *text = grid_row(y);
        for (size_t x = 0; x < columns; x++)
            if (text[x] != shown[y][x]) draw(y, x, text[x]);
    }
}

void screen_start(void) {
    const Framebuffer *found = &loader.framebuffer;
    scale = 1 + (found->width >= WIDE_PIXELS);
    columns = smaller(found->is_text ? found->width : found->width / GLYPH_WIDTH / scale, MAX_COLUMNS);
    rows = smaller(found->is_text ? found->height : found->height / GLYPH_HEIGHT / scale, MAX_ROWS);
    size_t size = (size_t)found->pitch * found->height;
    if (!found->address || !rows || !columns || !paging_map_physical(found->address, size)) return;
    display = found;
    memset((void *)display->address, 0, size);
}

static void next_row(void) {
    column = 0;
    if (row + 1 < rows)
        row++;
    else
        top++;
    memset(grid_row(row), 0, columns);
}

static void put(unsigned char byte) {
    if (byte == '\n') next_row();
    if (byte == '\r') column = 0;
    if (byte == '\b' && column) column--;
    if (byte == '\t') column = smaller(round_up(column + 1, TAB_COLUMNS), columns);
    if (byte < ' ' || (byte >= 0x7F && byte < 0xC0)) return;
    if (column == columns) next_row();
    grid_row(row)[column++] = byte < 0x7F ? (char)byte : '?';
}

void screen_write(const char *bytes, size_t length) {
    if (!display) return;
    size_t top_before = top, row_before = row;
    for (size_t i = 0; i < length; i++) put(bytes[i]);
    refresh(top == top_before ? row_before : 0, row);
}
