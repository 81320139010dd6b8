// record_update.c: rewrites an update as a `case`, with an alternative for each constructor that has the fields.
#include "compiler/haskell/names/fields.h"

static const char decided[] = "a record update", undecided[] = "an ambiguous record update";

// No name that a user can write starts with a space.
static Term *own_variable(const char *name, Span span) {
    return term_named((Identifier){NULL, intern(arena_format(" %s", name)), span});
}

static Term *wildcard(Span span) { return NEW(Term, TERM_WILDCARD, .span = span); }

// The constructors that have all the fields being updated. `is_partial` is set if there are others.
static Entities updated_constructors(const Module *module, const Term *update, bool *is_partial) {
    if (update->record.has_wildcard || !update->record.fields.count)
        error_at(update->span, "a record update needs one field or more, and cannot have `..`");
    Entities owners = fields_updated_owners(module, update), constructors = {0};
    vec_each (owner, owners) {
        Entities all = fields_constructors(*owner);
        *is_partial |= (*owner)->kind == ENTITY_CONSTRUCTOR;
        vec_each (constructor, all) {
            bool has_all = true;
            vec_each (field, update->record.fields)
                has_all &= entity_field_position(*constructor, field->label.name) >= 0;
            if (has_all) vec_push(&constructors, *constructor);
            *is_partial |= !has_all;
        }
    }
    if (!constructors.count)
        error_at(update->span, "no constructor of `%s` has all of these fields", owners.items[0]->name);
    return constructors;
}

static Term *constructor_term(Entity *constructor, Span span) {
    return NEW(Term, TERM_CONSTRUCTOR, .span = span, .name = constructor->name, .entity = constructor);
}

// K a b c -> K a new c
static Clause update_clause(const Term *update, Entity *constructor) {
    Span span = update->span;
    Terms patterns = {0}, values = record_place_fields(update, constructor);
    for (int i = 0; i < values.count; i++) {
        const char *old = arena_format("%d", i);
        vec_push(&patterns, own_variable(old, span));
        if (!values.items[i]) values.items[i] = own_variable(old, span);
    }
    return clause_of(TERMS(term_apply(constructor_term(constructor, span), patterns, span)),
                     term_apply(constructor_term(constructor, span), values, span), span);
}

// Where several alternatives need a new value, it is bound once:   case value of new -> body
static Term *share_value(Term *body, const FieldBinding *field) {
    Span span = field->value->span;
    Term *shared = NEW(Term, TERM_CASE, .span = body->span, .subject = field->value, .match = {.what = decided});
    vec_push(&shared->match.clauses, clause_of(TERMS(own_variable(field->label.name, span)), body, span));
    return shared;
}

// A pattern's variable has one type, but a function is generalised:   let new _ = value in body
// No work is repeated, for only one alternative runs.
static Term *share_polymorphic_value(Term *body, const FieldBinding *field) {
    Span span = field->value->span;
    Block *block = NEW(Block, .current = NULL);
    Definition *definition = NEW(Definition, .name = own_variable(field->label.name, span)->name, .span = span,
                                 .match = {.what = decided}, .block = block);
    vec_push(&definition->match.clauses, clause_of(TERMS(wildcard(span)), field->value, span));
    vec_push(&block->definitions, definition);
    return NEW(Term, TERM_LET, .span = body->span, .let = {block, body});
}

static bool is_polymorphic(Entities constructors, const FieldBinding *field) {
    vec_each (constructor, constructors) {
        if (fields_is_polymorphic(*constructor, field->label.name)) return true;
    }
    return false;
}

static Term *shared_value(Entities constructors, const FieldBinding *field) {
    Span span = field->value->span;
    Term *variable = own_variable(field->label.name, span);
    if (!is_polymorphic(constructors, field)) return variable;
    return term_apply(variable, TERMS(term_named((Identifier){NULL, intern("()"), span})), span);
}

void update_rewrite(const Resolver *resolver, Term *update) {
    Span span = update->span;
    bool is_partial = false;
    Entities constructors = updated_constructors(resolver->module, update, &is_partial);
    bool is_shared = constructors.count > 1;
    bool has_one_owner =
        fields_owner(constructors.items[0]) == fields_owner(constructors.items[constructors.count - 1]);
    Term *choice = NEW(Term, TERM_CASE, .span = span, .subject = update->record.head,
                       .match = {.what = has_one_owner ? decided : undecided});
    Term *whole = choice;
    if (is_shared)
        vec_each (field, update->record.fields)
            whole =
                is_polymorphic(constructors, field) ? share_polymorphic_value(whole, field) : share_value(whole, field);
    vec_each (constructor, constructors) {
        if (is_shared)
            vec_each (field, update->record.fields) field->value = shared_value(constructors, field);
        vec_push(&choice->match.clauses, update_clause(update, *constructor));
    }
    if (is_partial) {
        Term *otherwise = term_failure("recordUpdateFailure", "Non-exhaustive patterns in record update", span);
        vec_push(&choice->match.clauses, clause_of(TERMS(wildcard(span)), otherwise, span));
    }
    *update = *whole;
}

bool update_is_undecided(const Term *term) { return term->kind == TERM_CASE && term->match.what == undecided; }

// NULL for the last alternative of a partial update.
static const Entity *clause_owner(const Clause *clause) {
    const Term *pattern = clause->patterns.items[0];
    return pattern->kind == TERM_UNPACK ? fields_owner(pattern->head->entity) : NULL;
}

static _Noreturn void refuse_undecided(const Term *term) {
    const Entity *first = clause_owner(&term->match.clauses.items[0]), *second = first;
    vec_each (clause, term->match.clauses) {
        if (second == first) second = clause_owner(clause);
    }
    error_at(term->span,
             "this update is ambiguous: both `%s` and `%s` have these fields\nsay which, as in (r :: %s) {...}",
             first->name, second->name, first->name);
}

void update_decide(Term *term, const Entity *type) {
    Match kept = {.what = decided};
    const Entity *chosen = NULL;
    vec_each (clause, term->match.clauses) {
        const Entity *owner = clause_owner(clause);
        if (owner && !fields_owner_is_of(owner, type)) continue;
        if (owner && chosen && owner != chosen) refuse_undecided(term);
        if (owner) chosen = owner;
        vec_push(&kept.clauses, *clause);
    }
    if (!chosen) refuse_undecided(term);
    term->match = kept;
}

Entity *update_synonym(const Term *term) {
    if (term->match.what != decided) return NULL;
    const Term *pattern = term->match.clauses.items[0].patterns.items[0];
    return pattern->kind == TERM_UNPACK && pattern->head->entity->synonym ? pattern->head->entity : NULL;
}

bool update_replaces(const Term *term, int position) {
    const Clause *clause = &term->match.clauses.items[0];
    const Term *value = clause->bodies.items[0].body->items.items[position];
    return value->kind != TERM_VARIABLE || value->entity != clause->patterns.items[0]->items.items[position]->entity;
}
