// inspect.h: small questions about core, and walks over it, that many passes share.
#pragma once
#include "compiler/core/var_table.h"

static inline int lower_of(int a, int b) { return a < b ? a : b; }

// NOLINTNEXTLINE(clang-analyzer-core.NullDereference): it takes a binding that arity.c visits to have no value.
static inline bool is_atom(const Expr *expr) { return expr->kind <= EXPR_BYTES; }

// The variable that an expression is, or applies; otherwise NULL.
static inline Var *head_of(const Expr *expr) {
    if (expr->kind == EXPR_APPLY) expr = expr->function;
    return expr->kind == EXPR_VAR ? expr->var : NULL;
}

static inline bool is_variable(const Expr *expr, const Var *var) { return expr->kind == EXPR_VAR && expr->var == var; }

static inline Exprs arguments_of(const Expr *call) { return call->kind == EXPR_APPLY ? call->arguments : (Exprs){0}; }

// The number of parameters of a λ. Anything else has none, as does NULL.
static inline int arity_of(const Expr *value) {
    return value && value->kind == EXPR_LAMBDA ? value->lambda.parameters.count : 0;
}

static inline int branch_count(const Expr *match) {
    return match->match.alternatives.count + (match->match.otherwise != NULL);
}

static inline bool is_jump(const Expr *expr) { return head_of(expr) && head_of(expr)->join; }

static inline bool never_returns(const Expr *expr) {
    return expr->kind == EXPR_PRIMITIVE && primitive_result(expr->primitive) == '!';
}

static inline bool is_join_let(const Expr *expr) {
    return expr->kind == EXPR_LET && expr->let.bindings.items[0].var->join;
}

// The λ that a variable is known to name, or NULL.
static inline Expr *lambda_of(const Var *var) {
    Expr *value = !var ? NULL : var->global ? var->definition : var->bound_to;
    return value && value->kind == EXPR_LAMBDA ? value : NULL;
}

static inline bool is_strict_field(const Constructor *constructor, int field) {
    return constructor->strict && constructor->strict[field];
}

// An outcome or an unboxed tuple.
static inline bool is_unboxed(const Constructor *constructor) {
    return is_only_returned(constructor->type->representation);
}

static inline bool builds_unboxed(const Expr *expr) {
    return expr->kind == EXPR_CONSTRUCT && is_unboxed(expr->constructor);
}

// The alternative of a case that takes one of those apart, or NULL.
static inline Alternative *unboxed_alternative(const Expr *match) {
    Alternative *first = match->match.alternatives.items;
    return match->match.alternatives.count && first->constructor && is_unboxed(first->constructor) ? first : NULL;
}

// Whether it is a case that waits for an action's outcome.
static inline bool performs_action(const Expr *expr) {
    return expr->kind == EXPR_CASE && representation_examined_by(expr) == REP_OUTCOME;
}

// Whether a `let` of it must be left until its value is asked for.
static inline bool must_stay_lazy(const Var *var) { return var->stays_lazy || var->is_cache; }

// Whether evaluating it would do nothing.
bool is_value(const Expr *expr);

// An atom or a constructor with no fields: copying it costs nothing.
static inline bool is_trivial(const Expr *expr) {
    return is_atom(expr) || (expr->kind == EXPR_CONSTRUCT && !expr->arguments.count);
}

bool has_trivial_fields(const Expr *construct);

// For `case x of K ... y ... -> y` on a type with one constructor, the position of y. Otherwise -1.
int selected_field(const Expr *expr);

// The collector can carry out a selection, and so free the record's other fields, only while that is a thunk of its
// own.
static inline bool must_stay_apart(Binding binding) {
    return binding.var->usage.delayed && selected_field(binding.value) >= 0;
}

// Whether every way through it soon fails, before doing anything that could be seen.
bool diverges(const Expr *expr);
// The same for evaluating a variable, or if it names a function for calling it. The simplifier finds this out.
bool variable_diverges(const Var *var);
void note_divergence(const Var *var, bool never_returns);

// A rough measure of the code that it makes. Counting stops soon after `limit`.
int size_of(Expr *expr, int limit);

// Calls `visit` on each expression that gives the result: the ends of the branches, and of the join points' bodies.
void for_each_result(Expr **expr, void (*visit)(Expr **result, void *context), void *context);

// Whether those results are sure to have one type; see representation.h.
bool results_agree(const Expr *expr);

// Calls `visit` on the place of each direct subexpression.
void for_each_child(Expr *expr, void (*visit)(Expr **child, void *context), void *context);
// Calls `visit` on each variable that the expression itself binds, in whichever of its parts.
void for_each_binder(Expr *expr, void (*visit)(Var *var, void *context), void *context);
// Calls `visit` on every variable that is used, however deep.
void for_each_use(Expr *expr, void (*visit)(Var *var, void *context), void *context);

typedef VAR_TABLE(int) Depths;

// Gives `depth` to each variable that the expression itself binds. If a walk does this at every level, a part is closed
// when all that it uses is bound at least as deep as it stands.
void note_depth(Depths *depths, Expr *expr, int depth);
// A global is deeper than anything, for it makes nothing open.
int depth_of(const Depths *depths, const Var *var);

// A new local variable with what front ends and passes have declared about this one.
Var *copy_variable(const Var *var);
// Turns a variable into a global, wherever it is used. Its definition was a part of `owner`'s.
void make_global(Var *var, const char *name, const Var *owner, Expr *definition);
// The same for a part that had no name.
Var *global_for_part(const Var *owner, Expr *part);
Exprs variables_as_arguments(Vars vars);
bool vars_contain(Vars vars, const Var *var);

// As core_lambda, with a representation for its result.
Expr *lambda_giving(Representation result, Vars parameters, Expr *body);
// A join point's right-hand side, which is a λ even with no parameters.
Expr *join_lambda(Vars parameters, Expr *body);
// case subject of constructor fields -> body
Expr *take_apart(Expr *subject, const Constructor *constructor, Vars fields, Expr *body);
// Gives each `let` the next as its body, and the last one `body`.
Expr *wrap_in_lets(Exprs lets, Expr *body);
// For a branch that is never taken.
Expr *unreachable(void);
Expr *unit_value(void);
Expr *bool_value(bool value);

// Lists in program->globals exactly those that main reaches.
void gather_globals(Core *program);
