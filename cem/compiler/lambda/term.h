// term.h: the terms of the λ language.
//
//     t ::= x | 42 | \x. t | t t | t op t | let x = t in t | letrec x = t; ... in t | read t
//
// A variable points at its binder, so two binders never clash, whatever they are called.
#pragma once
#include "support/arena.h"
#include "support/source.h"

#include <stdbool.h>
#include <stdint.h>

// How deep a term may be. Every abstraction, argument, operator and binding around a subterm counts one.
enum { TERM_MAX_DEPTH = 200000 };

typedef enum { LEVEL_COMPARISON = 1, LEVEL_SUM, LEVEL_PRODUCT, LEVEL_APPLICATION, LEVEL_ATOM } Level;

// clang-format off
#define OPERATORS(X) /* id, symbol, level, Haskell */ \
    X(MULTIPLY,  "*",  PRODUCT,    "*")      \
    X(DIVIDE,    "/",  PRODUCT,    "`quot`") \
    X(REMAINDER, "%",  PRODUCT,    "`rem`")  \
    X(ADD,       "+",  SUM,        "+")      \
    X(SUBTRACT,  "-",  SUM,        "-")      \
    X(EQUAL,     "==", COMPARISON, "==")     \
    X(LESS,      "<",  COMPARISON, "<")      \
    X(GREATER,   ">",  COMPARISON, ">")
// clang-format on

#define AS_ID(id, symbol, level, haskell) OPERATOR_##id,
typedef enum { OPERATORS(AS_ID) OPERATOR_COUNT } Operator;
#undef AS_ID

typedef struct {
    const char *name, *symbol, *haskell;
    Level level;
} OperatorInfo;

extern const OperatorInfo operators[OPERATOR_COUNT];

static inline bool operator_compares(Operator op) { return operators[op].level == LEVEL_COMPARISON; }

typedef struct Term Term;
typedef VEC(Term *) Terms;

typedef struct {
    const char *name; // Interned.
    // The rest is for the reference machines.
    int copy;       // Tells apart the variables that one binder gives rise to. 0 in a program.
    bool implicit;  // An encoding made it a parameter, so binding it does not count as a β-reduction.
    void *referent; // If the variable is an address in a heap, what is there.
} Binder;
typedef VEC(Binder *) Binders;

typedef struct {
    Binder *binder;
    Term *value;
} Definition;
typedef VEC(Definition) Definitions;

typedef struct {
    const char *name;
    int tag, arity;
} TermConstructor;

typedef enum {
    TERM_VARIABLE,
    TERM_INTEGER,
    TERM_ABSTRACTION,
    TERM_APPLICATION,
    TERM_OPERATION,
    TERM_LET,    // One definition, which does not see itself.
    TERM_LETREC, // Definitions that all see each other.
    TERM_READ,   // The byte of input at the position `body`, or -1 past the end. It has no syntax.
    // Only in the language of Sestoft's machines.
    TERM_CONSTRUCTION, // A constructor, whose fields are the `parts`.
    TERM_CASE,
    TERM_ALTERNATIVES, // For each constructor from `constructor` on, a part that abstracts over its fields.
} TermKind;

struct Term {
    TermKind kind;
    Span span; // Its first token, if it was read from a file.
    union {
        struct {
            Binder *variable;
            int index; // Its de Bruijn index, once a reference machine has worked that out.
        };
        int64_t integer;
        struct {
            Term *function, *argument;
        };
        struct {
            Term *left, *right;
            Operator op;
        };
        struct {
            Term *subject, *alternatives;
        };
        struct {
            Terms parts;
            const TermConstructor *constructor;
        };
        struct {
            Term *body;
            union {
                Binder *parameter;
                Definitions definitions;
            };
        };
    };
};

Binder *term_binder(const char *name);
// The name of a binder that has `depth` others around it: a to z, then a1.
const char *term_name_at_depth(int depth);

Term *term_variable(Binder *binder);
Term *term_integer(int64_t value);
Term *term_abstraction(Binder *parameter, Term *body);
Term *term_application(Term *function, Term *argument);
Term *term_operation(Operator op, Term *left, Term *right);
Term *term_let(Binder *binder, Term *value, Term *body);
Term *term_letrec(Definitions definitions, Term *body);
Term *term_letrec_one(Binder *binder, Term *value, Term *body);
Term *term_read(Term *position);

// The immediate subterms, in the order in which they are written. A pass uses these for the kinds that it leaves alone.
int term_child_count(const Term *term);
Term **term_child(const Term *term, int index);
// A copy of the top of `term`, whose children can be replaced.
Term *term_copy_top(const Term *term);

static inline bool term_is_let(const Term *term) { return term->kind == TERM_LET || term->kind == TERM_LETREC; }

// Splits `f a b c` into its head, which is returned, and its arguments.
Term *term_spine(const Term *term, Terms *arguments);

// Refuses a term at `span` if `depth` is past the limit.
void term_check_depth(int depth, Span span);
