// explain_equality.c: messages about equalities that were left for later, about `Coercible`, and a program's own.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/explain.h"

#include <string.h>

// TypeError

static bool is_custom_error(Type *type) { return type->form == TYPE_FAMILY && is_standard(type->entity, "TypeError"); }

static const char *message_text(Type *message) {
    Types parts = {0};
    const Entity *constructor = type_spine(message, &parts)->form == TYPE_CONSTRUCTOR ? type_head(message) : NULL;
    if (!constructor || !parts.count) return type_text(message);
    if (parts.count == 2)
        return arena_format("%s%s%s", message_text(parts.items[0]), strcmp(constructor->name, ":$$:") == 0 ? "\n" : "",
                            message_text(parts.items[1]));
    const Type *only = type_plain(parts.items[0]);
    return strcmp(constructor->name, "Text") == 0 && only->form == TYPE_SYMBOL ? only->text : type_text(parts.items[0]);
}

void explain_custom_error(Type *type, const Evidence *wanted) {
    const Type *error =
        type_find(type_normalise(type, &scope_knowledge(wanted->place.scope)->rewrites), is_custom_error);
    if (error) error_at(wanted->cause.span, "%s", message_text(error->arguments.items[error->arguments.count - 1]));
}

// Equalities

static const Evidence *whole_of(const Evidence *wanted) {
    while (wanted->parent) wanted = wanted->parent;
    return wanted;
}

static bool is_within_coercion(const Evidence *wanted) {
    for (; wanted; wanted = wanted->parent)
        if (type_is_standard(wanted->predicate, "Coercible")) return true;
    return false;
}

static _Noreturn void report(const Evidence *wanted, Clash clash, const char *hint) {
    const Mismatch *mismatch = wanted->cause.mismatch;
    explain_custom_error(wanted->predicate, wanted);
    if (is_within_coercion(wanted)) explain_coercion(wanted);
    if (mismatch)
        explain_mismatch(wanted->cause.span, mismatch->expected, mismatch->found, clash, mismatch->reason,
                         arena_format("%s\n%s\n%s", explain_reduction(mismatch->expected, wanted->place.scope),
                                      explain_reduction(mismatch->found, wanted->place.scope), hint));
    Type *whole = whole_of(wanted)->predicate;
    type_text_reserve(whole);
    error_at(wanted->cause.span, "%s needs `%s`, but %s is not %s\n%s", explain_cause(wanted->cause), type_text(whole),
             type_text(clash.left), type_text(clash.right), hint);
}

static const char untouchable[] =
    "matching a GADT's constructor tells something of a type, so the types outside the match must be known "
    "beforehand; give the definition a signature";

void explain_false_equality(const Evidence *wanted, Clash clash) {
    const Type *left = type_plain(clash.left), *right = type_plain(clash.right);
    bool was_generalised = (left->form == TYPE_RIGID && !left->origin) || (right->form == TYPE_RIGID && !right->origin);
    report(wanted, clash, was_generalised && scope_knowledge(wanted->place.scope)->sealed_level ? untouchable : "");
}

static const char *why_stuck(const Type *family) {
    const char *name = family->entity->name;
    if (type_has_unknown((Type *)family))
        return arena_format(
            "`%s` is a family, so its result does not tell what its arguments are; say which, with an annotation",
            name);
    bool could_reduce =
        family_is_built_in(family->entity) || type_size((Type *)family) == 1 + type_occurrences((Type *)family).count;
    vec_each (equation, family->entity->equations)
        could_reduce |= types_overlap(declared_equation(*equation)->arguments, family->arguments, &(Overlap){0});
    if (!could_reduce && family->entity->parent)
        return arena_format("the instance of `%s` needs a line `type %s = ...`", family->entity->parent->name,
                            type_text((Type *)family));
    if (could_reduce && type_variables((Type *)family).count)
        return arena_format("%s does not reduce until more is known of its arguments", type_text((Type *)family));
    return arena_format("no equation of `%s` applies to %s", name, type_text((Type *)family));
}

void explain_stuck_equality(const Evidence *wanted) {
    Type *left, *right;
    type_is_equality(wanted->predicate, &left, &right);
    const Rewrites *rewrites = &scope_knowledge(wanted->place.scope)->rewrites;
    const Type *first = type_reduce(left, rewrites), *second = type_reduce(right, rewrites);
    const char *hint = first->form == TYPE_FAMILY                                    ? why_stuck(first)
                       : second->form == TYPE_FAMILY                                 ? why_stuck(second)
                       : first->form == TYPE_UNKNOWN || second->form == TYPE_UNKNOWN ? untouchable
                                                                                     : "";
    report(wanted, (Clash){CLASH_DIFFERENT, left, right}, hint);
}

// Coercible

static const char *why_not_coercible(const Evidence *wanted) {
    Type *left, *right;
    if (type_is_equality(wanted->predicate, &left, &right))
        return arena_format("%s and %s stand where the role is nominal, so they would have to be the same type",
                            type_text(left), type_text(right));
    Types sides = type_arguments(wanted->predicate);
    for (int i = 1; i < sides.count; i++) {
        Entity *newtype;
        if (declared_unwrap(sides.items[i], &newtype))
            return arena_format("the constructor `%s` is not in scope, so `%s` cannot be looked into",
                                newtype->members.items[0]->name, newtype->name);
    }
    if (type_has_unknown(wanted->predicate)) return "nothing says which type it is; say so with an annotation";
    return arena_format("%s and %s have different values; only a newtype has the same as another type",
                        type_text(sides.items[1]), type_text(sides.items[2]));
}

void explain_coercion(const Evidence *wanted) {
    const Evidence *outermost = wanted;
    for (const Evidence *each = wanted; each; each = each->parent)
        if (type_is_standard(each->predicate, "Coercible")) outermost = each;
    Types sides = type_arguments(outermost->predicate);
    type_text_reserve(outermost->predicate);
    error_at(wanted->cause.span, "%s needs to coerce %s to %s, which cannot be done\n%s", explain_cause(wanted->cause),
             type_text(sides.items[1]), type_text(sides.items[2]), why_not_coercible(wanted));
}
