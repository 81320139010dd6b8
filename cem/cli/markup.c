#include "cli/markup.h"

#include <stdbool.h>
#include <string.h>
#include <utf8proc.h>

static bool is_printable(int32_t character) {
    if (character == '\n' || character == '\t') return true;
    return character >= 0 && utf8proc_category(character) != UTF8PROC_CATEGORY_CC && (character | 1) != 0xFFFF;
}

const char *printable(const char *bytes, size_t length) {
    Buffer text = {0};
    for (size_t at = 0; at < length;) {
        int32_t character;
        ssize_t size = utf8proc_iterate((const uint8_t *)bytes + at, (ssize_t)(length - at), &character);
        if (is_printable(character)) {
            buffer_append(&text, bytes + at, size);
            at += size;
        } else {
            buffer_printf(&text, "\\x%02x", (unsigned char)bytes[at++]);
        }
    }
    return buffer_text(&text);
}

const char *xml_escaped(const char *text) {
    Buffer xml = {0};
    for (text = printable(text, strlen(text)); *text; text++) {
        switch (*text) {
        case '<': buffer_puts(&xml, "&lt;"); break;
        case '>': buffer_puts(&xml, "&gt;"); break;
        case '&': buffer_puts(&xml, "&amp;"); break;
        case '"': buffer_puts(&xml, "&quot;"); break;
        default: buffer_put(&xml, *text);
        }
    }
    return buffer_text(&xml);
}

const char *xml_attribute(const char *text) {
    Buffer xml = {0};
    for (text = xml_escaped(text); *text; text++) buffer_printf(&xml, strchr("\n\t", *text) ? "&#%d;" : "%c", *text);
    return buffer_text(&xml);
}

// Between single quotes, only the next one has a meaning.
const char *shell_quoted(const char *text) {
    Buffer word = {0};
    buffer_put(&word, '\'');
    for (; *text; text++) buffer_printf(&word, *text == '\'' ? "'\\%c'" : "%c", *text);
    buffer_put(&word, '\'');
    return buffer_text(&word);
}
