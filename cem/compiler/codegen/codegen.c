#include "compiler/codegen/codegen.h"

#include "compiler/codegen/lower.h"
#include "compiler/codegen/maps.h"
#include "compiler/codegen/x86.h"

static int selection(const Unit *unit) {
    return unit->captures.count == 1 && unit->captures.items->home.slot ? selected_field(unit->expr) + 1 : 0;
}

static int entry_budget; // How much code may still be spent on partial entries.

// A λ program applies its functions to too few arguments all the time. So a small one gets code of its own for each
// such count: that of  \a -> \b -> body,  in the same environment. Without it, apply.asm builds a partial application.
static void write_partial_entries(const Unit *unit, Buffer *text) {
    enum { LARGEST_BODY = 24, MOST_PARAMETERS = 3 };
    Vars parameters = unit->expr->lambda.parameters;
    if (entry_budget <= 0 || unit->is_partial_entry || parameters.count > MOST_PARAMETERS) return;
    int size = size_of(unit->expr->lambda.body, LARGEST_BODY);
    for (int count = 1; count < parameters.count && size <= LARGEST_BODY; count++) {
        Expr *rest = core_lambda(vec_from(parameters, count), unit->expr->lambda.body);
        Unit *entry = new_unit(core_lambda(vec_slice(parameters, 0, count), rest), true);
        entry->environment = unit->environment;
        entry->captures = unit->captures;
        entry->needs = unit->needs;
        entry->is_partial_entry = true;
        entry_budget -= size + 1;
        buffer_printf(text, "cmp ecx,%d\nje %s\n", count, entry->entry);
    }
}

// The code's address must end in its kind, and have its map just before it.
static void write_entry(const Unit *unit, Buffer *text) {
    const char *map = closure_map(unit->environment, unit->needs, selection(unit));
    int alignment = unit->uses_ret ? 64 : 8; // Its few instructions are all that such a function spends its time on.
    buffer_printf(text, "times (-4-($-$$))&%d int3\n%sdd %s\n%s:\n", alignment - 1, unit->is_function ? "int3\n" : "",
                  map, unit->label);
    if (unit->entry == unit->label) return;
    int arity = unit->expr->lambda.parameters.count;
    write_partial_entries(unit, text);
    buffer_printf(text, "cmp ecx,%d\njne %s\n%s:\n", arity, external(arena_format("cem_mismatch_%d", arity)),
                  unit->entry);
}

void generate_code(Core *program, ProgramRecord *record, CodeChoices choices, Buffer *assembly) {
    Buffer text = {0}, data = {0}, tables = {0};
    enum { ENTRY_BUDGET = 3000 };
    flat_closures = choices.flat_closures;
    entry_budget = choices.partial_entries && program->untyped ? ENTRY_BUDGET : 0;
    statics_start(&data);
    maps_start(&tables);
    constant_of(program->main);
    for (const Unit *unit; (unit = next_unit());) {
        procedure = NEW(Procedure, .current = NULL);
        lower_unit(unit);
        analyse_liveness(procedure);
        write_entry(unit, &text);
        write_procedure(procedure, &text, &tables);
        vec_push(&record->code, (CodeLabel){unit->label, unit->owner->name});
    }
    record->code_end = "code_end";
    record->enter = external("cem_enter");
    record->neutral = external("cem_neutral");
    const char *always_used[] = {"cem_scalar",   "cem_heap_limit",  "cem_arguments",
                                 "cem_remember", "cem_updated_old", "cem_black_hole"};
    for (int i = 0; i < COUNT_OF(always_used); i++) external(always_used[i]);

    statics_finish(program->main, record, assembly);
    buffer_printf(assembly, "section .text align=64\n%sint3\ncode_end:\n", buffer_text(&text));
    buffer_printf(assembly, "section .rodata align=16\n%s%s", buffer_text(&data), buffer_text(&tables));
    program_record_write(record, assembly);
}
