// indices.h: gives each variable its de Bruijn index, counted from 0. The names stay, to be shown.
#pragma once
#include "machines/shared/run.h"

Term *with_indices(const Term *term);

// The same for a machine that trims its environment on the way into a definition, the body of a let, the alternatives
// of a case, and each one of those. For each such term of the result, `trimmers` gets the indices that it keeps.
typedef VEC(int) Trimmer;
Term *with_trimmers(const Term *term, Table *trimmers);
