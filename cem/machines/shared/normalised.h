// normalised.h: the language of Sestoft's machines, and the parts of their rules that are alike in all four.
//
//     e ::= x | \x. e | e x | let x = e; ... in e | c x... | case e of {c y... → e; ...} | n | x op x
//
// An argument is a variable, so any other is bound by a `let` (section 2.1). Integers are boxed by the constructor Int,
// and `case` evaluates an operator's operands (section 6.1). A comparison gives True or False, which a further `case`
// turns into a Church boolean.
#pragma once
#include "machines/shared/run.h"

Term *normalise(const Term *term);
// A λ term that means the same as this construction or case.
Term *denormalise(const Term *term);

// Int n
Term *boxed_integer(int64_t value);
// The constructor that an operator gives for two unboxed integers.
Term *operate_unboxed(Run *run, Operator op, const Term *left, const Term *right);

// e_k[p_i/y_ki]: the alternative for `value`, with its fields substituted.
Term *substitute_alternative(const Term *alternatives, const Term *value);
// (e_k, E[y_ki ↦ p_i]): the same with environments.
Closure extend_alternative(Closure alternatives, Closure value);

// The λ language's rule that `n p` is `p n`. Pushes the address of a new cell that holds `integer`, and returns p.
Term *pass_integer(Run *run, const Term *integer, Cell *function);

// Is the control a value, and the stack empty?
bool is_final(const Run *run);
