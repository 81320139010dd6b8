// print.h: terms as text.
#pragma once
#include "compiler/lambda/term.h"
#include "support/buffer.h"

// A state is for reading, so what goes past these is left out, and marked with "…".
enum { MAX_TERM_BYTES = 240, MAX_ITEMS_SHOWN = 12 };

typedef enum {
    STYLE_NAMES,          // λx y. x y₁
    STYLE_INDICES_FROM_0, // λx y. x¹ y⁰
    STYLE_INDICES_FROM_1,
    STYLE_CODE, // λx y.{PUSH (ARG y); JUMP x}
} Style;

void print_term(Buffer *text, const Term *term, Style style);
// A source name, with the number of the copy below it.
void print_name(Buffer *text, const Binder *binder);

// All of a closed term, in the syntax of .lam files and with the names of `--io value`.
const char *print_by_depth(const Term *term);
