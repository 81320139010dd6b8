#include "compiler/lambda/lexer.h"

#include "support/diagnostic.h"
#include "support/table.h"

#include <string.h>
#include <utf8proc.h>

enum { SMALL_LAMBDA = 0x3BB };

typedef struct {
    const char *text;
    LexemeKind kind;
} Spelling;

static const Spelling keywords[] = {{"let", LEXEME_LET}, {"letrec", LEXEME_LETREC}, {"in", LEXEME_IN}};
static const Spelling marks[] = {{"\\", LEXEME_LAMBDA},  {"λ", LEXEME_LAMBDA}, {".", LEXEME_DOT},
                                 {"(", LEXEME_OPEN},     {")", LEXEME_CLOSE},  {"=", LEXEME_EQUALS},
                                 {";", LEXEME_SEMICOLON}};

typedef struct {
    int32_t code; // Negative for a byte that is no UTF-8.
    uint32_t length;
} Character;

static Character character_at(const Source *source, uint32_t at) {
    int32_t code;
    utf8proc_ssize_t length = utf8proc_iterate((const uint8_t *)source->text + at, source->length - at, &code);
    return length > 0 ? (Character){code, length} : (Character){-1, 1};
}

static bool is_space(int32_t code) {
    return (code >= '\t' && code <= '\r') || (code > 0 && utf8proc_category(code) == UTF8PROC_CATEGORY_ZS);
}

static bool belongs_in_name(int32_t code) {
    if (code == '_' || code == '\'') return true;
    if (code < 0 || code == SMALL_LAMBDA) return false;
    utf8proc_category_t category = utf8proc_category(code);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO; // Letters, accents and digits.
}

static uint32_t skip_blanks(const Source *source, uint32_t at) {
    for (;;) {
        if (source->text[at] == '-' && source->text[at + 1] == '-')
            while (at < source->length && source->text[at] != '\n') at++;
        Character next = character_at(source, at);
        if (!is_space(next.code)) return at;
        at += next.length;
    }
}

static _Noreturn void refuse_character(const Source *source, uint32_t at) {
    Character found = character_at(source, at);
    Span span = {source, at, at + found.length};
    if (found.code < 0)
        error_at(span, "the byte 0x%02X is not UTF-8\nsave the file as UTF-8", (unsigned char)source->text[at]);
    utf8proc_category_t category = utf8proc_category(found.code);
    if (category == UTF8PROC_CATEGORY_CC || category == UTF8PROC_CATEGORY_CF)
        error_at(span, "unexpected invisible character U+%04X", found.code);
    const char *hint = "";
    if (category == UTF8PROC_CATEGORY_PI || category == UTF8PROC_CATEGORY_PF)
        hint = "\nthis is a typographic quote; a name may hold only the plain '";
    if (category == UTF8PROC_CATEGORY_PD) hint = "\nthis is a typographic dash; subtraction is - and a comment is --";
    if (found.code == '#') hint = "\na comment starts with --";
    error_at(span, "unexpected character `%.*s`%s", (int)found.length, source->text + at, hint);
}

static bool take_text(Span *span, const char *text) {
    if (strncmp(span->source->text + span->start, text, strlen(text)) != 0) return false;
    span->end = span->start + strlen(text);
    return true;
}

static Lexeme word(Span span) {
    Lexeme lexeme = {.kind = LEXEME_NAME, .span = span};
    const char *text = lexeme_text(&lexeme);
    for (int i = 0; i < COUNT_OF(keywords); i++)
        if (strcmp(text, keywords[i].text) == 0) lexeme.kind = keywords[i].kind;
    return lexeme;
}

static Lexeme lexeme_at(const Source *source, uint32_t at) {
    Span span = {source, at, at};
    for (Character next; belongs_in_name((next = character_at(source, span.end)).code);) span.end += next.length;
    if (span.end > at) return word(span);
    if (take_text(&span, "->")) error_at(span, "unexpected `->`\nan abstraction is written `\\x y. body`");
    for (Operator op = 0; op < OPERATOR_COUNT; op++)
        if (take_text(&span, operators[op].symbol)) return (Lexeme){LEXEME_OPERATOR, op, span};
    for (int i = 0; i < COUNT_OF(marks); i++)
        if (take_text(&span, marks[i].text)) return (Lexeme){.kind = marks[i].kind, .span = span};
    refuse_character(source, at);
}

const Lexeme *lambda_lex(const Source *source) {
    VEC(Lexeme) lexemes = {0};
    uint32_t end = 0;
    for (uint32_t at; (at = skip_blanks(source, end)) < source->length;) {
        vec_push(&lexemes, lexeme_at(source, at));
        end = lexemes.items[lexemes.count - 1].span.end;
    }
    vec_push(&lexemes, (Lexeme){.kind = LEXEME_END, .span = {source, end, end}});
    return lexemes.items;
}

const char *lexeme_text(const Lexeme *lexeme) {
    return intern_bytes(lexeme->span.source->text + lexeme->span.start, lexeme->span.end - lexeme->span.start);
}
