// check_synonym.c: checks the definitions of pattern synonyms, and the patterns that use them.
#include "compiler/haskell/names/fields.h"
#include "compiler/haskell/names/synonyms.h"
#include "compiler/haskell/types/elaborate.h"
#include "compiler/haskell/types/synonyms.h"

// What is required is proved outside the match, so what the synonym provides cannot help.
Types check_synonym_use(Term *pattern, Type *expected, const Reason *reason) {
    Term *head = pattern->head;
    const SynonymFacts *facts = declared_synonym(head->entity);
    SynonymUse *use = head->use = NEW(SynonymUse, .universals = types_fresh_unknowns(facts->universals, checker.level));
    checker_unify(pattern->span, expected, type_substitute(facts->result, facts->universals, use->universals), reason);
    Cause cause = {CAUSE_OTHER, head->span, .text = arena_format("the pattern `%s`", head->name)};
    vec_each (constraint, facts->required)
        vec_push(&use->required, checker_want(type_substitute(*constraint, facts->universals, use->universals), cause));
    return use->universals;
}

// As in GHC 9.0, an update keeps the types that a context is about, and those that the synonym hides.
void check_synonym_update(const Term *term, Type *subject, Type *expected) {
    Entity *synonym = update_synonym(term);
    if (!synonym) return;
    const SynonymFacts *facts = declared_synonym(synonym);
    for (int i = 0; i < facts->constructor.fields.count; i++) {
        Name label = synonym->variant->fields.items[i].label.name;
        if (update_replaces(term, i) && !declared_type_of(module_child(synonym->module, synonym, label)))
            error_at(term->span, "the field `%s` has an existential type, so it cannot be updated\nbuild a new `%s`",
                     label, synonym->name);
    }
    Types fixed = types_variables(types_join(facts->required, facts->constructor.context));
    Types before = types_fresh_unknowns(facts->universals, checker.level),
          after = types_fresh_unknowns(facts->universals, checker.level);
    checker_unify(term->subject->span, type_substitute(facts->result, facts->universals, before), subject,
                  BECAUSE("this is the record being updated"));
    for (int i = 0; i < after.count; i++)
        if (types_position(fixed, facts->universals.items[i]) >= 0)
            checker_unify(term->span, before.items[i], after.items[i], NULL);
    checker_unify(term->span, expected, type_substitute(facts->result, facts->universals, after),
                  fixed.count ? BECAUSE("an update cannot change a type that the synonym's context is about") : NULL);
}

// GHC does not look inside. But to the first release `ErrorCall` was a newtype's constructor, which could not fail.
bool synonym_can_fail(const PatternSynonym *synonym) {
    if (!checker_has(EXTENSION_LENIENT) || !module_is_built_in(synonym->entity->module)) return true;
    synonym_resolve_part(synonym->matcher);
    return pattern_can_fail(synonym->pattern);
}

// Matchers

static void want_provided(PatternSynonym *synonym, Types provided) {
    Cause cause = {CAUSE_OTHER, synonym->pattern->span,
                   .text = arena_format("what the signature of `%s` provides", synonym->entity->name)};
    vec_each (constraint, provided) vec_push(&synonym->provided, checker_want(*constraint, cause));
}

// The existentials are whatever makes the fields fit. They are chosen within the pattern, so they can be what it hides.
static void check_matcher(PatternSynonym *synonym) {
    static const Reason misplaced = {
        REASON_TEXT, .text = "what a pattern hides belongs in the second context, as in `() => Show a => ...`"};
    const SynonymFacts *facts = declared_synonym(synonym->entity);
    const Reason *reason = &(Reason){REASON_SIGNATURE, .variable = synonym->entity};
    Types variables = facts->universals, values = types_fresh_rigids(variables, ++checker.level);
    vec_each (value, values) {
        if ((*value)->origin) (*value)->origin->type = *value;
    }
    synonym->matcher->parameters = checker_assume(types_substitute(facts->required, variables, values), (Rewrites){0});
    int level = checker.level;
    check_pattern(synonym->pattern, type_substitute(facts->result, variables, values), reason);
    if (checker.level > level && !facts->constructor.existentials.count && facts->required.count) reason = &misplaced;
    vec_each (hidden, facts->constructor.existentials) {
        Type *chosen = type_unknown(type_substitute((*hidden)->kind, variables, values), checker.level);
        variables = types_join(variables, TYPES(*hidden));
        values = types_join(values, TYPES(chosen));
    }
    for (int i = 0; i < synonym->values.count; i++)
        check_polymorphic(synonym->values.items[i],
                          type_substitute(facts->constructor.fields.items[i], variables, values), reason);
    want_provided(synonym, types_substitute(facts->constructor.context, variables, values));
}

static Types givens_between(const Scope *outer, const Scope *inner) {
    if (inner == outer) return (Types){0};
    Types givens = givens_between(outer, inner->outer);
    vec_each (given, inner->givens) vec_push(&givens, (*given)->predicate);
    return givens;
}

// The variables that the pattern's constructors hide become the synonym's own. Nobody wrote them, so a type application
// passes them by.
static void quantify_hidden(SynonymFacts *facts) {
    ConstructorFacts *constructor = &facts->constructor;
    Types variables = types_variables(types_join(constructor->fields, constructor->context)), hidden = {0};
    vec_each (variable, variables) {
        if ((*variable)->form == TYPE_RIGID && (*variable)->hidden_by) vec_push(&hidden, *variable);
    }
    constructor->existentials = types_fresh_rigids(hidden, checker.level + 1);
    vec_each (variable, constructor->existentials) (*variable)->is_inferred = true;
    constructor->fields = types_substitute(constructor->fields, hidden, constructor->existentials);
    constructor->context = types_substitute(constructor->context, hidden, constructor->existentials);
}

// The pattern provides all that its constructors do. What it requires is found as for a function of one argument.
static void infer_matcher(PatternSynonym *synonym) {
    Place outer = checker_place();
    int wanted_before = checker.wanted.count;
    checker.level++;
    SynonymFacts facts = {.result = checker_hole()};
    facts.result->may_hold_forall = false;
    check_pattern(synonym->pattern, facts.result, NULL);
    Place inner = checker_place();
    checker_return_to(outer);
    vec_each (value, synonym->values) vec_push(&facts.constructor.fields, (*value)->entity->type);
    Types provided = facts.constructor.context = givens_between(outer.scope, inner.scope);

    Definition *matcher = synonym->matcher;
    Entity *whole = matcher->defines.items[0];
    whole->type = type_function_of(types_join(provided, facts.constructor.fields), facts.result);
    whole->is_being_inferred = true;
    vec_push(&matcher->match.clauses, clause_of(TERMS(synonym->pattern), NULL, matcher->span));
    generalise_group(VEC_OF(Definitions, Definition *, matcher),
                     solve_for_inference(checker_take_wanted(wanted_before), checker.level + 1), &(PartialContext){0});
    if (whole->type->form == TYPE_FORALL) {
        facts.universals = whole->type->forall.variables;
        facts.required = whole->type->forall.context;
    }
    quantify_hidden(&facts);
    declared_set_synonym(synonym->entity, facts);
    checker_return_to(inner);
    want_provided(synonym, provided);
}

static void check_builder(Definition *builder) {
    Entity *synonym = builder->synonym->entity;
    if (builder->synonym->is_inverted && builder->synonym->matcher->has_failed) return; // It would say the same again.
    declared_synonym(synonym);
    builder->defines.items[0]->type = synonym->type;
    checker.level++;
    check_function(&builder->match, builder->span, checker_skolemise(synonym->type, &builder->parameters),
                   synonym->signature ? &(Reason){REASON_SIGNATURE, .variable = synonym}
                                      : BECAUSE("a synonym is built at the type at which it is matched"));
}

void check_synonym_part(Definition *part) {
    PatternSynonym *synonym = part->synonym;
    Place outer = checker_place();
    type_place = part->span;
    if (part == synonym->builder)
        check_builder(part);
    else if (synonym->entity->signature)
        check_matcher(synonym);
    else
        infer_matcher(synonym);
    checker_return_to(outer);
}

// Whole modules

static void part_signature(void *synonym) { declared_synonym(synonym); }

static void part_names(void *part) { synonym_resolve_part(part); }

static void part_recursion(void *synonym) { synonym_refuse_recursion(synonym); }

void check_synonym_names(Module *module, Definitions *definitions) {
    TopLevel *top = &module->syntax->top;
    vec_each (each, top->synonyms) {
        Entity *synonym = (*each)->entity;
        Definition *matcher = (*each)->matcher, *builder = (*each)->builder;
        matcher->is_checked |= (synonym->signature && !check_independently(part_signature, synonym)) ||
                               !check_independently(part_names, matcher);
        if (builder) builder->is_checked |= matcher->is_checked || !check_independently(part_names, builder);
        top->values->current = NULL;
    }
    vec_each (each, top->synonyms) {
        Definition *matcher = (*each)->matcher;
        if (!matcher->is_checked) matcher->is_checked = !check_independently(part_recursion, *each);
        vec_push(definitions, matcher);
        if ((*each)->builder) vec_push(definitions, (*each)->builder);
    }
}

static Span export_span(const Module *module, Name name) {
    vec_each (item, module->syntax->exports) {
        vec_each (child, item->children) {
            if (child->name.name == name) return child->name.span;
        }
    }
    return module->syntax->name.span;
}

// One that matches values of any type may go with any.
static void part_bundle(void *argument) {
    const Bundle *bundle = argument;
    Entity *synonym = bundle->member->kind == ENTITY_FIELD ? bundle->member->parent : bundle->member;
    Type *result = declared_synonym(synonym)->result;
    if (type_is_variable(type_spine(result, NULL)) || type_head(result) == bundle->type) return;
    error_at(export_span(checker.module, bundle->member->name),
             "`%s` matches values of the type %s, so it cannot be bundled with `%s`\nexport it alone, as `pattern %s`",
             synonym->name, type_text(result), bundle->type->name, synonym->name);
}

void check_synonym_bundles(Module *module) {
    vec_each (bundle, module->bundles) check_independently(part_bundle, bundle);
}
