// values.c: the values that patterns test, their types, and the forms that they can take.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/synonyms.h"
#include "compiler/haskell/warnings/coverage.h"

#include <string.h>

enum { INNERMOST_LEVEL = 1 << 24 }; // What is assumed here is inside all that the checker has assumed.

static const Notes *notes;
static Table named; // By entity, or by the text of a literal.

void values_start(const Module *module) {
    notes = module->notes;
    named = (Table){0};
}

const Subject *values_subject(const Term *pattern) { return table_get(&notes->subjects, pattern); }

Value *value_new(Type *type) { return NEW(Value, .type = type && type_plain(type)->form != TYPE_FORALL ? type : NULL); }

void value_bind(const Entity *variable, Value *value) { table_put(&named, variable, value); }

Evidence *value_equality(Type *left, Type *right) {
    return evidence_parameter(type_equality(left, right), INNERMOST_LEVEL);
}

Scope *value_assume(Scope *outer, Evidences givens) { return scope_new(outer, INNERMOST_LEVEL, givens); }

Entity *value_list_constructor(const char *name) { return built_in(SPACE_VALUES, intern(name)); }

// Forms

// If the value's type does not show what the variables stand for, that is made up, and the two are assumed to be equal.
static Types fit_type(const Value *value, Type *own, Types variables, Form *form) {
    Types values = types_blank(variables.count), fresh = types_fresh_rigids(variables, INNERMOST_LEVEL);
    bool fits = value->type && type_fit(own, type_normalise(value->type, NULL), variables, values) == FIT_EXACTLY;
    for (int i = 0; i < values.count; i++)
        if (!fits || !values.items[i]) values.items[i] = fresh.items[i];
    if (!fits && value->type)
        vec_push(&form->givens, value_equality(value->type, type_substitute(own, variables, values)));
    return values;
}

static void open_constructor(const Value *value, Form *form) {
    const ConstructorFacts *facts = declared_constructor(form->constructor);
    Entity *data = form->constructor->parent;
    const SynonymFacts *synonym = data ? NULL : declared_synonym(form->constructor);
    Types universals = data ? declared_variables(data) : synonym->universals;
    Types variables = types_join(universals, facts->existentials);
    Types values = types_join(fit_type(value, data ? declared_self(data) : synonym->result, universals, form),
                              types_fresh_rigids(facts->existentials, INNERMOST_LEVEL));
    for (int i = universals.count; i < variables.count; i++)
        values.items[i]->kind = type_substitute(variables.items[i]->kind, variables, values);
    vec_each (pair, facts->equalities)
        vec_push(&form->givens, value_equality(type_substitute(pair->from, variables, values),
                                               type_substitute(pair->to, variables, values)));
    vec_each (constraint, facts->context)
        vec_push(&form->givens, evidence_parameter(type_substitute(*constraint, variables, values), INNERMOST_LEVEL));
    vec_each (field, facts->fields) vec_push(&form->fields, value_new(type_substitute(*field, variables, values)));
}

Form *value_form(Value *value, Entity *constructor) {
    Form *form = table_get(&value->forms, constructor);
    if (form) return form;
    form = NEW(Form, constructor, .may_overlap = !constructor->parent);
    const Variant *variant = constructor->variant;
    if (!constructor->parent || variant->fields.count || variant->result || variant->context.count)
        open_constructor(value, form);
    table_put(&value->forms, constructor, form);
    return form;
}

Form *value_literal_form(Value *value, Name literal, bool may_overlap) {
    Form *form = table_get(&value->forms, literal);
    if (!form) table_put(&value->forms, literal, form = NEW(Form, .literal = literal, .may_overlap = may_overlap));
    return form;
}

// At another type, two numbers that are written differently may be equal.
Form *value_form_of_literal(Value *value, const Term *literal, bool is_negated) {
    bool is_exact =
        !literal->number || strstr(" Int Word Integer Float Double ", arena_format(" %s ", literal_type_name(literal)));
    return value_literal_form(value, literal_value_text(literal->literal, is_negated), !is_exact);
}

// Expressions

static Value *constructed(Entity *constructor, Values fields) {
    Value *value = value_new(NULL);
    value->known = NEW(Form, constructor, .fields = fields);
    table_put(&value->forms, constructor, value->known);
    return value;
}

static Value *value_named(const void *key) {
    Value *value = table_get(&named, key);
    if (!value) table_put(&named, key, value = value_new(NULL));
    return value;
}

Value *value_of_call(Value *function, Value *argument) {
    Value *result = table_get(&function->results, argument);
    if (!result) table_put(&function->results, argument, result = value_new(NULL));
    return result;
}

static Value *value_of_literal(const Term *literal, bool is_negated) {
    if (literal->literal->kind == LITERAL_STRING && literal->number) return value_new(NULL);
    const char *type = literal_type_name(literal);
    if (literal->number && !*type) return value_new(NULL);
    Value *value = value_named(intern(arena_format("%s %s", literal_value_text(literal->literal, is_negated), type)));
    if (literal->literal->kind != LITERAL_STRING) value->known = value_form_of_literal(value, literal, is_negated);
    return value;
}

static Value *value_of_list(Terms items) {
    Value *list = constructed(value_list_constructor("[]"), (Values){0});
    for (int i = items.count - 1; i >= 0; i--)
        list = constructed(value_list_constructor(":"), VEC_OF(Values, Value *, value_of_term(items.items[i]), list));
    return list;
}

static Value *value_of_application(const Term *head, Terms items) {
    Values arguments = {0};
    vec_each (item, items) vec_push(&arguments, value_of_term(*item));
    const Term *bare = head->kind == TERM_INSTANTIATE ? head->head : head;
    Entity *constructor = bare->kind == TERM_CONSTRUCTOR ? bare->entity : NULL;
    if (constructor && constructor->parent && constructor->variant->fields.count == items.count)
        return constructed(constructor, arguments);
    Value *value = constructor ? value_new(NULL) : value_of_term(head);
    vec_each (argument, arguments) value = value_of_call(value, *argument);
    return value;
}

// As in GHC 9.0, two uses of an overloaded function are never known to be the same.
Value *value_of_term(const Term *term) {
    switch (term->kind) {
    case TERM_VARIABLE:
        return is_standard(term->entity, "otherwise") ? constructed(standard_value("True"), (Values){0})
                                                      : value_named(term->entity);
    case TERM_CONSTRUCTOR: return value_of_application(term, (Terms){0});
    case TERM_LITERAL: return value_of_literal(term, false);
    case TERM_LIST: return value_of_list(term->items);
    case TERM_TYPED: return value_of_term(term->typed.term);
    case TERM_APPLY:
        return literal_behind_minus(term) ? value_of_literal(literal_behind_minus(term), true)
                                          : value_of_application(term->head, term->items);
    default: return value_new(NULL);
    }
}
