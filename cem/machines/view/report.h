// report.h: how a run ended and what it cost, as text and as JSON.
#pragma once
#include "machines/machine.h"

#include <jansson.h>

// Finds the run's value too, which evaluates its heap further.
json_t *report_summary(const Run *run);

// These take summaries. The ending is a line for the result, and then the cost.
const char *report_cost(const json_t *summary);
const char *report_ending(const json_t *summary);
// A row for each of an object's members.
void report_print_table(const json_t *summaries);
