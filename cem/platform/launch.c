#include "platform/launch.h"

#include "runtime/output.h"
#include "runtime/platform.h"

#include <string.h>

enum { PROFILE_SLOTS = 1024, PROFILE_LINES = 20 };

typedef struct {
    const char *name;
    uint64_t samples;
} ProfileEntry;

static const Settings *current;
static volatile bool running;
static ProfileEntry profile[PROFILE_SLOTS];
static uint64_t total_samples;

bool launch_is_running(void) { return running && runtime_can_stop; }

void launch_stop(int status, const char *cause, uintptr_t instruction) {
    running = false;
    runtime_stop(status, "%s in %s", cause, runtime_function_at(instruction));
}

void launch_time_out(uintptr_t instruction) {
    running = false;
    runtime_stop(STATUS_TIMEOUT, "timeout after %lu.%03lu s in %s", current->timeout_ms / 1000,
                 current->timeout_ms % 1000, runtime_function_at(instruction));
}

// Names are compared as texts, for one function may have several pieces of code.
void launch_sample(uintptr_t instruction) {
    if (!launch_is_running()) return;
    const char *name = runtime_function_at(instruction);
    total_samples++;
    size_t hash = 0;
    for (const char *at = name; *at; at++) hash = hash * 31 + (unsigned char)*at;
    for (size_t probe = 0; probe < PROFILE_SLOTS; probe++) {
        ProfileEntry *entry = &profile[(hash + probe) % PROFILE_SLOTS];
        if (entry->name && strcmp(entry->name, name) != 0) continue;
        *entry = (ProfileEntry){name, entry->samples + 1};
        return;
    }
}

static void print_profile(void) {
    output_format(STREAM_ERROR, "cem: profile of %lu samples\n", total_samples);
    for (int line = 0; line < PROFILE_LINES; line++) {
        ProfileEntry *hottest = profile;
        for (ProfileEntry *entry = profile; entry < profile + PROFILE_SLOTS; entry++)
            if (entry->samples > hottest->samples) hottest = entry;
        if (!hottest->samples) break;
        uint64_t permille = hottest->samples * 1000 / total_samples;
        const char *padding = permille < 100 ? "  " : permille < 1000 ? " " : "";
        output_format(STREAM_ERROR, "  %s%lu.%lu%%  %s\n", padding, permille / 10, permille % 10, hottest->name);
        hottest->samples = 0;
    }
    memset(profile, 0, sizeof profile);
    total_samples = 0;
}

int launch(const Program *program, const Settings *settings, int argument_count, const char *const *arguments,
           Statistics *statistics) {
    RunOptions options = {.argument_count = argument_count,
                          .arguments = arguments,
                          .track_peak = settings->stats,
                          .heap_profile = settings->heap_profile,
                          .collect_always = settings->collect_always};
    current = settings;
    running = true;
    int status = runtime_run(program, &options, statistics);
    running = false;
    if (settings->profile) print_profile();
    if (settings->stats) runtime_print_statistics(statistics);
    return status;
}

int launch_with_words(const Program *program, const Settings *settings, Words words, Statistics *statistics) {
    int count = words.count;
    const char *arguments[count + 1];
    for (int i = 0; i <= count; i++) arguments[i] = words_take(&words);
    return launch(program, settings, count, arguments, statistics);
}
