// sestoft2.h: the rules of mark 2, which mark 3 uses with environments of another kind.
#pragma once
#include "machines/machine.h"

typedef struct {
    Cell *(*look_up)(const Term *variable, const Environment *environment);
    // (e, E) becomes (e, E|t), where t is the trimmer of e.
    Closure (*trim)(Run *run, Closure closure);
} Environments;

// `term` is normalised.
Closure sestoft_evaluate(Run *run, const Environments *environments, const Term *term);
