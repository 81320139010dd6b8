// globals.c: the work list of globals that have been mentioned but not yet defined.
#include "compiler/haskell/desugar/desugar.h"
#include "compiler/haskell/desugar/translate.h"
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/check.h"

enum { WHOLE_DICTIONARY = -1 };

// A value, or else an instance's dictionary or one of its methods.
typedef struct {
    Var *var;
    Entity *value;
    Instance *instance;
    int method;
} Job;
typedef VEC(Job) Jobs;

static Jobs jobs;
static const Module *current_module;

bool translating_user_code(void) { return !module_is_built_in(current_module); }

Var *global_of(Entity *value) {
    if (value->var) return value->var;
    if (value->kind == ENTITY_FOREIGN && value->foreign->convention == FOREIGN_LATER)
        return value->var = global_of(standard_value(value->foreign->symbol));
    value->var = core_global(arena_format("%s.%s", value->module->name, value->name));
    value->var->inlining =
        value->kind == ENTITY_VARIABLE || value->kind == ENTITY_FIELD ? value->inlining : INLINE_ALWAYS;
    vec_push(&jobs, (Job){value->var, .value = value});
    if (value->fused) value->var->fused = global_of(value->fused);
    return value->var;
}

static Var *instance_global(Instance *instance, const char *what, int method) {
    const Entity *type = instance_facts(instance)->key;
    Var *var = core_global(arena_format("%s.%s@%s", instance->module->name, what, type ? type->name : "a"));
    vec_push(&jobs, (Job){var, .instance = instance, .method = method});
    return var;
}

Var *global_of_instance(Instance *instance) {
    if (instance->dictionary) return instance->dictionary;
    instance->dictionary = instance_global(instance, instance->class->name, WHOLE_DICTIONARY);
    instance->dictionary->dictionary = true;
    return instance->dictionary;
}

Var *global_of_method(Instance *instance, int index) {
    Entities methods = instance->class->members;
    if (!instance->method_vars) instance->method_vars = NEW_ARRAY(Var *, methods.count);
    Var **var = &instance->method_vars[index];
    if (!*var) *var = instance_global(instance, methods.items[index]->name, index);
    return *var;
}

Expr *call_standard(const char *function, Exprs arguments) {
    return core_apply(core_var(global_of(standard_value(function))), arguments);
}

Expr *call_failure(const char *function, Span span, const char *what) {
    return call_standard(function, EXPRS(translate_string(arena_format("%s: %s", span_text(span), what))));
}

static Expr *translate_variable(Entity *variable) {
    Definition *definition = variable->definition;
    if (variable->parent) check_default_method(entity_child(variable->parent, variable->name));
    check_on_demand(variable);
    if (definition->synonym) return translate_synonym_part(definition);
    if (definition->name) return translate_definition(definition);
    if (!definition->matched) {
        definition->matched = core_global(arena_format("%s.pattern", variable->var->name));
        definition->matched->definition = translate_definition(definition);
    }
    return select_from_pattern(definition, variable);
}

static Expr *translate_job(const Job *job) {
    current_module = job->value ? job->value->module : job->instance->module;
    if (!job->value)
        return job->method == WHOLE_DICTIONARY ? translate_instance(job->instance)
                                               : translate_instance_method(job->instance, job->method);
    switch (job->value->kind) {
    case ENTITY_FIELD: return translate_selector(job->value);
    case ENTITY_METHOD: return translate_method_selector(job->value);
    case ENTITY_FOREIGN: return translate_foreign(job->value);
    default: return translate_variable(job->value);
    }
}

Core desugar_program(Term *main) {
    jobs = (Jobs){0};
    current_module = standard_value("runMain")->module;
    Core core = {.main = core_global("main"),
                 .build = global_of(standard_value("build")),
                 .foldr = global_of(standard_value("listFoldr"))};
    core.main->definition = call_standard("runMain", EXPRS(translate_term(main)));
    for (int i = 0; i < jobs.count; i++) {
        Job job = jobs.items[i];
        job.var->definition = translate_job(&job);
    }
    return core;
}
