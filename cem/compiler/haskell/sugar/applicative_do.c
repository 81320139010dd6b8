// applicative_do.c: ApplicativeDo. Statements that do not depend on each other are joined with <*> instead of >>=.
//
// The statements are cut into segments wherever no variable crosses, and these run side by side. What cannot be cut is
// split in two, which run in turn and are each arranged again. Programs can observe the grouping, so it is GHC's.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/scope.h"
#include "compiler/haskell/sugar/rewrite.h"

#include <string.h>

typedef struct {
    Statement statement;
    Mentions mentions;
} Step;
typedef VEC(Step) Steps;
typedef VEC(Steps) Segments;

// What follows some steps.
typedef struct {
    Term *action;
    Term *value;   // If the action only returns this. The one or the other is used.
    NameSet *uses; // At least the variables that it needs.
} Tail;

static bool is_strict(const Term *pattern) {
    if (pattern->kind == TERM_TYPED) return is_strict(pattern->typed.term);
    if (pattern->kind == TERM_AS || pattern->kind == TERM_VIEW) return is_strict(pattern->items.items[0]);
    return pattern->kind != TERM_VARIABLE && pattern->kind != TERM_WILDCARD && pattern->kind != TERM_LAZY;
}

// Matching such a pattern may diverge or fail, and that must come before the next statement.
static bool binds_strictly(const Step *step) { return step->statement.pattern && is_strict(step->statement.pattern); }

static bool is_let(const Step *step) { return step->statement.kind == STATEMENT_LET; }

static bool has_only_lets(Steps steps) {
    vec_each (step, steps)
        if (!is_let(step)) return false;
    return true;
}

// For each step, the earliest of those whose variables it uses, or else itself.
static int *earliest_needs(Steps steps) {
    int *needs = NEW_ARRAY(int, steps.count);
    Table definers = {0};
    for (int i = 0; i < steps.count; i++) {
        needs[i] = i;
        vec_each (name, steps.items[i].mentions.uses.names) {
            const Step *definer = table_get(&definers, *name);
            if (definer && definer - steps.items < needs[i]) needs[i] = (int)(definer - steps.items);
        }
        vec_each (name, steps.items[i].mentions.defines.names) table_put(&definers, *name, &steps.items[i]);
    }
    return needs;
}

// A segment of nothing but `let` has no effect to run, so it joins a neighbour.
static Segments segments_of(Steps steps) {
    const int *needs = earliest_needs(steps);
    Segments reversed = {0}, segments = {0};
    for (int start = steps.count - 1, end = steps.count, reach = start; start >= 0; start--) {
        if (needs[start] < reach) reach = needs[start];
        if (reach < start || (start && binds_strictly(&steps.items[start - 1]))) continue;
        Steps segment = vec_slice(steps, start, end);
        if (reversed.count && (has_only_lets(segment) || has_only_lets(reversed.items[reversed.count - 1])))
            segment = vec_slice(steps, start, end + reversed.items[--reversed.count].count);
        vec_push(&reversed, segment);
        end = start;
    }
    while (reversed.count) vec_push(&segments, reversed.items[--reversed.count]);
    return segments;
}

// Gives how many steps go first: a run of independent bindings if there is one, but before it the `let`s among them.
static int split(Steps steps) {
    Steps lets = {0}, binds = {0};
    NameSet bound = {0}, mentioned = {0};
    vec_each (step, steps) {
        if (step->statement.kind == STATEMENT_TERM || binds_strictly(step)) break;
        if (set_filter(&bound, step->mentions.uses.names).count) break;
        if (is_let(step) && set_filter(&mentioned, step->mentions.defines.names).count) break; // It would capture them.
        vec_push(is_let(step) ? &lets : &binds, *step);
        if (is_let(step)) continue;
        set_add_all(&bound, step->mentions.defines.names);
        set_add_all(&mentioned, step->mentions.defines.names);
        set_add_all(&mentioned, step->mentions.uses.names);
    }
    if (binds.count < 2 || binds.count == steps.count) return 1;
    for (int i = 0; i < lets.count + binds.count; i++)
        steps.items[i] = i < lets.count ? lets.items[i] : binds.items[i - lets.count];
    return lets.count ? lets.count : binds.count;
}

static Term *arrange(const DoBlock *block, Steps steps, Tail tail);

// The segment as one statement that binds what the tail needs.
static Statement as_operand(const DoBlock *block, Steps segment, const NameSet *needed) {
    Statement first = segment.items[0].statement;
    if (segment.count == 1) return first.pattern ? first : build_bind(build_wildcard(first.span), first.term);
    NameSet *results = NEW(NameSet, .names = {0});
    vec_each (step, segment) set_add_all(results, set_filter(needed, step->mentions.defines.names));
    Term *value = build_variables(results->names, first.span);
    Term *pattern = build_variables(results->names, first.span);
    Tail tail = {do_call(block, "Prelude", "return", TERMS(value), first.span), value, results};
    return build_bind(pattern, arrange(block, segment, tail));
}

// [join] ((\f -> fmap f first <*> second) (\x -> \y -> tail))
// The function comes last, so that the types of its variables are known when it is checked.
static Term *side_by_side(const DoBlock *block, Segments segments, Tail tail) {
    Span span = block->span;
    Term *actions = build_variable(" function", span);
    Terms patterns = {0};
    vec_each (segment, segments) {
        Statement operand = as_operand(block, *segment, tail.uses);
        actions =
            do_call(block, "Prelude", patterns.count ? "<*>" : "fmap", TERMS(actions, operand.term), operand.span);
        vec_push(&patterns, operand.pattern);
    }
    // Only the last pattern can be strict, so only it can fail.
    Term *last = patterns.items[--patterns.count];
    bool needs_join = !tail.value || do_pattern_can_fail(block, last);
    Term *function = do_continuation(block, last, needs_join ? tail.action : tail.value);
    while (patterns.count) function = build_lambda(patterns.items[--patterns.count], function);
    Term *whole = term_apply(build_lambda(build_variable(" function", span), actions), TERMS(function), span);
    return needs_join ? do_call(block, "Control.Monad", "join", TERMS(whole), span) : whole;
}

static Term *arrange(const DoBlock *block, Steps steps, Tail tail) {
    Segments segments = segments_of(steps);
    const Step *first = &steps.items[0];
    if (segments.count > 1 || (steps.count == 1 && tail.value && !is_let(first) && !binds_strictly(first)))
        return side_by_side(block, segments, tail);
    if (steps.count == 1)
        return do_sequence(block, VEC_OF(Statements, Statement, first->statement, build_action(tail.action)));
    do_limit_length(steps.count, block->span);
    int before = split(steps);
    Steps after = vec_from(steps, before);
    Term *rest = arrange(block, after, tail);
    NameSet uses = {0};
    set_add_all(&uses, tail.uses->names);
    vec_each (step, after) set_add_all(&uses, step->mentions.uses.names);
    return arrange(block, vec_slice(steps, 0, before), (Tail){rest, NULL, &uses});
}

static bool is_return(const DoBlock *block, const Term *term) {
    if (term->kind != TERM_VARIABLE || (strcmp(term->name, "return") != 0 && strcmp(term->name, "pure") != 0))
        return false;
    const Resolver *resolver = block->resolver;
    if (!block->module && sugar_has(resolver, EXTENSION_REBINDABLE_SYNTAX)) return !term->qualifier;
    if (!term->qualifier && table_get(&resolver->locals, term->name)) return false;
    const Entity *entity = scope_find(resolver->module, SPACE_VALUES, term_identifier(term));
    if (!entity || !block->module) return entity && is_standard(entity, term->name);
    return entity == scope_find(resolver->module, SPACE_VALUES, (Identifier){block->module, term->name, term->span});
}

// The `e` of `return e`, `pure e`, `return $ e` or `pure $ e`, or else NULL.
static Term *returned_value(const DoBlock *block, const Term *term) {
    if (term->kind == TERM_APPLY)
        return term->items.count == 1 && is_return(block, term->head) ? term->items.items[0] : NULL;
    if (term->kind != TERM_OPERATORS || !is_return(block, term->items.items[0])) return NULL;
    Terms rest = vec_from(term->items, 2);
    if (term->items.items[1]->name != intern("$") || rest.items[rest.count - 1]->kind == TERM_HOLE) return NULL;
    return rest.count == 1 ? rest.items[0] : NEW(Term, TERM_OPERATORS, .span = term->span, .items = rest);
}

Term *rewrite_applicative_do(const DoBlock *block, Statements statements) {
    Term *last = statements.items[--statements.count].term;
    Steps steps = {0};
    vec_each (statement, statements)
        vec_push(&steps, (Step){*statement, mentions_of_statement(block->resolver, *statement)});
    Mentions mentions = mentions_of_term(block->resolver, last);
    return steps.count ? arrange(block, steps, (Tail){last, returned_value(block, last), &mentions.uses}) : last;
}
