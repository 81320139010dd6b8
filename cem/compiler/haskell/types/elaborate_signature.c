// elaborate_signature.c: whole signatures, which are quantified over the kinds that they leave open.
#include "compiler/haskell/types/elaborate.h"
#include "compiler/haskell/types/validity.h"

Types generalise_kinds(Types types, bool quantifies) {
    Types variables = types_variables(types), made = {0};
    vec_each (each, variables) {
        Type *unknown = *each;
        if (unknown->form != TYPE_UNKNOWN || unknown->level <= checker.level) continue;
        if (!unknown->only_variable && kind_is_representation(unknown->kind)) {
            type_solve_unknown(unknown, kind_lifted());
        } else if (!unknown->only_variable && !quantifies && kind_is_star(unknown->kind)) {
            type_solve_unknown(unknown, kind_star());
        } else {
            type_solve_unknown(
                unknown, type_rigid(unknown->only_variable ? unknown->origin : NULL, unknown->kind, checker.level + 1));
            vec_push(&made, unknown->solution);
        }
    }
    return made;
}

Types sort_by_kinds(Types variables) {
    bool is_simple = true;
    vec_each (variable, variables)
        is_simple &= type_plain((*variable)->kind)->is_ground || kind_is_star((*variable)->kind);
    if (is_simple) return variables;
    Types all = types_variables(variables), sorted = {0};
    vec_each (variable, all) {
        if (types_position(variables, *variable) >= 0) vec_push(&sorted, *variable);
    }
    return sorted;
}

// A wildcard stands for one type, which the code around is to settle.
Type *elaborate_generalised(TypeExpr *written, Type *kind) {
    int wanted_before = checker.wanted.count, holes_before = checker.holes.count;
    checker.level++;
    Type *type = kind ? elaborate(written, kind) : elaborate_value_type(written);
    checker.level--;
    checker_solve_since(wanted_before);
    for (int i = holes_before; i < checker.holes.count; i++) checker_keep_outside(checker.holes.items[i].type);
    Types kinds = generalise_kinds(TYPES(type), module_has(checker.module, EXTENSION_POLY_KINDS));
    if (written->kind != WRITTEN_FORALL || type->form != TYPE_FORALL || type->forall.is_visible)
        return type_settle(type_forall(kinds, (Types){0}, type));
    if (written->forall.has_keyword) validity_check_order(type->forall.variables, written->span);
    return type_settle(
        type_forall(sort_by_kinds(types_join(kinds, type->forall.variables)), type->forall.context, type->forall.body));
}

Type *elaborate_signature(TypeExpr *written) {
    Type *type = elaborate_generalised(written, NULL);
    if (module_is_checked_in_full(checker.module)) validity_check_signature(type, written->span);
    return type;
}
