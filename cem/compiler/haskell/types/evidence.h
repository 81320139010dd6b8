// evidence.h: class constraints, and the dictionaries that prove them.
//
// Each use of an overloaded name holds an Evidence that starts as wanted and is later solved in place. It remembers the
// dictionaries that were in scope where it arose, so it can be solved at any time.
#pragma once
#include "compiler/haskell/types/type.h"

typedef enum {
    EVIDENCE_WANTED,
    EVIDENCE_PARAMETER,  // Of a function, or a field of a constructor in a pattern.
    EVIDENCE_SAME,       // As `source`.
    EVIDENCE_SUPERCLASS, // Number `index` of `source`.
    EVIDENCE_INSTANCE,   // `instance`, applied to `arguments`.
    EVIDENCE_TYPEABLE,   // Of the type constructor `type`, applied to `arguments`.
    EVIDENCE_CYCLE,      // The same as `source`, of which it is a part.
} EvidenceKind;

typedef struct Given {
    Evidence *evidence;
    const struct Given *next;
} Given;

typedef enum { CAUSE_USE, CAUSE_LITERAL, CAUSE_OTHER } CauseKind;

// Why a constraint is wanted.
typedef struct {
    CauseKind kind;
    Span span;
    const char *text; // The name that is used, or else a phrase.
} Cause;

struct Evidence {
    EvidenceKind kind;
    Type *predicate;
    // While it is wanted:
    Cause cause;
    const Given *givens;
    Evidence *parent; // The one whose instance needs it.
    int depth;
    bool is_hopeless; // No solution of its unknowns could help.
    bool is_improved; // An instance's functional dependency has been applied.
    // Once it is solved:
    Evidence *source;
    int index;
    Instance *instance;
    Entity *type;
    Evidences arguments;
    bool is_cyclic;
    // For sharing.c:
    int level;       // Of a parameter.
    Evidences uses;  // What is passed for a parameter of a local function.
    bool is_omitted; // The parameter that it would be passed for is gone.
    Var *var;        // From desugar/.
};

// solve.c

Evidence *evidence_wanted(Type *predicate, Cause cause, const Given *givens);
Evidence *evidence_parameter(Type *predicate, int level);
Evidence *evidence_settled(Evidence *evidence); // Looks through EVIDENCE_SAME.
// Adds a dictionary and its superclasses.
const Given *givens_add(const Given *givens, Evidence *evidence);
Evidence *givens_find(const Given *givens, Type *predicate);

// Solves what it can, and gives what is still wanted.
Evidences solve_constraints(Evidences wanted);

// dependencies.c: each applies functional dependencies, and says whether that may have solved an unknown.

bool improve_by_constraint(Evidence *wanted, Type *other);
bool improve_by_instances(Evidence *wanted);
void check_dependencies(Instance *instance);

// defaulting.c: solves all that is still wanted by the Report's defaulting rule, or reports it.
void solve_by_defaulting(Evidences wanted, Module *module);

// sharing.c

void sharing_reset(void);
// Notes that a local definition is checked, and so has its parameters.
void sharing_note_parameters(Evidences parameters);
void sharing_note_use(Definition *definition, Evidences arguments);
// Once all is solved: a local function that always gets the same dictionary uses it directly, and loses the parameter.
void sharing_drop_parameters(void);
