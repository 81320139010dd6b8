// calls.c: the calling convention, from both sides: entries, calls and returns.
//
// Plain arguments take two registers each, as machine.inc has them. A function whose callers are all known leaves out
// unused parameters and first words that are known, and takes a Double in an SSE register.
#include "compiler/codegen/lower.h"
#include "support/diagnostic.h"

int calls_on_path;
static const Unit *current;

typedef struct {
    const Var *function;
    bool only_numbers;
} Survey;

static void check_result(Expr **result, void *context) {
    Survey *survey = context;
    const Var *head = head_of(*result);
    if (head && (head->join || (head == survey->function && (*result)->kind == EXPR_APPLY) || diverges(*result)))
        return;
    survey->only_numbers &= is_atom(*result) && is_value(*result);
}

// A function of numbers alone, such as fib, seldom nests deeply, and there a real `call` and `ret` are quickest.
bool suits_ret(Var *function) {
    Expr *lambda = lambda_of(function);
    Survey survey = {function, lambda && !takes_plain_arguments(lambda)};
    for (int i = 0; survey.only_numbers && i < lambda->lambda.parameters.count; i++)
        survey.only_numbers = has_known_word(lambda->lambda.parameters.items[i]->representation);
    if (survey.only_numbers) for_each_result(&lambda->lambda.body, check_result, &survey);
    return survey.only_numbers;
}

Locations result_locations(int count) {
    static Location order[] = {RAX, RDX, RDI, RSI, R8, R9, RBX, RBP, R12, R13, R10, R14};
    if (count > COUNT_OF(order)) bug("%d words are returned", count);
    return (Locations){order, count, 0};
}

void call_returning(Op op, const char *target, Operands arguments, Locations places, Vars results) {
    Instruction call = {op, target, .in = arguments, .from = places};
    Locations all = result_locations(2 * results.count);
    for (int i = 0; i < results.count; i++) {
        Var *result = results.items[i];
        Pair pair = new_pair(result, result->evaluated);
        if (pair.payload.item->kind == ITEM_REAL) pair.payload.item->kind = ITEM_WORD;
        add_registers(&call.out, pair);
        if (pair.word.kind == OPERAND_ITEM) vec_push(&call.to, all.items[2 * i]);
        vec_push(&call.to, all.items[2 * i + 1]);
        hold(result, holding_on_arrival(result), pair);
    }
    *emit(op, target, arguments) = call;
    calls_on_path++;
}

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

void add_argument(Operands *arguments, const Var *parameter, Pair pair) {
    if (!parameter || !parameter->evaluated || !has_known_word(parameter->representation))
        vec_push(arguments, pair.word);
    vec_push(arguments, pair.payload);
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
    const Pair *pairs = allocate((Allocation){first, rest, call->arguments, continuation});
    const Unit *unit = place_of(function)->unit;
    return unit && unit->expr->lambda.parameters.count == call->arguments.count ? known_call(call, unit, pairs)
                                                                                : unknown_call(call, pairs);
}

void leave(const char *mnemonic, Operands operands, Locations places) {
    emit(OP_LEAVE, mnemonic, operands)->from = places;
}

static const char *return_text(void) { return current->uses_ret ? "ret" : "pop r11\njmp r11"; }

void return_pairs(const Pair *pairs, int count) {
    Operands operands = {0};
    for (int i = 0; i < count; i++) add_argument(&operands, NULL, pairs[i]);
    leave(return_text(), operands, result_locations(2 * count));
}

void return_variable(Expr *atom) {
    const Place *place = place_of(atom->var);
    const Home *home = place->holding == HELD_NOT ? best_home(place) : NULL;
    if (place->holding == HELD_VALUE || (home && is_evaluated_at(home))) {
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

void lower_call(Expr *first, Expr *match, Vars results) {
    Call call = prepare_call(first, match->match.subject, match);
    call_returning(call.real_call ? OP_CALL : OP_INVOKE, call.target, call.arguments, call.places, results);
}

// A function that leaves by `ret` must have been entered by `call`, or the processor would predict that wrongly.
void lower_tail_call(Expr *first, Expr *expr) {
    Call call = prepare_call(first, expr, NULL);
    if (!call.real_call || current->uses_ret)
        return leave(arena_format("jmp %s", call.target), call.arguments, call.places);
    Var *result = core_local("result");
    result->evaluated = true;
    call_returning(OP_CALL, call.target, call.arguments, call.places, VARS(result));
    return_variable(core_var(result));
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
