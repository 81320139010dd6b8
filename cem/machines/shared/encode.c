#include "machines/shared/encode.h"

#include "machines/machine.h"

static Binder *implicit(const char *name) {
    Binder *binder = term_binder(name);
    binder->implicit = true;
    return binder;
}

static Term *apply(Binder *function, Term *argument) { return term_application(term_variable(function), argument); }

// A definition's binder is no parameter in the program, so marking it changes nothing for other machines.
static Term *abstract(Binder *binder, Term *body) {
    binder->implicit = true;
    return term_abstraction(binder, body);
}

static Term *bind(Definition definition, Term *body) {
    return term_application(abstract(definition.binder, body), definition.value);
}

// \x. f (x x)
static Term *half_of_y(Binder *f) {
    Binder *x = implicit("x");
    return term_abstraction(x, apply(f, apply(x, term_variable(x))));
}

// Y (\binder. value)
static Term *fixed_point(Binder *binder, Term *value) {
    Binder *f = implicit("f");
    Term *y = term_abstraction(f, term_application(half_of_y(f), half_of_y(f)));
    return term_application(y, abstract(binder, value));
}

// Binds each of the group's names to its part of `tuple`.
static Term *unpack(Definitions group, Binder *tuple, Term *body) {
    for (int chosen = 0; chosen < group.count; chosen++) {
        Binder *part = implicit(group.items[chosen].binder->name);
        Term *selector = term_variable(part);
        for (int i = group.count - 1; i >= 0; i--)
            selector = term_abstraction(i == chosen ? part : implicit(group.items[i].binder->name), selector);
        body = bind((Definition){group.items[chosen].binder, apply(tuple, selector)}, body);
    }
    return body;
}

static Term *bind_cycle(Run *run, Definitions group, Term *body) {
    vec_each (definition, group) run->sharing_lost |= definition->value->kind != TERM_ABSTRACTION;
    Definition first = group.items[0];
    if (group.count == 1) return bind((Definition){first.binder, fixed_point(first.binder, first.value)}, body);

    Binder *tuple = term_binder("tuple"), *select = implicit("select");
    Term *parts = term_variable(select);
    vec_each (definition, group) parts = term_application(parts, definition->value);
    Term *value = fixed_point(tuple, unpack(group, tuple, term_abstraction(select, parts)));
    return bind((Definition){tuple, value}, unpack(group, tuple, body));
}

// Marks the definitions that the one at `from` needs, directly or not.
static void mark_needed(Run *run, Definitions group, int from, bool *needed) {
    for (int i = 0; i < group.count; i++) {
        if (needed[i] || !is_free_in(&run->free, group.items[i].binder, group.items[from].value)) continue;
        needed[i] = true;
        mark_needed(run, group, i, needed);
    }
}

static Definitions chosen(Definitions group, const bool *marks, bool mark) {
    Definitions some = {0};
    for (int i = 0; i < group.count; i++)
        if (marks[i] == mark) vec_push(&some, group.items[i]);
    return some;
}

// Y loses sharing, so it gets only the true cycles. Where one definition needs just some of the others, those are
// bound first.
static Term *bind_group(Run *run, Definitions group, Term *body) {
    for (int i = 0; i < group.count; i++) {
        bool *needed = NEW_ARRAY(bool, group.count);
        mark_needed(run, group, i, needed);
        if (group.count == 1 && !needed[i]) return bind(group.items[i], body);
        needed[i] = true;
        Definitions rest = chosen(group, needed, false);
        if (rest.count) return bind_group(run, chosen(group, needed, true), bind_group(run, rest, body));
    }
    return bind_cycle(run, group, body);
}

static bool lacks(Run *run, int construct) {
    run->encoded |= construct & ~run->machine->constructs;
    return !(run->machine->constructs & construct);
}

Term *encode_for_machine(Run *run, const Term *term) {
    if ((term->kind == TERM_INTEGER || term->kind == TERM_OPERATION) && !(run->machine->constructs & HAS_INTEGERS))
        run_stop(run, OUTCOME_REFUSED, "the machine %s has no integers or operators", run->machine->name);
    Term *copy = term_copy_top(term);
    for (int i = 0; i < term_child_count(term); i++)
        *term_child(copy, i) = encode_for_machine(run, *term_child(term, i));
    if (term->kind == TERM_LET && lacks(run, HAS_LET)) return bind(copy->definitions.items[0], copy->body);
    if (term->kind == TERM_LETREC && lacks(run, HAS_LETREC)) return bind_group(run, copy->definitions, copy->body);
    return copy;
}

Term *encode_boolean(bool value) {
    Binder *yes = term_binder("t"), *no = term_binder("f");
    Term *choice = term_variable(value ? yes : no);
    choice->index = value;
    return term_abstraction(yes, term_abstraction(no, choice));
}
