#include "compiler/lambda/scope.h"

#include "compiler/compile.h"
#include "support/diagnostic.h"
#include "support/table.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef struct Entry {
    Binder *binder;
    bool used;
    struct Entry *hidden; // The entry of the same name that this one hides.
} Entry;

typedef struct {
    Table entries; // By name.
    Names names;   // Those in scope, the innermost last.
    const Term *innermost_let;
} Scope;

static Entry *enter(Scope *scope, Binder *binder) {
    Entry *entry = NEW(Entry, .binder = binder, .hidden = table_get(&scope->entries, binder->name));
    table_put(&scope->entries, binder->name, entry);
    vec_push(&scope->names, binder->name);
    return entry;
}

static void leave_until(Scope *scope, int count) {
    while (scope->names.count > count) {
        const char *name = scope->names.items[--scope->names.count];
        const Entry *entry = table_get(&scope->entries, name);
        table_put(&scope->entries, name, entry->hidden);
    }
}

static _Noreturn void refuse_unbound(const Scope *scope, const Term *variable) {
    const char *name = variable->variable->name;
    for (const Term *let = scope->innermost_let; let && let->kind == TERM_LET; let = let->body)
        if (let->definitions.items[0].binder->name == name)
            error_at(variable->span, "`%s` is used before it is defined\nin a `letrec`, all definitions see each other",
                     name);
    const char *near = nearest_name(name, scope->names.items, scope->names.count);
    error_at(variable->span, "`%s` is not defined\n%s", name, near ? arena_format("did you mean `%s`?", near) : "");
}

static void resolve_name(const Scope *scope, Term *term) {
    const char *name = term->variable->name;
    Entry *entry = table_get(&scope->entries, name);
    if (entry) {
        entry->used = true;
        term->variable = entry->binder;
        return;
    }
    if (name[strspn(name, "0123456789")]) refuse_unbound(scope, term);
    errno = 0;
    term->kind = TERM_INTEGER;
    term->integer = strtoll(name, NULL, 10);
    if (errno) error_at(term->span, "this number does not fit in 64 bits\nthe largest is %ld", INT64_MAX);
}

static void resolve(Scope *scope, Term *term, int depth);

static void resolve_let(Scope *scope, Term *let, int depth) {
    const Term *outer_let = scope->innermost_let;
    const Entry *entry = enter(scope, let->definitions.items[0].binder);
    scope->innermost_let = let;
    resolve(scope, let->definitions.items[0].value, depth + 1);
    scope->innermost_let = outer_let;
    if (entry->used) let->kind = TERM_LETREC;
    resolve(scope, let->body, depth + 1);
}

static void resolve(Scope *scope, Term *term, int depth) {
    term_check_depth(depth, term->span);
    int outer = scope->names.count;
    if (term->kind == TERM_ABSTRACTION) enter(scope, term->parameter);
    if (term->kind == TERM_LETREC)
        vec_each (definition, term->definitions) enter(scope, definition->binder);

    if (term->kind == TERM_VARIABLE)
        resolve_name(scope, term);
    else if (term->kind == TERM_LET)
        resolve_let(scope, term, depth);
    else
        for (int i = 0; i < term_child_count(term); i++) resolve(scope, *term_child(term, i), depth + 1);
    leave_until(scope, outer);
}

void scope_resolve(Term *term) { resolve(&(Scope){0}, term, 0); }
