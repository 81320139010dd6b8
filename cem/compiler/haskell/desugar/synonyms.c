// synonyms.c: pattern synonyms. Each has a data type of its own, in which its matcher gives the answer:
//
//     pattern P x y <- Just (x, y)       P.match = \s -> case s of Just (x, y) -> P x y; _ -> unmatched
//     f (P a b) = e                      f = \s -> case P.match s of P a b -> e; _ -> ...
//
// The matcher takes the required dictionaries first, and the provided ones are the first fields of its answer. So what
// a synonym proves of types comes from a match on a constructor, just as a GADT's does. Once the matcher is inlined,
// case-of-case removes the answer. Where it is not, `e` still needs no closure and its tail calls stay jumps.
#include "compiler/haskell/types/synonyms.h"
#include "compiler/haskell/desugar/representations.h"
#include "compiler/haskell/desugar/translate.h"
#include "runtime/layout.h"

const Constructor *synonym_answer(Entity *synonym) {
    DataType **type = &synonym->synonym->answer;
    if (!*type) {
        const ConstructorFacts *facts = declared_constructor(synonym);
        int arity = facts->context.count + facts->fields.count;
        if (arity > MAX_FIELDS)
            error_at(synonym->span, "`%s` has more than the limit of %d fields", synonym->name, MAX_FIELDS);
        *type = core_data_type(synonym->name);
        represent_constructor(core_add_constructor(*type, synonym->name, arity, NULL), synonym);
        core_add_constructor(*type, "(unmatched)", 0, NULL);
    }
    return (*type)->constructors.items[0];
}

// Is it all tests, with no call of a function that could be of any size?
static bool has_no_view(const Term *pattern) {
    if (pattern->kind == TERM_BANG || pattern->kind == TERM_LAZY) return has_no_view(pattern->head);
    if (pattern->kind == TERM_TYPED) return has_no_view(pattern->typed.term);
    for (int i = 0; (pattern->kind == TERM_UNPACK || pattern->kind == TERM_AS) && i < pattern->items.count; i++)
        if (!has_no_view(pattern->items.items[i])) return false;
    return pattern->kind != TERM_VIEW;
}

// A pragma about the synonym is about both its parts.
static Expr *call_part(const Definition *part, Exprs arguments) {
    Entity *variable = part->defines.items[0];
    variable->inlining = part->synonym->entity->inlining;
    return core_apply(core_var(global_of(variable)), arguments);
}

Expr *synonym_build(const Entity *synonym, Exprs arguments) { return call_part(synonym->synonym->builder, arguments); }

Expr *synonym_match(const Term *pattern, Var *subject) {
    Exprs arguments = translate_dictionaries(pattern->head->use->required);
    vec_push(&arguments, core_var(subject));
    return call_part(pattern->head->entity->synonym->matcher, arguments);
}

// A type settles the dictionary of a class, but not the value of an implicit parameter.
bool synonym_matches_alike(const Term *first, const Term *second) {
    if (first->head->entity != second->head->entity) return false;
    const SynonymUse *ours = first->head->use, *theirs = second->head->use;
    vec_each (required, ours->required) {
        if (type_is_standard((*required)->predicate, "IP")) return false;
    }
    return types_fit(ours->universals, theirs->universals, (Types){0}, (Types){0}) == FIT_EXACTLY;
}

// A synonym that only abbreviates a pattern is to cost no more than that pattern written out.
static Expr *translate_matcher(const PatternSynonym *synonym) {
    if (!synonym->entity->inlining && has_no_view(synonym->pattern))
        synonym->matcher->defines.items[0]->var->inlining = INLINE_ALWAYS;
    Vars parameters = dictionary_parameters(synonym->matcher->parameters);
    note_equalities(synonym->matcher->parameters);
    Var *subject = core_local("subject");
    vec_push(&parameters, subject);
    Fallback fallback = {0};
    Expr *success = blank_expr(), *body = match_pattern(synonym->pattern, subject, success, &fallback);
    Exprs fields = translate_dictionaries(synonym->provided);
    vec_each (value, synonym->values) vec_push(&fields, translate_term(*value));
    *success = *core_construct(synonym_answer(synonym->entity), fields);
    vec_each (use, fallback.uses) **use = *core_construct(synonym->answer->constructors.items[1], (Exprs){0});
    if (translating_user_code()) distrust_coercions(body);
    return core_lambda(parameters, body);
}

Expr *translate_synonym_part(Definition *part) {
    if (part == part->synonym->matcher) return translate_matcher(part->synonym);
    part->match.what = arena_format("function $b%s", part->name); // GHC's words for a failure, which can be caught.
    return translate_definition(part);
}

Expr *translate_synonym_selector(Entity *field) {
    Entity *synonym = field->parent;
    const SynonymFacts *facts = declared_synonym(synonym);
    Vars parameters = {0};
    for (int i = 0; i < facts->required.count; i++) vec_push(&parameters, dictionary_variable());
    vec_push(&parameters, core_local("record"));
    int position = facts->constructor.context.count + entity_field_position(synonym, field->name);
    Expr *selection = select_field(call_part(synonym->synonym->matcher, variables_as_arguments(parameters)),
                                   synonym_answer(synonym), position);
    selection->match.otherwise = selector_failure(field);
    return core_lambda(parameters, selection);
}
