#include "compiler/lambda/lexer.h"

#include "support/diagnostic.h"
#include "support/encoding.h"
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

uint32_t lambda_skip_spaces(const Source *source, uint32_t at) {
    for (Character next; is_space((next = character_at(source, at)).code);) at += next.length;
    return at;
}

static uint32_t skip_blanks(const Source *source, uint32_t at) {
    while (strncmp(source->text + (at = lambda_skip_spaces(source, at)), "--", 2) == 0)
        while (at < source->length && source->text[at] != '\n') at++;
    return at;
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
    encoding_refuse_character(source, at, source->text[at] == '#' ? "a comment starts with --" : "");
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
