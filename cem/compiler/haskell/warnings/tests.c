// tests.c: patterns and guards, as tests that split a world.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/warnings/coverage.h"

#include <utf8proc.h>

static bool test_evaluation(World *world, Value *value, Outcome *outcome) {
    outcome->evaluates |= !world_examine(*world, value, NULL).is_evaluated;
    return world_evaluate(world, value);
}

static bool test_form(World *world, Value *value, Form *form, Outcome *outcome) {
    Verdict verdict = world_examine(*world, value, form);
    if (verdict.holds) return true;
    if (form->constructor && !form->may_overlap && entity_is_newtype(form->constructor->parent))
        return world_assume(world, value, form);
    if (!verdict.is_evaluated && !test_evaluation(world, value, outcome)) return false;
    World other = *world;
    if (verdict.fails || world_exclude(&other, value, form)) vec_push(&outcome->failing, other);
    return !verdict.fails && world_assume(world, value, form);
}

static bool test_string(World *world, const Literal *string, Value *value, Outcome *outcome) {
    for (size_t at = 0; at < string->length;) {
        Literal character = {.kind = LITERAL_CHARACTER};
        utf8proc_ssize_t length = utf8proc_iterate((const utf8proc_uint8_t *)string->text + at,
                                                   (utf8proc_ssize_t)(string->length - at), &character.character);
        if (length < 1) character.character = -(unsigned char)string->text[at];
        at += length < 1 ? 1 : (size_t)length;
        Form *cons = value_form(value, value_list_constructor(":"));
        Value *first = cons->fields.items[0];
        if (!test_form(world, value, cons, outcome) ||
            !test_form(world, first, value_literal_form(first, literal_value_text(&character, false), false), outcome))
            return false;
        value = cons->fields.items[1];
    }
    return test_form(world, value, value_form(value, value_list_constructor("[]")), outcome);
}

static bool is_list(const Term *pattern) {
    const Subject *subject = values_subject(pattern);
    const Entity *type = subject ? type_head(subject->type) : NULL;
    return type && type == value_list_constructor("[]")->parent;
}

// OverloadedLists puts a list's pattern behind `toList`, which changes nothing if the value is a list.
static Value *value_of_view(const Term *view, Value *value) {
    const Term *function = view->head->kind == TERM_INSTANTIATE ? view->head->head : view->head;
    bool is_made_up = function->kind == TERM_VARIABLE && function->span.start == view->span.start &&
                      function->span.end == view->span.end;
    return is_made_up && is_list(view) ? value : value_of_call(value_of_term(view->head), value);
}

// For a value that is no field of another.
static bool test_subject(World *world, const Term *pattern, Value *value, Outcome *outcome) {
    const Subject *subject = values_subject(pattern);
    if (subject) world_give_type(world, value, subject->type);
    return test_pattern(world, pattern, value, outcome);
}

static bool test_constructor(World *world, const Term *pattern, Value *value, Outcome *outcome) {
    Form *form = value_form(value, pattern->head->entity);
    if (!test_form(world, value, form, outcome)) return false;
    for (int i = 0; i < pattern->items.count; i++) {
        Value *field = form->fields.items[i];
        if (!(field->type ? test_pattern : test_subject)(world, pattern->items.items[i], field, outcome)) return false;
    }
    return true;
}

bool test_pattern(World *world, const Term *pattern, Value *value, Outcome *outcome) {
    switch (pattern->kind) {
    case TERM_VARIABLE: value_bind(pattern->entity, value); return true;
    case TERM_AS:
        value_bind(pattern->head->entity, value);
        return test_pattern(world, pattern->items.items[0], value, outcome);
    case TERM_TYPED: return test_pattern(world, pattern->typed.term, value, outcome);
    case TERM_BANG: return test_evaluation(world, value, outcome) && test_pattern(world, pattern->head, value, outcome);
    case TERM_VIEW: return test_subject(world, pattern->items.items[0], value_of_view(pattern, value), outcome);
    case TERM_UNPACK: return test_constructor(world, pattern, value, outcome);
    case TERM_LITERAL:
        if (pattern->literal->kind == LITERAL_STRING && (!pattern->number || is_list(pattern)))
            return test_string(world, pattern->literal, value, outcome);
        return test_form(world, value, value_form_of_literal(value, pattern, false), outcome);
    default: return true;
    }
}

Worlds test_guard(Worlds worlds, const Statement *guard, Outcome *outcome) {
    if (guard->kind == STATEMENT_LET) return worlds;
    Value *value = value_of_term(guard->term);
    Worlds passing = {0};
    vec_each (each, worlds) {
        World world = *each;
        if (guard->pattern ? test_subject(&world, guard->pattern, value, outcome)
                           : test_form(&world, value, value_form(value, standard_value("True")), outcome))
            vec_push(&passing, world);
    }
    return passing;
}
