// synonyms.h: the names in pattern synonyms. Each is a constructor with no parent, and is the parent of its fields.
#pragma once
#include "compiler/haskell/names/resolve.h"

void synonyms_declare(Module *module);
void synonym_resolve_signature(const PatternSynonym *synonym);
// Resolves its matcher or its builder.
void synonym_resolve_part(Definition *part);
// Notes that the definition being resolved mentions this value.
void synonyms_note_use(const Module *module, const Entity *value);
// Refuses a constructor in an expression, if it is a synonym that can only be matched.
void synonym_require_builder(const Term *constructor);
// Refuses one whose pattern leads back to it. All definitions of its module have been resolved.
void synonym_refuse_recursion(const PatternSynonym *synonym);

// invert.c: the expression that builds what an unresolved pattern matches. `obstacle` gets the first part that has
// none.
Term *invert_pattern(const Term *pattern, const Term **obstacle);
_Noreturn void invert_refuse(const PatternSynonym *synonym, Span span, const char *why);
const char *invert_obstacle_text(const Term *obstacle);
