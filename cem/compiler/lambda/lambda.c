// lambda.c: picks the reader for a file, and gives a program its input.
#include "compiler/lambda/lambda.h"

#include <string.h>

LambdaProgram lambda_read(const char *path, IoMode io) {
    switch (language_of(path)) {
    case LANGUAGE_BLC: return lambda_decode_blc(source_read_text(path), io);
    case LANGUAGE_BLC8: return lambda_decode_blc8(source_read_bytes(path));
    default: return (LambdaProgram){lambda_parse(source_read_text(path)), "", 0};
    }
}

// The input as a lazy list. `read` takes a position, so no pass can mistake two reads for one, and it is asked for each
// position once, in order. A comparison gives `\t f. t` when it holds, which is also the bit 0.
static const char input_list[] =
    "\\read. let"
    "  nil = \\x y. y;"
    "  cons = \\head tail c. c head tail;"
    "  lowest_bit = \\byte. byte %% 2 == 0;"
    "  bits = \\weight byte. (weight == 0) nil (cons (lowest_bit (byte / weight)) (bits (weight / 2) byte));"
    "  input = \\position. read position (\\byte. (byte < 0) nil (cons (%s byte) (input (position + 1))))"
    "in input 0";

Term *lambda_main(const LambdaProgram *program, IoMode io) {
    if (io == IO_VALUE) return program->term;
    const char *text = arena_format(input_list, io == IO_BITS ? "lowest_bit" : "bits 128");
    Binder *position = term_binder("position");
    Term *read = term_abstraction(position, term_read(term_variable(position)));
    Term *input = term_application(lambda_parse(source_from_text("input", text, strlen(text))), read);
    return term_application(program->term, input);
}
