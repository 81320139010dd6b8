// statics.c: what exists once for the whole program: code, literals, constructors' identities and the globals' data.
//
// Data from which no constant can be reached is read-only. The rest lies in the cells of `statics`, which the collector
// marks and which are reset before each run.
#include "compiler/codegen/lower.h"
#include "compiler/codegen/program_record.h"
#include "support/diagnostic.h"
#include "support/table.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

typedef struct {
    Pair value; // For a constant, the thunk that its slot starts with.
    Unit *unit;
    Item *constant;
    const char *slot;
} Global;

// A node that has its address, and whose cells are still to be written.
typedef struct {
    Var *owner;
    Expr *construct;
    const char *label;
    int first_cell; // In `statics`, or -1.
} PendingNode;

static struct {
    Buffer *data;
    Var *owner;
    Table globals, literals, types, externals;
    VEC(Unit *) units;
    int units_done;
    VEC(PendingNode) nodes;
    Names cells, caches, constructor_names, external_names;
    int label_count;
} statics;

const char *external(const char *name) {
    name = intern(name);
    if (!table_get(&statics.externals, name)) vec_push(&statics.external_names, name);
    table_put(&statics.externals, name, &statics);
    return name;
}

Operand constructor_word(const Constructor *constructor) {
    if (constructor->type->representation == REP_WORLD) return integer(WORD_UNIT); // Any value would do.
    const DataType *type = constructor->type;
    if (!table_get(&statics.types, type)) {
        table_put(&statics.types, type, NEW(int, statics.constructor_names.count));
        vec_each (each, type->constructors) vec_push(&statics.constructor_names, (*each)->name);
    }
    int64_t identity = *(int *)table_get(&statics.types, type) + constructor->tag;
    if (identity >> (31 - IDENTITY_SHIFT)) error_fatal("the program has too many constructors");
    return integer(identity << IDENTITY_SHIFT | constructor->arity << FIELDS_SHIFT | KIND_CONSTRUCTOR);
}

void statics_start(Buffer *data) {
    memset(&statics, 0, sizeof statics);
    statics.data = data;
    constructor_word(core_bool(false)); // Their identities are fixed by layout.h.
    constructor_word(core_unit());
}

// A symbol that a debugger can show: the source name as far as nasm allows, and a number.
static const char *code_label(const char *name) {
    enum { LONGEST_NAME = 48 };
    Buffer label = {0};
    for (; *name && label.length < LONGEST_NAME; name++) {
        bool allowed =
            isalpha((unsigned char)*name) || (label.length && (isdigit((unsigned char)*name) || *name == '.'));
        buffer_put(&label, allowed ? *name : '_');
    }
    buffer_printf(&label, "#%d", ++statics.label_count);
    return intern(buffer_text(&label));
}

Unit *new_unit(Expr *expr, bool is_function) {
    Unit *unit = NEW(Unit, .label = code_label(statics.owner->name), .owner = statics.owner, .expr = expr,
                     .is_function = is_function);
    unit->entry =
        is_function && takes_plain_arguments(expr) ? arena_format("..@known%d", statics.label_count) : unit->label;
    vec_push(&statics.units, unit);
    return unit;
}

Operand code_word(const Unit *unit) { return (Operand){OPERAND_SYMBOL, .symbol = unit->label, .needs = &unit->needs}; }

static const char *operand_text(Operand operand) {
    return operand.kind == OPERAND_SYMBOL ? operand.symbol : arena_format("%" PRId64, operand.integer);
}

static const char *pair_text(Pair pair) {
    return arena_format("dq %s,%s\n", operand_text(pair.word), operand_text(pair.payload));
}

static const char *reserve_cells(int count) {
    const char *label = arena_format("statics+%d", statics.cells.count * CELL_BYTES);
    while (count-- > 0) vec_push(&statics.cells, NULL);
    return label;
}

static const char *add_cell(Pair contents) {
    const char *label = reserve_cells(1);
    statics.cells.items[statics.cells.count - 1] = pair_text(contents);
    return label;
}

// Read-only data, written once however often it is asked for. Its size is a multiple of a cell's.
static Operand literal(const char *text) {
    text = intern(text);
    char *label = table_get(&statics.literals, text);
    if (!label) {
        table_put(&statics.literals, text, label = arena_format("..@literal%d", ++statics.label_count));
        buffer_printf(statics.data, "%s:\n%s", label, text);
    }
    return symbol(label);
}

static int64_t bits_of(double value) {
    int64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

Operand real_constant(double value) { return literal(pair_text((Pair){integer(bits_of(value)), integer(0)})); }

static Operand bytes_constant(const Expr *bytes) {
    Buffer text = {0};
    buffer_printf(&text, "dq %d,%zu\n", WORD_HEADER, bytes->bytes.length);
    assembly_bytes(&text, bytes->bytes.data, bytes->bytes.length);
    buffer_printf(&text, "times %zu db 0\n", -bytes->bytes.length % CELL_BYTES);
    return literal(buffer_text(&text));
}

static Pair static_node(Expr *construct) {
    PendingNode node = {statics.owner, construct, arena_format("..@node%d", ++statics.label_count), -1};
    if (reaches_constant(statics.owner)) {
        node.first_cell = statics.cells.count;
        node.label = reserve_cells(construct->arguments.count);
    }
    vec_push(&statics.nodes, node);
    return (Pair){constructor_word(construct->constructor), symbol(node.label)};
}

// The closure that a closed expression starts as. A thunk's or function's constants are filled in by next_unit.
static Pair static_closure(Expr *expr, bool is_thunk, Unit **unit) {
    if (!is_thunk && expr->kind == EXPR_CONSTRUCT && expr->arguments.count) return static_node(expr);
    if (!is_thunk && (is_atom(expr) || expr->kind == EXPR_CONSTRUCT)) return static_reference(expr);
    *unit = new_unit(expr, expr->kind == EXPR_LAMBDA);
    (*unit)->is_static = true;
    return (Pair){symbol((*unit)->label), nothing};
}

static Global *global_of(Var *var) {
    Global *global = table_get(&statics.globals, var);
    if (global) return global;
    table_put(&statics.globals, var, global = NEW(Global, .unit = NULL));
    Var *outer = statics.owner;
    statics.owner = var;
    global->value = static_closure(var->definition, !var->evaluated, &global->unit);
    statics.owner = outer;
    if (suits_ret(var)) global->unit->uses_ret = true;
    if (!reaches_constant(var)) return global;
    global->constant = new_item(ITEM_CONSTANT);
    global->slot = global->constant->label = add_cell(global->value);
    if (!var->is_cache) return global;
    vec_push(&statics.caches, global->slot);
    global->constant->label = add_cell(global->value);
    return global;
}

Item *constant_of(Var *global) { return global_of(global)->constant; }

Unit *global_function(Var *global) { return lambda_of(global) ? global_of(global)->unit : NULL; }

Pair static_reference(Expr *expr) {
    if (expr->kind == EXPR_INT || expr->kind == EXPR_DOUBLE)
        return scalar(integer(expr->kind == EXPR_INT ? expr->integer : bits_of(expr->real)));
    if (expr->kind == EXPR_BYTES) return (Pair){integer(WORD_BYTES), bytes_constant(expr)};
    if (expr->kind == EXPR_CONSTRUCT) return (Pair){constructor_word(expr->constructor), nothing};
    Global *global = global_of(expr->var);
    Pair pair = expr->var->evaluated ? global->value : (Pair){integer(WORD_ALIAS), symbol(global->slot)};
    if (global->constant) pair.word.needs = pair.payload.needs = NEW(Items, &global->constant, 1, 0);
    return pair;
}

static void write_node(PendingNode node) {
    Buffer text = {0};
    statics.owner = node.owner;
    for (int i = 0; i < node.construct->arguments.count; i++) {
        Unit *unit;
        const char *cell = pair_text(static_closure(node.construct->arguments.items[i], false, &unit));
        if (node.first_cell >= 0)
            statics.cells.items[node.first_cell + i] = cell;
        else
            buffer_puts(&text, cell);
    }
    if (node.first_cell < 0) buffer_printf(statics.data, "%s:\n%s", node.label, buffer_text(&text));
}

Unit *next_unit(void) {
    while (statics.nodes.count) write_node(statics.nodes.items[--statics.nodes.count]);
    if (statics.units_done == statics.units.count) return NULL;
    Unit *unit = statics.units.items[statics.units_done++];
    statics.owner = unit->owner;
    if (unit->is_static)
        vec_each (global, *free_in(unit->expr)) vec_push(&unit->needs, constant_of(*global));
    return unit;
}

void statics_finish(Var *main, ProgramRecord *record, Buffer *assembly) {
    record->main = constant_of(main)->label;
    record->statics = "statics";
    record->initial_statics = "initial_statics";
    record->static_count = statics.cells.count;
    record->caches = statics.caches;
    record->constructor_names = statics.constructor_names;
    buffer_puts(statics.data, "initial_statics:\n");
    vec_each (cell, statics.cells) buffer_puts(statics.data, *cell);
    vec_each (name, statics.external_names) buffer_printf(assembly, "extern %s\n", *name);
    buffer_printf(assembly, "section .bss align=16\nstatics: resb %d\n", statics.cells.count * CELL_BYTES);
}
