// passes.h: the passes over core that ready it for code generation, in the order that they run.
#pragma once
#include "compiler/core/core.h"

// The most arguments that go to an unknown function at once; see machine.inc.
enum { MAX_ARGUMENTS = 5 };

// Whether a λ can be called by code that knows nothing about it.
bool takes_plain_arguments(const Expr *lambda);
// If it is a λ, the parameters past the limit go to a λ that it returns.
void limit_parameters(Expr *value, int limit);

// Each call and closure lists the variables that outlive it, which would be quadratic in a block that binds thousands
// and uses them late. So where more than about 128 are live, the oldest go into a record. That keeps them all until the
// last one is used.
void pack_variables(Core *program);

// Needs:  occurrences analysed.
// Leaves: core in this form, with `bound_to` and `evaluated` set on let-bound variables:
//
//     e       ::= atom | \x... -> e | K arg... | call | a primitive that does not return
//               | let ... in e | case subject of ...
//     subject ::= atom | call | prim(atom...)
//     call    ::= x arg...      with exactly the arguments of a known function, or else at most MAX_ARGUMENTS
//     arg     ::= e             which is a thunk unless it is an atom, a λ or a constructor
//
// A strict field or `evaluated` parameter gets a value. A comparison is only the subject of a case with both answers.
// An outcome or an unboxed tuple is only taken from a call or a primitive, even in a branch that is never taken.
// A function that does not take plain arguments is only ever called.
void normalize(Core *program, bool saturate);

// Makes globals of closed λs and of closed constructors that hold no thunk, so that they cost nothing at run time.
void lift_closed_values(Core *program);

// Gives a representation to each further variable whose first word can be shown to be always the same.
void infer_representations(Core *program);

// Marks the globals from which a constant (a global thunk) can be reached. Only those matter to the collector.
void find_constants(Core *program);
bool reaches_constant(const Var *global);

// The local variables that are free in an expression, and the globals that reach a constant, in order of id.
// A long `do` block may use as many constants as it has statements, and to list the rest at each would be quadratic.
// So many globals are replaced by one *bundle*, which reaches just those.
const Vars *free_in(Expr *expr);
bool is_bundle(const Var *var);
bool occurs_free(const Var *var, Expr *expr);
