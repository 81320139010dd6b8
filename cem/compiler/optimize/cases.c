// cases.c: simplifies case expressions.
#include "compiler/optimize/guards.h"
#include "compiler/optimize/simplifier.h"

static Expr *take_match(const Context *context) {
    return context->copyable ? fresh_input(context->match) : context->match;
}

// case e of x -> case x of y ...   is   case e of x ...   with x for y.
static void absorb_inner_case(Expr *match) {
    Var *binder = match->match.binder;
    for (Expr *inner;
         !match->match.alternatives.count && (inner = match->match.otherwise) && inner->kind == EXPR_CASE;) {
        Expr *subject = inner->match.subject;
        if (!is_variable(subject, binder)) return;
        Usage more = inner->match.binder->usage;
        known(inner->match.binder)->replacement = subject;
        binder->usage.count += more.count - 1;
        binder->refines |= inner->match.binder->refines;
        binder->usage.in_branches = false;
        binder->usage.under_lambda |= more.count > 0;
        match->match.alternatives = inner->match.alternatives;
        match->match.otherwise = inner->match.otherwise;
    }
}

Expr *simplify_case(Expr *match, const Context *context) {
    Expr *unguarded = without_guard(match, context ? context->arguments.count : 0);
    if (unguarded != match) return simplify(unguarded, context);
    if (context) match->match.binder->guards = false; // Its branch will no longer be the λ.
    absorb_inner_case(match);
    return simplify(match->match.subject, NEW(Context, .match = match, .next = context));
}

static bool matches(const Alternative *alternative, const Expr *value) {
    if (value->kind == EXPR_CONSTRUCT) return alternative->constructor == value->constructor;
    return value->kind == EXPR_INT && !alternative->constructor && alternative->literal == value->integer;
}

Expr *select_alternative(Expr *value, Expr *name, const Context *context) {
    Expr *match = take_match(context), *body = match->match.otherwise;
    Var *binder = match->match.binder;
    Vars fields = {0};
    vec_each (alternative, match->match.alternatives) {
        if (!matches(alternative, value)) continue;
        body = alternative->body;
        fields = alternative->fields;
    }
    if (!body) return unreachable();
    Exprs arguments = fields.count ? value->arguments : (Exprs){0};
    if (fields.count && !name && binder->usage.count) { // The fields serve both the pattern and the whole.
        vec_each (field, fields) (*field)->usage = input_variable("")->usage;
        value = core_construct(value->constructor, variables_as_arguments(fields));
    }
    body = core_let(binder, name ? name : value, body);
    for (int i = fields.count - 1; i >= 0; i--) body = core_let(fields.items[i], arguments.items[i], body);
    return simplify(body, context->next);
}

// Moves an alternative's body to a join point, and returns the jump to it.
static Expr *move_to_join(Var *binder, Vars fields, Expr *body, const Context *context, Floats *floats, Vars *fresh) {
    Vars parameters = {0};
    Exprs arguments = {0};
    for (int i = -1; i < fields.count; i++) {
        Var *var = i < 0 ? binder : fields.items[i];
        if (!var->usage.count) continue;
        Var *parameter = copy_variable(var);
        parameter->usage = var->usage;
        known_for_now(var)->replacement = core_var(parameter);
        vec_push(&parameters, parameter);
        vec_push(&arguments, core_var(fresh->items[i + 1]));
    }
    Var *label = input_variable("continue");
    label->join = true;
    Expr *lambda = join_lambda(parameters, simplify(body, context));
    learn_binding(label, lambda);
    vec_push(floats, core_let(label, lambda, NULL));
    return core_apply(core_var(label), arguments);
}

static Expr *copyable_match(Expr *match, const Context *next, Floats *floats) {
    Var *binder = copy_variable(match->match.binder);
    Alternatives alternatives = {0};
    int mark = knowledge_mark();
    vec_each (old, match->match.alternatives) {
        Vars fresh = VARS(binder);
        vec_each (field, old->fields) vec_push(&fresh, copy_variable(*field));
        Expr *jump = move_to_join(match->match.binder, old->fields, old->body, next, floats, &fresh);
        vec_push(&alternatives, (Alternative){old->constructor, old->literal, vec_from(fresh, 1), jump});
        forget_since(mark);
    }
    Expr *otherwise = match->match.otherwise;
    if (otherwise) otherwise = move_to_join(match->match.binder, (Vars){0}, otherwise, next, floats, &VARS(binder));
    forget_since(mark);
    return core_case(core_int(0), binder, alternatives, otherwise);
}

// Without case-of-case, the whole case becomes one join point.
static Expr *behind_one_join(Expr *match) {
    if (simplification.case_of_case || branch_count(match) == 1) return match;
    Var *value = linear_variable("value");
    return core_force(
        NULL, value,
        core_case(core_var(value), match->match.binder, match->match.alternatives, match->match.otherwise));
}

const Context *make_copyable(const Context *context, Floats *floats) {
    if (!context || context->copyable) return context;
    if (context->match) {
        Expr *match = behind_one_join(context->match);
        const Context *next = branch_count(match) > 1 ? make_copyable(context->next, floats) : context->next;
        return NEW(Context, .match = copyable_match(match, next, floats), .copyable = true);
    }
    Exprs arguments = {0};
    vec_each (argument, context->arguments) vec_push(&arguments, simplify_trivially(*argument, floats));
    return NEW(Context, arguments, NULL, make_copyable(context->next, floats), true, context->unfoldings);
}

static bool gives_back(const Alternative *alternative, const Var *binder) {
    const Expr *body = alternative->body;
    if (is_variable(body, binder)) return true;
    if (!matches(alternative, body)) return false;
    for (int i = 0; i < alternative->fields.count; i++)
        if (!is_variable(body->arguments.items[i], alternative->fields.items[i])) return false;
    return true;
}

static bool is_identity(const Expr *match, const Var *name) {
    vec_each (alternative, match->match.alternatives)
        if (!gives_back(alternative, name)) return false;
    return match->match.otherwise ? is_variable(match->match.otherwise, name) : match->match.alternatives.count;
}

// The type of the alternatives' constructors, or NULL if they are literals.
static const DataType *type_examined(const Expr *match) {
    const Constructor *first = match->match.alternatives.items->constructor;
    return first ? first->type : NULL;
}

// A default that examines the same value again gives its alternatives to the outer case.
// The inner binder has no uses, for a value that is known to be evaluated keeps its name.
static void merge_default(Expr *match, const Var *name) {
    Expr *inner = match->match.otherwise;
    if (!inner || inner->kind != EXPR_CASE || !is_variable(inner->match.subject, name)) return;
    int outer_count = match->match.alternatives.count;
    if (outer_count && inner->match.alternatives.count && type_examined(inner) != type_examined(match)) return;
    vec_each (alternative, inner->match.alternatives) {
        bool seen = false;
        for (int i = 0; i < outer_count; i++) {
            const Alternative *outer = &match->match.alternatives.items[i];
            seen |= outer->constructor == alternative->constructor &&
                    (outer->constructor || outer->literal == alternative->literal);
        }
        if (!seen) vec_push(&match->match.alternatives, *alternative);
    }
    match->match.otherwise = inner->match.otherwise;
    match->match.binder->refines |= inner->match.binder->refines;
}

static Expr *simplify_branch(const Alternative *alternative, Var *binder, Expr *body, const Context *context) {
    int mark = knowledge_mark();
    if (alternative) {
        Expr *value = alternative->constructor
                          ? core_construct(alternative->constructor, variables_as_arguments(alternative->fields))
                          : core_int(alternative->literal);
        *(is_trivial(value) ? &known_for_now(binder)->replacement : &known_for_now(binder)->value) = value;
    }
    body = simplify(body, context);
    forget_since(mark);
    return body;
}

// A default that can only be one constructor says so, and its branch then knows the fields.
static void name_last_constructor(Expr *match) {
    Alternatives *alternatives = &match->match.alternatives;
    const Constructor *first = alternatives->count ? alternatives->items->constructor : NULL;
    if (!first || !match->match.otherwise || alternatives->count != first->type->constructors.count - 1) return;
    int tag = alternatives->count * (alternatives->count + 1) / 2; // The sum of all the tags.
    vec_each (alternative, *alternatives) tag -= alternative->constructor->tag;
    Alternative last = {.constructor = first->type->constructors.items[tag], .body = match->match.otherwise};
    for (int i = 0; i < last.constructor->arity; i++) {
        vec_push(&last.fields, input_variable("field"));
        last.fields.items[i]->evaluated = is_strict_field(last.constructor, i);
    }
    vec_push(alternatives, last);
    match->match.otherwise = NULL;
}

static bool can_be_dropped(const Expr *subject) {
    return subject->kind == EXPR_PRIMITIVE && subject->primitive->effect <= EFFECT_PARTIAL;
}

Expr *rebuild_case(Expr *subject, const Context *context) {
    Expr *value = value_behind(subject);
    bool decided = value->kind == EXPR_INT || (value->kind == EXPR_CONSTRUCT && is_value(value));
    if (is_atom(subject) && (decided || (is_value(subject) && !context->match->match.alternatives.count)))
        return select_alternative(value, subject, context);

    Expr *match = take_match(context);
    Var *binder = match->match.binder;
    if (!match->match.alternatives.count && match->match.otherwise && !binder->usage.count && can_be_dropped(subject))
        return simplify(match->match.otherwise, context->next);
    name_last_constructor(match);
    Floats floats = {0};
    const Context *next = branch_count(match) > 1 ? make_copyable(context->next, &floats) : context->next;
    int mark = knowledge_mark();
    Var *name = binder; // What the branches call the value.
    if (subject->kind == EXPR_VAR && subject->var->evaluated)
        known_for_now(binder)->replacement = core_var(name = subject->var);
    else if (subject->kind == EXPR_VAR)
        known_for_now(subject->var)->replacement = core_var(binder);
    else if (subject->kind == EXPR_PRIMITIVE)
        learn_primitive(binder, subject);

    Alternatives alternatives = {0};
    vec_each (old, match->match.alternatives)
        vec_push(&alternatives, (Alternative){old->constructor, old->literal, old->fields,
                                              simplify_branch(old, name, old->body, next)});
    Expr *result = core_case(subject, binder, alternatives,
                             match->match.otherwise ? simplify_branch(NULL, name, match->match.otherwise, next) : NULL);
    forget_since(mark);
    merge_default(result, name);
    if (alternatives.count && alternatives.items->constructor &&
        result->match.alternatives.count == alternatives.items->constructor->type->constructors.count)
        result->match.otherwise = NULL;
    return wrap_in_lets(floats, is_identity(result, name) ? subject : result);
}
