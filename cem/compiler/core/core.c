#include "compiler/core/core.h"

#include "support/table.h"

// Ids start again in each compilation, for tables are indexed by them.
static int new_id(void) {
    static int count;
    static unsigned generation;
    if (generation != arena_generation()) count = 0;
    generation = arena_generation();
    return ++count;
}

Var *core_local(const char *name) { return NEW(Var, .name = name, .id = new_id()); }

Var *core_global(const char *name) { return NEW(Var, .name = name, .id = new_id(), .global = true); }

DataType *core_data_type(const char *name) { return NEW(DataType, .name = name, .representation = REP_DATA); }

Constructor *core_add_constructor(DataType *type, const char *name, int arity, const bool *strict) {
    Constructor *constructor = NEW(Constructor, name, type, type->constructors.count, arity, .strict = strict);
    vec_push(&type->constructors, constructor);
    return constructor;
}

// The built-in type of this name, which has no constructors when it is first asked for.
static DataType *built_in_type(const char *name) {
    static Table types;
    static unsigned generation;
    if (generation != arena_generation()) types = (Table){0};
    generation = arena_generation();
    name = intern(name);
    if (!table_get(&types, name)) table_put(&types, name, core_data_type(name));
    return table_get(&types, name);
}

const Constructor *core_bool(bool value) {
    DataType *type = built_in_type("Bool");
    if (!type->constructors.count) {
        core_add_constructor(type, "False", 0, NULL);
        core_add_constructor(type, "True", 0, NULL);
    }
    return type->constructors.items[value];
}

static const Constructor *only_constructor(const char *name, int arity, Representation representation) {
    DataType *type = built_in_type(name);
    type->representation = representation;
    return type->constructors.count ? type->constructors.items[0] : core_add_constructor(type, type->name, arity, NULL);
}

const Constructor *core_unit(void) { return only_constructor("()", 0, REP_DATA); }

const Constructor *core_world(void) { return only_constructor("#world", 0, REP_WORLD); }

const Constructor *core_outcome(void) { return only_constructor("#done", 1, REP_OUTCOME); }

const Constructor *core_unboxed_tuple(int arity) {
    const char name[] = {'#', (char)('0' + arity), '\0'};
    return only_constructor(name, arity, REP_UNBOXED);
}

Expr *core_var(Var *var) { return NEW(Expr, EXPR_VAR, .var = var); }

Expr *core_int(int64_t value) { return NEW(Expr, EXPR_INT, .integer = value); }

Expr *core_double(double value) { return NEW(Expr, EXPR_DOUBLE, .real = value); }

Expr *core_bytes(const char *data, size_t length) { return NEW(Expr, EXPR_BYTES, .bytes = {data, length}); }

Expr *core_lambda(Vars parameters, Expr *body) {
    return parameters.count ? NEW(Expr, EXPR_LAMBDA, .lambda = {parameters, body, REP_ANY}) : body;
}

Expr *core_apply(Expr *function, Exprs arguments) {
    return arguments.count ? NEW(Expr, EXPR_APPLY, .arguments = arguments, .function = function) : function;
}

Expr *core_construct(const Constructor *constructor, Exprs arguments) {
    return NEW(Expr, EXPR_CONSTRUCT, .arguments = arguments, .constructor = constructor);
}

Expr *core_primitive(const Primitive *primitive, Exprs arguments) {
    return NEW(Expr, EXPR_PRIMITIVE, .arguments = arguments, .primitive = primitive);
}

Expr *core_let(Var *var, Expr *value, Expr *body) {
    return NEW(Expr, EXPR_LET, .let = {{NEW(Binding, var, value), 1, 1}, body, false});
}

Expr *core_letrec(Bindings bindings, Expr *body) {
    return bindings.count ? NEW(Expr, EXPR_LET, .let = {bindings, body, true}) : body;
}

Expr *core_case(Expr *subject, Var *binder, Alternatives alternatives, Expr *otherwise) {
    if (!binder) binder = core_local("_");
    binder->evaluated = true;
    return NEW(Expr, EXPR_CASE, .match = {subject, binder, alternatives, otherwise});
}

Expr *core_force(Expr *subject, Var *binder, Expr *body) { return core_case(subject, binder, (Alternatives){0}, body); }

Expr *core_if(Expr *condition, Expr *yes, Expr *no) {
    Alternatives alternatives = {0};
    vec_push(&alternatives, (Alternative){.constructor = core_bool(false), .body = no});
    vec_push(&alternatives, (Alternative){.constructor = core_bool(true), .body = yes});
    return core_case(condition, NULL, alternatives, NULL);
}
