// extension_table.h: every extension that GHC has, and where each is on without being asked for.
//
// All can be named. What cem lacks is refused where it is used, for many files name more than they use.
#pragma once

enum {
    IN_98 = 1 << 0,
    IN_2010 = 1 << 1,
    IN_2021 = 1 << 2, // And so in GHC2024 and in the library.
    IN_2024 = 1 << 3,
    IN_GLASGOW = 1 << 4,
    IN_LIBRARY = 1 << 5,
    IN_FIRST = 1 << 6,   // The first release had it on, whatever a file said.
    FIRST_KNEW = 1 << 7, // The first release let a file turn it on and off.
    IN_ALL = IN_98 | IN_2010 | IN_2021,
};

// CUSKs stays on in GHC2021, where GHC has it off: it only lets more kinds be inferred, and files from before 2021
// count on it without naming a language.
// clang-format off
#define EXTENSIONS(X) /* id, name, where it is on */ \
    X(ALLOW_AMBIGUOUS_TYPES,                 "AllowAmbiguousTypes",                0) \
    X(ALTERNATIVE_LAYOUT_RULE,               "AlternativeLayoutRule",              0) \
    X(ALTERNATIVE_LAYOUT_RULE_TRANSITIONAL,  "AlternativeLayoutRuleTransitional",  0) \
    X(APPLICATIVE_DO,                        "ApplicativeDo",                      0) \
    X(ARROWS,                                "Arrows",                             0) \
    X(AUTO_DERIVE_TYPEABLE,                  "AutoDeriveTypeable",                 0) \
    X(BANG_PATTERNS,                         "BangPatterns",                       IN_2021 | FIRST_KNEW) \
    X(BINARY_LITERALS,                       "BinaryLiterals",                     IN_2021 | FIRST_KNEW) \
    X(BLOCK_ARGUMENTS,                       "BlockArguments",                     IN_LIBRARY | FIRST_KNEW) \
    X(CAPI_FFI,                              "CApiFFI",                            0) \
    X(CPP,                                   "CPP",                                FIRST_KNEW) \
    X(CUSKS,                                 "CUSKs",                              IN_ALL) \
    X(CONSTRAINED_CLASS_METHODS,             "ConstrainedClassMethods",            IN_2021 | IN_GLASGOW | IN_FIRST) \
    X(CONSTRAINT_KINDS,                      "ConstraintKinds",                    IN_2021) \
    X(DATA_KINDS,                            "DataKinds",                          IN_2024 | IN_LIBRARY) \
    X(DATATYPE_CONTEXTS,                     "DatatypeContexts",                   IN_98 | IN_2010 | IN_FIRST) \
    X(DEEP_SUBSUMPTION,                      "DeepSubsumption",                    0) \
    X(DEFAULT_SIGNATURES,                    "DefaultSignatures",                  0) \
    X(DERIVE_ANY_CLASS,                      "DeriveAnyClass",                     0) \
    X(DERIVE_DATA_TYPEABLE,                  "DeriveDataTypeable",                 IN_2021 | IN_GLASGOW | IN_FIRST) \
    X(DERIVE_FOLDABLE,                       "DeriveFoldable",                     IN_2021 | IN_GLASGOW | FIRST_KNEW) \
    X(DERIVE_FUNCTOR,                        "DeriveFunctor",                      IN_2021 | IN_GLASGOW | FIRST_KNEW) \
    X(DERIVE_GENERIC,                        "DeriveGeneric",                      IN_2021 | IN_GLASGOW) \
    X(DERIVE_LIFT,                           "DeriveLift",                         IN_2021) \
    X(DERIVE_TRAVERSABLE,                    "DeriveTraversable",                  IN_2021 | IN_GLASGOW | FIRST_KNEW) \
    X(DERIVING_STRATEGIES,                   "DerivingStrategies",                 IN_2024 | IN_LIBRARY) \
    X(DERIVING_VIA,                          "DerivingVia",                        0) \
    X(DISAMBIGUATE_RECORD_FIELDS,            "DisambiguateRecordFields",           IN_2024 | IN_LIBRARY | IN_FIRST) \
    X(DO_AND_IF_THEN_ELSE,                   "DoAndIfThenElse",                    IN_2010 | IN_2021 | IN_FIRST) \
    X(DUPLICATE_RECORD_FIELDS,               "DuplicateRecordFields",              0) \
    X(EMPTY_CASE,                            "EmptyCase",                          IN_2021 | FIRST_KNEW) \
    X(EMPTY_DATA_DECLS,                      "EmptyDataDecls",                     IN_2010 | IN_2021 | IN_GLASGOW | IN_FIRST) \
    X(EMPTY_DATA_DERIVING,                   "EmptyDataDeriving",                  IN_2021 | IN_FIRST) \
    X(EXISTENTIALS,                          "ExistentialQuantification",          IN_2021 | IN_GLASGOW | FIRST_KNEW) \
    X(EXPLICIT_FORALL,                       "ExplicitForAll",                     IN_2021 | FIRST_KNEW) \
    X(EXPLICIT_LEVEL_IMPORTS,                "ExplicitLevelImports",               0) \
    X(EXPLICIT_NAMESPACES,                   "ExplicitNamespaces",                 IN_2021 | IN_GLASGOW) \
    X(EXTENDED_DEFAULT_RULES,                "ExtendedDefaultRules",               0) \
    X(EXTENDED_LITERALS,                     "ExtendedLiterals",                   0) \
    X(FIELD_SELECTORS,                       "FieldSelectors",                     IN_ALL) \
    X(FLEXIBLE_CONTEXTS,                     "FlexibleContexts",                   IN_2021 | IN_GLASGOW | FIRST_KNEW) \
    X(FLEXIBLE_INSTANCES,                    "FlexibleInstances",                  IN_2021 | IN_GLASGOW | FIRST_KNEW) \
    X(FOREIGN_FUNCTION_INTERFACE,            "ForeignFunctionInterface",           IN_2010 | IN_2021 | IN_GLASGOW) \
    X(FUNCTIONAL_DEPENDENCIES,               "FunctionalDependencies",             IN_GLASGOW | IN_LIBRARY | FIRST_KNEW) \
    X(GADT_SYNTAX,                           "GADTSyntax",                         IN_2021) \
    X(GADTS,                                 "GADTs",                              IN_2024) \
    X(GHC_FOREIGN_IMPORT_PRIM,               "GHCForeignImportPrim",               0) \
    X(NEWTYPE_DERIVING,                      "GeneralizedNewtypeDeriving",         IN_2021 | IN_GLASGOW | FIRST_KNEW) \
    X(HEX_FLOAT_LITERALS,                    "HexFloatLiterals",                   IN_2021) \
    X(IMPLICIT_PARAMS,                       "ImplicitParams",                     IN_GLASGOW) \
    X(IMPLICIT_PRELUDE,                      "ImplicitPrelude",                    IN_ALL | FIRST_KNEW) \
    X(IMPLICIT_STAGE_PERSISTENCE,            "ImplicitStagePersistence",           IN_ALL) \
    X(QUALIFIED_AFTER,                       "ImportQualifiedPost",                IN_2021 | FIRST_KNEW) \
    X(IMPREDICATIVE_TYPES,                   "ImpredicativeTypes",                 0) \
    X(INCOHERENT_INSTANCES,                  "IncoherentInstances",                0) \
    X(INSTANCE_SIGNATURES,                   "InstanceSigs",                       IN_2021 | FIRST_KNEW) \
    X(INTERRUPTIBLE_FFI,                     "InterruptibleFFI",                   IN_GLASGOW) \
    X(JAVASCRIPT_FFI,                        "JavaScriptFFI",                      0) \
    X(KIND_SIGNATURES,                       "KindSignatures",                     IN_2021 | IN_GLASGOW | FIRST_KNEW) \
    X(LAMBDA_CASE,                           "LambdaCase",                         IN_2024 | IN_LIBRARY | FIRST_KNEW) \
    X(LEXICAL_NEGATION,                      "LexicalNegation",                    0) \
    X(LIBERAL_TYPE_SYNONYMS,                 "LiberalTypeSynonyms",                IN_GLASGOW) \
    X(LINEAR_TYPES,                          "LinearTypes",                        0) \
    X(LIST_TUPLE_PUNS,                       "ListTuplePuns",                      IN_ALL) \
    X(MAGIC_HASH,                            "MagicHash",                          IN_GLASGOW) \
    X(MONAD_COMPREHENSIONS,                  "MonadComprehensions",                0) \
    X(MONAD_FAIL_DESUGARING,                 "MonadFailDesugaring",                0) \
    X(MONO_LOCAL_BINDS,                      "MonoLocalBinds",                     IN_2024) \
    X(MONO_PAT_BINDS,                        "MonoPatBinds",                       0) \
    X(MONOMORPHISM_RESTRICTION,              "MonomorphismRestriction",            IN_ALL | FIRST_KNEW) \
    X(MULTI_PARAMETER,                       "MultiParamTypeClasses",              IN_2021 | IN_GLASGOW | FIRST_KNEW) \
    X(MULTI_WAY_IF,                          "MultiWayIf",                         IN_LIBRARY | FIRST_KNEW) \
    X(MULTILINE_STRINGS,                     "MultilineStrings",                   0) \
    X(N_PLUS_K,                              "NPlusKPatterns",                     IN_98 | IN_LIBRARY | FIRST_KNEW) \
    X(NAMED_DEFAULTS,                        "NamedDefaults",                      0) \
    X(FIELD_PUNS,                            "NamedFieldPuns",                     IN_LIBRARY | FIRST_KNEW) \
    X(NAMED_WILDCARDS,                       "NamedWildCards",                     IN_2021) \
    X(NEGATIVE_LITERALS,                     "NegativeLiterals",                   0) \
    X(NONDECREASING_INDENTATION,             "NondecreasingIndentation",           IN_98 | IN_2021 | IN_FIRST) \
    X(NULLARY_TYPE_CLASSES,                  "NullaryTypeClasses",                 0) \
    X(NUM_DECIMALS,                          "NumDecimals",                        0) \
    X(NUMERIC_UNDERSCORES,                   "NumericUnderscores",                 IN_2021 | FIRST_KNEW) \
    X(OR_PATTERNS,                           "OrPatterns",                         0) \
    X(OVERLAPPING_INSTANCES,                 "OverlappingInstances",               0) \
    X(OVERLOADED_LABELS,                     "OverloadedLabels",                   0) \
    X(OVERLOADED_LISTS,                      "OverloadedLists",                    0) \
    X(OVERLOADED_RECORD_DOT,                 "OverloadedRecordDot",                0) \
    X(OVERLOADED_RECORD_UPDATE,              "OverloadedRecordUpdate",             0) \
    X(OVERLOADED_STRINGS,                    "OverloadedStrings",                  FIRST_KNEW) \
    X(PACKAGE_IMPORTS,                       "PackageImports",                     0) \
    X(PARALLEL_ARRAYS,                       "ParallelArrays",                     0) \
    X(PARALLEL_LIST_COMP,                    "ParallelListComp",                   IN_GLASGOW) \
    X(PARTIAL_TYPE_SIGNATURES,               "PartialTypeSignatures",              0) \
    X(PATTERN_GUARDS,                        "PatternGuards",                      IN_2010 | IN_2021 | IN_GLASGOW | IN_FIRST) \
    X(PATTERN_SYNONYMS,                      "PatternSynonyms",                    0) \
    X(POLY_KINDS,                            "PolyKinds",                          IN_2021) \
    X(POSTFIX_OPERATORS,                     "PostfixOperators",                   IN_2021 | IN_GLASGOW) \
    X(QUALIFIED_DO,                          "QualifiedDo",                        0) \
    X(QUANTIFIED_CONSTRAINTS,                "QuantifiedConstraints",              0) \
    X(QUASI_QUOTES,                          "QuasiQuotes",                        0) \
    X(RANK_N_TYPES,                          "RankNTypes",                         IN_2021 | IN_GLASGOW | FIRST_KNEW) \
    X(REBINDABLE_SYNTAX,                     "RebindableSyntax",                   0) \
    X(RECORD_WILDCARDS,                      "RecordWildCards",                    IN_LIBRARY | FIRST_KNEW) \
    X(RECURSIVE_DO,                          "RecursiveDo",                        IN_GLASGOW) \
    X(RELAXED_LAYOUT,                        "RelaxedLayout",                      0) \
    X(RELAXED_POLY_REC,                      "RelaxedPolyRec",                     IN_2010 | IN_2021 | IN_FIRST) \
    X(REQUIRED_TYPE_ARGUMENTS,               "RequiredTypeArguments",              0) \
    X(ROLE_ANNOTATIONS,                      "RoleAnnotations",                    IN_2024 | IN_LIBRARY) \
    X(SAFE,                                  "Safe",                               IN_FIRST) \
    X(SCOPED_TYPE_VARIABLES,                 "ScopedTypeVariables",                IN_2021 | IN_GLASGOW | FIRST_KNEW) \
    X(STANDALONE_DERIVING,                   "StandaloneDeriving",                 IN_2021 | IN_GLASGOW | FIRST_KNEW) \
    X(STANDALONE_KIND_SIGNATURES,            "StandaloneKindSignatures",           IN_2021) \
    X(STAR_IS_TYPE,                          "StarIsType",                         IN_ALL) \
    X(STATIC_POINTERS,                       "StaticPointers",                     0) \
    X(STRICT,                                "Strict",                             FIRST_KNEW) \
    X(STRICT_DATA,                           "StrictData",                         FIRST_KNEW) \
    X(TEMPLATE_HASKELL,                      "TemplateHaskell",                    0) \
    X(TEMPLATE_HASKELL_QUOTES,               "TemplateHaskellQuotes",              0) \
    X(TRADITIONAL_RECORD_SYNTAX,             "TraditionalRecordSyntax",            IN_ALL | IN_FIRST) \
    X(TRANSFORM_LIST_COMP,                   "TransformListComp",                  0) \
    X(TRUSTWORTHY,                           "Trustworthy",                        IN_FIRST) \
    X(TUPLE_SECTIONS,                        "TupleSections",                      IN_2021 | FIRST_KNEW) \
    X(TYPE_ABSTRACTIONS,                     "TypeAbstractions",                   0) \
    X(TYPE_APPLICATIONS,                     "TypeApplications",                   IN_2021) \
    X(TYPE_DATA,                             "TypeData",                           0) \
    X(TYPE_FAMILIES,                         "TypeFamilies",                       0) \
    X(TYPE_FAMILY_DEPENDENCIES,              "TypeFamilyDependencies",             0) \
    X(TYPE_IN_TYPE,                          "TypeInType",                         0) \
    X(TYPE_OPERATORS,                        "TypeOperators",                      IN_2021 | IN_GLASGOW) \
    X(SYNONYM_INSTANCES,                     "TypeSynonymInstances",               IN_2021 | IN_GLASGOW | FIRST_KNEW) \
    X(UNBOXED_SUMS,                          "UnboxedSums",                        0) \
    X(UNBOXED_TUPLES,                        "UnboxedTuples",                      IN_GLASGOW) \
    X(UNDECIDABLE_INSTANCES,                 "UndecidableInstances",               IN_LIBRARY | FIRST_KNEW) \
    X(UNDECIDABLE_SUPERCLASSES,              "UndecidableSuperClasses",            0) \
    X(UNICODE_SYNTAX,                        "UnicodeSyntax",                      IN_GLASGOW | FIRST_KNEW) \
    X(UNLIFTED_DATATYPES,                    "UnliftedDatatypes",                  0) \
    X(UNLIFTED_FFI_TYPES,                    "UnliftedFFITypes",                   IN_GLASGOW) \
    X(UNLIFTED_NEWTYPES,                     "UnliftedNewtypes",                   0) \
    X(UNSAFE,                                "Unsafe",                             0) \
    X(VIEW_PATTERNS,                         "ViewPatterns",                       IN_LIBRARY | FIRST_KNEW)
// clang-format on
