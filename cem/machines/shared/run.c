#include "machines/shared/run.h"

#include "machines/machine.h"
#include "machines/shared/census.h"
#include "machines/shared/encode.h"

#include <malloc.h>
#include <string.h>

enum {
    MAX_MEGABYTES = 1024,
    MAX_DEPTH = 2000000, // A big-step semantics uses the C stack for each frame.
    STEPS_PER_CHECK = 256,
    // Finding the live heap takes as long as the heap is large. Once that has cost the first amount of work, it is only
    // done as often as the second amount for each step pays for.
    EXACT_CENSUS_WORK = 4000000,
    CENSUS_WORK_PER_STEP = 16,
};

void run_stop(Run *run, Outcome outcome, const char *format, ...) {
    Buffer message = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&message, format, arguments);
    va_end(arguments);
    run->outcome = outcome;
    run->message = buffer_text(&message);
    longjmp(run->stop, 1);
}

static void check_bounds(Run *run) {
    if (run->steps == run->settings.steps)
        run_stop(run, OUTCOME_BOUND, "stopped at the bound of %ld steps, which --steps sets", run->steps);
    if (run->steps % STEPS_PER_CHECK != STEPS_PER_CHECK - 1) return;
    struct mallinfo2 memory = mallinfo2();
    if ((memory.uordblks + memory.hblkhd) >> 20 > MAX_MEGABYTES)
        run_stop(run, OUTCOME_BOUND, "stopped after %ld steps, at the bound of %d MB", run->steps, MAX_MEGABYTES);
    if (run->depth > MAX_DEPTH)
        run_stop(run, OUTCOME_BOUND, "stopped after %ld steps, at the bound of %d frames", run->steps, MAX_DEPTH);
    if (run->settings.seconds && (double)(clock() - run->start) / CLOCKS_PER_SEC > run->settings.seconds)
        run_stop(run, OUTCOME_BOUND, "stopped after %ld steps, at the bound of %g seconds, which --steps lifts",
                 run->steps, run->settings.seconds);
}

static void count_rule(Run *run, const char *name) {
    vec_each (rule, run->rules) {
        if (strcmp(rule->name, name) != 0) continue;
        rule->count++;
        return;
    }
    vec_push(&run->rules, (RuleCount){name, 1});
}

static void measure(Run *run) {
    if (run->depth > run->peak_stack) run->peak_stack = run->depth;
    if (run->settings.unmeasured || run->heap.allocated == run->peak_heap) return;
    if (run->census_work > EXACT_CENSUS_WORK + CENSUS_WORK_PER_STEP * run->steps) return;
    Census census = census_take(run, 0);
    run->census_work += census.work;
    if (census.live > run->peak_heap) run->peak_heap = census.live;
}

static void observe(Run *run, const char *rule) {
    if (run->settings.observe) run->settings.observe(run, rule, run->settings.observer);
}

void run_begin(Run *run, const Term *term) {
    run->control = (Closure){term, NULL};
    observe(run, "start");
}

void run_step(Run *run, const char *rule, Closure control) {
    check_bounds(run);
    run->control = control;
    run->steps++;
    run->betas = run->pending_betas;
    count_rule(run, rule);
    measure(run);
    observe(run, rule);
}

Binder *run_beta(Run *run, const Term *abstraction) {
    run->pending_betas += !abstraction->parameter->implicit;
    return abstraction->parameter;
}

Run *run_machine(const Machine *machine, const Term *term, Settings settings) {
    Run *volatile run = NEW(Run, .machine = machine, .settings = settings, .start = clock());
    if (setjmp(run->stop)) return run;
    run->control = machine->evaluate(run, encode_for_machine(run, term));
    run->betas = run->pending_betas;
    return run;
}

void run_push(Run *run, Frame frame) {
    Frame *top = run->spare_frames ? run->spare_frames : NEW_ARRAY(Frame, 1);
    run->spare_frames = top->below;
    *top = frame;
    top->below = run->stack;
    run->stack = top;
    run->depth++;
}

Frame run_pop(Run *run) {
    Frame *top = run->stack;
    run->stack = top->below;
    run->depth--;
    top->below = run->spare_frames;
    run->spare_frames = top;
    return *top;
}

Closure run_enter(Run *run, Cell *cell) {
    if (cell->busy) run_stop(run, OUTCOME_ERROR, "black hole: `%s` needs its own value", cell->address.name);
    cell->busy = true;
    run_push(run, (Frame){FRAME_UPDATE, .cell = cell});
    return cell->closure;
}

Closure run_take_out(Run *run, Cell *cell) {
    Closure closure = run_enter(run, cell);
    cell->closure = (Closure){0};
    return closure;
}

Closure run_update(Run *run, Closure value) {
    Cell *cell = run_pop(run).cell;
    cell->busy = false;
    return cell->closure = value;
}

int64_t run_operate(Run *run, Operator op, int64_t left, int64_t right) {
    bool divides = op == OPERATOR_DIVIDE || op == OPERATOR_REMAINDER;
    if (divides && right == 0) run_stop(run, OUTCOME_ERROR, "division by zero");
    __int128 wide = left; // Nothing overflows here, and the result wraps on its way back.
    switch (op) {
    case OPERATOR_MULTIPLY: return (int64_t)(wide * right);
    case OPERATOR_DIVIDE: return (int64_t)(wide / right);
    case OPERATOR_REMAINDER: return (int64_t)(wide % right);
    case OPERATOR_ADD: return (int64_t)(wide + right);
    case OPERATOR_SUBTRACT: return (int64_t)(wide - right);
    case OPERATOR_EQUAL: return left == right;
    case OPERATOR_LESS: return left < right;
    default: return left > right;
    }
}

Term *run_operation_result(Run *run, Operator op, int64_t left, int64_t right) {
    int64_t result = run_operate(run, op, left, right);
    return operator_compares(op) ? encode_boolean(result) : term_integer(result);
}

void run_not_a_number(Run *run) { run_stop(run, OUTCOME_ERROR, "arithmetic on a function"); }
