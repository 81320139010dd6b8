#include "compiler/haskell/desugar/representations.h"

#include "compiler/haskell/desugar/translate.h"
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/declared.h"

// Newtypes and superclasses may go round for ever. Nothing is known of what lies deeper than this.
enum { DEEPEST = 16 };

// Looks through newtypes and quantifiers. A context is passed only if its dictionaries are `given`, for otherwise the
// value is a function of them.
static Type *underlying(Type *type, bool given) {
    for (int i = 0; type && i < DEEPEST; i++) {
        type = type_plain(type);
        Type *inside = type->form == TYPE_FORALL ? NULL : declared_unwrap(type, &(Entity *){NULL});
        if (type->form == TYPE_FORALL) {
            type = given || !type->forall.context.count ? type->forall.body : NULL;
        } else if (inside) {
            type = inside;
        } else {
            return type;
        }
    }
    return NULL;
}

// The type constructor, if values of the type are made by its constructors.
static Entity *data_head(Type *plain) {
    Entity *head = plain ? type_head(plain) : NULL;
    return entity_declares(head, DECLARES_DATA) && head->members.count ? head : NULL;
}

static Representation of_underlying(Type *type) {
    static const struct {
        const char *name;
        Representation representation;
    } primitive[] = {{"Int", REP_INT},     {"Char", REP_INT},       {"Double", REP_DOUBLE}, {"Float", REP_DOUBLE},
                     {"Bytes", REP_BYTES}, {"Elements", REP_ARRAY}, {"IO", REP_FUNCTION}};
    Type *from, *to;
    if (!type || !type_head(type)) return REP_ANY;
    if (type_is_function(type, &from, &to)) return REP_FUNCTION;
    if (data_head(type)) return REP_DATA;
    for (int i = 0; i < COUNT_OF(primitive); i++)
        if (is_standard(type_head(type), primitive[i].name)) return primitive[i].representation;
    return REP_ANY;
}

static Representation representation_of(Type *type) { return of_underlying(underlying(type, false)); }

void represent_variable(Var *var, Type *type) {
    type = underlying(type, false);
    if (of_underlying(type) != REP_ANY) var->representation = of_underlying(type);
    Entity *data = data_head(type);
    if (data && data->members.count == 1) var->record = constructor_of(data->members.items[0]);
}

void represent_function(Expr *lambda, Type *type) {
    vec_each (parameter, lambda->lambda.parameters) {
        if ((*parameter)->dictionary) continue;
        Type *argument, *function = underlying(type, true);
        if (!function || !type_is_function(function, &argument, &type)) return;
        represent_variable(*parameter, argument);
    }
    lambda->lambda.result = representation_of(type);
}

// A variable's type may rest on a match to its left, so only those before the first test count.
void represent_subjects(Var *const *subjects, Terms patterns) {
    for (int i = 0; i < patterns.count; i++) {
        const Term *pattern = patterns.items[i];
        if (pattern->kind == TERM_BANG) pattern = pattern->head;
        if (pattern->kind == TERM_VARIABLE)
            represent_variable(subjects[i], pattern->entity->type);
        else if (pattern->kind != TERM_WILDCARD)
            return;
    }
}

// Refinement

static bool proves_equality_within(Type *constraint, int depth) {
    constraint = type_plain(constraint);
    if (constraint->form == TYPE_FORALL) return proves_equality_within(constraint->forall.body, depth);
    Entity *head = type_head(constraint);
    if (head && is_standard(head, "IP")) return false;
    if (!head || !entity_is_class(head) || depth == DEEPEST) return true;
    if (head->name[0] == '~' || is_standard(head, "Coercible")) return true;
    Types superclasses = declared_superclasses(head);
    vec_each (superclass, superclasses)
        if (proves_equality_within(*superclass, depth + 1)) return true;
    return false;
}

bool may_prove_equality(Type *constraint) { return proves_equality_within(constraint, 0); }

static bool refines(Entity *constructor) {
    const ConstructorFacts *facts = declared_constructor(constructor);
    vec_each (constraint, facts->context) {
        if (may_prove_equality(*constraint)) return true;
    }
    return facts->equalities.count;
}

void represent_constructor(Constructor *built, Entity *constructor) {
    Types types = declared_fields(constructor);
    Representation *fields = NEW_ARRAY(Representation, built->arity);
    int dictionaries = built->arity - types.count;
    for (int i = 0; i < types.count; i++) fields[dictionaries + i] = representation_of(types.items[i]);
    built->fields = fields;
    built->refines = refines(constructor);
}

static void find_coercion(Var *var, void *found) {
    *(bool *)found |= var->global && var == standard_value("primCoerce")->var;
}

static void mark_cases(Expr **place, void *unused) {
    if ((*place)->kind == EXPR_CASE) (*place)->match.binder->refines = true;
    for_each_child(*place, mark_cases, unused);
}

void distrust_coercions(Expr *value) {
    bool found = false;
    for_each_use(value, find_coercion, &found);
    if (found) mark_cases(&value, NULL);
}
