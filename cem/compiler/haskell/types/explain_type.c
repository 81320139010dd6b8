// explain_type.c: messages about kinds, type arguments and holes.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/explain.h"

enum { MOST_BINDINGS = 12 };

static const char *head_text(const TypeExpr *head) {
    return head->kind <= WRITTEN_CONSTRUCTOR ? arena_format("`%s`", head->name) : "this type";
}

// Where any representation would do, it is the usual one that is meant.
static const char *kind_text(Type *kind) {
    Types arguments = {0};
    bool is_open = type_is_standard(kind, "TYPE") && type_spine(kind, &arguments) && arguments.count &&
                   type_plain(arguments.items[0])->form == TYPE_UNKNOWN;
    return is_open ? "Type" : type_text(kind);
}

void explain_kind(TypeExpr *written, Type *expected, Type *found, Clash clash) {
    const TypeExpr *head = written_spine(written, NULL);
    const Entity *entity = head->kind == WRITTEN_CONSTRUCTOR ? head->entity : NULL;
    Span span = written->span;
    if (entity_is_class(entity) && type_is_standard(expected, "TYPE"))
        error_at(span, "expected a type, found the class `%s`\na class goes in a context, as in `%s a => a`",
                 head->name, head->name);
    if (entity && kind_is_constraint(type_result(expected)) && type_is_standard(type_result(found), "TYPE"))
        error_at(span, "expected a class, found the type `%s`", head->name);
    if (kind_is_constraint(found) && type_is_standard(expected, "TYPE"))
        error_at(span, "expected a type, found a constraint\na constraint is followed by `=>`, not `->`");
    if (clash.kind == CLASH_INFINITE) error_at(span, "this type would need an infinite kind");
    int missing = type_arity(found) - type_arity(expected);
    const char *kinds =
        arena_format("expected a type of kind %s, found one of kind %s", kind_text(expected), kind_text(found));
    if (missing > 0)
        error_at(span, "%s needs %d more type argument%s here\n%s", head_text(head), missing, missing > 1 ? "s" : "",
                 kinds);
    if (missing < 0 && entity_is_class(entity))
        error_at(span, "the class `%s` is given too many types here\n%s", head->name, kinds);
    if (missing < 0) error_at(span, "expected a type that still takes an argument, as `Maybe` does\n%s", kinds);
    const Entity *list = built_in_type("[]");
    if (entity == list && type_head(expected) == list)
        error_at(span, "%s\nwith one element, a list of types needs a tick, as in '[Int]", kinds);
    bool is_promoted = entity && entity->kind == ENTITY_CONSTRUCTOR && type_is_standard(expected, "TYPE");
    error_at(span, "%s\n%s", kinds,
             is_promoted
                 ? "this is a promoted constructor: it can be the argument of a type, but no value has it as its type"
             : clash.kind == CLASH_ESCAPE ? "a variable in that kind is not in scope where the kind is needed"
                                          : "");
}

void explain_too_many_types(const TypeExpr *whole, const TypeExpr *head) {
    TypeExprs arguments = {0};
    written_spine((TypeExpr *)whole, &arguments);
    vec_each (argument, arguments) {
        if ((*argument)->kind == WRITTEN_CONSTRUCTOR && (*argument)->is_standard)
            error_at((*argument)->span, "`*` is the kind `Type` here\nto multiply with it, turn on NoStarIsType");
    }
    error_at(whole->span, "%s is given too many type arguments\nperhaps brackets or an arrow are missing",
             head_text(head));
}

void explain_type_argument(const Term *function, Type *type, const Term *argument) {
    const Entity *entity =
        function->kind == TERM_VARIABLE || function->kind == TERM_CONSTRUCTOR ? function->entity : NULL;
    bool is_inferred = entity && entity->kind == ENTITY_VARIABLE && entity->definition && !entity->signature;
    error_at(argument->span, "there is no type variable for this argument to stand for\n%s has the type %s\n%s",
             entity ? arena_format("`%s`", function->name) : "the function", type_text(type),
             is_inferred ? "only the variables of a signature can be chosen with `@`, so give it one" : "");
}

static const char *bindings_text(Entities locals) {
    Buffer notes = {0};
    for (int i = locals.count - 1, shown = 0; i >= 0 && shown < MOST_BINDINGS; i--) {
        const Entity *local = locals.items[i];
        if (!local->type || local->name[0] == ' ') continue;
        buffer_printf(&notes, "\n%s%s :: %s", shown++ ? "          " : "in scope: ", local->name,
                      type_text(local->type));
    }
    return buffer_text(&notes);
}

static void report_hole(void *argument) {
    const Hole *hole = argument;
    const char *type = hole->type ? type_text(hole->type) : "the inferred context";
    if (!hole->is_wildcard)
        error_at(hole->span, "the hole `%s` needs a value of type %s%s", hole->name, type, bindings_text(hole->locals));
    error_at(hole->span,
             "the wildcard `%s` stands for %s%s\nwrite that type, or turn on PartialTypeSignatures to leave it to be "
             "inferred",
             hole->name, type, bindings_text(hole->locals));
}

bool explain_hole(const Hole *hole) {
    if (hole->is_wildcard && checker_has(EXTENSION_PARTIAL_TYPE_SIGNATURES)) {
        warning_at(hole->span, WARN_PARTIAL_TYPE_SIGNATURES, "the wildcard `%s` stands for %s", hole->name,
                   hole->type ? type_text(hole->type) : "the inferred context");
        return false;
    }
    return !diagnostics_attempt(report_hole, (void *)hole, NULL);
}
