// generate.h: random Haskell programs that are well typed and always end.
#pragma once
#include "support/arena.h"
#include "support/buffer.h"

#include <stdint.h>

// Every expression grows from a seed of its own, so one can be cut back to a leaf with no effect on the others.
typedef VEC(uint64_t) Seeds;

// Adds definitions whose names end in `seed`, among them `programSEED :: IO ()`. The expressions whose seeds are in
// `pruned` become leaves. Returns the seeds of those that could still be pruned, the outer ones first.
Seeds generate_program(Buffer *text, uint64_t seed, Seeds pruned);
