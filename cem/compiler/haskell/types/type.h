// type.h: types as the checker sees them. Kinds are types too, and so is a constraint: a class applied to its
// arguments.
//
// A constructor whose kind is polymorphic carries the kinds at which it is used, so `Proxy Maybe` is the constructor
// `Proxy` at `Type -> Type`, applied to `Maybe`. An application has only the arguments that a user would write.
//
// Levels decide what may be generalised. The checker's level rises inside each binding and wherever rigid variables or
// assumptions come into scope. An unknown has the level of the outermost place that can see it, and may not stand for a
// rigid variable of a higher level.
#pragma once
#include "compiler/haskell/names/entity.h"

typedef enum {
    TYPE_CONSTRUCTOR = 1, // A data type, a data family, a class, or a promoted constructor.
    TYPE_APPLY,
    TYPE_UNKNOWN, // Unification solves it.
    TYPE_RIGID,   // Bound by a forall, or standing for any type while something is checked against one.
    TYPE_FORALL,
    TYPE_SYNONYM, // Kept only so that messages use the names that the user wrote.
    TYPE_FAMILY,  // With all its arguments. It is equal to what it reduces to, so it says nothing about them.
    TYPE_NUMBER,
    TYPE_SYMBOL,
} TypeForm;

struct Type {
    TypeForm form;
    bool is_ground;   // Known to hold no variable and no family, so traversals pass it by.
    unsigned visited; // By which search for variables.
    Type *kind;       // A variable's. For any other form, use type_kind.
    union {
        struct {
            Entity *entity;
            Types arguments; // The kinds at which it is used, and for a family then its arguments.
            Type *reduct;    // What a family has been found to reduce to, with no assumptions.
        };
        struct {
            Type *function, *argument;
        };
        struct {
            int level;
            bool may_hold_forall; // An unknown that only waits for an inferred type.
            bool only_variable;   // An unknown that a user has named, and that can stand only for another variable.
            bool is_inferred;     // A bound variable that nobody wrote, so a type application passes it by.
            bool is_fixed;        // An instance's: which other instances apply does not depend on what it stands for.
            Type *solution;
            TypeVariable *origin;    // May be NULL.
            const Entity *hidden_by; // The existential constructor whose pattern made it.
            const char *shown;       // Its name in the message being written.
        };
        struct {
            Types variables, context;
            Type *body;
            bool is_visible; // The kind `forall k -> body`, which has one variable.
        } forall;
        struct {
            Type *written, *expansion;
            // The two share their arguments, so a substitution remembers what it has made of each synonym.
            unsigned substitution;
            Type *result;
        } synonym;
        Name text; // Of a symbol, or a number's decimal digits.
    };
};

enum { MAX_TYPE_SIZE = 50000 };

// Where a type that outgrows a limit is reported.
extern Span type_place;

#define TYPES(...) VEC_OF(Types, Type *, __VA_ARGS__)

// type.c: making types and taking them apart.

void type_reset(void);
Type *type_constructor(Entity *entity);
Type *type_constructor_at(Entity *entity, Types kinds);
Type *type_family(Entity *entity, Types arguments);
Type *type_apply(Type *function, Type *argument);
Type *type_apply_all(Type *function, Types arguments);
Type *type_function(Type *from, Type *to);
Type *type_function_of(Types parameters, Type *result);
Type *type_list(Type *element);
Type *type_standard(const char *name);
Type *type_literal(TypeForm form, const char *text);
Type *type_unknown(Type *kind, int level);
Type *type_rigid(TypeVariable *origin, Type *kind, int level);
Type *type_forall(Types variables, Types context, Type *body); // With nothing to quantify, just the body.
Type *type_visible_forall(Type *variable, Type *body);
Type *type_synonym(Type *written, Type *expansion);
Type *type_equality(Type *left, Type *right); // The two may differ in kind.

// Looks through solved unknowns, and the second also through synonyms.
Type *type_solved(Type *type);
Type *type_plain(Type *type);
// The head of an application. Its arguments go to `arguments`, unless that is NULL.
Type *type_spine(Type *type, Types *arguments);
Entity *type_head(Type *type); // NULL unless the head is a constructor.
// The kinds that the constructor or family at the head is used at, and then all its arguments.
Types type_arguments(Type *type);
bool type_is_function(Type *type, Type **from, Type **to);
int type_arity(Type *type);                          // How many arrows it has,
Type *type_result(Type *type);                       // and what follows the last.
bool type_is_standard(Type *type, const char *name); // By its head.
bool type_is_equality(Type *type, Type **left, Type **right);
static inline bool type_is_variable(const Type *type) { return type->form == TYPE_UNKNOWN || type->form == TYPE_RIGID; }

// All NULL.
static inline Types types_blank(int count) { return (Types){NEW_ARRAY(Type *, count), count, count}; }
Types types_join(Types first, Types second);
int types_position(Types types, const Type *type); // By identity; -1 if it is absent.

// A traversal counts its steps with this, so that a type of exponential size is refused before it takes long.
void type_count_step(int *steps);
extern uint64_t type_steps_in_all;

// kind.c: the kinds of types. Those that values have are `TYPE r`, where r says how the values are represented.

void kind_reset(void);
Type *kind_star(void); // `Type`, which is `TYPE 'LiftedRep`.
Type *kind_constraint(void);
Type *kind_lifted(void);
Type *kind_of_values(int level); // `TYPE r` for an unknown r.
bool kind_is_star(Type *kind);
bool kind_is_constraint(Type *kind);
bool kind_is_representation(Type *kind); // Is it `RuntimeRep`?
// NULL if it depends on an equality that is not settled yet.
Type *type_kind(Type *type);

// variables.c: substituting for variables, and finding them.

Type *type_substitute(Type *type, Types variables, Types values);
Types types_substitute(Types types, Types variables, Types values);
// A copy with no solved unknown in it, which is quicker to use again and again.
Type *type_settle(Type *type);
// For each variable a new one, whose kind is its own with those before it replaced.
Types types_fresh_unknowns(Types variables, int level);
void types_fill_with_unknowns(Types variables, Types values, int level); // Only where `values` has NULL.
Types types_fresh_rigids(Types variables, int level);

// The unknown and rigid variables that are free in it, each once and after those of its kind.
Types type_variables(Type *type);
Types types_variables(Types types);
// Those of them that occur in a kind.
Types types_kind_variables(Types types);
// Each occurrence of a variable outside kinds.
Types type_occurrences(Type *type);
bool type_mentions(Type *type, const Type *variable);
bool type_has_unknown(Type *type);
// The first part that `test` holds for, or NULL. Synonyms are expanded.
Type *type_find(Type *type, bool (*test)(Type *part));
bool type_has_family(Type *type);
int type_size(Type *type);

// match.c: comparing types without solving any unknown.

typedef enum {
    FIT_NEVER,
    FIT_STUCK,   // It would if a family reduced, but no unknown can make it.
    FIT_PERHAPS, // It depends on how unknowns get solved.
    FIT_EXACTLY,
} Fit;

// Fills in `values`, which start as NULL, so that the pattern's `variables` make it the target.
Fit type_fit(Type *pattern, Type *target, Types variables, Types values);
Fit types_fit(Types patterns, Types targets, Types variables, Types values);
static inline bool type_equal(Type *left, Type *right) {
    return type_fit(left, right, (Types){0}, (Types){0}) == FIT_EXACTLY;
}

// A substitution that makes two types the same.
typedef struct {
    Types variables, values; // A value may mention other variables of the same. A family counts as a variable.
    bool is_infinite;        // It holds only for infinite types.
    bool
        keeps_hidden; // On the way in: a variable that is fixed, or that a constructor hides, stands for no other type.
} Overlap;

// Could some choice for all their variables, rigid or not, make each of the left its partner on the right?
bool types_overlap(Types left, Types right, Overlap *overlap);
Type *overlap_apply(const Overlap *overlap, Type *type);

// type_text.c: types for a message. Variables keep their names from one call to the next.

void type_text_reset(void);
// Keeps the names of its rigid variables from being given to others.
void type_text_reserve(Type *type);
const char *type_text(Type *type);
// With the kinds that constructors are used at.
const char *type_text_with_kinds(Type *type);
