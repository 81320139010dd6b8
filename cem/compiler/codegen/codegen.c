#include "compiler/codegen/codegen.h"

#include "compiler/codegen/lower.h"
#include "compiler/codegen/maps.h"
#include "compiler/codegen/x86.h"

// Map.selects for `case x of K ... y ... -> y`.
static int selected_field(const Unit *unit) {
    const Expr *match = unit->expr;
    if (match->kind != EXPR_CASE || match->match.alternatives.count != 1 || match->match.subject->kind != EXPR_VAR)
        return 0;
    const Alternative *only = match->match.alternatives.items;
    if (unit->captures.count != 1 || unit->captures.items->var != match->match.subject->var ||
        !unit->captures.items->home.slot)
        return 0;
    for (int i = 0; i < only->fields.count && only->constructor->type->constructors.count == 1; i++)
        if (only->body->kind == EXPR_VAR && only->body->var == only->fields.items[i]) return i + 1;
    return 0;
}

// The code's address must end in its kind, and have its map just before it.
static void write_entry(const Unit *unit, Buffer *text) {
    const char *map = closure_map(unit->environment, unit->needs, selected_field(unit));
    buffer_printf(text, "times (4-($-$$))&7 int3\n%sdd %s\n%s:\n", unit->is_function ? "int3\n" : "", map, unit->label);
    if (unit->entry == unit->label) return;
    int arity = unit->expr->lambda.parameters.count;
    buffer_printf(text, "cmp ecx,%d\njne %s\n.known:\n", arity, external(arena_format("cem_mismatch_%d", arity)));
}

void generate_code(Core *program, ProgramRecord *record, bool flat, Buffer *assembly) {
    Buffer text = {0}, data = {0}, tables = {0};
    flat_closures = flat;
    statics_start(&data);
    maps_start(&tables);
    constant_of(program->main);
    for (const Unit *unit; (unit = next_unit());) {
        maps_set_owner(lambda_of(unit->owner) ? constant_of(unit->owner) : NULL);
        procedure = NEW(Procedure, .current = NULL);
        lower_unit(unit);
        analyse_liveness(procedure);
        write_entry(unit, &text);
        write_procedure(procedure, unit->label, &text, &tables);
        vec_push(&record->code, (CodeLabel){unit->label, unit->owner->name});
    }
    record->code_end = "code_end";
    record->enter = external("cem_enter");
    record->neutral = external("cem_neutral");
    const char *always_used[] = {"cem_scalar", "cem_heap_limit", "cem_arguments", "cem_remember"};
    for (int i = 0; i < COUNT_OF(always_used); i++) external(always_used[i]);

    statics_finish(program->main, record, assembly);
    buffer_printf(assembly, "section .text align=16\n%sint3\ncode_end:\n", buffer_text(&text));
    buffer_printf(assembly, "section .rodata align=16\n%s%s", buffer_text(&data), buffer_text(&tables));
    program_record_write(record, assembly);
}
