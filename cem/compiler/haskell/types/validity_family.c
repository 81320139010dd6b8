// validity_family.c: what the instances of a family may be. Together they must make a function, or `cast` could be
// written with no check at all.
#include "compiler/haskell/types/checker.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/validity.h"

static const char *place_of(const Equation *other, const Equation *own) {
    return other->module == own->module ? arena_format("on line %d", span_position(other->span).line)
                                        : arena_format("in the module %s", other->module->name);
}

static void check_patterns(const Equation *equation, Types patterns) {
    vec_each (pattern, patterns) {
        if (type_has_family(*pattern))
            error_at(equation->span, "a family cannot be matched, so %s cannot stand on the left of an equation",
                     type_text(*pattern));
        validity_check_argument(*pattern, equation->span);
    }
    Types bound = types_variables(patterns);
    for (int i = 0; equation->has_forall && i < equation->variables.count; i++)
        if (types_position(bound, equation->variables.items[i]->type) < 0)
            error_at(equation->variables.items[i]->span, "`%s` is bound by `forall`, but the left side does not use it",
                     equation->variables.items[i]->name);
}

static void check_bound(const Equation *equation, Types bound, Types right) {
    Types used = types_variables(right);
    vec_each (variable, used) {
        if (types_position(bound, *variable) < 0)
            error_at(equation->span, "`%s` is on the right of this instance, but not on its left",
                     type_text(*variable));
    }
}

// Families on the right must be applied to less than the left is, so that reduction ends.
static void check_termination(const Equation *equation, Type *left, Type *right) {
    Types parts = type_arguments(right);
    const Type *head = type_spine(right, NULL);
    if (head->form == TYPE_FAMILY) {
        bool is_nested = false;
        vec_each (argument, head->arguments) is_nested |= type_has_family(*argument);
        if (is_nested || !validity_is_smaller((Type *)head, left))
            checker_require(EXTENSION_UNDECIDABLE_INSTANCES, equation->span,
                            "a family on the right that is no smaller than the left side");
    }
    vec_each (part, parts) {
        if (!type_plain(*part)->is_ground) check_termination(equation, left, *part);
    }
}

// Injectivity

static void list_determined(Type *type, Types *found) {
    Type *head = type_spine(type, NULL);
    Types arguments = type_arguments(type);
    const bool *determined = head->form == TYPE_FAMILY ? declared_injectivity(head->entity) : NULL;
    if (type_is_variable(head)) vec_push(found, head);
    for (int i = 0; i < arguments.count; i++)
        if (head->form != TYPE_FAMILY || i >= head->arguments.count || (determined && determined[i]))
            list_determined(arguments.items[i], found);
}

// Where two results are one only if two applications of an injective family are, their arguments must be one too.
static bool results_overlap(Type *ours, Type *theirs, Overlap *overlap) {
    if (!types_overlap(TYPES(ours), TYPES(theirs), overlap)) return false;
    for (int i = 0; i < overlap->variables.count; i++) {
        const Type *first = overlap->variables.items[i], *second = type_plain(overlap->values.items[i]);
        const bool *determined =
            first->form == TYPE_FAMILY && second->form == TYPE_FAMILY && first->entity == second->entity
                ? declared_injectivity(first->entity)
                : NULL;
        for (int j = 0; determined && j < first->arguments.count; j++)
            if (determined[j] &&
                !types_overlap(TYPES(first->arguments.items[j]), TYPES(second->arguments.items[j]), overlap))
                return false;
    }
    return !overlap->is_infinite;
}

static bool is_hidden_by_earlier(const Equation *equation, Types arguments) {
    Equations all = equation->family->equations;
    for (int i = 0; equation->family->declaration->is_closed && all.items[i] != equation; i++)
        if (equation_fit(all.items[i], arguments, &(Types){0}) == FIT_EXACTLY) return true;
    return false;
}

static Types apply_to_all(const Overlap *overlap, Types types) {
    Types results = {0};
    vec_each (type, types) vec_push(&results, overlap_apply(overlap, *type));
    return results;
}

static void check_injective_pair(Equation *equation, Equation *other, const bool *determined) {
    const EquationFacts *ours = declared_equation(equation), *theirs = declared_equation(other);
    Types fresh = types_fresh_rigids(theirs->variables, 0);
    Overlap overlap = {0};
    if (!results_overlap(ours->result, type_substitute(theirs->result, theirs->variables, fresh), &overlap)) return;
    Types first = apply_to_all(&overlap, ours->arguments);
    Types second = apply_to_all(&overlap, types_substitute(theirs->arguments, theirs->variables, fresh));
    if (is_hidden_by_earlier(equation, first) || is_hidden_by_earlier(other, second)) return;
    for (int i = 0; i < first.count; i++)
        if (determined[i] && !type_equal(first.items[i], second.items[i]))
            error_at(equation->span,
                     "`%s` is declared injective, but this equation can give the same result for other arguments\nas "
                     "the one %s does",
                     equation->family->name, place_of(other, equation));
}

static void check_injective(const Equation *equation, const EquationFacts *facts, const bool *determined) {
    const Type *result = type_plain(facts->result);
    Types settled = {0};
    list_determined(facts->result, &settled);
    settled = types_variables(settled);
    if (result->form == TYPE_FAMILY && !type_is_standard(facts->result, "TypeError"))
        error_at(equation->span, "`%s` is declared injective, so the right side of an equation cannot be a family",
                 equation->family->name);
    for (int i = 0; i < facts->arguments.count && result->form != TYPE_FAMILY; i++) {
        if (result->form == TYPE_RIGID && type_plain(facts->arguments.items[i])->form != TYPE_RIGID)
            error_at(equation->span,
                     "`%s` is declared injective, so a right side can be a variable only if the arguments all are",
                     equation->family->name);
        Types variables = determined[i] ? type_variables(facts->arguments.items[i]) : (Types){0};
        vec_each (variable, variables) {
            if (types_position(settled, *variable) < 0)
                error_at(equation->span,
                         "`%s` is declared injective, but the right side of this equation does not determine `%s`",
                         equation->family->name, type_text(*variable));
        }
    }
}

// Whole instances

void validity_check_equation(Equation *equation) {
    const EquationFacts *facts = declared_equation(equation);
    Entity *family = equation->family;
    type_place = equation->span;
    check_patterns(equation, facts->arguments);
    check_bound(equation, facts->variables, TYPES(facts->result));
    validity_check_argument(facts->result, equation->span);
    if (!equation->from_default && !checker_has(EXTENSION_UNDECIDABLE_INSTANCES))
        check_termination(equation, type_family(family, facts->arguments), facts->result);
    if (family->parent && !equation->instance) return;

    const bool *determined = declared_injectivity(family);
    if (determined) check_injective(equation, facts, determined);
    vec_each (other, family->equations) {
        if (determined) check_injective_pair(equation, *other, determined);
        if (*other == equation) break;
        if (!family->declaration->is_closed && !equations_are_compatible(equation, *other))
            error_at(
                equation->span,
                "two instances of `%s` conflict: both apply to some type, with different results\nthe other is %s\n"
                "for equations that are tried in order, declare the family with `where`",
                family->name, place_of(*other, equation));
    }
}

void validity_check_data_instance(Entity *instance) {
    const Equation *head = instance->declaration->head;
    const TypeFacts *facts = declared_facts(instance);
    check_patterns(head, type_arguments(facts->self));
    vec_each (constructor, instance->members) {
        const ConstructorFacts *parts = declared_constructor(*constructor);
        check_bound(head, types_join(facts->variables, parts->existentials), types_join(parts->context, parts->fields));
    }
    vec_each (other, instance->parent->data_instances) {
        if (*other == instance) break;
        const TypeFacts *theirs = declared_facts(*other);
        Type *self = type_substitute(theirs->self, theirs->variables, types_fresh_rigids(theirs->variables, 0));
        if (types_overlap(TYPES(facts->self), TYPES(self), &(Overlap){0}))
            error_at(head->span, "two instances of `%s` conflict: both apply to some type\nthe other is %s",
                     instance->name, place_of((*other)->declaration->head, head));
    }
}
