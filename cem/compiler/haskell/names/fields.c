#include "compiler/haskell/names/fields.h"

#include "compiler/haskell/names/scope.h"

const Entity *fields_owner(const Entity *constructor) {
    return constructor->parent ? constructor->parent : constructor;
}

Entities fields_constructors(const Entity *owner) {
    return owner->kind == ENTITY_CONSTRUCTOR ? VEC_OF(Entities, Entity *, (Entity *)owner) : owner->members;
}

static bool contains(Entities entities, const Entity *entity) {
    vec_each (each, entities) {
        if (*each == entity) return true;
    }
    return false;
}

// What a label may mean. Variables count, and so make it ambiguous, unless an extension tells them from fields.
static Entities meanings_of(const Module *module, Identifier label) {
    Entities all = scope_find_all(module, SPACE_VALUES, label), fields = {0};
    bool only_fields =
        module_has(module, EXTENSION_DISAMBIGUATE_RECORD_FIELDS) && !module_has(module, EXTENSION_LENIENT);
    vec_each (entity, all) {
        if ((*entity)->kind == ENTITY_FIELD) vec_push(&fields, *entity);
        only_fields |= entity_lacks_selector(*entity);
    }
    return only_fields && fields.count ? fields : all;
}

// Patterns and constructions

static Entity *field_of(const Entity *constructor, Name label) {
    return module_child(constructor->module, fields_owner(constructor), label);
}

void fields_check_label(const Module *module, const Entity *constructor, Identifier label) {
    const Entity *field = field_of(constructor, label.name);
    if (!field || module_has(module, EXTENSION_LENIENT)) return;
    scope_note_use(module, field, label.qualifier);
    bool goes_by_constructor = module_has(module, EXTENSION_DISAMBIGUATE_RECORD_FIELDS);
    if (goes_by_constructor && !label.qualifier && scope_can_see(module, field, false)) return;
    Entities meanings = meanings_of(module, label);
    if (!meanings.count) suggest_for_unknown(module, SPACE_VALUES, label, (Entities){0});
    if (!contains(meanings, field))
        error_at(label.span, "the field `%s` of `%s` is not in scope under this name\n%s", label.name,
                 constructor->name,
                 scope_can_see(module, field, false) ? "give it the qualifier that its module is imported with"
                                                     : "import it along with the constructor");
    if (meanings.count > 1 && !goes_by_constructor) scope_refuse_ambiguous(module, label, meanings);
}

bool fields_wildcard_covers(const Module *module, const Entity *constructor, Name label) {
    const Entity *field = label ? field_of(constructor, label) : NULL;
    if (!field) return false;
    scope_note_use(module, field, NULL);
    return module_has(module, EXTENSION_LENIENT) || scope_can_see(module, field, false);
}

// Annotations

// What a written type is at its outside, past its quantifiers and through synonyms.
typedef struct {
    Entity *head; // NULL if it is no constructor.
    TypeExprs arguments;
    const Module *module; // The one that wrote them.
    bool is_quantified;
} Outline;

static Outline outline_of(const Module *module, TypeExpr *type) {
    enum { MOST_SYNONYMS = 100 }; // A cycle of them is refused later.
    Outline outline = {.module = module};
    for (int i = 0; i < MOST_SYNONYMS; i++) {
        for (; type->kind == WRITTEN_FORALL; type = type->forall.body)
            outline.is_quantified |= type->forall.variables.count || type->forall.context.count;
        vec_forget(&outline.arguments);
        const TypeExpr *head = written_spine(type, &outline.arguments);
        if (head->kind != WRITTEN_CONSTRUCTOR) break;
        Entity *entity = scope_find(outline.module, SPACE_TYPES, (Identifier){head->qualifier, head->name, head->span});
        if (!entity || entity->declaration->kind != DECLARES_SYNONYM) {
            outline.head = entity;
            break;
        }
        outline.module = entity->module;
        type = entity->declaration->expansion;
    }
    return outline;
}

static Entity *annotated_type(const Module *module, const Term *term) {
    return term->kind == TERM_TYPED ? outline_of(module, term->typed.type).head : NULL;
}

static Entity *annotated_parameter(const Module *module, const Term *typed) {
    Outline function = outline_of(module, typed->typed.type);
    if (!function.head || function.head->name != intern("->") || !function.arguments.count) return NULL;
    return outline_of(function.module, function.arguments.items[0]).head;
}

static void choose_selector(const Resolver *resolver, Term *variable, const Entity *type) {
    if (variable->entity || (!variable->qualifier && table_get(&resolver->locals, variable->name))) return;
    Entities meanings = scope_find_all(resolver->module, SPACE_VALUES, term_identifier(variable)), chosen = {0};
    vec_each (field, meanings) {
        if ((*field)->kind != ENTITY_FIELD) return;
        if (!entity_lacks_selector(*field) && fields_owner_is_of((*field)->parent, type)) vec_push(&chosen, *field);
    }
    if (chosen.count != 1) return;
    variable->entity = chosen.items[0];
    scope_note_use(resolver->module, variable->entity, variable->qualifier);
}

void fields_use_annotation(const Resolver *resolver, Term *term) {
    const Module *module = resolver->module;
    if (!module_has(module, EXTENSION_DUPLICATE_RECORD_FIELDS)) return;
    if (term->kind == TERM_APPLY && term->head->kind == TERM_VARIABLE && term->items.count)
        choose_selector(resolver, term->head, annotated_type(module, term->items.items[0]));
    if (term->kind == TERM_TYPED && term->typed.term->kind == TERM_VARIABLE)
        choose_selector(resolver, term->typed.term, annotated_parameter(module, term));
}

// Updates

static _Noreturn void refuse_mixture(Identifier label, Entities its_owners, Entities earlier_owners) {
    if (!its_owners.count || !earlier_owners.count) bug("the field %s has no owner", label.name);
    error_at(label.span, "`%s` is a field of `%s`, but those before it are of `%s`", label.name,
             its_owners.items[0]->name, earlier_owners.items[0]->name);
}

static Entities owners_of(const Module *module, Identifier label) {
    Entities meanings = meanings_of(module, label), owners = {0};
    if (!meanings.count) suggest_for_unknown(module, SPACE_VALUES, label, (Entities){0});
    if (meanings.count > 1 && !module_has(module, EXTENSION_DUPLICATE_RECORD_FIELDS))
        scope_refuse_ambiguous(module, label, meanings);
    vec_each (field, meanings) {
        if ((*field)->kind != ENTITY_FIELD) error_at(label.span, "`%s` is not the field of a record", label.name);
        vec_push(&owners, (*field)->parent);
    }
    return owners;
}

Entities fields_updated_owners(const Module *module, const Term *update) {
    Entities owners = owners_of(module, update->record.fields.items[0].label);
    vec_each (field, update->record.fields) {
        Entities these = owners_of(module, field->label), common = {0};
        vec_each (owner, owners) {
            if (contains(these, *owner)) vec_push(&common, *owner);
        }
        if (!common.count) refuse_mixture(field->label, these, owners);
        owners = common;
    }
    const Entity *type = owners.count > 1 ? annotated_type(module, update->record.head) : NULL;
    Entities annotated = {0};
    vec_each (owner, owners) {
        if (fields_owner_is_of(*owner, type)) vec_push(&annotated, *owner);
    }
    if (annotated.count) owners = annotated;
    vec_each (owner, owners) {
        vec_each (field, update->record.fields)
            scope_note_use(module, module_child((*owner)->module, *owner, field->label.name), field->label.qualifier);
    }
    return owners;
}

bool fields_is_polymorphic(const Entity *constructor, Name label) {
    TypeExpr *type = constructor->variant->fields.items[entity_field_position(constructor, label)].type;
    return type && outline_of(constructor->module, type).is_quantified;
}
