// check_application.c: names, applications and sections.
//
// The result is unified with the expected type before the arguments are checked. So expectations reach the arguments,
// and a mistake is reported at the smallest term that is wrong.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/elaborate.h"
#include "compiler/haskell/types/explain.h"
#include "compiler/haskell/types/validity.h"

typedef struct {
    Term *head;
    Type *head_type;
    Terms items; // Its arguments, types among them.
    int next;
    Terms arguments; // The values among the items so far.
    Types parameters;
    bool is_section;
    Cause cause;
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
        Type *type = elaborate_signature(head->typed.type);
        check_polymorphic(head->typed.term, type, BECAUSE("the annotation after `::` says so"));
        return type;
    }
    if (!is_name(head)) return check_inferring(head);
    const Entity *entity = head->entity;
    head->is_recursive = entity->is_being_inferred;
    if (!entity->module && !entity->is_closed && entity->serial < checker.oldest_open)
        checker.oldest_open = entity->serial;
    Type *type = declared_type_of(head->entity);
    if (!type)
        error_at(head->span, "the field `%s` has an existential type, so only a pattern can get at it", head->name);
    return type;
}

static bool at_type_argument(const Call *call) {
    return call->next < call->items.count && call->items.items[call->next]->kind == TERM_TYPE_ARGUMENT;
}

static Type *take_type_argument(Call *call, Type *kind) {
    TypeExpr *written = call->items.items[call->next++]->typed.type;
    Type *type = elaborate_quietly(written, kind);
    if (module_is_checked_in_full(checker.module)) validity_check_argument(type, written->span);
    return type;
}

// The variables that were written take the type arguments in turn.
static Type *apply_to_types(Call *call, Type *type, Evidences *dictionaries) {
    for (const Type *outer; at_type_argument(call) && (outer = type_plain(type))->form == TYPE_FORALL;) {
        Types variables = outer->forall.variables, values = types_blank(variables.count);
        for (int i = 0; i < variables.count; i++) {
            Type *kind = type_substitute(variables.items[i]->kind, vec_slice(variables, 0, i), values);
            bool is_written = !variables.items[i]->is_inferred && at_type_argument(call);
            values.items[i] = is_written ? take_type_argument(call, kind) : type_unknown(kind, checker.level);
        }
        type = checker_instantiate_with(outer, values, call->cause, dictionaries);
    }
    if (at_type_argument(call)) explain_type_argument(call->head, call->head_type, call->items.items[call->next]);
    return type;
}

// A rank-N type may have a quantifier after some of its arguments.
static Type *instantiate(Call *call, Type *type) {
    int position = call->arguments.count;
    if (call->is_section && position) return type;
    Evidences dictionaries = {0};
    type = checker_instantiate(apply_to_types(call, type, &dictionaries), call->cause, &dictionaries);
    if (!dictionaries.count) return type;
    const Term *head = call->head;
    if (!position && head->kind == TERM_VARIABLE && !head->entity->module && head->entity->definition)
        vec_push(&checker.sharing.uses, (LocalUse){head->entity->definition, dictionaries});
    Term *applied = term_apply(call->callee, vec_slice(call->arguments, call->applied, position), head->span);
    call->callee = NEW(Term, TERM_INSTANTIATE, .span = head->span, .head = applied, .dictionaries = dictionaries);
    call->applied = position;
    return type;
}

static Terms values_among(Terms items) {
    Terms values = {0};
    vec_each (item, items) {
        if ((*item)->kind != TERM_TYPE_ARGUMENT) vec_push(&values, *item);
    }
    return values;
}

// Finds a parameter for each argument, and gives the result.
static Type *match_parameters(Call *call) {
    Type *type = instantiate(call, call->head_type), *from, *to;
    while (call->next < call->items.count) {
        if (!checker_as_function(call->head->span, type, &from, &to))
            explain_too_many_arguments(call->head, call->head_type, values_among(call->items), call->arguments.count);
        vec_push(&call->arguments, call->items.items[call->next++]);
        vec_push(&call->parameters, from);
        type = instantiate(call, to);
    }
    for (int i = call->arguments.count - 1; i >= 0 && call->is_section; i--)
        if (call->arguments.items[i]->kind == TERM_HOLE) type = type_function(call->parameters.items[i], type);
    return type;
}

static void check_arguments(const Call *call) {
    for (int i = 0; i < call->arguments.count; i++) {
        Term *argument = call->arguments.items[i];
        if (argument->kind == TERM_HOLE) continue;
        validity_check_representation(call->parameters.items[i], argument->span);
        check_polymorphic(argument, call->parameters.items[i], &(Reason){REASON_ARGUMENT, call->head, i, .text = NULL});
    }
}

static bool is_literal_power(const Call *call) {
    if (call->items.count != 2 || !is_standard(call->head->entity, "^") ||
        call->items.items[0]->kind == TERM_TYPE_ARGUMENT)
        return false;
    const Term *exponent = call->items.items[1];
    return (exponent->kind == TERM_TYPED ? exponent->typed.term : exponent)->kind == TERM_LITERAL;
}

// Some functions of the library have a twin for particular uses. The library's own calls of `error` have no call stack,
// so that they cost an image nothing.
static void choose_twin(Call *call) {
    Entity **entity = &call->head->entity;
    if (is_literal_power(call)) *entity = standard_value("literalPower");
    if (module_is_built_in(checker.module) || (!is_standard(*entity, "error") && !is_standard(*entity, "undefined")))
        return;
    *entity = standard_value(arena_format("%sWithStack", (*entity)->name));
}

void check_application(Term *term, Type *expected, const Reason *reason) {
    Call call = {.is_section = term->kind == TERM_SECTION};
    if (call.is_section) call.items = term->items;
    call.head = call.callee = call.is_section ? term->head : flatten(term, &call.items);
    if (call.head == term) call.head = call.callee = arena_copy(term, sizeof *term);
    call.cause = is_name(call.head)
                     ? (Cause){CAUSE_USE, call.head->span, .text = identifier_text(term_identifier(call.head))}
                     : (Cause){CAUSE_OTHER, call.head->span, .text = "this expression"};
    if (call.head->kind == TERM_VARIABLE) choose_twin(&call);
    call.head_type = type_of_head(call.head);

    Type *result = match_parameters(&call);
    if (call.head->kind == TERM_CONSTRUCTOR) check_data_context(call.head->entity, result, call.head->span);
    Clash clash = checker_try_unify(term->span, expected, result, reason);
    check_arguments(&call); // Even after a clash, for they make the type in the message more exact.
    if (clash.kind)
        explain_mismatch(term->span, expected, result, clash, reason,
                         explain_result(call.head, call.arguments.count, expected, result));

    Span span = term->span;
    *term = *term_apply(call.callee, vec_from(call.arguments, call.applied), span);
    term->span = span;
    if (call.is_section) term->kind = TERM_SECTION;
}
