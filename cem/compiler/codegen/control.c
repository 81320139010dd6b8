// control.c: lowers the shape of a unit: its entry, cases, join points, calls and returns.
#include "compiler/codegen/lower.h"
#include "support/diagnostic.h"

#include <stdlib.h>

enum {
    LONGEST_LET_RUN = 12, // Bindings that share a heap check. Each may hold a large nest of constructors.
    SHORTEST_TABLE = 5,
};

int calls_on_path;
static const Unit *current;

static void lower(Expr *expr);

// The calling convention. Plain arguments take two registers each, as machine.inc has them. A function whose callers
// are all known leaves out unused parameters and first words that are known, and takes a Double in an SSE register.

static Locations parameter_locations(Items registers) {
    static const Location general[] = {RDI, RSI, R8, R9, RBX, RBP, R12, R13, R10, R14, RAX, RCX};
    int words = 0, reals = 0, overflow = 0;
    Locations locations = {0};
    vec_each (item, registers) {
        if ((*item)->kind == ITEM_REAL)
            vec_push(&locations, reals < XMM15 - XMM0 ? XMM0 + reals++ : FIRST_OVERFLOW + overflow++);
        else
            vec_push(&locations, words < COUNT_OF(general) ? general[words++] : FIRST_OVERFLOW + overflow++);
    }
    return locations;
}

static bool is_passed(const Expr *lambda, const Var *parameter) {
    return parameter->usage.count || takes_plain_arguments(lambda);
}

static void add_argument(Operands *arguments, const Var *parameter, Pair pair) {
    if (!parameter || !parameter->evaluated || parameter->representation == REP_ANY) vec_push(arguments, pair.word);
    vec_push(arguments, pair.payload);
}

static Pair *allocate_call(Expr *first, Expr *call, Expr *continuation) {
    return allocate((Allocation){first, continuation ? continuation : call, arguments_of(call), continuation});
}

typedef struct {
    const char *target;
    bool real_call;
    Operands arguments;
    Locations places;
} Call;

static Call known_call(Expr *call, const Unit *unit, const Pair *pairs) {
    Call result = {.target = unit->entry, .real_call = unit->uses_ret};
    Items registers = {0};
    for (int i = 0; i < call->arguments.count; i++) {
        const Var *parameter = unit->expr->lambda.parameters.items[i];
        if (!is_passed(unit->expr, parameter)) continue;
        add_registers(&registers, new_pair(parameter, parameter->evaluated));
        add_argument(&result.arguments, parameter, parameter->usage.count ? pairs[i] : (Pair){nothing, nothing});
    }
    result.places = parameter_locations(registers);
    Pair function = lower_value(call->function);
    vec_push(&result.arguments, function.payload);
    vec_push(&result.places, RDX);
    vec_push(&result.arguments, (Operand){OPERAND_NONE, .needs = function.word.needs});
    return result;
}

static Call unknown_call(Expr *call, const Pair *pairs) {
    Pair function = lower_value(call->function);
    Call result = {"rax", false, OPERANDS(function.word, function.payload, integer(call->arguments.count)),
                   LOCATIONS(RAX, RDX, RCX)};
    Items registers = {0};
    for (int i = 0; i < call->arguments.count; i++) {
        add_argument(&result.arguments, NULL, pairs[i]);
        add_registers(&registers, new_pair(call->function->var, false));
    }
    Locations places = parameter_locations(registers);
    vec_each (place, places) vec_push(&result.places, *place);
    return result;
}

static Binding *binding_among(const Expr *first, const Expr *rest, const Var *var) {
    for (; first != rest; first = first->let.body)
        vec_each (binding, first->let.bindings)
            if (binding->var == var) return binding;
    return NULL;
}

// Makes the `let`s from `first` on, and the arguments. The function is evaluated before that, for an argument that is
// on its way is not a root.
static Call prepare_call(Expr *first, Expr *call, Expr *continuation) {
    Var *function = call->function->var;
    Expr *rest = continuation ? continuation : call;
    if (!function->evaluated && binding_among(first, rest, function)) {
        allocate((Allocation){.first = first, .rest = rest});
        first = rest;
    }
    if (!function->evaluated) lower_value(call->function);
    if (continuation && first == rest && function->usage.breaks_loop) allow_collection();
    const Pair *pairs = allocate_call(first, call, continuation);
    const Unit *unit = place_of(function)->unit;
    return unit && unit->expr->lambda.parameters.count == call->arguments.count ? known_call(call, unit, pairs)
                                                                                : unknown_call(call, pairs);
}

static void leave(const char *mnemonic, Operands operands, Locations places) {
    emit(OP_LEAVE, mnemonic, operands)->from = places;
}

static const char *return_text(void) { return current->uses_ret ? "ret" : "pop r11\njmp r11"; }

static void return_pairs(const Pair *pairs, int count) {
    Operands operands = {0};
    for (int i = 0; i < count; i++) add_argument(&operands, NULL, pairs[i]);
    leave(return_text(), operands, result_locations(2 * count));
}

static void return_variable(Expr *atom) {
    const Place *place = place_of(atom->var);
    const Home *home = place->holding == HELD_NOT ? best_home(place) : NULL;
    if (place->holding == HELD_VALUE || (home && (!home->slot || home->settled || home->slot->state == SLOT_VALUE))) {
        Pair value = lower_value(atom);
        return return_pairs(&value, 1);
    }
    if (home) {
        Operand slot = emit_address(node_pointer(home->node, &home->slot->needs), home->slot->index * CELL_BYTES);
        return leave(arena_format("jmp %s", external("cem_force_last")), OPERANDS(slot), LOCATIONS(RDX));
    }
    const char *text = arena_format("test al,%d\njz %s\n%s", VALUE_BIT, external("cem_evaluate_last"), return_text());
    leave(text, OPERANDS(place->pair.word, place->pair.payload), result_locations(2));
}

// Join points.

static void add_handed_over(Label *label, Var *var) {
    vec_each (parameter, label->parameters)
        if (*parameter == var) return;
    vec_push(&label->parameters, var);
}

static void declare_labels(Expr *let) {
    Label handed = {0};
    vec_each (binding, let->let.bindings)
        set_place(binding->var, (Place){.label = NEW(Label, .block = new_block(false))});
    vec_each (binding, let->let.bindings)
        vec_each (var, *free_in(binding->value)) {
            const Place *place = place_of(*var);
            if (place->holding == HELD_OWNED) add_handed_over(&handed, *var);
            for (int i = place->label ? place->label->own_count : 0; place->label && i < place->label->parameters.count;
                 i++)
                if (place_of(place->label->parameters.items[i])->holding == HELD_OWNED)
                    add_handed_over(&handed, place->label->parameters.items[i]);
        }
    vec_each (binding, let->let.bindings) {
        Label *label = place_of(binding->var)->label;
        vec_each (var, binding->value->lambda.parameters) vec_push(&label->parameters, *var);
        label->own_count = label->parameters.count;
        vec_each (var, handed.parameters) vec_push(&label->parameters, *var);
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

static void lower_join(Expr *let) {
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

static void lower_jump(Expr *first, Expr *jump) {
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

// Cases.

typedef struct {
    int64_t key;
    Block *block;
} Arm;

static int by_key(const void *a, const void *b) {
    int64_t left = ((const Arm *)a)->key, right = ((const Arm *)b)->key;
    return (left > right) - (left < right);
}

// A block from which only a jump leads to `target`, as a branch to a shared block needs.
static void jump_from(Block *block, Block *target) {
    start_block(block);
    emit_jump(target, (Operands){0});
}

static void dispatch_by_table(Operand key, const Arm *arms, int count, Block *otherwise) {
    int64_t size = arms[count - 1].key - arms[0].key + 1;
    Operand index = binary("sub", key, integer(arms[0].key));
    Block *outside = new_block(false), *inside = new_block(false), *gap = new_block(false);
    if (otherwise) {
        emit_branch("cmp", index, integer(size), "b", inside, outside);
        jump_from(outside, otherwise);
        start_block(inside);
    }
    Instruction *table = emit(OP_TABLE, NULL, OPERANDS(index));
    for (int64_t i = 0, next = 0; i < size; i++)
        add_target(table, arms[next].key - arms[0].key == i ? arms[next++].block : otherwise ? gap : arms[0].block);
    if (gap->reached) jump_from(gap, otherwise);
}

// The arms are sorted. Without `otherwise`, the key is one of theirs.
static void dispatch(Operand key, const Arm *arms, int count, Block *otherwise) {
    if (!count || (count == 1 && !otherwise)) return emit_jump(count ? arms->block : otherwise, (Operands){0});
    if (count >= SHORTEST_TABLE && (uint64_t)arms[count - 1].key - (uint64_t)arms[0].key < 4U * (unsigned)count)
        return dispatch_by_table(key, arms, count, otherwise);
    Block *rest = new_block(false), *lower_half = new_block(false);
    int split = count >= SHORTEST_TABLE ? count / 2 : 1;
    if (split == 1) {
        emit_branch("cmp", key, integer(arms->key), "e", arms->block, rest);
    } else {
        emit_branch("cmp", key, integer(arms[split].key), "l", lower_half, rest);
        start_block(lower_half);
        dispatch(key, arms, split, otherwise);
    }
    start_block(rest);
    dispatch(key, arms + split, count - split, otherwise);
}

// Tells a variable that it is this value, wherever else it is.
static void refine(Var *var, const Place *like, Pair value) {
    Place place = *like;
    place.holding = HELD_VALUE;
    place.pair = value;
    set_place(var, place);
}

// The fields stay in their node, which can be an environment like any other.
static Pair bind_fields(const Alternative *alternative, Operand payload) {
    Pair value = {constructor_word(alternative->constructor), nothing};
    if (!alternative->fields.count) return value;
    Node *node = NEW(Node, .cells = alternative->fields.count);
    Instruction *move = emit(OP_MOVE, NULL, OPERANDS(payload));
    vec_push(&move->out, first_pointer(node));
    Items *needs = NEW(Items, .count = 0);
    for (int i = 0; i < node->cells; i++) {
        Slot *slot = new_slot(node, i, is_strict_field(alternative->constructor, i) ? SLOT_VALUE : SLOT_LAZY, nothing);
        set_place(alternative->fields.items[i], (Place){.homes = NEW(Home, .node = node, .slot = slot)});
        vec_push(needs, slot->needs.items[0]);
    }
    value.payload = node_pointer(node, needs);
    return value;
}

static void lower_arm(Expr *match, const Alternative *alternative, Block *block, Pair value) {
    if (!block->reached) return;
    int mark = path_mark(), calls = calls_on_path;
    Expr *body = alternative ? alternative->body : match->match.otherwise;
    // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): an arm that is reached has a body.
    block->cold |= body->kind != EXPR_CASE && diverges(body);
    start_block(block);
    if (alternative && alternative->constructor) {
        const Expr *subject = match->match.subject;
        value = bind_fields(alternative, value.payload);
        refine(match->match.binder, place_of(match->match.binder), value);
        if (subject->kind == EXPR_VAR && !subject->var->global) refine(subject->var, place_of(subject->var), value);
    }
    lower(body);
    path_return_to(mark);
    calls_on_path = calls;
}

static void lower_alternatives(Expr *match) {
    Alternatives alternatives = match->match.alternatives;
    if (!alternatives.count)
        return match->match.otherwise ? lower(match->match.otherwise) : leave("ud2", (Operands){0}, (Locations){0});
    Expr *binder = core_var(match->match.binder);
    Pair value = lower_value(binder);
    const Constructor *first = alternatives.items->constructor;
    bool by_tag = first && alternatives.count >= SHORTEST_TABLE;
    Arm *arms = NEW_ARRAY(Arm, alternatives.count);
    Block **blocks = NEW_ARRAY(Block *, alternatives.count),
          *otherwise = match->match.otherwise ? new_block(false) : NULL;
    for (int i = 0; i < alternatives.count; i++) {
        const Alternative *each = &alternatives.items[i];
        arms[i] = (Arm){by_tag  ? each->constructor->tag
                        : first ? constructor_word(each->constructor).integer
                                : each->literal,
                        blocks[i] = new_block(false)};
    }
    qsort(arms, (size_t)alternatives.count, sizeof *arms, by_key);
    dispatch(by_tag  ? tag_in(value.word, first->type)
             : first ? value.word
                     : word_of(binder),
             arms, alternatives.count, otherwise);
    if (otherwise) lower_arm(match, NULL, otherwise, value);
    for (int i = alternatives.count - 1; i >= 0; i--) lower_arm(match, &alternatives.items[i], blocks[i], value);
}

static void lower_condition(Expr *match) {
    Block *blocks[] = {new_block(false), new_block(false)};
    lower_comparison(match->match.subject, blocks[true], blocks[false]);
    bool first = match->match.subject->primitive->id == PRIM_IS_SCALAR; // The likelier answer.
    for (int i = 0; i < 2; i++) {
        bool answer = first ^ i;
        const Alternative *chosen = NULL;
        vec_each (alternative, match->match.alternatives)
            if (alternative->constructor->tag == answer) chosen = alternative;
        if (!chosen && !match->match.otherwise) chosen = match->match.alternatives.items;
        Pair value = {constructor_word(core_bool(answer)), nothing};
        hold(match->match.binder, HELD_VALUE, value);
        lower_arm(match, chosen, blocks[answer], value);
    }
}

static void lower_case(Expr *first, Expr *match) {
    Expr *subject = match->match.subject;
    Var *binder = match->match.binder;
    const Alternative *unboxed = unboxed_alternative(match);
    if (subject->kind != EXPR_APPLY) allocate((Allocation){.first = first, .rest = match});
    if (subject->kind == EXPR_APPLY) {
        Call call = prepare_call(first, subject, match);
        call_returning(call.real_call ? OP_CALL : OP_INVOKE, call.target, call.arguments, call.places,
                       unboxed ? unboxed->fields : VARS(binder));
    } else if (subject->kind != EXPR_PRIMITIVE) {
        Pair value = lower_value(subject);
        refine(binder, subject->kind == EXPR_VAR ? place_of(subject->var) : &(Place){0}, value);
    } else if (!is_arithmetic(subject->primitive)) {
        lower_effect(subject, unboxed ? unboxed->fields.items[0] : binder);
    } else if (primitive_result(subject->primitive) == 'b') {
        return lower_condition(match);
    } else {
        hold(binder, HELD_VALUE, lower_arithmetic(subject));
    }
    if (unboxed)
        lower(unboxed->body);
    else
        lower_alternatives(match);
}

static void lower(Expr *expr) {
    Expr *first = expr;
    int bindings = 0;
    for (; expr->kind == EXPR_LET && !is_join_let(expr) && bindings < LONGEST_LET_RUN; expr = expr->let.body)
        bindings += expr->let.bindings.count;
    if (expr->kind == EXPR_CASE) return lower_case(first, expr);
    if (is_jump(expr)) return lower_jump(first, expr);
    if (expr->kind == EXPR_APPLY) {
        Call call = prepare_call(first, expr, NULL);
        if (!call.real_call || current->uses_ret)
            return leave(arena_format("jmp %s", call.target), call.arguments, call.places);
        Var *result = core_local("result");
        result->evaluated = true;
        call_returning(OP_CALL, call.target, call.arguments, call.places, VARS(result));
        return return_variable(core_var(result));
    }
    if (expr->kind != EXPR_VAR && expr->kind != EXPR_LET && expr->kind != EXPR_PRIMITIVE) {
        Exprs results =
            expr->kind == EXPR_CONSTRUCT && expr->constructor->type->unboxed ? expr->arguments : EXPRS(expr);
        return return_pairs(allocate((Allocation){first, expr, results, NULL}), results.count);
    }
    allocate((Allocation){.first = first, .rest = expr});
    if (expr->kind == EXPR_VAR)
        return_variable(expr);
    else if (expr->kind == EXPR_PRIMITIVE)
        lower_effect(expr, NULL);
    else if (is_join_let(expr))
        lower_join(expr);
    else
        lower(expr);
}

void lower_unit(const Unit *unit) {
    Block *entry = new_block(false);
    start_block(entry);
    current = unit;
    calls_on_path = 0;
    places_start(unit);
    if (unit->is_function)
        vec_each (parameter, unit->expr->lambda.parameters) {
            Pair pair = new_pair(*parameter, (*parameter)->evaluated);
            if (is_passed(unit->expr, *parameter)) add_registers(&entry->parameters, pair);
            hold(*parameter, holding_on_arrival(*parameter), pair);
        }
    procedure->parameters = parameter_locations(entry->parameters);
    if (unit->environment) {
        vec_push(&entry->parameters, unit->environment->pointer);
        vec_push(&procedure->parameters, RDX);
    }
    lower(unit->is_function ? unit->expr->lambda.body : unit->expr);
    path_return_to(0);
}
