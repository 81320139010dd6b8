// machine.h: what each reference machine tells the others about itself.
#pragma once
#include "machines/shared/run.h"

// Constructs of the λ language that a machine has rules for. A missing `let` or `letrec` is encoded, and a term with
// integers is refused.
enum { HAS_LET = 1, HAS_LETREC = 2, HAS_INTEGERS = 4 };

// How a paper writes a closure.
typedef enum {
    NOTATION_NO_HEAP,     // Just a term.
    NOTATION_SUBSTITUTED, // A term in which addresses stand for variables.
    NOTATION_LOCATION,    // t[3]
    NOTATION_CLOSURES,    // t[x = t'[]]
    NOTATION_MAP,         // t {x ↦ p}
    NOTATION_INDICES,     // t [p, q], with de Bruijn indices
    NOTATION_CODE,        // instructions {x ↦ p | y ↦ q}
} Notation;

struct Machine {
    const char *name, *source;
    int constructs;
    bool by_need;
    bool big_step; // A step is a rule with the closure that it applies to, and not with the state that it leads to.
    Notation notation;
    // Evaluates a closed term, and returns its weak head normal form.
    Closure (*evaluate)(Run *run, const Term *term);
    // NULL, or shows a state that is not kept in the Run.
    void (*show)(const Run *run, Buffer *control, Buffer *stack);
};

// clang-format off
#define MACHINES(X) \
    X(ce) X(cactus_need) X(cactus_name) X(curien) X(ariola) \
    X(launchbury) X(sestoft1) X(sestoft2) X(sestoft3) \
    X(standard) X(ck) X(ck_plus) X(tim) X(stgm)
// clang-format on

#define AS_DECLARATION(id) extern const Machine id##_machine;
MACHINES(AS_DECLARATION)
#undef AS_DECLARATION

// Ends with NULL. The first is the default.
extern const Machine *const machines[];
