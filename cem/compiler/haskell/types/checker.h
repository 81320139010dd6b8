// checker.h: what the parts of the type checker share.
//
// Checking is bidirectional, as in GHC 9.0: a term is always checked against an expected type, and to infer its type
// is to expect an unknown. Only a signature can give a parameter a polymorphic type.
#pragma once
#include "compiler/haskell/types/evidence.h"

// What is in force at one place in a program.
typedef struct {
    int level;
    const Given *givens;
} Surroundings;

typedef struct {
    Module *module;
    int level;
    const Given *givens;
    Evidences wanted;
    Type *unnamed_arguments; // For messages: what is left of the latest signature that has more arrows than patterns.
} Checker;

extern Checker checker;

typedef enum { REASON_ARGUMENT, REASON_SIGNATURE, REASON_STATEMENT, REASON_TEXT } ReasonKind;

// Why a type is expected, for the message if it is not found.
typedef struct {
    ReasonKind kind;
    const Term *function; // REASON_ARGUMENT
    int argument;
    const Entity *variable; // REASON_SIGNATURE
    const char *text;
} Reason;

#define BECAUSE(why) (&(Reason){REASON_TEXT, .text = (why)})

// checker.c

Surroundings checker_surroundings(void);
void checker_return_to(Surroundings surroundings);
Type *checker_unknown(void);
Type *checker_hole(void); // An unknown for an inferred type, which may have a forall inside.
Evidence *checker_want(Type *predicate, Cause cause);
Evidence *checker_want_standard(const char *class, Type *type, Cause cause);
// Removes what has come to be wanted since `checker.wanted` had this count.
Evidences checker_take_wanted(int count);
// The same, and gives what cannot be solved yet. What never can be is an error.
Evidences checker_solve_wanted(int count);
// Makes a dictionary parameter for the constraint, and brings it into scope.
Evidence *checker_assume(Type *predicate);

// Replaces the outer quantifiers by unknowns, and wants their contexts.
Type *checker_instantiate(Type *type, Cause cause, Evidences *dictionaries);
// Replaces them by rigid variables at a higher level, and assumes their contexts.
Type *checker_skolemise(Type *type, Evidences *parameters);
// Solves unknowns in the type if that makes it a function's.
bool checker_as_function(Type *type, Type **from, Type **to);
void checker_unify(Span span, Type *expected, Type *found, const Reason *reason);

// check_term.c. The expected type of the first has no outer quantifier.
void check_term(Term *term, Type *expected, const Reason *reason);
void check_polymorphic(Term *term, Type *expected, const Reason *reason);
Type *check_inferring(Term *term);
// Checks the match as a function, or with no patterns as a value.
void check_function(Match *match, Span span, Type *expected, const Reason *reason);

// check_application.c: also for a name alone.
void check_application(Term *term, Type *expected, const Reason *reason);

// check_pattern.c. An existential constructor changes the surroundings, which the caller restores.
void check_pattern(Term *pattern, Type *expected, const Reason *reason);
void check_lazy_pattern(Term *pattern, Type *expected);
Type *check_literal(Term *literal, Type *expected);
bool pattern_can_fail(const Term *pattern);

// check_block.c
void check_block(Block *block);
void check_definitions(Definitions definitions, bool is_top_level);
void check_against(Definition *definition, Type *type);

// generalise.c: gives the variables of a group of definitions their final types.
void generalise_group(Definitions group, Evidences wanted);

// check.c: ends the checking of some top-level definitions, so that nothing is left wanted.
void check_start(Module *module);
void check_finish(void);
