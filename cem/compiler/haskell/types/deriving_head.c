// deriving_head.c: the head of the instance that a `deriving` clause stands for.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/deriving.h"
#include "compiler/haskell/types/elaborate.h"

static _Noreturn void refuse(Instance *instance, const char *why) {
    deriving_refuse(&(Derived){.instance = instance}, why);
}

// Adds the kind of each argument on the way from a field down to the parameter.
static void list_element_kinds(Type *type, const Type *parameter, Types *kinds) {
    type = type_plain(type);
    if (type->form == TYPE_FORALL) return list_element_kinds(type->forall.body, parameter, kinds);
    if (type->form != TYPE_APPLY || !type_mentions(type, parameter)) return;
    if (type_plain(type->argument) != parameter && type_mentions(type->argument, parameter) &&
        type_kind(type->argument))
        vec_push(kinds, type_kind(type->argument));
    list_element_kinds(type->function, parameter, kinds);
    list_element_kinds(type->argument, parameter, kinds);
}

// In `f (g a)` the type `g a` may be of any kind. To map over it `f` must be a functor, so the instance is for `Type`.
static void settle_element_kinds(const Instance *instance, const Type *parameter, Types values) {
    const StockClass *stock = deriving_stock_class(instance->class);
    if (instance->declaration->strategy > STRATEGY_STOCK || !stock ||
        (stock->group != STOCK_CONTAINER && stock->group != STOCK_GENERIC))
        return;
    Types kinds = {0};
    vec_each (constructor, instance->derived_for->members) {
        Types fields = declared_fields(*constructor);
        vec_each (field, fields) list_element_kinds(*field, parameter, &kinds);
    }
    Types variables = declared_variables(instance->derived_for);
    vec_each (kind, kinds) {
        int position = types_position(variables, type_plain(*kind));
        if (position >= 0) checker_try_unify(instance->declaration->span, kind_star(), values.items[position], NULL);
    }
}

// Takes off as many parameters as a type of this kind lacks. Nothing that is left may mention them.
static Type *drop_parameters(Instance *instance, Type *kind, Types others, Types *dropped) {
    Type *subject = declared_self(instance->derived_for);
    for (; type_is_function(kind, NULL, &kind); subject = type_plain(subject)->function) {
        if (type_plain(subject)->form != TYPE_APPLY) refuse(instance, "the class needs a type with more parameters");
        Type *parameter = type_plain(type_plain(subject)->argument);
        if (parameter->form != TYPE_RIGID || type_mentions(type_plain(subject)->function, parameter))
            refuse(instance, "the class needs its last argument to be a variable that is not among the others");
        vec_each (other, others) {
            if (type_mentions(*other, parameter))
                refuse(instance, arena_format("the class supplies the parameter `%s`, so the clause cannot mention it",
                                              type_text(parameter)));
        }
        vec_push(dropped, parameter);
    }
    return subject;
}

// The type's variables become unknowns, for the class may ask that their kinds be particular ones.
void deriving_elaborate_head(Instance *instance) {
    const InstanceDeclaration *declaration = instance->declaration;
    Types variables = declared_variables(instance->derived_for),
          values = types_fresh_unknowns(variables, checker.level), dropped = {0};
    Type *kind = checker_unknown();
    Type *class = elaborate(declaration->type->forall.body, type_function(kind, kind_constraint()));
    Type *via = declaration->via ? elaborate(declaration->via, kind) : NULL;
    Type *subject = drop_parameters(instance, kind, via ? TYPES(class, via) : TYPES(class), &dropped);
    subject = type_substitute(subject, variables, values);
    kind = type_substitute(kind, variables, values);
    if (checker_try_unify(declaration->span, kind, type_kind(subject), NULL).kind)
        refuse(instance, arena_format("the class is for types of kind %s", type_text(kind)));
    if (dropped.count) settle_element_kinds(instance, dropped.items[0], values);
    for (int i = 0; i < values.count; i++) {
        Type *value = type_solved(values.items[i]);
        if (value->form != TYPE_UNKNOWN || !variables.items[i]->origin) continue;
        value->origin = variables.items[i]->origin;
        value->only_variable = true;
    }
    instance->facts->head = type_apply(type_substitute(class, variables, values), subject);
    instance->facts->via = via ? type_substitute(via, variables, values) : NULL;
}
