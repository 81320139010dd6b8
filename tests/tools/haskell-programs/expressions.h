// expressions.h: writes a random expression of a given type.
#pragma once
#include "forms.h"
#include "generate.h"
#include "types.h"

typedef VEC(Form) Forms;

// Its index and fields may have the variables y, z and n, the last of which comes with `Integral`. For each variable,
// one of the first fields has that type, or the GADT at that type, so that a match has a value of it.
typedef struct {
    char gadt;
    const char *name, *index, *fields;
} GadtConstructor;

typedef struct {
    Buffer *text;
    Seeds pruned, prunable;
    Declared declared;
    Forms leaves, forms;
    VEC(GadtConstructor) constructors;
    const char *gadts; // The letters of those that any expression may match on.
} Generator;

// Where an expression is to be written.
typedef struct {
    const Scope *scope;
    int depth, size;
    int rigids; // How many type variables are taken.
    Random random;
} Place;

// A place within this one, with a seed of its own.
Place inside(Place *place, int size);
void add_forms(Forms *list, const Form *more);
// Writes a template, whose expressions share the place's size.
void fill(Generator *generator, const char *template, Substitution known, Place place);
// A template for a `case` of type x on a variable whose type is a GADT. Unless it is `whole`, it may leave constructors
// to a last alternative.
const char *match_template(const Generator *generator, const Scope *subject, bool whole, Place *place);
