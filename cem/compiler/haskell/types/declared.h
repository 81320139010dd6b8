// declared.h: the kinds and types that declarations give to things. Each is worked out when it is first needed, by a
// checker of its own, so a program pays only for the part of the library that it touches.
#pragma once
#include "compiler/haskell/types/reduce.h"

// progress.c: work that is done once.

typedef enum { PROGRESS_NONE, PROGRESS_UNDER_WAY, PROGRESS_DONE, PROGRESS_FAILED } Progress;

void progress_reset(void);
// Starts the work and gives true, unless it has been started before. If it has failed, that has been reported, and
// this gives up in silence.
bool progress_start(Progress *progress);
void progress_finish(Progress *progress);
// Runs `work`. If that meets an error, all that it had under way has failed, the checker is put back, and this gives
// false.
bool progress_attempt(void (*work)(void *), void *argument);

// declared_kinds.c

typedef struct {
    Types variables; // Those that a use supplies in silence.
    Type *kind;
} KindScheme;

typedef enum { ROLE_PHANTOM, ROLE_REPRESENTATIONAL, ROLE_NOMINAL } Role;

typedef struct TypeFacts {
    Progress progress; // Under way as long as its whole recursive group is.
    KindScheme scheme;
    Types parameters; // For a data type, also those that only its kind tells of.
    Types variables;  // The scheme's, and then the parameters. For a data instance, all that its head mentions.
    Type *result_kind;
    Type *self; // It, applied to its variables. For a data instance, its head.
    // While its kind is being inferred:
    int session, position;
    bool has_final_kind;
    // Each of these waits until it is needed:
    Progress body;
    Type *expansion;
    Types superclasses;
    Role *roles;
    bool *injectivity;
    bool knows_dependencies, has_dependencies;
} TypeFacts;

// Also of a promoted constructor.
KindScheme declared_kind(Entity *entity);
TypeFacts *declared_facts(Entity *type);
// False while its group is being inferred. Then a synonym is not expanded, and a family does not reduce.
bool declared_is_known(Entity *type);
static inline Types declared_variables(Entity *type) { return declared_facts(type)->variables; }
static inline Types declared_parameters(Entity *type) { return declared_facts(type)->parameters; }

// declared_heads.c

// As they are, with nothing worked out.
TypeFacts *declared_facts_of(Entity *type);
bool declared_is_open_family(const TypeDeclaration *declaration);
// The first gives a type, and its associated ones, a kind with unknowns in it. The second quantifies those.
void declared_open_head(Entity *type);
void declared_close_head(Entity *type);
// Adds a parameter for each arrow in the result kind.
void declared_add_parameters(TypeFacts *facts);

// declared.c

// A method's type is `forall variables. Class variables => its own`, and so is that of a default with a signature.
// A constructor's is the one that it is written with. NULL for a field whose type is existential.
Type *declared_type_of(Entity *value);
Type *declared_expansion(Entity *synonym);
// In terms of its variables. For a data type, the context before its name.
Types declared_superclasses(Entity *class);
// The same as its constraint would be with any values.
static inline Type *declared_self(Entity *type) { return declared_facts(type)->self; }

// declared_data.c

// A constructor in terms of its type's own variables, however it is written: `K :: Int -> T Int` for `data T a` has the
// equality `a ~ Int`. Each constraint of the context is a field at run time. The equalities are not.
typedef struct ConstructorFacts {
    Progress progress;
    Types existentials;
    Rewrites equalities;
    Types context, fields;
} ConstructorFacts;

const ConstructorFacts *declared_constructor(Entity *constructor);
static inline Types declared_fields(Entity *constructor) { return declared_constructor(constructor)->fields; }
// Does matching it bring types or constraints into scope?
bool declared_is_existential(Entity *constructor);
Type *declared_selector(Entity *field);
// Elaborates a constructor only for what that says of the kinds of its type's parameters.
void declared_try_constructor(const Entity *constructor);
// The data type or data instance that a type is, or NULL. `values`, unless NULL, gets those of its variables.
Entity *declared_data_type(Type *type, Types *values);
// What a newtype, applied to these arguments, is represented as.
Type *declared_representation(Entity *newtype, Types arguments);
// The same for a type that may be any, and may lack arguments that the newtype only passes on. NULL if it is no
// newtype.
Type *declared_unwrap(Type *type, Entity **newtype);

// declared_families.c

typedef struct EquationFacts {
    Progress progress;
    Types variables, arguments; // The arguments start with the family's kinds.
    Type *result;
} EquationFacts;

const EquationFacts *declared_equation(Equation *equation);
static inline bool declared_equation_is_under_way(const Equation *equation) {
    return equation->facts && equation->facts->progress == PROGRESS_UNDER_WAY;
}
void declared_try_equation(Equation *equation);
void declared_data_instance(Entity *instance);
// For each argument, kinds included, whether the result determines it. NULL if the family is not injective.
const bool *declared_injectivity(Entity *family);
// An associated family's arguments as the head of an instance of its class has them, with NULL for those of its own.
Types declared_class_arguments(Entity *family, Instance *instance);

// roles.c

// Counted among the type's variables.
Role declared_role(Entity *type, int index);
void declared_check_roles(Entity *type);
