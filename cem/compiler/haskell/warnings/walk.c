// walk.c: goes over the checked terms of a module, with what the matches around each have found out.
#include "compiler/haskell/warnings/coverage.h"

#include <string.h>

static const Module *module;
static Span owner; // Of the patterns being walked: their match, statement or definition. GHC warns of them there.

static void walk_term(Term *term, Worlds around);
static void walk_block(const Block *block, Worlds around);

static void walk_terms(Terms terms, Worlds around) {
    vec_each (term, terms) walk_term(*term, around);
}

static void walk_statements(Statements statements, Worlds around) {
    vec_each (statement, statements) {
        if (statement->block) walk_block(statement->block, around);
        if (statement->term) walk_term(statement->term, around);
        owner = statement->span;
        if (statement->pattern) walk_term(statement->pattern, around);
    }
}

// An update that can fail ends with a clause for that, which is left out here.
static void judge_update(Judged judged, Worlds around) {
    Match match = *judged.match;
    if (match.clauses.items[match.clauses.count - 1].patterns.items[0]->kind != TERM_WILDCARD) return;
    match.clauses.count--;
    judge_match(&(Judged){&match, judged.span, "this update", WARN_INCOMPLETE_RECORD_UPDATES, judged.subject}, around);
}

// As in GHC 9.0, what a clause's patterns find out reaches its bodies, but not its guards or its `where`.
static void walk_match(Judged judged, const Term *subject, Worlds around) {
    const Match *match = judged.match;
    if (!match->clauses.count) return;
    bool is_update = subject && match->what && strcmp(match->what, "a record update") == 0;
    bool is_judged = module->warnings & (is_update ? WARN_INCOMPLETE_RECORD_UPDATES : WARN_OF_MATCHES);
    Worlds *reaching = NULL;
    if (is_judged && subject) judged.subject = value_of_term(subject);
    judged.if_incomplete &= module->warnings;
    if (is_judged && is_update) judge_update(judged, around);
    if (is_judged && match->clauses.items[0].is_written) reaching = judge_match(&judged, around);
    vec_each (clause, match->clauses) {
        vec_each (pattern, clause->patterns) {
            owner = judged.span;
            walk_term(*pattern, around);
        }
        if (clause->where) walk_block(clause->where, around);
        vec_each (guarded, clause->bodies) {
            walk_statements(guarded->guards, around);
            walk_term(guarded->body, reaching ? *reaching++ : around);
        }
    }
}

static void walk_lambda(const Term *term, Worlds around) {
    const Match *match = &term->match;
    bool is_plain = match->what && strcmp(match->what, "a lambda") == 0;
    const char *what = is_plain ? "this lambda" : match_arity(match) ? "this `\\case`" : "this `if`";
    walk_match(
        (Judged){match, term->span, what, is_plain ? WARN_INCOMPLETE_UNI_PATTERNS : WARN_INCOMPLETE_PATTERNS, NULL},
        NULL, around);
}

static void warn_of_contradiction(const Term *pattern) {
    Scope *inner = table_get(&module->notes->openings, pattern);
    if (!inner || !scope_knowledge(inner)->is_contradictory) return;
    const Subject *subject = values_subject(pattern);
    const Term *head = pattern->head;
    if (scope_knowledge(subject->scope)->is_contradictory ||
        !warn_is_written(identifier_text(term_identifier(head)), head->span))
        return;
    type_text_reset();
    warning_at(pattern->span, WARN_INACCESSIBLE_CODE, "`%s` can never match here, where the type is %s", head->name,
               type_text(type_normalise(subject->type, &scope_knowledge(subject->scope)->rewrites)));
}

// Patterns too.
static void walk_term(Term *term, Worlds around) {
    bool checks_numbers = module->warnings & WARN_OVERFLOWED_LITERALS;
    switch (term->kind) {
    case TERM_LITERAL:
        if (checks_numbers) warn_of_overflow(term, false, term->equality ? owner : term->span);
        break;
    case TERM_APPLY:
        if (checks_numbers && literal_behind_minus(term))
            return warn_of_overflow(literal_behind_minus(term), true, term->span);
        __attribute__((fallthrough));
    case TERM_SECTION:
    case TERM_VIEW:
        walk_term(term->head, around);
        walk_terms(term->items, around);
        break;
    case TERM_UNPACK: warn_of_contradiction(term); __attribute__((fallthrough));
    case TERM_AS:
    case TERM_LIST:
    case TERM_IF: walk_terms(term->items, around); break;
    case TERM_LAZY:
        if (module->warnings & WARN_INCOMPLETE_UNI_PATTERNS) judge_lone_pattern(term->head, owner, around);
        __attribute__((fallthrough));
    case TERM_BANG:
    case TERM_ABSTRACT:
    case TERM_INSTANTIATE: walk_term(term->head, around); break;
    case TERM_TYPED: walk_term(term->typed.term, around); break;
    case TERM_LAMBDA: walk_lambda(term, around); break;
    case TERM_CASE:
        walk_term(term->subject, around);
        walk_match((Judged){&term->match, term->span, "this `case`", WARN_INCOMPLETE_PATTERNS, NULL}, term->subject,
                   around);
        break;
    case TERM_LET:
        walk_block(term->let.block, around);
        walk_term(term->let.body, around);
        break;
    case TERM_DO:
    case TERM_COMPREHENSION: walk_statements(term->statements, around); break;
    default: break;
    }
}

// `_ = e` and `!p = e` are there on purpose.
static void walk_left_side(const Definition *definition, Worlds around) {
    Term *pattern = definition->pattern;
    if (!definition->defines.count && !definition->is_strict && pattern->kind != TERM_WILDCARD)
        warning_at(definition->span, WARN_UNUSED_PATTERN_BINDS,
                   "this pattern binds no variable, so it is never matched");
    if (module->warnings & WARN_INCOMPLETE_UNI_PATTERNS) judge_lone_pattern(pattern, definition->span, around);
    owner = definition->span;
    walk_term(pattern, around);
}

static void walk_definition(const Definition *definition, Worlds around) {
    const Match *match = &definition->match;
    if (!match->clauses.count) return;
    if (definition->pattern) walk_left_side(definition, around);
    const char *what = definition->name ? arena_format("`%s`", definition->name) : "this definition";
    Span span = definition->span;
    if (match->clauses.items[0].span.start < span.start) span = match->clauses.items[0].span;
    walk_match((Judged){match, span, what, WARN_INCOMPLETE_PATTERNS, NULL}, NULL, around);
}

static void walk_block(const Block *block, Worlds around) {
    for (int i = 0; block && i < block->definitions.count; i++) walk_definition(block->definitions.items[i], around);
}

void warn_of_terms(const Module *of) {
    if (!(of->warnings &
          (WARN_OF_MATCHES | WARN_INACCESSIBLE_CODE | WARN_OVERFLOWED_LITERALS | WARN_UNUSED_PATTERN_BINDS)))
        return;
    module = of;
    values_start(module);
    const TopLevel *top = &module->syntax->top;
    walk_block(top->values, (Worlds){0});
    vec_each (synonym, top->synonyms) {
        owner = (*synonym)->pattern->span;
        walk_term((*synonym)->pattern, (Worlds){0});
        if ((*synonym)->builder && !(*synonym)->is_inverted) walk_definition((*synonym)->builder, (Worlds){0});
    }
    vec_each (type, top->types) walk_block((*type)->body, (Worlds){0});
    vec_each (instance, top->instances) walk_block((*instance)->body, (Worlds){0});
}
