// lexer.c: white space, comments, names and operators.
#include "compiler/haskell/syntax/lexer.h"

#include "compiler/haskell/syntax/characters.h"
#include "support/encoding.h"

#include <ctype.h>
#include <string.h>

#define AS_SPELLING(id, text) [TOKEN_##id] = text,
static const char *const spellings[] = {RESERVED_TOKENS(AS_SPELLING)};
#undef AS_SPELLING

const char *lex_spelling(TokenKind reserved) { return spellings[reserved]; }

// Comments

static bool at_line_comment(const char *at) {
    return at[0] == '-' && at[1] == '-' && character_at(at + strspn(at, "-")).class != CHARACTER_SYMBOL;
}

static void skip_line(Lexer *lexer) {
    while (!lex_at_end(lexer) && *lexer->at != '\n') lexer->at++;
}

static bool at_hash_line(const Lexer *lexer) {
    return *lexer->at == '#' && (lexer->at == lexer->source->text || lexer->at[-1] == '\n');
}

static bool at_directive(const Lexer *lexer) {
    return at_hash_line(lexer) && (lex_at(lexer, "#define") || lex_at(lexer, "#if") || lex_at(lexer, "#include"));
}

static bool needs_cpp(const Lexer *lexer) {
    if (lexer->is_preprocessed) return false;
    if (!at_directive(lexer)) return lex_has(lexer, EXTENSION_CPP);
    if (!lex_has(lexer, EXTENSION_LENIENT))
        extensions_require(lexer->extensions, EXTENSION_CPP, lex_span(lexer, lexer->at), "a line that starts with `#`");
    return true;
}

// What a generator of parsers or an earlier run of cpp leaves behind.
static bool at_line_marker(const Lexer *lexer) {
    const char *at = lexer->at;
    return at_hash_line(lexer) && ((at[1] == ' ' && isdigit((unsigned char)at[2])) || lex_at(lexer, "#line ") ||
                                   lex_at(lexer, "#pragma ") || at[1] == '!');
}

// Names

static bool is_reserved(const Lexer *lexer, TokenKind kind) {
    switch (kind) {
    case TOKEN_MDO: return lex_has(lexer, EXTENSION_RECURSIVE_DO);
    case TOKEN_REC: return lex_has(lexer, EXTENSION_RECURSIVE_DO) || lex_has(lexer, EXTENSION_ARROWS);
    case TOKEN_BY:
    case TOKEN_USING: return lex_has(lexer, EXTENSION_TRANSFORM_LIST_COMP);
    case TOKEN_STATIC: return lex_has(lexer, EXTENSION_STATIC_POINTERS);
    case TOKEN_PROC:
    case TOKEN_FEED ... TOKEN_FEED_RIGHT_LOCAL: return lex_has(lexer, EXTENSION_ARROWS);
    default: return true;
    }
}

static TokenKind reserved_kind(const Lexer *lexer, const Table *reserved, Name name, TokenKind otherwise) {
    const char *const *spelling = table_get(reserved, name);
    return spelling && is_reserved(lexer, spelling - spellings) ? (TokenKind)(spelling - spellings) : otherwise;
}

bool lex_is_prefix(const Lexer *lexer, const char *start, const char *end) {
    const Token *previous = lexer->tokens.count ? &lexer->tokens.items[lexer->tokens.count - 1] : NULL;
    bool touches_previous = previous && lexer->source->text + previous->span.end == start;
    if (touches_previous && !strchr("([{,;", start[-1])) return false;
    return characters_skip_name(end) > end || (*end && strchr("([\"'", *end));
}

static Name in_ascii(const Lexer *lexer, Name name) {
    static const struct {
        const char *symbol, *ascii;
        Extension needed;
    } symbols[] = {
        {"∷", "::", EXTENSION_UNICODE_SYNTAX},
        {"⇒", "=>", EXTENSION_UNICODE_SYNTAX},
        {"→", "->", EXTENSION_UNICODE_SYNTAX},
        {"←", "<-", EXTENSION_UNICODE_SYNTAX},
        {"∀", "forall", EXTENSION_UNICODE_SYNTAX},
        {"★", "*", EXTENSION_STAR_IS_TYPE},
        {"⊸", "->", EXTENSION_LINEAR_TYPES},
        {"⤙", "-<", EXTENSION_ARROWS},
        {"⤚", ">-", EXTENSION_ARROWS},
        {"⤛", "-<<", EXTENSION_ARROWS},
        {"⤜", ">>-", EXTENSION_ARROWS},
    };
    for (int i = 0; i < COUNT_OF(symbols); i++)
        if (strcmp(name, symbols[i].symbol) == 0 && lex_has(lexer, symbols[i].needed)) return intern(symbols[i].ascii);
    return name;
}

// name ::= {Module .} (variable | Constructor | operator)
static void read_name(Lexer *lexer, const Table *reserved, Token *token) {
    const char *start = lexer->at, *last = start;
    CharacterClass class = character_at(last).class;
    while (class == CHARACTER_LARGE) {
        const char *dot = characters_skip_name(last);
        CharacterClass next = *dot == '.' ? character_at(dot + 1).class : CHARACTER_OTHER;
        if (next != CHARACTER_SMALL && next != CHARACTER_LARGE && next != CHARACTER_SYMBOL) break;
        last = dot + 1;
        class = next;
    }
    lexer->at = class == CHARACTER_SYMBOL ? characters_skip_symbols(last) : characters_skip_name(last);
    if (class != CHARACTER_SYMBOL) lex_hashes(lexer, MAX_NAME_BYTES);
    if (lexer->at - start > MAX_NAME_BYTES)
        error_at(lex_span(lexer, start), "this name is longer than the limit of %d bytes", MAX_NAME_BYTES);
    token->name = intern_bytes(last, (size_t)(lexer->at - last));
    if (lex_has(lexer, EXTENSION_UNICODE_SYNTAX)) token->name = in_ascii(lexer, token->name);
    token->kind = class == CHARACTER_SYMBOL  ? TOKEN_OPERATOR
                  : class == CHARACTER_LARGE ? TOKEN_CONSTRUCTOR
                                             : TOKEN_VARIABLE;
    TokenKind kind = reserved_kind(lexer, reserved, token->name, token->kind);
    if (last != start) token->qualifier = intern_bytes(start, (size_t)(last - 1 - start));
    if (!token->qualifier || kind == TOKEN_DO || kind == TOKEN_MDO) token->kind = kind;
    if ((*start == '!' || *start == '~') && lexer->at == start + 1 && lex_is_prefix(lexer, start, lexer->at))
        token->kind = *start == '!' ? TOKEN_BANG : TOKEN_TILDE;
}

static bool starts_name(Character character) {
    return character.class == CHARACTER_SMALL || character.class == CHARACTER_LARGE ||
           character.class == CHARACTER_SYMBOL;
}

static void read_token(Lexer *lexer, const Table *reserved, Token *token) {
    const char *start = lexer->at;
    char first = *start;
    Character character = character_at(start);
    if (lex_extension(lexer, token)) return;
    if (isdigit((unsigned char)first) || first == '"' || first == '\'') {
        token->kind = TOKEN_LITERAL;
        token->literal = first == '"' ? lex_string(lexer) : first == '\'' ? lex_character(lexer) : lex_number(lexer);
    } else if (first && strchr("()[]{},;`", first)) {
        token->name = intern_bytes(lexer->at++, 1);
        token->kind = reserved_kind(lexer, reserved, token->name, TOKEN_END);
    } else if (starts_name(character)) {
        read_name(lexer, reserved, token);
    } else {
        encoding_refuse_character(lexer->source, lex_span(lexer, lexer->at).start, "");
    }
}

static Lexeme read_lexeme(Lexer *lexer, const Table *reserved, Token *token) {
    Character character = character_at(lexer->at);
    if (character.class == CHARACTER_SPACE) {
        lexer->at += character.length;
        return LEXEME_SPACE;
    }
    if (at_line_comment(lexer->at) || at_line_marker(lexer)) {
        skip_line(lexer);
        return LEXEME_SPACE;
    }
    if (lexer->at[0] == '{' && lexer->at[1] == '-') return lex_braced_comment(lexer, token);
    read_token(lexer, reserved, token);
    return LEXEME_TOKEN;
}

// The token takes the place in layout of an annotation before it, unless that was a declaration of its own.
static void follow_annotation(Token *token, const Token *annotation) {
    if (annotation->kind != TOKEN_PRAGMA || token->column <= annotation->column) return;
    token->column = annotation->column;
    token->starts_line = annotation->starts_line;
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
    Token annotation = {0};
    for (lexer->at = lexer->source->text; !lex_at_end(lexer);) {
        if (needs_cpp(lexer)) return false;
        const char *start = lexer->at;
        Token token = {.starts_line = starts_line, .column = column};
        Lexeme lexeme = read_lexeme(lexer, &reserved, &token);
        if (lexeme != LEXEME_SPACE) {
            follow_annotation(&token, &annotation);
            annotation = lexeme == LEXEME_ANNOTATION ? token : (Token){0};
        }
        if (lexeme == LEXEME_TOKEN) {
            token.span = lex_span(lexer, start);
            if (lexer->tokens.count == MAX_TOKENS)
                error_at(token.span, "this module is longer than the limit of %d tokens", MAX_TOKENS);
            token.unpacking = lexer->unpacking;
            lexer->unpacking = UNPACKING_UNSAID;
            vec_push(&lexer->tokens, token);
            starts_line = false;
        }
        starts_line |= *start == '\n';
        column = column_after(column, start, lexer->at);
    }
    vec_push(&lexer->tokens, (Token){.kind = TOKEN_END, .starts_line = true, .span = lex_span(lexer, lexer->at)});
    return true;
}
