// check_application.c: names, applications and sections.
//
// The result is unified with the expected type before the arguments are checked. So expectations reach the arguments,
// and a mistake is reported at the smallest term that is wrong.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/checker.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/explain.h"

typedef struct {
    Term *head;
    Type *head_type;
    Terms arguments;
    bool is_section;
    Term *callee; // The head, applied to its dictionaries and the first `applied` arguments.
    int applied;
} Call;

static Term *flatten(Term *term, Terms *arguments) {
    if (term->kind != TERM_APPLY) return term;
    Term *head = flatten(term->head, arguments);
    vec_each (argument, term->items) vec_push(arguments, *argument);
    return head;
}

static bool is_name(const Term *term) { return term->kind == TERM_VARIABLE || term->kind == TERM_CONSTRUCTOR; }

static Type *type_of_head(Term *head) {
    if (head->kind == TERM_TYPED) {
        Type *type = declared_signature(head->typed.type, checker.module);
        check_polymorphic(head->typed.term, type, BECAUSE("the annotation after `::` says so"));
        return type;
    }
    if (!is_name(head)) return check_inferring(head);
    head->is_recursive = head->entity->is_being_inferred;
    Type *type = declared_type_of(head->entity);
    if (!type)
        error_at(head->span, "the field `%s` has an existential type, so only a pattern can get at it", head->name);
    return type;
}

// A rank-N type may have a context after its first `position` arguments.
static Type *instantiate_at(Call *call, int position, Type *type) {
    if (type_plain(type)->kind != TYPE_FORALL || (call->is_section && position)) return type;
    const Term *head = call->head;
    Cause cause = is_name(head) ? (Cause){CAUSE_USE, head->span, identifier_text(term_identifier(head))}
                                : (Cause){CAUSE_OTHER, head->span, "this expression"};
    Evidences dictionaries = {0};
    type = checker_instantiate(type, cause, &dictionaries);
    if (!dictionaries.count) return type;
    if (!position && head->kind == TERM_VARIABLE && !head->entity->module && head->entity->definition)
        sharing_note_use(head->entity->definition, dictionaries);
    Term *applied = term_apply(call->callee, vec_slice(call->arguments, call->applied, position), head->span);
    call->callee = NEW(Term, TERM_INSTANTIATE, .span = head->span, .head = applied, .dictionaries = dictionaries);
    call->applied = position;
    return type;
}

static void check_arguments(const Call *call, Types parameters) {
    for (int i = 0; i < call->arguments.count; i++) {
        Term *argument = call->arguments.items[i];
        if (argument->kind == TERM_HOLE) continue;
        check_polymorphic(argument, parameters.items[i], &(Reason){REASON_ARGUMENT, call->head, i, .text = NULL});
    }
}

// Finds a parameter for each argument, and gives the result.
static Type *match_parameters(Call *call, Types parameters) {
    Type *type = instantiate_at(call, 0, call->head_type), *from, *to;
    for (int i = 0; i < call->arguments.count; i++) {
        if (!checker_as_function(type, &from, &to))
            explain_too_many_arguments(call->head, call->head_type, call->arguments, i);
        parameters.items[i] = from;
        type = instantiate_at(call, i + 1, to);
    }
    for (int i = call->arguments.count - 1; i >= 0 && call->is_section; i--)
        if (call->arguments.items[i]->kind == TERM_HOLE) type = type_function(parameters.items[i], type);
    return type;
}

static bool is_literal_power(const Call *call) {
    if (call->head->kind != TERM_VARIABLE || call->arguments.count != 2 || !is_standard(call->head->entity, "^"))
        return false;
    const Term *exponent = call->arguments.items[1];
    return (exponent->kind == TERM_TYPED ? exponent->typed.term : exponent)->kind == TERM_LITERAL;
}

void check_application(Term *term, Type *expected, const Reason *reason) {
    Call call = {.is_section = term->kind == TERM_SECTION};
    if (call.is_section) call.arguments = term->items;
    call.head = call.callee = call.is_section ? term->head : flatten(term, &call.arguments);
    if (call.head == term) call.head = call.callee = arena_copy(term, sizeof *term);
    if (is_literal_power(&call)) call.head->entity = standard_value("literalPower");
    call.head_type = type_of_head(call.head);

    Types parameters = types_blank(call.arguments.count);
    Type *result = match_parameters(&call, parameters);
    type_place = term->span;
    Clash clash = type_unify(expected, result);
    check_arguments(&call, parameters); // Even after a clash, for they make the type in the message more exact.
    if (clash.kind)
        explain_mismatch(term->span, expected, result, clash, reason,
                         explain_result(call.head, call.arguments.count, expected, result));

    Span span = term->span;
    *term = *term_apply(call.callee, vec_from(call.arguments, call.applied), span);
    term->span = span;
    if (call.is_section) term->kind = TERM_SECTION;
}
