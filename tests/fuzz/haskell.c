// haskell.c: any bytes as a .hs and as a .lhs file, through decoding, the lexer, layout and the parser.
#include "tests/fuzz/haskell_source.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    attempt(parse, &(Source){.path = "input.hs", .text = (const char *)bytes, .length = length});
    attempt(parse, &(Source){.path = "input.lhs", .text = (const char *)bytes, .length = length});
    return 0;
}
