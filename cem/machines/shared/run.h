// run.h: one run of a machine: its state, what is counted, and how it ends.
#pragma once
#include "machines/shared/heap.h"
#include "support/buffer.h"

#include <setjmp.h>
#include <time.h>

typedef struct Machine Machine;
typedef struct Run Run;

typedef enum {
    FRAME_ARGUMENT,     // closure
    FRAME_ADDRESS,      // cell: an argument that is in the heap
    FRAME_UPDATE,       // cell
    FRAME_ALTERNATIVES, // closure
    FRAME_LEFT,         // closure: an operation that waits for its left operand
    FRAME_RIGHT,        // closure: one that has its left operand, and waits for the right
    FRAME_BIND,         // binder, closure
    FRAME_OP,           // binder, saved: the frames that wait for the binder's value
} FrameKind;

typedef struct Frame {
    FrameKind kind;
    Closure closure;
    Cell *cell;
    Binder *binder;
    struct Frame *saved, *below;
} Frame;

typedef struct {
    long steps;     // The bound.
    double seconds; // A second bound, unless it is 0.
    bool untrimmed, uncompacted;
    bool unmeasured; // Finding the peak heap costs more than running the machine.
    void (*observe)(Run *run, const char *rule, void *observer); // NULL, or called for the start and each step.
    void *observer;
} Settings;

typedef enum { OUTCOME_VALUE, OUTCOME_BOUND, OUTCOME_ERROR, OUTCOME_REFUSED } Outcome;

typedef struct {
    const char *name;
    long count;
} RuleCount;

struct Run {
    const Machine *machine;
    Settings settings;

    Closure control;
    Frame *stack; // For a big-step semantics, what the unfinished rules are waiting to do.
    long depth;
    Heap heap;
    int copies; // How many fresh variables have been made.
    void *own_state;

    Outcome outcome;
    const char *message; // For any outcome but a value.
    int encoded;         // The HAS_ bits of the constructs that had to be encoded.
    bool sharing_lost;   // The encoding of letrec computes a cyclic value again each time round.
    long steps, betas, peak_heap, peak_stack;
    VEC(RuleCount) rules;

    long pending_betas, census_count, census_work;
    Table free; // See free.h.
    Frame *spare_frames;
    clock_t start;
    jmp_buf stop;
};

// Runs to weak head normal form, which is left in `control`, or until something stops it.
Run *run_machine(const Machine *machine, const Term *term, Settings settings);

// For the machines.

// Shows the first state, in which `term` is the control.
void run_begin(Run *run, const Term *term);
// Counts and shows a step. `control` is what the rule has led to or, in a big-step semantics, what it applies to.
void run_step(Run *run, const char *rule, Closure control);
// Counts the binding of an abstraction's parameter, which is returned.
Binder *run_beta(Run *run, const Term *abstraction);
__attribute__((noreturn, format(printf, 3, 4))) void run_stop(Run *run, Outcome outcome, const char *format, ...);

void run_push(Run *run, Frame frame);
Frame run_pop(Run *run);
static inline bool run_meets(const Run *run, FrameKind kind) { return run->stack && run->stack->kind == kind; }

// Pushes an update marker and returns the cell's closure. If it is being evaluated already, that is a black hole.
Closure run_enter(Run *run, Cell *cell);
// The same, and takes the closure out of the heap.
Closure run_take_out(Run *run, Cell *cell);
// Pops an update marker, and gives its cell the value, which is returned.
Closure run_update(Run *run, Closure value);

// The result of an operator on two integers. A comparison gives 1 or 0.
int64_t run_operate(Run *run, Operator op, int64_t left, int64_t right);
// The same as a term: an integer or a Church boolean.
Term *run_operation_result(Run *run, Operator op, int64_t left, int64_t right);
_Noreturn void run_not_a_number(Run *run);
