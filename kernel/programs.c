#include "kernel/programs.h"

#include "runtime/output.h"
#include "runtime/platform.h"

#include <string.h>

static const Program *at_place(const char *digits) {
    long place = 0;
    for (; *digits >= '0' && *digits <= '9' && place <= programs_count(); digits++) place = 10 * place + *digits - '0';
    return !*digits && place >= 1 && place <= programs_count() ? &programs_start[place - 1] : NULL;
}

const Program *programs_find(const char *name) {
    for (const Program *program = programs_start; program < programs_end; program++)
        if (strcmp(program->name, name) == 0) return program;
    const Program *program = name[0] == '#' ? at_place(name + 1) : NULL;
    if (!program) output_format(STREAM_ERROR, "cem: there is no program `%s` in this image\n", name);
    return program;
}
