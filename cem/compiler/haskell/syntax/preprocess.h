// preprocess.h: what may happen to a source before it is lexed. Both steps leave each line at its number.
#pragma once
#include "support/source.h"

// Blanks the prose of a literate source, in Bird's style or LaTeX's.
const Source *preprocess_literate(const Source *source);

// Runs the system's C preprocessor.
const Source *preprocess_cpp(const Source *source);
