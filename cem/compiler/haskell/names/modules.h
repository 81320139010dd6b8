// modules.h: finds and loads the modules of a program, and knows where the library keeps what the compiler needs.
#pragma once
#include "compiler/haskell/names/entity.h"

// Starts a compilation: loads this file, the Prelude and all that they import.
Module *modules_load_program(const char *path, const CompileOptions *options, Extensions extensions);

// Each module comes after those that it imports, but the modules of boot files come last.
Modules modules_in_order(void);

// Loads a module of the library, or gives NULL if there is none of this name.
Module *modules_load_library(const char *name);

// bridges.c: loads the instances of the library that the modules so far need and do not import.
void modules_load_bridges(void);

// Lists, tuples, () and ->. NULL for any other name.
Entity *built_in(Space space, Name name);
Entity *built_in_type(const char *name);
Entity *built_in_constructor(const char *name);
void built_in_reset(void);

// What one of the library's Cem.* modules defines under this name.
Entity *standard_value(const char *name);
Entity *standard_type(const char *name);
Entity *standard_method(const char *class, const char *name);
// What a module of the library exports under this name. The module is loaded if it has to be.
Entity *library_entity(const char *module, Space space, const char *name);
// Whether the entity is that one. This loads and requires nothing.
bool is_standard(const Entity *entity, const char *name);
