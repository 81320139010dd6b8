#include "machines/view/print.h"

#include "support/table.h"

typedef struct {
    Buffer *text;
    Style style;
    size_t limit;
    bool cut;
    Table *names; // If not NULL, binders are named by their depth.
    int depth;
} Printer;

static void print_digits(Buffer *text, int number, const char *const *digits) {
    if (number >= 10) print_digits(text, number / 10, digits);
    buffer_puts(text, digits[number % 10]);
}

void print_name(Buffer *text, const Binder *binder) {
    buffer_puts(text, binder->name);
    if (binder->copy)
        print_digits(text, binder->copy, (const char *[]){"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"});
}

static bool is_full(Printer *printer) {
    if (!printer->cut && printer->text->length > printer->limit) {
        buffer_puts(printer->text, "…");
        printer->cut = true;
    }
    return printer->cut;
}

static void put(Printer *printer, const char *text) {
    if (!is_full(printer)) buffer_puts(printer->text, text);
}

static void put_name(Printer *printer, const Binder *binder) {
    if (printer->names)
        put(printer, table_get(printer->names, binder));
    else if (!is_full(printer))
        print_name(printer->text, binder);
}

static void declare(Printer *printer, const Binder *binder) {
    if (printer->names) table_put(printer->names, binder, (void *)term_name_at_depth(printer->depth++));
}

static void print(Printer *printer, const Term *term, Level context);

static void print_variable(Printer *printer, const Term *term) {
    put_name(printer, term->variable);
    bool from_1 = printer->style == STYLE_INDICES_FROM_1;
    if ((from_1 || printer->style == STYLE_INDICES_FROM_0) && !term->variable->referent && !printer->cut)
        print_digits(printer->text, term->index + from_1,
                     (const char *[]){"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"});
}

static void print_block(Printer *printer, const Term *term) {
    put(printer, "{");
    print(printer, term, 0);
    put(printer, "}");
}

static void print_abstraction(Printer *printer, const Term *term) {
    if (printer->names) {
        void *outer = table_get(printer->names, term->parameter); // Unfolding can put a term inside a copy of itself.
        declare(printer, term->parameter);
        put(printer, "\\");
        put_name(printer, term->parameter);
        put(printer, ". ");
        print(printer, term->body, 0);
        return table_put(printer->names, term->parameter, outer);
    }
    for (const char *before = "λ"; term->kind == TERM_ABSTRACTION; term = term->body, before = " ") {
        put(printer, before);
        put_name(printer, term->parameter);
    }
    put(printer, printer->style == STYLE_CODE ? "." : ". ");
    printer->style == STYLE_CODE ? print_block(printer, term) : print(printer, term, 0);
}

static void print_let(Printer *printer, const Term *term) {
    bool code = printer->style == STYLE_CODE, recursive = term->kind == TERM_LETREC;
    const char *before = code ? (recursive ? "LETREC " : "LET ") : (recursive ? "letrec " : "let ");
    vec_each (definition, term->definitions) declare(printer, definition->binder);
    vec_each (definition, term->definitions) {
        put(printer, before);
        put_name(printer, definition->binder);
        put(printer, code ? " := SUSP " : " = ");
        code ? print_block(printer, definition->value) : print(printer, definition->value, 0);
        before = "; ";
    }
    put(printer, code ? " " : " in ");
    code ? print_block(printer, term->body) : print(printer, term->body, 0);
}

static void print_push(Printer *printer, const Term *term) {
    bool variable = term->argument->kind == TERM_VARIABLE;
    put(printer, variable ? "PUSH (ARG " : "PUSH (SUSP ");
    variable ? put_name(printer, term->argument->variable) : print_block(printer, term->argument);
    put(printer, "); ");
    print(printer, term->function, 0);
}

static void print_alternatives(Printer *printer, const Term *term) {
    for (int i = 0; i < term->parts.count; i++) {
        put(printer, i ? "; " : "{");
        put(printer, term->constructor[i].name);
        const Term *body = term->parts.items[i];
        for (int field = 0; field < term->constructor[i].arity; field++, body = body->body) {
            put(printer, " ");
            put_name(printer, body->parameter);
        }
        put(printer, " → ");
        print(printer, body, 0);
    }
    put(printer, "}");
}

static void print_bare(Printer *printer, const Term *term) {
    switch (term->kind) {
    case TERM_VARIABLE:
        if (printer->style == STYLE_CODE) put(printer, "JUMP ");
        return print_variable(printer, term);
    case TERM_INTEGER: return put(printer, arena_format("%ld", term->integer));
    case TERM_ABSTRACTION: return print_abstraction(printer, term);
    case TERM_APPLICATION:
        if (printer->style == STYLE_CODE) return print_push(printer, term);
        print(printer, term->function, LEVEL_APPLICATION);
        put(printer, " ");
        return print(printer, term->argument, LEVEL_ATOM);
    case TERM_OPERATION:
        print(printer, term->left, operators[term->op].level);
        put(printer, arena_format(" %s ", operators[term->op].symbol));
        return print(printer, term->right, operators[term->op].level + 1);
    case TERM_CONSTRUCTION:
        put(printer, term->constructor->name);
        vec_each (field, term->parts) {
            put(printer, " ");
            print(printer, *field, LEVEL_ATOM);
        }
        return;
    case TERM_CASE:
        put(printer, "case ");
        print(printer, term->subject, LEVEL_COMPARISON);
        put(printer, " of ");
        return print(printer, term->alternatives, 0);
    case TERM_ALTERNATIVES: return print_alternatives(printer, term);
    default: return print_let(printer, term);
    }
}

// 0 for a form that extends as far right as it can.
static Level level_of(const Term *term) {
    if (term->kind == TERM_VARIABLE || term->kind == TERM_INTEGER) return LEVEL_ATOM;
    if (term->kind == TERM_APPLICATION || term->kind == TERM_CONSTRUCTION) return LEVEL_APPLICATION;
    return term->kind == TERM_OPERATION ? operators[term->op].level : 0;
}

static void print(Printer *printer, const Term *term, Level context) {
    if (is_full(printer)) return;
    int depth = printer->depth;
    bool brackets = level_of(term) < context;
    if (brackets) put(printer, "(");
    print_bare(printer, term);
    if (brackets) put(printer, ")");
    printer->depth = depth;
}

void print_term(Buffer *text, const Term *term, Style style) {
    print(&(Printer){text, style, .limit = text->length + MAX_TERM_BYTES}, term, 0);
}

const char *print_by_depth(const Term *term) {
    Buffer text = {0};
    print(&(Printer){&text, .limit = SIZE_MAX, .names = &(Table){0}}, term, 0);
    return buffer_text(&text);
}
