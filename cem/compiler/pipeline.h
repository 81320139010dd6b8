// pipeline.h: the passes between a front end and the code generator.
#pragma once
#include "compiler/compile.h"
#include "compiler/core/core.h"

void run_passes(Core *program, const CompileOptions *options);
