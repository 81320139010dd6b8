// sestoft3.c: Sestoft's mark 3 machine, which has de Bruijn indices: Figures 6, 11, 13 and 15.
//
//     app1   Γ                e u         [p₁, ..., pₖ]  S       ⇒  Γ                    e   E       pᵤ : S
//     app2   Γ                λe          E              p : S   ⇒  Γ                    e   p : E   S
//     var1   Γ[pᵤ ↦ (e', E')] u           [p₁, ..., pₖ]  S       ⇒  Γ                    e'  E'      #pᵤ : S
//     var2   Γ                λe          E              #p : S  ⇒  Γ[p ↦ (λe, E)]       λe  E       S
//     let    Γ                let {eᵢ} e  E              S       ⇒  Γ[pᵢ ↦ (eᵢ, E'|tᵢ)]  e   E'|t    S
//
// These are the rules of mark 2, step for step, so they are in sestoft2.c. What is new is that no name is needed at run
// time: a variable is a position in a list, and a trimmer is a list of positions worked out beforehand (section 4.3).
#include "machines/sestoft2.h"
#include "machines/shared/indices.h"
#include "machines/shared/normalised.h"

// pᵤ. Only the rule `int` puts an address in the control.
static Cell *look_up(const Term *variable, const Environment *environment) {
    Cell *address = variable->variable->referent;
    return address ? address : environment_at(environment, variable->index).cell;
}

// E|[i₁, ..., iₙ] is [pᵢ₁, ..., pᵢₙ].
static Closure trim(Run *run, Closure closure) {
    const Trimmer *trimmer = table_get(run->own_state, closure.term);
    Environment *kept = environment_new(NULL, trimmer->count);
    for (int i = 0; i < trimmer->count; i++) kept->slots[i] = environment_at(closure.environment, trimmer->items[i]);
    return (Closure){closure.term, kept};
}

static Closure evaluate(Run *run, const Term *term) {
    Table *trimmers = run->own_state = run->settings.untrimmed ? NULL : NEW_ARRAY(Table, 1);
    return sestoft_evaluate(run, &(Environments){look_up, trim}, with_trimmers(normalise(term), trimmers));
}

const Machine sestoft3_machine = {
    .name = "sestoft3",
    .source = "mark 3, with de Bruijn indices: Sestoft, Figures 6, 11 and 13",
    .constructs = HAS_LET | HAS_LETREC | HAS_INTEGERS,
    .by_need = true,
    .notation = NOTATION_INDICES,
    .evaluate = evaluate,
};
