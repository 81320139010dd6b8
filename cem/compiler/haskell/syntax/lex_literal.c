// lex_literal.c: characters and strings.
#include "compiler/haskell/syntax/characters.h"
#include "compiler/haskell/syntax/lexer.h"
#include "support/encoding.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>
#include <utf8proc.h>

enum { MAX_CODE_POINT = 0x10FFFF, NO_CHARACTER = -1 };

int lex_hashes(Lexer *lexer, int most) {
    int count = 0;
    for (; count < most && *lexer->at == '#' && lex_has(lexer, EXTENSION_MAGIC_HASH); lexer->at++) count++;
    return count;
}

static int32_t read_code_point(Lexer *lexer, int base, const char *escape) {
    int32_t code = 0;
    for (; character_digit(*lexer->at) < base; lexer->at++) {
        code = code * base + character_digit(*lexer->at);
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
    int base = character_base(letter);
    if (base > 2 && base != 10 && character_digit(lexer->at[1]) < base) {
        lexer->at++;
        return read_code_point(lexer, base, escape);
    }
    int32_t code = character_digit(letter) < 10 ? read_code_point(lexer, 10, escape) : read_control_name(lexer);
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
    if (character.code == '\t' && !lex_has(lexer, EXTENSION_LENIENT))
        error_at(here, "a tab cannot stand in a %s\nwrite it as \\t", what);
    if (character.code < ' ' && character.code != '\t')
        error_at(here, "a control character cannot stand in a %s\nwrite it as \\%d", what, character.code);
    lexer->at += character.length;
    return character.code;
}

// As in `'Zero` or `'[]`, and not as in `'Hello there'`.
static bool looks_promoted(const char *quote) {
    if (character_at(quote + 1).class != CHARACTER_LARGE && !(quote[1] && strchr("[(:", quote[1]))) return false;
    const char *next = quote + 1 + strcspn(quote + 1, "'\n");
    return *next != '\'' || strchr(" ([", next[-1]);
}

Literal *lex_character(Lexer *lexer) {
    const char *start = lexer->at++;
    int32_t code = *lexer->at == '\'' ? NO_CHARACTER : read_quoted(lexer, start, "character literal");
    if (*lexer->at != '\'' && looks_promoted(start))
        extensions_require(lexer->extensions, EXTENSION_DATA_KINDS, lex_span(lexer, start),
                           "a quote before a constructor or a list");
    if (code == NO_CHARACTER || *lexer->at != '\'')
        error_at(lex_span(lexer, start),
                 "expected exactly one character between single quotes\na string goes between double quotes");
    lexer->at++;
    return NEW(Literal, LITERAL_CHARACTER, .character = code, .hashes = lex_hashes(lexer, 1));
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

static void read_into(Buffer *text, Lexer *lexer, const char *start) {
    if (skip_gap(lexer)) return;
    utf8proc_uint8_t encoded[4];
    buffer_append(text, encoded, (size_t)utf8proc_encode_char(read_quoted(lexer, start, "string"), encoded));
}

static const char triple_quote[] = "\"\"\"";

typedef struct {
    int indentation;
    bool is_blank;
    Buffer text;
} StringLine;

static StringLine read_string_line(Lexer *lexer, const char *start) {
    StringLine line = {0};
    for (; *lexer->at == ' ' || *lexer->at == '\t'; lexer->at++)
        line.indentation += *lexer->at == ' ' ? 1 : TAB_STOP - line.indentation % TAB_STOP;
    const char *first = lexer->at;
    while (*lexer->at != '\n' && !lex_at(lexer, triple_quote)) {
        if (lex_at_end(lexer)) error_at(lex_span(lexer, start), "this string never ends: expected %s", triple_quote);
        read_into(&line.text, lexer, start);
    }
    line.is_blank = lexer->at == first;
    return line;
}

// The lines after the first lose the indentation that they share. A newline just inside the quotes is dropped.
static void read_multiline(Buffer *text, Lexer *lexer, const char *start) {
    VEC(StringLine) lines = {0};
    int shared = INT_MAX;
    for (lexer->at = start + strlen(triple_quote);; lexer->at++) {
        StringLine line = read_string_line(lexer, start);
        if (lines.count && !line.is_blank && line.indentation < shared) shared = line.indentation;
        vec_push(&lines, line);
        if (*lexer->at != '\n') break;
    }
    lexer->at += strlen(triple_quote);
    int first = lines.count > 1 && lines.items[0].is_blank && !lines.items[0].indentation;
    if (lines.count > first + 1 && lines.items[lines.count - 1].is_blank) lines.count--;
    for (int i = first; i < lines.count; i++) {
        const StringLine *line = &lines.items[i];
        if (i > first) buffer_put(text, '\n');
        if (!i || !line->is_blank) buffer_printf(text, "%*s", line->indentation - (i ? shared : 0), "");
        if (line->text.length) buffer_append(text, line->text.bytes, line->text.length);
    }
}

Literal *lex_string(Lexer *lexer) {
    const char *start = lexer->at;
    Buffer text = {0};
    if (lex_has(lexer, EXTENSION_MULTILINE_STRINGS) && lex_at(lexer, triple_quote)) {
        read_multiline(&text, lexer, start);
    } else {
        for (lexer->at++; *lexer->at != '"';) read_into(&text, lexer, start);
        lexer->at++;
    }
    int hashes = lex_hashes(lexer, 1);
    return NEW(Literal, LITERAL_STRING, .text = buffer_text(&text), .length = text.length, .hashes = hashes,
               .is_overloaded = !hashes && lex_has(lexer, EXTENSION_OVERLOADED_STRINGS));
}
