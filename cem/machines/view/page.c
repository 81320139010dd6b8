#include "machines/view/page.h"

#include "support/diagnostic.h"

#include <string.h>

__asm__(".pushsection .rodata\n"
        "page_template: .incbin \"cem/machines/view/page.html\"\n"
        ".byte 0\n"
        ".popsection");
extern const char page_template[];

static void put_escaped(Buffer *page, const char *text) {
    for (; *text; text++) strchr("&<>\"'", *text) ? buffer_printf(page, "&#%d;", *text) : buffer_put(page, *text);
}

// Copies the next <svg> element, without the XML prologue before it, and returns what follows.
static const char *put_picture(Buffer *page, const char *pictures) {
    const char *start = strstr(pictures, "<svg"), *end = start ? strstr(start, "</svg>") : NULL;
    if (!end) error_fatal("Graphviz drew fewer pictures than it was asked for");
    end += strlen("</svg>");
    buffer_append(page, start, end - start);
    return end;
}

// The template ends inside the body, and HTML closes that by itself.
Buffer page_make(const char *title, Names states, const char *pictures, const char *ending) {
    Buffer page = {0};
    buffer_puts(&page, page_template);
    buffer_puts(&page, "<h1>");
    put_escaped(&page, title);
    buffer_puts(&page, "</h1>\n");
    for (int i = 0; i < states.count; i++) {
        buffer_puts(&page, "<section hidden><figure>");
        if (pictures) pictures = put_picture(&page, pictures);
        buffer_puts(&page, "</figure><pre>");
        put_escaped(&page, states.items[i]);
        if (i == states.count - 1) put_escaped(&page, arena_format("\n%s", ending));
        buffer_puts(&page, "</pre></section>\n");
    }
    return page;
}
