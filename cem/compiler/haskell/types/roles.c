// roles.c: how each parameter of a data type bears on its values.
//
// A parameter starts as phantom, or as its annotation says, and is raised wherever a constructor needs more, until
// nothing changes. The types that are met on the way join in.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/declared.h"

#include <string.h>

typedef struct {
    Entities types;
    Entity *current;
    bool has_changed;
} Inference;

static const char *const role_names[] = {
    [ROLE_PHANTOM] = "phantom", [ROLE_REPRESENTATIONAL] = "representational", [ROLE_NOMINAL] = "nominal"};

// The annotation of a parameter, which is counted among all the type's variables. False if there is none.
static bool annotated_role(Entity *type, int index, Role *role) {
    const RoleAnnotation *annotation = type->declaration->roles;
    index -= declared_variables(type).count - declared_parameters(type).count;
    if (!annotation || index < 0 || index >= annotation->roles.count) return false;
    for (*role = ROLE_PHANTOM; *role <= ROLE_NOMINAL; ++*role)
        if (strcmp(annotation->roles.items[index].name, role_names[*role]) == 0) return true;
    return false;
}

// A type of the library with no constructors, such as IO, has values that the compiler makes.
static Role *roles_so_far(Inference *inference, Entity *type) {
    TypeFacts *facts = declared_facts(type);
    if (facts->roles) return facts->roles;
    facts->roles = NEW_ARRAY(Role, facts->variables.count);
    bool is_primitive = !type->members.count && module_is_built_in(type->module);
    for (int i = 0; i < facts->variables.count; i++)
        if (!annotated_role(type, i, &facts->roles[i]))
            facts->roles[i] = i < facts->scheme.variables.count ? ROLE_NOMINAL
                              : is_primitive                    ? ROLE_REPRESENTATIONAL
                                                                : ROLE_PHANTOM;
    vec_push(&inference->types, type);
    inference->has_changed = true;
    return facts->roles;
}

static void raise_role(Inference *inference, const Type *variable, Role role) {
    const TypeFacts *facts = inference->current->facts;
    int index = types_position(facts->variables, variable);
    if (index < 0 || facts->roles[index] >= role) return;
    facts->roles[index] = role;
    inference->has_changed = true;
}

static void make_nominal(Inference *inference, Type *type) {
    Types variables = type_variables(type);
    vec_each (variable, variables) raise_role(inference, *variable, ROLE_NOMINAL);
}

static void walk(Inference *inference, Type *type) {
    Type *head = type_spine(type, NULL);
    if (head->form == TYPE_FORALL) {
        vec_each (constraint, head->forall.context) walk(inference, *constraint);
        return walk(inference, head->forall.body);
    }
    if (head->form == TYPE_RIGID) raise_role(inference, head, ROLE_REPRESENTATIONAL);
    const Role *roles =
        head->form == TYPE_CONSTRUCTOR && entity_is_data(head->entity) ? roles_so_far(inference, head->entity) : NULL;
    bool is_coercible = type_is_standard(type, "Coercible");
    Types arguments = type_arguments(type);
    for (int i = 0; i < arguments.count; i++) {
        Role role = roles ? roles[i] : is_coercible && i ? ROLE_REPRESENTATIONAL : ROLE_NOMINAL;
        if (role == ROLE_NOMINAL) make_nominal(inference, arguments.items[i]);
        if (role == ROLE_REPRESENTATIONAL) walk(inference, arguments.items[i]);
    }
}

static void walk_type(Inference *inference, Entity *type) {
    inference->current = type;
    vec_each (variable, type->facts->variables) make_nominal(inference, (*variable)->kind);
    vec_each (constructor, type->members) {
        const ConstructorFacts *facts = declared_constructor(*constructor);
        vec_each (equality, facts->equalities) make_nominal(inference, type_apply(equality->from, equality->to));
        vec_each (constraint, facts->context) walk(inference, *constraint);
        vec_each (field, facts->fields) walk(inference, *field);
    }
}

Role declared_role(Entity *type, int index) {
    Role role;
    if (entity_is_class(type) && annotated_role(type, index, &role)) return role;
    if (!entity_is_data(type)) return ROLE_NOMINAL;
    Inference inference = {0};
    const Role *roles = roles_so_far(&inference, type);
    while (inference.has_changed) {
        inference.has_changed = false;
        for (int i = 0; i < inference.types.count; i++) walk_type(&inference, inference.types.items[i]);
    }
    return roles[index];
}

void declared_check_roles(Entity *type) {
    const RoleAnnotation *annotation = type->declaration->roles;
    if (!annotation) return;
    Span span = annotation->about.span;
    if (!entity_is_data(type) && !entity_is_class(type))
        error_at(span, "only a data type, a newtype or a class can have a role annotation");
    if (entity_is_class(type))
        extensions_require(type->module->syntax->extensions, EXTENSION_INCOHERENT_INSTANCES, span,
                           "a role annotation on a class");
    int count = declared_parameters(type).count, kinds = declared_variables(type).count - count;
    if (annotation->roles.count != count)
        error_at(span, "`%s` has %d parameter%s, but this gives %d role%s", type->name, count, count == 1 ? "" : "s",
                 annotation->roles.count, annotation->roles.count == 1 ? "" : "s");
    for (int i = 0; i < count; i++) {
        Role written, needed = declared_role(type, kinds + i);
        if (annotated_role(type, kinds + i, &written) && written < needed)
            error_at(annotation->roles.items[i].span,
                     "the role of `%s` must be at least %s, for the way that `%s` uses it",
                     type_text(declared_parameters(type).items[i]), role_names[needed], type->name);
    }
}
