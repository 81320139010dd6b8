// records.c: rewrites record syntax as plain constructors, so that later passes need not know of it.
#include "compiler/haskell/names/fields.h"
#include "compiler/haskell/names/scope.h"

static Term *variable_named(Name name, Span span) { return term_named((Identifier){NULL, name, span}); }

Terms record_place_fields(const Term *record, const Entity *constructor) {
    int count = constructor->variant->fields.count;
    Terms placed = {NEW_ARRAY(Term *, count), count, 0};
    vec_each (field, record->record.fields) {
        Identifier label = field->label;
        int position = entity_field_position(constructor, label.name);
        if (position < 0)
            error_at(label.span, "the constructor `%s` has no field `%s`\n%s", constructor->name, label.name,
                     constructor->parent ? suggest_among(label.name, constructor->parent->fields) : "");
        if (placed.items[position]) error_at(label.span, "the field `%s` is given twice", label.name);
        placed.items[position] = field->value;
    }
    return placed;
}

static Terms given_fields(Resolver *resolver, const Term *record) {
    Term *head = record->record.head;
    resolve_name(resolver, head);
    const Variant *variant = head->entity->variant;
    if (record->record.has_wildcard && variant->fields.count && !variant->is_record &&
        !module_has(resolver->module, EXTENSION_LENIENT))
        error_at(record->span, "the fields of `%s` have no names, so `..` cannot stand for them", head->name);
    Terms placed = record_place_fields(record, head->entity);
    vec_each (field, record->record.fields) fields_check_label(resolver->module, head->entity, field->label);
    return placed;
}

static bool wildcard_covers(const Resolver *resolver, const Term *record, Name label) {
    return record->record.has_wildcard && fields_wildcard_covers(resolver->module, record->record.head->entity, label);
}

void resolve_record_pattern(Resolver *resolver, Term *pattern) {
    Term *head = pattern->record.head;
    if (head->kind != TERM_CONSTRUCTOR) error_at(head->span, "expected a constructor before the braces of a pattern");
    Terms fields = given_fields(resolver, pattern);
    for (int i = 0; i < fields.count; i++) {
        Name label = head->entity->variant->fields.items[i].label.name;
        if (fields.items[i]) continue;
        fields.items[i] = wildcard_covers(resolver, pattern, label) ? variable_named(label, pattern->span)
                                                                    : NEW(Term, TERM_WILDCARD, .span = pattern->span);
    }
    *pattern = *term_apply(head, fields, pattern->span);
}

static Term *absent_field(const Term *record, const Field *field) {
    Name label = field->label.name, constructor = record->record.head->name;
    const char *what = label ? arena_format("the field `%s`", label) : "a field";
    if (field->strict) error_at(record->span, "%s of `%s` is strict, so it must be given", what, constructor);
    return term_failure("recordConstructionFailure",
                        arena_format("Missing field in record construction %s", label ? label : ""), record->span);
}

// As in GHC, `..` takes local variables, and none from the top level.
static void resolve_construction(Resolver *resolver, Term *term) {
    Term *head = term->record.head;
    Terms fields = given_fields(resolver, term);
    const char *missing = NULL;
    for (int i = 0; i < fields.count; i++) {
        const Field *field = &head->entity->variant->fields.items[i];
        Name label = field->label.name;
        if (!fields.items[i] && label && table_get(&resolver->locals, label) && wildcard_covers(resolver, term, label))
            fields.items[i] = variable_named(label, term->span);
        if (fields.items[i]) continue;
        fields.items[i] = absent_field(term, field);
        if (label) missing = missing ? arena_format("%s, `%s`", missing, label) : arena_format("`%s`", label);
    }
    if (fields.count && !head->entity->variant->is_record) missing = "its fields";
    if (missing) warning_at(term->span, WARN_MISSING_FIELDS, "this `%s` has no value for %s", head->name, missing);
    *term = *term_apply(head, fields, term->span);
}

void resolve_record_expression(Resolver *resolver, Term *term) {
    if (term->record.head->kind == TERM_CONSTRUCTOR && !term->record.head->bracketed)
        resolve_construction(resolver, term);
    else
        update_rewrite(resolver, term);
}
