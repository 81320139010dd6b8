#include "compiler/haskell/syntax/extensions.h"

#include "support/arena.h"
#include "support/diagnostic.h"

#include <string.h>

#define AS_ROW(id, name, homes) {name, homes},
static const struct {
    const char *name;
    int homes;
} table[] = {EXTENSIONS(AS_ROW)};
#undef AS_ROW

static const struct {
    const char *name;
    int homes;
} languages[] = {{"Haskell98", IN_98}, {"Haskell2010", IN_2010}, {"GHC2021", IN_2021}, {"GHC2024", IN_2021 | IN_2024}};

static const struct {
    const char *name;
    Extension extension;
} other_names[] = {
    {"GeneralisedNewtypeDeriving", EXTENSION_NEWTYPE_DERIVING},
    {"Rank2Types", EXTENSION_RANK_N_TYPES},
    {"PolymorphicComponents", EXTENSION_RANK_N_TYPES},
    {"PatternSignatures", EXTENSION_SCOPED_TYPE_VARIABLES},
    {"RecordPuns", EXTENSION_FIELD_PUNS},
    {"DoRec", EXTENSION_RECURSIVE_DO},
};

#define IMPLIES(cause, effect) \
    { EXTENSION_##cause, EXTENSION_##effect, true }
#define FORBIDS(cause, effect) \
    { EXTENSION_##cause, EXTENSION_##effect, false }
static const struct {
    Extension cause, effect;
    bool turns_on;
} implications[] = {
    IMPLIES(DERIVE_TRAVERSABLE, DERIVE_FOLDABLE),
    IMPLIES(DERIVE_TRAVERSABLE, DERIVE_FUNCTOR),
    IMPLIES(DERIVING_VIA, DERIVING_STRATEGIES),
    IMPLIES(DUPLICATE_RECORD_FIELDS, DISAMBIGUATE_RECORD_FIELDS),
    IMPLIES(EXISTENTIALS, EXPLICIT_FORALL),
    IMPLIES(FLEXIBLE_INSTANCES, SYNONYM_INSTANCES),
    IMPLIES(FUNCTIONAL_DEPENDENCIES, MULTI_PARAMETER),
    IMPLIES(GADTS, GADT_SYNTAX),
    IMPLIES(GADTS, MONO_LOCAL_BINDS),
    IMPLIES(IMPREDICATIVE_TYPES, RANK_N_TYPES),
    IMPLIES(LIBERAL_TYPE_SYNONYMS, EXPLICIT_FORALL),
    IMPLIES(MONAD_COMPREHENSIONS, PARALLEL_LIST_COMP),
    IMPLIES(MULTI_PARAMETER, CONSTRAINED_CLASS_METHODS),
    IMPLIES(POLY_KINDS, KIND_SIGNATURES),
    IMPLIES(QUANTIFIED_CONSTRAINTS, EXPLICIT_FORALL),
    IMPLIES(RANK_N_TYPES, EXPLICIT_FORALL),
    FORBIDS(REBINDABLE_SYNTAX, IMPLICIT_PRELUDE),
    IMPLIES(RECORD_WILDCARDS, DISAMBIGUATE_RECORD_FIELDS),
    IMPLIES(SCOPED_TYPE_VARIABLES, EXPLICIT_FORALL),
    FORBIDS(STANDALONE_KIND_SIGNATURES, CUSKS),
    IMPLIES(STRICT, STRICT_DATA),
    IMPLIES(TEMPLATE_HASKELL, TEMPLATE_HASKELL_QUOTES),
    IMPLIES(TYPE_FAMILIES, EXPLICIT_NAMESPACES),
    IMPLIES(TYPE_FAMILIES, KIND_SIGNATURES),
    IMPLIES(TYPE_FAMILIES, MONO_LOCAL_BINDS),
    IMPLIES(TYPE_FAMILY_DEPENDENCIES, TYPE_FAMILIES),
    IMPLIES(TYPE_IN_TYPE, DATA_KINDS),
    IMPLIES(TYPE_IN_TYPE, POLY_KINDS),
    IMPLIES(TYPE_OPERATORS, EXPLICIT_NAMESPACES),
};

static void set_bit(uint64_t *words, Extension extension, bool value) {
    uint64_t bit = UINT64_C(1) << extension % 64;
    words[extension / 64] = value ? words[extension / 64] | bit : words[extension / 64] & ~bit;
}

static Extensions choose(Extensions set, Extension extension, bool on) {
    set_bit(set.on, extension, on);
    set_bit(set.chosen, extension, true);
    for (int i = 0; on && i < COUNT_OF(implications); i++)
        if (implications[i].cause == extension) set = choose(set, implications[i].effect, implications[i].turns_on);
    return set;
}

static Extensions with_language(Extensions set, int homes) {
    for (int i = 0; i < COUNT_OF(table); i++)
        if (!extensions_chose(set, i)) set_bit(set.on, i, table[i].homes & homes);
    return set;
}

Extensions extensions_of_program(void) { return with_language((Extensions){0}, IN_2021); }

Extensions extensions_of_library(void) {
    return choose(with_language((Extensions){0}, IN_2021 | IN_LIBRARY), EXTENSION_LIBRARY, true);
}

Extensions extensions_of_first_release(void) {
    return choose(with_language((Extensions){0}, IN_2010 | IN_FIRST), EXTENSION_LENIENT, true);
}

static Extension named(const char *name) {
    for (int i = 0; i < COUNT_OF(table); i++)
        if (strcmp(name, table[i].name) == 0) return i;
    for (int i = 0; i < COUNT_OF(other_names); i++)
        if (strcmp(name, other_names[i].name) == 0) return other_names[i].extension;
    return EXTENSION_NONE;
}

static Extension negated(const char *name) { return strncmp(name, "No", 2) == 0 ? named(name + 2) : EXTENSION_NONE; }

static int language_named(const char *name) {
    for (int i = 0; i < COUNT_OF(languages); i++)
        if (strcmp(name, languages[i].name) == 0) return languages[i].homes;
    return 0;
}

bool extensions_know(const char *name) {
    return language_named(name) || named(name) != EXTENSION_NONE || negated(name) != EXTENSION_NONE;
}

static _Noreturn void refuse(const char *name, Span span) {
    const char *names[COUNT_OF(table)];
    for (int i = 0; i < COUNT_OF(table); i++) names[i] = table[i].name;
    const char *near = nearest_name(name, names, COUNT_OF(names));
    error_at(span, "there is no extension %s\n%s", name, near ? arena_format("did you mean %s?", near) : "");
}

// The first release knew few names, and to it a language only added to what was on.
static Extensions apply_leniently(Extensions set, const char *name, Span span) {
    if (language_named(name) == IN_2010) return set;
    if (language_named(name) == IN_98) return choose(set, EXTENSION_N_PLUS_K, true);
    bool on = named(name) != EXTENSION_NONE;
    Extension extension = on ? named(name) : negated(name);
    if (extension == EXTENSION_NONE || !(table[extension].homes & (on ? FIRST_KNEW | IN_FIRST : FIRST_KNEW)))
        refuse(name, span);
    return choose(set, extension, on);
}

Extensions extensions_apply(Extensions set, const char *name, Span span) {
    if (extensions_have(set, EXTENSION_LENIENT)) return apply_leniently(set, name, span);
    if (language_named(name)) return with_language(set, language_named(name));
    if (named(name) != EXTENSION_NONE) return choose(set, named(name), true);
    if (negated(name) == EXTENSION_NONE) refuse(name, span);
    return choose(set, negated(name), false);
}

Extensions extensions_apply_glasgow(Extensions set) {
    for (int i = 0; i < COUNT_OF(table) && !extensions_have(set, EXTENSION_LENIENT); i++)
        if (table[i].homes & IN_GLASGOW) set = choose(set, i, true);
    return set;
}

void extensions_require(Extensions set, Extension needed, Span span, const char *what) {
    if (extensions_have(set, needed)) return;
    const char *name = table[needed].name;
    error_at(span, "%s needs the extension %s\nput {-# LANGUAGE %s #-} on the first line of the file", what, name,
             name);
}
