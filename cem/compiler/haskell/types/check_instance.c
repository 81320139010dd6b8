// check_instance.c: checks the head, the superclasses and the methods of an instance.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/names/scope.h"
#include "compiler/haskell/types/checker.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/instances.h"
#include "compiler/haskell/types/kinds.h"

static void require(const Instance *instance, Extension needed, const char *what) {
    extensions_require(instance->module->syntax->extensions, needed, instance->declaration->span, what);
}

// Haskell 2010 allows only a type constructor applied to distinct variables.
static bool is_simple(Type *type) {
    Types arguments = {0}, seen = {0};
    bool simple = type_spine(type, &arguments)->kind == TYPE_CONSTRUCTOR;
    vec_each (argument, arguments) {
        Type *variable = type_plain(*argument);
        simple &= variable->kind == TYPE_RIGID && types_position(seen, variable) < 0;
        vec_push(&seen, variable);
    }
    return simple;
}

static void check_form(const Instance *instance) {
    Types arguments = {0};
    type_spine(instance->facts->head, &arguments);
    if (arguments.count != 1)
        require(instance, EXTENSION_MULTI_PARAMETER, "an instance of a class with several parameters");
    vec_each (argument, arguments) {
        if (type_plain(*argument)->kind == TYPE_FORALL)
            error_at(instance->declaration->span, "there can be no instance for a polymorphic type");
        if (!module_has(instance->module, EXTENSION_FLEXIBLE_INSTANCES) && !is_simple(*argument))
            require(instance, EXTENSION_FLEXIBLE_INSTANCES, arena_format("an instance for %s", type_text(*argument)));
        if ((*argument)->kind == TYPE_SYNONYM)
            require(instance, EXTENSION_SYNONYM_INSTANCES, "an instance for a type synonym");
    }
}

static int count_occurrences(Types variables, const Type *variable) {
    int count = 0;
    vec_each (each, variables) count += *each == variable;
    return count;
}

// The search for an instance ends if each constraint of a context is smaller than the head, however it is instantiated.
static void check_termination(const Instance *instance) {
    Type *head = instance->facts->head;
    Types in_head = type_variables(head);
    vec_each (constraint, instance->facts->context) {
        Types in_constraint = type_variables(*constraint);
        bool is_smaller = type_size(*constraint) < type_size(head);
        vec_each (variable, in_constraint)
            is_smaller &= count_occurrences(in_constraint, *variable) <= count_occurrences(in_head, *variable);
        if (!is_smaller && !is_standard(type_head(*constraint), "Typeable"))
            require(instance, EXTENSION_UNDECIDABLE_INSTANCES, "a context that is no smaller than the instance's head");
    }
}

static void refuse_duplicate(Instance *instance) {
    Instances candidates = instance_candidates(instance->facts->head);
    vec_each (each, candidates) {
        Instance *other = *each;
        if (other == instance) continue;
        if (!instance_is_as_general(other, instance) || !instance_is_as_general(instance, other)) continue;
        const char *place = other->module == instance->module
                                ? arena_format("on line %d", span_position(other->declaration->span).line)
                            : module_is_built_in(other->module) ? "in the library"
                                                                : arena_format("in the module %s", other->module->name);
        error_at(instance->declaration->span, "there are two instances `%s`\nthe other is %s%s",
                 type_text(instance->facts->head), other->derived_for ? "derived " : "", place);
    }
}

// A `deriving instance` needs to see how its type is made.
static void check_standalone(const Instance *instance) {
    const Entity *type = instance->facts->key;
    Span span = instance->declaration->span;
    if (!type) error_at(span, "an instance can be derived only for a type that is declared with `data` or `newtype`");
    if (module_is_built_in(instance->module)) return;
    bool is_abstract = module_is_built_in(type->module) && !type->members.count;
    vec_each (constructor, type->members)
        is_abstract |= (*constructor)->view ||
                       !(built_in(SPACE_TYPES, type->name) || scope_can_see(instance->module, *constructor, false));
    if (is_abstract)
        error_at(span, "nothing can be derived for `%s`, whose constructors are not all in scope", type->name);
}

void instance_check_head(Instance *instance) {
    instance_facts(instance);
    type_place = instance->declaration->span;
    if (!instance->derived_for) {
        kinds_check_type(instance->declaration->type);
        check_form(instance);
        check_termination(instance);
        if (!instance->declaration->body) check_standalone(instance);
    }
    refuse_duplicate(instance);
    check_dependencies(instance);
    resolve_instance_methods(instance);
}

static Surroundings enter_instance(const Instance *instance) {
    check_start(instance->module);
    Surroundings outer = checker_surroundings();
    checker_return_to((Surroundings){1, instance->facts->givens});
    return outer;
}

static void leave_instance(Surroundings outer, int wanted_before) {
    Evidences stuck = checker_solve_wanted(wanted_before);
    vec_each (wanted, stuck) vec_push(&checker.wanted, *wanted);
    checker_return_to(outer);
    check_finish();
}

// A type from the class's declaration, as it is in this instance.
static Type *specialise(const Instance *instance, Type *type) {
    Types arguments = {0};
    type_spine(instance->facts->head, &arguments);
    return type_substitute(type, declared_parameters(instance->class), arguments);
}

Evidences instance_want_superclasses(const Instance *instance) {
    Cause cause = {CAUSE_OTHER, instance->declaration->span,
                   arena_format("an instance of `%s`", instance->class->name)};
    Types superclasses = declared_superclasses(instance->class);
    Evidences wanted = {0};
    vec_each (superclass, superclasses) vec_push(&wanted, checker_want(specialise(instance, *superclass), cause));
    return wanted;
}

void instance_check_dictionary(Instance *instance) {
    InstanceFacts *facts = instance_facts(instance);
    if (facts->is_checked) return;
    facts->is_checked = true;
    resolve_instance_methods(instance);
    Surroundings outer = enter_instance(instance);
    Types context = instance_context(instance);
    int wanted_before = checker.wanted.count;
    vec_each (constraint, context) vec_push(&facts->parameters, checker_assume(*constraint));
    facts->givens = checker.givens;

    facts->superclasses = instance_want_superclasses(instance);
    if (facts->derived_type) deriving_plan(instance);
    leave_instance(outer, wanted_before);
}

// method :: T; method = e   becomes   method = let method :: T; method = e in method
// and so the signature is checked to be at least as general as the class asks.
static void enclose_signature(Entity *method) {
    Definition *outer = method->definition, *inner = arena_copy(outer, sizeof *outer);
    Entity *local = arena_copy(method, sizeof *method);
    local->module = NULL;
    local->definition = inner;
    inner->defines = VEC_OF(Entities, Entity *, local);
    Span span = method->signature->span;
    Term *use = NEW(Term, TERM_VARIABLE, .span = span, .name = local->name, .entity = local);
    Term *let = NEW(Term, TERM_LET, .span = span,
                    .let = {NEW(Block, .definitions = VEC_OF(Definitions, Definition *, inner)), use});
    outer->match = (Match){.what = inner->match.what};
    vec_push(&outer->match.clauses, clause_of((Terms){0}, let, span));
    method->signature = NULL;
}

void instance_check_method(Instance *instance, int index) {
    instance_check_dictionary(instance);
    Entity *method = instance->methods[index];
    if (!method || method->definition->is_checked) return;
    resolve_top_definition(method->definition, instance->module);
    if (method->signature) enclose_signature(method);
    method->definition->is_checked = true;

    Surroundings outer = enter_instance(instance);
    int wanted_before = checker.wanted.count;
    method->type = specialise(instance, declared_type_of(instance->class->members.items[index])->forall.body);
    check_against(method->definition, method->type);
    leave_instance(outer, wanted_before);
}
