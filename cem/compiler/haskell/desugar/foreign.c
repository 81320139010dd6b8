// foreign.c: the library's imports of primitives and of C functions.
#include "compiler/haskell/desugar/representations.h"
#include "compiler/haskell/desugar/translate.h"
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/declared.h"

// Looks through quantifiers and newtypes.
static Type *representation(Type *type) {
    type = type_plain(type);
    if (type->form == TYPE_FORALL) return representation(type->forall.body);
    Types arguments = {0};
    const Type *head = type_spine(type, &arguments);
    bool is_newtype = head->form == TYPE_CONSTRUCTOR && entity_is_newtype(head->entity);
    return is_newtype ? representation(declared_representation(head->entity, arguments)) : type;
}

static bool is_type(Type *type, const char *name) { return type_head(type) && is_standard(type_head(type), name); }

// The letter that primitives.h uses for it.
static char letter_for(Type *type, bool is_result) {
    type = representation(type);
    if (is_type(type, "Int") || is_type(type, "Char")) return 'i';
    if (is_type(type, "Double") || is_type(type, "Float")) return 'd';
    if (is_result && is_type(type, "Bool")) return 'b';
    return is_result && type_head(type) == built_in_type("()") ? 'u' : 'v';
}

static Expr *translate_c_function(Entity *import) {
    Buffer signature = {0};
    Type *type = representation(declared_type_of(import)), *argument;
    for (; type_is_function(type, &argument, &type); type = representation(type))
        buffer_put(&signature, letter_for(argument, false));
    bool is_action = is_type(type, "IO");
    buffer_put(&signature, letter_for(is_action ? type->argument : type, true));
    Effect effect = !is_action                                 ? EFFECT_PARTIAL
                    : import->foreign->convention == FOREIGN_C ? EFFECT_WORLD
                                                               : EFFECT_MEMORY;
    return core_primitive_function(primitive_foreign(import->foreign->symbol, buffer_text(&signature), effect));
}

Expr *translate_foreign(Entity *import) {
    bool is_primitive = import->foreign->convention == FOREIGN_PRIMITIVE;
    Expr *value = is_primitive ? core_builtin(import->foreign->symbol) : translate_c_function(import);
    if (!value) error_at(import->span, "there is no primitive \"%s\"", import->foreign->symbol);
    if (value->kind == EXPR_LAMBDA) represent_function(value, declared_type_of(import));
    return value;
}
