// representation.c: finds the variables whose first word is always the same, such as those that hold an Int.
//
// Core has no types, so this works on a graph of where values flow. Two rules are sound. Whatever flows to a place
// that is used as an Int is an Int, for the program was well typed or has tested it. And a place into which only Ints
// flow holds an Int.
#include "compiler/codegen/passes.h"
#include "compiler/core/inspect.h"

enum { REP_NOTHING = -1 }; // No value has been seen to arrive.

typedef struct Flow Flow;
struct Flow {
    Var *var;
    Representation by_use;
    int by_source;
    VEC(Flow *) sources, sinks;
    Flow *result; // For a known function.
};

static VAR_TABLE(Flow *) variables;
static VEC(Flow *) flows;
static bool untyped;

static Flow *new_flow(void) {
    vec_push(&flows, NEW(Flow, .by_source = REP_NOTHING));
    return flows.items[flows.count - 1];
}

static Flow *flow_of(Var *var) {
    Flow **flow = var_entry(&variables, var);
    if (!*flow) (*flow = new_flow())->var = var;
    return *flow;
}

static Flow *result_of(Var *function) {
    Flow *flow = flow_of(function);
    return flow->result ? flow->result : (flow->result = new_flow());
}

static void connect(Flow *from, Flow *to) {
    if (!to) return;
    vec_push(&from->sinks, to);
    vec_push(&to->sources, from);
}

static bool arrive(Flow *flow, int representation) {
    if (!flow || representation == REP_NOTHING || flow->by_source == representation || flow->by_source == REP_ANY)
        return false;
    flow->by_source = flow->by_source == REP_NOTHING ? representation : REP_ANY;
    return true;
}

static void anything_arrives(Vars vars) {
    vec_each (var, vars) arrive(flow_of(*var), REP_ANY);
}

static Representation of_letter(char letter) { return letter == 'i' ? REP_INT : letter == 'd' ? REP_DOUBLE : REP_ANY; }

static Representation of_operand(const Primitive *prim, int index) {
    if (index == 0 && (prim->id == PRIM_READ_ARRAY || prim->id == PRIM_WRITE_ARRAY)) return REP_ARRAY;
    if (index == 0 && prim->id >= PRIM_INDEX_WORD8 && prim->id <= PRIM_WRITE_DOUBLE) return REP_BYTES;
    return of_letter(prim->signature[index]);
}

static void note_use(const Expr *operand, Representation representation) {
    if (operand->kind == EXPR_VAR && representation != REP_ANY) flow_of(operand->var)->by_use = representation;
}

static void visit(Expr *expr, Flow *to);

static void visit_binding(Var *var, Expr *value, Flow *to) {
    if (value->kind != EXPR_LAMBDA) return visit(value, flow_of(var));
    arrive(flow_of(var), REP_ANY);
    if (!var->join && takes_plain_arguments(value)) anything_arrives(value->lambda.parameters);
    visit(value->lambda.body, var->join ? to : result_of(var));
}

static void visit_call(Expr *call, Flow *to) {
    Var *head = head_of(call);
    const Expr *lambda = lambda_of(head);
    Exprs arguments = arguments_of(call);
    bool known = lambda && lambda->lambda.parameters.count == arguments.count;
    for (int i = 0; i < arguments.count; i++)
        visit(arguments.items[i], known ? flow_of(lambda->lambda.parameters.items[i]) : NULL);
    if (!known)
        arrive(to, REP_ANY);
    else if (!head->join)
        connect(result_of(head), to);
}

static void visit_case(Expr *match, Flow *to) {
    Expr *subject = match->match.subject;
    Flow *binder = flow_of(match->match.binder);
    visit(subject, binder);
    vec_each (alternative, match->match.alternatives) {
        if (!alternative->constructor) binder->by_use = REP_INT;
        if (subject->kind == EXPR_PRIMITIVE && unboxed_alternative(match))
            arrive(flow_of(alternative->fields.items[0]), of_letter(primitive_result(subject->primitive)));
        else
            anything_arrives(alternative->fields);
        visit(alternative->body, to);
    }
    if (match->match.otherwise) visit(match->match.otherwise, to);
}

static void visit(Expr *expr, Flow *to) {
    switch (expr->kind) {
    case EXPR_VAR:
        if (!expr->var->join) connect(flow_of(expr->var), to);
        break;
    case EXPR_INT: arrive(to, REP_INT); break;
    case EXPR_DOUBLE: arrive(to, REP_DOUBLE); break;
    case EXPR_BYTES: arrive(to, REP_BYTES); break;
    case EXPR_LAMBDA:
        arrive(to, REP_ANY);
        anything_arrives(expr->lambda.parameters);
        visit(expr->lambda.body, NULL);
        break;
    case EXPR_APPLY: visit_call(expr, to); break;
    case EXPR_CONSTRUCT:
        arrive(to, REP_ANY);
        vec_each (field, expr->arguments) visit(*field, NULL);
        break;
    case EXPR_PRIMITIVE:
        for (int i = 0; i < expr->arguments.count; i++)
            note_use(expr->arguments.items[i], of_operand(expr->primitive, i));
        if (!never_returns(expr))
            arrive(to,
                   expr->primitive->effect >= EFFECT_MEMORY ? REP_ANY : of_letter(primitive_result(expr->primitive)));
        break;
    case EXPR_LET:
        vec_each (binding, expr->let.bindings) visit_binding(binding->var, binding->value, to);
        visit(expr->let.body, to);
        break;
    case EXPR_CASE: visit_case(expr, to); break;
    }
}

// A function's result is left out: one that never returns, or returns its argument, serves every type.
static void spread_use(Flow *flow) {
    vec_each (source, flow->sources) {
        if ((*source)->by_use != REP_ANY || !(*source)->var) continue;
        (*source)->by_use = flow->by_use;
        spread_use(*source);
    }
}

static int representation_of(const Flow *flow) { return flow->by_use != REP_ANY ? (int)flow->by_use : flow->by_source; }

static void spread_source(Flow *flow) {
    vec_each (sink, flow->sinks)
        if (arrive(*sink, representation_of(flow))) spread_source(*sink);
}

void infer_representations(Core *program) {
    var_table_clear(&variables);
    untyped = program->untyped;
    vec_forget(&flows);
    vec_each (global, program->globals) visit_binding(*global, (*global)->definition, NULL);
    vec_each (flow, flows)
        if ((*flow)->by_use != REP_ANY && !untyped) spread_use(*flow);
    vec_each (flow, flows) spread_source(*flow);
    vec_each (flow, flows)
        if ((*flow)->var && representation_of(*flow) != REP_NOTHING)
            (*flow)->var->representation = representation_of(*flow);
}
