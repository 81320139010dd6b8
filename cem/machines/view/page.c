#include "machines/view/page.h"

#include "cli/markup.h"

#include <string.h>

__asm__(".pushsection .rodata\n"
        "page_template: .incbin \"cem/machines/view/page.html\"\n"
        ".byte 0\n"
        ".popsection");
extern const char page_template[];

// The template ends inside the body, and HTML closes that by itself.
Buffer page_make(const char *title, Names states, Names pictures, const char *ending) {
    Buffer page = {0};
    buffer_puts(&page, page_template);
    buffer_printf(&page, "<h1>%s</h1>\n", xml_escaped(title));
    for (int i = 0; i < states.count; i++) {
        buffer_puts(&page, "<section hidden><figure>");
        const char *picture = pictures.count ? strstr(pictures.items[i], "<svg") : NULL; // Past the XML prologue.
        if (picture) buffer_puts(&page, picture);
        buffer_printf(&page, "</figure><pre>%s", xml_escaped(states.items[i]));
        if (i == states.count - 1) buffer_printf(&page, "\n%s", xml_escaped(ending));
        buffer_puts(&page, "</pre></section>\n");
    }
    return page;
}
