// tree_declarations.h: declarations of values, types, classes and instances.
#pragma once
#include "compiler/haskell/syntax/tree_terms.h"
#include "compiler/haskell/syntax/tree_types.h"

// Declarations of values

typedef enum { ASSOCIATES_LEFT, ASSOCIATES_RIGHT, ASSOCIATES_NOT } Associativity;

typedef struct {
    Associativity associativity;
    int precedence;
} Fixity;

// A function, a variable or a pattern binding.
struct Definition {
    Name name; // NULL for a pattern binding.
    Term *pattern;
    Span span;
    Match match;
    bool is_strict; // It is evaluated, or its pattern matched, before the body of its block.
    // From names/:
    Block *block;
    Entities defines;
    Definitions needs; // Those of the same block that it uses, and whose types have to be inferred.
    bool is_resolved;
    // From types/:
    bool is_checked;
    Evidences parameters; // The dictionaries that it takes first.
    // From desugar/:
    Var *matched; // A pattern binding's variables, together.
};

typedef enum { REMARK_SIGNATURE, REMARK_FIXITY, REMARK_INLINING, REMARK_FUSED, REMARK_VIEW } RemarkKind;

// A declaration that says something about a name defined beside it.
typedef struct {
    RemarkKind kind;
    Identifier about;
    union {
        TypeExpr *type;
        Fixity fixity;
        Inlining inlining;
        Name fused;
        struct {
            Name view, builder;
        };
    };
} Remark;

struct Block {
    Definitions definitions;
    VEC(Remark) remarks;
    Definition *current; // Used by names/: the one being resolved.
};

// Declarations of types and classes

typedef struct {
    Identifier label; // Its name is NULL if there is none.
    TypeExpr *type;
    bool strict;
} Field;
typedef VEC(Field) Fields;

// A data constructor.
typedef struct {
    Identifier name;
    TypeVariables existentials;
    TypeExprs context;
    Fields fields;
    bool is_infix, is_record;
} Variant;

// A functional dependency, as two sets of the class's parameters with a bit for each.
typedef struct {
    uint64_t from, to;
} Dependency;

typedef enum { DECLARES_DATA, DECLARES_NEWTYPE, DECLARES_SYNONYM, DECLARES_CLASS } DeclarationKind;

typedef struct {
    DeclarationKind kind;
    Identifier name;
    TypeVariables parameters;
    TypeExprs context;
    VEC(Variant *) variants;
    TypeExprs deriving;
    TypeExpr *expansion;
    VEC(Dependency) dependencies;
    Block *body;
    bool is_resolved; // From names/.
} TypeDeclaration;

typedef struct {
    Span span;
    TypeExpr *type; // context => Class types
    Block *body;    // NULL for `deriving instance`.
    bool overlapping, overlappable, incoherent;
} InstanceDeclaration;

typedef enum { FOREIGN_PRIMITIVE, FOREIGN_C, FOREIGN_C_UNSAFE, FOREIGN_LATER } Convention;

typedef struct {
    Convention convention;
    Name symbol;
    Identifier name;
    TypeExpr *type;
} ForeignImport;

// All of a module but its header and imports.
typedef struct {
    VEC(TypeDeclaration *) types;
    VEC(InstanceDeclaration *) instances;
    VEC(ForeignImport *) foreign_imports;
    bool has_defaults;
    TypeExprs defaults;
    Block *values;
} TopLevel;
