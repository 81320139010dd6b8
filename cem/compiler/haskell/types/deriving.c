// deriving.c: decides whether an instance can be derived, and what it needs. desugar/ writes its methods.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/scope.h"
#include "compiler/haskell/types/elaborate.h"
#include "compiler/haskell/types/explain.h"
#include "compiler/haskell/types/instances.h"

typedef enum { FORM_ANY, FORM_ENUMERATION, FORM_ENUMERATION_OR_PRODUCT, FORM_CONTAINER } Form;
typedef enum { REUSE_NEVER, REUSE_ALWAYS, REUSE_WITH_EXTENSION } Reuse; // Of the instance of a newtype's field.

typedef struct {
    const char *name;
    Form form;
    Reuse reuse;
    Extension needs;
} StockClass;

static const StockClass stock_classes[] = {
    {"Eq", FORM_ANY, REUSE_ALWAYS, EXTENSION_NONE},
    {"Ord", FORM_ANY, REUSE_ALWAYS, EXTENSION_NONE},
    {"Enum", FORM_ENUMERATION, REUSE_WITH_EXTENSION, EXTENSION_NONE},
    {"Bounded", FORM_ENUMERATION_OR_PRODUCT, REUSE_ALWAYS, EXTENSION_NONE},
    {"Ix", FORM_ENUMERATION_OR_PRODUCT, REUSE_ALWAYS, EXTENSION_NONE},
    {"Show", FORM_ANY, REUSE_NEVER, EXTENSION_NONE},
    {"Read", FORM_ANY, REUSE_NEVER, EXTENSION_NONE},
    {"Functor", FORM_CONTAINER, REUSE_WITH_EXTENSION, EXTENSION_DERIVE_FUNCTOR},
    {"Foldable", FORM_CONTAINER, REUSE_WITH_EXTENSION, EXTENSION_DERIVE_FOLDABLE},
    {"Traversable", FORM_CONTAINER, REUSE_NEVER, EXTENSION_DERIVE_TRAVERSABLE},
};

static Instances being_inferred;

void deriving_reset(void) { being_inferred = (Instances){0}; }

static const StockClass *stock_class(const Entity *class) {
    for (int i = 0; i < COUNT_OF(stock_classes); i++)
        if (is_standard(class, stock_classes[i].name)) return &stock_classes[i];
    return NULL;
}

bool deriving_is_stock(const Entity *class) {
    return stock_class(class) && stock_class(class)->needs == EXTENSION_NONE;
}

static _Noreturn void refuse(const Instance *instance, const Entity *type, const char *why) {
    error_at(instance->declaration->span, "`%s` cannot be derived for `%s`: %s", instance->class->name, type->name,
             why);
}

// The type's variables become unknowns, for the class may ask that their kinds be particular ones.
void deriving_elaborate_head(Instance *instance) {
    const InstanceDeclaration *declaration = instance->declaration;
    Types variables = declared_variables(instance->derived_for),
          values = types_fresh_unknowns(variables, checker.level);
    Type *kind = checker_unknown();
    Type *class = elaborate(declaration->type->forall.body, type_function(kind, kind_constraint()));
    Type *via = declaration->via ? elaborate(declaration->via, kind) : NULL;
    Type *subject = type_substitute(declared_self(instance->derived_for), variables, values);
    kind = type_substitute(kind, variables, values);
    for (Type *rest = kind; type_is_function(rest, NULL, &rest); subject = type_plain(subject)->function)
        if (type_plain(subject)->form != TYPE_APPLY)
            refuse(instance, instance->derived_for, "the class needs a type with more parameters");
    if (checker_try_unify(declaration->span, kind, type_kind(subject), NULL).kind)
        refuse(instance, instance->derived_for, arena_format("the class is for types of kind %s", type_text(kind)));
    for (int i = 0; i < values.count; i++) {
        Type *value = type_solved(values.items[i]);
        if (value->form != TYPE_UNKNOWN || !variables.items[i]->origin) continue;
        value->origin = variables.items[i]->origin;
        value->only_variable = true;
    }
    instance->facts->head = type_apply(type_substitute(class, variables, values), subject);
    instance->facts->via = via ? type_substitute(via, variables, values) : NULL;
}

typedef struct {
    Instance *instance;
    Entity *type;
    Type *subject;
    Types values;   // For the type's variables.
    Type *supplied; // The last of the parameters that the class supplies.
    Cause cause;
} Plan;

static Evidence *want_class_for(const Plan *plan, Type *type) {
    return checker_want(type_apply(type_plain(plan->instance->facts->head)->function, type), plan->cause);
}

static bool plan_reuse(const Plan *plan, const StockClass *stock) {
    const Instance *instance = plan->instance;
    Reuse reuse = stock ? stock->reuse : REUSE_WITH_EXTENSION;
    Extensions extensions = instance->module->syntax->extensions;
    if (!entity_is_newtype(plan->type) || reuse == REUSE_NEVER) return false;
    bool has_other_way = stock && stock->form == FORM_CONTAINER;
    if (has_other_way && !extensions_have(extensions, EXTENSION_NEWTYPE_DERIVING)) return false;
    if (reuse == REUSE_WITH_EXTENSION)
        extensions_require(extensions, EXTENSION_NEWTYPE_DERIVING, instance->declaration->span,
                           arena_format("deriving `%s` for a newtype", instance->class->name));
    Type *representation = declared_unwrap(plan->subject, &(Entity *){NULL});
    if (!representation && has_other_way) return false;
    if (!representation) refuse(instance, plan->type, "its field is not a type applied to its last parameter");
    instance->facts->representation = want_class_for(plan, representation);
    return true;
}

static Shape *container_shape(const Plan *plan, Type *type, bool is_covariant) {
    const Type *parameter = plan->supplied;
    type = type_plain(type);
    if (!type_mentions(type, parameter)) return NEW(Shape, .kind = SHAPE_CONSTANT);
    if (type == parameter && !is_covariant)
        refuse(plan->instance, plan->type, "a function in it takes the last parameter");
    if (type == parameter) return NEW(Shape, .kind = SHAPE_PARAMETER);

    Type *from, *to;
    if (type_is_function(type, &from, &to)) {
        if (!is_standard(plan->instance->class, "Functor")) refuse(plan->instance, plan->type, "it holds a function");
        return NEW(Shape, SHAPE_FUNCTION,
                   .parts = VEC_OF(Shapes, Shape *, container_shape(plan, from, !is_covariant),
                                   container_shape(plan, to, is_covariant)));
    }
    Types arguments = {0};
    const Type *head = type_spine(type, &arguments);
    if (head->form == TYPE_CONSTRUCTOR && name_tuple_size(head->entity->name)) {
        Shape *tuple = NEW(Shape, .kind = SHAPE_TUPLE);
        vec_each (component, arguments) vec_push(&tuple->parts, container_shape(plan, *component, is_covariant));
        return tuple;
    }
    if (type->form != TYPE_APPLY || type_mentions(type->function, parameter))
        refuse(plan->instance, plan->type,
               arena_format("in %s, the last parameter is not the last argument", type_text(type)));
    return NEW(Shape, SHAPE_CONTAINER, want_class_for(plan, type->function),
               VEC_OF(Shapes, Shape *, container_shape(plan, type->argument, is_covariant)));
}

static void check_form(const Plan *plan, Form form) {
    bool is_enumeration = plan->type->members.count > 0;
    vec_each (constructor, plan->type->members) {
        const Variant *variant = (*constructor)->variant;
        if (declared_is_existential(*constructor))
            refuse(plan->instance, plan->type,
                   arena_format("its constructor `%s` is existential", (*constructor)->name));
        is_enumeration &= variant->fields.count == 0;
    }
    if (form == FORM_ENUMERATION && !is_enumeration)
        refuse(plan->instance, plan->type, "it needs constructors, and none of them may have fields");
    if (form == FORM_ENUMERATION_OR_PRODUCT && !is_enumeration && plan->type->members.count != 1)
        refuse(plan->instance, plan->type, "it needs just one constructor, or none of them may have fields");
}

static Shapes plan_fields(const Plan *plan, Entity *constructor, Form form) {
    Shapes shapes = {0};
    Types fields = declared_fields(constructor);
    vec_each (field, fields) {
        Type *type = type_substitute(*field, declared_variables(plan->type), plan->values);
        vec_push(&shapes, form == FORM_CONTAINER ? container_shape(plan, type, true)
                                                 : NEW(Shape, SHAPE_WHOLE, .evidence = want_class_for(plan, type)));
    }
    return shapes;
}

// A `deriving instance` needs to see how its type is made.
static void check_standalone(const Instance *instance, const Entity *type) {
    if (instance->derived_for || module_is_built_in(instance->module)) return;
    bool is_abstract = module_is_built_in(type->module) && !type->members.count;
    vec_each (constructor, type->members)
        is_abstract |= (*constructor)->view ||
                       !(built_in(SPACE_TYPES, type->name) || scope_can_see(instance->module, *constructor, false));
    if (is_abstract)
        error_at(instance->declaration->span,
                 "nothing can be derived for `%s`, whose constructors are not all in scope", type->name);
}

static Plan start_plan(Instance *instance) {
    Span span = type_place = instance->declaration->span;
    const Type *head = type_plain(instance->facts->head);
    Plan plan = {instance, .subject = head->form == TYPE_APPLY ? head->argument : NULL};
    Type *whole = plan.subject, *kind;
    while (whole && type_kind(whole) && type_is_function(type_kind(whole), &kind, NULL))
        whole = type_apply(whole, plan.supplied = type_rigid(NULL, kind, 1));
    plan.type = instance->facts->derived_type = whole ? declared_data_type(whole, &plan.values) : NULL;
    if (!plan.type)
        error_at(span, "an instance can be derived only for a type that is declared with `data` or `newtype`");
    check_standalone(instance, plan.type);
    plan.cause = (Cause){CAUSE_OTHER, span,
                         .text = arena_format("deriving `%s` for `%s`", instance->class->name, plan.type->name)};
    return plan;
}

void deriving_plan(Instance *instance) {
    if (is_standard(instance->class, "Typeable")) return; // Every type has that already.
    InstanceFacts *facts = instance->facts;
    Span span = instance->declaration->span;
    Plan plan = start_plan(instance);
    const StockClass *stock = stock_class(instance->class);
    if (plan_reuse(&plan, stock)) return;
    if (!stock)
        refuse(instance, plan.type,
               "write an instance\nthe classes that can be derived are Eq, Ord, Enum, Bounded, Ix, "
               "Show, Read, Functor, Foldable and Traversable");
    if (stock->needs != EXTENSION_NONE)
        extensions_require(instance->module->syntax->extensions, stock->needs, span,
                           arena_format("deriving `%s`", stock->name));
    check_form(&plan, stock->form);
    facts->fields = NEW_ARRAY(Shapes, plan.type->members.count);
    vec_each (constructor, plan.type->members)
        facts->fields[(*constructor)->index] = plan_fields(&plan, *constructor, stock->form);
}

// Inferring contexts

// Only a constraint on distinct variables may be inferred. Anything else is more likely a missing instance.
static bool can_be_inferred(Type *predicate) {
    if (type_plain(predicate)->form != TYPE_APPLY || type_is_equality(predicate, NULL, NULL) ||
        type_has_unknown(predicate))
        return false;
    Type *subject = type_plain(predicate)->argument;
    Types variables = type_occurrences(subject);
    for (int i = 0; i < variables.count; i++)
        if (types_position(variables, variables.items[i]) != i) return false;
    return type_size(subject) == variables.count;
}

// Adds to the context what the instance needs, given the contexts found so far. Says whether there was anything.
static bool extend_context(Instance *instance) {
    InstanceFacts *facts = instance->facts;
    Checker outer = checker_enter(instance->module);
    checker.level = 1;
    int known = facts->context.count;
    checker_assume(facts->context, (Rewrites){0});
    deriving_plan(instance);
    instance_want_superclasses(instance);
    Evidences stuck = solve_constraints(checker_take_wanted(0));
    vec_each (wanted, stuck) {
        Type *predicate = (*wanted)->predicate;
        if (scope_find_given(checker.scope, predicate)) continue;
        if (!can_be_inferred(predicate)) explain_no_instance(*wanted);
        checker_assume(TYPES(predicate), (Rewrites){0});
        vec_push(&facts->context, predicate);
    }
    checker = outer;
    return facts->context.count > known;
}

// Contexts start empty and grow until none changes. An instance that is met on the way joins in.
void deriving_infer_context(Instance *instance) {
    instance->facts->context_is_known = true;
    vec_push(&being_inferred, instance);
    if (being_inferred.count > 1) return;
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (int i = 0; i < being_inferred.count; i++) has_changed |= extend_context(being_inferred.items[i]);
    }
    deriving_reset();
}
