// representation.c: finds the representations that the front end could not declare, as of overloaded code that has
// been specialised to Int.
//
// It works on a graph of where values flow, by two rules. A place into which only Ints flow holds an Int; that is true
// of any program. And within a global that refines no type, a local variable that is used as an Int, or that flows to a
// place which is one, has the type Int, since the program was well typed; see core/representation.h.
#include "compiler/codegen/passes.h"
#include "compiler/core/inspect.h"

// What has been gathered about a place: nothing, then a representation, and REP_ANY once two have disagreed.
enum { REP_NOTHING = -1 };

typedef struct Flow Flow;
struct Flow {
    Var *var;
    Representation declared;
    int by_use; // Uses disagree only on a variable that has no value, such as `undefined`.
    int by_source;
    VEC(Flow *) sinks;
    VEC(Flow *) same_type; // The variables that flow here, in code that refines no type.
    Flow *result;          // For a known function.
};

static VAR_TABLE(Flow *) variables;
static VEC(Flow *) flows;
static const Var *owner; // The global being visited.

static Flow *new_flow(Var *var, Representation declared) {
    vec_push(&flows, NEW(Flow, var, declared, .by_use = REP_NOTHING, .by_source = REP_NOTHING));
    return flows.items[flows.count - 1];
}

static Flow *flow_of(Var *var) {
    Flow **flow = var_entry(&variables, var);
    return *flow ? *flow : (*flow = new_flow(var, var->representation));
}

static Flow *result_of(Var *function, const Expr *lambda) {
    Flow *flow = flow_of(function);
    Representation declared = is_only_returned(lambda->lambda.result) ? REP_ANY : lambda->lambda.result;
    return flow->result ? flow->result : (flow->result = new_flow(NULL, declared));
}

// A function's result has no one type: one that never returns, or returns its argument, serves them all. And a global
// may be misused by a function whose context can never hold.
static bool has_one_type(const Var *var) { return var && !var->global && !owner->refines; }

static void connect(Flow *from, Flow *to) {
    if (!to) return;
    vec_push(&from->sinks, to);
    if (has_one_type(from->var)) vec_push(&to->same_type, from);
}

// Returns whether that changed anything.
static bool gather(int *gathered, int representation) {
    if (representation == REP_NOTHING || *gathered == representation || *gathered == REP_ANY) return false;
    *gathered = *gathered == REP_NOTHING ? representation : REP_ANY;
    return true;
}

static void arrive(Flow *flow, Representation representation) {
    if (flow) gather(&flow->by_source, is_only_returned(representation) ? REP_ANY : (int)representation);
}

static void anything_arrives(Vars vars) {
    vec_each (var, vars) arrive(flow_of(*var), REP_ANY);
}

static void note_use(Var *var, Representation representation) {
    if (representation != REP_ANY && !is_only_returned(representation) && has_one_type(var))
        gather(&flow_of(var)->by_use, representation);
}

static void visit(Expr *expr, Flow *to);

static void visit_operand(Expr *operand, Representation representation) {
    if (operand->kind == EXPR_VAR) note_use(operand->var, representation);
    visit(operand, NULL);
}

static void visit_binding(Var *var, Expr *value, Flow *to) {
    if (value->kind != EXPR_LAMBDA) return visit(value, flow_of(var));
    if (var->join) return visit(value->lambda.body, to);
    arrive(flow_of(var), REP_FUNCTION);
    if (takes_plain_arguments(value)) anything_arrives(value->lambda.parameters);
    visit(value->lambda.body, result_of(var, value));
}

static void visit_call(Expr *call, Flow *to) {
    Var *head = head_of(call);
    const Expr *lambda = lambda_of(head);
    Exprs arguments = arguments_of(call);
    bool known = lambda && lambda->lambda.parameters.count == arguments.count;
    if (!head->join) note_use(head, REP_FUNCTION);
    for (int i = 0; i < arguments.count; i++)
        visit(arguments.items[i], known ? flow_of(lambda->lambda.parameters.items[i]) : NULL);
    if (!known)
        arrive(to, REP_ANY);
    else if (!head->join)
        connect(result_of(head, lambda), to);
}

static void visit_case(Expr *match, Flow *to) {
    Expr *subject = match->match.subject;
    visit(subject, flow_of(match->match.binder));
    note_use(match->match.binder, representation_examined_by(match));
    bool has_effects = subject->kind == EXPR_PRIMITIVE && performs_action(match);
    vec_each (alternative, match->match.alternatives) {
        for (int i = 0; i < alternative->fields.count; i++)
            arrive(flow_of(alternative->fields.items[i]), has_effects
                                                              ? representation_computed_by(subject->primitive)
                                                              : representation_of_field(alternative->constructor, i));
        visit(alternative->body, to);
    }
    if (match->match.otherwise) visit(match->match.otherwise, to);
}

static void visit(Expr *expr, Flow *to) {
    switch (expr->kind) {
    case EXPR_VAR:
        if (!expr->var->join) connect(flow_of(expr->var), to);
        return;
    case EXPR_APPLY: return visit_call(expr, to);
    case EXPR_CASE: return visit_case(expr, to);
    case EXPR_LET:
        vec_each (binding, expr->let.bindings) visit_binding(binding->var, binding->value, to);
        return visit(expr->let.body, to);
    case EXPR_LAMBDA:
        anything_arrives(expr->lambda.parameters);
        visit(expr->lambda.body, NULL);
        break;
    case EXPR_CONSTRUCT:
        for (int i = 0; i < expr->arguments.count; i++)
            visit_operand(expr->arguments.items[i], representation_of_field(expr->constructor, i));
        break;
    case EXPR_PRIMITIVE:
        for (int i = 0; i < expr->arguments.count; i++)
            visit_operand(expr->arguments.items[i], representation_of_operand(expr->primitive, i));
        break;
    default: break;
    }
    if (!never_returns(expr)) arrive(to, representation_given_by(expr));
}

static int by_type(const Flow *flow) { return flow->declared != REP_ANY ? (int)flow->declared : flow->by_use; }

static void spread_use(const Flow *flow) {
    vec_each (source, flow->same_type)
        if (gather(&(*source)->by_use, by_type(flow))) spread_use(*source);
}

static int representation_of(const Flow *flow) {
    return by_type(flow) != REP_NOTHING ? by_type(flow) : flow->by_source;
}

static void spread_source(const Flow *flow) {
    vec_each (sink, flow->sinks)
        if (gather(&(*sink)->by_source, representation_of(flow))) spread_source(*sink);
}

void infer_representations(Core *program) {
    var_table_clear(&variables);
    vec_forget(&flows);
    vec_each (global, program->globals) {
        owner = *global;
        visit_binding(*global, (*global)->definition, NULL);
    }
    vec_each (flow, flows) spread_use(*flow);
    vec_each (flow, flows) spread_source(*flow);
    vec_each (flow, flows) {
        int found = representation_of(*flow);
        if ((*flow)->var && found != REP_NOTHING && has_known_word(found)) (*flow)->var->representation = found;
    }
}
