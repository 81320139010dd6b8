// built_in.c: declarations of the types that have syntax of their own, made when they are first mentioned.
#include "compiler/haskell/names/modules.h"

#include <string.h>

static Module *home;

void built_in_reset(void) {
    ModuleSyntax *syntax = NEW(ModuleSyntax, .extensions = extensions_of_library());
    home = NEW(Module, intern("Prelude"), syntax, .package = package_base(), .is_loaded = true);
}

static TypeDeclaration *new_declaration(Name name, int parameters) {
    TypeDeclaration *declaration = NEW(TypeDeclaration, DECLARES_DATA, .name = {.name = name});
    for (int i = 0; i < parameters; i++) {
        Name parameter = intern(i < 26 ? arena_format("%c", 'a' + i) : arena_format("a%d", i));
        vec_push(&declaration->parameters, NEW(TypeVariable, .name = parameter));
    }
    return declaration;
}

// A constructor with a field for each of the type's first `fields` parameters.
static Variant *add_variant(TypeDeclaration *declaration, const char *name, int fields) {
    Variant *variant = NEW(Variant, .name = {.name = intern(name)});
    for (int i = 0; i < fields; i++)
        vec_push(&variant->fields,
                 (Field){.type = NEW(TypeExpr, WRITTEN_VARIABLE, .name = declaration->parameters.items[i]->name)});
    vec_push(&declaration->variants, variant);
    return variant;
}

// data [] a = [] | a : [a]
static void declare_list(void) {
    TypeDeclaration *list = new_declaration(intern("[]"), 1);
    add_variant(list, "[]", 0);
    Variant *cons = add_variant(list, ":", 1);
    TypeExpr *tail = written_apply(written_constructor("[]", (Span){0}), cons->fields.items[0].type);
    vec_push(&cons->fields, (Field){.type = tail});
    cons->is_infix = true;
    declare_type(home, list)->members.items[1]->fixity = (Fixity){ASSOCIATES_RIGHT, 5};
}

static void declare_tuple(Name name) {
    TypeDeclaration *tuple = new_declaration(name, name_tuple_size(name));
    add_variant(tuple, name, tuple->parameters.count);
    declare_type(home, tuple);
}

static void declare_arrow(Name name) {
    TypeDeclaration *arrow = new_declaration(name, 2);
    vec_each (parameter, arrow->parameters) (*parameter)->annotation = written_standard("Type", (Span){0});
    declare_type(home, arrow);
}

// class (a, b) => (%,%) a b
static void declare_constraint_tuple(Name name) {
    TypeDeclaration *tuple = new_declaration(name, name_constraint_tuple_size(name));
    tuple->kind = DECLARES_CLASS;
    vec_each (parameter, tuple->parameters)
        vec_push(&tuple->context, NEW(TypeExpr, WRITTEN_VARIABLE, .name = (*parameter)->name));
    declare_type(home, tuple);
}

int name_constraint_tuple_size(Name name) {
    if (name[0] != '(' || name[1] != '%') return -1;
    return name[2] == '%' ? 0 : (int)strspn(name + 2, ",") + 1;
}

Entity *built_in_constraint_tuple(int size) {
    return built_in_type(size ? arena_format("(%%%.*s%%)", size - 1, name_of_tuple(size) + 1) : "(%%)");
}

Entity *built_in(Space space, Name name) {
    bool is_list = name[0] == '[' || (space == SPACE_VALUES && name[0] == ':' && !name[1]);
    if (!is_list && name[0] != '(' && (name[0] != '-' || strcmp(name, "->") != 0)) return NULL;
    const Table *declared = &home->own[space].by_name;
    if (table_get(declared, name)) return table_get(declared, name);
    if (is_list)
        declare_list();
    else if (name_constraint_tuple_size(name) >= 0)
        declare_constraint_tuple(name);
    else if (name[0] == '(')
        declare_tuple(name);
    else if (space == SPACE_TYPES)
        declare_arrow(name);
    return table_get(declared, name);
}

Entity *built_in_type(const char *name) { return built_in(SPACE_TYPES, intern(name)); }

Entity *built_in_constructor(const char *name) { return built_in(SPACE_VALUES, intern(name)); }
