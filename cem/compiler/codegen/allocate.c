// allocate.c: making closures and constructors, as many as possible with one heap check.
#include "compiler/codegen/plan.h"
#include "support/diagnostic.h"

static void *has_checked; // On this path.

// A deep recursion may need the memory that garbage holds, so even one that allocates nothing lets the collector in.
void allow_collection(void) {
    if (!has_checked) check_heap(0);
}

void check_heap(int bytes) {
    if (!procedure->current->cold) path_set(&has_checked, procedure);
    Block *collect = new_block(true), *enough = new_block(false), *done = new_block(false);
    Instruction *check = emit(OP_HEAP_CHECK, NULL, (Operands){0});
    check->offset = bytes;
    add_target(check, enough);
    add_target(check, collect);
    start_block(enough);
    emit_jump(done, (Operands){0});
    start_block(collect);
    emit(OP_CALL, external("cem_collect"), OPERANDS(integer(bytes)))->from = LOCATIONS(R11);
    emit_jump(done, (Operands){0});
    start_block(done);
}

static void add_unit(Plan *plan, Family *family, Expr *expr, Var *var) {
    Unit *unit = new_unit(expr, expr->kind == EXPR_LAMBDA);
    table_put(&plan->made, expr, unit);
    vec_push(&family->units, unit);
    if (var) vec_push(&family->functions, var);
}

static void plan_closure(Plan *plan, Expr *expr) {
    Family *family = NEW(Family, .needed = {0});
    add_unit(plan, family, expr, NULL);
    plan_family(plan, family);
}

static NewNode *plan_node(Plan *plan, Expr *construct) {
    NewNode *made = add_node(plan, NULL);
    table_put(&plan->made, construct, made);
    vec_each (field, construct->arguments) {
        bool is_variable = (*field)->kind == EXPR_VAR;
        add_slot(made, is_variable ? (*field)->var : NULL, is_variable ? NULL : *field, false, nothing);
    }
    return made;
}

static void plan_argument(Plan *plan, Expr *expr) {
    if (is_trivial(expr)) return;
    if (expr->kind != EXPR_CONSTRUCT) return plan_closure(plan, expr);
    if (!table_get(&plan->made, expr)) plan_node(plan, expr);
    vec_each (field, expr->arguments) plan_argument(plan, *field);
}

static Pair constructed(const Expr *construct, const NewNode *made) {
    Items *needs = NEW(Items, .count = 0);
    vec_each (filling, made->fillings) vec_push(needs, filling->slot->needs.items[0]);
    return (Pair){constructor_word(construct->constructor), node_pointer(made->node, needs)};
}

// A thunk that nothing made with it refers to needs no slot yet. It waits in registers, where it is known to be
// unevaluated, and if it is forced there it needs no update either.
static bool can_wait(const Expr *let, const Allocation *allocation) {
    const Binding *only = let->let.bindings.items;
    if (let->let.recursive || only->var->evaluated || selected_field(only->value) >= 0) return false;
    for (Expr *later = let->let.body; later != allocation->rest; later = later->let.body)
        vec_each (binding, later->let.bindings)
            if (occurs_free(only->var, binding->value)) return false;
    vec_each (argument, allocation->arguments)
        if (occurs_free(only->var, *argument)) return false;
    return only->var->usage.in_branches || only->var->usage.examined;
}

static void plan_let(Plan *plan, const Expr *let, const Allocation *allocation) {
    if (can_wait(let, allocation)) {
        vec_push(&plan->waiting, let->let.bindings.items[0]);
        return plan_closure(plan, let->let.bindings.items->value);
    }
    Family *functions = NEW(Family, .needed = {0});
    vec_each (binding, let->let.bindings) {
        if (!binding->var->evaluated) vec_push(&plan->thunks, *binding);
        if (binding->value->kind == EXPR_LAMBDA) add_unit(plan, functions, binding->value, binding->var);
        if (!binding->var->evaluated || binding->value->kind == EXPR_LAMBDA) {
            table_put(&plan->pending, binding->var, binding->var);
        } else if (is_trivial(binding->value)) {
            hold(binding->var, HELD_VALUE, static_reference(binding->value));
        } else {
            NewNode *made = plan_node(plan, binding->value);
            first_pointer(made->node);
            hold(binding->var, HELD_VALUE, constructed(binding->value, made));
        }
    }
    if (functions->units.count) plan_family(plan, functions);
    vec_each (binding, let->let.bindings) {
        if (!binding->var->evaluated)
            plan_closure(plan, binding->value);
        else if (binding->value->kind != EXPR_LAMBDA)
            plan_argument(plan, binding->value);
    }
}

static Pair made_pair(const Plan *plan, Expr *expr, bool is_thunk) {
    if (!is_thunk && is_trivial(expr)) return reference_to(expr);
    if (!is_thunk && expr->kind == EXPR_CONSTRUCT) return constructed(expr, table_get(&plan->made, expr));
    const Unit *unit = table_get(&plan->made, expr);
    return (Pair){code_word(unit), unit->environment ? node_pointer(unit->environment, &unit->needs) : nothing};
}

// The slots that are planned for a variable cannot serve it until they are filled.
static Pair fill_from(Var *var, Slot *slot) {
    Place planned = *place_of(var), before = planned;
    while (before.homes && before.homes->slot && before.homes->slot->unfilled && !before.homes->slot->fresh)
        before.homes = before.homes->next;
    set_place(var, before);
    Pair pair = reference_to(core_var(var));
    if (planned.holding == HELD_OWNED)
        planned = (Place){.homes = NEW(Home, slot->node, slot, false, NULL)};
    else if (planned.holding == HELD_SHARED && planned.homes)
        planned.holding = HELD_NOT;
    set_place(var, planned);
    return pair;
}

static void fill_node(const Plan *plan, const NewNode *made, int offset) {
    if (made->node->parent) {
        emit_store(heap_pointer(), offset, integer(WORD_LINK));
        emit_store(heap_pointer(), offset + 8, node_pointer(made->node->parent, NULL));
    }
    vec_each (filling, made->fillings) {
        Pair pair = filling->var ? fill_from(filling->var, filling->slot)
                                 : made_pair(plan, filling->value, filling->slot->fresh);
        filling->slot->unfilled = false;
        emit_store(heap_pointer(), offset + filling->slot->index * CELL_BYTES, pair.word);
        emit_store(heap_pointer(), offset + filling->slot->index * CELL_BYTES + 8, pair.payload);
    }
}

// Environments are filled first, so an owned variable moves to where closures expect it.
static void fill_nodes(const Plan *plan) {
    int cells = 0;
    vec_each (made, plan->nodes) cells += (*made)->node->cells += !(*made)->node->cells;
    if (!cells) return;
    if (cells > MAX_NURSERY_CELLS)
        error_fatal("one group of local definitions needs more than %d slots", MAX_NURSERY_CELLS);
    check_heap(cells * CELL_BYTES);
    int offset = 0, *offsets = NEW_ARRAY(int, plan->nodes.count);
    for (int i = plan->nodes.count - 1; i >= 0; i--) {
        Node *node = plan->nodes.items[i]->node;
        offsets[i] = offset - cells * CELL_BYTES;
        offset += node->cells * CELL_BYTES;
        Instruction *address = emit(OP_ADDRESS, NULL, OPERANDS(heap_pointer(), nothing));
        address->offset = offsets[i];
        vec_push(&address->out, node->pointer ? node->pointer : first_pointer(node));
    }
    for (int i = plan->nodes.count - 1; i >= 0; i--) fill_node(plan, plan->nodes.items[i], offsets[i]);
}

static bool is_needed_after(Var *var, Expr *match) {
    Exprs rest = {0};
    vec_each (alternative, match->match.alternatives) vec_push(&rest, alternative->body);
    if (match->match.otherwise) vec_push(&rest, match->match.otherwise);
    vec_each (body, rest) {
        if (occurs_free(var, *body)) return true;
        vec_each (used, *free_in(*body))
            if ((*used)->join && vars_contain(place_of(*used)->label->parameters, var)) return true;
    }
    return false;
}

// An owned argument can only be handed over if nothing else wants it. One that goes into a node is safe there.
static void share_reused_arguments(Allocation allocation) {
    for (int i = 0; i < allocation.arguments.count; i++) {
        const Expr *argument = allocation.arguments.items[i];
        if (argument->kind != EXPR_VAR) continue;
        Var *var = argument->var;
        bool stored = false, reused = false;
        for (Expr *let = allocation.first; let != allocation.rest; let = let->let.body)
            vec_each (binding, let->let.bindings) stored |= binding->var == var || occurs_free(var, binding->value);
        if (stored || place_of(var)->holding != HELD_OWNED) continue;
        for (int j = 0; j < allocation.arguments.count; j++) {
            Expr *other = allocation.arguments.items[j];
            if (j != i && occurs_free(var, other)) *(other->kind == EXPR_VAR ? &reused : &stored) = true;
        }
        if (!stored && (reused || (allocation.continuation && is_needed_after(var, allocation.continuation))))
            make_shared(var);
    }
}

Pair *allocate(Allocation allocation) {
    share_reused_arguments(allocation);
    Plan plan = {0};
    for (Expr *let = allocation.first; let != allocation.rest; let = let->let.body) plan_let(&plan, let, &allocation);
    vec_each (argument, allocation.arguments) plan_argument(&plan, *argument);
    plan_environments(&plan);
    fill_nodes(&plan);
    vec_each (thunk, plan.waiting) hold(thunk->var, HELD_OWNED, made_pair(&plan, thunk->value, true));

    Pair *pairs = NEW_ARRAY(Pair, allocation.arguments.count);
    for (int i = 0; i < allocation.arguments.count; i++)
        pairs[i] = made_pair(&plan, allocation.arguments.items[i], false);
    vec_each (made, plan.nodes)
        vec_each (filling, (*made)->fillings) filling->slot->fresh = false;
    return pairs;
}
