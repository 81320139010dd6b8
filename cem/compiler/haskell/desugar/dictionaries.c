// dictionaries.c: classes, instances and evidence.
//
//     instance Eq a => Eq [a]       Eq@[] = \d -> Eq (==@[] d) (/=@[] d)
//                                   ==@[] = \d xs ys -> ...
#include "compiler/haskell/desugar/translate.h"
#include "compiler/haskell/names/modules.h"

static int superclass_count(const Entity *class) { return class->declaration->context.count; }

static const Constructor *dictionary_constructor(Entity *class) {
    if (!class->data_type) {
        class->data_type = core_data_type(class->name);
        class->data_type->dictionary = true;
        core_add_constructor(class->data_type, class->name, superclass_count(class) + class->members.count, NULL);
    }
    return class->data_type->constructors.items[0];
}

static Expr *select_from_dictionary(Expr *dictionary, Entity *class, int index) {
    Expr *selection = select_field(dictionary, dictionary_constructor(class), index);
    Vars fields = selection->match.alternatives.items[0].fields;
    for (int i = 0; i < superclass_count(class); i++) fields.items[i]->dictionary = true;
    return selection;
}

Var *dictionary_variable(void) {
    Var *variable = core_local("dictionary");
    variable->dictionary = true;
    return variable;
}

static Var *variable_for(Evidence *evidence) {
    if (!evidence->var) evidence->var = dictionary_variable();
    return evidence->var;
}

// The superclass of an instance with no context is itself a known instance.
static Evidence *simplified(Evidence *evidence) {
    evidence = evidence_settled(evidence);
    if (evidence->kind != EVIDENCE_SUPERCLASS) return evidence;
    const Evidence *whole = simplified(evidence->source);
    if (whole->kind != EVIDENCE_INSTANCE || whole->arguments.count) return evidence;
    instance_check_dictionary(whole->instance);
    return simplified(whole->instance->facts->superclasses.items[evidence->index]);
}

Entity *evidence_type(Evidence *evidence) {
    evidence = simplified(evidence);
    return evidence->kind == EVIDENCE_INSTANCE ? evidence->instance->facts->key : NULL;
}

static Expr *translate_evidence(Evidence *evidence);

static void find_local(Var *var, void *found) { *(bool *)found |= !var->global; }

// Gives each constant part a global. So a type's representation is built once, and the place of a call does not count
// towards the size of the function that makes it, which would keep one that calls `error` from being inlined.
static Expr *with_constants_shared(Expr *expr, const Entity *class) {
    bool has_local = false;
    for_each_use(expr, find_local, &has_local);
    if (has_local && expr->kind == EXPR_APPLY)
        vec_each (argument, expr->arguments) *argument = with_constants_shared(*argument, class);
    if (has_local || is_trivial(expr)) return expr;
    Var *constant = core_global(class->name);
    constant->definition = expr;
    return core_var(constant);
}

// The dictionary itself gets no global, or the function that takes it would be specialised for each call.
static Expr *translate_made(const Evidence *evidence) {
    Exprs fields = evidence->term ? EXPRS(with_constants_shared(translate_term(evidence->term), evidence->class))
                                  : translate_dictionaries(evidence->arguments);
    return core_construct(dictionary_constructor(evidence->class), fields);
}

// It may be used in several places, and each binds variables of its own.
static Expr *translate_abstraction(const Evidence *evidence) {
    vec_each (parameter, evidence->arguments) (*parameter)->var = NULL;
    Vars parameters = dictionary_parameters(evidence->arguments);
    return core_lambda(parameters, translate_evidence(evidence->source));
}

static Expr *translate_evidence(Evidence *evidence) {
    evidence = simplified(evidence);
    switch (evidence->kind) {
    case EVIDENCE_PARAMETER: return core_var(variable_for(evidence));
    case EVIDENCE_CYCLE: return core_var(variable_for(evidence->source));
    case EVIDENCE_MADE: return translate_made(evidence);
    case EVIDENCE_ABSTRACT: return translate_abstraction(evidence);
    case EVIDENCE_APPLY:
        return core_apply(translate_evidence(evidence->source), translate_dictionaries(evidence->arguments));
    case EVIDENCE_SUPERCLASS:
        return select_from_dictionary(translate_evidence(evidence->source), evidence->class, evidence->index);
    case EVIDENCE_INSTANCE: {
        Expr *dictionary =
            core_apply(core_var(global_of_instance(evidence->instance)), translate_dictionaries(evidence->arguments));
        if (!evidence->is_cyclic) return dictionary;
        return core_letrec(VEC_OF(Bindings, Binding, {variable_for(evidence), dictionary}), core_var(evidence->var));
    }
    default: bug("the constraint %s was left unsolved", type_text(evidence->predicate));
    }
}

Exprs translate_dictionaries(Evidences arguments) {
    Exprs dictionaries = {0};
    vec_each (argument, arguments) {
        if (!(*argument)->is_omitted) vec_push(&dictionaries, translate_evidence(*argument));
    }
    return dictionaries;
}

Vars dictionary_parameters(Evidences parameters) {
    Vars variables = {0};
    vec_each (parameter, parameters) {
        if ((*parameter)->kind == EVIDENCE_PARAMETER) vec_push(&variables, variable_for(*parameter));
    }
    return variables;
}

Expr *method_of(Entity *method, Evidence *evidence) {
    evidence = simplified(evidence);
    if (evidence->kind == EVIDENCE_MADE && evidence->term) return translate_term(evidence->term);
    if (evidence->kind != EVIDENCE_INSTANCE || evidence->is_cyclic)
        return core_apply(core_var(global_of(method)), EXPRS(translate_evidence(evidence)));
    return core_apply(core_var(global_of_method(evidence->instance, method->index)),
                      translate_dictionaries(evidence->arguments));
}

Expr *call_method(const char *class, const char *method, Evidence *evidence, Exprs arguments) {
    return core_apply(method_of(standard_method(class, method), evidence), arguments);
}

Expr *translate_method_selector(Entity *method) {
    Var *dictionary = dictionary_variable();
    int index = superclass_count(method->parent) + method->index;
    return core_lambda(VARS(dictionary), select_from_dictionary(core_var(dictionary), method->parent, index));
}

Expr *translate_instance(Instance *instance) {
    instance_check_dictionary(instance);
    Vars parameters = dictionary_parameters(instance->facts->parameters);
    Exprs fields = translate_dictionaries(instance->facts->superclasses);
    for (int i = 0; i < instance->class->members.count; i++)
        vec_push(&fields, core_apply(core_var(global_of_method(instance, i)), variables_as_arguments(parameters)));
    return core_lambda(parameters, core_construct(dictionary_constructor(instance->class), fields));
}

static Expr *unwritten_method(Instance *instance, Entity *method, Vars parameters) {
    Expr *derived = instance->facts->derived ? derive_method(instance, method) : NULL;
    if (derived) return derived;
    if (!instance_has_default(instance, method)) {
        return call_failure("missingMethod", instance->declaration->span,
                            arena_format("No instance nor default method for class operation %s", method->name));
    }

    Expr *dictionary = core_apply(core_var(global_of_instance(instance)), variables_as_arguments(parameters));
    return core_apply(core_var(global_of(method->default_method)), EXPRS(dictionary));
}

Expr *translate_instance_method(Instance *instance, int index) {
    instance_check_method(instance, index);
    Vars parameters = dictionary_parameters(instance->facts->parameters);
    const Entity *written = instance->methods[index];
    if (written) instance->method_vars[index]->inlining = written->inlining;
    return core_lambda(parameters, written
                                       ? translate_definition(written->definition)
                                       : unwritten_method(instance, instance->class->members.items[index], parameters));
}
