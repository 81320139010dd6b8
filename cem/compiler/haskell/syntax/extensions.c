#include "compiler/haskell/syntax/extensions.h"

#include "support/arena.h"
#include "support/diagnostic.h"

#include <string.h>

typedef struct {
    const char *name;
    Extensions own, implied;
} Spelling;

#define AS_SPELLING(id, name, implies) {name, EXTENSION_##id, EXTENSION_##implies},
static const Spelling spellings[] = {
    EXTENSIONS(AS_SPELLING)
    // Other names for the same.
    {"GeneralisedNewtypeDeriving", EXTENSION_NEWTYPE_DERIVING, EXTENSION_NONE},
    {"Rank2Types", EXTENSION_RANK_N_TYPES, EXTENSION_EXPLICIT_FORALL},
    {"PolymorphicComponents", EXTENSION_RANK_N_TYPES, EXTENSION_EXPLICIT_FORALL},
    {"PatternSignatures", EXTENSION_SCOPED_TYPE_VARIABLES, EXTENSION_EXPLICIT_FORALL},
    {"Haskell98", EXTENSION_N_PLUS_K, EXTENSION_NONE},
    {"RecordPuns", EXTENSION_FIELD_PUNS, EXTENSION_NONE},
};
#undef AS_SPELLING

// Asking for these changes nothing.
static const char *const always_on[] = {
    "Haskell2010",
    "ConstrainedClassMethods",
    "DatatypeContexts",
    "DeriveDataTypeable",
    "DoAndIfThenElse",
    "EmptyDataDecls",
    "EmptyDataDeriving",
    "PatternGuards",
    "RelaxedPolyRec",
    "NondecreasingIndentation",
    "Safe",
    "Trustworthy",
    "TraditionalRecordSyntax",
    "DisambiguateRecordFields",
};

static _Noreturn void refuse(const char *name, Span span) {
    const char *names[COUNT_OF(spellings)];
    for (int i = 0; i < COUNT_OF(spellings); i++) names[i] = spellings[i].name;
    const char *near = nearest_name(name, names, COUNT_OF(names));
    error_at(span, "the extension %s is not supported\n%s", name, near ? arena_format("did you mean %s?", near) : "");
}

static bool is_negation(const char *name, const char *of) {
    return strncmp(name, "No", 2) == 0 && strcmp(name + 2, of) == 0;
}

Extensions extensions_apply(Extensions set, const char *name, Span span) {
    for (int i = 0; i < COUNT_OF(spellings); i++) {
        const Spelling *spelling = &spellings[i];
        if (strcmp(name, spelling->name) == 0) return set | spelling->own | spelling->implied;
        if (is_negation(name, spelling->name) || is_negation(spelling->name, name)) return set & ~spelling->own;
    }
    for (int i = 0; i < COUNT_OF(always_on); i++)
        if (strcmp(name, always_on[i]) == 0) return set;
    refuse(name, span);
}

void extensions_require(Extensions set, Extensions needed, Span span, const char *what) {
    if (set & needed) return;
    const char *name = spellings[__builtin_ctzl(needed)].name;
    error_at(span, "%s needs the extension %s\nput {-# LANGUAGE %s #-} on the first line of the file", what, name,
             name);
}
