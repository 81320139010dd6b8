// show.h: a machine's state as text, in the notation of its paper.
#pragma once
#include "machines/machine.h"

void show_closure(Buffer *text, const Run *run, Closure closure);
void show_frame(Buffer *text, const Run *run, const Frame *frame);
void show_cell(Buffer *text, const Run *run, const Cell *cell);

// The step's number and rule with the control, and then a line for each frame and each live cell.
void show_step(Buffer *text, Run *run, const char *rule);
