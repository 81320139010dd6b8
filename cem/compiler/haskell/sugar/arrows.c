// arrows.c: `proc` and its commands.
//
// A command becomes an arrow from `(variables, stack)`. The variables are those that the `proc` has bound so far and
// the command uses. The stack holds the arguments that it is applied to, as `(first, (second, ()))`. The user's
// expressions go inside `arr (\(variables, stack) -> ...)`. The arrow before `-<` stays outside, so it cannot see them.
#include "compiler/haskell/sugar/rewrite.h"

static Term *translate(Resolver *resolver, Term *command, Names variables);

static Term *combinator(const char *name, Terms arguments, Span span) {
    return build_call("Control.Arrow", name, arguments, span);
}

static Term *then(Term *first, Term *second) { return combinator(">>>", TERMS(first, second), second->span); }

static Term *lifted(Term *pattern, Term *body) {
    return combinator("arr", TERMS(build_lambda(pattern, body)), body->span);
}

static Term *stack(Span span) { return build_variable(" stack", span); }

static Term *unit(Span span) { return build_tuple((Terms){0}, span); }

static Term *input(Names variables, Span span) { return build_pair(build_variables(variables, span), stack(span)); }

// Starts a command with an empty stack.
static Term *fresh_input(Names variables, Span span) {
    return build_pair(build_variables(variables, span), unit(span));
}

static Term *from_input(Names variables, Term *body) { return lifted(input(variables, body->span), body); }

// Those of the old and the new variables that a command uses.
static Names needed_by(Resolver *resolver, Term *command, Names old, Names new) {
    NameSet all = {0};
    set_add_all(&all, old);
    set_add_all(&all, new);
    Mentions mentions = mentions_of_term(resolver, command);
    return set_filter(&mentions.uses, all.names);
}

// f -< e, or with no arrow just the value of e.
static Term *translate_feed(const Term *feed, Names variables) {
    Term *value = feed->items.items[0];
    if (feed->kind == TERM_FEED_LOCAL)
        return then(from_input(variables, build_pair(feed->head, value)), combinator("app", (Terms){0}, feed->span));
    return feed->head ? then(from_input(variables, value), feed->head) : from_input(variables, value);
}

static Term *translate_form(Resolver *resolver, const Term *form, Names variables) {
    Terms arrows = {0};
    vec_each (command, form->items) vec_push(&arrows, translate(resolver, *command, variables));
    return term_apply(form->head, arrows, form->span);
}

static bool has_only_operands(Terms items) {
    vec_each (item, items)
        if ((*item)->kind == TERM_MINUS || (*item)->kind == TERM_HOLE) return false;
    return true;
}

// GHC 9.0 groups the operators between commands to the left, whatever their fixities.
static Term *translate_operators(Resolver *resolver, Terms items, Names variables) {
    Term *left = translate(resolver, items.items[0], variables);
    for (int i = 1; i < items.count; i += 2) {
        Term *right = items.items[i + 1];
        Span span = span_join(items.items[0]->span, right->span);
        left = term_apply(items.items[i], TERMS(left, translate(resolver, right, variables)), span);
    }
    return left;
}

static Term *translate_application(Resolver *resolver, const Term *command, Names variables) {
    Span span = command->span;
    Term *pushed = stack(span);
    for (int i = command->items.count - 1; i >= 0; i--) pushed = build_pair(command->items.items[i], pushed);
    return then(from_input(variables, build_pair(build_variables(variables, span), pushed)),
                translate(resolver, command->head, variables));
}

// A command that chooses among others is kept as an expression, with each of those replaced by its tagged input.
typedef struct {
    Term **place;
    Names bound; // On the way to it.
} Branch;
typedef VEC(Branch) Branches;

static Branches branches_of_match(Resolver *resolver, const Match *match) {
    Branches branches = {0};
    vec_each (clause, match->clauses) {
        vec_each (guarded, clause->bodies) {
            Statements binders = {0};
            vec_each (pattern, clause->patterns) vec_push(&binders, (Statement){STATEMENT_BIND, .pattern = *pattern});
            if (clause->where) vec_push(&binders, (Statement){STATEMENT_LET, .block = clause->where});
            vec_each (guard, guarded->guards) vec_push(&binders, *guard);
            vec_push(&branches, (Branch){&guarded->body, mentions_of_statements(resolver, binders).defines.names});
        }
    }
    return branches;
}

// Gives the arrow that takes the tagged inputs, which are Left for the first half of the branches.
static Term *join_branches(Resolver *resolver, Branches branches, Names variables) {
    if (branches.count == 1) {
        Term *command = *branches.items[0].place;
        Names needed = needed_by(resolver, command, variables, branches.items[0].bound);
        *branches.items[0].place = input(needed, command->span);
        return translate(resolver, command, needed);
    }
    int half = branches.count / 2;
    Term *left = join_branches(resolver, vec_slice(branches, 0, half), variables);
    Term *right = join_branches(resolver, vec_from(branches, half), variables);
    for (int i = 0; i < branches.count; i++) {
        Term **place = branches.items[i].place;
        Span span = (*place)->span;
        *place = term_apply(build_library("Prelude", i < half ? "Left" : "Right", span), TERMS(*place), span);
    }
    return combinator("|||", TERMS(left, right), left->span);
}

// \p q -> c   chooses with   case stack of (first, (second, stack)) -> (\p q -> c) first second
static Term *popping(Term *lambda) {
    Span span = lambda->span;
    Term *pattern = stack(span);
    int arity = match_arity(&lambda->match);
    Terms arguments = {NEW_ARRAY(Term *, arity), arity, arity};
    for (int i = arity - 1; i >= 0; i--) {
        const char *name = arena_format(" argument%d", i);
        arguments.items[i] = build_variable(name, span);
        pattern = build_pair(build_variable(name, span), pattern);
    }
    return build_case(stack(span), pattern, term_apply(lambda, arguments, span), "a command");
}

static Term *translate_choice(Resolver *resolver, Term *command, Names variables) {
    Branches branches = {0};
    if (command->kind == TERM_IF) {
        for (int i = 1; i <= 2; i++) vec_push(&branches, (Branch){.place = &command->items.items[i]});
    } else if (command->kind == TERM_LET) {
        Mentions mentions = mentions_of_statement(resolver, (Statement){STATEMENT_LET, .block = command->let.block});
        vec_push(&branches, (Branch){&command->let.body, mentions.defines.names});
    } else {
        branches = branches_of_match(resolver, &command->match);
    }
    Term *rest = join_branches(resolver, branches, variables);
    return then(from_input(variables, command->kind == TERM_LAMBDA ? popping(command) : command), rest);
}

static Term *block_of(Statements statements) {
    return NEW(Term, TERM_DO, .span = statements.items[0].span, .statements = statements);
}

// loop (arr (\(input, fed) -> case fed of ~(fed back) -> input') >>> do statements; the value (results, fed back))
static Term *translate_rec(Resolver *resolver, const Statement *rec, Knot knot, Names variables) {
    Span span = rec->span;
    Statements statements = {0};
    vec_each (statement, rec->parts.items[0]->statements) vec_push(&statements, *statement);
    Term *output = build_pair(build_variables(knot.results, span), build_variables(knot.fed_back, span));
    vec_push(&statements, build_action(NEW(Term, TERM_FEED, .span = span, .items = TERMS(output))));
    Term *body = block_of(statements);
    Names needed = needed_by(resolver, body, variables, knot.fed_back);
    Term *entry = build_case(build_variable(" fed", span), build_lazy(build_variables(knot.fed_back, span)),
                             fresh_input(needed, span), "a command");
    Term *start = lifted(build_pair(input(variables, span), build_variable(" fed", span)), entry);
    return combinator("loop", TERMS(then(start, translate(resolver, body, needed))), span);
}

// p <- c; rest   becomes   arr (copy the variables) >>> first c >>> arr (\(p, variables) -> input) >>> rest
static Term *translate_do(Resolver *resolver, Statements statements, Names variables) {
    const Statement *first = &statements.items[0];
    Span span = first->span;
    if (statements.count == 1) return translate(resolver, first->term, variables);
    do_limit_length(statements.count, span);
    Term *rest = block_of(vec_from(statements, 1));
    if (first->kind == STATEMENT_LET)
        return translate(resolver, NEW(Term, TERM_LET, .span = span, .let = {first->block, rest}), variables);

    Term *pattern = first->pattern ? first->pattern : build_wildcard(span), *arrow;
    if (first->kind == STATEMENT_REC) {
        Mentions after = mentions_of_term(resolver, rest);
        Knot knot = recursive_knot(resolver, first->parts.items[0]->statements, &after.uses);
        pattern = build_variables(knot.results, span);
        arrow = translate_rec(resolver, first, knot, variables);
    } else {
        arrow = translate(resolver, first->term, variables);
    }
    Names needed = needed_by(resolver, rest, variables, mentions_of_pattern(resolver, pattern).defines.names);
    Term *copy = from_input(variables, build_pair(fresh_input(variables, span), build_variables(variables, span)));
    Term *merge = lifted(build_pair(build_variable(" result", span), build_variables(variables, span)),
                         build_case(build_variable(" result", span), pattern, fresh_input(needed, span), "a command"));
    return then(copy, then(combinator("first", TERMS(arrow), span), then(merge, translate(resolver, rest, needed))));
}

static Term *translate(Resolver *resolver, Term *command, Names variables) {
    switch (command->kind) {
    case TERM_FEED:
    case TERM_FEED_LOCAL: return translate_feed(command, variables);
    case TERM_FORM: return translate_form(resolver, command, variables);
    case TERM_OPERATORS:
        if (!has_only_operands(command->items)) break;
        return translate_operators(resolver, command->items, variables);
    case TERM_APPLY: return translate_application(resolver, command, variables);
    case TERM_IF:
    case TERM_CASE:
    case TERM_LET:
    case TERM_LAMBDA: return translate_choice(resolver, command, variables);
    case TERM_DO:
        if (command->is_mdo || command->do_module) break;
        do_check_ending(command->statements);
        return translate_do(resolver, command->statements, variables);
    default: break;
    }
    error_at(command->span, "expected a command, found an expression\n"
                            "in `proc`, give an arrow its input with `arrow -< input`, or a result with `returnA -<`");
}

// proc p -> c   becomes   arr (\p -> (variables, ())) >>> c
Term *rewrite_proc(Resolver *resolver, Term *term) {
    const Clause *clause = &term->match.clauses.items[0];
    Term *pattern = clause->patterns.items[0], *command = clause->bodies.items[0].body;
    Names variables = needed_by(resolver, command, (Names){0}, mentions_of_pattern(resolver, pattern).defines.names);
    return then(lifted(pattern, fresh_input(variables, clause->span)), translate(resolver, command, variables));
}
