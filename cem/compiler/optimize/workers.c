// workers.c: worker and wrapper; see passes.h.
//
//     f = \!p -> e     becomes     f  = \!p -> case p of K a b -> case f' a b of (# x, y #) -> L x y
//                                  f' = \a b -> let p = K a b in case e of L x y -> (# x, y #)
//
// That is for every call, so p must be a K in all of them. Where types are refined, one branch that takes it apart does
// not show that, and its declared type must. Nor does one branch that builds an L speak for the others.
#include "compiler/core/inspect.h"
#include "compiler/core/occurrence.h"
#include "compiler/optimize/passes.h"

enum {
    MOST_PARAMETERS = 10,
    MOST_RESULTS = 6,
    SMALL_FUNCTION = 16, // It will be inlined anyway.
};

static const Var *owner; // The global that holds the function being split.

// A match that refines types must stay in the code that relies on it.
static bool is_record(const Constructor *constructor) {
    return constructor && constructor->arity && constructor->type->constructors.count == 1 &&
           !is_unboxed(constructor) && !constructor->type->dictionary && !constructor->refines;
}

// How a function's body treats one of its parameters.
typedef struct {
    const Var *function, *parameter;
    int index;
    const Constructor *record;   // It is taken apart as this.
    int harmless_uses;           // It is examined, or passed on in its own place.
    int built, passed_otherwise; // The recursive calls that give a new record, and those that give something else.
} Treatment;

static void observe(Expr **place, void *context) {
    Treatment *seen = context;
    Expr *expr = *place;
    if (expr->kind == EXPR_CASE && is_variable(expr->match.subject, seen->parameter) &&
        expr->match.alternatives.count && is_record(expr->match.alternatives.items->constructor)) {
        seen->record = expr->match.alternatives.items->constructor;
        seen->harmless_uses++;
    }
    if (expr->kind == EXPR_APPLY && head_of(expr) == seen->function && expr->arguments.count > seen->index) {
        const Expr *argument = expr->arguments.items[seen->index];
        *(is_variable(argument, seen->parameter) ? &seen->harmless_uses
          : argument->kind == EXPR_CONSTRUCT     ? &seen->built
                                                 : &seen->passed_otherwise) += 1;
    }
    for_each_child(expr, observe, seen);
}

static void find_refinement(Expr **place, void *found) {
    Expr *expr = *place;
    *(bool *)found |= expr->kind == EXPR_CASE && expr->match.binder->refines;
    *(bool *)found |= expr->kind == EXPR_LAMBDA; // It may be given a proof, and by now that need not show.
    if (*(bool *)found) return;
    if (!is_join_let(expr)) return for_each_child(expr, find_refinement, found);
    vec_each (binding, expr->let.bindings) find_refinement(&binding->value->lambda.body, found);
    find_refinement(&expr->let.body, found);
}

static bool may_refine_within(Expr *lambda) {
    bool found = false;
    if (owner->refines) find_refinement(&lambda->lambda.body, &found);
    return found;
}

// A record that is also wanted whole would have to be built again. That only pays in a loop that builds one each round.
static const Constructor *record_to_unpack(const Var *function, Expr *lambda, int index) {
    Treatment seen = {.function = function, .parameter = lambda->lambda.parameters.items[index], .index = index};
    if (!seen.parameter->evaluated || !seen.parameter->usage.examined) return NULL;
    observe(&lambda->lambda.body, &seen);
    if (seen.record && seen.record != seen.parameter->record && may_refine_within(lambda)) return NULL;
    return seen.harmless_uses == seen.parameter->usage.count || (seen.built && !seen.passed_otherwise) ? seen.record
                                                                                                       : NULL;
}

typedef struct {
    Bindings group;
    const Constructor *record;
    bool spoilt;
    int built, variables;
} Results;

static void observe_result(Expr **place, void *context) {
    Results *results = context;
    const Expr *result = *place;
    const Var *head = head_of(result);
    if (result->kind == EXPR_CONSTRUCT && is_record(result->constructor)) {
        results->spoilt |= results->record && results->record != result->constructor;
        results->record = result->constructor;
        results->built++;
        return;
    }
    if (diverges(result) || is_jump(result)) return;
    vec_each (binding, results->group)
        if (head == binding->var && lambda_of(head) &&
            arguments_of(result).count == lambda_of(head)->lambda.parameters.count)
            return;
    // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): a variable is its own head.
    if (result->kind == EXPR_VAR && head->evaluated)
        results->variables++;
    else
        results->spoilt = true; // A tail call must stay one.
}

// The members of a group may call each other last, so they return in registers all together or not at all.
static const Constructor *record_returned(Bindings group, const Binding *member) {
    Results own = {.group = {(Binding *)member, 1, 0}}, all = {.group = group};
    for_each_result(&member->value->lambda.body, observe_result, &own);
    const Results *results = &own;
    if (own.spoilt && group.count > 1 && group.count <= MOST_PARAMETERS) {
        vec_each (binding, group) {
            if (binding->value->kind != EXPR_LAMBDA || binding->var->inlining != INLINE_AUTO) return NULL;
            for_each_result(&binding->value->lambda.body, observe_result, &all);
        }
        results = &all;
    }
    // A variable is only known to be the record if all the results have one type.
    if (results->variables && (results == &all ? owner->refines : !results_agree(member->value->lambda.body)))
        return NULL;
    const Constructor *record = results->record;
    return record && !results->spoilt && results->variables <= results->built && record->arity > 1 &&
                   record->arity <= MOST_RESULTS
               ? record
               : NULL;
}

static Vars new_fields(const Constructor *record) {
    Vars fields = {0};
    for (int i = 0; i < record->arity; i++) {
        vec_push(&fields, core_local("field"));
        fields.items[i]->representation = representation_of_field(record, i);
        fields.items[i]->evaluated = is_strict_field(record, i);
    }
    return fields;
}

static Expr *repackage(Expr *subject, const Constructor *from, const Constructor *to, const Constructor *record) {
    Vars fields = new_fields(record);
    return take_apart(subject, from, fields, core_construct(to, variables_as_arguments(fields)));
}

// Returns the worker, having made the binding its wrapper. Its variable is NULL if there was nothing to gain.
static Binding split(Binding *binding, const Constructor *result) {
    Expr *lambda = binding->value, *body = lambda->lambda.body, *wrapper = NULL, **call = &wrapper;
    Vars outer = {0}, inner = {0}, passed = {0};
    int count = lambda->lambda.parameters.count;
    for (int i = 0; i < lambda->lambda.parameters.count; i++) {
        Var *parameter = lambda->lambda.parameters.items[i];
        const Constructor *record = record_to_unpack(binding->var, lambda, i);
        vec_push(&outer, copy_variable(parameter));
        if (!record || count + record->arity - 1 > MOST_PARAMETERS) {
            vec_push(&inner, parameter);
            vec_push(&passed, outer.items[i]);
            continue;
        }
        count += record->arity - 1;
        Vars given = new_fields(record), taken = new_fields(record);
        vec_each (field, given) vec_push(&passed, *field);
        vec_each (field, taken) vec_push(&inner, *field);
        body = core_let(parameter, core_construct(record, variables_as_arguments(taken)), body);
        *call = take_apart(core_var(outer.items[i]), record, given, NULL);
        call = &(*call)->match.alternatives.items->body;
    }
    if (!wrapper && !result) return (Binding){0};

    Var *worker = copy_variable(binding->var);
    *call = core_apply(core_var(worker), variables_as_arguments(passed));
    if (result) {
        *call = repackage(*call, core_unboxed_tuple(result->arity), result, result);
        body = repackage(body, result, core_unboxed_tuple(result->arity), result);
    }
    binding->value = lambda_giving(lambda->lambda.result, outer, wrapper);
    binding->var->inlining = INLINE_ALWAYS;
    return (Binding){worker, lambda_giving(result ? REP_UNBOXED : lambda->lambda.result, inner, body)};
}

static bool may_split(Binding binding, bool recursive) {
    const Var *var = binding.var;
    if (binding.value->kind != EXPR_LAMBDA || var->inlining == INLINE_ALWAYS || variable_diverges(var) ||
        !var->usage.calls)
        return false;
    return recursive || var->join || size_of(binding.value, SMALL_FUNCTION) > SMALL_FUNCTION;
}

static Bindings split_group(Bindings group, bool recursive) {
    Bindings workers = {0};
    const Constructor **results = NEW_ARRAY(const Constructor *, group.count);
    for (int i = 0; i < group.count; i++)
        if (may_split(group.items[i], recursive) && !group.items[i].var->join)
            results[i] = record_returned(group, &group.items[i]);
    for (int i = 0; i < group.count; i++) {
        Binding worker = may_split(group.items[i], recursive) ? split(&group.items[i], results[i]) : (Binding){0};
        if (worker.var) vec_push(&workers, worker);
    }
    return workers;
}

static void visit(Expr **place, void *unused) {
    Expr *let = *place;
    for_each_child(let, visit, unused);
    if (let->kind != EXPR_LET) return;
    Bindings workers = split_group(let->let.bindings, let->let.recursive);
    vec_each (worker, workers) {
        if (let->let.recursive)
            vec_push(&let->let.bindings, *worker);
        else
            *place = core_let(worker->var, worker->value, let);
    }
}

void split_workers(Core *program) {
    Groups groups = global_groups(program);
    vec_each (group, groups) {
        vec_each (binding, group->bindings) {
            owner = binding->var;
            visit(&binding->value, NULL);
        }
        vec_each (binding, group->bindings)
            if (binding->var->refines) owner = binding->var; // They may hand their results to each other.
        Bindings workers = split_group(group->bindings, group->recursive);
        vec_each (binding, group->bindings) binding->var->definition = binding->value;
        vec_each (worker, workers) make_global(worker->var, worker->var->name, worker->var, worker->value);
    }
    gather_globals(program);
}
