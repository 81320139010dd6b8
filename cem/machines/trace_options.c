#include "machines/trace_options.h"

#include "cli/files.h"
#include "cli/options.h"
#include "cli/process.h"
#include "machines/view/picture.h"
#include "support/diagnostic.h"

#include <errno.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

// The bounds when --steps gives none.
enum { STEPS_DRAWN = 300, STEPS_PRINTED = 10000, STEPS_COUNTED = 1000000, SECONDS = 3 };

enum {
    OPTION_MACHINE = 1,
    OPTION_STEPS,
    OPTION_SUMMARY,
    OPTION_SVG,
    OPTION_HTML,
    OPTION_UNTRIMMED,
    OPTION_UNCOMPACTED
};

static const struct option known_options[] = {
    {"machine", required_argument, NULL, OPTION_MACHINE},
    {"steps", required_argument, NULL, OPTION_STEPS},
    {"summary", no_argument, NULL, OPTION_SUMMARY},
    {"svg", required_argument, NULL, OPTION_SVG},
    {"html", required_argument, NULL, OPTION_HTML},
    {"no-trimming", no_argument, NULL, OPTION_UNTRIMMED},
    {"no-compaction", no_argument, NULL, OPTION_UNCOMPACTED},
    {"help", no_argument, NULL, 'h'},
    {0},
};

static _Noreturn void print_help(void) {
    printf("Usage:\n"
           "  cem trace FILE [--machine NAME] [OPTION...]\n\n"
           "Evaluates a λ program (.lam, .blc, .blc8) to weak head normal form, and prints each step.\n\n"
           "Options:\n"
           "  --machine NAME    one of the machines below, or `all` to compare them\n"
           "  --steps N         stop after N steps; by default %d, %d with --html, %d if none is printed\n"
           "  --summary         print only JSON: the value, betas, steps by rule, peak heap and stack\n"
           "  --svg FILE        draw the last state, so the one after step N with --steps N\n"
           "  --html FILE       write a page that steps through all states with the arrow keys\n"
           "  --no-trimming     sestoft2, sestoft3: keep whole environments\n"
           "  --no-compaction   ck+: keep the binds that nothing refers to\n\n"
           "Machines (the first is the default):\n",
           STEPS_PRINTED, STEPS_DRAWN, STEPS_COUNTED);
    for (const Machine *const *machine = machines; *machine; machine++)
        printf("  %-17s %s\n", (*machine)->name, (*machine)->source);
    exit(0);
}

static const Machine *machine_named(const char *name) {
    if (strcmp(name, "all") == 0) return NULL;
    Buffer names = {0};
    for (const Machine *const *machine = machines; *machine; machine++) {
        if (strcmp(name, (*machine)->name) == 0) return *machine;
        buffer_printf(&names, "%s, ", (*machine)->name);
    }
    usage_error("unknown machine `%s`; there are %sand all", name, buffer_text(&names));
}

static long parse_steps(const char *text) {
    char *end;
    errno = 0;
    long steps = strtol(text, &end, 10);
    if (errno || end == text || *end || steps < 0) usage_error("--steps takes a whole number, not `%s`", text);
    return steps;
}

static void check(const TraceOptions *options) {
    Language language = language_of(options->file);
    if (language == LANGUAGE_UNKNOWN || language == LANGUAGE_HASKELL)
        usage_error("the reference machines run λ programs (.lam, .blc, .blc8), and %s is none", options->file);
    if ((options->svg || options->html) && !options->machine)
        usage_error("--svg and --html draw one machine, not all of them");
    if (options->svg && !picture_is_possible(options->machine))
        usage_error("the machine %s has no heap for --svg to draw; --html shows its states", options->machine->name);
    if (options->svg) check_writable(options->svg, NAMES(options->file));
    if (options->html) check_writable(options->html, NAMES(options->file));
}

// Takes the option that getopt has reached. Returns false for `--`.
static bool take_option(TraceOptions *options, int count, char **words) {
    switch (getopt_long(count, words, "+:h", known_options, NULL)) {
    case -1: return false;
    case OPTION_MACHINE: options->machine = machine_named(optarg); break;
    case OPTION_STEPS: options->settings.steps = parse_steps(optarg); break;
    case OPTION_SUMMARY: options->summary = true; break;
    case OPTION_SVG: options->svg = optarg; break;
    case OPTION_HTML: options->html = optarg; break;
    case OPTION_UNTRIMMED: options->settings.untrimmed = true; break;
    case OPTION_UNCOMPACTED: options->settings.uncompacted = true; break;
    case 'h': print_help();
    case ':': usage_error("%s needs a value", words[optind - 1]);
    default: usage_error("trace has no option %s", optopt > ' ' ? arena_format("-%c", optopt) : words[optind - 1]);
    }
    return true;
}

// A program that is there may have a name that starts with a dash.
static bool is_option(const char *word) {
    return word[0] == '-' && word[1] && (language_of(word) == LANGUAGE_UNKNOWN || !file_exists(word));
}

static void choose_bounds(TraceOptions *options) {
    bool printed = options->machine && !options->summary && !options->svg;
    options->settings.steps = options->html ? STEPS_DRAWN : printed ? STEPS_PRINTED : STEPS_COUNTED;
    options->settings.seconds = printed ? 0 : SECONDS;
}

TraceOptions trace_options_parse(int count, char **words) {
    TraceOptions options = {.machine = machines[0], .settings.steps = -1};
    count++, words--; // getopt skips a command's name.
    int files = 0;
    for (bool more_options = true; optind < count;) {
        if (more_options && is_option(words[optind])) {
            more_options = take_option(&options, count, words);
        } else {
            options.file = words[optind++];
            files++;
        }
    }
    if (files != 1) usage_error("usage: cem trace FILE [--machine NAME] [OPTION...]");
    check(&options);
    if (options.settings.steps < 0) choose_bounds(&options);
    return options;
}
