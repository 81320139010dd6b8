// solver.h: what the parts of the constraint solver share.
#pragma once
#include "compiler/haskell/types/evidence.h"

typedef struct {
    Evidences stuck;
    int steps;           // Spent on the present constraint.
    int inference_level; // Implicit parameters that are given below this level are out of reach.
} Solver;

// Each way of solving gives one of these.
typedef enum { ATTEMPT_DOES_NOT_APPLY, ATTEMPT_STUCK, ATTEMPT_SOLVED } Attempt;

// solve.c

// Wants what the proof of `whole` needs, and solves it as far as can be done now.
Evidence *solver_part(Solver *solver, Evidence *whole, Type *predicate);
Evidence *solver_part_at(Solver *solver, Evidence *whole, Type *predicate, Place place);
// Proves it by a dictionary of its own class, with `method` if that is not NULL.
Attempt solver_make(Evidence *wanted, Term *method);
Attempt solve_by_quantified_given(Solver *solver, Evidence *wanted);

// equalities.c

void solve_equality(Solver *solver, Evidence *wanted, Type *left, Type *right);
// Two stuck equalities about one application of a family say that their other sides are equal.
void improve_equalities(Evidences stuck);

// dependencies.c: functional dependencies. They prove nothing, but they solve unknowns.

void improve_by_constraint(Evidence *wanted, Type *other);
void improve_by_instances(Evidence *wanted);
void improve_pairwise(Evidences stuck);

// coercible.c
Attempt solve_coercible(Solver *solver, Evidence *wanted);

// built_in_classes.c: those whose dictionaries the compiler writes.

Attempt solve_built_in(Solver *solver, Evidence *wanted);
bool class_is_built_in(const Entity *class);
bool is_call_stack(Type *predicate);
// A use of a function that wants a call stack adds itself to that of the place where it is used.
Attempt solve_call(Solver *solver, Evidence *wanted);
void solve_by_empty_stack(Evidence *wanted);

// typeable.c
Attempt solve_typeable(Solver *solver, Evidence *wanted);

// made_terms.c: the terms in those dictionaries. They are resolved, and need no checking.

Term *made_variable(Entity *variable, Evidences dictionaries);
Term *made_call(const char *standard_name, Terms arguments);
Term *made_string(const char *text);
Term *made_list(Terms elements);
// Of the library's type with this name.
Term *made_number(const char *type, const char *digits);
