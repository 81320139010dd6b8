// type.h: types as the checker sees them. A class constraint is a type too: the class applied to its arguments.
//
// Levels decide what may be generalised. The checker's level rises inside each binding and wherever rigid variables
// come into scope. An unknown has the level of the outermost place that can see it, and may not stand for a rigid
// variable of a higher level.
#pragma once
#include "compiler/haskell/names/entity.h"

typedef enum {
    TYPE_CONSTRUCTOR,
    TYPE_APPLY,
    TYPE_UNKNOWN, // Unification solves it.
    TYPE_RIGID,   // Bound by a forall, or standing for any type while something is checked against one.
    TYPE_FORALL,
    TYPE_SYNONYM, // Kept only so that messages use the names that the user wrote.
} TypeKind;

struct Type {
    TypeKind kind;
    bool is_ground; // Known to hold no variable, so traversals pass it by.
    union {
        Entity *entity;
        struct {
            Type *function, *argument;
        };
        struct {
            int level;
            bool may_hold_forall; // An unknown that only waits for an inferred type.
            Type *solution;
            TypeVariable *origin;    // May be NULL.
            const Entity *hidden_by; // The existential constructor whose pattern made it.
            const char *shown;       // Its name in the message being written.
        };
        struct {
            Types variables, context;
            Type *body;
        } forall;
        struct {
            Type *written, *expansion;
        } synonym;
    };
};

enum { MAX_TYPE_SIZE = 50000 };

// Where a type that outgrows the limit is reported.
extern Span type_place;

#define TYPES(...) VEC_OF(Types, Type *, __VA_ARGS__)

Type *type_constructor(Entity *entity);
Type *type_apply(Type *function, Type *argument);
Type *type_apply_all(Type *function, Types arguments);
Type *type_function(Type *from, Type *to);
Type *type_list(Type *element);
Type *type_standard(const char *name);
Type *type_unknown(int level);
Type *type_rigid(TypeVariable *origin, int level);
Type *type_forall(Types variables, Types context, Type *body); // With nothing to quantify, just the body.
Type *type_synonym(Type *written, Type *expansion);

// Looks through solved unknowns, and the second also through synonyms.
Type *type_solved(Type *type);
Type *type_plain(Type *type);
// The head of an application. Its arguments go to `arguments`, unless that is NULL.
Type *type_spine(Type *type, Types *arguments);
Entity *type_head(Type *type); // NULL unless the head is a constructor.
bool type_is_function(Type *type, Type **from, Type **to);

Type *type_substitute(Type *type, Types variables, Types values);
// Every occurrence of an unknown or rigid variable, bound ones included.
Types type_variables(Type *type);
bool type_mentions(Type *type, const Type *variable);
int type_size(Type *type);
// All NULL.
static inline Types types_blank(int count) { return (Types){NEW_ARRAY(Type *, count), count, count}; }
Types types_join(Types first, Types second);
int types_position(Types types, const Type *type); // By identity; -1 if it is absent.

// A traversal counts its steps with this, so that a type of exponential size is refused before it takes long.
void type_count_step(int *steps);

// unify.c

typedef enum { CLASH_NONE, CLASH_DIFFERENT, CLASH_INFINITE, CLASH_ESCAPE, CLASH_FORALL } ClashKind;

// Why unification failed, and on which parts.
typedef struct {
    ClashKind kind;
    Type *left, *right;
} Clash;

Clash type_unify(Type *left, Type *right);
static inline bool type_unifies(Type *left, Type *right) { return type_unify(left, right).kind == CLASH_NONE; }

typedef enum { FIT_NEVER, FIT_PERHAPS, FIT_EXACTLY } Fit; // Perhaps: it depends on how unknowns get solved.

// Fills in `values`, which start as NULL, so that the pattern's `variables` make it the target. No unknown is solved.
Fit type_fit(Type *pattern, Type *target, Types variables, Types values);
static inline bool type_equal(Type *left, Type *right) {
    return type_fit(left, right, (Types){0}, (Types){0}) == FIT_EXACTLY;
}

// type_text.c: types for a message. Variables keep their names from one call to the next.

void type_text_reset(void);
// Keeps the names of its rigid variables from being given to others.
void type_text_reserve(Type *type);
const char *type_text(Type *type);
