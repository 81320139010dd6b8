// notes.h: what the files of this pass share.
#pragma once
#include "compiler/haskell/types/evidence.h"
#include "compiler/haskell/warnings/warnings.h"

enum {
    WARN_OF_UNUSED = WARN_UNUSED_TOP_BINDS | WARN_UNUSED_LOCAL_BINDS | WARN_UNUSED_MATCHES,
    WARN_OF_MATCHES = WARN_OVERLAPPING_PATTERNS | WARN_INCOMPLETE_PATTERNS | WARN_INCOMPLETE_UNI_PATTERNS |
                      WARN_INCOMPLETE_RECORD_UPDATES,
};

// What a pattern was checked against.
typedef struct {
    Type *type;
    Scope *scope;
} Subject;

typedef struct Notes {
    Entities locals;
    VEC(Span) recursive_patterns;
    Table hidden;   // For a local variable, the one that it shadows.
    Table used;     // What is used outside every definition of its block, and in the end all that those lead to.
    Entities roots; // The former, in order.
    Table mentions; // For a definition, the Entities of its own block that it uses.
    Table subjects; // By pattern.
    Table openings; // For a constructor's pattern, the scope within it, if that is a new one.
} Notes;

// Does the name stand there in the source? Otherwise a rewrite has made it up, or `..` stands for it.
bool warn_is_written(Name name, Span span);
// Gives "`a`, `b` and `c`", if the last word is "and". With NULL there are only commas.
const char *warn_list(Names names, const char *last_word);

void warn_note_instance_uses(const Module *module);      // instance_uses.c
void warn_of_unused_bindings(const Module *module);      // bindings.c
void warn_of_unused_imports(const Module *module);       // unused_imports.c
void warn_of_missing_declarations(const Module *module); // missing.c
void warn_of_terms(const Module *module);                // walk.c

// literals.c

// Equal for two literals just if their values are. The sign is added to the literal's own.
Name literal_value_text(const Literal *literal, bool is_negated);
// The name of an overloaded literal's type if that is one of the library's, or else "".
const char *literal_type_name(const Term *literal);
// The number in `-number`, or NULL if the term is something else.
const Term *literal_behind_minus(const Term *term);
void warn_of_overflow(const Term *literal, bool is_negated, Span span);
