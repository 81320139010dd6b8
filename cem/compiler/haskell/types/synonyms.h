// synonyms.h: the types of pattern synonyms.
//
//     pattern P :: forall universals. required => forall existentials. provided => fields -> result
//
// A match chooses the universals and proves what is required. It then has what is provided, as from the constructor of
// a GADT. In an expression P is a function that needs both contexts.
#pragma once
#include "compiler/haskell/types/checker.h"
#include "compiler/haskell/types/declared.h"

typedef struct SynonymFacts {
    ConstructorFacts constructor; // Its context is the provided one, and has the equalities too.
    Types universals, required;
    Type *result;
} SynonymFacts;

// How one pattern uses a synonym.
typedef struct SynonymUse {
    Types universals;
    Evidences required;
} SynonymUse;

// declared_synonyms.c

// With no signature, its matcher must have been checked.
const SynonymFacts *declared_synonym(Entity *synonym);
// Gives it these facts, and its type as an expression.
void declared_set_synonym(Entity *synonym, SynonymFacts facts);
Type *declared_synonym_selector(Entity *field);

// check_synonym.c

// Its matcher or its builder.
void check_synonym_part(Definition *part);
// Gives the values of the universals.
Types check_synonym_use(Term *pattern, Type *expected, const Reason *reason);
// For any `case`, before its alternatives are checked.
void check_synonym_update(const Term *term, Type *subject, Type *expected);
bool synonym_can_fail(const PatternSynonym *synonym);
// Resolves those of a module whose other definitions are resolved, and adds their parts to `definitions`.
void check_synonym_names(Module *module, Definitions *definitions);
void check_synonym_bundles(Module *module);
