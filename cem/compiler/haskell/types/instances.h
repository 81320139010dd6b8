// instances.h: the instances of classes, written or derived.
#pragma once
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/evidence.h"

// How a derived instance treats a field, or a part of one. All but Functor, Foldable and Traversable use SHAPE_WHOLE.
typedef struct Shape Shape;
typedef VEC(Shape *) Shapes;
struct Shape {
    enum {
        SHAPE_WHOLE,     // `evidence` is the class's instance for it.
        SHAPE_CONSTANT,  // It does not mention the type's last parameter.
        SHAPE_PARAMETER, // It is that parameter.
        SHAPE_CONTAINER, // `evidence` is the class's instance for a container of parts[0].
        SHAPE_TUPLE,
        SHAPE_FUNCTION, // From parts[0] to parts[1].
    } kind;
    Evidence *evidence;
    Shapes parts;
};

typedef struct InstanceFacts {
    Progress progress;
    Types variables, context;
    Type *head, *via;
    Entity *key;           // The constructor at the head of its last argument, if there is one.
    bool context_is_known; // A `deriving` clause leaves it to be inferred.
    // From instance_check_dictionary:
    Progress dictionary;
    Evidences parameters, superclasses;
    Scope *scope;
    Entity *derived_type;     // The data type or data instance that it is derived for.
    Evidence *representation; // If it is derived from the instance of a newtype's field;
    Shapes *fields;           // or else, for each constructor, its fields.
} InstanceFacts;

// instances.c

InstanceFacts *instance_facts(Instance *instance);
Types instance_context(Instance *instance);

typedef struct {
    Instance *instance;   // NULL if there is no best one, or it is too early to tell.
    Types values;         // For its variables.
    Instance *rival;      // One that may yet apply, or that applies as well.
    bool is_overlap;      // It applies as well, and neither is to be preferred.
    Instance *overlapped; // The one that would be chosen but for the rival.
} Choice;

// Those that the head of the last argument does not rule out.
Instances instance_candidates(Type *predicate);
Choice instance_choose(const Evidence *wanted);
Instance *instance_of_library(const char *class, const char *type);
bool instance_is_as_general(Instance *general, Instance *specific);
bool instance_is_visible(const Instance *instance, Module *module);
// The library gains instances. Where a program of the first release has one of its own for the same, that one counts.
bool instance_gives_way(const Instance *library, const Instance *own);
// Does the class, or one above it, have a functional dependency or an equality?
bool instance_has_dependencies(const Entity *class);

// dependencies.c: the arguments that are in one side of a dependency.
Types dependency_side(Type *predicate, uint64_t set);

// validity_instance.c
void instance_check_head(Instance *instance);

// check_instance.c

Evidences instance_want_superclasses(const Instance *instance);
// What the dictionary needs, and all that a derived instance does. This and the next do nothing the second time.
void instance_check_dictionary(Instance *instance);
void instance_check_method(Instance *instance, int index);

// deriving.c

void deriving_reset(void);
// Fills in `head` and `via` for a `deriving` clause. The type lacks as many parameters as the class supplies.
void deriving_elaborate_head(Instance *instance);
void deriving_infer_context(Instance *instance);
// Checks that the instance can be derived, fills in `representation` or `fields`, and wants their evidence.
void deriving_plan(Instance *instance);
bool deriving_is_stock(const Entity *class);
