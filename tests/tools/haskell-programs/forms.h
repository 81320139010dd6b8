// forms.h: the kinds of expression that programs are made of.
//
// A type is written in prefix form, with a letter for each constructor:
//     i Int     I Integer    b Bool    c Char    d Double
//     L list    M Maybe      T Tree    P pair    E Either    F function
//     x, y, z any type       p, q any type with no function in it       n Int or Integer
//
// In a template:
//     %T%     an expression of type T         %a!%    the name of the variable a
//     %a:T%   the name, which later expressions may use at type T        %a?T%   the same, but nothing is written
//     %~%     takes this template's variables out of scope again
#pragma once

typedef struct {
    const char *type, *template;
} Form;

// Each list ends with a form whose type is NULL. A leaf's own expressions have smaller types.
extern const Form leaves[], forms[];
// The imports and definitions that the templates need.
extern const char preamble[];
