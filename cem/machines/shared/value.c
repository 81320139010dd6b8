#include "machines/shared/value.h"

#include "machines/shared/normalised.h"
#include "machines/view/print.h"

enum { MAX_UNFOLDED_SIZE = 10000 };

// A closure with this environment is a free variable applied to addresses.
static Environment stuck;

static void spend(Run *run) {
    if (++run->steps > run->settings.steps) run_stop(run, OUTCOME_BOUND, "no normal form was found");
}

static Closure evaluate(Run *run, Closure closure);

static Closure force(Run *run, Cell *cell) { return run_update(run, evaluate(run, run_enter(run, cell))); }

static Cell *delay(Run *run, Closure closure) { return cell_new(&run->heap, &(Binder){.name = "argument"}, closure); }

// Returns what is left to evaluate.
static Closure apply(Run *run, Closure function, Cell *argument) {
    while (function.term->kind == TERM_INTEGER) {
        Cell *integer = delay(run, function);
        function = force(run, argument);
        argument = integer;
    }
    if (function.environment == &stuck)
        return (Closure){term_application((Term *)function.term, cell_address(argument)), &stuck};
    return (Closure){function.term->body, environment_extend(function.environment, function.term->parameter, argument)};
}

static int64_t evaluate_integer(Run *run, const Term *term, Environment *environment) {
    const Term *value = evaluate(run, (Closure){term, environment}).term;
    if (value->kind != TERM_INTEGER) run_not_a_number(run);
    return value->integer;
}

static Closure evaluate(Run *run, Closure closure) {
    for (spend(run); closure.environment != &stuck; spend(run)) {
        const Term *term = closure.term;
        Environment *environment = closure.environment;
        switch (term->kind) {
        case TERM_INTEGER:
        case TERM_ABSTRACTION: return closure;
        case TERM_VARIABLE: return force(run, cell_of(term, environment));
        case TERM_APPLICATION: {
            Closure function = evaluate(run, (Closure){term->function, environment});
            closure = apply(run, function, delay(run, (Closure){term->argument, environment}));
            break;
        }
        case TERM_OPERATION: {
            int64_t left = evaluate_integer(run, term->left, environment);
            int64_t right = evaluate_integer(run, term->right, environment);
            return (Closure){run_operation_result(run, term->op, left, right), NULL};
        }
        case TERM_LET:
        case TERM_LETREC:
            closure = (Closure){term->body, cactus_define(&run->heap, environment, term->definitions)};
            break;
        default: closure.term = denormalise(term);
        }
    }
    return closure;
}

static Term *normal_form(Run *run, Closure closure) {
    Closure value = evaluate(run, closure);
    const Term *term = value.term;
    if (term->kind == TERM_ABSTRACTION) {
        Binder *parameter = term_binder("parameter");
        Cell *variable = delay(run, (Closure){term_variable(parameter), &stuck});
        return term_abstraction(parameter, normal_form(run, apply(run, value, variable)));
    }
    if (term->kind != TERM_APPLICATION) return (Term *)term;
    Term *function = normal_form(run, (Closure){term->function, &stuck});
    return term_application(function, normal_form(run, (Closure){term->argument, NULL}));
}

// The closure as a closed term, with nothing reduced.
static Term *unfold(Run *run, Closure closure) {
    spend(run);
    const Term *term = closure.term;
    if (term->kind == TERM_CONSTRUCTION || term->kind == TERM_CASE)
        return unfold(run, (Closure){denormalise(term), closure.environment});
    if (term->kind == TERM_VARIABLE) {
        Cell *cell = cell_of(term, closure.environment);
        return cell ? unfold(run, cell->closure) : (Term *)term;
    }
    Environment *inside = closure.environment; // A variable that the term binds itself has no cell.
    if (term->kind == TERM_ABSTRACTION) inside = environment_extend(inside, term->parameter, NULL);
    if (term_is_let(term))
        vec_each (definition, term->definitions) inside = environment_extend(inside, definition->binder, NULL);
    Term *copy = term_copy_top(term);
    for (int i = 0; i < term_child_count(term); i++)
        *term_child(copy, i) = unfold(run, (Closure){*term_child(term, i), inside});
    return copy;
}

static Value attempt(Term *(*convert)(Run *, Closure), Closure closure, long effort) {
    Run *volatile run = NEW(Run, .settings.steps = effort);
    if (setjmp(run->stop)) return (Value){run->outcome, NULL};
    return (Value){OUTCOME_VALUE, print_by_depth(convert(run, closure))};
}

Value value_of(Closure closure, long effort) {
    const char *as_it_stands = attempt(unfold, closure, effort < MAX_UNFOLDED_SIZE ? effort : MAX_UNFOLDED_SIZE).text;
    Value value = attempt(normal_form, closure, effort);
    if (!value.text) value.text = as_it_stands;
    return value;
}
