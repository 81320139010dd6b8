// mentions.c: free and bound variables, by name. The shape of a rewrite depends on them, so it cannot wait for names/.
#include "compiler/haskell/names/scope.h"
#include "compiler/haskell/sugar/rewrite.h"

static void set_add(NameSet *set, Name name) {
    if (set_has(set, name)) return;
    table_put(&set->members, name, (void *)name);
    vec_push(&set->names, name);
}

void set_add_all(NameSet *set, Names names) {
    vec_each (name, names) set_add(set, *name);
}

Names set_filter(const NameSet *set, Names names) {
    Names kept = {0};
    vec_each (name, names)
        if (set_has(set, *name)) vec_push(&kept, *name);
    return kept;
}

typedef struct {
    Resolver *resolver;
    Names bound; // In scope, outermost first, each once.
    Table scope; // The same, by name.
    Mentions mentions;
} Walk;

static void walk_term(Walk *walk, Term *term);
static void walk_statements(Walk *walk, Statements statements);

// An implicit parameter is no variable that a tuple could carry.
static void bind(Walk *walk, Name name) {
    if (table_get(&walk->scope, name) || name_is_implicit(name)) return;
    table_put(&walk->scope, name, (void *)name);
    vec_push(&walk->bound, name);
}

static void leave_scope(Walk *walk, int mark) {
    while (walk->bound.count > mark) table_put(&walk->scope, walk->bound.items[--walk->bound.count], NULL);
}

static void use(Walk *walk, Name name) {
    if (!table_get(&walk->scope, name)) set_add(&walk->mentions.uses, name);
}

static void walk_pattern(Walk *walk, Term *pattern);

// The only operator that is no constructor is the + of n+k.
static void walk_operands(Walk *walk, Terms items) {
    for (int i = 0; i < items.count; i += 2) {
        i += items.items[i]->kind == TERM_MINUS;
        walk_pattern(walk, items.items[i]);
        walk->mentions.has_view |= i + 1 < items.count && items.items[i + 1]->kind == TERM_VARIABLE;
    }
}

static void walk_pattern(Walk *walk, Term *pattern) {
    if (pattern->kind == TERM_RECORD) resolve_record_pattern(walk->resolver, pattern);
    switch (pattern->kind) {
    case TERM_VARIABLE: bind(walk, pattern->name); return;
    case TERM_OPERATORS: walk_operands(walk, pattern->items); return;
    case TERM_TYPED: walk_pattern(walk, pattern->typed.term); return;
    case TERM_VIEW:
        walk->mentions.has_view = true;
        walk_term(walk, pattern->head);
        break;
    case TERM_AS:
    case TERM_LAZY:
    case TERM_BANG: walk_pattern(walk, pattern->head); break;
    case TERM_APPLY:
    case TERM_LIST: break;
    default: return;
    }
    vec_each (item, pattern->items) walk_pattern(walk, *item);
}

static void bind_block(Walk *walk, const Block *block) {
    vec_each (definition, block->definitions)
        if ((*definition)->name)
            bind(walk, (*definition)->name);
        else if ((*definition)->pattern)
            walk_pattern(walk, (*definition)->pattern);
}

static void walk_block(Walk *walk, const Block *block);

static void walk_match(Walk *walk, const Match *match) {
    vec_each (clause, match->clauses) {
        int outside = walk->bound.count;
        vec_each (pattern, clause->patterns) walk_pattern(walk, *pattern);
        if (clause->where) walk_block(walk, clause->where);
        int inside = walk->bound.count;
        vec_each (guarded, clause->bodies) {
            walk_statements(walk, guarded->guards);
            walk_term(walk, guarded->body);
            leave_scope(walk, inside);
        }
        leave_scope(walk, outside);
    }
}

static void walk_block(Walk *walk, const Block *block) {
    bind_block(walk, block);
    vec_each (definition, block->definitions) walk_match(walk, &(*definition)->match);
}

// What recursive statements bind is in scope from the first of them.
static void bind_statements(Walk *walk, Statements statements) {
    vec_each (statement, statements) {
        if (statement->block) bind_block(walk, statement->block);
        if (statement->pattern) walk_pattern(walk, statement->pattern);
        vec_each (part, statement->parts) bind_statements(walk, (*part)->statements);
    }
}

static void walk_statements(Walk *walk, Statements statements) {
    vec_each (statement, statements) {
        if (statement->kind == STATEMENT_REC) bind_statements(walk, statement->parts.items[0]->statements);
        vec_each (part, statement->parts) walk_term(walk, *part);
        vec_each (part, statement->parts) bind_statements(walk, (*part)->statements);
        if (statement->block) walk_block(walk, statement->block);
        if (statement->term) walk_term(walk, statement->term);
        if (statement->key) walk_term(walk, statement->key);
        if (statement->pattern) walk_pattern(walk, statement->pattern);
    }
}

// `K {..}` uses the variables that are named as the fields that it does not list.
static void walk_record(Walk *walk, const Term *record) {
    Term *head = record->record.head;
    walk_term(walk, head);
    NameSet listed = {0};
    vec_each (field, record->record.fields) {
        walk_term(walk, field->value);
        set_add(&listed, field->label.name);
    }
    if (!record->record.has_wildcard || head->kind != TERM_CONSTRUCTOR) return;
    resolve_name(walk->resolver, head);
    vec_each (field, head->entity->variant->fields)
        if (field->label.name && !set_has(&listed, field->label.name)) use(walk, field->label.name);
}

static void walk_term(Walk *walk, Term *term) {
    int mark = walk->bound.count;
    switch (term->kind) {
    case TERM_VARIABLE:
        if (!term->qualifier) use(walk, term->name);
        break;
    case TERM_APPLY:
    case TERM_SECTION:
    case TERM_LIST:
    case TERM_IF:
    case TERM_OPERATORS:
    case TERM_MINUS:
    case TERM_NEGATED:
    case TERM_RANGE:
    case TERM_FEED:
    case TERM_FEED_LOCAL:
    case TERM_FORM:
        if (term->head) walk_term(walk, term->head);
        vec_each (item, term->items) walk_term(walk, *item);
        break;
    case TERM_TYPED: walk_term(walk, term->typed.term); break;
    case TERM_RECORD: walk_record(walk, term); break;
    case TERM_CASE:
    case TERM_LAMBDA:
    case TERM_PROC:
        if (term->subject) walk_term(walk, term->subject);
        walk_match(walk, &term->match);
        break;
    case TERM_LET:
        walk_block(walk, term->let.block);
        walk_term(walk, term->let.body);
        break;
    case TERM_DO:
    case TERM_COMPREHENSION:
        if (term->is_mdo) bind_statements(walk, term->statements);
        walk_statements(walk, term->statements);
        break;
    default: break;
    }
    leave_scope(walk, mark);
}

Mentions mentions_of_statements(Resolver *resolver, Statements statements) {
    Walk walk = {.resolver = resolver};
    walk_statements(&walk, statements);
    set_add_all(&walk.mentions.defines, walk.bound);
    return walk.mentions;
}

Mentions mentions_of_statement(Resolver *resolver, Statement statement) {
    return mentions_of_statements(resolver, (Statements){&statement, 1, 1});
}

Mentions mentions_of_pattern(Resolver *resolver, Term *pattern) {
    return mentions_of_statement(resolver, (Statement){STATEMENT_BIND, .pattern = pattern});
}

Mentions mentions_of_term(Resolver *resolver, Term *term) {
    return mentions_of_statement(resolver, build_action(term));
}
