// to_core.c: translates a λ term to core. The term has no types, so each operand is tested before it is used.
#include "compiler/lambda/bindings.h"
#include "compiler/lambda/lambda.h"
#include "support/diagnostic.h"
#include "support/table.h"

static Expr *translate(Table *vars, const Term *term);

static Var *var_of(Table *vars, const Binder *binder) {
    if (!table_get(vars, binder)) table_put(vars, binder, core_local(binder->name));
    return table_get(vars, binder);
}

static Expr *failure(const char *symbol) {
    return core_primitive(primitive_foreign(symbol, "!", EFFECT_PARTIAL), (Exprs){0});
}

static Expr *binary(PrimId id, Expr *left, Expr *right) { return core_primitive(primitive(id), EXPRS(left, right)); }

static bool is_comparison(const Term *term) { return term->kind == TERM_OPERATION && operator_compares(term->op); }

static bool is_surely_integer(const Term *term) {
    return term->kind == TERM_INTEGER || term->kind == TERM_READ ||
           (term->kind == TERM_OPERATION && !is_comparison(term));
}

// Evaluates `operand`, which has to give an integer, and names that `number` in `body`.
static Expr *with_integer(Table *vars, const Term *operand, Var *number, Expr *body) {
    if (is_surely_integer(operand)) return core_force(translate(vars, operand), number, body);
    Var *value = core_local("operand");
    Expr *is_integer = core_primitive(primitive(PRIM_IS_SCALAR), EXPRS(core_var(value)));
    Expr *integer = core_primitive(primitive(PRIM_AS_SCALAR), EXPRS(core_var(value)));
    Expr *checked = core_if(is_integer, core_force(integer, number, body), failure("lambda_not_a_number"));
    return core_force(translate(vars, operand), value, checked);
}

// The processor faults on a divisor of 0, and on the least integer over -1.
static Expr *division(PrimId id, Expr *left, Expr *right, Expr *by_minus_one) {
    Alternatives special = {0};
    vec_push(&special, (Alternative){.literal = -1, .body = by_minus_one});
    vec_push(&special, (Alternative){.literal = 0, .body = failure("lambda_division_by_zero")});
    return core_case(right, NULL, special, binary(id, left, right));
}

static Expr *operate(Operator op, Expr *left, Expr *right) {
    switch (op) {
    case OPERATOR_MULTIPLY: return binary(PRIM_MULTIPLY, left, right);
    case OPERATOR_DIVIDE: return division(PRIM_QUOT, left, right, binary(PRIM_SUBTRACT, core_int(0), left));
    case OPERATOR_REMAINDER: return division(PRIM_REM, left, right, core_int(0));
    case OPERATOR_ADD: return binary(PRIM_ADD, left, right);
    case OPERATOR_SUBTRACT: return binary(PRIM_SUBTRACT, left, right);
    case OPERATOR_EQUAL: return binary(PRIM_EQUAL, left, right);
    case OPERATOR_LESS: return binary(PRIM_LESS, left, right);
    case OPERATOR_GREATER: return binary(PRIM_LESS, right, left);
    default: bug("operator %d", op);
    }
}

// A comparison goes on with `yes` or `no`. Arithmetic has no use for them.
static Expr *translate_operation(Table *vars, const Term *term, Expr *yes, Expr *no) {
    Var *left = core_local("left"), *right = core_local("right");
    Expr *result = operate(term->op, core_var(left), core_var(right));
    if (is_comparison(term)) result = core_if(result, yes, no);
    return with_integer(vars, term->left, left, with_integer(vars, term->right, right, result));
}

static Expr *church_boolean(bool value) {
    Var *yes = core_local("t"), *no = core_local("f");
    return core_lambda(VARS(yes, no), core_var(value ? yes : no));
}

static Expr *translate_application(Table *vars, const Term *term) {
    Terms terms;
    const Term *head = term_spine(term, &terms);
    Exprs arguments = {NEW_ARRAY(Expr *, terms.count), terms.count, terms.count};
    for (int i = 0; i < terms.count; i++) arguments.items[i] = translate(vars, terms.items[i]);

    if (is_comparison(head) && arguments.count >= 2) {
        Expr *choice = translate_operation(vars, head, arguments.items[0], arguments.items[1]);
        return core_apply(choice, vec_from(arguments, 2));
    }
    if (is_surely_integer(head)) { // The Int rule.
        Var *number = core_local("number");
        Expr *function = arguments.items[0];
        arguments.items[0] = core_var(number);
        return with_integer(vars, head, number, core_apply(function, arguments));
    }
    return core_apply(translate(vars, head), arguments);
}

static Expr *translate_abstraction(Table *vars, const Term *term) {
    Vars parameters = {0};
    for (; term->kind == TERM_ABSTRACTION; term = term->body) vec_push(&parameters, var_of(vars, term->parameter));
    return core_lambda(parameters, translate(vars, term));
}

static Expr *translate_let(Table *vars, const Term *term) {
    Bindings bindings = {0};
    vec_each (definition, term->definitions)
        vec_push(&bindings, (Binding){var_of(vars, definition->binder), translate(vars, definition->value)});
    Expr *let = core_letrec(bindings, translate(vars, term->body));
    let->let.recursive = term->kind == TERM_LETREC;
    return let;
}

static Expr *translate_read(Table *vars, const Term *term) {
    Var *position = core_local("position");
    const Primitive *read = primitive_foreign("lambda_read_byte", "ii", EFFECT_PARTIAL);
    return with_integer(vars, term->body, position, core_primitive(read, EXPRS(core_var(position))));
}

static Expr *translate(Table *vars, const Term *term) {
    switch (term->kind) {
    case TERM_VARIABLE: return core_var(var_of(vars, term->variable));
    case TERM_INTEGER: return core_int(term->integer);
    case TERM_ABSTRACTION: return translate_abstraction(vars, term);
    case TERM_APPLICATION: return translate_application(vars, term);
    case TERM_OPERATION: return translate_operation(vars, term, church_boolean(true), church_boolean(false));
    case TERM_LET:
    case TERM_LETREC: return translate_let(vars, term);
    case TERM_READ: return translate_read(vars, term);
    default: bug("term of kind %d", term->kind);
    }
}

Core lambda_to_core(const LambdaProgram *program, IoMode io) {
    Var *main = core_global("main");
    main->definition = translate(&(Table){0}, bindings_recover(lambda_main(program, io)));
    return (Core){.main = main, .untyped = true};
}
