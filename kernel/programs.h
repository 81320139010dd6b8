// programs.h: the programs that are linked into the image.
#pragma once
#include "runtime/runtime.h"

static inline long programs_count(void) { return programs_end - programs_start; }

// By name, or as #N by its place in the image, from 1. If there is none, says so and returns NULL.
const Program *programs_find(const char *name);
