// forms.h: the kinds of expression that programs are made of. Types are written as types.h says.
//
// In a template:
//     %T%      an expression of type T        %#T%    the type itself         %a!%    the name of the variable a
//     %a:T%    the name, which later expressions may use at type T            %a?T%   the same, but nothing is written
//     %a::T%   the same, with a signature     %=TU%   lets later expressions take T and U to be equal
//     %~%      takes this template's variables and equalities out of scope again
//
// Its types may have further variables:
//     t a new type variable     k a type at which the families have instances     r a type that coerces to x
//     g the name of a GADT      f the name of a family
#pragma once

typedef struct {
    const char *type, *template;
} Form;

// Each list ends with a form whose type is NULL. A leaf's own expressions have smaller types. The refining forms need
// a GADT and the families.
extern const Form leaves[], forms[], refining_forms[];
// The imports and definitions that the templates need.
extern const char preamble[];
