// simplifier.h: what the parts of the simplifier share.
//
//     simplify.c      the walk, and bindings      knowledge.c  what is known of variables
//     applications.c  calls and jumps             inline.c     whether to inline
//     cases.c         case expressions            fold.c       primitives
//
// An expression is simplified together with its context, so that a λ meets its arguments and a constructor its case.
// Each piece of input is simplified once. To use a piece again, it is copied and its occurrences are analysed anew.
#pragma once
#include "compiler/core/inspect.h"
#include "compiler/optimize/passes.h"

// What will be done with a value: it is applied to `arguments`, or else examined by `match`, and then comes `next`.
// NULL means nothing more. All its parts are input, still to be simplified.
typedef struct Context {
    Exprs arguments;
    Expr *match; // Its subject is ignored.
    const struct Context *next;
    bool copyable;  // It is small, and each use takes a copy.
    int unfoldings; // Of the call that the first argument came from.
} Context;

typedef struct Computed {
    const Expr *operation;
    Var *result;
    int closure;
    const struct Computed *next;
} Computed;

// What is known of a variable.
typedef struct {
    Expr *suspended;   // Input that goes to the variable's only use.
    Expr *replacement; // Something trivial that it equals.
    Expr *value;       // A λ, a constructor of trivial fields, or a small thunk to copy into each branch.
    int size;          // Of a λ.
    bool is_scalar;
    bool in_cycle;            // It is one of the recursive globals that are being simplified.
    const Computed *computed; // The pure primitives that have been applied to it on this path.
} Known;

extern Simplification simplification;
extern const Core *simplified_program;
extern Var *simplified_global;
extern int current_closure; // Numbers the λ or thunk being simplified.

// knowledge.c
Known *known(Var *var);
// The same, for a change that only holds until forget_since(mark).
Known *known_for_now(Var *var);
int knowledge_mark(void);
void forget_since(int mark);
void forget_everything(void);
void learn_binding(Var *var, Expr *value);
bool is_evaluated_input(Expr *expr);
// What an atom is known to be, or the atom.
Expr *value_behind(Expr *atom);

// simplify.c
Expr *simplify(Expr *expr, const Context *context);
// Puts simplified `expr` in its context.
Expr *rebuild(Expr *expr, const Context *context);
// A copy that is ready to be simplified.
Expr *fresh_input(Expr *expr);
// A new variable for input that uses it in some unknown way.
Var *input_variable(const char *name);
// The same for exactly one use, outside any λ.
Var *linear_variable(const char *name);

// The `let`s that must go round a result.
typedef Exprs Floats;
Expr *simplify_lazily(Expr *expr, Floats *floats);
Expr *simplify_trivially(Expr *expr, Floats *floats);

// applications.c. Each `call` is a context of arguments.
const Context *applied_to(Exprs arguments, int unfoldings, const Context *next);
Expr *apply_lambda(Expr *lambda, const Context *call);
Expr *simplify_call(Var *function, Context call);
Expr *simplify_jump(const Expr *jump, const Context *context);
Expr *rebuild_application(Expr *function, const Context *call);

// cases.c
Expr *simplify_case(Expr *match, const Context *context);
Expr *rebuild_case(Expr *subject, const Context *context);
// `value` is a constructor or a literal, as input. `name` is trivial and stands for it, or is NULL.
Expr *select_alternative(Expr *value, Expr *name, const Context *context);
const Context *make_copyable(const Context *context, Floats *floats);

// inline.c
void budget_for_program(Core *program);
// A copy of the function, as input, or NULL if this call is to stay. It has all its arguments.
Expr *inlined_copy(Var *function, const Context *call);
enum { LARGEST_INLINED = 400 };

// fold.c
Expr *simplify_primitive(Expr *prim, const Context *context);
// Notes that `result` holds the value of a simplified primitive.
void learn_primitive(Var *result, const Expr *prim);
