// knowledge.c: what the simplifier knows of each variable, on the path that it is following.
#include "compiler/optimize/loops.h"
#include "compiler/optimize/simplifier.h"

typedef struct {
    Known *known;
    Known before;
} Change;

static VAR_TABLE(Known) knowledge;
static VEC(Change) trail;

void forget_everything(void) {
    var_table_clear(&knowledge);
    vec_forget(&trail);
}

Known *known(Var *var) { return var_entry(&knowledge, var); }

Known *known_for_now(Var *var) {
    Known *facts = known(var);
    vec_push(&trail, (Change){facts, *facts});
    return facts;
}

int knowledge_mark(void) { return trail.count; }

void forget_since(int mark) {
    for (; trail.count > mark; trail.count--) *trail.items[trail.count - 1].known = trail.items[trail.count - 1].before;
}

Expr *value_behind(Expr *atom) {
    while (atom->kind == EXPR_VAR) {
        const Known *facts = known(atom->var);
        Expr *next = facts->suspended ? facts->suspended : facts->replacement ? facts->replacement : facts->value;
        if (!next) break;
        atom = next;
    }
    return atom;
}

bool is_evaluated_input(Expr *argument) {
    while (argument->kind == EXPR_VAR && known(argument->var)->replacement)
        argument = known(argument->var)->replacement;
    return is_value(argument) && (argument->kind != EXPR_VAR || !known(argument->var)->suspended);
}

void learn_binding(Var *var, Expr *value) {
    bool is_function = value->kind == EXPR_LAMBDA;
    var->bound_to = is_function ? value : NULL;
    var->is_cache &= !is_function && !is_trivial(value);
    var->evaluated = !var->join && !var->is_cache && is_value(value);
    note_loops(var, is_function && simplified_program->build && may_loop(simplified_program, value));
    note_divergence(var,
                    !simplified_program->untyped && !var->join && diverges(is_function ? value->lambda.body : value));
    if (value->kind == EXPR_CONSTRUCT && var->evaluated && has_trivial_fields(value)) known(var)->value = value;
    if (var->usage.breaks_loop) return;
    if (is_trivial(value) && var->inlining != INLINE_NEVER) known(var)->replacement = value;
    if (!is_function) return;
    known(var)->value = value;
    known(var)->size = size_of(value->lambda.body, LARGEST_INLINED);
}
