#include "compiler/haskell/types/kinds.h"

#include "compiler/haskell/names/resolve.h"

#include <limits.h>
#include <string.h>

typedef struct Kind Kind;
struct Kind {
    enum { KIND_STAR, KIND_ARROW, KIND_OPEN } form;
    Kind *from, *to;
    Kind *solution;
};

typedef struct KindInference {
    Kind *kind;
    int position; // Among the unfinished declarations.
    bool is_finished;
} KindInference;

enum { MAX_KIND_SIZE = 10000 };

static Kind star = {.form = KIND_STAR};
static Entities unfinished;
static int earliest_mentioned; // The lowest position that the declaration being inferred leads back to.
static struct {
    Span span;
    int steps;
} work;

void kinds_reset(void) {
    unfinished = (Entities){0};
    earliest_mentioned = INT_MAX;
}

static Kind *open_kind(void) { return NEW(Kind, .form = KIND_OPEN); }

static Kind *arrow(Kind *from, Kind *to) { return NEW(Kind, KIND_ARROW, from, to, NULL); }

static void start_work(Span span) {
    work.span = span;
    work.steps = 0;
}

// Every traversal passes through here, so this is where a kind of exponential size is stopped.
static Kind *solved(Kind *kind) {
    if (++work.steps > MAX_KIND_SIZE)
        error_at(work.span, "a kind here is larger than the limit of %d parts", MAX_KIND_SIZE);
    while (kind->solution) kind = kind->solution;
    return kind;
}

static bool occurs(const Kind *open, Kind *kind) {
    kind = solved(kind);
    return kind == open || (kind->form == KIND_ARROW && (occurs(open, kind->from) || occurs(open, kind->to)));
}

static bool unify(Kind *left, Kind *right) {
    left = solved(left);
    right = solved(right);
    if (left == right) return true;
    if (right->form == KIND_OPEN) return !occurs(right, left) && (right->solution = left);
    if (left->form == KIND_OPEN) return unify(right, left);
    return left->form == KIND_ARROW && right->form == KIND_ARROW && unify(left->from, right->from) &&
           unify(left->to, right->to);
}

static int arity(Kind *kind) {
    kind = solved(kind);
    return kind->form == KIND_ARROW ? 1 + arity(kind->to) : 0;
}

static const char *kind_text(Kind *kind) {
    kind = solved(kind);
    if (kind->form != KIND_ARROW) return "*";
    return arena_format(arity(kind->from) ? "(%s) -> %s" : "%s -> %s", kind_text(kind->from), kind_text(kind->to));
}

static void close_to_star(Kind *kind) {
    kind = solved(kind);
    if (kind->form == KIND_OPEN) kind->solution = &star;
    if (kind->form != KIND_ARROW) return;
    close_to_star(kind->from);
    close_to_star(kind->to);
}

static Kind *fresh_copy(Kind *kind, Table *copies) {
    kind = solved(kind);
    if (kind->form == KIND_ARROW) return arrow(fresh_copy(kind->from, copies), fresh_copy(kind->to, copies));
    if (kind->form == KIND_OPEN && !table_get(copies, kind)) table_put(copies, kind, open_kind());
    return kind->form == KIND_OPEN ? table_get(copies, kind) : kind;
}

// kind ::= * | Type | kind -> kind
static Kind *written_kind(TypeExpr *written) {
    TypeExprs parts = {0};
    const TypeExpr *head = written_spine(written, &parts);
    const char *name = head->kind == WRITTEN_CONSTRUCTOR ? head->name : "";
    if (!parts.count && (strcmp(name, "*") == 0 || strcmp(name, "Type") == 0)) return &star;
    if (parts.count != 2 || strcmp(name, "->") != 0)
        error_at(written->span, "expected a kind, made of `*`, `Type` and `->`");
    return arrow(written_kind(parts.items[0]), written_kind(parts.items[1]));
}

static Kind *variable_kind(TypeVariable *variable) {
    if (!variable->kind) variable->kind = variable->annotation ? written_kind(variable->annotation) : open_kind();
    return variable->kind;
}

static const char *head_text(TypeExpr *type) {
    const TypeExpr *head = written_spine(type, NULL);
    return head->kind <= WRITTEN_CONSTRUCTOR ? arena_format("`%s`", head->name) : "this type";
}

static _Noreturn void refuse_kind(TypeExpr *type, Kind *expected, Kind *found) {
    start_work(type->span);
    int missing = arity(found) - arity(expected);
    const char *kinds =
        arena_format("expected a type of kind %s, found one of kind %s", kind_text(expected), kind_text(found));
    if (missing > 0)
        error_at(type->span, "%s needs %d more type argument%s here\n%s", head_text(type), missing,
                 missing > 1 ? "s" : "", kinds);
    if (missing < 0) error_at(type->span, "expected a type that still takes an argument, as `Maybe` does\n%s", kinds);
    if (strcmp(kind_text(expected), kind_text(found)) == 0)
        error_at(type->span, "this type would need an infinite kind");
    error_at(type->span, "%s", kinds);
}

static Kind *infer(TypeExpr *type);

static void check(TypeExpr *type, Kind *expected) {
    Kind *found = infer(type);
    start_work(type->span);
    if (!unify(expected, found)) refuse_kind(type, expected, found);
}

void kinds_check_type(TypeExpr *type) { check(type, &star); }

static void check_all(TypeExprs types) {
    vec_each (type, types) kinds_check_type(*type);
}

static void infer_declaration(const Entity *type, Kind *result) {
    const TypeDeclaration *declaration = type->declaration;
    check_all(declaration->context);
    if (declaration->expansion) check(declaration->expansion, result);
    vec_each (variant, declaration->variants) {
        check_all((*variant)->context);
        vec_each (field, (*variant)->fields) kinds_check_type(field->type);
    }
    if (entity_is_class(type))
        vec_each (method, type->members) kinds_check_type((*method)->signature);
}

// What is still open becomes *, as the Report says. In the library it stays open, as `Const` and `Typeable` need.
static void finish_from(int position) {
    for (; unfinished.count > position; unfinished.count--) {
        const Entity *type = unfinished.items[unfinished.count - 1];
        type->kind_inference->is_finished = true;
        start_work(type->span);
        if (!module_is_built_in(type->module)) close_to_star(type->kind_inference->kind);
    }
}

void kinds_check_declaration(Entity *type) {
    if (type->kind_inference) return;
    resolve_type_declaration(type);
    TypeVariables parameters = type->declaration->parameters;
    Kind *result = type->declaration->expansion ? open_kind() : &star, *kind = result;
    for (int i = parameters.count - 1; i >= 0; i--) kind = arrow(variable_kind(parameters.items[i]), kind);
    if (type->name[0] == '-') unify(kind, arrow(&star, arrow(&star, &star)));

    int position = unfinished.count, outer = earliest_mentioned;
    type->kind_inference = NEW(KindInference, kind, position, false);
    vec_push(&unfinished, type);
    earliest_mentioned = position;
    infer_declaration(type, result);
    if (earliest_mentioned == position) finish_from(position);
    if (earliest_mentioned == position || outer < earliest_mentioned) earliest_mentioned = outer;
}

static Kind *constructor_kind(Entity *type, Span span) {
    kinds_check_declaration(type);
    const KindInference *inference = type->kind_inference;
    start_work(span);
    if (inference->is_finished) return fresh_copy(inference->kind, &(Table){0});
    if (inference->position < earliest_mentioned) earliest_mentioned = inference->position;
    return inference->kind;
}

static Kind *infer_application(TypeExpr *type) {
    Kind *function = infer(type->function), *from = open_kind(), *to = open_kind();
    start_work(type->span);
    if (!unify(function, arrow(from, to)))
        error_at(type->span, "%s is given too many type arguments\nperhaps brackets or an arrow are missing",
                 head_text(type));
    check(type->argument, from);
    return to;
}

static Kind *infer(TypeExpr *type) {
    switch (type->kind) {
    case WRITTEN_VARIABLE: return variable_kind(type->variable);
    case WRITTEN_CONSTRUCTOR: return constructor_kind(type->entity, type->span);
    case WRITTEN_APPLY: return infer_application(type);
    case WRITTEN_KINDED: {
        Kind *kind = written_kind(type->kinded.kind);
        check(type->kinded.type, kind);
        return kind;
    }
    default:
        check_all(type->forall.context);
        kinds_check_type(type->forall.body);
        return &star;
    }
}

int kinds_last_parameter_arity(Entity *class) {
    kinds_check_declaration(class);
    TypeVariables parameters = class->declaration->parameters;
    start_work(class->span);
    return arity(variable_kind(parameters.items[parameters.count - 1]));
}
