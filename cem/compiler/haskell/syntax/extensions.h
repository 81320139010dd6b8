// extensions.h: the language extensions that a module can ask for.
#pragma once
#include "support/source.h"

#include <stdbool.h>

// clang-format off
#define EXTENSIONS(X) /* id, name, the extension that it implies */ \
    X(BANG_PATTERNS,           "BangPatterns",               NONE)                   \
    X(BINARY_LITERALS,         "BinaryLiterals",             NONE)                   \
    X(BLOCK_ARGUMENTS,         "BlockArguments",             NONE)                   \
    X(CPP,                     "CPP",                        NONE)                   \
    X(DERIVE_FOLDABLE,         "DeriveFoldable",             NONE)                   \
    X(DERIVE_FUNCTOR,          "DeriveFunctor",              NONE)                   \
    X(DERIVE_TRAVERSABLE,      "DeriveTraversable",          DERIVE_FUNCTOR | EXTENSION_DERIVE_FOLDABLE) \
    X(EMPTY_CASE,              "EmptyCase",                  NONE)                   \
    X(EXISTENTIALS,            "ExistentialQuantification",  EXPLICIT_FORALL)        \
    X(EXPLICIT_FORALL,         "ExplicitForAll",             NONE)                   \
    X(FLEXIBLE_CONTEXTS,       "FlexibleContexts",           NONE)                   \
    X(FLEXIBLE_INSTANCES,      "FlexibleInstances",          SYNONYM_INSTANCES)      \
    X(FUNCTIONAL_DEPENDENCIES, "FunctionalDependencies",     MULTI_PARAMETER)        \
    X(NEWTYPE_DERIVING,        "GeneralizedNewtypeDeriving", NONE)                   \
    X(QUALIFIED_AFTER,         "ImportQualifiedPost",        NONE)                   \
    X(INSTANCE_SIGNATURES,     "InstanceSigs",               NONE)                   \
    X(KIND_SIGNATURES,         "KindSignatures",             NONE)                   \
    X(LAMBDA_CASE,             "LambdaCase",                 NONE)                   \
    X(MULTI_PARAMETER,         "MultiParamTypeClasses",      NONE)                   \
    X(MULTI_WAY_IF,            "MultiWayIf",                 NONE)                   \
    X(FIELD_PUNS,              "NamedFieldPuns",             NONE)                   \
    X(NO_PRELUDE,              "NoImplicitPrelude",          NONE)                   \
    X(NO_RESTRICTION,          "NoMonomorphismRestriction",  NONE)                   \
    X(N_PLUS_K,                "NPlusKPatterns",             NONE)                   \
    X(NUMERIC_UNDERSCORES,     "NumericUnderscores",         NONE)                   \
    X(OVERLOADED_STRINGS,      "OverloadedStrings",          NONE)                   \
    X(RANK_N_TYPES,            "RankNTypes",                 EXPLICIT_FORALL)        \
    X(RECORD_WILDCARDS,        "RecordWildCards",            NONE)                   \
    X(SCOPED_TYPE_VARIABLES,   "ScopedTypeVariables",        EXPLICIT_FORALL)        \
    X(STANDALONE_DERIVING,     "StandaloneDeriving",         NONE)                   \
    X(STRICT,                  "Strict",                     STRICT_DATA)            \
    X(STRICT_DATA,             "StrictData",                 NONE)                   \
    X(TUPLE_SECTIONS,          "TupleSections",              NONE)                   \
    X(SYNONYM_INSTANCES,       "TypeSynonymInstances",       NONE)                   \
    X(UNDECIDABLE_INSTANCES,   "UndecidableInstances",       NONE)                   \
    X(UNICODE_SYNTAX,          "UnicodeSyntax",              NONE)                   \
    X(VIEW_PATTERNS,           "ViewPatterns",               NONE)
// clang-format on

#define AS_POSITION(id, name, implies) EXTENSION_POSITION_##id,
enum { EXTENSIONS(AS_POSITION) EXTENSION_COUNT };
#undef AS_POSITION

// A set of extensions, a bit for each.
#define AS_BIT(id, name, implies) EXTENSION_##id = 1L << EXTENSION_POSITION_##id,
typedef enum {
    EXTENSION_NONE = 0,
    EXTENSIONS(AS_BIT) EXTENSION_LIBRARY = 1L << EXTENSION_COUNT, // What only the library may do. It has no name.
    // These give another meaning to a program that has one without them, so the library too has to ask.
    EXTENSIONS_THAT_CHANGE_MEANING = EXTENSION_CPP | EXTENSION_NO_PRELUDE | EXTENSION_UNICODE_SYNTAX |
                                     EXTENSION_NO_RESTRICTION | EXTENSION_OVERLOADED_STRINGS | EXTENSION_STRICT |
                                     EXTENSION_STRICT_DATA,
    EXTENSIONS_OF_LIBRARY = (EXTENSION_LIBRARY | (EXTENSION_LIBRARY - 1)) & ~EXTENSIONS_THAT_CHANGE_MEANING,
} Extensions;
#undef AS_BIT

// The set after a LANGUAGE pragma has given this name. An unsupported name is an error.
Extensions extensions_apply(Extensions set, const char *name, Span span);

// Refuses `what`, a phrase such as "a bang pattern", unless the extension that it needs is in the set.
void extensions_require(Extensions set, Extensions needed, Span span, const char *what);
