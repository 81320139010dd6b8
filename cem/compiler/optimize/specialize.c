// specialize.c: see passes.h. Definitions are reduced lazily, so the methods that nobody selects are never copied.
#include "compiler/core/inspect.h"
#include "compiler/core/prepare.h"
#include "compiler/optimize/passes.h"
#include "support/table.h"

// Polymorphic recursion builds ever larger dictionaries. Past these limits they are passed at run time.
enum { MOST_GROWTH = 1, DEEPEST_DICTIONARY = 12, MOST_COPIES = 20000, MOST_LOCAL_COPIES = 16 };

// What is known of a variable.
typedef struct {
    Var *constant;     // A local dictionary that is known to be this global.
    Table *instances;  // For each parameter, from a dictionary to the copy of this function that has been given it.
    int depth;         // How many dictionaries went into this one, nested.
    const Var *origin; // What the user wrote, that it is a copy of.
    Var *asked_by;     // The global in which it was first wanted.
    bool resolved, queued;
    Bindings *group; // For a local overloaded function: where its copies go.
    Expr *value;     // And its λ.
    int original_uses;
} Facts;

static VAR_TABLE(Facts) all_facts;
static Vars queue;
static int copies;
static Var *current; // The global being visited.

static Facts *facts(Var *var) { return var_entry(&all_facts, var); }

static bool takes_dictionary(const Expr *value, int position) {
    return value && value->kind == EXPR_LAMBDA && position < value->lambda.parameters.count &&
           value->lambda.parameters.items[position]->dictionary;
}

static Expr *reduce(Expr *expr);

// Reduces the top of a global's definition, and follows it if it is just another's name.
static Var *resolve(Var *global) {
    if (!facts(global)->resolved) {
        facts(global)->resolved = true;
        global->definition = reduce(global->definition);
    }
    Var *other = global->definition->kind == EXPR_VAR ? global->definition->var : NULL;
    return other && other->definition->kind != EXPR_VAR && !global->fused ? other : global;
}

static Var *constant_dictionary(Expr *expr) {
    expr = reduce(expr);
    return expr->kind == EXPR_VAR && expr->var->global && expr->var->definition->kind == EXPR_CONSTRUCT &&
                   expr->var->definition->constructor->type->dictionary
               ? expr->var
               : NULL;
}

static Expr *applied_copy(Expr *lambda, int position, Var *dictionary) {
    Expr *copy = copy_expression(lambda);
    Vars parameters = copy->lambda.parameters, others = vec_slice(parameters, 0, position);
    for (int i = position + 1; i < parameters.count; i++) vec_push(&others, parameters.items[i]);
    return core_let(parameters.items[position], core_var(dictionary),
                    lambda_giving(copy->lambda.result, others, copy->lambda.body));
}

// How many of the copies that led here are of the same function, with a smaller dictionary.
static int growth(const Var *origin, int depth) {
    int count = 0;
    for (Var *asker = current; asker; asker = facts(asker)->asked_by)
        count += facts(asker)->origin == origin && facts(asker)->depth < depth;
    return count;
}

// Returns NULL if there is to be no such copy.
static Var *instance(Var *function, int position, Var *dictionary) {
    Facts *known = facts(function);
    Expr *value = function->global ? function->definition : known->value;
    if (!takes_dictionary(value, position)) return NULL;
    if (!known->instances) known->instances = NEW_ARRAY(Table, value->lambda.parameters.count);
    Table *instances = &known->instances[position];
    Var *copy = table_get(instances, dictionary);
    if (copy) return copy;
    const Var *origin = known->origin ? known->origin : function;
    int depth = facts(dictionary)->depth + function->dictionary;
    if (known->depth > depth) depth = known->depth;
    if (depth > DEEPEST_DICTIONARY || growth(origin, depth) > MOST_GROWTH || ++copies > MOST_COPIES) return NULL;
    if (!function->global && instances->count >= MOST_LOCAL_COPIES) return NULL;

    table_put(instances, dictionary, copy = copy_variable(function));
    copy->evaluated = false;
    *facts(copy) = (Facts){.depth = depth, .origin = origin, .asked_by = current};
    value = copy_expression(applied_copy(value, position, dictionary)); // Copying substitutes the `let`.
    if (function->global) {
        copy->global = true;
        copy->definition = value;
        copy->fused = function->fused ? instance(function->fused, position, dictionary) : NULL;
    } else {
        *facts(copy) = (Facts){.group = known->group, .value = value};
        vec_push(known->group, (Binding){copy, value});
    }
    return copy;
}

// A dictionary that is not constant, such as a call stack's, is still passed, and those after it get their turn.
static Expr *reduce_call(Expr *call) {
    Expr *function = reduce(call->function);
    if (function->kind == EXPR_APPLY) return core_apply(function, call->arguments);
    Exprs passed = {0};
    int given = 0;
    for (; function->kind == EXPR_VAR && given < call->arguments.count; given++) {
        Var *head = function->var;
        if (!takes_dictionary(head->global ? head->definition : facts(head)->value, passed.count)) break;
        Var *dictionary = constant_dictionary(call->arguments.items[given]),
            *copy = dictionary ? instance(head, passed.count, dictionary) : NULL;
        if (copy)
            function = core_var(copy->global ? resolve(copy) : copy);
        else
            vec_push(&passed, call->arguments.items[given]);
    }
    for (; given < call->arguments.count; given++) vec_push(&passed, call->arguments.items[given]);
    return core_apply(function, passed);
}

// case dictionary of ... method ... -> method
static Expr *reduce_selection(Expr *match) {
    const Alternative *only = match->match.alternatives.items;
    if (match->match.alternatives.count != 1 || !only->constructor || !only->constructor->type->dictionary)
        return match;
    Var *dictionary = constant_dictionary(match->match.subject);
    for (int i = 0; dictionary && i < only->fields.count; i++) {
        if (only->body->kind != EXPR_VAR || only->body->var != only->fields.items[i]) continue;
        Expr **field = &dictionary->definition->arguments.items[i];
        if ((*field)->kind != EXPR_VAR) {
            Var *method = global_for_part(dictionary, *field);
            if (head_of(*field)) method->name = head_of(*field)->name;
            *field = core_var(method);
        }
        return core_var(resolve((*field)->var));
    }
    return match;
}

// Works on the top of an expression only, and changes nothing within it.
static Expr *reduce(Expr *expr) {
    switch (expr->kind) {
    case EXPR_VAR:
        if (expr->var->global) return core_var(resolve(expr->var));
        return facts(expr->var)->constant ? core_var(facts(expr->var)->constant) : expr;
    case EXPR_APPLY: return reduce_call(expr);
    case EXPR_CASE: return reduce_selection(expr);
    default: return expr;
    }
}

// What a function does with one of its dictionaries.
typedef struct {
    Var *function, *parameter;
    int position;
    VEC(Expr **) passed; // The arguments in that position, where it calls itself.
    bool used;           // Anywhere else.
} Passing;

static void observe_passing(Expr **place, void *context) {
    Passing *passing = context;
    Expr *expr = *place;
    passing->used |= is_variable(expr, passing->parameter);
    if (expr->kind != EXPR_APPLY || !is_variable(expr->function, passing->function))
        return for_each_child(expr, observe_passing, context);
    for (int i = 0; i < expr->arguments.count; i++) {
        if (i == passing->position)
            vec_push(&passing->passed, &expr->arguments.items[i]);
        else
            observe_passing(&expr->arguments.items[i], context);
    }
}

// If a dictionary only goes into the next round's, any will do. So a loop piles up no call stack that nothing reads.
static void stop_idle_growth(Var *function, Expr *value) {
    for (int i = 0; takes_dictionary(value, i); i++) {
        Passing passing = {.function = function, .parameter = value->lambda.parameters.items[i], .position = i};
        observe_passing(&value->lambda.body, &passing);
        if (!passing.used)
            vec_each (argument, passing.passed) **argument = core_var(passing.parameter);
    }
}

static void enqueue(Var *global) {
    if (!global || facts(global)->queued) return;
    facts(global)->queued = true;
    vec_push(&queue, global);
    enqueue(global->fused);
}

static void visit(Expr **place, void *unused);

// The body comes first, for it says which copies are wanted. An overloaded original is only kept if it is still used.
static void visit_let(Expr **place) {
    Expr *let = *place;
    Bindings *group = &let->let.bindings;
    Var *first = group->items->var;
    if (first->dictionary && group->count == 1 && (facts(first)->constant = constant_dictionary(group->items->value))) {
        *place = let->let.body;
        return visit(place, NULL);
    }
    int count = group->count;
    vec_each (binding, *group)
        if (takes_dictionary(binding->value, 0) && !binding->var->join)
            *facts(binding->var) = (Facts){.group = group, .value = copy_expression(binding->value)};
    visit(&let->let.body, NULL);
    Bindings kept = {0};
    for (int before = -1; kept.count > before;) {
        before = kept.count;
        for (int i = 0; i < group->count; i++) {
            Binding binding = group->items[i];
            Facts *known = facts(binding.var);
            if (known->queued || (known->group && !known->original_uses)) continue;
            known->queued = true;
            if (known->group) binding.value = copy_expression(known->value);
            visit(&binding.value, NULL);
            stop_idle_growth(binding.var, binding.value);
            vec_push(&kept, binding);
        }
    }
    let->let.recursive |= group->count > count;
    *group = kept;
    if (!kept.count) *place = let->let.body;
}

static void visit(Expr **place, void *unused) {
    Expr *expr = *place = reduce(*place);
    if (expr->kind == EXPR_LET) return visit_let(place);
    if (expr->kind == EXPR_VAR && expr->var->global) enqueue(expr->var);
    if (expr->kind == EXPR_VAR) facts(expr->var)->original_uses++;
    for_each_child(expr, visit, unused);
}

void specialize(Core *program) {
    var_table_clear(&all_facts);
    queue = (Vars){0};
    copies = 0;
    current = NULL;
    enqueue(program->main);
    enqueue(program->build);
    enqueue(program->foldr);
    for (int i = 0; i < queue.count; i++) {
        Var *global = current = queue.items[i];
        resolve(global);
        Expr *definition = copy_expression(global->definition); // The original may yet be copied again.
        visit(&definition, NULL);
        stop_idle_growth(global, definition);
        global->definition = definition;
    }
    prepare(program);
}
