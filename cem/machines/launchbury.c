// launchbury.c: Launchbury's natural semantics as Sestoft revised it: Figures 2, 8 and 14.
//
//     Lam    Γ : λx.e ⇓ Γ : λx.e
//     App    Γ : e p ⇓ Θ : w               if Γ : e ⇓ Δ : λy.e' and Δ : e'[p/y] ⇓ Θ : w
//     Var    Γ[p ↦ e] : p ⇓ Δ[p ↦ w] : w   if Γ : e ⇓ Δ : w, with p added to A
//     Let    Γ : let {xᵢ = eᵢ} e ⇓ Δ : w   if Γ[pᵢ ↦ êᵢ] : ê ⇓ Δ : w
//     Cons   Γ : c p... ⇓ Γ : c p...
//     Case   Γ : case e of alts ⇓ Θ : w    if Γ : e ⇓ Δ : cₖ p... and Δ : eₖ[pᵢ/yₖᵢ] ⇓ Θ : w
//     Int    Γ : n ⇓ Γ : Int n
//     Op     Γ : n op n' ⇓ Γ : the result
//
// The set A of addresses under evaluation is shown as the update markers among the unfinished rules.
#include "machines/machine.h"
#include "machines/shared/normalised.h"
#include "machines/shared/substitute.h"

static const Term *derive(Run *run, const Term *term);

// Each of these two derives its first premise, and returns the term of the second.

static const Term *rule_app(Run *run, const Term *term) {
    run_push(run, (Frame){FRAME_ADDRESS, .cell = cell_of(term->argument, NULL)});
    const Term *function = derive(run, term->function);
    while (function->kind == TERM_CONSTRUCTION) function = derive(run, pass_integer(run, function, run_pop(run).cell));
    return substitute(function->body, run_beta(run, function), cell_address(run_pop(run).cell));
}

static const Term *rule_case(Run *run, const Term *term) {
    run_push(run, (Frame){FRAME_ALTERNATIVES, .closure.term = term->alternatives});
    const Term *value = derive(run, term->subject);
    if (value->kind != TERM_CONSTRUCTION) run_not_a_number(run);
    return substitute_alternative(run_pop(run).closure.term, value);
}

// ⇓
static const Term *derive(Run *run, const Term *term) {
    static const char *const rules[] = {
        [TERM_ABSTRACTION] = "Lam", [TERM_APPLICATION] = "App", [TERM_VARIABLE] = "Var",
        [TERM_LET] = "Let",         [TERM_LETREC] = "Let",      [TERM_CONSTRUCTION] = "Cons",
        [TERM_CASE] = "Case",       [TERM_INTEGER] = "Int",     [TERM_OPERATION] = "Op"};
    for (;;) {
        run_step(run, rules[term->kind], (Closure){term, NULL});
        switch (term->kind) {
        case TERM_APPLICATION: term = rule_app(run, term); break;
        case TERM_VARIABLE: {
            const Term *value = derive(run, run_take_out(run, cell_of(term, NULL)).term);
            return run_update(run, (Closure){value, NULL}).term;
        }
        case TERM_LET:
        case TERM_LETREC: term = substitute_definitions(&run->heap, term); break;
        case TERM_CASE: term = rule_case(run, term); break;
        case TERM_INTEGER: return boxed_integer(term->integer);
        case TERM_OPERATION: return operate_unboxed(run, term->op, term->left, term->right);
        default: return term;
        }
    }
}

static Closure evaluate(Run *run, const Term *term) {
    run_begin(run, normalise(term));
    return (Closure){derive(run, run->control.term), NULL};
}

const Machine launchbury_machine = {
    .name = "launchbury",
    .source = "the revised natural semantics: Sestoft, Figures 2, 8 and 14",
    .constructs = HAS_LET | HAS_LETREC | HAS_INTEGERS,
    .by_need = true,
    .big_step = true,
    .notation = NOTATION_SUBSTITUTED,
    .evaluate = evaluate,
};
