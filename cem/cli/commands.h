// commands.h: the commands. Each returns the status of the process.
#pragma once
#include "cli/given_files.h"

int run_command(const Options *options);
int build_command(const Options *options);
int check_command(const Options *options);
int test_command(const Options *options);
int bench_command(const Options *options);

// The last step of `cem build`, which `cem test -o` shares: links the named programs and writes OUT.
void build_write_image(Names objects, Names programs, const char *settings, GivenFiles files, const Options *options);
// As image_object, for an image that will outlive the command and so must know what it was made from.
const char *build_object(const char *path, const char *name, const Options *options);
