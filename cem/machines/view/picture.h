// picture.h: a machine's state as a Graphviz graph, after Figure 6 of the cactus paper. A solid arrow leads to the next
// cell of an environment, and a dotted one from a closure to its environment.
#pragma once
#include "compiler/compile.h"
#include "machines/machine.h"

bool picture_is_possible(const Machine *machine);
// Adds one graph in the dot language.
void picture_describe(Buffer *graphs, Run *run, const char *rule);
// Runs Graphviz once, and gives an SVG document for each of the `count` graphs.
Names picture_render(Buffer graphs, int count);
