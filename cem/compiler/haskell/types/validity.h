// validity.h: the rules for what may be written, beyond its having the right kind. They apply to the program's own
// modules. Those that the first release lacked do not apply in its dialect.
#pragma once
#include "compiler/haskell/types/evidence.h"

// validity.c

void validity_check_signature(Type *type, Span span);
// A type that stands where a variable could: it has no quantifier.
void validity_check_argument(Type *type, Span span);
// A field, the signature of a pattern, or the right side of a synonym.
void validity_check_inner(Type *type, Span span);
void validity_check_kind(Type *kind, Span span);

typedef enum { CONTEXT_OF_TYPE, CONTEXT_OF_CLASS, CONTEXT_OF_INSTANCE } ContextUse;
void validity_check_context(Types context, ContextUse use, Span span);

// A variable or an argument cannot be of a type whose representation is left open.
void validity_check_representation(Type *type, Span span);
// No variable's kind may mention a later one.
void validity_check_order(Types variables, Span span);
// Something of this type could be used where just that type is expected.
void validity_check_ambiguity(Type *type, Span span);
// Is it, whatever the variables stand for?
bool validity_is_smaller(Type *part, Type *whole);

// validity_declaration.c: of a type, a class, a family or a data instance.
void validity_check_declaration(Entity *type);

// validity_family.c

void validity_check_equation(Equation *equation);
void validity_check_data_instance(Entity *instance);
