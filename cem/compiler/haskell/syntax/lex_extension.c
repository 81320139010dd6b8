// lex_extension.c: the lexemes that only an extension has. Each takes text that would otherwise mean something else.
#include "compiler/haskell/syntax/characters.h"
#include "compiler/haskell/syntax/parser.h"

#include <ctype.h>
#include <string.h>

static CharacterClass class_at(const char *at) { return character_at(at).class; }

static bool take(Lexer *lexer, Token *token, TokenKind kind, const char *name, const char *end) {
    token->kind = kind;
    token->name = intern_bytes(name, (size_t)(end - name));
    lexer->at = end;
    return true;
}

// A quote starts a character literal if another follows the next character. Without DataKinds any quote is taken to.
static bool at_tick(const Lexer *lexer) {
    Character next = character_at(lexer->at + 1);
    bool can_be_promoted = next.class == CHARACTER_LARGE || (next.code && strchr("([: `", next.code));
    return lex_has(lexer, EXTENSION_DATA_KINDS) && can_be_promoted && lexer->at[1 + next.length] != '\'';
}

static _Noreturn void refuse(const Lexer *lexer, const char *what, const char *extension) {
    Span span = lex_span(lexer, lexer->at);
    span.end++;
    parser_unsupported(span, what, extension);
}

static void refuse_quoted_name(const Lexer *lexer) {
    Character next = character_at(lexer->at + 1);
    if (!lex_has(lexer, EXTENSION_TEMPLATE_HASKELL_QUOTES) || !next.code || next.code == '\\') return;
    if (next.code == '\'' || lexer->at[1 + next.length] != '\'') refuse(lexer, "a quoted name", "TemplateHaskell");
}

static void refuse_quotation(const Lexer *lexer) {
    const char *name = lexer->at + 1, *bar = name;
    while (class_at(bar) == CHARACTER_LARGE && *characters_skip_name(bar) == '.') bar = characters_skip_name(bar) + 1;
    if (class_at(bar) == CHARACTER_SMALL) bar = characters_skip_name(bar);
    if (*bar != '|') return;
    if (lex_has(lexer, EXTENSION_TEMPLATE_HASKELL_QUOTES) &&
        (bar == name || (bar == name + 1 && strchr("edtp", *name))))
        refuse(lexer, "a quotation", "TemplateHaskell");
    if (lex_has(lexer, EXTENSION_QUASI_QUOTES) && bar > name) refuse(lexer, "a quasi-quotation", "QuasiQuotes");
}

static void refuse_splice(const Lexer *lexer) {
    const char *after = lexer->at + 1 + (lexer->at[1] == '$');
    if (lex_has(lexer, EXTENSION_TEMPLATE_HASKELL_QUOTES) && lex_is_prefix(lexer, lexer->at, after))
        refuse(lexer, "a splice", "TemplateHaskell");
}

static void refuse_unboxed(const Lexer *lexer) {
    if (lexer->at[1] != '#' || (class_at(lexer->at + 2) == CHARACTER_SYMBOL && !lex_at(lexer, "(##)"))) return;
    bool has_tuples = lex_has(lexer, EXTENSION_UNBOXED_TUPLES), has_sums = lex_has(lexer, EXTENSION_UNBOXED_SUMS);
    if (has_sums && (!has_tuples || lexer->at[2 + strcspn(lexer->at + 2, "|,)")] == '|'))
        refuse(lexer, "an unboxed sum", "UnboxedSums");
    if (has_tuples) refuse(lexer, "an unboxed tuple", "UnboxedTuples");
}

static bool is_unboxed_number(const Lexer *lexer) {
    Lexer trial = *lexer;
    trial.at++;
    return lex_has(lexer, EXTENSION_MAGIC_HASH) && lex_number(&trial)->hashes;
}

// A minus sign that is part of a number, or under LexicalNegation belongs to the atom after it.
static bool read_minus(Lexer *lexer, Token *token) {
    const char *start = lexer->at;
    if (!lex_is_prefix(lexer, start, start + 1)) return false;
    bool is_lexical = lex_has(lexer, EXTENSION_LEXICAL_NEGATION);
    if (!isdigit((unsigned char)start[1])) return is_lexical && take(lexer, token, TOKEN_NEGATION, start, start + 1);
    if (!is_lexical && !lex_has(lexer, EXTENSION_NEGATIVE_LITERALS) && !is_unboxed_number(lexer)) return false;
    lexer->at++;
    token->kind = TOKEN_LITERAL;
    token->literal = lex_number(lexer);
    token->literal->negative = token->literal->is_signed = true;
    return true;
}

// A mark and the name after it.
static bool read_marked(Lexer *lexer, Token *token, Extension extension, TokenKind kind) {
    const char *name = lexer->at + 1;
    return lex_has(lexer, extension) && class_at(name) == CHARACTER_SMALL &&
           take(lexer, token, kind, kind == TOKEN_VARIABLE ? lexer->at : name, characters_skip_name(name));
}

static bool read_banana(Lexer *lexer, Token *token) {
    bool has_unicode = lex_has(lexer, EXTENSION_UNICODE_SYNTAX);
    const char *at = lexer->at;
    if (lex_at(lexer, "(|") && class_at(at + 2) != CHARACTER_SYMBOL)
        return take(lexer, token, TOKEN_OPEN_BANANA, at, at + 2);
    if (lex_at(lexer, "|)")) return take(lexer, token, TOKEN_CLOSE_BANANA, at, at + 2);
    if (has_unicode && lex_at(lexer, "⦇")) return take(lexer, token, TOKEN_OPEN_BANANA, at, at + strlen("⦇"));
    return has_unicode && lex_at(lexer, "⦈") && take(lexer, token, TOKEN_CLOSE_BANANA, at, at + strlen("⦈"));
}

bool lex_extension(Lexer *lexer, Token *token) {
    if (lex_has(lexer, EXTENSION_ARROWS) && read_banana(lexer, token)) return true;
    switch (*lexer->at) {
    case '\'':
        if (at_tick(lexer)) return take(lexer, token, TOKEN_TICK, lexer->at, lexer->at + 1);
        refuse_quoted_name(lexer);
        return false;
    case '-': return read_minus(lexer, token);
    case '?': return read_marked(lexer, token, EXTENSION_IMPLICIT_PARAMS, TOKEN_VARIABLE);
    case '#': return read_marked(lexer, token, EXTENSION_OVERLOADED_LABELS, TOKEN_LABEL);
    case '.': return read_marked(lexer, token, EXTENSION_OVERLOADED_RECORD_DOT, TOKEN_FIELD);
    case '[': refuse_quotation(lexer); return false;
    case '$': refuse_splice(lexer); return false;
    case '(': refuse_unboxed(lexer); return false;
    default: return false;
    }
}
