// scope.h: what the top level of a module can see, and what it lets others see.
// Imported names are not copied. A lookup asks each import in turn, so loading a module costs little.
#pragma once
#include "compiler/haskell/names/entity.h"

void scope_add_import(Module *module, const ImportDeclaration *declaration, Module *imported);
void scope_export(Module *module);

bool scope_import_admits(const Import *import, const Entity *entity);
// Whether some name at the top level of the module means the entity.
bool scope_can_see(const Module *module, const Entity *entity, bool unqualified);

// NULL if the name is not in scope. An ambiguous name is an error.
Entity *scope_find(const Module *module, Space space, Identifier name);
// A name that is not in scope is an error too.
Entity *scope_require(const Module *module, Space space, Identifier name);

// suggest.c: errors about names, with the likeliest remedy.

// "did you mean `x`?", or "" if none of the entities is near.
const char *suggest_among(Name name, Entities candidates);
_Noreturn void suggest_for_unknown(const Module *module, Space space, Identifier name, Entities locals);
