// tree.h: what all parts of the syntax tree share. Later passes annotate the tree in place; their fields say so.
#pragma once
#include "compiler/compile.h"
#include "compiler/core/core.h"
#include "compiler/haskell/syntax/extensions.h"
#include "support/diagnostic.h"
#include "support/table.h"

enum {
    MAX_TOKENS = 2000000,  // Of a module. Chains within chains are deeper than either of the next two allows.
    MAX_NESTING = 20000,   // Of brackets, blocks and the like.
    MAX_SEQUENCE = 200000, // Elements of a list, operands of a chain of operators, statements of a block.
    MAX_TUPLE = 64,
    MAX_NAME_BYTES = 1000,
};

typedef const char *Name; // Interned.
typedef struct Term Term;
typedef struct TypeExpr TypeExpr;
typedef struct Block Block;
typedef struct Definition Definition;
typedef struct PatternSynonym PatternSynonym;
typedef struct Entity Entity;     // names/entity.h
typedef struct Type Type;         // types/type.h
typedef struct Evidence Evidence; // types/evidence.h
typedef VEC(Term *) Terms;
typedef VEC(TypeExpr *) TypeExprs;
typedef VEC(Definition *) Definitions;
typedef VEC(Entity *) Entities;
typedef VEC(Evidence *) Evidences;

// The pragma on a field. It has no effect, but GHC.Generics tells of it.
typedef enum { UNPACKING_UNSAID, UNPACKING_NO, UNPACKING_YES } Unpacking;

typedef struct {
    Name qualifier, name; // The qualifier may be NULL.
    Span span;
} Identifier;
typedef VEC(Identifier) Identifiers;

Span span_join(Span first, Span last);
// "File.hs:3:9"
const char *span_text(Span span);

Name name_of_tuple(int size);
// How many components the tuple constructor of this name has, or 0 if it names something else.
int name_tuple_size(Name name);
bool name_is_implicit(Name name); // Such as `?x`.
bool name_is_operator(Name name);
bool name_is_constructor(Name name);
// With its qualifier, as it was written.
const char *identifier_text(Identifier identifier);
