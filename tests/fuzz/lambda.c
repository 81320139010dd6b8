// lambda.c: any bytes as a .lam file. A term that is accepted goes on to checked core and to the paper's scheme.
#include "tests/fuzz/lambda_term.h"

static void read_text(const Source *file) {
    translate_both_ways((LambdaProgram){lambda_parse(source_from_text(file->path, file->text, file->length)), "", 0});
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    attempt(read_text, &(Source){.path = "input.lam", .text = (const char *)bytes, .length = length});
    return 0;
}
