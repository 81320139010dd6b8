// variables.c: substituting for the variables of a type, and finding them.
#include "compiler/haskell/types/type.h"

typedef struct {
    Types variables, values;
    int steps;
    unsigned serial; // Given when it first meets a synonym.
} Substitution;

static Type *substitute(Type *type, Substitution *substitution);

static Types substitute_all(Types types, Substitution *substitution) {
    Types results = types_blank(types.count);
    for (int i = 0; i < types.count; i++) results.items[i] = substitute(types.items[i], substitution);
    return results;
}

static Type *renamed(const Type *variable, Type *kind, int level) {
    Type *fresh = type_rigid(variable->origin, kind, level);
    fresh->is_inferred = variable->is_inferred;
    return fresh;
}

// The bound variables are made anew, so that they capture nothing in the values.
static Type *substitute_forall(const Type *type, Substitution *outer) {
    Types bound = type->forall.variables;
    Substitution inner = {types_join(bound, outer->variables), types_join(bound, outer->values), .steps = outer->steps};
    for (int i = 0; i < bound.count; i++)
        inner.values.items[i] = renamed(bound.items[i], substitute(bound.items[i]->kind, &inner), 0);
    Types context = substitute_all(type->forall.context, &inner);
    Type *result = type_forall(vec_slice(inner.values, 0, bound.count), context, substitute(type->forall.body, &inner));
    result->forall.is_visible = type->forall.is_visible;
    outer->steps = inner.steps;
    return result;
}

static Type *substitute_synonym(Type *type, Substitution *substitution) {
    static unsigned serials;
    if (!substitution->serial) substitution->serial = ++serials;
    if (type->synonym.substitution == substitution->serial) return type->synonym.result;
    Type *written = substitute(type->synonym.written, substitution);
    Type *result = type_synonym(written, substitute(type->synonym.expansion, substitution));
    type->synonym.substitution = substitution->serial;
    return type->synonym.result = result;
}

// A synonym or a family that lacks its arguments must not become ground, or validity.c would pass it by.
static Type *substitute_constructor(const Type *type, Substitution *substitution) {
    Type *result = type_constructor_at(type->entity, substitute_all(type->arguments, substitution));
    result->is_ground &=
        !entity_declares(type->entity, DECLARES_SYNONYM) && !entity_declares(type->entity, DECLARES_FAMILY);
    return result;
}

static Type *substitute(Type *type, Substitution *substitution) {
    type = type_solved(type);
    if (type->is_ground) return type;
    type_count_step(&substitution->steps);
    switch (type->form) {
    case TYPE_RIGID: {
        int position = types_position(substitution->variables, type);
        return position < 0 ? type : substitution->values.items[position];
    }
    case TYPE_CONSTRUCTOR: return substitute_constructor(type, substitution);
    case TYPE_FAMILY: return type_family(type->entity, substitute_all(type->arguments, substitution));
    case TYPE_APPLY:
        if (kind_is_star(type)) return kind_star();
        return type_apply(substitute(type->function, substitution), substitute(type->argument, substitution));
    case TYPE_SYNONYM: return substitute_synonym(type, substitution);
    case TYPE_FORALL: return substitute_forall(type, substitution);
    default: return type;
    }
}

Type *type_substitute(Type *type, Types variables, Types values) {
    return variables.count ? substitute(type, &(Substitution){variables, values, .steps = 0}) : type;
}

Types types_substitute(Types types, Types variables, Types values) {
    return substitute_all(types, &(Substitution){variables, values, .steps = 0});
}

Type *type_settle(Type *type) { return substitute(type, &(Substitution){.steps = 0}); }

void types_fill_with_unknowns(Types variables, Types values, int level) {
    for (int i = 0; i < variables.count; i++)
        if (!values.items[i])
            values.items[i] =
                type_unknown(type_substitute(variables.items[i]->kind, vec_slice(variables, 0, i), values), level);
}

Types types_fresh_unknowns(Types variables, int level) {
    Types values = types_blank(variables.count);
    types_fill_with_unknowns(variables, values, level);
    return values;
}

Types types_fresh_rigids(Types variables, int level) {
    Types values = types_blank(variables.count);
    for (int i = 0; i < variables.count; i++)
        values.items[i] = renamed(variables.items[i],
                                  type_substitute(variables.items[i]->kind, vec_slice(variables, 0, i), values), level);
    return values;
}

// Finding variables

typedef struct {
    Types found;
    unsigned mark;   // A variable that has it is found already, or bound.
    bool only_kinds; // Outside a kind, look only for kinds.
    int steps;
} Search;

static void search(Search *state, Type *type, bool in_kind);

static void search_all(Search *state, Types types, bool in_kind) {
    vec_each (type, types) search(state, *type, in_kind);
}

static void search(Search *state, Type *type, bool in_kind) {
    type = type_plain(type);
    if (type->is_ground || type->visited == state->mark) return;
    type_count_step(&state->steps);
    if (type_is_variable(type)) {
        bool counts = in_kind || !state->only_kinds;
        if (counts) type->visited = state->mark;
        search(state, type->kind, true);
        if (counts) vec_push(&state->found, type);
    } else if (type->form == TYPE_APPLY) {
        search(state, type->function, in_kind);
        search(state, type->argument, in_kind);
    } else if (type->form == TYPE_FORALL) {
        vec_each (variable, type->forall.variables) {
            search(state, (*variable)->kind, true);
            (*variable)->visited = state->mark;
        }
        search_all(state, type->forall.context, in_kind);
        search(state, type->forall.body, in_kind);
    } else {
        int visible = type->form == TYPE_FAMILY ? type->entity->declaration->parameters.count : 0;
        for (int i = 0; i < type->arguments.count; i++)
            search(state, type->arguments.items[i], in_kind || i < type->arguments.count - visible);
    }
}

static Types search_types(Types types, bool only_kinds) {
    static unsigned searches;
    Search state = {.mark = ++searches, .only_kinds = only_kinds};
    vec_each (type, types) {
        state.steps = 0;
        search(&state, *type, false);
    }
    return state.found;
}

Types type_variables(Type *type) { return search_types((Types){&type, 1, 0}, false); }

Types types_variables(Types types) { return search_types(types, false); }

Types types_kind_variables(Types types) { return search_types(types, true); }

bool type_mentions(Type *type, const Type *variable) { return types_position(type_variables(type), variable) >= 0; }

bool type_has_unknown(Type *type) {
    Types variables = type_variables(type);
    vec_each (variable, variables) {
        if ((*variable)->form == TYPE_UNKNOWN) return true;
    }
    return false;
}

// Finding other parts

static Type *find(Type *type, bool (*test)(Type *), int *steps) {
    type = type_plain(type);
    if (test(type)) return type;
    if (type->is_ground) return NULL;
    type_count_step(steps);
    if (type->form == TYPE_APPLY) {
        Type *found = find(type->function, test, steps);
        return found ? found : find(type->argument, test, steps);
    }
    if (type_is_variable(type)) return NULL;
    Types parts =
        type->form == TYPE_FORALL ? types_join(type->forall.context, TYPES(type->forall.body)) : type->arguments;
    vec_each (part, parts) {
        Type *found = find(*part, test, steps);
        if (found) return found;
    }
    return NULL;
}

Type *type_find(Type *type, bool (*test)(Type *)) { return find(type, test, &(int){0}); }

static bool is_family(Type *type) { return type->form == TYPE_FAMILY; }

bool type_has_family(Type *type) { return type_find(type, is_family); }

static void list_leaves(Type *type, Types *leaves) {
    for (type = type_plain(type); type->form == TYPE_APPLY; type = type_plain(type->function))
        list_leaves(type->argument, leaves);
    if (type->form == TYPE_FORALL) return list_leaves(type->forall.body, leaves);
    if (type->form == TYPE_FAMILY)
        for (int i = type->arguments.count - type->entity->declaration->parameters.count; i < type->arguments.count;
             i++)
            list_leaves(type->arguments.items[i], leaves);
    type_count_step(&(int){leaves->count});
    vec_push(leaves, type);
}

Types type_occurrences(Type *type) {
    Types leaves = {0}, variables = {0};
    list_leaves(type, &leaves);
    vec_each (leaf, leaves) {
        if (type_is_variable(*leaf)) vec_push(&variables, *leaf);
    }
    return variables;
}

int type_size(Type *type) {
    Types leaves = {0};
    list_leaves(type, &leaves);
    return leaves.count;
}
