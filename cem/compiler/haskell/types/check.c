// check.c: checks whole modules, and the library's definitions one by one.
#include "compiler/haskell/types/check.h"

#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/names/scope.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/explain.h"
#include "compiler/haskell/types/instances.h"
#include "compiler/haskell/types/synonyms.h"
#include "compiler/haskell/types/validity.h"

enum { MOST_FAILURES = 20 }; // After so many, the rest of a module is more likely to add noise than news.

static int failures;

typedef struct {
    void (*work)(void *);
    void *argument;
} Part;

static bool mentions_top_level_unknown(Type *type) {
    Types variables = type ? type_variables(type) : (Types){0};
    vec_each (variable, variables) {
        if ((*variable)->form == TYPE_UNKNOWN && !(*variable)->level) return true;
    }
    return false;
}

// The monomorphism restriction lets any use in the module decide a type. What waits for such a one is left to the end.
static void run_part(void *argument) {
    const Part *part = argument;
    int wanted_before = checker.wanted.count, holes_before = checker.holes.count;
    part->work(part->argument);
    checker_solve_since(wanted_before);
    bool must_wait = false;
    Evidences hopeless = {0};
    for (int i = wanted_before; i < checker.wanted.count; i++) {
        Evidence *wanted = checker.wanted.items[i];
        must_wait |= mentions_top_level_unknown(wanted->predicate) || !scope_knowledge(wanted->place.scope)->is_final;
        if (wanted->is_hopeless) vec_push(&hopeless, wanted);
    }
    if (hopeless.count && checker.holes.count == holes_before) explain_hopeless(hopeless);
    for (int i = holes_before; i < checker.holes.count; i++)
        must_wait |= mentions_top_level_unknown(checker.holes.items[i].type);
    if (!must_wait) checker_finish_since(wanted_before, holes_before);
}

bool check_independently(void (*work)(void *), void *argument) {
    if (!checker.is_whole_module) return work(argument), true;
    if (progress_attempt(run_part, &(Part){work, argument})) return true;
    if (++failures == MOST_FAILURES) error_give_up();
    return false;
}

void check_at_top_level(Module *module, void (*work)(void *), void *argument) {
    if (checker.is_whole_module && checker.module == module && !checker.level) return work(argument);
    Checker outer = checker_enter(module);
    work(argument);
    checker_leave(outer);
}

// One definition

static void check_variable(void *argument) {
    Entity *variable = argument;
    resolve_top_definition(variable->definition, variable->module);
    check_definitions(VEC_OF(Definitions, Definition *, variable->definition), true);
}

void check_on_demand(Entity *variable) {
    if (!variable->definition->is_checked) check_at_top_level(variable->module, check_variable, variable);
}

// The class's own variables stand for any type in it, and its dictionary is the first parameter.
static void check_default(void *argument) {
    Entity *method = argument, *fallback = method->default_method;
    const Type *type = declared_type_of(fallback->signature ? fallback : method);
    resolve_top_definition(fallback->definition, method->module);
    Place outer = checker_place();
    checker.level = 1;
    fallback->definition->parameters = checker_assume(type->forall.context, (Rewrites){0});
    check_against(fallback->definition, type->forall.body);
    checker_return_to(outer);
}

void check_default_method(Entity *method) {
    Definition *definition = method->default_method->definition;
    if (definition->is_checked) return;
    definition->is_checked = true;
    check_at_top_level(method->module, check_default, method);
}

// A whole module. Each of these is one part, whose mistakes are reported apart from those of the others.

static void part_type(void *declaration) { validity_check_declaration(((TypeDeclaration *)declaration)->entity); }

static void part_equation(void *equation) { validity_check_equation(equation); }

static void part_defaults(void *module) { check_default_declaration(module); }

static void part_instance(void *instance) { instance_check_head(instance); }

static void part_dictionary(void *instance) { instance_check_dictionary(instance); }

static void part_signature(void *variable) { declared_type_of(variable); }

static void part_names(void *definition) { resolve_top_definition(definition, checker.module); }

static void part_default_method(void *method) { check_default_method(method); }

typedef struct {
    Instance *instance;
    int index;
} MethodPart;

static void part_method(void *part) {
    instance_check_method(((MethodPart *)part)->instance, ((MethodPart *)part)->index);
}

static void check_values(Module *module) {
    Definitions definitions = {0};
    vec_each (each, module->syntax->top.values->definitions) {
        Definition *definition = *each;
        bool has_passed = true;
        vec_each (variable, definition->defines)
            has_passed &= !(*variable)->signature || check_independently(part_signature, *variable);
        definition->is_checked |= !has_passed || !check_independently(part_names, definition);
        definition->block->current = NULL;
        vec_push(&definitions, definition);
    }
    check_synonym_names(module, &definitions);
    check_definitions(definitions, true);
    check_synonym_bundles(module);
}

static void check_in_full(Module *module) {
    const TopLevel *top = &module->syntax->top;
    vec_each (type, top->types) check_independently(part_type, *type);
    vec_each (type, top->data_instances) check_independently(part_type, *type);
    vec_each (equation, top->equations) check_independently(part_equation, *equation);
    check_independently(part_defaults, module);
    Instances sound = {0};
    vec_each (instance, module->instances) {
        if (check_independently(part_instance, *instance)) vec_push(&sound, *instance);
    }
    vec_each (instance, sound) *instance = check_independently(part_dictionary, *instance) ? *instance : NULL;
    vec_each (value, module->own[SPACE_VALUES].all) {
        if ((*value)->kind == ENTITY_FOREIGN) check_independently(part_signature, *value);
    }
    check_values(module);
    vec_each (value, module->own[SPACE_VALUES].all) {
        if ((*value)->default_method) check_independently(part_default_method, *value);
    }
    vec_each (instance, sound) {
        for (int i = 0; *instance && i < (*instance)->class->members.count; i++)
            check_independently(part_method, &(MethodPart){*instance, i});
    }
}

static Entity *find_main(Module *module, Identifier name) {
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
    return main;
}

static void part_main(void *result) {
    Identifier name = {NULL, intern("main"), checker.module->syntax->name.span};
    Entity *main = find_main(checker.module, name);
    Term *term = *(Term **)result =
        NEW(Term, TERM_VARIABLE, .span = main->module == checker.module ? main->span : name.span, .name = name.name,
            .entity = main);
    check_term(term, type_apply(type_standard("IO"), checker_unknown()),
               BECAUSE("`main` must be an action; to show a value, use `print`"));
}

// What waited for the whole module is not reported if some part has failed, for that might have settled it.
static Term *check_module(Module *module, bool needs_main) {
    Checker outer = checker_enter(module);
    checker.is_whole_module = true;
    if (module_is_checked_in_full(module)) check_in_full(module);
    Term *main = NULL;
    if (needs_main) check_independently(part_main, &main);
    if (checker.has_failed) error_give_up();
    checker_leave(outer);
    return main;
}

Term *check_program(Module *program, bool needs_main) {
    failures = 0;
    checker = (Checker){.module = program};
    type_reset();
    progress_reset();
    deriving_reset();
    Term *main = NULL;
    Modules modules = modules_in_order();
    vec_each (module, modules) {
        Term *found = check_module(*module, *module == program && (needs_main || program->name == intern("Main")));
        if (found) main = found;
    }
    return main;
}
