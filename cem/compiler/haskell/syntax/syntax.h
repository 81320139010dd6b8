// syntax.h: the syntax tree of a module.
#pragma once
#include "compiler/haskell/syntax/tree_declarations.h"

typedef enum { ITEM_VALUE, ITEM_TYPE, ITEM_MODULE } ItemKind;

// An entry in a list of imports or exports.
typedef struct {
    ItemKind kind;
    Identifier name;
    bool all_children; // T(..)
    Identifiers children;
} Item;
typedef VEC(Item) Items;

typedef struct {
    Identifier module;
    Name alias;
    bool qualified, has_list, hiding;
    Items items;
} ImportDeclaration;

typedef struct {
    Identifier name;
    Extensions extensions;
    bool has_exports;
    Items exports;
    VEC(ImportDeclaration) imports;
    TopLevel top;
} ModuleSyntax;

// Parses a .hs or .lhs file, with `extensions` on from the start.
ModuleSyntax *syntax_parse_module(const Source *source, Extensions extensions);
