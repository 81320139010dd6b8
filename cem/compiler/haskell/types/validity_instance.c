// validity_instance.c: what the head and the context of an instance may be.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/types/checker.h"
#include "compiler/haskell/types/instances.h"
#include "compiler/haskell/types/solver.h"
#include "compiler/haskell/types/validity.h"

static void require(const Instance *instance, Extension needed, const char *what) {
    extensions_require(instance->module->syntax->extensions, needed, instance->declaration->span, what);
}

// Haskell 2010 allows only a type constructor applied to distinct variables.
static bool is_simple(Type *type) {
    Types arguments = {0}, seen = {0};
    bool simple = !type_is_variable(type_spine(type, &arguments));
    vec_each (argument, arguments) {
        Type *variable = type_plain(*argument);
        simple &= variable->form == TYPE_RIGID && types_position(seen, variable) < 0;
        vec_push(&seen, variable);
    }
    return simple;
}

static void check_form(const Instance *instance) {
    Types arguments = {0};
    type_spine(instance->facts->head, &arguments);
    Span span = instance->declaration->span;
    if (arguments.count > 1 || (!arguments.count && !checker_has(EXTENSION_NULLARY_TYPE_CLASSES)))
        require(instance, EXTENSION_MULTI_PARAMETER, "an instance of a class with several parameters");
    vec_each (argument, arguments) {
        if (type_plain(*argument)->form == TYPE_FORALL)
            error_at(span, "there can be no instance for a polymorphic type");
        validity_check_argument(*argument, span);
        if (type_has_family(*argument))
            error_at(span,
                     "there can be no instance for %s, which has a type family in it\n"
                     "write a variable there, and say in the context what it is equal to",
                     type_text(*argument));
        if (!checker_has(EXTENSION_FLEXIBLE_INSTANCES) && !is_simple(*argument))
            require(instance, EXTENSION_FLEXIBLE_INSTANCES, arena_format("an instance for %s", type_text(*argument)));
        if (type_solved(*argument)->form == TYPE_SYNONYM)
            require(instance, EXTENSION_SYNONYM_INSTANCES, "an instance for a type synonym");
    }
}

static void check_class(const Instance *instance) {
    const Entity *class = instance->class;
    Span span = instance->declaration->span;
    if (module_is_built_in(instance->module)) return;
    if (is_standard(class, "HasField")) {
        Types arguments = {0};
        type_spine(instance->facts->head, &arguments);
        const Entity *record = type_head(arguments.items[1]);
        const Type *label = type_plain(arguments.items[0]);
        if (!entity_is_data(record)) error_at(span, "an instance of `HasField` must be for a particular data type");
        bool is_taken = label->form == TYPE_SYMBOL ? entity_child(record, label->text) &&
                                                         entity_child(record, label->text)->kind == ENTITY_FIELD
                                                   : record->fields.count && type_is_variable(label);
        if (is_taken) error_at(span, "this instance would cover a real field of `%s`", record->name);
        return;
    }
    bool is_derived_typeable = is_standard(class, "Typeable") && !instance->declaration->body;
    bool is_primitive = type_is_equality(instance->facts->head, NULL, NULL) || is_standard(class, "Coercible") ||
                        is_standard(class, "IP");
    if (is_primitive || name_constraint_tuple_size(class->name) >= 0 ||
        (class_is_built_in(class) && !is_derived_typeable && !checker_has(EXTENSION_LENIENT)))
        error_at(span, "the compiler makes all the instances of `%s`, so none can be written", class->name);
}

// The search for an instance ends if each constraint of a context is smaller than the head, however it is instantiated.
static void check_termination(const Instance *instance, Type *constraint) {
    const Entity *class = type_head(constraint);
    if (type_plain(constraint)->form == TYPE_FORALL) {
        Type *body = type_plain(constraint)->forall.body;
        if (type_size(body) >= type_size(instance->facts->head) && !type_is_equality(body, NULL, NULL))
            require(instance, EXTENSION_UNDECIDABLE_INSTANCES, "a context that is no smaller than the instance's head");
        return;
    }
    if (class && name_constraint_tuple_size(class->name) >= 0) {
        Types parts = type_arguments(constraint);
        vec_each (part, parts) check_termination(instance, *part);
        return;
    }
    if (type_is_equality(constraint, NULL, NULL) ||
        (class && (is_standard(class, "Typeable") || is_standard(class, "Coercible"))))
        return;
    if (type_has_family(constraint))
        require(instance, EXTENSION_UNDECIDABLE_INSTANCES, "a type family in the context of an instance");
    if (!validity_is_smaller(constraint, instance->facts->head))
        require(instance, EXTENSION_UNDECIDABLE_INSTANCES, "a context that is no smaller than the instance's head");
}

static void refuse_duplicate(Instance *instance) {
    Instances candidates = instance_candidates(instance->facts->head);
    vec_each (each, candidates) {
        Instance *other = *each;
        if (other == instance || !instance_is_visible(other, instance->module)) continue;
        if (!instance_is_as_general(other, instance) || !instance_is_as_general(instance, other) ||
            instance_gives_way(other, instance))
            continue;
        const char *place = other->module == instance->module
                                ? arena_format("on line %d", span_position(other->declaration->span).line)
                            : module_is_built_in(other->module) ? "in the library"
                                                                : arena_format("in the module %s", other->module->name);
        error_at(instance->declaration->span, "there are two instances `%s`\nthe other is %s%s",
                 type_text(instance->facts->head), other->derived_for ? "derived " : "", place);
    }
}

// Functional dependencies

// The variables that are fixed once those of `known` are, through the equalities and dependencies of a context.
static Types determined_variables(Types context, Types known) {
    Evidences givens = {0};
    vec_each (constraint, context) vec_push(&givens, evidence_parameter(*constraint, 0));
    const Knowledge *implied = scope_knowledge(scope_new(NULL, 0, givens));
    Rewrites links = {0};
    vec_each (rewrite, implied->rewrites) {
        vec_push(&links, *rewrite);
        vec_push(&links, (Rewrite){rewrite->to, rewrite->from});
    }
    Type *tuple = type_constructor(built_in_type("()"));
    vec_each (given, implied->givens) {
        const Entity *class = type_head(given->predicate);
        for (int i = 0; entity_is_class(class) && i < class->declaration->dependencies.count; i++) {
            Dependency dependency = class->declaration->dependencies.items[i];
            vec_push(&links, (Rewrite){type_apply_all(tuple, dependency_side(given->predicate, dependency.from)),
                                       type_apply_all(tuple, dependency_side(given->predicate, dependency.to))});
        }
    }
    known = types_variables(known);
    for (int before = -1; before != known.count;) {
        before = known.count;
        vec_each (link, links) {
            bool is_fixed = types_variables(types_join(known, TYPES(link->from))).count == known.count;
            if (is_fixed && type_plain(link->to)->form != TYPE_FAMILY)
                known = types_variables(types_join(known, TYPES(link->to)));
        }
    }
    return known;
}

static void check_coverage(const Instance *instance, Dependency dependency) {
    Type *head = instance->facts->head;
    Types known = types_variables(dependency_side(head, dependency.from)),
          needed = types_variables(dependency_side(head, dependency.to));
    vec_each (variable, needed) {
        if (types_position(known, *variable) >= 0 || instance->derived_for) continue;
        const char *what = arena_format("an instance whose head does not determine `%s`", type_text(*variable));
        require(instance, EXTENSION_UNDECIDABLE_INSTANCES, what);
        if (!checker_has(EXTENSION_LENIENT) &&
            types_position(determined_variables(instance->facts->context, known), *variable) < 0)
            error_at(instance->declaration->span,
                     "a functional dependency of `%s` needs `%s` to be determined, and neither the head nor the "
                     "context does that",
                     instance->class->name, type_text(*variable));
    }
}

static void refuse_conflict(const Instance *instance, Instance *other, Dependency dependency) {
    Type *ours = instance->facts->head, *theirs = instance_facts(other)->head;
    Overlap overlap = {0};
    if (!types_overlap(dependency_side(ours, dependency.from), dependency_side(theirs, dependency.from), &overlap) ||
        overlap.is_infinite)
        return;
    Types variables = other->facts->variables;
    if (checker_has(EXTENSION_LENIENT) &&
        types_fit(dependency_side(theirs, dependency.from), dependency_side(ours, dependency.from), variables,
                  types_blank(variables.count)) != FIT_EXACTLY)
        return;
    if (!types_overlap(dependency_side(ours, dependency.to), dependency_side(theirs, dependency.to), &overlap) ||
        overlap.is_infinite)
        error_at(instance->declaration->span,
                 "the instances `%s` and `%s` conflict\na functional dependency of `%s` allows only one of the two",
                 type_text(ours), type_text(theirs), instance->class->name);
}

static void check_dependencies(Instance *instance) {
    vec_each (dependency, instance->class->declaration->dependencies) {
        check_coverage(instance, *dependency);
        vec_each (other, instance->class->instances) {
            if (*other != instance && instance_is_visible(*other, instance->module))
                refuse_conflict(instance, *other, *dependency);
        }
    }
}

void instance_check_head(Instance *instance) {
    const InstanceFacts *facts = instance_facts(instance);
    Span span = type_place = instance->declaration->span;
    check_class(instance);
    if (!instance->derived_for) {
        check_form(instance);
        validity_check_context(facts->context, CONTEXT_OF_INSTANCE, span);
        vec_each (constraint, facts->context) check_termination(instance, *constraint);
        if (!checker_has(EXTENSION_LENIENT))
            validity_check_ambiguity(type_forall(facts->variables, facts->context, facts->head), span);
    }
    if (!is_standard(instance->class, "Typeable")) refuse_duplicate(instance);
    check_dependencies(instance);
    resolve_instance_methods(instance);
}
