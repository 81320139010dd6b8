#include "kernel/monitor.h"

#include "kernel/bench.h"
#include "kernel/clock.h"
#include "kernel/console.h"
#include "kernel/loader.h"
#include "kernel/main.h"
#include "kernel/processor.h"
#include "kernel/programs.h"
#include "kernel/ram.h"
#include "kernel/run.h"
#include "platform/frame.h"
#include "runtime/output.h"

#include <string.h>

#define say(...) output_format(STREAM_OUT, __VA_ARGS__)
#define refuse(...) (output_format(STREAM_ERROR, "cem: " __VA_ARGS__), STATUS_USAGE)

static uint64_t runs;
static const Program *last_program;
static Outcome last_outcome;

// With no arguments of its own, a program gets the image's.
static int start(Words words, Outcome (*how)(const Program *, Words)) {
    const char *name = words_take(&words);
    if (!name) return refuse("which program? `list` shows them\n");
    const Program *program = programs_find(name);
    if (!program) return STATUS_USAGE;
    last_outcome = how(program, words.count ? words : settings.arguments);
    last_program = program;
    runs++;
    return last_outcome.status;
}

static Outcome run_once(const Program *program, Words arguments) {
    return run_program(program, arguments, STREAMS_LIVE);
}

static int run(Words words) { return start(words, run_once); }

static int bench(Words words) { return start(words, bench_program); }

static int list(Words words) {
    (void)words;
    for (const Program *program = programs_start; program < programs_end; program++) say("%s\n", program->name);
    return 0;
}

// A missing program has a status of its own, so that a client can tell it from a monitor that lacks this command.
static int origin(Words words) {
    const char *name = words_take(&words);
    if (!name) return refuse("which program? `list` shows them\n");
    const Program *program = programs_find(name);
    if (!program) return STATUS_ERROR;
    if (program->origin) say("%s", program->origin);
    return 0;
}

// A text would also point into a line that the next command overwrites.
static bool changes_the_boot(const Settings *changed) {
    return changed->run != settings.run || changed->arguments.first != settings.arguments.first ||
           changed->console != settings.console || changed->port != settings.port || changed->baud != settings.baud ||
           changed->tsc_hz != settings.tsc_hz;
}

static int set(Words words) {
    Settings changed = settings;
    const char *refused = settings_apply(&changed, words);
    if (refused) return refuse("cannot set `%s`\n", refused);
    if (changes_the_boot(&changed)) return refuse("that can be set only on the kernel's command line\n");
    settings = changed;
    if (!words.count)
        say("timeout=%lu.%03lu memory=%lu stats=%s profile=%s warmups=%lu repeats=%lu\n", settings.timeout_ms / 1000,
            settings.timeout_ms % 1000, settings.memory, settings.stats ? "on" : "off", settings.profile ? "on" : "off",
            settings.warmups, settings.repeats);
    return 0;
}

static int stats(Words words) {
    (void)words;
    const Statistics *last = &last_outcome.statistics;
    say("runs: %lu\nfree memory: %lu bytes\n", runs, ram_free_bytes());
    if (!last_program) return 0;
    say("last run: %s, exit %d, %lu us\n", last_program->name, last_outcome.status, last_outcome.nanoseconds / 1000);
    say("allocated: %lu bytes\nmost live: %lu bytes\n", last->allocated_bytes, last->max_live_bytes);
    say("collections: %lu, in %lu us\n", last->collections, last->gc_nanoseconds / 1000);
    return 0;
}

static int info(Words words) {
    (void)words;
    say("CPU: %s (%s)\n", processor_name(), processor_kind());
    say("memory: %lu MB, %lu KB free\n", round_up(ram_total_bytes(), 1 << 20) >> 20, ram_free_bytes() >> 10);
    for (const MemoryRange *range = loader.memory; range < loader.memory + loader.memory_count; range++)
        if (range->kind == MEMORY_USABLE) say("  %012lx to %012lx\n", range->start, range->start + range->size);
    say("clock: TSC at %lu.%03lu MHz, %s\n", clock_hz() / 1000000, clock_hz() / 1000 % 1000, clock_reference());
    return 0;
}

static int echo(Words words) {
    while (words.count) {
        const char *word = words_take(&words);
        say("%s%s", word, words.count ? " " : "");
    }
    say("\n");
    return 0;
}

static int poweroff(Words words) {
    (void)words;
    settings.stay = false;
    kernel_exit(0);
}

static int help(Words words);

typedef struct {
    const char *name;
    int (*perform)(Words words);
    const char *help;
} Command;

static const Command commands[] = {
    {"help", help, "                 this list"},
    {"list", list, "                 the programs in this image"},
    {"run", run, " NAME ARG...      run one; Ctrl-C stops it and Ctrl-D ends its input"},
    {"bench", bench, " NAME ARG...    time one, with its output dropped"},
    {"origin", origin, " NAME          the options and sources that one was built from"},
    {"set", set, " SETTING...       such as timeout=2.5 memory=32M stats profile=off repeats=9"},
    {"stats", stats, "                memory and time of the last run"},
    {"info", info, "                 CPU, memory and clock"},
    {"echo", echo, " WORD...         print the words"},
    {"poweroff", poweroff, "             turn the machine off"},
    {0},
};

static int help(Words words) {
    (void)words;
    for (const Command *command = commands; command->name; command++) say("%s%s\n", command->name, command->help);
    return 0;
}

static const Command *find_command(const char *name, size_t length) {
    for (const Command *command = commands; command->name; command++)
        if (strlen(command->name) == length && memcmp(command->name, name, length) == 0) return command;
    return NULL;
}

bool monitor_knows(const char *line) { return find_command(line, strcspn(line, " ")); }

// The words are copied, for the console reuses its line for the program's input.
static void obey(const char *line) {
    static char copy[FRAME_LINE_BYTES + 1];
    Words words = words_split(memcpy(copy, line, strlen(line) + 1));
    const char *name = words_take(&words);
    const Command *command = name ? find_command(name, strlen(name)) : NULL;
    uint64_t runs_before = runs;
    int status = 0;
    if (command)
        status = command->perform(words);
    else if (name)
        status = refuse("unknown command `%s`; try `help`\n", name);
    console_finish(status, runs > runs_before);
}

void monitor_run(void) {
    if (console_mode() != CONSOLE_FRAMED)
        output_format(STREAM_ERROR, "cem monitor, with %ld programs; try `help`\n", programs_count());
    for (const char *line; (line = console_read_command());) obey(line);
    output_format(STREAM_ERROR, "cem: the monitor needs a serial port; choose a program with run=NAME\n");
    kernel_exit(STATUS_USAGE);
}
