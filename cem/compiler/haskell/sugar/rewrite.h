// rewrite.h: what the files of this pass share.
#pragma once
#include "compiler/haskell/sugar/sugar.h"

// build.c: small terms. Most serve as patterns too.

Term *build_variable(const char *name, Span span);
Term *build_wildcard(Span span);
// What a module of the library exports, whatever is in scope.
Term *build_library(const char *module, const char *name, Span span);
// A call of a function that RebindableSyntax replaces.
Term *build_call(const char *module, const char *name, Terms arguments, Span span);
// A copy that is not rewritten again.
Term *build_plain(const Term *term);
// Of any number of items. That of one item is the item.
Term *build_tuple(Terms items, Span span);
Term *build_pair(Term *first, Term *second);
Term *build_variables(Names names, Span span); // As a tuple.
Term *build_lazy(Term *pattern);
Term *build_view(Term *function, Term *pattern);
Term *build_lambda(Term *pattern, Term *body);
Term *build_case(Term *subject, Term *pattern, Term *body, const char *what);
Statement build_bind(Term *pattern, Term *action);
Statement build_action(Term *action);

static inline bool sugar_has(const Resolver *resolver, Extension extension) {
    return module_has(resolver->module, extension);
}

// mentions.c: which variables a piece of unresolved syntax binds and uses.

typedef struct {
    Names names; // In the order in which they came.
    Table members;
} NameSet;

static inline bool set_has(const NameSet *set, Name name) { return table_get(&set->members, name); }
void set_add_all(NameSet *set, Names names);
// Those of the names that are in the set.
Names set_filter(const NameSet *set, Names names);

typedef struct {
    NameSet defines, uses;
    bool has_view;
} Mentions;

Mentions mentions_of_statements(Resolver *resolver, Statements statements);
Mentions mentions_of_statement(Resolver *resolver, Statement statement);
Mentions mentions_of_pattern(Resolver *resolver, Term *pattern);
Mentions mentions_of_term(Resolver *resolver, Term *term);

// do_blocks.c

// A `do` block that is being rewritten.
typedef struct {
    Resolver *resolver;
    Name module; // The M of `M.do`, or NULL.
    Span span;
} DoBlock;

Term *rewrite_do(Resolver *resolver, Term *term);
void do_check_ending(Statements statements);
// For the rewrites that go over the rest of a block again at each statement.
void do_limit_length(int count, Span span);
// A call of the block's own `>>=`, `return` or the like, which by default is that of this module of the library.
Term *do_call(const DoBlock *block, const char *module, const char *name, Terms arguments, Span span);
// Runs plain statements one after another.
Term *do_sequence(const DoBlock *block, Statements statements);
bool do_pattern_can_fail(const DoBlock *block, Term *pattern);
// \pattern -> rest, which calls `fail` on any other value.
Term *do_continuation(const DoBlock *block, Term *pattern, Term *rest);

// recursive_do.c

// The variables that a `rec` block binds and that it needs ahead of their binding, and those that are used after it.
typedef struct {
    Names fed_back, results;
} Knot;

Knot recursive_knot(Resolver *resolver, Statements inside, const NameSet *used_after);
// Wraps the statements that depend on later ones in `rec` blocks that are as short as can be.
Statements recursive_segments(Resolver *resolver, Statements statements);
// Replaces each `rec` block with a call of `mfix`.
Statements recursive_untie(const DoBlock *block, Statements statements);

// The other notations have a file each.
Term *rewrite_applicative_do(const DoBlock *block, Statements statements);
Term *rewrite_comprehension(Resolver *resolver, Term *term);
Term *rewrite_proc(Resolver *resolver, Term *term);
