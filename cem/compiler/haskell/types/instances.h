// instances.h: the instances of classes, written or derived.
#pragma once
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
    Types variables, context;
    Type *head;
    Entity *key;           // The constructor at the head of its last argument, if there is one.
    Entity *derived_type;  // NULL unless it is derived.
    bool context_is_known; // A `deriving` clause leaves it to be inferred.
    // From instance_check_dictionary:
    bool is_checked;
    Evidences parameters, superclasses;
    const Given *givens;
    Evidence *representation; // If it is derived from the instance of a newtype's field;
    Shapes *fields;           // or else, for each constructor, its fields.
} InstanceFacts;

// instances.c

InstanceFacts *instance_facts(Instance *instance);
Types instance_context(Instance *instance);

typedef struct {
    Instance *instance; // NULL if there is no best one, or it is too early to tell.
    Types values;       // For its variables.
    Instance *rival;    // One that may yet apply, or that applies as well.
    bool is_overlap;    // Neither the rival nor `overlapped` is to be preferred.
    Instance *overlapped;
} Choice;

// Those that the head of the last argument does not rule out.
Instances instance_candidates(Type *predicate);
Choice instance_choose(Type *predicate);
bool instance_is_as_general(const Instance *general, const Instance *specific);

// check_instance.c

void instance_check_head(Instance *instance);
Evidences instance_want_superclasses(const Instance *instance);
// What the dictionary needs, and all that a derived instance does. This and the next do nothing the second time.
void instance_check_dictionary(Instance *instance);
void instance_check_method(Instance *instance, int index);

// deriving.c

void deriving_reset(void);
// The type that a `deriving` clause gives an instance for: its own, less as many parameters as the class supplies.
Type *deriving_subject(Instance *instance);
void deriving_infer_context(Instance *instance);
// Checks that the instance can be derived, fills in `representation` or `fields`, and wants their evidence.
void deriving_plan(Instance *instance);
bool deriving_is_stock(const Entity *class);
