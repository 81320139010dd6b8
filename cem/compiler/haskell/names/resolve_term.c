// resolve_term.c: names in expressions.
#include "compiler/haskell/names/fields.h"
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/names/scope.h"
#include "compiler/haskell/names/synonyms.h"
#include "compiler/haskell/sugar/sugar.h"
#include "compiler/haskell/warnings/warnings.h"

#include <string.h>

static bool binds(const Statement *statement, Name name) {
    if (statement->pattern) return statement->pattern->kind == TERM_VARIABLE && statement->pattern->name == name;
    for (int i = 0; statement->block && i < statement->block->definitions.count; i++)
        if (statement->block->definitions.items[i]->name == name) return true;
    return false;
}

static bool line_starts_with(Span span, const char *text) {
    const char *line = span.source->text + span.start;
    while (line > span.source->text && line[-1] != '\n') line--;
    return strncmp(line, text, strlen(text)) == 0;
}

// Without its extension, some syntax reads as a name that nothing defines.
static void refuse_as_syntax(const Resolver *resolver, const Term *term) {
    static const struct {
        const char *name, *what;
        Extension extension;
        bool is_prefix; // Only directly before a name.
    } forms[] = {
        {"mdo", "`mdo`", EXTENSION_RECURSIVE_DO, false},
        {"-<", "`-<`", EXTENSION_ARROWS, false},
        {"#", "a label", EXTENSION_OVERLOADED_LABELS, true},
        {"?", "an implicit parameter", EXTENSION_IMPLICIT_PARAMS, true},
    };
    const char *start = term->span.source->text + term->span.start, *end = term->span.source->text + term->span.end;
    bool is_prefix = term->span.start && start[-1] == ' ' && *end >= 'a' && *end <= 'z';
    for (int i = 0; i < COUNT_OF(forms) && !term->qualifier; i++)
        if (strcmp(term->name, forms[i].name) == 0 && (is_prefix || !forms[i].is_prefix))
            resolver_require(resolver, forms[i].extension, term->span, forms[i].what);
    if (term->kind == TERM_CONSTRUCTOR && line_starts_with(term->span, "pattern "))
        resolver_require(resolver, EXTENSION_PATTERN_SYNONYMS, term->span, "a pattern synonym");
    if (strcmp(term->name, "#") == 0 && term->span.start && start[-1] != ' ' && *end == ' ')
        resolver_require(resolver, EXTENSION_MAGIC_HASH, term->span, "`#` at the end of a name or a literal");
}

static _Noreturn void refuse_unknown(const Resolver *resolver, const Term *term) {
    refuse_as_syntax(resolver, term);
    const Term *body = resolver->where_of ? resolver->where_of->bodies.items[0].body : NULL;
    for (int i = 0; body && body->kind == TERM_DO && i < body->statements.count; i++)
        if (binds(&body->statements.items[i], term->name))
            error_at(term->span,
                     "`%s` is not in scope\n`where` cannot see what the `do` block binds; use `let` in the block",
                     term->name);
    suggest_for_unknown(resolver->module, SPACE_VALUES, term_identifier(term), resolver->bound);
}

void resolve_name(Resolver *resolver, Term *term) {
    if (!term->entity && !term->qualifier) term->entity = table_get(&resolver->locals, term->name);
    if (!term->entity) term->entity = scope_find(resolver->module, SPACE_VALUES, term_identifier(term));
    if (!term->entity) refuse_unknown(resolver, term);
    synonyms_note_use(resolver->module, term->entity);
}

static void resolve_variable(Resolver *resolver, Term *term) {
    resolve_name(resolver, term);
    if (!term->entity->module && resolver->module->warnings) warn_note_use(resolver->module, term->entity);
    Definition *used = term->entity->signature ? NULL : term->entity->definition;
    if (used && used->block->current) vec_push(&used->block->current->needs, used);
}

static void bind_patterns(Resolver *resolver, Terms patterns) {
    Entities variables = {0};
    vec_each (pattern, patterns) resolve_pattern(resolver, *pattern, &variables);
    resolver_bind(resolver, variables, resolver_mark(resolver));
}

// Leaves their variables in scope.
static void resolve_statements(Resolver *resolver, Statements statements) {
    vec_each (statement, statements) {
        if (statement->block) resolve_block(resolver, statement->block);
        if (statement->term) resolve_expression(resolver, statement->term);
        if (statement->pattern) bind_patterns(resolver, TERMS(statement->pattern));
    }
}

static void resolve_where(Resolver *resolver, const Clause *clause) {
    const Clause *outer = resolver->where_of;
    resolver->where_of = clause;
    resolve_block(resolver, clause->where);
    resolver->where_of = outer;
}

void resolve_match(Resolver *resolver, Match *match) {
    vec_each (clause, match->clauses) {
        ScopeMark clause_mark = resolver_mark(resolver);
        bind_patterns(resolver, clause->patterns);
        if (clause->where) resolve_where(resolver, clause);
        vec_each (guarded, clause->bodies) {
            ScopeMark guard_mark = resolver_mark(resolver);
            resolve_statements(resolver, guarded->guards);
            resolve_expression(resolver, guarded->body);
            resolver_restore(resolver, guard_mark);
        }
        resolver_restore(resolver, clause_mark);
    }
}

static void resolve_items(Resolver *resolver, Terms items) {
    vec_each (item, items) resolve_expression(resolver, *item);
}

// `f $ x` is `f x`. That lets `runST $ do ...` through the type checker, as in GHC.
static void resolve_application(Resolver *resolver, Term *term) {
    resolve_expression(resolver, term->head);
    resolve_items(resolver, term->items);
    const Entity *function = term->head->kind == TERM_VARIABLE ? term->head->entity : NULL;
    if (term->kind != TERM_APPLY || term->items.count != 2 || !function || !is_standard(function, "$")) return;
    if (term->items.items[0]->kind == TERM_TYPE_ARGUMENT) return;
    term->head = term->items.items[0];
    term->items = TERMS(term->items.items[1]);
}

static void resolve_standard(Term *term) {
    Entity *entity = term->qualifier ? standard_method(term->qualifier, term->name) : standard_value(term->name);
    *term = (Term){TERM_VARIABLE, .span = term->span, .name = entity->name, .entity = entity};
}

static bool is_hole(const Resolver *resolver, const Term *term) {
    if (term->kind != TERM_VARIABLE) return term->kind == TERM_WILDCARD;
    return term->name[0] == '_' && !term->entity && !term->qualifier && !table_get(&resolver->locals, term->name) &&
           !scope_find(resolver->module, SPACE_VALUES, term_identifier(term));
}

Entities resolver_visible_locals(const Resolver *resolver) {
    Entities locals = {0};
    vec_each (local, resolver->bound) {
        if (table_get(&resolver->locals, (*local)->name) == *local) vec_push(&locals, *local);
    }
    return locals;
}

static void resolve_hole(const Resolver *resolver, Term *term) {
    Name name = term->kind == TERM_WILDCARD ? "_" : term->name;
    *term = (Term){TERM_TYPED_HOLE, .span = term->span, .hole = {name, resolver_visible_locals(resolver)}};
}

static _Noreturn void refuse_pattern(const Term *term) {
    if (term->kind == TERM_AS)
        error_at(term->span, "`@` can stand in a pattern, but not in an expression\nto pass a type, put a space before "
                             "it and none after, as in `read @Int`");
    if (term->kind == TERM_VIEW)
        error_at(term->span, "a view can stand in a pattern, but not in an expression\na lambda starts with `\\`");
    char mark = term->kind == TERM_BANG ? '!' : '~';
    error_at(term->span, "`%c` directly before something marks a pattern\nfor the operator, put a space after it%s",
             mark, mark == '!' ? "; to negate, use `not`" : "");
}

// `(!i)` was parsed as a pattern, but in an expression the first release read it as the Report's section.
static void read_as_section(Term *bang) {
    Span mark = {bang->span.source, bang->span.start, bang->span.start + 1};
    Terms operands = TERMS(NEW(Term, TERM_HOLE, .span = mark), bang->head);
    *bang = (Term){TERM_SECTION, .span = bang->span, .head = term_named((Identifier){NULL, intern("!"), mark}),
                   .items = operands};
}

void resolve_expression(Resolver *resolver, Term *term) {
    if (term->kind == TERM_BANG && term->bracketed && module_has(resolver->module, EXTENSION_LENIENT))
        read_as_section(term);
    if (term->kind == TERM_OPERATORS) resolve_operators(resolver, term);
    fields_use_annotation(resolver, term);
    if (term->kind == TERM_RECORD) resolve_record_expression(resolver, term);
    const Term *plainer = sugar_expression(resolver, term);
    if (plainer) {
        *term = *plainer;
        return resolve_expression(resolver, term);
    }
    if (term->kind == TERM_VARIABLE && name_is_implicit(term->name))
        *term = *term_at_symbol(term_standard("IP", "ip", term->span), term->name + 1, term->span);
    if (is_hole(resolver, term)) return resolve_hole(resolver, term);
    ScopeMark mark = resolver_mark(resolver);
    switch (term->kind) {
    case TERM_TYPE_ARGUMENT: resolve_type_argument(resolver, term->typed.type); break;
    case TERM_VARIABLE: resolve_variable(resolver, term); break;
    case TERM_CONSTRUCTOR:
        resolve_name(resolver, term);
        synonym_require_builder(term);
        break;
    case TERM_STANDARD: resolve_standard(term); break;
    case TERM_LITERAL:
    case TERM_HOLE: break;
    case TERM_APPLY:
    case TERM_SECTION: resolve_application(resolver, term); break;
    case TERM_LIST:
    case TERM_IF: resolve_items(resolver, term->items); break;
    case TERM_TYPED:
        resolve_signature(resolver, term->typed.type);
        resolve_scope_over(resolver, term->typed.type);
        resolve_expression(resolver, term->typed.term);
        break;
    case TERM_CASE:
        resolve_expression(resolver, term->subject);
        resolve_match(resolver, &term->match);
        break;
    case TERM_LAMBDA: resolve_match(resolver, &term->match); break;
    case TERM_LET:
        resolve_block(resolver, term->let.block);
        resolve_expression(resolver, term->let.body);
        break;
    case TERM_DO:
    case TERM_COMPREHENSION: resolve_statements(resolver, term->statements); break;
    default: refuse_pattern(term);
    }
    resolver_restore(resolver, mark);
}
