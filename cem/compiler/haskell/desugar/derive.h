// derive.h: what the writers of derived methods share.
#pragma once
#include "compiler/haskell/desugar/translate.h"
#include "compiler/haskell/types/deriving.h"

typedef struct {
    Instance *instance;
    Entity *type;
    Derived *derived;
    const char *method;
} Derivation;

bool derives(const Derivation *derivation, const char *method);
bool is_enumeration(const Entity *type);
static inline Expr *truth(bool value) { return core_construct(core_bool(value), (Exprs){0}); }
Expr *tag_of(Entity *type, Var *value);
// The variables of a pattern: those for the constructor's dictionaries, and then the fields.
Vars with_dictionaries(Evidences dictionaries, Vars fields);
// The constructor, applied to the dictionaries that this use has for it and then to the fields.
Expr *construct_for(Entity *constructor, const ConstructorUse *use, Exprs fields);
// case subject of K fields -> body(K, fields); ... for each constructor.
typedef Expr *(*ConstructorCase)(const Derivation *derivation, Entity *constructor, Vars fields, Vars context);
Expr *derive_cases(const Derivation *derivation, Var *subject, ConstructorCase body, Vars context);

// Each gives the method of this name, or NULL to use the class's default.
Expr *derive_equality(const Derivation *derivation);
Expr *derive_order(const Derivation *derivation);
Expr *derive_bounds(const Derivation *derivation);
Expr *derive_enumeration(const Derivation *derivation);
Expr *derive_index(const Derivation *derivation);
Expr *derive_show(const Derivation *derivation);
Expr *derive_read(const Derivation *derivation);
Expr *derive_traversal(const Derivation *derivation);
Expr *derive_data(const Derivation *derivation);
Expr *derive_generic(const Derivation *derivation);
