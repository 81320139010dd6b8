// mark.h: the first half of a major collection.
#pragma once
#include <stddef.h>

// Marks every cell that code can still use: old, static or survivor. The nursery must be empty.
// Returns the bytes marked among the survivors.
size_t mark_live_cells(void);
