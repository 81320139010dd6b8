// type.c: making types and taking them apart.
#include "compiler/haskell/types/type.h"

#include "compiler/haskell/names/modules.h"

Span type_place;

Type *type_constructor(Entity *entity) { return NEW(Type, TYPE_CONSTRUCTOR, true, .entity = entity); }

Type *type_apply(Type *function, Type *argument) {
    return NEW(Type, TYPE_APPLY, function->is_ground && argument->is_ground, .function = function,
               .argument = argument);
}

Type *type_apply_all(Type *function, Types arguments) {
    vec_each (argument, arguments) function = type_apply(function, *argument);
    return function;
}

Type *type_function(Type *from, Type *to) {
    return type_apply(type_apply(type_constructor(built_in_type("->")), from), to);
}

Type *type_list(Type *element) { return type_apply(type_constructor(built_in_type("[]")), element); }

Type *type_standard(const char *name) { return type_constructor(standard_type(name)); }

Type *type_unknown(int level) { return NEW(Type, TYPE_UNKNOWN, .level = level); }

Type *type_rigid(TypeVariable *origin, int level) { return NEW(Type, TYPE_RIGID, .level = level, .origin = origin); }

Type *type_forall(Types variables, Types context, Type *body) {
    return variables.count || context.count ? NEW(Type, TYPE_FORALL, .forall = {variables, context, body}) : body;
}

Type *type_synonym(Type *written, Type *expansion) {
    return NEW(Type, TYPE_SYNONYM, written->is_ground && expansion->is_ground, .synonym = {written, expansion});
}

Type *type_solved(Type *type) {
    if (type->kind != TYPE_UNKNOWN || !type->solution) return type;
    return type->solution = type_solved(type->solution);
}

Type *type_plain(Type *type) {
    type = type_solved(type);
    while (type->kind == TYPE_SYNONYM) type = type_solved(type->synonym.expansion);
    return type;
}

Type *type_spine(Type *type, Types *arguments) {
    type = type_plain(type);
    if (type->kind != TYPE_APPLY) return type;
    Type *head = type_spine(type->function, arguments);
    if (arguments) vec_push(arguments, type->argument);
    return head;
}

Entity *type_head(Type *type) {
    const Type *head = type_spine(type, NULL);
    return head->kind == TYPE_CONSTRUCTOR ? head->entity : NULL;
}

bool type_is_function(Type *type, Type **from, Type **to) {
    type = type_plain(type);
    const Type *partial = type->kind == TYPE_APPLY ? type_plain(type->function) : NULL;
    const Type *head = partial && partial->kind == TYPE_APPLY ? type_plain(partial->function) : NULL;
    if (!head || head->kind != TYPE_CONSTRUCTOR || head->entity->name[0] != '-') return false;
    if (from) *from = partial->argument;
    if (to) *to = type->argument;
    return true;
}

void type_count_step(int *steps) {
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

typedef struct {
    Types variables, values;
    int steps;
} Substitution;

static Type *substitute(Type *type, Substitution *substitution);

// The bound variables are made anew, so that they capture nothing in the values.
static Type *substitute_forall(const Type *type, Substitution *outer) {
    Types fresh = {0}, context = {0};
    vec_each (variable, type->forall.variables) vec_push(&fresh, type_rigid((*variable)->origin, 0));
    Substitution inner = {types_join(type->forall.variables, outer->variables), types_join(fresh, outer->values),
                          outer->steps};
    vec_each (constraint, type->forall.context) vec_push(&context, substitute(*constraint, &inner));
    Type *body = substitute(type->forall.body, &inner);
    outer->steps = inner.steps;
    return type_forall(fresh, context, body);
}

static Type *substitute(Type *type, Substitution *substitution) {
    type = type_solved(type);
    if (type->is_ground) return type;
    type_count_step(&substitution->steps);
    switch (type->kind) {
    case TYPE_RIGID: {
        int position = types_position(substitution->variables, type);
        return position < 0 ? type : substitution->values.items[position];
    }
    case TYPE_APPLY:
        return type_apply(substitute(type->function, substitution), substitute(type->argument, substitution));
    case TYPE_SYNONYM:
        return type_synonym(substitute(type->synonym.written, substitution),
                            substitute(type->synonym.expansion, substitution));
    case TYPE_FORALL: return substitute_forall(type, substitution);
    default: return type;
    }
}

Type *type_substitute(Type *type, Types variables, Types values) {
    return variables.count ? substitute(type, &(Substitution){variables, values, 0}) : type;
}

static void collect_variables(Type *type, Types *found, int *steps) {
    type = type_plain(type);
    if (type->is_ground) return;
    type_count_step(steps);
    if (type->kind == TYPE_APPLY) {
        collect_variables(type->function, found, steps);
        collect_variables(type->argument, found, steps);
    } else if (type->kind == TYPE_FORALL) {
        vec_each (constraint, type->forall.context) collect_variables(*constraint, found, steps);
        collect_variables(type->forall.body, found, steps);
    } else {
        vec_push(found, type);
    }
}

Types type_variables(Type *type) {
    Types found = {0};
    collect_variables(type, &found, &(int){0});
    return found;
}

bool type_mentions(Type *type, const Type *variable) { return types_position(type_variables(type), variable) >= 0; }

static void count_leaves(Type *type, int *leaves) {
    for (type = type_plain(type); type->kind == TYPE_APPLY; type = type_plain(type->function))
        count_leaves(type->argument, leaves);
    type_count_step(leaves);
}

int type_size(Type *type) {
    int leaves = 0;
    count_leaves(type, &leaves);
    return leaves;
}
