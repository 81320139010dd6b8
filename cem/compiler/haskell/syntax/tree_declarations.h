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
    bool is_strict;          // It is evaluated, or its pattern matched, before the body of its block.
    PatternSynonym *synonym; // The one whose matcher or builder it is.
    // From names/:
    Block *block;
    Entities defines;
    Definitions needs;    // Those of the same block that it uses, and whose types have to be inferred.
    Definitions mentions; // All of the top level that it uses, if its module has pattern synonyms.
    bool is_resolved;
    // From types/:
    bool is_checked;
    bool has_failed;      // An error in it has been reported.
    Evidences parameters; // The dictionaries that it takes first.
    // From desugar/:
    Var *matched; // A pattern binding's variables, together.
};

typedef enum { REMARK_SIGNATURE, REMARK_DEFAULT_SIGNATURE, REMARK_FIXITY, REMARK_INLINING, REMARK_FUSED } RemarkKind;

// A declaration that says something about a name defined beside it.
typedef struct {
    RemarkKind kind;
    Identifier about;
    union {
        TypeExpr *type;
        Fixity fixity;
        Inlining inlining;
        Name fused;
    };
} Remark;

// One that is about no single name, such as MINIMAL or COMPLETE.
typedef struct {
    Span span;
    Names words;
} Pragma;

struct Block {
    Definitions definitions;
    VEC(Remark) remarks;
    VEC(Pragma) pragmas;
    bool is_implicit;    // It binds implicit parameters, none of which sees itself or the others.
    Definition *current; // Used by names/: the one being resolved.
};

// Declarations of types and classes

typedef struct {
    Identifier label; // Its name is NULL if there is none.
    TypeExpr *type;
    bool strict;
    bool is_marked; // With `!` or `~`.
    Unpacking unpacking;
} Field;
typedef VEC(Field) Fields;

// A data constructor.
typedef struct {
    Identifier name;
    TypeVariables existentials; // In the style of a GADT, all its variables.
    TypeExprs context;
    Fields fields;
    TypeExpr *result; // NULL unless it is written in the style of a GADT.
    bool has_forall;  // If such a one has none, names/ fills in the variables.
    bool is_infix, is_record;
} Variant;

// Its two definitions are checked among those of the top level, but are not listed there.
struct PatternSynonym {
    Variant variant; // Its fields have no types.
    Identifiers parameters;
    Term *pattern;
    Definition *matcher, *builder; // The second is NULL if it can only be matched.
    bool is_inverted;              // It is written with `=`, so its builder's right side is the pattern.
    // From names/:
    Entity *entity;
    Terms values; // For each parameter, a use of that variable of the pattern.
    // From types/:
    struct SynonymFacts *facts;
    Evidences provided;
    DataType *answer; // From desugar/: what its matcher gives.
};

// A functional dependency, as two sets of the class's parameters with a bit for each.
typedef struct {
    uint64_t from, to;
} Dependency;

// An instance of a type family, one line of a closed family, or the default of an associated type.
typedef struct Equation {
    Span span;
    TypeVariables variables;
    bool has_forall; // Otherwise names/ fills in the variables.
    TypeExpr *left, *right;
    // From names/:
    Entity *family;
    struct Module *module;
    struct Instance *instance;     // The one that it is written in, or is a default for.
    struct Equation *from_default; // If it stands for that default, it has no sides of its own.
    bool is_derived;               // Nor has it if `deriving` gives it.
    bool is_resolved;
    struct EquationFacts *facts; // From types/.
} Equation;
typedef VEC(Equation *) Equations;

typedef enum { STRATEGY_ANY, STRATEGY_STOCK, STRATEGY_NEWTYPE, STRATEGY_ANYCLASS, STRATEGY_VIA } Strategy;

// Also for each class of a `deriving` clause. Its type then lacks the last argument.
typedef struct InstanceDeclaration InstanceDeclaration;
typedef VEC(InstanceDeclaration *) InstanceDeclarations;

typedef enum {
    DECLARES_DATA,
    DECLARES_NEWTYPE,
    DECLARES_SYNONYM,
    DECLARES_CLASS,
    DECLARES_FAMILY,
    DECLARES_DATA_FAMILY,
} DeclarationKind;

typedef struct TypeDeclaration TypeDeclaration;
typedef VEC(TypeDeclaration *) TypeDeclarations;

// A `data instance` is a declaration too. It has a `head`, the family's name, and no parameters.
struct TypeDeclaration {
    DeclarationKind kind;
    Identifier name;
    TypeVariables parameters;
    TypeExpr *result_kind; // May be NULL.
    TypeExprs context;
    // Data:
    Equation *head; // With no right side.
    VEC(Variant *) variants;
    InstanceDeclarations deriving;
    // A synonym:
    TypeExpr *expansion;
    // A class:
    VEC(Dependency) dependencies;
    Block *body;
    TypeDeclarations associated;
    // A family:
    bool is_closed;
    Equations equations; // For a class, the defaults of its associated types.
    TypeVariable *result;
    Identifiers determined; // The variables that the result determines.
    // From names/:
    Entity *entity;
    TypeVariables kind_variables; // Those that its head mentions and does not bind.
    TypeExpr *signature;          // `type T :: kind`
    struct RoleAnnotation *roles;
    bool is_resolved;
};

struct InstanceDeclaration {
    Span span;
    TypeExpr *type; // context => Class types
    Block *body;    // NULL if it is derived.
    bool overlapping, overlappable, incoherent;
    Equations equations;
    TypeDeclarations data_instances;
    Strategy strategy;
    TypeExpr *via;
};

typedef struct {
    Identifier about;
    TypeExpr *kind;
} KindSignature;

typedef struct RoleAnnotation {
    Identifier about;
    Identifiers roles; // Each is `nominal`, `representational`, `phantom` or `_`.
} RoleAnnotation;

typedef enum { FOREIGN_PRIMITIVE, FOREIGN_C, FOREIGN_C_UNSAFE, FOREIGN_LATER } Convention;

typedef struct {
    Convention convention;
    Name symbol;
    Identifier name;
    TypeExpr *type;
} ForeignImport;

// All of a module but its header and imports.
typedef struct {
    TypeDeclarations types;
    InstanceDeclarations instances;
    TypeDeclarations data_instances; // To these two, names/ adds those that are within instances.
    Equations equations;
    VEC(KindSignature) kind_signatures;
    VEC(RoleAnnotation) roles;
    VEC(ForeignImport *) foreign_imports;
    VEC(PatternSynonym *) synonyms;
    VEC(Remark) synonym_signatures; // Each type is two WRITTEN_FORALLs: what is required, and what is provided.
    bool has_defaults;
    TypeExprs defaults;
    Block *values;
} TopLevel;
