// sestoft2.c: Sestoft's mark 2 machine, which has environments: Figures 5, 7, 10 and 15, with the trimming of 13.
//
//     app1     Γ                    e x              E[x ↦ p]        S
//           ⇒  Γ                    e                E               p : S
//     app2     Γ                    λy.e             E               p : S
//           ⇒  Γ                    e                E[y ↦ p]        S
//     var1     Γ[p ↦ (e', E')]      x                E[x ↦ p]        S
//           ⇒  Γ                    e'               E'              #p : S
//     var2     Γ                    λy.e             E               #p : S
//           ⇒  Γ[p ↦ (λy.e, E)]     λy.e             E               S
//     var3     Γ                    c x...           E               #p : S
//           ⇒  Γ[p ↦ (c x..., E)]   c x...           E               S
//     let      Γ                    let {xᵢ = eᵢ} e  E               S
//           ⇒  Γ[pᵢ ↦ (eᵢ, E'|tᵢ)]  e                E'|t            S
//     case1    Γ                    case e of alts   E               S
//           ⇒  Γ                    e                E               (alts, E|t) : S
//     case2    Γ                    cₖ x...          E'              (alts, E) : S
//           ⇒  Γ                    eₖ               E[yₖᵢ ↦ pᵢ]|tₖ  S
//
// In `let`, E' is E[xᵢ ↦ pᵢ]. The rules cst, op and int are those of mark 1.
#include "machines/sestoft2.h"

#include "machines/shared/normalised.h"

static Closure trimmed(Run *run, const Environments *environments, Closure closure) {
    return run->settings.untrimmed ? closure : environments->trim(run, closure);
}

static void step_value(Run *run, const Environments *environments, Closure value) {
    bool function = value.term->kind == TERM_ABSTRACTION;
    if (run_meets(run, FRAME_UPDATE)) return run_step(run, function ? "var2" : "var3", run_update(run, value));
    Frame top = run_pop(run);
    if (top.kind == FRAME_ALTERNATIVES) {
        if (function) run_not_a_number(run);
        run_step(run, "case2", trimmed(run, environments, extend_alternative(top.closure, value)));
    } else if (function) {
        Environment *extended = environment_extend(value.environment, run_beta(run, value.term), top.cell);
        run_step(run, "app2", (Closure){value.term->body, extended});
    } else {
        run_step(run, "int", (Closure){pass_integer(run, value.term, top.cell), NULL});
    }
}

static void step_let(Run *run, const Environments *environments, const Term *let, Environment *outer) {
    Environment *extended = outer;
    vec_each (definition, let->definitions) {
        Cell *fresh = cell_new(&run->heap, definition->binder, (Closure){definition->value, NULL});
        extended = environment_extend(extended, definition->binder, fresh);
    }
    for (Environment *at = extended; at != outer; at = at->parent) {
        Cell *cell = at->slots[0].cell;
        cell->closure = trimmed(run, environments, (Closure){cell->closure.term, extended});
    }
    run_step(run, "let", trimmed(run, environments, (Closure){let->body, extended}));
}

static void step(Run *run, const Environments *environments, const Term *term, Environment *environment) {
    switch (term->kind) {
    case TERM_APPLICATION:
        run_push(run, (Frame){FRAME_ADDRESS, .cell = environments->look_up(term->argument, environment)});
        return run_step(run, "app1", (Closure){term->function, environment});
    case TERM_VARIABLE: return run_step(run, "var1", run_take_out(run, environments->look_up(term, environment)));
    case TERM_LET:
    case TERM_LETREC: return step_let(run, environments, term, environment);
    case TERM_CASE: {
        Closure alternatives = trimmed(run, environments, (Closure){term->alternatives, environment});
        run_push(run, (Frame){FRAME_ALTERNATIVES, .closure = alternatives});
        return run_step(run, "case1", (Closure){term->subject, environment});
    }
    case TERM_INTEGER: return run_step(run, "cst", (Closure){boxed_integer(term->integer), NULL});
    case TERM_OPERATION: {
        const Term *left = environments->look_up(term->left, environment)->closure.term;
        const Term *right = environments->look_up(term->right, environment)->closure.term;
        return run_step(run, "op", (Closure){operate_unboxed(run, term->op, left, right), NULL});
    }
    default: return step_value(run, environments, run->control);
    }
}

Closure sestoft_evaluate(Run *run, const Environments *environments, const Term *term) {
    run_begin(run, term);
    while (!is_final(run)) step(run, environments, run->control.term, run->control.environment);
    return run->control;
}

// Here an environment maps names to addresses, and a trimmer is a term's set of free variables.
static Closure trim(Run *run, Closure closure) {
    return (Closure){closure.term, environment_trim(&run->free, closure.environment, closure.term)};
}

static Closure evaluate(Run *run, const Term *term) {
    return sestoft_evaluate(run, &(Environments){cell_of, trim}, normalise(term));
}

const Machine sestoft2_machine = {
    .name = "sestoft2",
    .source = "mark 2, with environments: Sestoft, Figures 5, 7 and 10",
    .constructs = HAS_LET | HAS_LETREC | HAS_INTEGERS,
    .by_need = true,
    .notation = NOTATION_MAP,
    .evaluate = evaluate,
};
