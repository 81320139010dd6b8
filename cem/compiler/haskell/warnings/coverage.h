// coverage.h: which values a match leaves out, and which of its clauses can never be chosen.
//
// The method is that of "Lower Your Guards" (Graf, Peyton Jones and Scott, 2020). A world is a conjunction of facts,
// such as "x is a Just, and its field is not []", with the equalities of types that follow from them. Each test in a
// clause splits a world in two: the half that passes goes on through the clause, and the other to the next clause. A
// half in which some value can be nothing at all is dropped. What no clause has taken in the end is what is missing.
#pragma once
#include "compiler/haskell/warnings/notes.h"

enum { MAX_COVERAGE_STEPS = 20000000 }; // For one match. The problem takes exponential time at worst.

typedef struct Value Value;
typedef VEC(Value *) Values;

// One thing that a value may turn out to be. Its fields are the same in every world, so no fact need equate two values.
typedef struct {
    Entity *constructor; // NULL for a literal.
    Name literal;
    bool may_overlap; // A value that is this may be something else too, as with a pattern synonym.
    Values fields;
    Evidences givens;
    unsigned excluded; // By which search.
} Form;

struct Value {
    Type *type;    // NULL if it is not known.
    Form *known;   // What the expression that it comes from shows it to be.
    Table forms;   // By constructor or literal.
    Table results; // Of applying it, by argument.
};

typedef enum { FACT_IS, FACT_IS_NOT, FACT_EVALUATED, FACT_EQUALITY } FactKind;

typedef struct Fact {
    FactKind kind;
    int count; // With those after it.
    Value *value;
    Form *form; // That of an equality only has givens.
    const struct Fact *next;
} Fact;

typedef struct {
    const Fact *facts;
    Scope *scope;
} World;
typedef VEC(World) Worlds;

// values.c

void values_start(const Module *module);
const Subject *values_subject(const Term *pattern); // NULL if none was noted.
Value *value_new(Type *type);
// Expressions that must be equal give the same value.
Value *value_of_term(const Term *term);
Value *value_of_call(Value *function, Value *argument);
void value_bind(const Entity *variable, Value *value);
Form *value_form(Value *value, Entity *constructor);
Form *value_literal_form(Value *value, Name literal, bool may_overlap);
// The form of a literal that is no list of characters.
Form *value_form_of_literal(Value *value, const Term *literal, bool is_negated);
Evidence *value_equality(Type *left, Type *right);
Scope *value_assume(Scope *outer, Evidences givens);
Entity *value_list_constructor(const char *name); // `:` or `[]`

// worlds.c. A function that adds to a world gives false if that leaves it empty.

// Starts the count of steps, beyond whose limit these give up in silence.
void worlds_start_match(void);

// What a world says of a value, and of one of its forms.
typedef struct {
    bool is_evaluated, holds, fails;
    Form *is; // One that overlaps no other, if there is such a one.
} Verdict;

Verdict world_examine(World world, const Value *value, const Form *form);
bool world_evaluate(World *world, Value *value);
bool world_assume(World *world, Value *value, Form *form);
bool world_exclude(World *world, Value *value, Form *form);
// Tells the world which type the checker found for a value.
void world_give_type(World *world, Value *value, Type *type);
// Moves it to where the checker had this scope.
bool world_enter(World *world, Scope *scope);
// NULL if the constructors of its type are not known.
const Entity *world_data_type(World world, const Value *value);
// The fewest constructors that cover all that an evaluated value can still be. False if its type has no such list.
bool world_remaining(World world, Value *value, Entities *remaining);

// complete_sets.c

typedef VEC(Entities) ConstructorSets;

void complete_sets_start(void);
// Those of the COMPLETE pragmas that name this constructor.
ConstructorSets complete_sets_with(const Entity *constructor);

// examples.c: lists a few of the values that are in some worlds, as patterns, or gives "" if there are none.
const char *examples_in(Worlds worlds, Values subjects, bool is_empty_case, Buffer *remarks);

// tests.c

// Each test narrows a world to the half that passes, gives false if that is empty, and adds the other half here.
typedef struct {
    Worlds failing;
    bool evaluates; // Something that may not end, and that nothing before has evaluated.
} Outcome;

bool test_pattern(World *world, const Term *pattern, Value *value, Outcome *outcome);
Worlds test_guard(Worlds worlds, const Statement *guard, Outcome *outcome); // Gives the halves that pass.

// matches.c

typedef struct {
    const Match *match;
    Span span;
    const char *what;
    Warning if_incomplete;
    Value *subject; // NULL if the match has its own parameters.
} Judged;

// Warns, and gives for each guarded body in turn the worlds that reach it. NULL stands for those around the match.
Worlds *judge_match(const Judged *judged, Worlds around);
// One that must not fail: the left side of a definition, or a lazy one.
void judge_lone_pattern(Term *pattern, Span span, Worlds around);
