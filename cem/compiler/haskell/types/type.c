// type.c: making types and taking them apart.
#include "compiler/haskell/types/type.h"

#include "compiler/haskell/names/modules.h"

Span type_place;
uint64_t type_steps_in_all;

static Type *arrow;

void type_reset(void) {
    arrow = type_constructor(built_in_type("->"));
    kind_reset();
    type_text_reset();
}

Type *type_constructor(Entity *entity) { return type_constructor_at(entity, (Types){0}); }

Type *type_constructor_at(Entity *entity, Types kinds) {
    bool is_ground = true;
    vec_each (kind, kinds) is_ground &= (*kind)->is_ground;
    return NEW(Type, TYPE_CONSTRUCTOR, is_ground, .entity = entity, .arguments = kinds);
}

Type *type_family(Entity *entity, Types arguments) {
    return NEW(Type, TYPE_FAMILY, .entity = entity, .arguments = arguments);
}

Type *type_apply(Type *function, Type *argument) {
    return NEW(Type, TYPE_APPLY, function->is_ground && argument->is_ground, .function = function,
               .argument = argument);
}

Type *type_apply_all(Type *function, Types arguments) {
    vec_each (argument, arguments) function = type_apply(function, *argument);
    return function;
}

Type *type_function(Type *from, Type *to) { return type_apply(type_apply(arrow, from), to); }

Type *type_function_of(Types parameters, Type *result) {
    for (int i = parameters.count - 1; i >= 0; i--) result = type_function(parameters.items[i], result);
    return result;
}

Type *type_list(Type *element) { return type_apply(type_constructor(built_in_type("[]")), element); }

Type *type_standard(const char *name) { return type_constructor(standard_type(name)); }

Type *type_literal(TypeForm form, const char *text) { return NEW(Type, form, true, .text = intern(text)); }

Type *type_unknown(Type *kind, int level) { return NEW(Type, TYPE_UNKNOWN, .kind = kind, .level = level); }

Type *type_rigid(TypeVariable *origin, Type *kind, int level) {
    return NEW(Type, TYPE_RIGID, .kind = kind, .level = level, .origin = origin,
               .is_inferred = !origin || origin->is_inferred);
}

Type *type_forall(Types variables, Types context, Type *body) {
    return variables.count || context.count ? NEW(Type, TYPE_FORALL, .forall = {variables, context, body}) : body;
}

Type *type_visible_forall(Type *variable, Type *body) {
    return NEW(Type, TYPE_FORALL, .forall = {TYPES(variable), .body = body, .is_visible = true});
}

Type *type_synonym(Type *written, Type *expansion) {
    return NEW(Type, TYPE_SYNONYM, written->is_ground && expansion->is_ground,
               .synonym = {.written = written, .expansion = expansion});
}

Type *type_equality(Type *left, Type *right) {
    Type *left_kind = type_kind(left), *right_kind = type_kind(right);
    Types kinds = TYPES(left_kind ? left_kind : kind_star(), right_kind ? right_kind : kind_star());
    return type_apply_all(type_constructor_at(standard_type("~~"), kinds), TYPES(left, right));
}

Type *type_solved(Type *type) {
    if (type->form != TYPE_UNKNOWN || !type->solution) return type;
    return type->solution = type_solved(type->solution);
}

Type *type_plain(Type *type) {
    type = type_solved(type);
    while (type->form == TYPE_SYNONYM) type = type_solved(type->synonym.expansion);
    return type;
}

Type *type_spine(Type *type, Types *arguments) {
    type = type_plain(type);
    if (type->form != TYPE_APPLY) return type;
    Type *head = type_spine(type->function, arguments);
    if (arguments) vec_push(arguments, type->argument);
    return head;
}

Entity *type_head(Type *type) {
    const Type *head = type_spine(type, NULL);
    return head->form == TYPE_CONSTRUCTOR ? head->entity : NULL;
}

Types type_arguments(Type *type) {
    Types arguments = {0};
    const Type *head = type_spine(type, &arguments);
    bool has_own = (head->form == TYPE_CONSTRUCTOR || head->form == TYPE_FAMILY) && head->arguments.count;
    return has_own ? types_join(head->arguments, arguments) : arguments;
}

bool type_is_function(Type *type, Type **from, Type **to) {
    type = type_plain(type);
    const Type *partial = type->form == TYPE_APPLY ? type_plain(type->function) : NULL;
    const Type *head = partial && partial->form == TYPE_APPLY ? type_plain(partial->function) : NULL;
    if (!head || head->form != TYPE_CONSTRUCTOR || head->entity != arrow->entity) return false;
    if (from) *from = partial->argument;
    if (to) *to = type->argument;
    return true;
}

int type_arity(Type *type) {
    int arity = 0;
    while (type_is_function(type, NULL, &type)) arity++;
    return arity;
}

Type *type_result(Type *type) {
    while (type_is_function(type, NULL, &type)) continue;
    return type;
}

bool type_is_standard(Type *type, const char *name) {
    const Type *head = type_spine(type, NULL);
    return (head->form == TYPE_CONSTRUCTOR || head->form == TYPE_FAMILY) && is_standard(head->entity, name);
}

bool type_is_equality(Type *type, Type **left, Type **right) {
    const Entity *class = type_head(type);
    if (!class || class->name[0] != '~' || (!is_standard(class, "~") && !is_standard(class, "~~"))) return false;
    Types sides = {0};
    type_spine(type, &sides);
    if (sides.count != 2) return false;
    if (left) *left = sides.items[0];
    if (right) *right = sides.items[1];
    return true;
}

void type_count_step(int *steps) {
    type_steps_in_all++;
    if (++*steps > MAX_TYPE_SIZE)
        error_at(type_place,
                 "a type here is larger than the limit of %d parts\nit may be doubling with each definition",
                 MAX_TYPE_SIZE);
}

Types types_join(Types first, Types second) {
    Types both = types_blank(first.count + second.count);
    for (int i = 0; i < both.count; i++)
        both.items[i] = i < first.count ? first.items[i] : second.items[i - first.count];
    return both;
}

int types_position(Types types, const Type *type) {
    for (int i = 0; i < types.count; i++)
        if (types.items[i] == type) return i;
    return -1;
}
