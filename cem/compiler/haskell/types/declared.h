// declared.h: the types that declarations give to things, worked out when they are first needed.
#pragma once
#include "compiler/haskell/types/type.h"

// The type must be resolved.
Type *declared_type(TypeExpr *written);
// The same, for a type in an expression or a signature of `module`, where it may still be wrong.
Type *declared_signature(TypeExpr *written, const Module *module);
// Makes a rigid variable for each, which the types converted from now on will use.
Types declared_variables(TypeVariables variables);
Types declared_context(TypeExprs context);

// A method's type is `forall parameters. Class parameters => its own`.
// A constructor's is `forall parameters existentials. context => fields -> Type parameters`.
Type *declared_type_of(Entity *value);

Types declared_parameters(Entity *type);
Types declared_superclasses(Entity *class);
// The types of a constructor's fields, in terms of its type's parameters.
Types declared_fields(Entity *constructor);
// What a newtype, applied to these arguments, is represented as.
Type *declared_representation(Entity *newtype, Types arguments);

// Finds what is wrong with the declaration of a type or class.
void declared_check(Entity *type);
