// lambda_io.c: looks inside a compiled λ term by applying it to free variables.
//
// A free variable, and any application of one, is a neutral closure. Its node has two slots:
//
//     x        (scalar number, scalar 0)
//     n a      (the neutral closure n, a)
#include "runtime/lambda_io.h"

#include "runtime/heap.h"
#include "runtime/output.h"
#include "runtime/platform.h"
#include "runtime/runtime.h"

static Closure force(const Program *program, Closure closure) { return program->enter(closure, scalar(0), 0); }

static Closure apply_to_variable(const Program *program, Closure function, int64_t number) {
    roots_push(function);
    Closure *node = heap_new_node(2);
    node[0] = scalar(number);
    node[1] = scalar(0);
    return program->enter(roots_pop(), (Closure){program->neutral, (uintptr_t)node}, 1);
}

static Closure head_of(Closure application) { return node_of(application)[0]; }
static Closure argument_of(Closure application) { return share(&node_of(application)[1]); }
static int64_t number_of(Closure variable) { return (int64_t)head_of(variable).payload; }

static bool is_application(const Program *program, Closure value) {
    return value.word == program->neutral && kind_of(head_of(value)) != KIND_SCALAR;
}

static bool is_variable(const Program *program, Closure value, int64_t number) {
    return value.word == program->neutral && !is_application(program, value) && number_of(value) == number;
}

// Normal forms. A variable's number is the depth of its binder.

// Where a term stands in the output. Counting brackets lets an endless `a (a (a ...` stream in constant space.
typedef struct {
    int64_t depth;
    int64_t brackets; // To be closed after it.
} Place;

static void postpone(Closure argument, Place place) {
    roots_push(scalar(place.depth));
    roots_push(scalar(place.brackets));
    roots_push(argument);
}

static void print_name(int64_t depth) {
    output_byte('a' + depth % 26);
    if (depth >= 26) output_format(STREAM_OUT, "%ld", depth / 26);
}

// Prints a value up to its first argument, and leaves its arguments on the roots with the first on top.
static void print_head(const Program *program, Closure value, Place place) {
    while (value.word != program->neutral && kind_of(value) != KIND_SCALAR) {
        output_byte('\\');
        print_name(place.depth);
        output_write(". ", 2);
        value = apply_to_variable(program, value, place.depth++);
    }
    for (; is_application(program, value); value = head_of(value)) {
        postpone(argument_of(value), place);
        place.brackets = 0;
    }
    if (kind_of(value) == KIND_SCALAR)
        output_format(STREAM_OUT, "%ld", (int64_t)value.payload);
    else
        print_name(number_of(value));
    while (place.brackets--) output_byte(')');
}

static void print_postponed(const Program *program) {
    Closure value = force(program, roots_pop());
    Place place;
    place.brackets = (int64_t)roots_pop().payload;
    place.depth = (int64_t)roots_pop().payload;
    output_byte(' ');
    if (value.word == program->neutral ? is_application(program, value) : kind_of(value) != KIND_SCALAR) {
        output_byte('(');
        place.brackets++;
    }
    print_head(program, value, place);
}

void lambda_print_value(const Program *program) {
    size_t bottom = roots_count();
    print_head(program, force(program, alias_to(program->main)), (Place){0});
    while (roots_count() > bottom) print_postponed(program);
    output_byte('\n');
}

// Lists of bits and bytes.

typedef struct {
    const Program *program;
    const char *items;
    int64_t printed;
    int64_t variables; // Each test uses new ones, so none can be passed by an old variable.
} Printer;

static _Noreturn void refuse(const Printer *printer, const char *what) {
    runtime_stop(STATUS_ERROR, "the result is not a list of %s: after %ld of them comes %s", printer->items,
                 printer->printed, what);
}

// Applies `closure` to two new variables, numbered `variables - 1` and `variables`.
static Closure probe(Printer *printer, Closure closure) {
    closure = apply_to_variable(printer->program, closure, ++printer->variables);
    return apply_to_variable(printer->program, closure, ++printer->variables);
}

// Replaces the list on top of the roots with its tail and then its head. An empty one is removed, and gives false.
// Applied to x and y, a cell gives `x head tail y` and the empty list gives `y`.
static bool split_list(Printer *printer, const char *otherwise) {
    const Program *program = printer->program;
    Closure value = probe(printer, roots_pop());
    if (is_variable(program, value, printer->variables)) return false;

    enum { LAST, TAIL, HEAD, ARGUMENTS };
    Closure arguments[ARGUMENTS];
    for (int i = 0; i < ARGUMENTS; i++, value = head_of(value)) {
        if (!is_application(program, value)) refuse(printer, otherwise);
        arguments[i] = argument_of(value);
    }
    if (!is_variable(program, value, printer->variables - 1)) refuse(printer, otherwise);
    roots_push(arguments[TAIL]);
    roots_push(arguments[HEAD]);
    if (!is_variable(program, force(program, arguments[LAST]), printer->variables)) refuse(printer, otherwise);
    return true;
}

static int take_bit(Printer *printer) {
    Closure value = probe(printer, roots_pop());
    if (is_variable(printer->program, value, printer->variables - 1)) return 0;
    if (is_variable(printer->program, value, printer->variables)) return 1;
    refuse(printer, "a bit that is neither \\x y. x nor \\x y. y");
}

static int take_digit(Printer *printer) { return '0' + take_bit(printer); }

static int take_byte(Printer *printer) {
    int byte = 0, count = 0;
    for (; split_list(printer, "a byte that is not a list of bits"); count++) {
        if (count == 8) refuse(printer, "a byte of more than eight bits");
        byte = byte << 1 | take_bit(printer);
    }
    if (count < 8) refuse(printer, "a byte of fewer than eight bits");
    return byte;
}

static void print_list(const Program *program, const char *items, int (*take_item)(Printer *)) {
    Printer printer = {.program = program, .items = items};
    roots_push(alias_to(program->main));
    for (; split_list(&printer, "neither a cell \\c. c head tail nor the end \\x y. y"); printer.printed++)
        output_byte(take_item(&printer));
}

void lambda_print_bits(const Program *program) { print_list(program, "bits", take_digit); }

void lambda_print_bytes(const Program *program) { print_list(program, "bytes", take_byte); }

// What generated code calls.

int64_t lambda_read_byte(int64_t position) {
    if ((uint64_t)position < runtime_program->input_length) return (unsigned char)runtime_program->input[position];
    static unsigned char arrived[4096];
    static int64_t count, taken;
    if (taken == count) {
        output_flush();
        taken = 0;
        count = platform_read(STREAM_IN, arrived, sizeof arrived);
    }
    if (count < 0) runtime_stop(STATUS_ERROR, "cannot read the input");
    return count ? arrived[taken++] : -1;
}

void lambda_not_a_number(void) { runtime_stop(STATUS_ERROR, "arithmetic on a function: an operand is not an integer"); }

void lambda_division_by_zero(void) { runtime_stop(STATUS_ERROR, "division by zero"); }
