// records.c: rewrites record syntax as plain constructors, so that later passes need not know of it.
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/names/scope.h"

static Term *variable_named(Name name, Span span) { return term_named((Identifier){NULL, name, span}); }

// A term for each field of the constructor, or NULL where the record gives none.
static Terms place_fields(const Term *record, const Entity *constructor) {
    int count = constructor->variant->fields.count;
    Terms placed = {NEW_ARRAY(Term *, count), count, 0};
    vec_each (field, record->record.fields) {
        Identifier label = field->label;
        int position = entity_field_position(constructor, label.name);
        if (position < 0)
            error_at(label.span, "the constructor `%s` has no field `%s`\n%s", constructor->name, label.name,
                     suggest_among(label.name, constructor->parent->fields));
        if (placed.items[position]) error_at(label.span, "the field `%s` is given twice", label.name);
        placed.items[position] = field->value;
    }
    return placed;
}

void resolve_record_pattern(Resolver *resolver, Term *pattern) {
    Term *head = pattern->record.head;
    if (head->kind != TERM_CONSTRUCTOR) error_at(head->span, "expected a constructor before the braces of a pattern");
    resolve_name(resolver, head);
    Terms fields = place_fields(pattern, head->entity);
    for (int i = 0; i < fields.count; i++) {
        Name label = pattern->record.has_wildcard ? head->entity->variant->fields.items[i].label.name : NULL;
        if (fields.items[i]) continue;
        fields.items[i] =
            label ? variable_named(label, pattern->span) : NEW(Term, TERM_WILDCARD, .span = pattern->span);
    }
    *pattern = *term_apply(head, fields, pattern->span);
}

static Term *absent_field(const Resolver *resolver, const Term *record, const Field *field) {
    Name label = field->label.name, constructor = record->record.head->name;
    if (label && record->record.has_wildcard && table_get(&resolver->locals, label))
        return variable_named(label, record->span);
    const char *what = label ? arena_format("the field `%s`", label) : "a field";
    if (field->strict) error_at(record->span, "%s of `%s` is strict, so it must be given", what, constructor);
    return term_failure("recordConstructionFailure",
                        arena_format("Missing field in record construction %s", label ? label : ""), record->span);
}

static void resolve_construction(Resolver *resolver, Term *term) {
    Term *head = term->record.head;
    resolve_name(resolver, head);
    Terms fields = place_fields(term, head->entity);
    for (int i = 0; i < fields.count; i++)
        if (!fields.items[i]) fields.items[i] = absent_field(resolver, term, &head->entity->variant->fields.items[i]);
    *term = *term_apply(head, fields, term->span);
}

static const Entity *labelled_type(const Resolver *resolver, Identifier label) {
    const Entity *field = scope_require(resolver->module, SPACE_VALUES, label);
    if (field->kind != ENTITY_FIELD) error_at(label.span, "`%s` is not the field of a record", label.name);
    return field->parent;
}

// The constructors that have all the fields being updated.
static Entities updated_constructors(const Resolver *resolver, const Term *update) {
    if (update->record.has_wildcard || !update->record.fields.count)
        error_at(update->span, "a record update needs one field or more, and cannot have `..`");
    const Entity *type = labelled_type(resolver, update->record.fields.items[0].label);
    vec_each (field, update->record.fields) {
        const Entity *other = labelled_type(resolver, field->label);
        if (other != type)
            error_at(field->label.span, "`%s` is a field of `%s`, but those before it are of `%s`", field->label.name,
                     other->name, type->name);
    }
    Entities constructors = {0};
    vec_each (constructor, type->members) {
        bool has_all = true;
        vec_each (field, update->record.fields) has_all &= entity_field_position(*constructor, field->label.name) >= 0;
        if (has_all) vec_push(&constructors, *constructor);
    }
    if (!constructors.count) error_at(update->span, "no constructor of `%s` has all of these fields", type->name);
    return constructors;
}

// K a b c -> K a new c. No name that a user can write starts with a space.
static Clause update_clause(const Term *update, Entity *constructor) {
    Span span = update->span;
    Terms patterns = {0}, values = place_fields(update, constructor);
    for (int i = 0; i < values.count; i++) {
        Name old = intern(arena_format(" old%d", i));
        vec_push(&patterns, variable_named(old, span));
        if (!values.items[i]) values.items[i] = variable_named(old, span);
    }
    Term *head = NEW(Term, TERM_CONSTRUCTOR, .span = span, .name = constructor->name, .entity = constructor);
    return clause_of(TERMS(term_apply(head, patterns, span)), term_apply(head, values, span), span);
}

static Name new_value_name(const FieldBinding *field) { return intern(arena_format(" %s", field->label.name)); }

// Where several alternatives need a new value, it is bound once: case value of new -> update.
static Term *share_new_value(Term *body, FieldBinding *field) {
    Span span = field->value->span;
    Term *shared =
        NEW(Term, TERM_CASE, .span = body->span, .subject = field->value, .match = {.what = "a record update"});
    vec_push(&shared->match.clauses, clause_of(TERMS(variable_named(new_value_name(field), span)), body, span));
    return shared;
}

static void resolve_update(const Resolver *resolver, Term *update) {
    Span span = update->span;
    Entities constructors = updated_constructors(resolver, update);
    Term *choice =
        NEW(Term, TERM_CASE, .span = span, .subject = update->record.head, .match = {.what = "a record update"});
    Term *whole = choice;
    if (constructors.count > 1)
        vec_each (field, update->record.fields) whole = share_new_value(whole, field);
    vec_each (constructor, constructors) {
        if (constructors.count > 1)
            vec_each (field, update->record.fields)
                field->value = variable_named(new_value_name(field), field->value->span);
        vec_push(&choice->match.clauses, update_clause(update, *constructor));
    }
    if (constructors.count < constructors.items[0]->parent->members.count) {
        Term *otherwise = term_failure("recordUpdateFailure", "Non-exhaustive patterns in record update", span);
        vec_push(&choice->match.clauses, clause_of(TERMS(NEW(Term, TERM_WILDCARD, .span = span)), otherwise, span));
    }
    *update = *whole;
}

void resolve_record_expression(Resolver *resolver, Term *term) {
    if (term->record.head->kind == TERM_CONSTRUCTOR && !term->record.head->bracketed)
        resolve_construction(resolver, term);
    else
        resolve_update(resolver, term);
}
