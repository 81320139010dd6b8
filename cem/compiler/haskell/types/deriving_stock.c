// deriving_stock.c: wants the instances that the methods of a stock class use on the fields of each constructor.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/checker.h"
#include "compiler/haskell/types/deriving.h"

static bool is_for(const Derived *derived, const char *class) { return is_standard(derived->instance->class, class); }

static Evidence *want_class_for(const Derived *derived, Type *type) {
    if (deriving_is_unboxed(type)) type = type_standard("Int");
    return checker_want(deriving_class_for(derived, type), derived->cause);
}

// Functor, Foldable and Traversable

static Shape *container_shape(const Derived *derived, Type *type, bool is_covariant);

// Mapping gives a value that is as polymorphic as the field. Folding uses the field at one type, and any will do.
static Shape *polymorphic_shape(const Derived *derived, Type *type, bool is_covariant) {
    if (is_for(derived, "Traversable")) deriving_refuse(derived, "the last parameter stands under a `forall`");
    if (types_position(types_variables(type->forall.context), derived->supplied) >= 0)
        deriving_refuse(derived, "a field puts a constraint on the last parameter");
    Place outer = checker_place();
    Evidences dictionaries = {0};
    Type *body = is_for(derived, "Functor") ? checker_skolemise_unnamed(type, &dictionaries)
                                            : checker_instantiate(type, derived->cause, &dictionaries);
    Shape *inner = container_shape(derived, body, is_covariant);
    checker_return_to(outer);
    if (!dictionaries.count) return inner;
    return NEW(Shape, SHAPE_QUALIFIED, .parts = VEC_OF(Shapes, Shape *, inner), .dictionaries = dictionaries);
}

static Shape *container_shape(const Derived *derived, Type *type, bool is_covariant) {
    const Type *parameter = derived->supplied;
    type = type_plain(type);
    if (!type_mentions(type, parameter)) return NEW(Shape, .kind = SHAPE_CONSTANT);
    if (type == parameter && !is_covariant) deriving_refuse(derived, "a function in it takes the last parameter");
    if (type == parameter) return NEW(Shape, .kind = SHAPE_PARAMETER);
    if (type->form == TYPE_FORALL) return polymorphic_shape(derived, type, is_covariant);

    Type *from, *to;
    if (type_is_function(type, &from, &to)) {
        if (!is_for(derived, "Functor")) deriving_refuse(derived, "it holds a function");
        return NEW(Shape, SHAPE_FUNCTION,
                   .parts = VEC_OF(Shapes, Shape *, container_shape(derived, from, !is_covariant),
                                   container_shape(derived, to, is_covariant)));
    }
    Types arguments = {0};
    const Type *head = type_spine(type, &arguments);
    if (head->form == TYPE_CONSTRUCTOR && name_tuple_size(head->entity->name)) {
        Shape *tuple = NEW(Shape, .kind = SHAPE_TUPLE);
        vec_each (component, arguments) vec_push(&tuple->parts, container_shape(derived, *component, is_covariant));
        return tuple;
    }
    if (type->form != TYPE_APPLY || type_mentions(type->function, parameter))
        deriving_refuse(derived, arena_format("in %s, the last parameter is not the last argument", type_text(type)));
    return NEW(Shape, SHAPE_CONTAINER, want_class_for(derived, type->function),
               .parts = VEC_OF(Shapes, Shape *, container_shape(derived, type->argument, is_covariant)));
}

// Constructors

static Shapes shapes_of(const Derived *derived, Types fields) {
    Shapes shapes = {0};
    vec_each (field, fields)
        vec_push(&shapes, derived->stock->group == STOCK_CONTAINER
                              ? container_shape(derived, *field, true)
                              : NEW(Shape, SHAPE_WHOLE, .evidence = want_class_for(derived, *field)));
    return shapes;
}

// Each of two values hides types of its own, so their fields can be compared only if equalities make those the same.
static void open_second_operand(const Derived *derived, Entity *constructor, Types fields, ConstructorUse *use) {
    Types others = check_open_constructor(constructor, derived->values, &use->second);
    for (int i = 0; i < fields.count; i++)
        if (checker_try_unify(derived->cause.span, fields.items[i], others.items[i],
                              BECAUSE("the derived instance compares this field of two values"))
                .kind)
            deriving_refuse(derived,
                            arena_format("a field of `%s` may have different types in two values", constructor->name));
}

static ConstructorUse plan_match(const Derived *derived, Entity *constructor) {
    ConstructorUse use = {0};
    Place outer = checker_place();
    Types fields = check_open_constructor(constructor, derived->values, &use.dictionaries);
    if (derived->stock->group == STOCK_COMPARISON && declared_is_existential(constructor))
        open_second_operand(derived, constructor, fields, &use);
    use.fields = shapes_of(derived, fields);
    checker_return_to(outer);
    return use;
}

static ConstructorUse plan_construction(const Derived *derived, Entity *constructor) {
    ConstructorUse use = {0};
    Type *type = checker_instantiate(declared_type_of(constructor), derived->cause, &use.dictionaries);
    Types fields = types_blank(constructor->variant->fields.count);
    vec_each (field, fields) type_is_function(type, field, &type);
    if (checker_try_unify(derived->cause.span, derived->whole, type, NULL).kind)
        deriving_refuse(derived, arena_format("its constructor `%s` cannot make a %s", constructor->name,
                                              type_text(derived->whole)));
    use.fields = shapes_of(derived, fields);
    return use;
}

// If all the arguments are types of values, each needs Data whether or not a field has it. With one or two, the casts
// that generic functions are extended by can be written.
static void plan_casts(Derived *derived) {
    Types arguments = {0};
    Type *head = type_spine(derived->subject, &arguments);
    vec_each (argument, arguments) {
        if (!type_kind(*argument) || !kind_is_star(type_kind(*argument))) return;
    }
    bool has_cast = (arguments.count == 1 || arguments.count == 2) && !head->arguments.count;
    if (!has_cast && !deriving_infers_context(derived->instance)) return;
    Evidences wanted = {0};
    Type *typeable = type_constructor_at(standard_type("Typeable"), TYPES(type_kind(head)));
    if (has_cast) vec_push(&wanted, checker_want(type_apply(typeable, head), derived->cause));
    vec_each (argument, arguments) vec_push(&wanted, want_class_for(derived, *argument));
    if (has_cast) derived->for_cast = wanted;
}

void deriving_plan_stock(Derived *derived) {
    StockGroup group = derived->stock->group;
    vec_each (functor, derived->composed) checker_want_standard("Functor", *functor, derived->cause);
    if (group == STOCK_DATA) plan_casts(derived);
    bool builds = group == STOCK_READ || group == STOCK_RANGE || group == STOCK_DATA;
    bool matches = !builds || group == STOCK_DATA;
    derived->matched = NEW_ARRAY(ConstructorUse, derived->type->members.count);
    derived->built = NEW_ARRAY(ConstructorUse, derived->type->members.count);
    if (group == STOCK_GENERIC) return;
    vec_each (each, derived->type->members) {
        int index = (*each)->index;
        check_data_context(*each, derived->whole, derived->cause.span);
        if (!declared_is_existential(*each)) {
            derived->matched[index] = derived->built[index] = plan_match(derived, *each);
            continue;
        }
        if (matches) derived->matched[index] = plan_match(derived, *each);
        if (builds) derived->built[index] = plan_construction(derived, *each);
    }
}
