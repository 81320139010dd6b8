#include "support/warning_options.h"

#include "support/diagnostic.h"

#include <string.h>

#define AS_NAME(id, name, level) name,
#define AS_LEVEL(id, name, level) LEVEL_##level,
static const char *const names[] = {WARNINGS(AS_NAME)};
static const WarningLevel levels[] = {WARNINGS(AS_LEVEL)};

static const char *const level_names[] = {"default", "extra", "all", "everything"};

// Those of GHC, up to its later versions, that cem never gives. Each stands between spaces.
static const char silent_names[] =
    " all-missed-specialisations all-missed-specializations alternative-layout-rule-transitional ambiguous-fields"
    " auto-orphans badly-staged-types compat compat-unqualified-imports cpp-undef data-kinds-tc"
    " defaulted-exception-context deferred-out-of-scope-variables deferred-type-errors deprecated-flags"
    " deprecated-type-abstractions deprecations deriving-defaults deriving-typeable dodgy-exports"
    " dodgy-foreign-imports dodgy-imports duplicate-constraints duplicate-exports empty-enumerations extended-warnings"
    " forall-identifier gadt-mono-local-binds hi-shadowing identities implicit-kind-vars implicit-lift"
    " implicit-prelude implicit-rhs-quantification incomplete-export-warnings incomplete-record-selectors"
    " inconsistent-flags inferred-safe-imports inline-rule-shadowing invalid-haddock loopy-superclass-solve"
    " missed-extra-shared-lib missed-specialisations missed-specializations missing-deriving-strategies"
    " missing-export-lists missing-exported-pattern-synonym-signatures missing-exported-signatures"
    " missing-exported-sigs missing-home-modules missing-import-lists missing-kind-signatures"
    " missing-local-signatures missing-local-sigs missing-monadfail-instances missing-poly-kind-signatures"
    " missing-role-annotations missing-safe-haskell-mode missing-space-after-bang monomorphism-restriction"
    " noncanonical-monad-instances noncanonical-monadfail-instances noncanonical-monoid-instances"
    " operator-whitespace operator-whitespace-ext-conflict orphans partial-fields prepositive-qualified-module"
    " redundant-bang-patterns redundant-constraints redundant-record-wildcards redundant-strictness-flags safe"
    " semigroup simplifiable-class-constraints star-binder star-is-type tabs term-variable-capture trustworthy-safe"
    " type-defaults type-equality-out-of-scope type-equality-requires-operators typed-holes unbanged-strict-patterns"
    " unicode-bidirectional-format-characters unrecognised-pragmas unrecognised-warning-flags unsafe"
    " unsupported-calling-conventions unsupported-llvm-version unticked-promoted-constructors unused-do-bind"
    " unused-foralls unused-packages unused-record-wildcards unused-type-patterns warnings-deprecations"
    " wrong-do-bind x-partial ";

const char *warning_name(Warning warning) { return names[__builtin_ctz(warning)]; }

WarningSet warnings_of_level(WarningLevel level) {
    WarningSet set = 0;
    for (int i = 0; i < COUNT_OF(levels); i++) set |= (WarningSet)(levels[i] <= level) << i;
    return set;
}

static bool find_set(const char *name, WarningSet *set) {
    *set = strcmp(name, "unused-binds") == 0
               ? WARN_UNUSED_TOP_BINDS | WARN_UNUSED_LOCAL_BINDS | WARN_UNUSED_PATTERN_BINDS
               : 0;
    for (int i = 0; i < COUNT_OF(names); i++)
        if (strcmp(name, names[i]) == 0) *set = 1U << i;
    for (int i = 0; i < COUNT_OF(level_names); i++)
        if (strcmp(name, level_names[i]) == 0) *set = warnings_of_level(i);
    return *set || (!strchr(name, ' ') && strstr(silent_names, arena_format(" %s ", name)));
}

typedef enum { KEEP, SET, CLEAR } Change;

// What comes before a name.
typedef struct {
    const char *text;
    Change on, fatal;
} Prefix;

static const Prefix *find_prefix(const char *word) {
    static const Prefix prefixes[] = {
        {"-Werror=", SET, SET}, {"-Wwarn=", KEEP, CLEAR}, {"-Wno-error=", KEEP, CLEAR}, {"-Wno-", CLEAR, KEEP},
        {"-W", SET, KEEP},      {"-fwarn-", SET, KEEP},   {"-fno-warn-", CLEAR, KEEP},
    };
    for (int i = 0; i < COUNT_OF(prefixes); i++)
        if (strncmp(word, prefixes[i].text, strlen(prefixes[i].text)) == 0) return &prefixes[i];
    return NULL;
}

bool warning_is_option(const char *word) { return strcmp(word, "-w") == 0 || find_prefix(word); }

static WarningSet changed(WarningSet old, Change change, WarningSet set) {
    return change == SET ? old | set : change == CLEAR ? old & ~set : old;
}

bool warning_apply_option(WarningChoice *choice, const char *word) {
    static const char *const short_forms[][2] = {
        {"-W", "-Wextra"},
        {"-w", "-Wno-everything"},
        {"-Wnot", "-Wno-everything"},
        {"-Wwarn", "-Wwarn=everything"},
        {"-Wno-error", "-Wwarn=everything"},
    };
    if (strcmp(word, "-Werror") == 0) {
        choice->fatal = warnings_of_level(LEVEL_EVERYTHING);
        return true;
    }
    for (int i = 0; i < COUNT_OF(short_forms); i++)
        if (strcmp(word, short_forms[i][0]) == 0) word = short_forms[i][1];
    const Prefix *prefix = find_prefix(word);
    WarningSet set;
    if (!prefix || !find_set(word + strlen(prefix->text), &set)) return false;
    *choice = (WarningChoice){changed(choice->on, prefix->on, set), changed(choice->fatal, prefix->fatal, set)};
    return true;
}

const char *warning_nearest_option(const char *word) {
    const char *prefix = find_prefix(word)->text, *name = word + strlen(prefix);
    const char *near = nearest_name(name, names, COUNT_OF(names));
    if (!near) near = nearest_name(name, level_names, COUNT_OF(level_names));
    return near ? arena_format("%s%s", prefix, near) : NULL;
}
