// invert.c: reads the pattern of a synonym with `=` as an expression. One tree serves both, so this is nearly a copy.
#include "compiler/haskell/names/synonyms.h"

static Terms invert_all(Terms patterns, const Term **obstacle) {
    Terms inverted = {0};
    vec_each (pattern, patterns) vec_push(&inverted, invert_pattern(*pattern, obstacle));
    return inverted;
}

// In a pattern, the only operator that is no constructor is that of n+k.
static bool has_variable_operator(Terms items) {
    for (int i = 0; i < items.count; i += 2) {
        i += items.items[i]->kind == TERM_MINUS;
        if (i + 1 < items.count && items.items[i + 1]->kind == TERM_VARIABLE) return true;
    }
    return false;
}

Term *invert_pattern(const Term *pattern, const Term **obstacle) {
    Term *copy = arena_copy(pattern, sizeof *pattern);
    switch (pattern->kind) {
    case TERM_VARIABLE:
    case TERM_CONSTRUCTOR:
    case TERM_MINUS: break;
    case TERM_TYPED: return invert_pattern(pattern->typed.term, obstacle);
    case TERM_LITERAL: copy->literal = arena_copy(pattern->literal, sizeof *pattern->literal); break;
    case TERM_NEGATED: copy->head = invert_pattern(pattern->head, obstacle); break;
    case TERM_APPLY:
        copy->head = invert_pattern(pattern->head, obstacle);
        copy->items = invert_all(pattern->items, obstacle);
        break;
    case TERM_OPERATORS:
        if (!*obstacle && has_variable_operator(pattern->items)) *obstacle = arena_copy(pattern, sizeof *pattern);
        copy->items = invert_all(pattern->items, obstacle);
        break;
    case TERM_LIST: copy->items = invert_all(pattern->items, obstacle); break;
    case TERM_RECORD:
        copy->record.head = invert_pattern(pattern->record.head, obstacle);
        vec_forget(&copy->record.fields);
        vec_each (field, pattern->record.fields)
            vec_push(&copy->record.fields, (FieldBinding){field->label, invert_pattern(field->value, obstacle)});
        break;
    default:
        if (!*obstacle) *obstacle = copy;
    }
    return copy;
}

const char *invert_obstacle_text(const Term *obstacle) {
    switch (obstacle->kind) {
    case TERM_WILDCARD: return "`_` stands for no particular value";
    case TERM_VIEW: return "a view cannot be run backwards";
    case TERM_AS: return "`@` gives one value twice";
    case TERM_BANG: return "a bang pattern is no expression";
    case TERM_LAZY: return "a lazy pattern is no expression";
    default: return "an n+k pattern is no expression";
    }
}

void invert_refuse(const PatternSynonym *synonym, Span span, const char *why) {
    error_at(span,
             "`%s` cannot be built from its pattern, for %s\n"
             "write `<-` for the `=`; then it can only be matched, unless a `where` says how to build it",
             synonym->entity->name, why);
}
