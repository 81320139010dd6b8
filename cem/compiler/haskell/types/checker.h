// checker.h: what the parts of the type checker share.
//
// Checking is bidirectional, as in GHC 9.0: a term is always checked against an expected type, and to infer its type
// is to expect an unknown. Only a signature can give a parameter a polymorphic type.
#pragma once
#include "compiler/haskell/types/evidence.h"

// `_` in an expression or in a type. What it stands for is told once all around it has been solved.
typedef struct {
    Name name;
    Span span;
    Type *type;
    Entities locals;
    bool is_wildcard;
} Hole;

typedef struct {
    Module *module;
    int level;
    Scope *scope;
    Evidences wanted;
    VEC(Hole) holes;
    Sharing sharing;
    int session;          // Tells it from the checkers that it has interrupted.
    bool is_whole_module; // What it leaves unsolved may be settled by any use in the module.
    bool has_failed;
    int variables_seen;      // Gives local variables their serial numbers.
    int oldest_open;         // The least of those of a variable that has been used and is not closed.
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

// What to say if an equality that was left for later turns out to be false.
typedef struct Mismatch {
    Type *expected, *found;
    const Reason *reason;
} Mismatch;

// checker.c

// Starts a checker for something at the top level of a module, and gives the one that it interrupts.
Checker checker_enter(Module *module);
// Solves all that is wanted, or reports it, and goes back.
void checker_leave(Checker outer);

Place checker_place(void);
void checker_return_to(Place place);
static inline bool checker_has(Extension extension) { return module_has(checker.module, extension); }
static inline void checker_require(Extension needed, Span span, const char *what) {
    extensions_require(checker.module->syntax->extensions, needed, span, what);
}
Type *checker_unknown(void); // Of kind Type.
Type *checker_hole(void);    // An unknown for an inferred type, which may have a forall inside or be unlifted.
// Keeps the unknowns in a type from being generalised at any level above the present one.
void checker_keep_outside(Type *type);
void checker_bind_variable(Entity *variable, Type *type);

Evidence *checker_want(Type *predicate, Cause cause);
Evidence *checker_want_standard(const char *class, Type *type, Cause cause);
// Removes what has come to be wanted since `checker.wanted` had this count.
Evidences checker_take_wanted(int count);
// Solves what it can of that, and leaves the rest.
void checker_solve_since(int count);
// Solves all of it, with defaults if need be, and reports what is left and the holes from number `first_hole` on.
void checker_finish_since(int count, int first_hole);
// Makes a dictionary parameter for each constraint, and opens a scope in which those and the equalities are given.
Evidences checker_assume(Types predicates, Rewrites equalities);

// Replaces the outer quantifiers by unknowns, and wants their contexts.
Type *checker_instantiate(Type *type, Cause cause, Evidences *dictionaries);
// The same for one quantifier, with these values for its variables.
Type *checker_instantiate_with(const Type *forall, Types values, Cause cause, Evidences *dictionaries);
// Replaces them by rigid variables at a higher level, and assumes their contexts. Scoped type variables then mean
// those.
Type *checker_skolemise(Type *type, Evidences *parameters);
// The same, and leaves scoped type variables alone.
Type *checker_skolemise_unnamed(Type *type, Evidences *parameters);

// What cannot be settled now becomes wanted.
Clash checker_try_unify(Span span, Type *expected, Type *found, const Reason *reason);
void checker_unify(Span span, Type *expected, Type *found, const Reason *reason);
// Solves unknowns in the type if that makes it a function's.
bool checker_as_function(Span span, Type *type, Type **from, Type **to);

// check_term.c. The expected type of the first has no outer quantifier.
void check_term(Term *term, Type *expected, const Reason *reason);
void check_polymorphic(Term *term, Type *expected, const Reason *reason);
Type *check_inferring(Term *term);
// Checks the match as a function, or with no patterns as a value.
void check_function(Match *match, Span span, Type *expected, const Reason *reason);

// check_application.c: also for a name alone.
void check_application(Term *term, Type *expected, const Reason *reason);

// check_pattern.c. An existential constructor changes the place, which the caller restores.
void check_pattern(Term *pattern, Type *expected, const Reason *reason);
void check_binding_pattern(Term *pattern, Type *expected);
Type *check_literal(Term *literal, Type *expected);
bool pattern_can_fail(const Term *pattern);
// Opens the scope of a constructor whose type's variables have these values. Gives the types of its fields.
Types check_open_constructor(Entity *constructor, Types values, Evidences *dictionaries);

// Wants what the context of a data declaration asks of a constructor that makes this type. No dictionary is kept.
void check_data_context(Entity *constructor, Type *type, Span span);

// check_block.c. A block of implicit parameters changes the place, which the caller restores.
void check_block(Block *block);
void check_definitions(Definitions definitions, bool is_top_level);
void check_against(Definition *definition, Type *type);

// generalise.c

// What a signature with wildcards says of the context.
typedef struct {
    bool is_written, is_open; // Open: it ends in `_`.
    Types constraints;
} PartialContext;

// Gives the variables of a group of definitions their final types.
void generalise_group(Definitions group, Evidences wanted, const PartialContext *partial);

// check.c

// Checks something at the top level of a module: within the check of that whole module, or else by itself.
void check_at_top_level(Module *module, void (*work)(void *), void *argument);
// Runs one part of the check of a module, and says whether it passed. If not, the others still can be checked.
bool check_independently(void (*work)(void *), void *argument);
