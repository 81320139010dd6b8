// shrink.h: makes a failing term smaller for as long as it goes on failing.
#pragma once
#include "compiler/lambda/term.h"

typedef bool (*Fails)(const Term *term, const void *context);

// `term` is closed, and so is every term that is tried.
Term *shrink(Term *term, Fails fails, const void *context);
