// lexer.c: white space, comments, pragmas, names and operators.
#include "compiler/haskell/syntax/lexer.h"

#include "compiler/haskell/syntax/characters.h"
#include "support/encoding.h"

#include <ctype.h>
#include <string.h>

enum { TAB_STOP = 8 };

#define AS_SPELLING(id, text) [TOKEN_##id] = text,
static const char *const spellings[] = {RESERVED_TOKENS(AS_SPELLING)};
#undef AS_SPELLING

const char *lex_spelling(TokenKind reserved) { return spellings[reserved]; }

static bool starts_with(const char *text, const char *prefix) { return strncmp(text, prefix, strlen(prefix)) == 0; }

static bool at_end(const Lexer *lexer) { return lexer->at >= lexer->source->text + lexer->source->length; }

static bool continues_name(CharacterClass class) {
    return class == CHARACTER_SMALL || class == CHARACTER_LARGE || class == CHARACTER_INNER;
}

static const char *skip_name(const char *at) {
    for (Character next; continues_name((next = character_at(at)).class);) at += next.length;
    return at;
}

static const char *skip_symbols(const char *at) {
    for (Character next; (next = character_at(at)).class == CHARACTER_SYMBOL;) at += next.length;
    return at;
}

// Comments and pragmas

static bool at_line_comment(const char *at) {
    return at[0] == '-' && at[1] == '-' && character_at(at + strspn(at, "-")).class != CHARACTER_SYMBOL;
}

static void skip_line(Lexer *lexer) {
    while (!at_end(lexer) && *lexer->at != '\n') lexer->at++;
}

static void skip_nested_comment(Lexer *lexer) {
    Span opening = lex_span(lexer, lexer->at);
    int depth = 0;
    do {
        if (at_end(lexer)) error_at(opening, "this comment never ends: expected `-}`");
        int change = starts_with(lexer->at, "{-") - starts_with(lexer->at, "-}");
        depth += change;
        lexer->at += change ? 2 : 1;
    } while (depth);
}

static Identifiers pragma_words(Lexer *lexer, const char *start, const char *separators) {
    Identifiers words = {0};
    const char *after = lexer->at, *end = after - strlen("#-}");
    for (const char *word = start + strlen("{-#"); (word += strspn(word, separators)) < end; word = lexer->at) {
        lexer->at = word + strcspn(word + 1, separators) + 1;
        if (lexer->at > end) lexer->at = end;
        vec_push(&words, (Identifier){NULL, intern_bytes(word, (size_t)(lexer->at - word)), lex_span(lexer, word)});
    }
    lexer->at = after;
    return words;
}

// The formula of a MINIMAL pragma. An operator in brackets is one word, without them.
static void add_formula(Names *words, const char *at, const char *end) {
    while ((at += strspn(at, " \t\n")) < end) {
        const char *inner = at + 1 + strspn(at + 1, " "), *after = skip_symbols(inner);
        if (*at == '(' && after > inner && after[strspn(after, " ")] == ')') {
            vec_push(words, intern_bytes(inner, (size_t)(after - inner)));
            at = after + strspn(after, " ") + 1;
            continue;
        }
        after = skip_name(at) > at ? skip_name(at) : at + character_at(at).length;
        vec_push(words, intern_bytes(at, (size_t)(after - at)));
        at = after;
    }
}

static void apply_header_pragma(Lexer *lexer, Identifiers words) {
    bool is_language = strcasecmp(words.items[0].name, "LANGUAGE") == 0;
    if (!is_language && strncasecmp(words.items[0].name, "OPTIONS", strlen("OPTIONS")) != 0) return;
    for (int i = 1; i < words.count; i++) {
        const char *word = words.items[i].name;
        if (strcmp(word, "-fglasgow-exts") == 0) lexer->extensions = extensions_apply_glasgow(lexer->extensions);
        if (!is_language) word = strcmp(word, "-cpp") == 0 ? "CPP" : starts_with(word, "-X") ? word + 2 : NULL;
        if (word) lexer->extensions = extensions_apply(lexer->extensions, word, words.items[i].span);
    }
}

// Reads a comment in braces, and says whether it is a pragma that the parser has to see.
static bool read_pragma(Lexer *lexer, Token *token) {
    static const char *const kept[] = {"INLINE",       "NOINLINE", "FUSED",      "VIEW",   "OVERLAPPING",
                                       "OVERLAPPABLE", "OVERLAPS", "INCOHERENT", "SOURCE", "MINIMAL",
                                       "COMPLETE",     "OPAQUE",   "NEWER"};
    enum { KEPT_AT_FIRST = 8 }; // The first release took the others for comments, wherever they stood.
    const char *start = lexer->at;
    skip_nested_comment(lexer);
    Identifiers words = start[2] == '#' ? pragma_words(lexer, start, " \t\n,()") : (Identifiers){0};
    if (!words.count) return false;
    if (!lexer->tokens.count) apply_header_pragma(lexer, words);
    for (int i = 0; i < COUNT_OF(kept); i++) {
        if (strcasecmp(words.items[0].name, kept[i]) != 0) continue;
        if (i >= KEPT_AT_FIRST && extensions_have(lexer->extensions, EXTENSION_LENIENT)) break;
        words.items[0].name = kept[i];
        token->kind = TOKEN_PRAGMA;
        if (strcmp(kept[i], "MINIMAL") == 0) words.count = 1;
        vec_each (word, words) vec_push(&token->words, word->name);
        if (strcmp(kept[i], "MINIMAL") == 0)
            add_formula(&token->words, lexer->source->text + words.items[0].span.end, lexer->at - strlen("#-}"));
        return true;
    }
    return false;
}

static bool at_hash_line(const Lexer *lexer) {
    return *lexer->at == '#' && (lexer->at == lexer->source->text || lexer->at[-1] == '\n');
}

static bool at_directive(const Lexer *lexer) {
    const char *at = lexer->at;
    return at_hash_line(lexer) && (starts_with(at, "#define") || starts_with(at, "#if") || starts_with(at, "#include"));
}

// What a generator of parsers or an earlier run of cpp leaves behind.
static bool at_line_marker(const Lexer *lexer) {
    const char *at = lexer->at;
    return at_hash_line(lexer) && ((at[1] == ' ' && isdigit((unsigned char)at[2])) || starts_with(at, "#line ") ||
                                   starts_with(at, "#pragma ") || at[1] == '!');
}

// Names

static TokenKind reserved_kind(const Table *reserved, Name name, TokenKind otherwise) {
    const char *const *spelling = table_get(reserved, name);
    return spelling ? (TokenKind)(spelling - spellings) : otherwise;
}

static bool is_prefix_occurrence(const Lexer *lexer, const char *start) {
    const Token *previous = lexer->tokens.count ? &lexer->tokens.items[lexer->tokens.count - 1] : NULL;
    bool touches_previous = previous && lexer->source->text + previous->span.end == start;
    if (touches_previous && !strchr("([{,;", start[-1])) return false;
    return continues_name(character_at(lexer->at).class) || (*lexer->at && strchr("([\"'", *lexer->at));
}

static Name in_ascii(Name name) {
    static const char *const symbols[][2] = {{"∷", "::"}, {"⇒", "=>"}, {"→", "->"}, {"←", "<-"}, {"∀", "forall"}};
    for (int i = 0; i < COUNT_OF(symbols); i++)
        if (strcmp(name, symbols[i][0]) == 0) return intern(symbols[i][1]);
    return name;
}

// name ::= {Module .} (variable | Constructor | operator)
static void read_name(Lexer *lexer, const Table *reserved, Token *token) {
    const char *start = lexer->at, *last = start;
    CharacterClass class = character_at(last).class;
    while (class == CHARACTER_LARGE) {
        const char *dot = skip_name(last);
        CharacterClass next = *dot == '.' ? character_at(dot + 1).class : CHARACTER_OTHER;
        if (next != CHARACTER_SMALL && next != CHARACTER_LARGE && next != CHARACTER_SYMBOL) break;
        last = dot + 1;
        class = next;
    }
    lexer->at = class == CHARACTER_SYMBOL ? skip_symbols(last) : skip_name(last);
    if (lexer->at - start > MAX_NAME_BYTES)
        error_at(lex_span(lexer, start), "this name is longer than the limit of %d bytes", MAX_NAME_BYTES);
    token->name = intern_bytes(last, (size_t)(lexer->at - last));
    if (extensions_have(lexer->extensions, EXTENSION_UNICODE_SYNTAX)) token->name = in_ascii(token->name);
    token->kind = class == CHARACTER_SYMBOL  ? TOKEN_OPERATOR
                  : class == CHARACTER_LARGE ? TOKEN_CONSTRUCTOR
                                             : TOKEN_VARIABLE;
    if (last != start)
        token->qualifier = intern_bytes(start, (size_t)(last - 1 - start));
    else if ((*start == '!' || *start == '~') && lexer->at == start + 1 && is_prefix_occurrence(lexer, start))
        token->kind = *start == '!' ? TOKEN_BANG : TOKEN_TILDE;
    else
        token->kind = reserved_kind(reserved, token->name, token->kind);
}

static bool starts_name(Character character) {
    return character.class == CHARACTER_SMALL || character.class == CHARACTER_LARGE ||
           character.class == CHARACTER_SYMBOL;
}

// A quote starts a character literal if another follows the next character. Without DataKinds any quote is taken to.
static bool at_tick(const Lexer *lexer) {
    if (*lexer->at != '\'' || !extensions_have(lexer->extensions, EXTENSION_DATA_KINDS)) return false;
    Character next = character_at(lexer->at + 1);
    bool can_be_promoted = next.class == CHARACTER_LARGE || (next.code && strchr("([: ", next.code));
    return can_be_promoted && lexer->at[1 + next.length] != '\'';
}

static bool at_implicit_parameter(const Lexer *lexer) {
    return *lexer->at == '?' && extensions_have(lexer->extensions, EXTENSION_IMPLICIT_PARAMS) &&
           character_at(lexer->at + 1).class == CHARACTER_SMALL;
}

static void read_token(Lexer *lexer, const Table *reserved, Token *token) {
    const char *start = lexer->at;
    char first = *start;
    Character character = character_at(start);
    if (at_tick(lexer)) {
        token->kind = TOKEN_TICK;
        token->name = intern_bytes(lexer->at++, 1);
    } else if (at_implicit_parameter(lexer)) {
        lexer->at = skip_name(start + 1);
        token->kind = TOKEN_VARIABLE;
        token->name = intern_bytes(start, (size_t)(lexer->at - start));
    } else if (isdigit((unsigned char)first) || first == '"' || first == '\'') {
        token->kind = TOKEN_LITERAL;
        token->literal = first == '"' ? lex_string(lexer) : first == '\'' ? lex_character(lexer) : lex_number(lexer);
    } else if (first && strchr("()[]{},;`", first)) {
        token->name = intern_bytes(lexer->at++, 1);
        token->kind = reserved_kind(reserved, token->name, TOKEN_END);
    } else if (starts_name(character)) {
        read_name(lexer, reserved, token);
    } else {
        encoding_refuse_character(lexer->source, lex_span(lexer, lexer->at).start, "");
    }
}

// Skips white space or a comment, or reads a token and returns true.
static bool read_lexeme(Lexer *lexer, const Table *reserved, Token *token) {
    Character character = character_at(lexer->at);
    if (character.class == CHARACTER_SPACE) {
        lexer->at += character.length;
        return false;
    }
    if (at_line_comment(lexer->at) || at_line_marker(lexer)) {
        skip_line(lexer);
        return false;
    }
    if (lexer->at[0] == '{' && lexer->at[1] == '-') return read_pragma(lexer, token);
    read_token(lexer, reserved, token);
    return true;
}

static int column_after(int column, const char *from, const char *to) {
    for (; from < to; from++)
        if (*from == '\n')
            column = 1;
        else if (*from == '\t')
            column += TAB_STOP - (column - 1) % TAB_STOP;
        else
            column += !encoding_continues_character(*from);
    return column;
}

bool lex_module(Lexer *lexer) {
    Table reserved = {0};
    for (int kind = TOKEN_CASE; kind < COUNT_OF(spellings); kind++)
        table_put(&reserved, intern(spellings[kind]), (void *)&spellings[kind]);

    int column = 1;
    bool starts_line = true;
    for (lexer->at = lexer->source->text; !at_end(lexer);) {
        if (!lexer->is_preprocessed && (extensions_have(lexer->extensions, EXTENSION_CPP) || at_directive(lexer)))
            return false;
        const char *start = lexer->at;
        Token token = {.starts_line = starts_line, .column = column};
        if (read_lexeme(lexer, &reserved, &token)) {
            token.span = lex_span(lexer, start);
            if (lexer->tokens.count == MAX_TOKENS)
                error_at(token.span, "this module is longer than the limit of %d tokens", MAX_TOKENS);
            vec_push(&lexer->tokens, token);
            starts_line = false;
        }
        starts_line |= *start == '\n';
        column = column_after(column, start, lexer->at);
    }
    vec_push(&lexer->tokens, (Token){.kind = TOKEN_END, .starts_line = true, .span = lex_span(lexer, lexer->at)});
    return true;
}
