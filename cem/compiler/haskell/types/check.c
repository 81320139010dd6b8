// check.c: checks whole modules, and the library's definitions one by one.
#include "compiler/haskell/types/check.h"

#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/names/scope.h"
#include "compiler/haskell/types/checker.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/instances.h"
#include "compiler/haskell/types/kinds.h"

// A part of a module that is being checked in full leaves its constraints to the module's end, for the monomorphism
// restriction lets any use in the module decide a type.
static int nesting;

void check_start(Module *module) {
    if (!nesting++) checker = (Checker){.module = module};
}

void check_finish(void) {
    if (--nesting) return;
    solve_by_defaulting(checker_take_wanted(0), checker.module);
    sharing_drop_parameters();
}

void check_on_demand(Entity *variable) {
    if (variable->definition->is_checked) return;
    check_start(variable->module);
    resolve_top_definition(variable->definition, variable->module);
    check_definitions(VEC_OF(Definitions, Definition *, variable->definition), true);
    check_finish();
}

void check_default_method(Entity *method) {
    Definition *definition = method->default_method->definition;
    if (definition->is_checked) return;
    definition->is_checked = true;
    check_start(method->module);
    Type *type = declared_type_of(method);
    resolve_top_definition(definition, method->module);
    check_against(definition, type);
    check_finish();
}

static bool can_wait(const Definition *definition) {
    return definition->name && definition->defines.items[0]->signature;
}

static void check_values(Module *module) {
    Definitions definitions = {0};
    vec_each (definition, module->syntax->top.values->definitions) {
        if (module_is_checked_in_full(module) || !can_wait(*definition)) vec_push(&definitions, *definition);
    }
    vec_each (definition, definitions) resolve_top_definition(*definition, module);
    for (int i = 0; i < module->own[SPACE_VALUES].all.count && module_is_checked_in_full(module); i++) {
        Entity *value = module->own[SPACE_VALUES].all.items[i];
        if (value->signature) declared_type_of(value);
    }
    check_definitions(definitions, true);
}

static void check_methods(const Module *module) {
    vec_each (value, module->own[SPACE_VALUES].all) {
        if ((*value)->default_method) check_default_method(*value);
    }
    vec_each (instance, module->instances) {
        for (int i = 0; i < (*instance)->class->members.count; i++) instance_check_method(*instance, i);
    }
}

static Term *check_main(Module *module) {
    Identifier name = {NULL, intern("main"), module->syntax->name.span};
    Entity *main = scope_find(module, SPACE_VALUES, name);
    if (!main) {
        Names defined = {0};
        vec_each (value, module->own[SPACE_VALUES].all) vec_push(&defined, (*value)->name);
        const char *near = nearest_name(name.name, defined.items, defined.count);
        error_at(name.span, "the module %s does not define `main`, where a program starts\n%s", module->name,
                 near ? arena_format("is `%s` meant to be it?", near)
                      : "add a line such as: main = putStrLn \"Hello\"");
    }
    if (module->syntax->has_exports && !table_get(&module->exported[SPACE_VALUES].by_name, name.name))
        error_at(name.span, "the module %s does not export `main`", module->name);
    Term *term = NEW(Term, TERM_VARIABLE, .span = main->module == module ? main->span : name.span, .name = name.name,
                     .entity = main);
    check_term(term, type_apply(type_standard("IO"), checker_unknown()),
               BECAUSE("`main` must be an action; to show a value, use `print`"));
    return term;
}

static Term *check_module(Module *module, bool needs_main) {
    check_start(module);
    if (module_is_checked_in_full(module)) {
        vec_each (type, module->own[SPACE_TYPES].all) resolve_type_declaration(*type);
        vec_each (type, module->own[SPACE_TYPES].all) declared_check(*type);
        vec_each (instance, module->instances) instance_check_head(*instance);
        vec_each (instance, module->instances) instance_check_dictionary(*instance);
    }
    check_values(module);
    if (module_is_checked_in_full(module)) check_methods(module);
    Term *main = needs_main ? check_main(module) : NULL;
    check_finish();
    return main;
}

Term *check_program(Module *program, bool needs_main) {
    nesting = 0;
    kinds_reset();
    deriving_reset();
    sharing_reset();
    type_text_reset();
    Term *main = NULL;
    Modules modules = modules_in_order();
    vec_each (module, modules) {
        Term *found = check_module(*module, *module == program && (needs_main || program->name == intern("Main")));
        if (found) main = found;
    }
    return main;
}
