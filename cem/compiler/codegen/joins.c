// joins.c: lowers join points to blocks with parameters, and their calls to jumps.
#include "compiler/codegen/lower.h"

static void add_if_owned(Vars *owned, Var *var) {
    if (place_of(var)->holding == HELD_OWNED && !vars_contain(*owned, var)) vec_push(owned, var);
}

// Those that the bodies use, or hand over to other join points.
static Vars owned_variables(Bindings joins) {
    Vars owned = {0};
    vec_each (binding, joins)
        vec_each (var, *free_in(binding->value)) {
            add_if_owned(&owned, *var);
            const Label *label = place_of(*var)->label;
            for (int i = label ? label->own_count : 0; label && i < label->parameters.count; i++)
                add_if_owned(&owned, label->parameters.items[i]);
        }
    return owned;
}

static void declare_labels(Expr *let) {
    vec_each (binding, let->let.bindings)
        set_place(binding->var, (Place){.label = NEW(Label, .block = new_block(false))});
    Vars owned = owned_variables(let->let.bindings);
    vec_each (binding, let->let.bindings) {
        Label *label = place_of(binding->var)->label;
        vec_each (var, binding->value->lambda.parameters) vec_push(&label->parameters, *var);
        label->own_count = label->parameters.count;
        vec_each (var, owned) vec_push(&label->parameters, *var);
        label->pairs = NEW_ARRAY(Pair, label->parameters.count);
        for (int i = 0; i < label->parameters.count; i++) {
            label->pairs[i] = new_pair(label->parameters.items[i], label->parameters.items[i]->evaluated);
            add_registers(&label->block->parameters, label->pairs[i]);
        }
        label->block->loop = let->let.recursive;
        label->calls_at_start = -1;
    }
}

static void lower_label(Label *label, Expr *body) {
    int mark = path_mark();
    start_block(label->block);
    label->calls_at_start = calls_on_path;
    for (int i = 0; i < label->parameters.count; i++)
        hold(label->parameters.items[i], holding_on_arrival(label->parameters.items[i]), label->pairs[i]);
    lower(body);
    path_return_to(mark);
}

void lower_join(Expr *let) {
    declare_labels(let);
    int mark = path_mark(), calls = calls_on_path;
    lower(let->let.body);
    path_return_to(mark);
    for (bool again = true; again;) {
        again = false;
        vec_each (binding, let->let.bindings) {
            Label *label = place_of(binding->var)->label;
            if (!label->block->reached || label->calls_at_start >= 0) continue;
            calls_on_path = calls + label->calls_on_the_way;
            lower_label(label, binding->value->lambda.body);
            again = true;
        }
    }
}

void lower_jump(Expr *first, Expr *jump) {
    Label *label = place_of(head_of(jump))->label;
    Exprs arguments = arguments_of(jump);
    arguments.capacity = 0;
    for (int i = arguments.count; i < label->parameters.count; i++)
        vec_push(&arguments, core_var(label->parameters.items[i]));
    const Pair *pairs = allocate((Allocation){first, jump, arguments, NULL});
    Operands operands = {0};
    for (int i = 0; i < arguments.count; i++) add_argument(&operands, label->parameters.items[i], pairs[i]);
    if (label->calls_at_start >= 0)
        label->block->loop_calls |= calls_on_path > label->calls_at_start;
    else if (calls_on_path)
        label->calls_on_the_way = 1;
    emit_jump(label->block, operands);
}
