// lambda.h: the λ front end, from a .lam, .blc or .blc8 file to core.
#pragma once
#include "compiler/compile.h"
#include "compiler/core/core.h"
#include "compiler/lambda/term.h"

typedef struct {
    Term *term;        // Closed.
    const char *input; // What follows the term in its file, as the bytes that stdin would have carried.
    size_t input_length;
} LambdaProgram;

// Reads a file in the notation that its extension names.
LambdaProgram lambda_read(const char *path, IoMode io);

// The three notations. A .blc8 source is raw bytes, and the others are text.
Term *lambda_parse(const Source *source);
LambdaProgram lambda_decode_blc(const Source *source, IoMode io);
LambdaProgram lambda_decode_blc8(const Source *source);

// What is run: the term itself for IO_VALUE, and otherwise the term applied to its lazy list of input.
Term *lambda_main(const LambdaProgram *program, IoMode io);

Core lambda_to_core(const LambdaProgram *program, IoMode io);
