// main.c: picks the command.
#include "cli/commands.h"
#include "cli/process.h"
#include "cli/version.h"
#include "machines/trace.h"
#include "support/diagnostic.h"

#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    const char *name, *operands, *summary;
    Command command;
    int (*perform)(const Options *options);
} CommandEntry;

static const CommandEntry commands[] = {
    {"run", "FILE [OPTION...] [-- ARG...]", "compile, boot in QEMU, behave as the program does", RUN, run_command},
    {"build", "FILE... -o OUT [OPTION...] [-- ARG...]", "write an image; ARG... become its default arguments", BUILD,
     build_command},
    {"check", "FILE...", "parse and type-check only", CHECK, check_command},
    {"test", "PATH... [OPTION...]", "run cases over the serial console; TAP on stdout", TEST, test_command},
    {"bench", "FILE... [OPTION...] [-- ARG...]", "time programs inside the guest", BENCH, bench_command},
    {"trace", "FILE [--machine NAME] [OPTION...]", "step through a reference machine", 0, NULL},
};

static void print_usage(const CommandEntry *entry, FILE *stream) {
    fprintf(stream, "  cem %-5s %-39s %s\n", entry->name, entry->operands, entry->summary);
}

static void print_help(FILE *stream) {
    fputs("cem compiles lazy programs to native code that runs with no operating system.\n\nUsage:\n", stream);
    for (int i = 0; i < COUNT_OF(commands); i++) print_usage(&commands[i], stream);
    fputs("\nFILE is Haskell (.hs, .lhs), λ-calculus (.lam) or binary λ-calculus (.blc, .blc8).\n"
          "`cem COMMAND --help` lists a command's options, and `cem --version` prints the version.\n\n"
          "Options of run and build:\n",
          stream);
    options_print_help(RUN | BUILD, stream);
    fputs("\nThe status is the program's own, or: 1 refused source or uncaught error, 2 stack exhausted or wrong\n"
          "command line, 251 heap exhausted, 124 timeout, 125 the machine failed.\n",
          stream);
}

static bool is_help(const char *word) { return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0; }

static const CommandEntry *find_command(const char *name) {
    Names names = {0};
    for (int i = 0; i < COUNT_OF(commands); i++) {
        if (strcmp(name, commands[i].name) == 0) return &commands[i];
        vec_push(&names, commands[i].name);
    }
    if (language_of(name) != LANGUAGE_UNKNOWN) usage_error("a command comes first, as in `cem run %s`", name);
    usage_error("unknown command `%s`%s", name, suggestion(name, names));
}

// As with other commands, a file may follow `--`, if none came before it. `check` has no other use for what is there.
static void take_files_from_arguments(Options *options, Command command) {
    Names arguments = {0};
    vec_each (word, options->arguments) {
        Names *list = command == CHECK || !options->files.count ? &options->files : &arguments;
        vec_push(list, *word);
    }
    options->arguments = arguments;
}

static int perform(const CommandEntry *entry, int count, char **words) {
    for (int i = 0; i < count && strcmp(words[i], "--") != 0; i++) {
        if (!is_help(words[i])) continue;
        puts("Usage:");
        print_usage(entry, stdout);
        puts("\nOptions:");
        options_print_help(entry->command, stdout);
        return 0;
    }
    Options options = options_default();
    options.command = entry->command;
    options_parse(&options, entry->command, count, (const char *const *)words);
    take_files_from_arguments(&options, entry->command);
    if (!options.files.count) usage_error("usage: cem %s %s", entry->name, entry->operands);
    options_check_outputs(&options);
    options.compile.gives_default_warnings = entry->command & (CHECK | BUILD); // Otherwise stderr is the program's.
    return entry->perform(&options);
}

// If a standard stream is closed, the next file that we open must not take its place.
static void occupy_standard_streams(void) {
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        if (fcntl(descriptor, F_GETFD) < 0) open("/dev/null", O_RDONLY);
}

static int obey(int count, char **words) {
    if (count < 2) {
        print_help(stderr);
        return STATUS_USAGE;
    }
    if (is_help(words[1]) || strcmp(words[1], "help") == 0) {
        print_help(stdout);
        return 0;
    }
    if (strcmp(words[1], "--version") == 0) return puts("cem " CEM_VERSION) < 0;
    if (strcmp(words[1], "trace") == 0) return trace_command(count - 2, words + 2); // It has options of its own.
    return perform(find_command(words[1]), count - 2, words + 2);
}

int main(int count, char **words) {
    occupy_standard_streams();
    process_survive(SIGXFSZ); // The write then fails, and is reported as on a full disk.
    int status = obey(count, words);
    if (fflush(stdout) != 0 || ferror(stdout)) error_fatal("cannot write to stdout");
    return status;
}
