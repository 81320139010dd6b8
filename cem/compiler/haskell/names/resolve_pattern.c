// resolve_pattern.c: checks that a term is a pattern, and collects the variables that it binds.
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/sugar/sugar.h"

static void bind_variable(Term *pattern, Entities *variables) {
    if (pattern->qualifier) error_at(pattern->span, "a variable in a pattern cannot be qualified");
    pattern->entity = entity_new(ENTITY_VARIABLE, term_identifier(pattern), NULL);
    vec_push(variables, pattern->entity);
}

static _Noreturn void refuse_application(const Term *pattern) {
    const Term *head = pattern->head;
    if (head->kind != TERM_VARIABLE) error_at(pattern->span, "only a constructor can have arguments in a pattern");
    int last_line = span_position(pattern->items.items[pattern->items.count - 1]->span).line;
    const char *hint = "a pattern such as `x:xs` needs brackets, and a constructor starts with a capital letter";
    if (head->name == intern("rec")) hint = "`rec` starts a recursive block only with the extension RecursiveDo";
    if (name_is_operator(head->name)) hint = "to test a value in any other way, use a guard";
    if (last_line != span_position(pattern->span).line)
        hint = arena_format("line %d continues this one; if it should not, check its indentation", last_line);
    error_at(pattern->span, "only constructors can be matched, and `%s` is not one\n%s", head->name, hint);
}

static void resolve_unpack(Resolver *resolver, Term *pattern, Term *constructor, Terms fields, Entities *variables) {
    resolve_name(resolver, constructor);
    int arity = constructor->entity->variant->fields.count;
    if (fields.count != arity)
        error_at(pattern->span, "the %s `%s` has %d field%s, but this pattern gives it %d\n%s",
                 constructor->entity->synonym ? "pattern synonym" : "constructor", constructor->name, arity,
                 arity == 1 ? "" : "s", fields.count,
                 fields.count ? "" : "a constructor with its fields needs brackets, as in `f (Just x)`");
    *pattern = (Term){TERM_UNPACK, .span = pattern->span, .head = constructor, .items = fields};
    vec_each (field, fields) resolve_pattern(resolver, *field, variables);
}

static void resolve_list(Resolver *resolver, Term *pattern, Entities *variables) {
    Term *list = term_named((Identifier){NULL, intern("[]"), pattern->span});
    list->is_plain = true;
    Term *cons = term_named((Identifier){NULL, intern(":"), pattern->span});
    for (int i = pattern->items.count - 1; i >= 0; i--)
        list = term_apply(cons, TERMS(pattern->items.items[i], list), pattern->span);
    *pattern = *list;
    resolve_pattern(resolver, pattern, variables);
}

static void resolve_negative(Term *pattern) {
    const Term *number = pattern->head;
    if (number->kind != TERM_LITERAL || number->literal->kind > LITERAL_FRACTION || number->literal->is_signed)
        error_at(pattern->span, "in a pattern, a minus sign can only come before a number");
    number->literal->negative = true;
    *pattern = (Term){TERM_LITERAL, .span = pattern->span, .literal = number->literal};
}

// The function sees the variables to its left.
static void resolve_view(Resolver *resolver, Term *pattern, Entities *variables) {
    if (resolver->in_pattern_binding)
        error_at(pattern->span, "a view or an n+k pattern cannot be the left side of a definition\nuse `case`");
    ScopeMark mark = resolver_mark(resolver);
    resolver_bind(resolver, *variables, mark);
    resolve_expression(resolver, pattern->head);
    resolver_restore(resolver, mark);
    resolve_pattern(resolver, pattern->items.items[0], variables);
}

void resolve_pattern(Resolver *resolver, Term *pattern, Entities *variables) {
    if (pattern->kind == TERM_OPERATORS) resolve_operators(resolver, pattern);
    if (pattern->kind == TERM_RECORD) resolve_record_pattern(resolver, pattern);
    const Term *plainer = sugar_pattern(resolver, pattern);
    if (plainer) *pattern = *plainer;
    switch (pattern->kind) {
    case TERM_VARIABLE: bind_variable(pattern, variables); break;
    case TERM_LITERAL:
    case TERM_WILDCARD: break;
    case TERM_NEGATED:
    case TERM_MINUS: resolve_negative(pattern); break;
    case TERM_CONSTRUCTOR:
        resolve_unpack(resolver, pattern, arena_copy(pattern, sizeof *pattern), (Terms){0}, variables);
        break;
    case TERM_APPLY:
        if (pattern->head->kind != TERM_CONSTRUCTOR) refuse_application(pattern);
        resolve_unpack(resolver, pattern, pattern->head, pattern->items, variables);
        break;
    case TERM_LIST: resolve_list(resolver, pattern, variables); break;
    case TERM_AS:
        bind_variable(pattern->head, variables);
        resolve_pattern(resolver, pattern->items.items[0], variables);
        break;
    case TERM_BANG:
        if (!pattern->is_plain &&
            !(module_has(resolver->module, EXTENSION_STRICT) && module_has(resolver->module, EXTENSION_LENIENT)))
            resolver_require(resolver, EXTENSION_BANG_PATTERNS, pattern->span, "a bang pattern");
        resolve_pattern(resolver, pattern->head, variables);
        break;
    case TERM_VIEW: resolve_view(resolver, pattern, variables); break;
    case TERM_LAZY: resolve_pattern(resolver, pattern->head, variables); break;
    case TERM_TYPED:
        resolve_pattern_signature(resolver, pattern->typed.type);
        resolve_pattern(resolver, pattern->typed.term, variables);
        break;
    default: error_at(pattern->span, "expected a pattern, found an expression");
    }
}
