// generate.h: random closed terms, as source text.
#pragma once
#include <stdint.h>

// The same seed always gives the same term. Even seeds give pure terms with no types. Odd seeds give terms with
// integers, which are nearly always well typed, for otherwise few of them would get as far as their arithmetic.
const char *generate_term(uint64_t seed);
