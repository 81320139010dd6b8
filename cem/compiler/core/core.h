// core.h: the lazy, untyped language that every front end produces and every pass works on.
//
//     e ::= x | 42 | 4.2 | "bytes" | \x... -> e | e e... | K e... | prim(e...)
//         | let x = e in e | letrec x = e; ... in e | case e of x { K x... -> e; 42 -> e; _ -> e }
//
// Only `case` and a primitive's strict arguments evaluate anything. An Int, Char or Double is a scalar: a value like
// any other, with no box around it. A front end may share subtrees and bind one Var in several places, for the first
// pass makes a copy in which every binder is unique.
//
// An action is a function of the *world*, a value that holds nothing. It has its effects and then returns an *outcome*,
// which holds its result, still lazy. Only a case can get at that, so effects stay in order because `case` does.
#pragma once
#include "compiler/core/representation.h"
#include "support/arena.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct Expr Expr;
typedef struct Var Var;
typedef struct DataType DataType;
typedef VEC(Expr *) Exprs;
typedef VEC(Var *) Vars;

typedef struct Constructor {
    const char *name;
    const DataType *type;
    int tag, arity;
    // NULL, or for each field whether it is strict. Whoever builds the constructor evaluates those first.
    const bool *strict;
    const Representation *fields; // NULL, or one for each.
    bool refines;                 // Matching it may show that two types are the same.
} Constructor;

struct DataType {
    const char *name;
    VEC(Constructor *) constructors;
    bool dictionary;               // The methods and superclasses of a class.
    Representation representation; // REP_DATA, but for the world, outcomes and unboxed tuples.
};

typedef enum { INLINE_AUTO, INLINE_ALWAYS, INLINE_NEVER } Inlining;

// How a variable is used within its scope.
typedef struct {
    int count;
    int calls;            // The uses that are calls with at least as many arguments as its λ has parameters.
    int fewest_arguments; // Every use ends up applied to at least this many.
    bool under_lambda;    // Some use may run more than once for each time that it is bound.
    bool delayed;         // Some use is inside a thunk or a λ, or comes after a call.
    bool in_branches;     // No path through the scope meets more than one use.
    bool examined;        // Some use applies it or takes it apart.
    bool breaks_loop;     // It is recursive, and must not be inlined.
} Usage;

struct Var {
    const char *name; // As in the source.
    int id;           // Unique, and rising in the order of creation.
    bool global;
    Expr *definition; // A global's.
    Var *fused;       // A global that means the same as this one, written with `build` and `foldr`.

    // What a front end may declare. This and the next part belong to the term, and a copy of the variable has them too.

    Inlining inlining;
    Representation representation;
    const Constructor *record; // If its type is known, and has just this constructor.
    bool dictionary;           // It holds a class dictionary, or is a function from dictionaries to one.
    bool proves_no_equality;   // Of a dictionary. Without this, a definition that binds it is taken to refine types.
    bool one_shot; // A parameter: a function whose result is a λ of this may take it at once, whatever that repeats.
    // Its value is only safe to compute where it is used, for it lies outside a test that it relies on.
    bool stays_lazy;

    // What passes declare.

    // A global in which types may be refined, or the binder of a case that refines them; see representation.h.
    bool refines;
    // It always holds a value. On a parameter this is a convention: the caller evaluates the argument.
    bool evaluated;
    // A join point: bound to a λ, perhaps of no parameters, and only ever called last and in full. So it is a label.
    bool join;
    bool is_cache; // It has been hoisted, and may not keep much alive. Until caches.c, it must stay a thunk.
    bool guards;   // The binder of a case that can be dropped if its result is applied; see guards.h.

    // What nearly every pass reads. Whatever else a pass knows, it keeps in a table of its own; see var_table.h.

    Usage usage;    // From occurrence.c.
    Expr *bound_to; // The λ that a `let` binds it to, where a pass has noted that.
};

typedef enum {
    EXPR_VAR,
    EXPR_INT,
    EXPR_DOUBLE,
    EXPR_BYTES,
    EXPR_LAMBDA,
    EXPR_APPLY,
    EXPR_CONSTRUCT,
    EXPR_PRIMITIVE,
    EXPR_LET,
    EXPR_CASE,
} ExprKind;

typedef struct {
    Var *var;
    Expr *value;
} Binding;
typedef VEC(Binding) Bindings;

// Matches `constructor`, or if that is NULL the integer `literal`.
typedef struct {
    const Constructor *constructor;
    int64_t literal;
    Vars fields;
    Expr *body;
} Alternative;
typedef VEC(Alternative) Alternatives;

struct Expr {
    ExprKind kind;
    int unfoldings; // EXPR_APPLY: how many inlinings, each of a call that the one before brought, led to this call.
    union {
        Var *var;
        int64_t integer;
        double real;
        struct {
            const char *data;
            size_t length;
        } bytes;
        struct {
            Vars parameters;
            Expr *body;
            Representation result; // Means nothing for a join point.
        } lambda;
        struct { // EXPR_APPLY, EXPR_CONSTRUCT and EXPR_PRIMITIVE. The last two are always saturated.
            Exprs arguments;
            union {
                Expr *function;
                const Constructor *constructor;
                const Primitive *primitive;
            };
        };
        struct {
            Bindings bindings; // Exactly one, unless recursive.
            Expr *body;
            bool recursive;
        } let;
        struct {
            Expr *subject;
            Var *binder; // Names the subject's value.
            Alternatives alternatives;
            Expr *otherwise; // NULL if the alternatives cover all that can come.
        } match;
    };
    const Vars *free; // From free_variables.c.
};

// A program is `main` and the globals that it reaches.
typedef struct {
    Var *main;
    Vars globals; // Filled in by the passes.
    bool untyped; // A λ program: an integer may be applied, and a function be stuck.
    Var *build;   // Haskell: the library's `build` and list `foldr`, for fusion.
    Var *foldr;
    int64_t first_size; // When the simplifier first saw it.
} Core;

Var *core_local(const char *name);
Var *core_global(const char *name);

DataType *core_data_type(const char *name);
Constructor *core_add_constructor(DataType *type, const char *name, int arity, const bool *strict);
// The constructors that primitives return.
const Constructor *core_bool(bool value);
const Constructor *core_unit(void);
// These two are returned in registers, and taken apart at once by the caller.
const Constructor *core_outcome(void);
const Constructor *core_unboxed_tuple(int arity);
const Constructor *core_world(void);

// EXPRS(a, b) and VARS(x, y) make vectors.
#define VEC_OF(Vector, Item, ...) \
    ((Vector){arena_copy((Item[]){__VA_ARGS__}, sizeof((Item[]){__VA_ARGS__})), COUNT_OF(((Item[]){__VA_ARGS__})), 0})
#define EXPRS(...) VEC_OF(Exprs, Expr *, __VA_ARGS__)
#define VARS(...) VEC_OF(Vars, Var *, __VA_ARGS__)

Expr *core_var(Var *var);
Expr *core_int(int64_t value);
Expr *core_double(double value);
Expr *core_bytes(const char *data, size_t length);
Expr *core_lambda(Vars parameters, Expr *body);    // With no parameters, just the body.
Expr *core_apply(Expr *function, Exprs arguments); // With no arguments, just the function.
Expr *core_construct(const Constructor *constructor, Exprs arguments);
Expr *core_primitive(const Primitive *primitive, Exprs arguments);
Expr *core_let(Var *var, Expr *value, Expr *body);
Expr *core_letrec(Bindings bindings, Expr *body); // The passes split it into its strongly connected parts.
Expr *core_case(Expr *subject, Var *binder, Alternatives alternatives, Expr *otherwise); // The binder may be NULL.
Expr *core_force(Expr *subject, Var *binder, Expr *body);                                // A case with only `_`.
Expr *core_if(Expr *condition, Expr *yes, Expr *no);

// A primitive as a curried function. One with effects becomes an IO action.
Expr *core_primitive_function(const Primitive *primitive);
// What `foreign import prim "name"` stands for, or NULL.
Expr *core_builtin(const char *name);
