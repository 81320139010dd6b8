// declared_synonyms.c: what the signature of a pattern synonym says.
#include "compiler/haskell/names/synonyms.h"
#include "compiler/haskell/types/elaborate.h"
#include "compiler/haskell/types/synonyms.h"
#include "compiler/haskell/types/validity.h"

static Types settle_all(Types types) { return types_substitute(types, (Types){0}, (Types){0}); }

void declared_set_synonym(Entity *synonym, SynonymFacts facts) {
    ConstructorFacts *constructor = &facts.constructor;
    Types variables = types_join(facts.universals, constructor->existentials);
    vec_each (variable, variables) (*variable)->kind = type_settle((*variable)->kind);
    facts.required = settle_all(facts.required);
    facts.result = type_settle(facts.result);
    constructor->context = settle_all(constructor->context);
    constructor->fields = settle_all(constructor->fields);
    synonym->type = type_forall(variables, types_join(facts.required, constructor->context),
                                type_function_of(constructor->fields, facts.result));
    synonym->synonym->facts = arena_copy(&facts, sizeof facts);
}

// Further arrows belong to the result: a synonym may match a function.
static void split_fields(const Entity *synonym, Type *type, SynonymFacts *facts) {
    int count = synonym->variant->fields.count;
    for (int i = 0; i < count; i++) {
        Type *field;
        if (!type_is_function(type, &field, &type))
            error_at(synonym->span, "`%s` has %d parameter%s, but its signature gives it %d", synonym->name, count,
                     count == 1 ? "" : "s", i);
        vec_push(&facts->constructor.fields, field);
    }
    facts->result = type;
}

// A variable that no `forall` binds is universal if the matched value or the required context can tell what it is.
static void share_out(Types implicit, Types universals, Types existentials, SynonymFacts *facts) {
    Types outside = types_variables(types_join(TYPES(facts->result), types_join(facts->required, universals)));
    Types seen = {0}, hidden = {0};
    vec_each (variable, implicit) {
        Types *side = types_position(outside, *variable) >= 0 ? &seen : &hidden;
        vec_push(side, *variable);
    }
    facts->universals = types_join(seen, universals);
    facts->constructor.existentials = types_join(hidden, existentials);
    vec_each (variable, existentials) {
        if (types_position(outside, *variable) >= 0)
            error_at((*variable)->origin->span,
                     "`%s` is existential, so it cannot be in %s, the type that is matched\n"
                     "bind it before the first context",
                     (*variable)->origin->name, type_text(facts->result));
    }
}

static void elaborate_synonym(Entity *synonym) {
    synonym_resolve_signature(synonym->synonym);
    const TypeExpr *outer = synonym->signature, *inner = outer->forall.body;
    SynonymFacts facts = {0};
    checker.level++;
    Types bound = elaborate_binders(outer->forall.variables, BIND_RIGID);
    facts.required = elaborate_context(outer->forall.context);
    Types existentials = elaborate_binders(inner->forall.variables, BIND_RIGID);
    facts.constructor.context = elaborate_context(inner->forall.context);
    Type *body = elaborate_value_type(inner->forall.body);
    checker.level--;
    checker_solve_since(0);
    Types parts = types_join(types_join(bound, existentials), types_join(facts.required, facts.constructor.context));
    Types kinds = generalise_kinds(types_join(parts, TYPES(body)), checker_has(EXTENSION_POLY_KINDS));
    split_fields(synonym, body, &facts);
    bool is_explicit = outer->forall.has_keyword;
    share_out(sort_by_kinds(is_explicit ? kinds : types_join(kinds, bound)), is_explicit ? bound : (Types){0},
              existentials, &facts);
    validity_check_order(types_join(facts.universals, facts.constructor.existentials), outer->span);
    declared_set_synonym(synonym, facts);
    if (module_is_checked_in_full(checker.module)) validity_check_signature(synonym->type, outer->span);
}

const SynonymFacts *declared_synonym(Entity *synonym) {
    if (!synonym->signature && !synonym->synonym->facts) error_give_up(); // Its definition has been refused.
    if (!synonym->progress) synonym->progress = NEW(Progress, PROGRESS_NONE);
    if (synonym->signature && progress_start(synonym->progress)) {
        Checker outer = checker_enter(synonym->module);
        elaborate_synonym(synonym);
        checker_leave(outer);
        progress_finish(synonym->progress);
    }
    return synonym->synonym->facts;
}

Type *declared_synonym_selector(Entity *field) {
    const SynonymFacts *facts = declared_synonym(field->parent);
    Type *type = facts->constructor.fields.items[entity_field_position(field->parent, field->name)];
    vec_each (hidden, facts->constructor.existentials) {
        if (type_mentions(type, *hidden)) return NULL;
    }
    return type_forall(facts->universals, facts->required, type_function(facts->result, type));
}
