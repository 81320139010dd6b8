// census.h: the cells that a machine can still reach, which are all that a collector would keep.
#pragma once
#include "machines/shared/run.h"

typedef struct {
    Cells nearest; // The nearest to the control, in the order of their numbers.
    long live;     // How many there are in all.
    long work;     // How many things were looked at to find them.
} Census;

Census census_take(Run *run, int limit);
// Those that one closure names itself, not through other cells.
Cells census_named_by(Run *run, Closure closure);
