// scope.h: what the top level of a module can see, and what it lets others see.
// Imported names are not copied. A lookup asks each import in turn, so loading a module costs little.
//
// An export of the library that is marked NEWER gives way: it is in scope only where its name has no other meaning, and
// so the library can grow without breaking a program. It goes on giving way through each module that passes it on,
// until a program names it in a list.
#pragma once
#include "compiler/haskell/names/entity.h"

// NULL if the name is not in scope. An ambiguous name is an error.
Entity *scope_find(const Module *module, Space space, Identifier name);
// A name that is not in scope is an error too.
Entity *scope_require(const Module *module, Space space, Identifier name);
// All that the name can mean, with the fields that have no selector.
Entities scope_find_all(const Module *module, Space space, Identifier name);
// Refuses a name that has two or more of these meanings.
_Noreturn void scope_refuse_ambiguous(const Module *module, Identifier name, Entities meanings);

// Whether some name at the top level of the module means the entity.
bool scope_can_see(const Module *module, const Entity *entity, bool unqualified);
// Whether the module has the entity only from exports that give way.
bool scope_gives_way(const Module *module, const Entity *entity);
// Credits an import with the entity, which the module names with this qualifier or with none. scope_find does it.
void scope_note_use(const Module *module, const Entity *entity, Name qualifier);

// imports.c

void scope_add_import(Module *module, const ImportDeclaration *declaration, Module *imported);
bool scope_import_admits(const Import *import, const Entity *entity);
// What `parent(..)` names in an import of the module.
Entities scope_exported_children(const Module *module, const Entity *parent);
// Whether an item in the brackets after a type names this child of it.
bool scope_item_names(const Item *item, const Entity *child);
_Noreturn void scope_refuse_child(const Entity *parent, Identifier name);

// exports.c

void scope_export(Module *module);

// safety.c

// Holds the imports of a module to Safe Haskell, and works out whether it may be imported safely itself.
void safety_check(Module *module);

// suggest.c: errors about names, with the likeliest remedy.

// "did you mean `x`?", or "" if none of the entities is near.
const char *suggest_among(Name name, Entities candidates);
_Noreturn void suggest_for_unknown(const Module *module, Space space, Identifier name, Entities locals);
