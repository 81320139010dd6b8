// Reading a display's memory is slow, so scrolling happens in a grid of characters. After each write, the cells that
// differ from what is shown are drawn. Writing is slow too unless it comes in bursts, so pixels go out a word at a
// time, in the order of their addresses.
#include "kernel/screen.h"

#include "kernel/font.h"
#include "kernel/loader.h"
#include "kernel/paging.h"
#include "kernel/serial.h"

#include <string.h>

enum { MAX_COLUMNS = 256, MAX_ROWS = 72, TAB_COLUMNS = 8, GREY_ON_BLACK = 0x0700 };
enum { WIDE_PIXELS = 2048 }; // From here on, characters are drawn twice as large.
enum { MAX_SCALE = 2, MAX_PIXEL_BYTES = 4, ASCII_COUNT = 128 };

// A word of pixels, wherever a line of them starts.
typedef uint64_t __attribute__((aligned(1))) Pixels;

static const Framebuffer *const display = &loader.framebuffer;
static char *memory; // NULL if there is no display.
static size_t rows, columns, scale;
static size_t row, column, top; // Row 0 of the display is row `top` of the grid.
static char grid[MAX_ROWS][MAX_COLUMNS], shown[MAX_ROWS][MAX_COLUMNS];

// The pixels for each row of dots that a glyph can have. Eight dots of n bytes each make n words.
static uint64_t patterns[1 << GLYPH_WIDTH][MAX_SCALE * MAX_PIXEL_BYTES];
static size_t pattern_words;
static uint8_t glyphs[ASCII_COUNT][GLYPH_HEIGHT];

static char *grid_row(size_t index) { return grid[(top + index) % rows]; }
static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

// Black and white are all zeros and all ones in every pixel format.
static void prepare_glyphs(void) {
    size_t dot_bytes = pattern_words = scale * display->bytes_per_pixel;
    for (int dots = 0; dots < 1 << GLYPH_WIDTH; dots++)
        for (int x = 0; x < GLYPH_WIDTH; x++)
            memset((char *)patterns[dots] + x * dot_bytes, -(dots >> (GLYPH_WIDTH - 1 - x) & 1), dot_bytes);
    for (int character = 0; character < ASCII_COUNT; character++) font_glyph((char)character, glyphs[character]);
}

// These two draw the cells of row `y` whose columns are listed.

static void draw_pixels(size_t y, const uint8_t *changed, size_t count) {
    size_t height = GLYPH_HEIGHT * scale;
    for (size_t line = 0; line < height; line++) {
        volatile Pixels *to = (volatile Pixels *)(memory + (y * height + line) * display->pitch);
        for (const uint8_t *x = changed; x < changed + count; x++) {
            const uint64_t *pattern = patterns[glyphs[(uint8_t)shown[y][*x]][line / scale]];
            for (size_t i = 0; i < pattern_words; i++) to[*x * pattern_words + i] = pattern[i];
        }
    }
    __asm__ volatile("sfence" : : : "memory");
}

static void draw_text(size_t y, const uint8_t *changed, size_t count) {
    volatile uint16_t *cells = (volatile uint16_t *)(memory + y * display->pitch);
    for (const uint8_t *x = changed; x < changed + count; x++)
        cells[*x] = GREY_ON_BLACK | (shown[y][*x] ? shown[y][*x] : ' ');
}

// Interrupts are off in a handler, and a whole screen can take longer to draw than the serial port can hold its input.
static void refresh(size_t first_row, size_t last_row) {
    for (size_t y = first_row; y <= last_row; y++) {
        const char *text = grid_row(y);
        uint8_t changed[MAX_COLUMNS];
        size_t count = 0;
        for (size_t x = 0; x < columns; x++)
            if (text[x] != shown[y][x]) changed[count++] = x;
        if (!count) continue;
        memcpy(shown[y], text, columns);
        (display->is_text ? draw_text : draw_pixels)(y, changed, count);
        serial_poll();
    }
}

void screen_start(void) {
    scale = display->width >= WIDE_PIXELS ? MAX_SCALE : 1;
    columns = smaller(display->is_text ? display->width : display->width / GLYPH_WIDTH / scale, MAX_COLUMNS);
    rows = smaller(display->is_text ? display->height : display->height / GLYPH_HEIGHT / scale, MAX_ROWS);
    if (!display->address || !rows || !columns || display->bytes_per_pixel > MAX_PIXEL_BYTES) return;
    size_t size = (size_t)display->pitch * display->height;
    memory = (display->is_text ? paging_map_device : paging_map_framebuffer)(display->address, size);
    if (!memory) return;
    if (!display->is_text) prepare_glyphs();
    memset(memory, 0, size);
}

bool screen_is_present(void) { return memory; }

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
    if (!memory) return;
    size_t top_before = top, row_before = row;
    for (size_t i = 0; i < length; i++) put(bytes[i]);
    refresh(top == top_before ? row_before : 0, row);
}
