// declared_data.c: the types of constructors and fields, and what a newtype stands for.
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/elaborate.h"
#include "compiler/haskell/types/synonyms.h"
#include "compiler/haskell/types/validity.h"

// A constructor's type in its parts, as it is written.
typedef struct {
    Types variables, context, fields;
    Type *result; // NULL unless it is written.
} Signature;

static Signature elaborate_variant(const Entity *constructor, BindingMode mode) {
    const Variant *variant = constructor->variant;
    Signature signature = {elaborate_binders(variant->existentials, mode),
                           .context = elaborate_context(variant->context)};
    bool must_be_lifted =
        entity_is_newtype(constructor->parent) && !module_has(checker.module, EXTENSION_UNLIFTED_NEWTYPES);
    vec_each (field, variant->fields)
        vec_push(&signature.fields,
                 must_be_lifted ? elaborate(field->type, kind_star()) : elaborate_value_type(field->type));
    if (variant->result) signature.result = elaborate_value_type(variant->result);
    return signature;
}

// The variables of a GADT's constructor are its own, yet their kinds may turn out to be those that its type's head
// names.
void declared_try_constructor(const Entity *constructor) {
    bool is_gadt = constructor->variant->result;
    checker.level += !is_gadt;
    elaborate_variant(constructor, is_gadt ? BIND_LOOSELY : BIND_RIGID);
    checker.level -= !is_gadt;
}

static Types parts_of(const Signature *signature) {
    Types parts = types_join(signature->variables, types_join(signature->context, signature->fields));
    return signature->result ? types_join(parts, TYPES(signature->result)) : parts;
}

// Where the result has a variable that has not been seen yet, that variable is the type's own. Anything else there is
// an equality, and the variables that are left over are existential.
static void split_result(Entity *constructor, const Signature *signature, ConstructorFacts *facts) {
    const TypeFacts *type = declared_facts(constructor->parent);
    Types indices = types_blank(type->variables.count), shared = {0}, own = {0};
    if (type_fit(type->self, signature->result, type->variables, indices) != FIT_EXACTLY)
        error_at(constructor->variant->result->span, "the constructor `%s` must make a `%s`, but it makes a `%s`",
                 constructor->name, type_text(type->self), type_text(signature->result));
    for (int i = 0; i < indices.count; i++) {
        if (!indices.items[i]) continue;
        Type *variable = type->variables.items[i], *index = type_plain(indices.items[i]);
        bool is_new = types_position(signature->variables, index) >= 0 && types_position(shared, index) < 0 &&
                      type_equal(type_substitute(index->kind, shared, own), variable->kind);
        if (is_new) vec_push(&shared, index);
        if (is_new) vec_push(&own, variable);
        if (!is_new) vec_push(&facts->equalities, (Rewrite){variable, index});
    }
    vec_each (variable, signature->variables) {
        if (types_position(shared, *variable) >= 0) continue;
        Type *hidden = type_rigid((*variable)->origin, type_substitute((*variable)->kind, shared, own), 0);
        vec_push(&facts->existentials, hidden);
        vec_push(&shared, *variable);
        vec_push(&own, hidden);
    }
    vec_each (equality, facts->equalities) equality->to = type_substitute(equality->to, shared, own);
    facts->context = types_substitute(signature->context, shared, own);
    facts->fields = types_substitute(signature->fields, shared, own);
}

const ConstructorFacts *declared_constructor(Entity *constructor) {
    if (constructor->synonym) return &declared_synonym(constructor)->constructor;
    ConstructorFacts *facts = constructor->constructor_facts;
    if (!facts) facts = constructor->constructor_facts = NEW(ConstructorFacts, .progress = PROGRESS_NONE);
    const TypeFacts *type = declared_facts(constructor->parent);
    if (facts->progress == PROGRESS_UNDER_WAY)
        error_at(type_place, "the constructor `%s` cannot be used in its own type", constructor->name);
    if (!progress_start(&facts->progress)) return facts;

    Checker outer = checker_enter(constructor->module);
    checker.level = 2;
    Signature signature = elaborate_variant(constructor, BIND_RIGID);
    checker.level = 1;
    checker_solve_since(0);
    Types kinds = generalise_kinds(parts_of(&signature), module_has(constructor->module, EXTENSION_POLY_KINDS));
    if (!signature.result || constructor->variant->has_forall)
        validity_check_order(signature.variables, constructor->span);
    signature.variables = sort_by_kinds(types_join(kinds, signature.variables));
    vec_each (variable, signature.variables) (*variable)->kind = type_settle((*variable)->kind);
    checker_leave(outer);

    if (signature.result)
        split_result(constructor, &signature, facts);
    else
        *facts = (ConstructorFacts){facts->progress, signature.variables,
                                    .context = types_substitute(signature.context, (Types){0}, (Types){0}),
                                    .fields = types_substitute(signature.fields, (Types){0}, (Types){0})};
    Types variables = signature.result ? signature.variables : types_join(type->variables, signature.variables);
    Type *function = type_function_of(signature.fields, signature.result ? signature.result : type->self);
    constructor->type = type_settle(type_forall(variables, signature.context, function));
    progress_finish(&facts->progress);
    return facts;
}

bool declared_is_existential(Entity *constructor) {
    const ConstructorFacts *facts = declared_constructor(constructor);
    return facts->existentials.count || facts->equalities.count || facts->context.count;
}

// `result -> field`, for the variables that the result has. NULL if the field has others.
static Type *selector_in(Entity *constructor, int position) {
    Type *type = declared_type_of(constructor), *result = type->form == TYPE_FORALL ? type->forall.body : type;
    Types variables = type->form == TYPE_FORALL ? type->forall.variables : (Types){0}, kept = {0};
    Type *field = NULL;
    for (int i = 0; i < constructor->variant->fields.count; i++)
        type_is_function(result, i == position ? &field : NULL, &result);
    Types in_result = type_variables(result), in_field = type_variables(field);
    vec_each (variable, variables) {
        if (types_position(in_result, *variable) >= 0)
            vec_push(&kept, *variable);
        else if (types_position(in_field, *variable) >= 0)
            return NULL;
    }
    return type_forall(kept, (Types){0}, type_function(result, field));
}

static bool are_alike(Type *first, Type *second) {
    if (!first || !second || first->form != TYPE_FORALL || second->form != TYPE_FORALL)
        return first && second ? type_equal(first, second) : first == second;
    Types ours = first->forall.variables, theirs = second->forall.variables;
    return type_fit(first->forall.body, second->forall.body, ours, types_blank(ours.count)) == FIT_EXACTLY &&
           type_fit(second->forall.body, first->forall.body, theirs, types_blank(theirs.count)) == FIT_EXACTLY;
}

Type *declared_selector(Entity *field) {
    if (field->parent->kind == ENTITY_CONSTRUCTOR) return declared_synonym_selector(field);
    const Entity *first = NULL;
    Type *type = NULL;
    vec_each (constructor, field->parent->members) {
        int position = entity_field_position(*constructor, field->name);
        if (position < 0) continue;
        Type *here = selector_in(*constructor, position);
        if (!here && module_has(field->module, EXTENSION_LENIENT)) return NULL;
        if (first && !are_alike(type, here))
            error_at(field->parent->span, "the field `%s` has the type %s in `%s`, and %s in `%s`", field->name,
                     type_text(declared_fields((Entity *)first).items[entity_field_position(first, field->name)]),
                     first->name, type_text(declared_fields(*constructor).items[position]), (*constructor)->name);
        if (!first) type = here;
        if (!first) first = *constructor;
    }
    return type;
}

// Newtypes

static bool is_instance_of(Entity *data, Type *type, Types *values) {
    const TypeFacts *facts = declared_facts(data);
    Types found = types_blank(facts->variables.count);
    if (type_fit(facts->self, type, facts->variables, found) != FIT_EXACTLY) return false;
    for (int i = 0; i < found.count; i++)
        if (!found.items[i]) found.items[i] = facts->variables.items[i];
    if (values) *values = found;
    return true;
}

Entity *declared_data_type(Type *type, Types *values) {
    Entity *head = type_head(type);
    if (entity_is_data(head)) return is_instance_of(head, type, values) ? head : NULL;
    for (int i = 0; entity_declares(head, DECLARES_DATA_FAMILY) && i < head->data_instances.count; i++)
        if (is_instance_of(head->data_instances.items[i], type, values)) return head->data_instances.items[i];
    return NULL;
}

Type *declared_representation(Entity *newtype, Types arguments) {
    return type_substitute(declared_fields(newtype->members.items[0]).items[0], declared_parameters(newtype),
                           arguments);
}

// Arguments that it lacks are made up, and must then come off the end of what it stands for.
Type *declared_unwrap(Type *type, Entity **newtype) {
    Entity *head = type_head(type);
    if (!entity_is_newtype(head) && !entity_declares(head, DECLARES_DATA_FAMILY)) return NULL;
    Types lacking = {0}, values;
    for (Type *kind, *from; (kind = type_kind(type)) && type_is_function(kind, &from, NULL);) {
        vec_push(&lacking, type_rigid(NULL, from, 0));
        type = type_apply(type, lacking.items[lacking.count - 1]);
    }
    *newtype = declared_data_type(type, &values);
    if (!entity_is_newtype(*newtype)) return NULL;
    Type *inside =
        type_substitute(declared_fields((*newtype)->members.items[0]).items[0], declared_variables(*newtype), values);
    for (int i = lacking.count - 1; i >= 0; i--) {
        inside = type_plain(inside);
        if (inside->form != TYPE_APPLY || type_plain(inside->argument) != lacking.items[i] ||
            type_mentions(inside->function, lacking.items[i]))
            return NULL;
        inside = inside->function;
    }
    return inside;
}
