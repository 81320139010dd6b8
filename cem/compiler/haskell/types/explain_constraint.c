// explain_constraint.c: messages about class constraints that cannot be solved.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/scope.h"
#include "compiler/haskell/types/explain.h"
#include "compiler/haskell/types/instances.h"

#include "compiler/haskell/types/solver.h"

#include <string.h>

const char *explain_cause(Cause cause) {
    return cause.kind == CAUSE_USE ? arena_format("`%s`", cause.text) : cause.text;
}

// The type that the constraint is mainly about.
static Type *subject_of(const Evidence *wanted) {
    Type *predicate = type_plain(wanted->predicate);
    return predicate->form == TYPE_APPLY ? predicate->argument : predicate;
}

static const char *chain_text(const Evidence *wanted) {
    const Evidence *whole = wanted;
    while (whole->parent) whole = whole->parent;
    return whole == wanted ? "" : arena_format("it is needed for `%s`", type_text(whole->predicate));
}

static const char *numeric_remedy(const Entity *class, const Entity *type) {
    bool is_whole = is_standard(type, "Int") || is_standard(type, "Integer");
    if (is_whole && is_standard(class, "Fractional"))
        return "whole numbers are divided with `div`, or converted first with `fromIntegral`";
    if (is_whole && (is_standard(class, "Floating") || is_standard(class, "RealFrac")))
        return "a whole number is converted with `fromIntegral`";
    if (is_standard(class, "Integral") && (is_standard(type, "Double") || is_standard(type, "Float")))
        return "this needs a whole number, which `round`, `floor` and `truncate` give";
    if (is_standard(class, "Num") && type->name[0] == '[') return "lists and strings are joined with `++`";
    return "";
}

// Is the constraint given, for another variable of the same name?
static bool has_namesake(const Evidence *wanted, const Type *variable) {
    vec_each (given, scope_knowledge(wanted->place.scope)->givens) {
        const Type *predicate = type_plain(given->predicate);
        if (type_head(given->predicate) != type_head(wanted->predicate) || predicate->form != TYPE_APPLY) continue;
        const Type *other = type_spine(predicate->argument, NULL);
        if (other->form == TYPE_RIGID && other->origin && other->origin != variable->origin &&
            other->origin->name == variable->origin->name)
            return true;
    }
    return false;
}

static const char *remedy(const Evidence *wanted) {
    Type *subject = subject_of(wanted);
    const Entity *class = type_head(wanted->predicate), *type = type_head(subject);
    const Type *head = type_spine(subject, NULL);
    if (head->form == TYPE_RIGID && head->origin && head->origin->span.source) {
        if (!head->hidden_by && has_namesake(wanted, head))
            return "each signature has variables of its own; to share them, start the outer one with `forall`";
        if (head->hidden_by || strlen(head->origin->name) > 2) return explain_rigid((Type *)head);
        return arena_format("add `%s` to the context on line %d, as in `%s => ...`", type_text(wanted->predicate),
                            span_position(head->origin->span).line, type_text(wanted->predicate));
    }
    if (!type || !class || type == class || type->kind != ENTITY_TYPE || class_is_built_in(class)) return "";
    if (type_is_function(subject, NULL, NULL) && wanted->cause.kind == CAUSE_USE &&
        strcmp(wanted->cause.text, "-") == 0)
        return "this subtracts from a function; a negative argument needs brackets, as in `f (-1)`";
    if (type_is_function(subject, NULL, NULL)) return "this is a function, so perhaps it is missing an argument";
    if (is_standard(type, "IO") && type_plain(subject)->form == TYPE_APPLY)
        return "this is an action; to get its result, bind it with `<-` in a `do` block";
    if (module_is_built_in(type->module)) return numeric_remedy(class, type);
    if (!deriving_is_stock(class))
        return arena_format("define it, starting with `instance %s where`", type_text(wanted->predicate));
    return arena_format("add `deriving %s` to the declaration of `%s` on line %d%s", class->name, type->name,
                        span_position(type->span).line,
                        type->module == checker.module ? "" : arena_format(" of the module %s", type->module->name));
}

static _Noreturn void explain_literal(const Evidence *wanted) {
    Type *expected = subject_of(wanted);
    bool is_fraction = is_standard(type_head(wanted->predicate), "Fractional");
    const char *hint = type_is_function(expected, NULL, NULL)
                           ? "perhaps an operator is missing, or an argument is in the wrong place"
                       : type_spine(expected, NULL)->form == TYPE_RIGID ? remedy(wanted)
                                                                        : "";
    error_at(wanted->cause.span, "expected %s, found a %s\n%s", type_text(expected),
             is_fraction ? "fractional number" : "number", hint);
}

static _Noreturn void explain_no_field(const Evidence *wanted, Types arguments) {
    const char *label = type_plain(arguments.items[0])->text;
    if (type_spine(arguments.items[1], NULL)->form == TYPE_UNKNOWN)
        error_at(wanted->cause.span,
                 "nothing says of which type the field `%s` is meant\ngive the record a type, with a signature", label);
    Entity *record = declared_data_type(arguments.items[1], NULL), *field = record ? entity_child(record, label) : NULL;
    error_at(wanted->cause.span, "%s has no field `%s` that can be selected here\n%s", type_text(arguments.items[1]),
             label,
             field    ? "the field is not in scope, or its type is polymorphic"
             : record ? suggest_among(label, record->fields)
                      : "");
}

// The constraints that no instance is meant to solve.
static void explain_special(const Evidence *wanted) {
    Types arguments = {0};
    type_spine(wanted->predicate, &arguments);
    if (type_is_equality(wanted->predicate, NULL, NULL)) explain_stuck_equality(wanted);
    explain_custom_error(wanted->predicate, wanted);
    if (type_is_standard(wanted->predicate, "Coercible")) explain_coercion(wanted);
    if (type_is_standard(wanted->predicate, "IP"))
        error_at(wanted->cause.span,
                 "the implicit parameter `%s` is not bound here\nbind it with `let`, or add it to the context of the "
                 "signature",
                 type_text(wanted->predicate));
    if (type_is_standard(wanted->predicate, "HasField") && type_plain(arguments.items[0])->form == TYPE_SYMBOL)
        explain_no_field(wanted, arguments);
}

void explain_no_instance(const Evidence *wanted) {
    explain_special(wanted);
    Cause cause = wanted->cause;
    if (!entity_is_class(type_head(wanted->predicate)))
        error_at(cause.span, "%s needs `%s`, which no context here provides", explain_cause(cause),
                 type_text(wanted->predicate));
    Choice choice = instance_choose(wanted);
    const char *predicate = type_text(wanted->predicate);
    if (choice.is_overlap)
        error_at(cause.span,
                 "%s needs `%s`, and two instances fit: `%s` and `%s`\n"
                 "to prefer the more specific one, mark it {-# OVERLAPPING #-}",
                 explain_cause(cause), predicate, type_text(choice.overlapped->facts->head),
                 type_text(choice.rival->facts->head));
    if (choice.overlapped)
        error_at(cause.span,
                 "%s needs `%s`, and which instance that is depends on its variables: `%s` or `%s`\nadd it to the "
                 "context, so that each caller chooses",
                 explain_cause(cause), predicate, type_text(choice.overlapped->facts->head),
                 type_text(choice.rival->facts->head));
    if (cause.kind == CAUSE_LITERAL && !wanted->parent) explain_literal(wanted);
    TypeForm form = type_spine(subject_of(wanted), NULL)->form;
    bool is_variable = form == TYPE_RIGID || form == TYPE_FAMILY;
    error_at(cause.span,
             is_variable ? "%s needs `%s`, which no context here provides\n%s\n%s"
                         : "%s needs an instance `%s`, and there is none\n%s\n%s",
             explain_cause(cause), predicate, chain_text(wanted), remedy(wanted));
}

void explain_hopeless(Evidences wanted) {
    vec_each (each, wanted) { // Arithmetic on a function is the cause of the others.
        bool is_numeric = (*each)->cause.kind == CAUSE_USE && is_standard(type_head((*each)->predicate), "Num");
        if (is_numeric && type_is_function(subject_of(*each), NULL, NULL)) explain_no_instance(*each);
    }
    explain_no_instance(wanted.items[0]);
}

static Type *first_unknown(const Evidence *wanted) {
    Types variables = type_variables(wanted->predicate);
    vec_each (variable, variables) {
        if ((*variable)->form == TYPE_UNKNOWN) return *variable;
    }
    return NULL;
}

void explain_unsolved(Evidences wanted) {
    vec_each (each, wanted) { // An equality that is stuck may be all that holds the others up.
        if (type_is_equality((*each)->predicate, NULL, NULL)) explain_stuck_equality(*each);
    }
    vec_each (each, wanted) {
        if ((*each)->is_hopeless || !first_unknown(*each)) explain_no_instance(*each);
        if ((*each)->cause.kind == CAUSE_LITERAL && type_plain(subject_of(*each))->form == TYPE_APPLY)
            error_at((*each)->cause.span, "expected a container or an action, such as a list, found a number");
    }
    const Evidence *first = wanted.items[0];
    explain_special(first);
    Type *unknown = first_unknown(first);
    Evidences related = {0};
    Buffer constraints = {0};
    vec_each (each, wanted) {
        bool is_new = type_mentions((*each)->predicate, unknown);
        vec_each (other, related) is_new &= !type_equal((*other)->predicate, (*each)->predicate);
        if (!is_new) continue;
        buffer_printf(&constraints, "%s`%s`", related.count ? " and " : "", type_text((*each)->predicate));
        vec_push(&related, *each);
    }
    error_at(first->cause.span,
             "the type here is ambiguous: %s needs `%s`, but nothing says which type `%s` is\n%s\n%s",
             explain_cause(first->cause), type_text(first->predicate), type_text(unknown),
             related.count > 1 ? arena_format("it would have to satisfy %s", buffer_text(&constraints)) : "",
             "say which, with an annotation such as `(x :: Int)` or a type argument such as `@Int`, or give the "
             "definition a signature");
}
