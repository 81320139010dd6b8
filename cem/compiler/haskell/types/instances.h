// instances.h: the instances of classes, written or derived.
#pragma once
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/evidence.h"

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
    struct Derived *derived; // See deriving.h. NULL if it has a body.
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
// Would the instance take the class's default, if it does not define the method?
bool instance_has_default(const Instance *instance, const Entity *method);
// Checks that a default with a signature of its own fits the instance, and gives the use of it. It changes the place,
// which the caller restores.
Term *instance_use_default(const Instance *instance, Entity *method, Evidences *parameters);
// What the dictionary needs, and all that a derived instance does. This and the next do nothing the second time.
void instance_check_dictionary(Instance *instance);
void instance_check_method(Instance *instance, int index);

// deriving*.c

void deriving_reset(void);
// Fills in `head` and `via` for a `deriving` clause. The type lacks as many parameters as the class supplies.
void deriving_elaborate_head(Instance *instance);
// Is it from a `deriving` clause, or a `deriving instance _ => ...`?
bool deriving_infers_context(const Instance *instance);
void deriving_infer_context(Instance *instance);
// Checks that the instance can be derived, and wants the evidence that its methods use.
void deriving_plan(Instance *instance);
// Fills in the arguments and the result of an equation that `is_derived`.
void deriving_equation(const Equation *equation, EquationFacts *facts);
// Can it be derived with no extension?
bool deriving_is_stock(const Entity *class);
