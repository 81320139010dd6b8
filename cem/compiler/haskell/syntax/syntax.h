// syntax.h: the syntax tree of a module. Later passes annotate it in place; their fields say so.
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
typedef struct Entity Entity;     // names/entity.h
typedef struct Type Type;         // types/type.h
typedef struct Evidence Evidence; // types/evidence.h
typedef VEC(Term *) Terms;
typedef VEC(TypeExpr *) TypeExprs;
typedef VEC(Definition *) Definitions;
typedef VEC(Entity *) Entities;
typedef VEC(Evidence *) Evidences;

typedef struct {
    Name qualifier, name; // The qualifier may be NULL.
    Span span;
} Identifier;
typedef VEC(Identifier) Identifiers;

// Types

typedef struct {
    Name name;
    Span span;
    TypeExpr *annotation; // Its kind, if that is written.
    struct Kind *kind;    // From types/.
    Type *type;           // From types/: what it stands for in the code being checked.
} TypeVariable;
typedef VEC(TypeVariable *) TypeVariables;

typedef enum { WRITTEN_VARIABLE, WRITTEN_CONSTRUCTOR, WRITTEN_APPLY, WRITTEN_FORALL, WRITTEN_KINDED } TypeExprKind;

// Functions, lists and tuples are applications of the constructors "->", "[]" and "(,)". So are class constraints.
struct TypeExpr {
    TypeExprKind kind;
    Span span;
    union {
        struct {
            Name qualifier, name;
            TypeVariable *variable; // From names/, as is `entity`.
            Entity *entity;
        };
        struct {
            TypeExpr *function, *argument;
        };
        struct {
            TypeVariables variables;
            TypeExprs context;
            TypeExpr *body;
            bool has_keyword; // Otherwise names/ fills in the variables.
            bool is_resolved;
        } forall;
        struct {
            TypeExpr *type, *kind;
        } kinded;
    };
};

// Expressions and patterns

typedef enum { LITERAL_INTEGER, LITERAL_FRACTION, LITERAL_CHARACTER, LITERAL_STRING } LiteralKind;

typedef struct {
    LiteralKind kind;
    const char *text; // A number's digits with no prefix or underscore, or a string in UTF-8.
    size_t length;
    int base;
    int32_t character;
    bool negative;      // Only in a pattern.
    bool is_overloaded; // Of a string.
} Literal;

typedef enum { STATEMENT_TERM, STATEMENT_BIND, STATEMENT_LET } StatementKind;

// Of a `do` block, a comprehension or a guard.
typedef struct {
    StatementKind kind;
    Span span;
    Term *pattern, *term;
    Block *block;
    Evidence *failure; // From types/: MonadFail, if the pattern of a `do` statement can fail.
} Statement;
typedef VEC(Statement) Statements;

typedef struct {
    Statements guards;
    Term *body;
} Guarded;

typedef struct {
    Span span;
    Terms patterns;
    VEC(Guarded) bodies;
    Block *where; // May be NULL.
} Clause;

// The clauses of a function, a λ, a `case` or a multi-way `if`. All have the same number of patterns.
typedef struct {
    VEC(Clause) clauses;
    const char *what; // For messages: "function f", "a case expression".
    // From types/: NULL, or for each pattern the dictionaries that a rank-N type puts before it.
    Evidences *dictionaries;
} Match;

typedef struct {
    Identifier label;
    Term *value;
} FieldBinding;

// A pattern cannot be told from an expression until its end, so one tree serves both and names/ tells them apart.
typedef enum {
    TERM_VARIABLE,
    TERM_CONSTRUCTOR,
    TERM_LITERAL,
    TERM_APPLY,   // head items. Tuples and ranges are applications too.
    TERM_SECTION, // The same, with a hole among the items.
    TERM_HOLE,
    TERM_LIST, // [items]
    TERM_TYPED,
    // Only expressions:
    TERM_LAMBDA, // Also `\case`, and with no patterns a multi-way `if`.
    TERM_CASE,
    TERM_IF, // Three items.
    TERM_LET,
    TERM_DO,
    TERM_COMPREHENSION, // The last statement is the element.
    // Only patterns:
    TERM_WILDCARD,
    TERM_AS,   // head@items[0]
    TERM_LAZY, // ~head
    TERM_BANG, // !head
    TERM_VIEW, // head -> items[0]
    // Removed by names/:
    TERM_OPERATORS, // Operands and operators in turn, where TERM_MINUS may come before an operand.
    TERM_MINUS,
    TERM_RECORD,
    TERM_STANDARD, // A method `name` of the standard class `qualifier`, or with none a function of the library.
    // Added by names/:
    TERM_UNPACK, // The pattern of the constructor `head`. From types/, `dictionaries` are those that it holds.
    // Added by types/:
    TERM_ABSTRACT,    // \dictionaries -> head
    TERM_INSTANTIATE, // head dictionaries
} TermKind;

struct Term {
    TermKind kind;
    bool bracketed;
    Span span;
    union {
        struct {
            Name qualifier, name;
            Entity *entity;    // From names/.
            bool is_recursive; // From types/: a use in the group whose type is being inferred.
        };
        struct {
            Term *head;
            Terms items;
            Evidences dictionaries;
        };
        struct {
            Literal *literal;
            Evidence *number, *equality; // From types/: Num, Fractional or IsString, and in a pattern Eq.
        };
        struct {
            Term *subject;
            Match match;
        };
        struct {
            Statements statements;
            Evidence *monad; // From types/.
        };
        struct {
            Block *block;
            Term *body;
        } let;
        struct {
            Term *term;
            TypeExpr *type;
        } typed;
        struct {
            Term *head;
            VEC(FieldBinding) fields;
            bool has_wildcard;
        } record;
    };
};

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

// Modules

typedef enum { ITEM_VALUE, ITEM_TYPE, ITEM_MODULE } ItemKind;

// An entry in a list of imports or exports.
typedef struct {
    ItemKind kind;
    Identifier name;
    bool all_children; // T(..)
    Identifiers children;
} Item;
typedef VEC(Item) Items;

typedef struct {
    Identifier module;
    Name alias;
    bool qualified, has_list, hiding;
    Items items;
} ImportDeclaration;

typedef struct {
    Identifier name;
    Extensions extensions;
    bool has_exports, has_defaults;
    Items exports;
    VEC(ImportDeclaration) imports;
    VEC(TypeDeclaration *) types;
    VEC(InstanceDeclaration *) instances;
    VEC(ForeignImport *) foreign_imports;
    TypeExprs defaults;
    Block *values;
} ModuleSyntax;

// Parses a .hs or .lhs file, with `extensions` on from the start.
ModuleSyntax *syntax_parse_module(const Source *source, Extensions extensions);

#define TERMS(...) VEC_OF(Terms, Term *, __VA_ARGS__)

Span span_join(Span first, Span last);
// "File.hs:3:9"
const char *span_text(Span span);

Name name_of_tuple(int size);
// How many components the tuple constructor of this name has, or 0 if it names something else.
int name_tuple_size(Name name);
bool name_is_operator(Name name);
bool name_is_constructor(Name name);
// With its qualifier, as it was written.
const char *identifier_text(Identifier identifier);

Term *term_named(Identifier identifier);
Term *term_standard(const char *class, const char *name, Span span);
Term *term_apply(Term *head, Terms arguments, Span span);
// A call of a library function that raises an error: `function "File.hs:3:1: what"`.
Term *term_failure(const char *function, const char *what, Span span);
Identifier term_identifier(const Term *term);
Clause clause_of(Terms patterns, Term *body, Span span);
int match_arity(const Match *match);

TypeExpr *written_constructor(const char *name, Span span);
TypeExpr *written_apply(TypeExpr *function, TypeExpr *argument);
// The head of a type application. Its arguments go to `arguments`, unless that is NULL.
TypeExpr *written_spine(TypeExpr *type, TypeExprs *arguments);
