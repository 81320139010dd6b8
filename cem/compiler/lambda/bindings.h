// bindings.h: recovers the bindings that pure λ-calculus has to encode.
//
//     (\x. b) a                     becomes   let x = a in b
//     Y (\f. b)                     becomes   letrec f = b in f
//     (\x. x x) (\x. \y. ...x x...) becomes   letrec x = \y. ...x... in x
//
// Y is Curry's or Turing's combinator, written in place or bound to a name. The last form is what remains of it when
// someone has inlined it. Ω has none of these forms, and still runs for ever.
// Needs:  no binder is bound twice.
// Leaves: a term with the same normal form. `term` is not changed.
#pragma once
#include "compiler/lambda/term.h"

Term *bindings_recover(const Term *term);
