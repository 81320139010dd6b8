#include "compiler/haskell/syntax/characters.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>
#include <utf8proc.h>

static CharacterClass ascii_class(char code) {
    switch (code) {
    case 'a' ... 'z':
    case '_': return CHARACTER_SMALL;
    case 'A' ... 'Z': return CHARACTER_LARGE;
    case '0' ... '9':
    case '\'': return CHARACTER_INNER;
    case '\t' ... '\r':
    case ' ': return CHARACTER_SPACE;
    default: return code && strchr("!#$%&*+./<=>?@\\^|-~:", code) ? CHARACTER_SYMBOL : CHARACTER_OTHER;
    }
}

static CharacterClass unicode_class(int32_t code) {
    switch (utf8proc_category(code)) {
    case UTF8PROC_CATEGORY_LL:
    case UTF8PROC_CATEGORY_LO: return CHARACTER_SMALL;
    case UTF8PROC_CATEGORY_LU:
    case UTF8PROC_CATEGORY_LT: return CHARACTER_LARGE;
    case UTF8PROC_CATEGORY_LM:
    case UTF8PROC_CATEGORY_MN:
    case UTF8PROC_CATEGORY_ND:
    case UTF8PROC_CATEGORY_NO: return CHARACTER_INNER;
    case UTF8PROC_CATEGORY_ZS: return CHARACTER_SPACE;
    case UTF8PROC_CATEGORY_PC:
    case UTF8PROC_CATEGORY_PD:
    case UTF8PROC_CATEGORY_PO:
    case UTF8PROC_CATEGORY_SM:
    case UTF8PROC_CATEGORY_SC:
    case UTF8PROC_CATEGORY_SK:
    case UTF8PROC_CATEGORY_SO: return CHARACTER_SYMBOL;
    default: return CHARACTER_OTHER;
    }
}

Character character_at(const char *text) {
    unsigned char first = (unsigned char)text[0];
    if (first < 0x80) return (Character){first, 1, ascii_class(text[0])};
    int32_t code;
    int length = (int)utf8proc_iterate((const utf8proc_uint8_t *)text, (utf8proc_ssize_t)strnlen(text, 4), &code);
    return length < 0 ? (Character){first, 1, CHARACTER_INVALID} : (Character){code, length, unicode_class(code)};
}

static bool continues_name(CharacterClass class) {
    return class == CHARACTER_SMALL || class == CHARACTER_LARGE || class == CHARACTER_INNER;
}

const char *characters_skip_name(const char *at) {
    for (Character next; continues_name((next = character_at(at)).class);) at += next.length;
    return at;
}

const char *characters_skip_symbols(const char *at) {
    for (Character next; (next = character_at(at)).class == CHARACTER_SYMBOL;) at += next.length;
    return at;
}

int character_digit(char digit) {
    int lower = tolower((unsigned char)digit);
    return isdigit(lower) ? lower - '0' : isxdigit(lower) ? lower - 'a' + 10 : 16;
}

int character_base(char letter) {
    int lower = tolower((unsigned char)letter);
    return lower == 'x' ? 16 : lower == 'o' ? 8 : lower == 'b' ? 2 : 10;
}
