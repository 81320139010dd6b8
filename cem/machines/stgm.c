// stgm.c: Meijer and Paterson's λ-STGM, whose environments are private: sections 2.1, 3, 5.1, 6 and 7.1.
// It runs the same code as tim.c. A variable is in a register, or in the flat environment of the current suspension.
//
//     PUSH-ARG   pushes the location of a variable
//     PUSH-SUSP  pushes a new location, which holds code and a copy of just its free variables
//     TAKE       pops an argument into a register
//     POP        pops one that is never used
//     JUMP       enters a location's suspension, which sets an update marker unless it is an abstraction
//     UPDATE     suspensions differ in size, so the value goes to a new location, and the marked one points there
//     LET        puts new suspensions in registers
#include "machines/machine.h"

// A flat environment has no parent. The registers are one more environment in front of it.
static Environment *with_register(Environment *environment, const Binder *binder, Cell *cell) {
    int used = environment->parent ? environment->count : 0;
    Environment *registers = environment_new(used ? environment->parent : environment, used + 1);
    for (int i = 0; i < used; i++) registers->slots[i] = environment->slots[i];
    registers->slots[used] = (Slot){binder, cell};
    return registers;
}

// (A, η restricted to the free variables of A)
static Closure suspend(Run *run, const Term *term, const Environment *environment) {
    return (Closure){term, environment_trim(&run->free, environment, term)};
}

static void push(Run *run, const Term *term, Environment *environment) {
    bool variable = term->argument->kind == TERM_VARIABLE;
    Cell *location = variable ? cell_of(term->argument, environment)
                              : cell_new(&run->heap, term_binder("susp"), suspend(run, term->argument, environment));
    run_push(run, (Frame){FRAME_ADDRESS, .cell = location});
    run_step(run, variable ? "PUSH-ARG" : "PUSH-SUSP", (Closure){term->function, environment});
}

static void take(Run *run, const Term *term, Environment *environment) {
    Cell *argument = run_pop(run).cell;
    if (!is_free_in(&run->free, run_beta(run, term), term->body))
        return run_step(run, "POP", (Closure){term->body, environment});
    run_step(run, "TAKE", (Closure){term->body, with_register(environment, term->parameter, argument)});
}

static void jump(Run *run, Cell *location) {
    bool evaluated = !location->busy && (location->indirection || location->closure.term->kind == TERM_ABSTRACTION);
    run_step(run, "JUMP", evaluated ? location->closure : run_take_out(run, location));
}

static void update(Run *run, const Term *term, const Environment *environment) {
    Cell *marked = run->stack->cell, *value = cell_new(&run->heap, &marked->address, suspend(run, term, environment));
    run_update(run, (Closure){cell_address(value), NULL});
    marked->indirection = true;
    run_step(run, "UPDATE", run->control);
}

static void define(Run *run, const Term *let, Environment *environment) {
    Cells cells = {0};
    vec_each (definition, let->definitions) {
        vec_push(&cells, cell_new(&run->heap, definition->binder, (Closure){definition->value, NULL}));
        environment = with_register(environment, definition->binder, cells.items[cells.count - 1]);
    }
    vec_each (cell, cells) (*cell)->closure = suspend(run, (*cell)->closure.term, environment);
    run_step(run, "LET", (Closure){let->body, environment});
}

static Closure evaluate(Run *run, const Term *term) {
    run_begin(run, term);
    run->control.environment = environment_new(NULL, 0);
    while ((term = run->control.term)->kind != TERM_ABSTRACTION || run->stack) {
        Environment *environment = run->control.environment;
        switch (term->kind) {
        case TERM_APPLICATION: push(run, term, environment); break;
        case TERM_VARIABLE: jump(run, cell_of(term, environment)); break;
        case TERM_ABSTRACTION:
            run_meets(run, FRAME_UPDATE) ? update(run, term, environment) : take(run, term, environment);
            break;
        default: define(run, term, environment);
        }
    }
    return run->control;
}

const Machine stgm_machine = {
    .name = "stgm",
    .source = "λ-STGM, with private, trimmed environments: Meijer and Paterson, section 7.1",
    .constructs = HAS_LET | HAS_LETREC,
    .by_need = true,
    .notation = NOTATION_CODE,
    .evaluate = evaluate,
};
