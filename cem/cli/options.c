#include "cli/options.h"

#include "cli/files.h"
#include "cli/image.h"
#include "cli/installation.h"
#include "cli/process.h"
#include "compiler/haskell/syntax/extensions.h"
#include "platform/settings.h"
#include "support/diagnostic.h"
#include "support/warning_options.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef enum {
    SWITCH_ON,   // bool
    SWITCH_OFF,  // bool
    TEXT,        // const char *
    TEXTS,       // Names
    WARNING,     // Names. These have too many spellings for the table, where a few stand for the help's sake.
    CHOICE,      // An enumeration, in the order of the choices.
    LAST_CHOICE, // bool: was it the last of the choices?
    SIZE,        // uint64_t
    COUNT,       // int
    AMOUNT,      // double
} OptionKind;

typedef struct {
    const char *name;
    const char *value; // As the help shows it. Choices are separated by |.
    unsigned commands;
    OptionKind kind;
    size_t field;
    const char *help;
} Option;

#define FIELD(name) offsetof(Options, name)
enum { COMPILING = RUN | BUILD | TEST | BENCH, BOOTING = RUN | TEST | BENCH, EVERY = COMPILING | CHECK };

// clang-format off
static const Option table[] = {
    {"-o", "OUT", BUILD, TEXT, FIELD(output), "the file to write"},
    {"-S", NULL, BUILD, SWITCH_ON, FIELD(assembly_only), "write the nasm source instead of an image"},
    {"--target", "metal|iso|linux", COMPILING, CHOICE, FIELD(target), "a multiboot kernel (default), a GRUB disc, or a Linux executable"},
    {"-O0", NULL, EVERY, SWITCH_OFF, FIELD(compile.optimize), "turn the optimiser off"},
    {"-O2", NULL, EVERY, SWITCH_ON, FIELD(compile.optimize), "turn the optimiser on (default)"},
    {"-i", "DIR", EVERY, TEXTS, FIELD(compile.module_folders), "also look for Haskell modules here"},
    {"-X", "NAME", EVERY, TEXTS, FIELD(compile.extensions), "as a LANGUAGE pragma in each of the program's modules; repeatable"},
    {"-D", "NAME[=VALUE]", EVERY, TEXTS, FIELD(compile.defines), "define a macro for CPP; repeatable"},
    {"-I", "DIR", EVERY, TEXTS, FIELD(compile.include_folders), "also look here for what CPP includes; repeatable"},
    {"-Wall", NULL, EVERY, WARNING, FIELD(compile.warnings), "give the warnings that GHC's -Wall does"},
    {"-WNAME", NULL, EVERY, WARNING, FIELD(compile.warnings), "give one warning, such as -Wunused-imports; -Wno-NAME does not"},
    {"-Werror", NULL, EVERY, WARNING, FIELD(compile.warnings), "refuse a program that gets a warning"},
    {"-w", NULL, EVERY, WARNING, FIELD(compile.warnings), "give no warnings"},
    {"--io", "value|bits|bytes", EVERY, CHOICE, FIELD(compile.io), "what a λ program reads and prints (default: its normal form)"},
    {"--scheme", "main|paper", EVERY, LAST_CHOICE, FIELD(compile.paper_scheme), "paper: compile a λ program exactly as the cactus paper does"},
    {"--closures", "shared|flat", EVERY, LAST_CHOICE, FIELD(compile.flat_closures), "cactus environments (default), or a copy for each closure"},
    {"--memory", "SIZE", COMPILING, SIZE, FIELD(memory), "the guest's RAM (default 1G); on Linux, the cap on heap and stack (4G)"},
    {"--timeout", "SECONDS", COMPILING, AMOUNT, FIELD(timeout), "stop the program, and say where it was"},
    {"--file", "PATH", COMPILING, TEXTS, FIELD(given_files), "give the guest a file, or a folder's files; repeatable"},
    {"--save", "DIR", RUN, TEXT, FIELD(save), "bring the files that the program wrote back into DIR"},
    {"--stats", NULL, RUN | BUILD | TEST, SWITCH_ON, FIELD(stats), "end stderr with a line of JSON on memory and time"},
    {"--profile", NULL, RUN | BUILD, SWITCH_ON, FIELD(profile), "list the hottest functions on stderr"},
    {"--heap-profile", "OUT.svg", RUN, TEXT, FIELD(heap_profile), "draw live bytes over time"},
    {"--gdb", NULL, RUN, SWITCH_ON, FIELD(gdb), "wait for a debugger before the program starts"},
    {"--firmware", "bios|uefi", BOOTING, CHOICE, FIELD(firmware), "what boots --target iso (default: bios)"},
    {"--no-kvm", NULL, BOOTING, SWITCH_ON, FIELD(no_kvm), "emulate the processor even where KVM is usable"},

    {"-j", "N", TEST, COUNT, FIELD(jobs), "run N machines at once (default: one for each processor)"},
    {"--filter", "TEXT", TEST | BENCH, TEXT, FIELD(filter), "only the cases whose path contains TEXT, or matches it as a pattern"},
    {"--list", NULL, TEST, SWITCH_ON, FIELD(list), "only print the path of each case"},
    {"--update", NULL, TEST, SWITCH_ON, FIELD(update), "rewrite the .stdout and .stderr of each case that ends with its status"},
    {"--junit", "FILE", TEST, TEXT, FIELD(junit), "also write the results as JUnit XML"},
    {"--serial", "DEVICE", TEST | BENCH, TEXT, FIELD(serial), "use the monitor of a machine that is already booted"},
    {"--baud", "RATE", TEST | BENCH, COUNT, FIELD(baud), "the speed of that line (default 115200)"},
    {"-o", "OUT", TEST, TEXT, FIELD(output), "only write an image of the cases, for --serial"},

    {"--warmups", "N", BENCH, COUNT, FIELD(warmups), "runs that are not timed (default 1)"},
    {"--repeats", "N", BENCH, COUNT, FIELD(repeats), "runs that are timed (default 5)"},
    {"--count", NULL, BENCH, SWITCH_ON, FIELD(count), "count instructions exactly instead of timing"},
    {"--json", "FILE", BENCH, TEXT, FIELD(json), "also write the results as JSON"},
    {"--baseline", "FILE", BENCH, TEXT, FIELD(baseline), "compare with an earlier --json, and fail if slower"},
    {"--threshold", "PERCENT", BENCH, AMOUNT, FIELD(threshold), "how much slower is allowed (default 10, or 1 with --count)"},
    {"--against", "ghc", BENCH, LAST_CHOICE, FIELD(against_ghc), "time the Linux target beside ghc -O2"},

    {"--dump", "PASS", EVERY, TEXT, FIELD(compile.dump), "print core on stderr after this pass"},
    {"--disable", "PASS", EVERY, TEXTS, FIELD(compile.disabled_passes), "leave out one pass of the optimiser; repeatable"},
    {"--check-core", NULL, EVERY, SWITCH_ON, FIELD(compile.check_core), "validate core after each pass"},
    {"--checked", NULL, COMPILING, SWITCH_ON, FIELD(checked), "link the runtime that verifies the heap"},
    {"--collect-always", NULL, COMPILING, SWITCH_ON, FIELD(collect_always), "as --checked, and collect at every allocation"},
    {"-g", NULL, RUN | BUILD, SWITCH_ON, FIELD(debug), "keep line numbers for the kernel and the runtime"},
};
// clang-format on

void usage_error(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fputs("cem: ", stderr);
    vfprintf(stderr, format, arguments);
    fputs("\nSee `cem --help`.\n", stderr);
    va_end(arguments);
    exit(STATUS_USAGE);
}

void warning(const char *format, ...) {
    Buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&text, format, arguments);
    va_end(arguments);
    fprintf(stderr, "cem: warning: %s\n", buffer_text(&text));
}

static _Noreturn void refuse_value(const Option *option, const char *wanted, const char *value) {
    usage_error("%s takes %s, not `%s`", option->name, wanted, value);
}

static int parse_choice(const Option *option, const char *value) {
    const char *choice = option->value;
    for (int index = 0; *choice; index++) {
        size_t length = strcspn(choice, "|");
        if (strlen(value) == length && strncmp(value, choice, length) == 0) return index;
        choice += length + (choice[length] == '|');
    }
    refuse_value(option, option->value, value);
}

static uint64_t parse_size(const Option *option, const char *value) {
    static const char units[] = "KMGT";
    char *end;
    double size = strtod(value, &end);
    const char *unit = *end ? strchr(units, toupper((unsigned char)*end++)) : NULL;
    if (!isdigit((unsigned char)*value) || !unit || (*end && strcasecmp(end, "B") != 0 && strcasecmp(end, "iB") != 0))
        refuse_value(option, "a size with its unit, such as 32M or 6G", value);
    size *= (double)(1UL << 10 * (unit - units + 1));
    if (size < 0x1p20 || size > 0x1p39) refuse_value(option, "a size from 1M to 512G", value);
    return (uint64_t)size;
}

static double parse_number(const Option *option, const char *value) {
    char *end;
    double number = strtod(value, &end);
    if (end == value || *end || !(number >= 0 && number <= 1e9)) refuse_value(option, "a number, 0 or more", value);
    if (option->kind == COUNT && number != (int)number) refuse_value(option, "a whole number", value);
    return number;
}

// A case starts with a copy of the command's options, so the room after the last text may not be its own.
static void add_text(Names *texts, const char *text) {
    *texts = vec_from(*texts, 0);
    vec_push(texts, text);
}

static void store(Options *options, const Option *option, const char *value) {
    void *field = (char *)options + option->field;
    switch (option->kind) {
    case SWITCH_ON: *(bool *)field = true; break;
    case SWITCH_OFF: *(bool *)field = false; break;
    case TEXT: *(const char **)field = value; break;
    case WARNING:
    case TEXTS: add_text(field, value); break;
    case CHOICE: *(unsigned *)field = parse_choice(option, value); break;
    case LAST_CHOICE: *(bool *)field = parse_choice(option, value) == (strchr(option->value, '|') != NULL); break;
    case SIZE: *(uint64_t *)field = parse_size(option, value); break;
    case COUNT: *(int *)field = (int)parse_number(option, value); break;
    case AMOUNT: *(double *)field = parse_number(option, value); break;
    }
}

// A value may be joined to its option: --memory=32M, -j4.
static bool matches(const Option *option, const char *word, const char **joined_value) {
    size_t length = strlen(option->name);
    if (strncmp(word, option->name, length) != 0) return false;
    bool is_long = option->name[1] == '-';
    if (word[length] && (!option->value || (is_long && word[length] != '='))) return false;
    *joined_value = word[length] ? word + length + is_long : NULL;
    return true;
}

const char *suggestion(const char *word, Names candidates) {
    const char *near = nearest_name(word, candidates.items, candidates.count);
    return near ? arena_format("; did you mean `%s`?", near) : "";
}

static const Option *find_option(Command command, const char *word, const char **joined_value) {
    Names known = {0};
    bool belongs_elsewhere = false;
    for (const Option *option = table; option < table + COUNT_OF(table); option++) {
        bool match = matches(option, word, joined_value);
        if (match && option->commands & command) return option;
        if (option->commands & command) vec_push(&known, option->name);
        belongs_elsewhere |= match;
    }
    if (belongs_elsewhere) usage_error("`%s` is not an option of this command", word);
    usage_error("unknown option `%s`%s", word, suggestion(word, known));
}

static void check_pass_name(const char *name) {
    Names passes = compile_pass_names();
    Buffer list = {0};
    vec_each (pass, passes) {
        if (strcmp(*pass, name) == 0) return;
        buffer_printf(&list, " %s", *pass);
    }
    usage_error("there is no pass `%s`%s\nThe passes are:%s", name, suggestion(name, passes), buffer_text(&list));
}

static Names all_extension_names(void) {
#define AS_NAME(id, name, homes) name,
    static const char *names[] = {EXTENSIONS(AS_NAME)};
#undef AS_NAME
    return (Names){names, COUNT_OF(names), 0};
}

static void check_language_options(const CompileOptions *compile) {
    vec_each (name, compile->extensions)
        if (!extensions_know(*name))
            usage_error("there is no extension `%s`%s", *name, suggestion(*name, all_extension_names()));
    vec_each (define, compile->defines)
        if ((!isalpha((unsigned char)**define) && **define != '_') || strchr(*define, '\n'))
            usage_error("-D takes NAME or NAME=VALUE, not `%s`", *define);
}

static void check_options(Options *options) {
    check_language_options(&options->compile);
    if (options->compile.dump) check_pass_name(options->compile.dump);
    vec_each (pass, options->compile.disabled_passes) check_pass_name(*pass);
    if (options->arguments.count > MAX_WORDS / 2) usage_error("a program takes at most %d arguments", MAX_WORDS / 2);
    if (options->repeats < 1 || options->repeats > MAX_REPEATS || options->warmups > MAX_REPEATS)
        usage_error("--repeats is from 1 to %d, and --warmups from 0", MAX_REPEATS);
    if (options->firmware == FIRMWARE_UEFI && options->target != TARGET_ISO)
        usage_error("--firmware uefi needs --target iso");
    if (options->update && (options->list || options->output))
        usage_error("--update runs the cases, so it goes with neither --list nor -o");
    if (options->list && options->output) usage_error("--list writes no image, so it does not go with -o");
    options->checked |= options->collect_always;
    options->debug |= options->gdb;
}

Options options_default(void) {
    return (Options){.compile = {.optimize = true, .library = installed_path("library")},
                     .baud = FASTEST_BAUD,
                     .warmups = USUAL_WARMUPS,
                     .repeats = USUAL_REPEATS,
                     .threshold = -1};
}

// A program or a folder that is there may have a name that starts with a dash.
static bool is_path(const char *word) {
    return word[0] != '-' || is_folder(word) || (language_of(word) != LANGUAGE_UNKNOWN && file_exists(word));
}

// An option as it was given, such as `--target iso`.
typedef struct {
    const Option *option;
    const char *spelling;
} Given;

typedef VEC(Given) Givens;

// Does `winner` leave `loser` with no effect? Of two that set one field, the later wins.
static bool overrides(const Given *winner, const Given *loser) {
    static const struct {
        const char *winner, *loser;
    } rivals[] = {{"-o", "--serial"},
                  {"-o", "--junit"},
                  {"--list", "--junit"},
                  {"--serial", "--target linux"},
                  {"--against", "--target metal"},
                  {"--against", "--target iso"}};
    if (winner->option->field == loser->option->field)
        return winner > loser && winner->option->kind != TEXTS && strcmp(winner->spelling, loser->spelling) != 0;
    for (int i = 0; i < COUNT_OF(rivals); i++)
        if (strcmp(winner->option->name, rivals[i].winner) == 0 &&
            strncmp(loser->spelling, rivals[i].loser, strlen(rivals[i].loser)) == 0)
            return true;
    return false;
}

// Only a warning, for a script may put its defaults first and its caller's options after them.
static void warn_of_contradictions(Givens givens) {
    vec_each (loser, givens) {
        const Given *last = NULL;
        vec_each (winner, givens)
            if (overrides(winner, loser) || (winner > loser && strcmp(winner->spelling, loser->spelling) == 0))
                last = winner;
        if (last && overrides(last, loser)) warning("`%s` overrides `%s`", last->spelling, loser->spelling);
    }
}

// As in GHC, an unknown name stops nothing, for it may be that of another version.
static void add_warning_option(Options *options, const char *word) {
    if (warning_apply_option(&(WarningChoice){0}, word)) return add_text(&options->compile.warnings, word);
    const char *near = warning_nearest_option(word);
    warning("`%s` names no warning%s", word, near ? arena_format("; did you mean `%s`?", near) : "");
}

void options_parse(Options *options, Command command, int count, const char *const *words) {
    Givens givens = {0};
    for (int i = 0; i < count; i++) {
        const char *word = words[i], *value;
        if (strcmp(word, "--") == 0) {
            while (++i < count) vec_push(&options->arguments, words[i]);
        } else if (is_path(word)) {
            vec_push(&options->files, word);
        } else if (warning_is_option(word)) {
            add_warning_option(options, word);
        } else {
            const Option *option = find_option(command, word, &value);
            if (option->value && !value && ++i == count) usage_error("%s needs a value: %s", word, option->value);
            if (option->value && !value) value = words[i];
            store(options, option, value);
            vec_push(&givens, (Given){option, value ? arena_format("%s %s", option->name, value) : option->name});
        }
    }
    check_options(options);
    warn_of_contradictions(givens);
}

static bool is_disabled(const char *pass, const CompileOptions *compile) {
    vec_each (disabled, compile->disabled_passes)
        if (strcmp(*disabled, pass) == 0) return true;
    return false;
}

Names options_that_change_code(const CompileOptions *compile, char joint) {
    Names words = NAMES(compile->optimize ? "-O2" : "-O0"), passes = compile_pass_names();
    if (compile->io != IO_VALUE)
        vec_push(&words, arena_format("--io%c%s", joint, compile->io == IO_BITS ? "bits" : "bytes"));
    if (compile->paper_scheme) vec_push(&words, arena_format("--scheme%cpaper", joint));
    if (compile->flat_closures) vec_push(&words, arena_format("--closures%cflat", joint));
    vec_each (pass, passes)
        if (is_disabled(*pass, compile)) vec_push(&words, arena_format("--disable%c%s", joint, *pass));
    vec_each (name, compile->extensions) vec_push(&words, arena_format("-X%s", *name));
    vec_each (define, compile->defines) vec_push(&words, arena_format("-D%s", quote_word(*define)));
    return words;
}

void options_check_outputs(const Options *options) {
    Names inputs = {0};
    names_append(&inputs, options->files);
    names_append(&inputs, options->given_files);
    const char *outputs[] = {options->output, options->heap_profile, options->junit, options->json};
    for (int i = 0; i < COUNT_OF(outputs); i++)
        if (outputs[i]) check_writable(outputs[i], inputs);
}

void options_print_help(Command command, FILE *stream) {
    for (const Option *option = table; option < table + COUNT_OF(table); option++) {
        if (!(option->commands & command)) continue;
        const char *form = arena_format("%s %s", option->name, option->value ? option->value : "");
        fprintf(stream, "  %-25s %s\n", form, option->help);
    }
}
