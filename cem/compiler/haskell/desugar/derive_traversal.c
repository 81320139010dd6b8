// derive_traversal.c: Functor, Foldable and Traversable, by following the shape of each field.
// `context` holds the method's parameters but for the value: a dictionary if it has one, and then the function.
#include "compiler/haskell/desugar/derive.h"
#include "compiler/haskell/names/modules.h"

static Entity *tuple_for(const Shape *shape) { return built_in_constructor(name_of_tuple(shape->parts.count)); }

static ConstructorUse use_of_tuple(const Shape *shape) { return (ConstructorUse){.fields = shape->parts}; }

static ConstructorUse use_of(const Derivation *derivation, const Entity *constructor) {
    return derivation->derived->matched[constructor->index];
}

// A field whose type has a context, applied to the dictionaries for that.
static Expr *qualified(const Shape *shape, Expr *value) {
    return core_apply(value, translate_dictionaries(shape->dictionaries));
}

static Expr *call(Var *function, Exprs arguments) { return core_apply(core_var(function), arguments); }

static Expr *call_with(Var *dictionary, const char *class, const char *method, Exprs arguments) {
    return core_apply(call(global_of(standard_method(class, method)), EXPRS(core_var(dictionary))), arguments);
}

// fmap function

static Expr *map_shape(const Shape *shape, Var *function, Expr *value);

static Expr *map_fields(Entity *constructor, ConstructorUse use, Vars fields, Var *function) {
    Exprs mapped = {0};
    for (int i = 0; i < fields.count; i++)
        vec_push(&mapped, map_shape(use.fields.items[i], function, core_var(fields.items[i])));
    return construct_for(constructor, &use, mapped);
}

static Expr *map_shape(const Shape *shape, Var *function, Expr *value) {
    Vars parts = fresh_variables("part", shape->parts.count);
    if (shape->kind == SHAPE_PARAMETER) return call(function, EXPRS(value));
    if (shape->kind == SHAPE_CONSTANT) return value;
    if (shape->kind == SHAPE_TUPLE)
        return unpack_only(value, tuple_for(shape), parts,
                           map_fields(tuple_for(shape), use_of_tuple(shape), parts, function));
    if (shape->kind == SHAPE_QUALIFIED)
        return core_lambda(dictionary_parameters(shape->dictionaries),
                           map_shape(shape->parts.items[0], function, qualified(shape, value)));
    Expr *first = map_shape(shape->parts.items[0], function, core_var(parts.items[0]));
    if (shape->kind == SHAPE_CONTAINER)
        return call_method("Functor", "fmap", shape->evidence, EXPRS(core_lambda(parts, first), value));
    return core_lambda(VARS(parts.items[0]),
                       map_shape(shape->parts.items[1], function, core_apply(value, EXPRS(first))));
}

static Expr *map_constructor(const Derivation *derivation, Entity *constructor, Vars fields, Vars context) {
    return map_fields(constructor, use_of(derivation, constructor), fields, context.items[0]);
}

// foldr step end

static Expr *fold_fields(Shapes shapes, Vars fields, Var *step, Expr *end) {
    for (int i = fields.count - 1; i >= 0; i--) {
        const Shape *shape = shapes.items[i];
        Expr *field = core_var(fields.items[i]);
        Vars parts = fresh_variables("part", shape->parts.count);
        if (shape->kind == SHAPE_PARAMETER) end = call(step, EXPRS(field, end));
        if (shape->kind == SHAPE_TUPLE)
            end = unpack_only(field, tuple_for(shape), parts, fold_fields(shape->parts, parts, step, end));
        if (shape->kind == SHAPE_QUALIFIED)
            end = core_let(parts.items[0], qualified(shape, field), fold_fields(shape->parts, parts, step, end));
        if (shape->kind != SHAPE_CONTAINER) continue;
        Var *later = core_local("later");
        Expr *inner = core_lambda(VARS(parts.items[0], later), fold_fields(shape->parts, parts, step, core_var(later)));
        end = call_method("Foldable", "foldr", shape->evidence, EXPRS(inner, end, field));
    }
    return end;
}

static Expr *fold_constructor(const Derivation *derivation, Entity *constructor, Vars fields, Vars context) {
    return fold_fields(use_of(derivation, constructor).fields, fields, context.items[0], core_var(context.items[1]));
}

// foldMap monoid function, and traverse applicative function

static Expr *combine_fields(const Derivation *derivation, Entity *constructor, ConstructorUse use, Vars fields,
                            Vars context);

static Expr *visit_shape(const Derivation *derivation, const Shape *shape, Var *value, Vars context) {
    if (shape->kind == SHAPE_PARAMETER) return call(context.items[1], EXPRS(core_var(value)));
    Vars parts = fresh_variables("part", shape->parts.count);
    if (shape->kind == SHAPE_TUPLE)
        return unpack_only(core_var(value), tuple_for(shape), parts,
                           combine_fields(derivation, tuple_for(shape), use_of_tuple(shape), parts, context));
    Expr *inner = visit_shape(derivation, shape->parts.items[0], parts.items[0], context);
    if (shape->kind == SHAPE_QUALIFIED) return core_let(parts.items[0], qualified(shape, core_var(value)), inner);
    return call_method(derivation->instance->class->name, derivation->method, shape->evidence,
                       EXPRS(core_var(context.items[0]), core_lambda(parts, inner), core_var(value)));
}

static Expr *append_all(Var *monoid, Exprs parts) {
    Expr *whole = parts.count ? parts.items[parts.count - 1] : call_with(monoid, "Monoid", "mempty", (Exprs){0});
    for (int i = parts.count - 2; i >= 0; i--)
        whole = call_with(monoid, "Monoid", "mappend", EXPRS(parts.items[i], whole));
    return whole;
}

static Expr *apply_all(Var *applicative, Expr *function, Exprs actions) {
    int done = actions.count >= 2 ? 2 : 0;
    Expr *whole =
        done ? call_with(applicative, "Applicative", "liftA2", EXPRS(function, actions.items[0], actions.items[1]))
             : call_with(applicative, "Applicative", "pure", EXPRS(function));
    for (; done < actions.count; done++)
        whole = call_with(applicative, "Applicative", "<*>", EXPRS(whole, actions.items[done]));
    return whole;
}

static Expr *combine_fields(const Derivation *derivation, Entity *constructor, ConstructorUse use, Vars fields,
                            Vars context) {
    Exprs visits = {0}, rebuilt = variables_as_arguments(fields);
    Vars results = {0};
    for (int i = 0; i < fields.count; i++) {
        if (use.fields.items[i]->kind == SHAPE_CONSTANT) continue;
        vec_push(&visits, visit_shape(derivation, use.fields.items[i], fields.items[i], context));
        vec_push(&results, core_local("result"));
        rebuilt.items[i] = core_var(results.items[results.count - 1]);
    }
    if (derives(derivation, "foldMap")) return append_all(context.items[0], visits);
    return apply_all(context.items[0], core_lambda(results, construct_for(constructor, &use, rebuilt)), visits);
}

static Expr *visit_constructor(const Derivation *derivation, Entity *constructor, Vars fields, Vars context) {
    return combine_fields(derivation, constructor, use_of(derivation, constructor), fields, context);
}

// null, which looks no further than it must

static bool is_never_empty(const Shape *shape) {
    bool has_element = shape->kind == SHAPE_PARAMETER;
    for (int i = 0; shape->kind != SHAPE_CONTAINER && i < shape->parts.count; i++)
        has_element |= is_never_empty(shape->parts.items[i]);
    return has_element;
}

// Whether these fields, each of which can be empty, are so, and `rest` holds too.
static Expr *are_empty(Shapes shapes, Vars fields, Expr *rest) {
    for (int i = fields.count - 1; i >= 0; i--) {
        const Shape *shape = shapes.items[i];
        Expr *field = core_var(fields.items[i]);
        Vars parts = fresh_variables("part", shape->parts.count);
        if (shape->kind == SHAPE_TUPLE)
            rest = unpack_only(field, tuple_for(shape), parts, are_empty(shape->parts, parts, rest));
        if (shape->kind == SHAPE_QUALIFIED)
            rest = core_let(parts.items[0], qualified(shape, field), are_empty(shape->parts, parts, rest));
        if (shape->kind != SHAPE_CONTAINER) continue;
        if (is_never_empty(shape->parts.items[0])) {
            rest = core_if(call_method("Foldable", "null", shape->evidence, EXPRS(field)), rest, truth(false));
            continue;
        }
        Var *later = core_local("later");
        Expr *step = core_lambda(VARS(parts.items[0], later), are_empty(shape->parts, parts, core_var(later)));
        rest = call_method("Foldable", "foldr", shape->evidence, EXPRS(step, rest, field));
    }
    return rest;
}

static Expr *constructor_is_empty(const Derivation *derivation, Entity *constructor, Vars fields, Vars context) {
    (void)context;
    Shapes shapes = use_of(derivation, constructor).fields;
    return is_never_empty(&(Shape){SHAPE_TUPLE, .parts = shapes}) ? truth(false)
                                                                  : are_empty(shapes, fields, truth(true));
}

// Whole methods

static bool can_have_elements(const Derived *derived) {
    int last = types_position(derived->values, derived->supplied);
    return derived->type->members.count && (last < 0 || declared_role(derived->type, last) != ROLE_PHANTOM);
}

// If the last parameter is a phantom, or there are no constructors, the method gives `trivial` and evaluates nothing.
static Expr *method_over(const Derivation *derivation, Vars context, Var *value, ConstructorCase body, Expr *trivial) {
    Expr *result = can_have_elements(derivation->derived) ? derive_cases(derivation, value, body, context) : trivial;
    vec_push(&context, value);
    return core_lambda(context, result);
}

Expr *derive_traversal(const Derivation *derivation) {
    Var *function = core_local("function"), *value = core_local("value"), *end = core_local("end");
    if (derives(derivation, "fmap"))
        return method_over(derivation, VARS(function), value, map_constructor, core_var(value));
    if (derives(derivation, "foldr"))
        return method_over(derivation, VARS(function, end), value, fold_constructor, core_var(end));
    if (derives(derivation, "null"))
        return method_over(derivation, (Vars){0}, value, constructor_is_empty, truth(true));
    if (!derives(derivation, "foldMap") && !derives(derivation, "traverse")) return NULL;
    Var *dictionary = dictionary_variable();
    Expr *trivial = derives(derivation, "foldMap") ? append_all(dictionary, (Exprs){0})
                                                   : apply_all(dictionary, core_var(value), (Exprs){0});
    return method_over(derivation, VARS(dictionary, function), value, visit_constructor, trivial);
}
