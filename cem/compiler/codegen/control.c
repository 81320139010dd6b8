// control.c: the walk over a unit's expression, and the lowering of cases.
#include "compiler/codegen/dispatch.h"
#include "compiler/codegen/lower.h"

enum { LONGEST_LET_RUN = 12 }; // Bindings that share a heap check. Each may hold a large nest of constructors.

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

// The binder may be known to be a number where the subject is not, and then the first word need not be kept.
static Pair value_for(const Var *binder, Expr *subject) {
    Pair value = lower_value(subject);
    if (value.word.kind != OPERAND_ITEM) return value;
    if (binder->representation == REP_INT) return scalar(word_of(subject));
    return binder->representation == REP_DOUBLE ? scalar(real_of(subject)) : value;
}

static void lower_case(Expr *first, Expr *match) {
    Expr *subject = match->match.subject;
    Var *binder = match->match.binder;
    const Alternative *unboxed = unboxed_alternative(match);
    if (subject->kind != EXPR_APPLY) allocate((Allocation){.first = first, .rest = match});
    if (subject->kind == EXPR_APPLY) {
        lower_call(first, match, unboxed ? unboxed->fields : VARS(binder));
    } else if (subject->kind != EXPR_PRIMITIVE) {
        Pair value = value_for(binder, subject);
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

void lower(Expr *expr) {
    open_bundles(expr);
    Expr *first = expr;
    int bindings = 0;
    for (; expr->kind == EXPR_LET && !is_join_let(expr) && bindings < LONGEST_LET_RUN; expr = expr->let.body)
        bindings += expr->let.bindings.count;
    if (expr->kind == EXPR_CASE) return lower_case(first, expr);
    if (is_jump(expr)) return lower_jump(first, expr);
    if (expr->kind == EXPR_APPLY) return lower_tail_call(first, expr);
    if (expr->kind != EXPR_VAR && expr->kind != EXPR_LET && expr->kind != EXPR_PRIMITIVE) {
        Exprs results = builds_unboxed(expr) ? expr->arguments : EXPRS(expr);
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
