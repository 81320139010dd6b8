// tree_types.h: types and kinds as they are written. The two are one language, and so are constraints.
#pragma once
#include "compiler/haskell/syntax/tree.h"

typedef struct {
    Name name;
    Span span;
    TypeExpr *annotation; // Its kind, if that is written.
    bool is_inferred;     // It stands in braces, so a type application passes it by.
    bool is_wildcard;     // Such as `_a`, under NamedWildCards.
    Type *type;           // From types/: what it stands for in the code being checked.
} TypeVariable;
typedef VEC(TypeVariable *) TypeVariables;

typedef enum {
    WRITTEN_VARIABLE,
    WRITTEN_CONSTRUCTOR,
    WRITTEN_SYMBOL, // Its text is `name`.
    WRITTEN_NUMBER, // Its decimal digits are `name`.
    WRITTEN_WILDCARD,
    WRITTEN_APPLY,
    WRITTEN_KIND_APPLY, // function @argument
    WRITTEN_FORALL,
    WRITTEN_KINDED,
    WRITTEN_OPERATORS, // Operands and operators in turn. Removed by names/.
} TypeExprKind;

// Functions, lists and tuples are applications of the constructors "->", "[]" and "(,)", and promoted lists of ":".
struct TypeExpr {
    TypeExprKind kind;
    Span span;
    union {
        struct {
            Name qualifier, name;
            bool is_promoted;       // It has a tick.
            bool is_standard;       // It is the one in Cem.Kind, whatever is in scope.
            bool is_bracket;        // The head of `()` or `(a, b)`, which may be a type or a constraint.
            TypeVariable *variable; // From names/, as is `entity`.
            Entity *entity;
            Entities locals; // From names/: the variables in scope at a wildcard.
        };
        struct {
            TypeExpr *function, *argument;
        };
        struct {
            TypeVariables variables;
            TypeExprs context;
            TypeExpr *body;
            bool has_keyword; // Otherwise names/ fills in the variables.
            bool is_visible;  // forall k -> ...
            bool is_resolved;
        } forall;
        struct {
            TypeExpr *type, *kind;
        } kinded;
        TypeExprs items;
    };
};

TypeExpr *written_constructor(const char *name, Span span);
TypeExpr *written_standard(const char *name, Span span);
// The type-level string with this text.
TypeExpr *written_symbol(const char *text, Span span);
TypeExpr *written_apply(TypeExpr *function, TypeExpr *argument);
// The head of an application. Its visible arguments go to `arguments`, unless that is NULL.
TypeExpr *written_spine(TypeExpr *type, TypeExprs *arguments);
// The types that it is made of, kind annotations among them, from left to right.
TypeExprs written_parts(const TypeExpr *type);
