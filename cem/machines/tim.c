// tim.c: Meijer and Paterson's λ-TIM, whose environments are shared: sections 3, 5, 6 and 7.2.
//
//     C[x] = JUMP x      C[F A] = PUSH A[A]; C[F]      C[λx.B] = λx.{C[B]}      A[x] = ARG x      A[A] = SUSP {C[A]}
//
//     PUSH-ARG   pushes the location of a variable
//     PUSH-SUSP  pushes a new location, which holds code and the current environment as it is
//     TAKE       binds the parameters of a run of abstractions en bloc, in one frame
//     JUMP       enters a location's suspension, which sets an update marker unless it is an abstraction
//     UPDATE     overwrites the marked location with an abstraction that has run out of arguments
//     LET        makes a frame of new suspensions, which see that frame
//     LINK       follows one static link
//
// A variable's address is the level of its frame and a position in it. The display of frames is restored lazily: a JUMP
// forgets all but the innermost, and each static link is then followed at most once.
#include "machines/machine.h"

typedef struct {
    int level, position;
} Address;

typedef struct {
    Run *run;
    Table addresses; // By binder.
    Table levels;    // By term: how many frames its environment has.
    Environment **display;
    int restored; // The display is right from this level up to the current one.
    int deepest;
} Tim;

// `taken` counts the abstractions directly around `term`, which share a frame with it if it is one too.
static void assign_addresses(Tim *tim, const Term *term, int level, int taken) {
    table_put(&tim->levels, term, NEW(int, level));
    bool abstraction = term->kind == TERM_ABSTRACTION;
    level += term_is_let(term) || (abstraction && !taken);
    if (level > tim->deepest) tim->deepest = level;
    if (abstraction) table_put(&tim->addresses, term->parameter, NEW(Address, level, taken));
    for (int i = 0; term_is_let(term) && i < term->definitions.count; i++)
        table_put(&tim->addresses, term->definitions.items[i].binder, NEW(Address, level, i));
    for (int i = 0; i < term_child_count(term); i++)
        assign_addresses(tim, *term_child(term, i), level, abstraction ? taken + 1 : 0);
}

static int level_of(const Tim *tim, const Term *term) { return *(const int *)table_get(&tim->levels, term); }

static void go(Tim *tim, const char *rule, Closure control) {
    tim->display[level_of(tim, control.term)] = control.environment;
    run_step(tim->run, rule, control);
}

static Cell *locate(Tim *tim, const Term *variable) {
    const Address *address = table_get(&tim->addresses, variable->variable);
    for (; tim->restored > address->level; tim->restored--) {
        tim->display[tim->restored - 1] = tim->display[tim->restored]->parent;
        run_step(tim->run, "LINK", tim->run->control);
    }
    return tim->display[address->level]->slots[address->position].cell;
}

// A frame that an update found half full may be entered again and again, so it is copied, not filled.
static void take(Tim *tim, const Term *term, Environment *environment) {
    Run *run = tim->run;
    int filled = ((const Address *)table_get(&tim->addresses, term->parameter))->position, size = filled;
    for (const Term *at = term; at->kind == TERM_ABSTRACTION; at = at->body) size++;
    Environment *frame = environment_new(filled ? environment->parent : environment, size);
    for (frame->count = 0; frame->count < filled; frame->count++)
        frame->slots[frame->count] = environment->slots[frame->count];
    for (; frame->count < size && run_meets(run, FRAME_ADDRESS); term = term->body)
        frame->slots[frame->count++] = (Slot){run_beta(run, term), run_pop(run).cell};
    go(tim, "TAKE", (Closure){term, frame});
}

static void define(Tim *tim, const Term *let, Environment *environment) {
    Environment *frame = environment_new(environment, let->definitions.count);
    for (int i = 0; i < frame->count; i++) {
        Definition definition = let->definitions.items[i];
        Cell *suspension = cell_new(&tim->run->heap, definition.binder, (Closure){definition.value, frame});
        frame->slots[i] = (Slot){definition.binder, suspension};
    }
    go(tim, "LET", (Closure){let->body, frame});
}

static void step(Tim *tim, const Term *term, Environment *environment) {
    Run *run = tim->run;
    if (term->kind == TERM_APPLICATION) {
        bool variable = term->argument->kind == TERM_VARIABLE;
        Cell *location = variable ? locate(tim, term->argument)
                                  : cell_new(&run->heap, term_binder("susp"), (Closure){term->argument, environment});
        run_push(run, (Frame){FRAME_ADDRESS, .cell = location});
        go(tim, variable ? "PUSH-ARG" : "PUSH-SUSP", (Closure){term->function, environment});
    } else if (term->kind == TERM_VARIABLE) {
        Cell *location = locate(tim, term);
        tim->restored = level_of(tim, location->closure.term);
        bool value = location->closure.term->kind == TERM_ABSTRACTION;
        go(tim, "JUMP", value ? location->closure : run_enter(run, location));
    } else if (term_is_let(term)) {
        define(tim, term, environment);
    } else if (run_meets(run, FRAME_UPDATE)) {
        go(tim, "UPDATE", run_update(run, run->control));
    } else {
        take(tim, term, environment);
    }
}

static Closure evaluate(Run *run, const Term *term) {
    Tim tim = {.run = run};
    assign_addresses(&tim, term, 0, 0);
    tim.display = NEW_ARRAY(Environment *, tim.deepest + 1);
    run_begin(run, term);
    while (run->stack || run->control.term->kind != TERM_ABSTRACTION)
        step(&tim, run->control.term, run->control.environment);
    return run->control;
}

const Machine tim_machine = {
    .name = "tim",
    .source = "λ-TIM, with shared environments: Meijer and Paterson, section 7.2",
    .constructs = HAS_LET | HAS_LETREC,
    .by_need = true,
    .notation = NOTATION_CODE,
    .evaluate = evaluate,
};
