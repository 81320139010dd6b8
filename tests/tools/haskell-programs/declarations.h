// declarations.h: gives a program random newtypes, families and GADTs, and the forms that build and use their values.
#pragma once
#include "expressions.h"

// Each type is made of earlier ones, apart from a GADT's fields of its own type, so no type lets a program loop.
void add_declarations(Generator *generator, Place *top);
