// sestoft1.c: Sestoft's mark 1 machine, which has a stack and substitutes: Figures 3, 9 and 15.
//
//     app1   Γ         e p              S          ⇒   Γ            e             p : S
//     app2   Γ         λy.e             p : S      ⇒   Γ            e[p/y]        S
//     var1   Γ[p ↦ e]  p                S          ⇒   Γ            e             #p : S
//     var2   Γ         λy.e             #p : S     ⇒   Γ[p ↦ λy.e]  λy.e          S
//     let    Γ         let {xᵢ = eᵢ} e  S          ⇒   Γ[pᵢ ↦ êᵢ]   ê             S
//     case1  Γ         case e of alts   S          ⇒   Γ            e             alts : S
//     case2  Γ         cₖ p...          alts : S   ⇒   Γ            eₖ[pᵢ/yₖᵢ]    S
//     var3   Γ         c p...           #p : S     ⇒   Γ[p ↦ c p...]  c p...      S
//     cst    Γ         n                S          ⇒   Γ            Int n         S
//     op     Γ         n op n'          S          ⇒   Γ            the result    S
//
// The rule `int` is the λ language's: an integer that meets an argument changes places with it.
#include "machines/machine.h"
#include "machines/shared/normalised.h"
#include "machines/shared/substitute.h"

static void go(Run *run, const char *rule, const Term *control) { run_step(run, rule, (Closure){control, NULL}); }

static void step_value(Run *run, const Term *value) {
    bool function = value->kind == TERM_ABSTRACTION;
    if (run_meets(run, FRAME_UPDATE)) return go(run, function ? "var2" : "var3", run_update(run, run->control).term);
    Frame top = run_pop(run);
    if (top.kind == FRAME_ALTERNATIVES && function) run_not_a_number(run);
    if (top.kind == FRAME_ALTERNATIVES) return go(run, "case2", substitute_alternative(top.closure.term, value));
    if (function) return go(run, "app2", substitute(value->body, run_beta(run, value), cell_address(top.cell)));
    go(run, "int", pass_integer(run, value, top.cell));
}

static void step(Run *run, const Term *term) {
    switch (term->kind) {
    case TERM_APPLICATION:
        run_push(run, (Frame){FRAME_ADDRESS, .cell = cell_of(term->argument, NULL)});
        return go(run, "app1", term->function);
    case TERM_VARIABLE: return go(run, "var1", run_take_out(run, cell_of(term, NULL)).term);
    case TERM_LET:
    case TERM_LETREC: return go(run, "let", substitute_definitions(&run->heap, term));
    case TERM_CASE:
        run_push(run, (Frame){FRAME_ALTERNATIVES, .closure.term = term->alternatives});
        return go(run, "case1", term->subject);
    case TERM_INTEGER: return go(run, "cst", boxed_integer(term->integer));
    case TERM_OPERATION: return go(run, "op", operate_unboxed(run, term->op, term->left, term->right));
    default: return step_value(run, term);
    }
}

static Closure evaluate(Run *run, const Term *term) {
    run_begin(run, normalise(term));
    while (!is_final(run)) step(run, run->control.term);
    return run->control;
}

const Machine sestoft1_machine = {
    .name = "sestoft1",
    .source = "mark 1, with a stack: Sestoft, Figures 3 and 9",
    .constructs = HAS_LET | HAS_LETREC | HAS_INTEGERS,
    .by_need = true,
    .notation = NOTATION_SUBSTITUTED,
    .evaluate = evaluate,
};
