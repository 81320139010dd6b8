// operators.c: gives a flat list of operands and operators its shape, by the shunting-yard method.
#include "compiler/haskell/names/resolve.h"

typedef struct {
    Terms operands, waiting; // Operators wait until one comes that binds more loosely.
} Yard;

static Fixity fixity_of(const Term *symbol) {
    return symbol->kind == TERM_MINUS ? (Fixity){ASSOCIATES_LEFT, 6} : symbol->entity->fixity;
}

static const char *describe(const Term *symbol) {
    static const char *const keywords[] = {"infixl", "infixr", "infix"};
    Fixity fixity = fixity_of(symbol);
    if (symbol->kind == TERM_MINUS) return "a minus sign";
    return arena_format("`%s` (%s %d)", symbol->name, keywords[fixity.associativity], fixity.precedence);
}

static _Noreturn void refuse_mixture(const Term *left, const Term *right) {
    error_at(right->span, "%s cannot follow %s without brackets\n%s", describe(right), describe(left),
             right->kind == TERM_MINUS ? "write a negative number as (-1)" : "");
}

static void reduce(Yard *yard) {
    Term *symbol = yard->waiting.items[--yard->waiting.count];
    Term *right = yard->operands.items[--yard->operands.count];
    if (symbol->kind == TERM_MINUS) {
        vec_push(&yard->operands, NEW(Term, TERM_MINUS, .span = span_join(symbol->span, right->span), .head = right));
        return;
    }
    Term **left = &yard->operands.items[yard->operands.count - 1];
    *left = term_apply(symbol, TERMS(*left, right), span_join((*left)->span, right->span));
}

static bool binds_before(const Term *left, const Term *right) {
    Fixity first = fixity_of(left), second = fixity_of(right);
    if (first.precedence != second.precedence) return first.precedence > second.precedence;
    if (first.associativity != second.associativity || first.associativity == ASSOCIATES_NOT)
        refuse_mixture(left, right);
    return first.associativity == ASSOCIATES_LEFT;
}

static Term *last_waiting(const Yard *yard) {
    return yard->waiting.count ? yard->waiting.items[yard->waiting.count - 1] : NULL;
}

static Term *shape(Resolver *resolver, Terms items) {
    Yard yard = {.operands = {NEW_ARRAY(Term *, items.count), 0, items.count}};
    vec_each (each, items) {
        Term *item = *each;
        if (item->kind == TERM_MINUS) {
            if (last_waiting(&yard) && binds_before(last_waiting(&yard), item))
                refuse_mixture(last_waiting(&yard), item);
            vec_push(&yard.waiting, item);
            continue;
        }
        vec_push(&yard.operands, item);
        if (++each == items.items + items.count) break;
        resolve_name(resolver, *each);
        while (last_waiting(&yard) && binds_before(last_waiting(&yard), *each)) reduce(&yard);
        vec_push(&yard.waiting, *each);
    }
    while (yard.waiting.count) reduce(&yard);
    return yard.operands.items[0];
}

void resolve_operators(Resolver *resolver, Term *term) {
    Terms items = term->items;
    bool lacks_left = items.items[0]->kind == TERM_HOLE, lacks_right = items.items[items.count - 1]->kind == TERM_HOLE;
    Term *shaped = shape(resolver, items);
    if (lacks_left || lacks_right) {
        const Term *symbol = items.items[lacks_left ? 1 : items.count - 2];
        if (shaped->head != symbol)
            error_at(symbol->span, "the operand of this section needs brackets, for %s binds more tightly than it",
                     describe(symbol));
        // `(e op)` is a λ, but with PostfixOperators it is `op e`, which need not be a function.
        bool is_postfix = lacks_right && (module_has(resolver->module, EXTENSION_POSTFIX_OPERATORS) ||
                                          module_has(resolver->module, EXTENSION_LENIENT));
        if (is_postfix)
            shaped->items.count = 1;
        else
            shaped->kind = TERM_SECTION;
    }
    shaped->span = term->span;
    *term = *shaped;
}
