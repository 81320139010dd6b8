// lexer.h: from text to tokens. Layout is left to the parser, which alone can tell where a block must end.
#pragma once
#include "compiler/haskell/syntax/syntax.h"

#include <string.h>

enum { TAB_STOP = 8 };

// clang-format off
#define RESERVED_TOKENS(X) \
    X(CASE, "case") X(CLASS, "class") X(DATA, "data") X(DEFAULT, "default") X(DERIVING, "deriving") X(DO, "do") \
    X(ELSE, "else") X(FOREIGN, "foreign") X(IF, "if") X(IMPORT, "import") X(IN, "in") X(INFIX, "infix") \
    X(INFIXL, "infixl") X(INFIXR, "infixr") X(INSTANCE, "instance") X(LET, "let") X(MODULE, "module") \
    X(NEWTYPE, "newtype") X(OF, "of") X(THEN, "then") X(TYPE, "type") X(MDO, "mdo") X(REC, "rec") \
    X(PROC, "proc") X(BY, "by") X(USING, "using") X(STATIC, "static") X(WHERE, "where") X(UNDERSCORE, "_") \
    X(DOTS, "..") X(HAS_TYPE, "::") X(EQUALS, "=") X(BACKSLASH, "\\") X(BAR, "|") X(FROM, "<-") X(ARROW, "->") \
    X(AT, "@") X(IMPLIES, "=>") X(OPEN, "(") X(CLOSE, ")") X(OPEN_BRACKET, "[") X(CLOSE_BRACKET, "]") \
    X(OPEN_BRACE, "{") X(CLOSE_BRACE, "}") X(COMMA, ",") X(SEMICOLON, ";") X(BACKQUOTE, "`") \
    X(FEED, "-<") X(FEED_LOCAL, "-<<") X(FEED_RIGHT, ">-") X(FEED_RIGHT_LOCAL, ">>-") X(OPEN_BANANA, "(|") \
    X(CLOSE_BANANA, "|)")
// clang-format on

#define AS_KIND(id, text) TOKEN_##id,
typedef enum {
    TOKEN_END,
    TOKEN_VARIABLE,
    TOKEN_CONSTRUCTOR,
    TOKEN_OPERATOR,
    TOKEN_LITERAL,
    TOKEN_PRAGMA,
    TOKEN_BANG, // `!` and `~` with space before them and none after. Otherwise they are operators.
    TOKEN_TILDE,
    TOKEN_TICK,      // The quote that promotes a constructor, a list or a tuple.
    TOKEN_NEGATION,  // `-` with space before it and none after, under LexicalNegation.
    TOKEN_LABEL,     // #name
    TOKEN_FIELD,     // .name
    TOKEN_NEXT_ITEM, // The semicolon and the closing brace that layout implies. Only the parser makes them.
    TOKEN_BLOCK_END,
    RESERVED_TOKENS(AS_KIND)
} TokenKind;
#undef AS_KIND

typedef struct {
    TokenKind kind : 8;
    bool starts_line : 1;
    Unpacking unpacking : 2; // What a pragma just before it asks.
    int column;              // With a tab stop every eight columns.
    Span span;
    union {
        struct {
            Name qualifier, name;
        };
        Literal *literal;
        Names words; // Of a pragma, the first in upper case.
    };
} Token;
typedef VEC(Token) Tokens;

// Does the next token follow this one with no space?
static inline bool tokens_touch(const Token *first) { return first->span.end == first[1].span.start; }

typedef struct {
    const Source *source;
    const char *at;
    Extensions extensions;
    bool is_preprocessed;
    Tokens tokens;
    Unpacking unpacking; // For the next token.
    Names options;       // The words of its OPTIONS_GHC pragmas.
} Lexer;

// Fills in the tokens, ending with TOKEN_END, and adds the extensions that the file asks for.
// It gives up and returns false on finding that the source has to go through cpp first.
bool lex_module(Lexer *lexer);
const char *lex_spelling(TokenKind reserved);

// The words of the OPTIONS_GHC pragmas at the top of a source that has yet to go through cpp.
Names lex_header_options(const Source *source);

// The rest is shared by the files of the lexer.

typedef enum {
    LEXEME_SPACE,
    LEXEME_TOKEN,
    LEXEME_ANNOTATION, // A pragma such as SCC. It means nothing, but layout sees it as the start of what follows.
} Lexeme;

Lexeme lex_braced_comment(Lexer *lexer, Token *token);
// Reads a token that only an extension has, if one starts here.
bool lex_extension(Lexer *lexer, Token *token);
// Whether the symbol between these two places has space before it and none after.
bool lex_is_prefix(const Lexer *lexer, const char *start, const char *end);
// Takes and counts the hashes that MagicHash allows here.
int lex_hashes(Lexer *lexer, int most);

// Each reads the literal that starts at the lexer's position.
Literal *lex_number(Lexer *lexer);
Literal *lex_character(Lexer *lexer);
Literal *lex_string(Lexer *lexer);

// From `start` up to the lexer's position.
static inline Span lex_span(const Lexer *lexer, const char *start) {
    return (Span){lexer->source, (uint32_t)(start - lexer->source->text), (uint32_t)(lexer->at - lexer->source->text)};
}

static inline bool lex_has(const Lexer *lexer, Extension extension) {
    return extensions_have(lexer->extensions, extension);
}

static inline bool lex_at(const Lexer *lexer, const char *text) { return strncmp(lexer->at, text, strlen(text)) == 0; }

static inline bool lex_at_end(const Lexer *lexer) { return lexer->at >= lexer->source->text + lexer->source->length; }
