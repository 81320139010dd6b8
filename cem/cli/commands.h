// commands.h: the commands. Each returns the status of the process.
#pragma once
#include "cli/options.h"

int run_command(const Options *options);
int build_command(const Options *options);
int check_command(const Options *options);
