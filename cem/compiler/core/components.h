// components.h: strongly connected components of a graph whose vertices are numbered from 0.
#pragma once
#include "support/arena.h"

#include <stdbool.h>

typedef VEC(int) Vertices;

typedef struct {
    Vertices members;
    bool cyclic;
} Component;
typedef VEC(Component) Components;

// `edges[v]` lists what v depends on. Each component comes after those that it depends on.
Components strong_components(const Vertices *edges, int count);
