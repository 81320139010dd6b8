// warnings.h: what is legal in a program but probably a mistake. docs/warnings.md lists what is found.
// Needs:  the notes that names/ and types/ take on their way, and a program that has passed both.
// Leaves: the program as it was.
// A module whose warnings are all off takes no notes, so its `warnings` must be tested before each `warn_note_`.
#pragma once
#include "compiler/haskell/names/resolve.h"

struct Scope;

// Chooses the warnings of a module that has just been parsed.
void warn_prepare(Module *module);

// Of a local variable, before it comes into scope.
void warn_note_binding(const Resolver *resolver, Entity *variable);
// Of a statement in `rec` or `mdo`, whose variables count as local definitions.
void warn_note_recursive(const Module *module, const Statement *statement);
// Of a local variable, or of something that the module defines.
void warn_note_use(const Module *module, const Entity *entity);
// Before the pattern is checked, and after its constructor has brought what it holds into scope.
void warn_note_pattern(const Module *module, const Term *pattern, Type *type, struct Scope *scope);
void warn_note_opening(const Module *module, const Term *pattern, struct Scope *scope);

void warn_of_program(void);
