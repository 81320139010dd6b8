// lexer.h: splits the text of a .lam file into tokens.
#pragma once
#include "compiler/lambda/term.h"

typedef enum {
    LEXEME_END,
    LEXEME_NAME, // Also a number: only its scope tells them apart.
    LEXEME_OPERATOR,
    LEXEME_LAMBDA,
    LEXEME_DOT,
    LEXEME_OPEN,
    LEXEME_CLOSE,
    LEXEME_EQUALS,
    LEXEME_SEMICOLON,
    LEXEME_LET,
    LEXEME_LETREC,
    LEXEME_IN,
} LexemeKind;

typedef struct {
    LexemeKind kind;
    Operator op;
    Span span;
} Lexeme;

// The last one is LEXEME_END, placed just after the one before it.
const Lexeme *lambda_lex(const Source *source);

const char *lexeme_text(const Lexeme *lexeme);

// Gives the place after any white space at `at`, in any script.
uint32_t lambda_skip_spaces(const Source *source, uint32_t at);
