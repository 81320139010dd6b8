#include "compiler/paper/paper.h"

#include "compiler/codegen/program_record.h"
#include "compiler/lambda/free.h"
#include "runtime/layout.h"
#include "support/diagnostic.h"

#include <stdlib.h>

__asm__(".pushsection .rodata\n"
        "paper_instructions: .incbin \"cem/compiler/paper/instructions.inc\"\n"
        ".byte 0\n"
        ".popsection");
extern const char paper_instructions[];

typedef struct {
    Buffer *assembly;
    Buffer maps;
    Table map_labels; // By the text of the path.
    Table free;       // See free.h.
    Table cells;      // For each binder, how many cells lie between its own and the root.
    int label_count;
    ProgramRecord record;
} Generator;

// Where in the program code is being generated.
typedef struct {
    int cells;        // The length of the environment.
    const char *name; // The definition that it is part of.
} Place;

#define emit(generator, format, ...) buffer_printf((generator)->assembly, format "\n", ##__VA_ARGS__)

static const char *new_label(Generator *generator) { return arena_format("L%d", ++generator->label_count); }

static Place bind(Generator *generator, Place place, const Binder *binder) {
    table_put(&generator->cells, binder, NEW(int, place.cells++));
    return place;
}

static int index_of(const Generator *generator, Place place, const Binder *binder) {
    return place.cells - 1 - *(const int *)table_get(&generator->cells, binder);
}

static int ascending(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }

// The label of the Map for code that uses the variables `live`, and whose environment keeps at least `cells` cells.
static const char *map_for(Generator *generator, Place place, Binders live, int cells) {
    VEC(int) indices = {0};
    if (cells) vec_push(&indices, cells - 1);
    vec_each (binder, live) vec_push(&indices, index_of(generator, place, *binder));
    if (indices.count) qsort(indices.items, indices.count, sizeof(int), ascending);

    Buffer path = {0};
    int next = 0;
    vec_each (index, indices) {
        for (int skip; (skip = *index - next) > 0; next += skip < MAP_SKIP ? skip : MAP_SKIP - 1)
            buffer_printf(&path, "2,%#x, ", MAP_SKIP + (skip < MAP_SKIP ? skip : MAP_SKIP - 1));
        buffer_puts(&path, "2,1,1, ");
        next++;
    }
    const char *text = intern(buffer_text(&path));
    char *label = table_get(&generator->map_labels, text);
    if (label) return label;
    label = arena_format("map%zu", generator->map_labels.count);
    table_put(&generator->map_labels, text, label);
    buffer_printf(&generator->maps, "MAP %s\n    dw %s0\n", label, text);
    return label;
}

static const char *map_of(Generator *generator, Place place, const Term *term) {
    return map_for(generator, place, free_variables(&generator->free, term), 0);
}

static void generate(Generator *generator, Place place, const Term *term);

// An abstraction's label is the one that its TAKE or POP would use to update a cell.
static Place generate_take(Generator *generator, Place place, const char *label, const Term *abstraction) {
    bool used = is_free_in(&generator->free, abstraction->parameter, abstraction->body);
    emit(generator, "    %s %s, %s ; \\%s", used ? "TAKE" : "POP", label, map_of(generator, place, abstraction),
         abstraction->parameter->name);
    return used ? bind(generator, place, abstraction->parameter) : place;
}

static void generate_closure(Generator *generator, Place place, const char *label, const Term *term) {
    vec_push(&generator->record.code, (CodeLabel){label, place.name});
    emit(generator, "");
    if (term->kind == TERM_ABSTRACTION) {
        generate(generator, generate_take(generator, place, label, term), term->body);
    } else {
        emit(generator, "THUNK %s, %s", label, map_of(generator, place, term));
        generate(generator, place, term);
    }
}

// `name` is what the argument is called in messages.
static void generate_call(Generator *generator, Place place, const Term *function, const Term *argument,
                          const char *name) {
    if (argument->kind == TERM_INTEGER) {
        emit(generator, "    PUSHINT %ld", argument->integer);
        generate(generator, place, function);
        return;
    }
    const char *label = new_label(generator);
    emit(generator, "    PUSH %s", label);
    generate(generator, place, function);
    generate_closure(generator, (Place){place.cells, name}, label, argument);
}

static void generate_operation(Generator *generator, Place place, const Term *term) {
    const char *label = new_label(generator);
    emit(generator, "    OPERAND %s", label);
    generate(generator, place, term->left);
    vec_push(&generator->record.code, (CodeLabel){label, place.name});
    emit(generator, "\nSECOND %s, %s, OP_%s", label, map_of(generator, place, term->right), operators[term->op].name);
    generate(generator, place, term->right);
}

// Makes a cell for each definition, and only then the closures, which all see the last cell.
static void generate_letrec(Generator *generator, Place place, const Term *term) {
    Definitions definitions = term->definitions;
    const char **labels = NEW_ARRAY(const char *, definitions.count);
    Binders outside = free_variables(&generator->free, term);
    for (int i = 0; i < definitions.count; i++) {
        const Binder *binder = definitions.items[i].binder;
        labels[i] = new_label(generator);
        emit(generator, "    RESERVE %s ; %s", map_for(generator, place, outside, i), binder->name);
        place = bind(generator, place, binder);
    }
    for (int i = definitions.count - 1; i >= 0; i--) emit(generator, "    TIE %s", labels[i]);
    generate(generator, place, term->body);
    for (int i = 0; i < definitions.count; i++) {
        const Definition *definition = &definitions.items[i];
        generate_closure(generator, (Place){place.cells, definition->binder->name}, labels[i], definition->value);
    }
}

static void generate(Generator *generator, Place place, const Term *term) {
    switch (term->kind) {
    case TERM_APPLICATION: generate_call(generator, place, term->function, term->argument, place.name); break;
    case TERM_ABSTRACTION:
        generate(generator, generate_take(generator, place, new_label(generator), term), term->body);
        break;
    case TERM_VARIABLE:
        emit(generator, "    ENTER %d ; %s", index_of(generator, place, term->variable), term->variable->name);
        break;
    case TERM_LET: {
        const Definition *only = term->definitions.items;
        generate_call(generator, place, term_abstraction(only->binder, term->body), only->value, only->binder->name);
        break;
    }
    case TERM_LETREC: generate_letrec(generator, place, term); break;
    case TERM_INTEGER: emit(generator, "    INTEGER %ld", term->integer); break;
    case TERM_OPERATION: generate_operation(generator, place, term); break;
    case TERM_READ:
        emit(generator, "    OPERAND OP_READ");
        generate(generator, place, term->body);
        break;
    default: bug("term of kind %d", term->kind);
    }
}

static void define_layout(Generator *generator) {
#define DEFINE(constant) emit(generator, "%%define %s %d", #constant, constant)
    DEFINE(CELL_BYTES);
    DEFINE(KIND_MASK);
    DEFINE(KIND_THUNK);
    DEFINE(KIND_FUNCTION);
    DEFINE(KIND_ALIAS);
    DEFINE(VALUE_BIT);
    DEFINE(WORD_LINK);
    DEFINE(YOUNG_BIT);
#undef DEFINE
}

void paper_generate(const LambdaProgram *program, const CompileOptions *options, Buffer *assembly) {
    Generator generator = {.assembly = assembly};
    generator.record = (ProgramRecord){
        .name = options->name,
        .driver = driver_for(options->io),
        .paper_stack = true,
        .enter = "start",
        .neutral = "neutral",
        .main = "statics",
        .statics = "statics",
        .initial_statics = "initial_statics",
        .static_count = 2,
        .input = program->input,
        .input_length = program->input_length,
        .code_end = "code_end",
    };
    define_layout(&generator);
    buffer_puts(assembly, paper_instructions);
    generate_closure(&generator, (Place){0, "main"}, "main", lambda_main(program, options->io));
    emit(&generator, "code_end:\n\nsection .rodata\n%s", buffer_text(&generator.maps));
    program_record_write(&generator.record, assembly);
}
