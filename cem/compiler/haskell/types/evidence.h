// evidence.h: constraints, what is assumed where they arise, and the dictionaries that prove them.
//
// The design is that of OutsideIn(X) (Vytiniotis, Peyton Jones, Schrijvers and Sulzmann, 2011), with its implications
// turned inside out. There a tree of implications holds the constraints that are wanted. Here each wanted constraint
// points at the scope in which it arose, so they make one flat list, and any can be solved at any time.
//
// An equality that unification cannot settle yet is wanted like any other constraint. Types are erased, so the proof of
// one is an empty dictionary, and no term is ever coerced.
#pragma once
#include "compiler/haskell/types/reduce.h"

// A signature with a context, or a pattern whose constructor has one, opens a scope in which constraints are given.
typedef struct Scope {
    struct Scope *outer;
    int level;
    Evidences givens;
    struct Knowledge *knowledge; // Worked out from the givens when it is needed.
} Scope;

// What is in force at one place in a program.
typedef struct {
    Module *module;
    int level;
    Scope *scope; // NULL if nothing is given.
} Place;

typedef enum {
    EVIDENCE_WANTED,
    EVIDENCE_PARAMETER,  // Of a function, or a field of a constructor in a pattern.
    EVIDENCE_SAME,       // As `source`.
    EVIDENCE_SUPERCLASS, // Number `index` of `source`, which is a dictionary of `class`.
    EVIDENCE_INSTANCE,   // `instance`, applied to `arguments`.
    EVIDENCE_CYCLE,      // The same as `source`, of which it is a part.
    EVIDENCE_MADE,       // A dictionary of `class`: the superclasses `arguments`, or the one method `term`.
    EVIDENCE_ABSTRACT,   // A function from the parameters `arguments` to `source`.
    EVIDENCE_APPLY,      // The function `source`, applied to `arguments`.
} EvidenceKind;

typedef enum {
    CAUSE_USE,
    CAUSE_LITERAL,
    CAUSE_OTHER,
    CAUSE_SUPERCLASS, // Of an instance that is being checked.
} CauseKind;

// Why a constraint is wanted.
typedef struct {
    CauseKind kind;
    Span span;
    const char *text;                // The name that is used, or else a phrase.
    const struct Mismatch *mismatch; // For an equality that unification left over: the whole that it is part of.
    Type *instance_head;             // For CAUSE_SUPERCLASS.
} Cause;

struct Evidence {
    EvidenceKind kind;
    Type *predicate;
    // While it is wanted:
    Cause cause;
    Place place;      // Of a parameter, only the level.
    Evidence *parent; // The one whose proof needs it.
    int depth;
    bool is_hopeless; // No solution of its unknowns could help.
    // Once it is solved:
    Evidence *source;
    int index;
    Instance *instance;
    Entity *class;
    Term *term;
    Evidences arguments;
    bool is_cyclic;
    // For sharing.c:
    Evidences uses;  // What is passed for a parameter of a local function.
    bool is_omitted; // The parameter that it would be passed for is gone.
    Var *var;        // From desugar/.
};

// givens.c

typedef struct {
    Evidence *evidence;
    Type *predicate; // In normal form.
} Given;

// All that follows from the givens of a scope and of those around it.
typedef struct Knowledge {
    Rewrites rewrites;
    VEC(Given) givens; // With their superclasses, and without equalities. The innermost come last.
    // Under an equality an unknown from outside has several solutions, none the best: given `a ~ Int`, it could be
    // either. So those of a lower level than this are untouchable, and wait for something outside to solve them.
    int sealed_level;
    bool may_learn;        // Solving an unknown may bring more equalities, so two types that differ now may not later.
    bool is_contradictory; // The code here can never run.
    // For telling whether it is out of date:
    const struct Knowledge *outer;
    Types unknowns;
    bool is_final;
} Knowledge;

Evidence *evidence_wanted(Type *predicate, Cause cause, Place place);
Evidence *evidence_parameter(Type *predicate, int level);
Evidence *evidence_settled(Evidence *evidence); // Looks through EVIDENCE_SAME.
Scope *scope_new(Scope *outer, int level, Evidences givens);
const Knowledge *scope_knowledge(Scope *scope);
// A given that is exactly this class constraint, or NULL.
Evidence *scope_find_given(Scope *scope, Type *predicate);

// unify.c

typedef enum { CLASH_NONE, CLASH_DIFFERENT, CLASH_INFINITE, CLASH_ESCAPE, CLASH_FORALL, CLASH_KIND } ClashKind;

// Why unification failed, and on which parts.
typedef struct {
    ClashKind kind;
    Type *left, *right;
} Clash;

// Makes two types equal as far as that can be done now. The pairs that must wait are added to `deferred`.
Clash type_unify(Place place, Type *left, Type *right, Rewrites *deferred);
// Whatever is assumed around it.
void type_solve_unknown(Type *unknown, Type *solution);
// It rises whenever an unknown that some constraint may be waiting for is solved.
extern unsigned type_solutions;

// solve.c

// Solves what it can, and gives what is still wanted.
Evidences solve_constraints(Evidences wanted);
// The same within definitions whose types are being inferred at this level. They take implicit parameters of their own.
Evidences solve_for_inference(Evidences wanted, int level);

// defaulting.c: chooses types for ambiguous unknowns and solves again, as long as that helps. Gives what is left.
Evidences solve_by_defaulting(Evidences wanted, Module *module);
void check_default_declaration(Module *module);

// sharing.c

typedef struct {
    Definition *definition;
    Evidences arguments;
} LocalUse;

typedef struct {
    VEC(LocalUse) uses;
    Evidences parameters; // Of local definitions. A function's come after those of the functions that it uses.
} Sharing;

// Once all is solved: a local function that always gets the same dictionary uses it directly, and loses the parameter.
void sharing_drop_parameters(const Sharing *sharing);
