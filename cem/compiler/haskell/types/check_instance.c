// check_instance.c: checks the superclasses and the methods of an instance.
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/types/checker.h"
#include "compiler/haskell/types/deriving.h"
#include "compiler/haskell/types/solver.h"

// A type from the class's declaration, as it is in this instance.
static Type *specialise(const Instance *instance, Type *type) {
    return type_substitute(type, declared_variables(instance->class), type_arguments(instance->facts->head));
}

Evidences instance_want_superclasses(const Instance *instance) {
    Cause cause = {CAUSE_SUPERCLASS, instance->declaration->span,
                   arena_format("an instance of `%s`", instance->class->name), .instance_head = instance->facts->head};
    Types superclasses = declared_superclasses(instance->class);
    Evidences wanted = {0};
    vec_each (superclass, superclasses) vec_push(&wanted, checker_want(specialise(instance, *superclass), cause));
    return wanted;
}

static void check_dictionary(void *argument) {
    Instance *instance = argument;
    InstanceFacts *facts = instance->facts;
    Types context = instance_context(instance);
    Place outer = checker_place();
    checker.level = 1;
    facts->parameters = checker_assume(context, (Rewrites){0});
    facts->scope = checker.scope;
    facts->superclasses = instance_want_superclasses(instance);
    if (!instance->declaration->body) deriving_plan(instance);
    checker_return_to(outer);
}

void instance_check_dictionary(Instance *instance) {
    InstanceFacts *facts = instance_facts(instance);
    if (!progress_start(&facts->dictionary)) return;
    resolve_instance_methods(instance);
    check_at_top_level(instance->module, check_dictionary, instance);
    progress_finish(&facts->dictionary);
}

// Methods

typedef struct {
    Instance *instance;
    Entity *declared, *defined;
} Method;

// method :: T; method = e   becomes   method = let method :: T; method = e in method
// and so the signature is checked to be at least as general as the class asks.
static void enclose_signature(Entity *method) {
    Definition *outer = method->definition, *inner = arena_copy(outer, sizeof *outer);
    Entity *local = arena_copy(method, sizeof *method);
    local->module = NULL;
    local->definition = inner;
    inner->is_checked = false;
    inner->defines = VEC_OF(Entities, Entity *, local);
    Span span = method->signature->span;
    Term *use = NEW(Term, TERM_VARIABLE, .span = span, .name = local->name, .entity = local);
    Term *let = NEW(Term, TERM_LET, .span = span,
                    .let = {NEW(Block, .definitions = VEC_OF(Definitions, Definition *, inner)), use});
    outer->match = (Match){.what = inner->match.what};
    vec_push(&outer->match.clauses, clause_of((Terms){0}, let, span));
    method->signature = NULL;
}

// The library's classes had no defaults with signatures in the first release, so a method was just missing.
bool instance_has_default(const Instance *instance, const Entity *method) {
    const Entity *fallback = method->default_method;
    return fallback && !(fallback->signature && module_is_built_in(method->module) &&
                         module_has(instance->module, EXTENSION_LENIENT));
}

// A default with a signature of its own asks more than the class does, so each instance that uses it is checked for
// that.
Term *instance_use_default(const Instance *instance, Entity *method, Evidences *parameters) {
    Entity *fallback = method->default_method;
    Span span = instance->declaration->span;
    Cause cause = {CAUSE_OTHER, span, .text = arena_format("the default of `%s`", fallback->name)};
    checker.level++;
    Type *expected = checker_skolemise_unnamed(specialise(instance, declared_type_of(method)->forall.body), parameters);
    Evidences dictionaries = {0};
    Type *found = checker_instantiate_with(declared_type_of(fallback), type_arguments(instance->facts->head), cause,
                                           &dictionaries);
    checker_unify(span, expected, checker_instantiate(found, cause, &dictionaries),
                  BECAUSE("this instance leaves the method to the default, which has a signature of its own"));
    return made_variable(fallback, dictionaries);
}

static void check_use_of_default(const Method *method) {
    Definition *definition = method->defined->definition;
    Term *use = instance_use_default(method->instance, method->declared, &definition->parameters);
    vec_push(&definition->match.clauses, clause_of((Terms){0}, use, definition->span));
}

static void check_method(void *argument) {
    const Method *method = argument;
    Entity *defined = method->defined;
    Place outer = checker_place();
    checker_return_to((Place){checker.module, 1, method->instance->facts->scope});
    defined->type = specialise(method->instance, declared_type_of(method->declared)->forall.body);
    if (defined->definition->match.clauses.count)
        check_against(defined->definition, defined->type);
    else
        check_use_of_default(method);
    checker_return_to(outer);
}

void instance_check_method(Instance *instance, int index) {
    instance_check_dictionary(instance);
    Method method = {instance, instance->class->members.items[index], instance->methods[index]};
    const Entity *fallback = method.declared->default_method;
    bool is_reused = instance->facts->derived && instance->facts->derived->model;
    if (!method.defined && !is_reused && instance_has_default(instance, method.declared) && fallback->signature) {
        Definition *definition =
            NEW(Definition, fallback->name, .span = instance->declaration->span, .is_resolved = true);
        method.defined = instance->methods[index] =
            declare_method_body(definition, instance->module, (TypeVariables){0});
    }
    if (!method.defined || method.defined->definition->is_checked) return;
    method.defined->definition->is_checked = true;
    resolve_top_definition(method.defined->definition, instance->module);
    if (method.defined->signature) enclose_signature(method.defined);
    check_at_top_level(instance->module, check_method, &method);
}
