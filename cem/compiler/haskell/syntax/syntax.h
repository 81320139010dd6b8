// syntax.h: the syntax tree of a module.
#pragma once
#include "compiler/haskell/syntax/tree_declarations.h"

typedef enum { ITEM_VALUE, ITEM_TYPE, ITEM_MODULE } ItemKind;

// An entry in a list of imports or exports, or in the brackets after a type there.
typedef struct Item Item;
typedef VEC(Item) Items;
struct Item {
    ItemKind kind;
    Identifier name;
    bool has_keyword;  // `type` or `pattern`
    bool has_list;     // T()
    bool all_children; // T(..)
    Items children;
};

typedef struct {
    Identifier module;
    Name alias;
    Name package; // NULL if it names none.
    bool qualified, has_list, hiding, is_safe, is_source;
    Items items;
} ImportDeclaration;

typedef struct {
    Identifier name;
    Extensions extensions;
    Names options; // The words of its OPTIONS_GHC pragmas.
    bool has_exports;
    Items exports;
    VEC(ImportDeclaration) imports;
    VEC(Name) newer; // From the library's NEWER pragmas.
    TopLevel top;
} ModuleSyntax;

// Parses a .hs or .lhs file, with `extensions` on from the start.
ModuleSyntax *syntax_parse_module(const Source *source, Extensions extensions);
