// maps.h: the Maps and FrameMaps of layout.h, which tell the collector what code still needs. Equal ones are shared.
#pragma once
#include "compiler/codegen/ir.h"
#include "support/buffer.h"

// Maps go to `data` as they are first asked for.
void maps_start(Buffer *data);

// Each returns a label. `selects` is as in a Map.
const char *closure_map(const Node *environment, Items needs, int selects);
// With `updates`, the frame's first word is a slot under evaluation.
const char *frame_map(Items survivors, int words, bool updates);
