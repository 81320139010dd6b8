// image.h: from source files to an image, through nasm and ld. Every file named here is in the workspace.
#pragma once
#include "cli/given_files.h"

// Refuses a file in no language of ours, and options that its language cannot take.
void image_check_source(const char *path, const Options *options);
Buffer image_compile(const char *path, const char *name, const Options *options);
// Writes the object file `object`.
void image_assemble(Buffer assembly, const char *object);
// Both steps. Returns the object file's name.
const char *image_object(const char *path, const char *name, const Options *options);

// The settings, in the words of platform/settings.h, that stand for the options. Arguments come last, so that more
// settings can be put in front.
const char *image_settings(const Options *options);
// Spells any text as one word of platform/words.h, with no space, comma or control character.
const char *quote_word(const char *text);

// Links programs with the runtime and the target's platform, and returns the image's name. The files are built in.
const char *image_link(Names objects, const char *settings, GivenFiles files, const Options *options);
