#include "machines/view/page.h"

#include <string.h>

__asm__(".pushsection .rodata\n"
        "page_template: .incbin \"cem/machines/view/page.html\"\n"
        ".byte 0\n"
        ".popsection");
extern const char page_template[];

static void put_escaped(Buffer *page, const char *text) {
    for (; *text; text++) strchr("&<>\"'", *text) ? buffer_printf(page, "&#%d;", *text) : buffer_put(page, *text);
}

// The template ends inside the body, and HTML closes that by itself.
Buffer page_make(const char *title, Names states, Names pictures, const char *ending) {
    Buffer page = {0};
    buffer_puts(&page, page_template);
    buffer_puts(&page, "<h1>");
    put_escaped(&page, title);
    buffer_puts(&page, "</h1>\n");
    for (int i = 0; i < states.count; i++) {
        buffer_puts(&page, "<section hidden><figure>");
        const char *picture = pictures.count ? strstr(pictures.items[i], "<svg") : NULL; // Past the XML prologue.
        if (picture) buffer_puts(&page, picture);
        buffer_puts(&page, "</figure><pre>");
        put_escaped(&page, states.items[i]);
        if (i == states.count - 1) put_escaped(&page, arena_format("\n%s", ending));
        buffer_puts(&page, "</pre></section>\n");
    }
    return page;
}
