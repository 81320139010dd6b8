#include "platform/words.h"

#include <string.h>

int hex_digit(char digit) {
    if (digit >= '0' && digit <= '9') return digit - '0';
    if (digit >= 'a' && digit <= 'f') return digit - 'a' + 10;
    if (digit >= 'A' && digit <= 'F') return digit - 'A' + 10;
    return -1;
}

int escaped_byte(const char *text) {
    if (text[0] != '\\' || text[1] != 'x' || hex_digit(text[2]) < 0 || hex_digit(text[3]) < 0) return -1;
    return hex_digit(text[2]) << 4 | hex_digit(text[3]);
}

// Copies one word to `*to` without its quoting, and returns where it ended.
static const char *unquote_word(const char *from, char **to) {
    char quote = 0;
    while (*from && (quote || *from != ' ')) {
        if (quote ? *from == quote : *from == '"' || *from == '\'') {
            quote ^= *from++;
        } else if (quote != '\'' && escaped_byte(from) > 0) {
            *(*to)++ = (char)escaped_byte(from);
            from += 4;
        } else {
            if (quote != '\'' && from[0] == '\\' && from[1]) from++;
            *(*to)++ = *from++;
        }
    }
    return from;
}

Words words_split(char *line) {
    Words words = {line, 0};
    const char *from = line;
    while (*from == ' ') from++;
    for (char *to = line; *from && words.count < MAX_WORDS; words.count++) {
        from = unquote_word(from, &to);
        while (*from == ' ') from++;
        *to++ = '\0';
    }
    return words;
}

const char *words_take(Words *words) {
    if (!words->count) return NULL;
    const char *word = words->first;
    words->first += strlen(word) + 1;
    words->count--;
    return word;
}
