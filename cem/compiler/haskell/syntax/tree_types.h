// tree_types.h: types and kinds as they are written.
#pragma once
#include "compiler/haskell/syntax/tree.h"

typedef struct {
    Name name;
    Span span;
    TypeExpr *annotation; // Its kind, if that is written.
    struct Kind *kind;    // From types/.
    Type *type;           // From types/: what it stands for in the code being checked.
} TypeVariable;
typedef VEC(TypeVariable *) TypeVariables;

typedef enum {
    WRITTEN_VARIABLE,
    WRITTEN_CONSTRUCTOR,
    WRITTEN_APPLY,
    WRITTEN_FORALL,
    WRITTEN_KINDED,
    WRITTEN_SYMBOL
} TypeExprKind;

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

TypeExpr *written_constructor(const char *name, Span span);
TypeExpr *written_apply(TypeExpr *function, TypeExpr *argument);
// The head of a type application. Its arguments go to `arguments`, unless that is NULL.
TypeExpr *written_spine(TypeExpr *type, TypeExprs *arguments);
// The type-level string with this text.
TypeExpr *written_symbol(const char *text, Span span);
