// lex_literal.c: numbers, characters and strings.
#include "compiler/haskell/syntax/characters.h"
#include "compiler/haskell/syntax/lexer.h"
#include "support/encoding.h"

#include <ctype.h>
#include <string.h>
#include <utf8proc.h>

enum { MAX_CODE_POINT = 0x10FFFF, NO_CHARACTER = -1 };

static int digit_value(char digit) {
    int lower = tolower((unsigned char)digit);
    return isdigit(lower) ? lower - '0' : isxdigit(lower) ? lower - 'a' + 10 : 16;
}

static int base_of(char letter) {
    int lower = tolower((unsigned char)letter);
    return lower == 'x' ? 16 : lower == 'o' ? 8 : lower == 'b' ? 2 : 10;
}

static const char *skip_underscores(const char *at) { return at + strspn(at, "_"); }

static void read_digits(Lexer *lexer, int base, Buffer *digits) {
    for (const char *digit; digit_value(*(digit = skip_underscores(lexer->at))) < base; lexer->at = digit + 1)
        buffer_put(digits, *digit);
}

static bool read_fraction(Lexer *lexer, Buffer *digits) {
    if (lexer->at[0] != '.' || digit_value(lexer->at[1]) >= 10) return false;
    buffer_put(digits, *lexer->at++);
    read_digits(lexer, 10, digits);
    return true;
}

static bool read_exponent(Lexer *lexer, Buffer *digits) {
    const char *letter = skip_underscores(lexer->at);
    if (*letter != 'e' && *letter != 'E') return false;
    const char *first = letter + 1 + (letter[1] == '-' || letter[1] == '+');
    if (digit_value(*first) >= 10) return false;
    buffer_puts(digits, letter[1] == '-' ? "e-" : "e");
    lexer->at = first;
    read_digits(lexer, 10, digits);
    return true;
}

// number ::= 0x hexadecimal | 0o octal | 0b binary | decimal [. decimal] [e [+ | -] decimal]
Literal *lex_number(Lexer *lexer) {
    const char *start = lexer->at;
    int base = start[0] == '0' ? base_of(start[1]) : 10;
    if (base != 10 && digit_value(*skip_underscores(start + 2)) >= base) base = 10;
    if (base != 10) lexer->at += 2;

    Buffer digits = {0};
    read_digits(lexer, base, &digits);
    bool has_fraction = base == 10 && read_fraction(lexer, &digits);
    bool has_exponent = base == 10 && read_exponent(lexer, &digits);

    Span span = lex_span(lexer, start);
    if (base == 2) extensions_require(lexer->extensions, EXTENSION_BINARY_LITERALS, span, "a binary literal");
    if (memchr(start, '_', span.end - span.start))
        extensions_require(lexer->extensions, EXTENSION_NUMERIC_UNDERSCORES, span, "an underscore in a number");
    return NEW(Literal, has_fraction || has_exponent ? LITERAL_FRACTION : LITERAL_INTEGER, .text = buffer_text(&digits),
               .length = digits.length, .base = base);
}

static int32_t read_code_point(Lexer *lexer, int base, const char *escape) {
    int32_t code = 0;
    for (; digit_value(*lexer->at) < base; lexer->at++) {
        code = code * base + digit_value(*lexer->at);
        if (code > MAX_CODE_POINT)
            error_at(lex_span(lexer, escape), "this escape is beyond the last character, \\%d", MAX_CODE_POINT);
    }
    return code;
}

static int32_t read_control_name(Lexer *lexer) {
    static const char *const names[] = {"NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS",
                                        "HT",  "LF",  "VT",  "FF",  "CR",  "SO",  "SI",  "DLE", "DC1",
                                        "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM",  "SUB",
                                        "ESC", "FS",  "GS",  "RS",  "US",  "SP",  "DEL"};
    for (int code = 0; code < COUNT_OF(names); code++) { // SOH comes before SO, so the longer one wins.
        if (strncmp(lexer->at, names[code], strlen(names[code])) != 0) continue;
        lexer->at += strlen(names[code]);
        return code > ' ' ? 0x7F : code;
    }
    return NO_CHARACTER;
}

static int32_t read_escape(Lexer *lexer) {
    static const char letters[] = "abfnrtv\\\"'", meanings[] = "\a\b\f\n\r\t\v\\\"'";
    const char *escape = lexer->at++;
    char letter = *lexer->at;
    const char *simple = letter ? strchr(letters, letter) : NULL;
    if (simple) {
        lexer->at++;
        return meanings[simple - letters];
    }
    if (letter == '^' && lexer->at[1] >= '@' && lexer->at[1] <= '_') {
        lexer->at += 2;
        return lexer->at[-1] - '@';
    }
    int base = base_of(letter);
    if (base > 2 && base != 10 && digit_value(lexer->at[1]) < base) {
        lexer->at++;
        return read_code_point(lexer, base, escape);
    }
    int32_t code = digit_value(letter) < 10 ? read_code_point(lexer, 10, escape) : read_control_name(lexer);
    if (code == NO_CHARACTER)
        error_at(lex_span(lexer, escape), "this is no escape that Haskell has\nfor a backslash itself, write \\\\");
    return code;
}

static _Noreturn void refuse_unclosed(const Lexer *lexer, const char *start, const char *what) {
    const char *cause = NULL;
    for (const char *at = lexer->at; at > start && !cause; at--) cause = encoding_typographic(at);
    error_at(lex_span(lexer, start), "this %s does not end on its line: expected a closing %c\n%s", what, *start,
             cause ? cause : "");
}

static int32_t read_quoted(Lexer *lexer, const char *start, const char *what) {
    if (*lexer->at == '\\') return read_escape(lexer);
    Character character = character_at(lexer->at);
    Span here = lex_span(lexer, lexer->at);
    if (character.code == '\n' || here.start == lexer->source->length) refuse_unclosed(lexer, start, what);
    if (character.class == CHARACTER_INVALID)
        error_at(here, "the byte 0x%02X in this %s is not UTF-8\nsave the file as UTF-8", character.code, what);
    if (character.code < ' ' && character.code != '\t')
        error_at(here, "a control character cannot stand in a %s\nwrite it as \\%d", what, character.code);
    lexer->at += character.length;
    return character.code;
}

Literal *lex_character(Lexer *lexer) {
    const char *start = lexer->at++;
    int32_t code = *lexer->at == '\'' ? NO_CHARACTER : read_quoted(lexer, start, "character literal");
    if (code == NO_CHARACTER || *lexer->at != '\'')
        error_at(lex_span(lexer, start),
                 "expected exactly one character between single quotes\na string goes between double quotes");
    lexer->at++;
    return NEW(Literal, LITERAL_CHARACTER, .character = code);
}

// Skips `\&`, or white space between two backslashes.
static bool skip_gap(Lexer *lexer) {
    const char *start = lexer->at;
    if (start[0] != '\\' || (start[1] != '&' && !isspace((unsigned char)start[1]))) return false;
    for (lexer->at++; isspace((unsigned char)*lexer->at);) lexer->at++;
    if (start[1] != '&' && *lexer->at != '\\')
        error_at(lex_span(lexer, lexer->at), "expected a backslash to end the gap in this string");
    lexer->at++;
    return true;
}

Literal *lex_string(Lexer *lexer) {
    const char *start = lexer->at++;
    Buffer text = {0};
    while (*lexer->at != '"') {
        if (skip_gap(lexer)) continue;
        utf8proc_uint8_t encoded[4];
        buffer_append(&text, encoded, (size_t)utf8proc_encode_char(read_quoted(lexer, start, "string"), encoded));
    }
    lexer->at++;
    return NEW(Literal, LITERAL_STRING, .text = buffer_text(&text), .length = text.length,
               .is_overloaded = extensions_have(lexer->extensions, EXTENSION_OVERLOADED_STRINGS));
}
