// preprocess.h: what may happen to a source before it is lexed. Both steps leave each line at its number.
#pragma once
#include "compiler/compile.h"
#include "compiler/haskell/syntax/extensions.h"

// Starts a reading of a program, with the options and the dialect that both steps then follow.
void preprocess_configure(const CompileOptions *options, Extensions extensions);

// Blanks the prose of a literate source, in Bird's style or LaTeX's.
const Source *preprocess_literate(const Source *source);

// Runs the system's C preprocessor.
const Source *preprocess_cpp(const Source *source);
// Its command line, ending with NULL. From cpp_options.c.
Names preprocess_cpp_arguments(const Source *source, const CompileOptions *options, bool is_lenient);
