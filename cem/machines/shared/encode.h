// encode.h: writes what a machine lacks with what it has.
//
//     let x = a in b          (\x. b) a
//     letrec f = a in b       let f = Y (\f. a) in b
//
// Definitions that use each other are the fixed point of a tuple, as in section 6.3 of the cactus paper. Every
// parameter that is added is implicit, so the count of β-reductions stays that of the other machines.
#pragma once
#include "machines/shared/run.h"

// Notes in `run` what was encoded. Stops it if the term has integers and the machine has none.
Term *encode_for_machine(Run *run, const Term *term);

// `\t f. t` or `\t f. f`, with de Bruijn indices.
Term *encode_boolean(bool value);
