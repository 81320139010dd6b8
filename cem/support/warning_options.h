// warning_options.h: the warnings that there are, and the options that ask for them, which are GHC's.
#pragma once
#include <stdbool.h>
#include <stdint.h>

// Each level includes those before it.
typedef enum { LEVEL_DEFAULT, LEVEL_EXTRA, LEVEL_ALL, LEVEL_EVERYTHING } WarningLevel;

#define WARNINGS(X) /* id, name, the first level that has it */              \
    X(LENIENT, "lenient", DEFAULT)                                           \
    X(INTERNAL_IMPORTS, "internal-imports", DEFAULT)                         \
    X(OVERLAPPING_PATTERNS, "overlapping-patterns", DEFAULT)                 \
    X(INACCESSIBLE_CODE, "inaccessible-code", DEFAULT)                       \
    X(MISSING_FIELDS, "missing-fields", DEFAULT)                             \
    X(MISSING_METHODS, "missing-methods", DEFAULT)                           \
    X(OVERFLOWED_LITERALS, "overflowed-literals", DEFAULT)                   \
    X(PARTIAL_TYPE_SIGNATURES, "partial-type-signatures", DEFAULT)           \
    X(INCOMPLETE_PATTERNS, "incomplete-patterns", EXTRA)                     \
    X(UNUSED_IMPORTS, "unused-imports", EXTRA)                               \
    X(UNUSED_TOP_BINDS, "unused-top-binds", EXTRA)                           \
    X(UNUSED_LOCAL_BINDS, "unused-local-binds", EXTRA)                       \
    X(UNUSED_PATTERN_BINDS, "unused-pattern-binds", EXTRA)                   \
    X(UNUSED_MATCHES, "unused-matches", EXTRA)                               \
    X(MISSING_SIGNATURES, "missing-signatures", ALL)                         \
    X(MISSING_SYNONYM_SIGNATURES, "missing-pattern-synonym-signatures", ALL) \
    X(NAME_SHADOWING, "name-shadowing", ALL)                                 \
    X(INCOMPLETE_UNI_PATTERNS, "incomplete-uni-patterns", EVERYTHING)        \
    X(INCOMPLETE_RECORD_UPDATES, "incomplete-record-updates", EVERYTHING)

// A bit each, so that `|` makes a set of them.
#define AS_POSITION(id, name, level) WARNING_POSITION_##id,
#define AS_BIT(id, name, level) WARN_##id = 1 << WARNING_POSITION_##id,
enum { WARNINGS(AS_POSITION) };
typedef enum { WARNINGS(AS_BIT) } Warning;
#undef AS_POSITION
#undef AS_BIT
typedef uint32_t WarningSet;

typedef struct {
    WarningSet on, fatal;
} WarningChoice;

const char *warning_name(Warning warning);
WarningSet warnings_of_level(WarningLevel level);

// Does it have the form of such an option: -w, -W..., -fwarn-... or -fno-warn-...?
bool warning_is_option(const char *word);
// Gives false, and changes nothing, if the option has a name that GHC does not know.
bool warning_apply_option(WarningChoice *choice, const char *word);
// For such an option, the one that was probably meant, or NULL.
const char *warning_nearest_option(const char *word);
