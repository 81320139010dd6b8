#include "cli/batch.h"

#include "cli/files.h"
#include "cli/host_run.h"
#include "cli/image.h"
#include "cli/qemu.h"
#include "cli/verdict.h"
#include "cli/workspace.h"
#include "runtime/runtime.h"

#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { COMPILER_SECONDS = 300 };
#define ROOM_FOR_IMAGE (64UL << 20)

typedef struct {
    int index;
    const Case *test;
    const char *object;
    double seconds;       // Spent on it so far.
    const char *warnings; // Those that its options asked for.
} Runnable;

typedef VEC(Runnable) Runnables;

static const char *result_path(int index) { return workspace_path(arena_format("result-%d", index)); }

// result = SECONDS " " NOTES zero-byte [FAILURE]
void result_write(int index, Result result) {
    Buffer text = {0};
    buffer_printf(&text, "%f %s", result.seconds, result.notes ? result.notes : "");
    buffer_put(&text, '\0');
    if (result.failure) buffer_puts(&text, result.failure);
    write_file(result_path(index), text, 0600);
}

bool result_read(int index, Result *result) {
    if (!file_exists(result_path(index))) return false;
    Buffer text = read_file(result_path(index));
    char *rest;
    result->seconds = strtod(buffer_text(&text), &rest);
    result->notes = rest + 1;
    rest += strlen(rest) + 1;
    result->failure = *rest ? rest : NULL;
    return true;
}

// Programs are asked for as #N, by their place, which a name of that form could hide.
bool batch_can_share(const Case *a, const Case *b) {
    if (*stem_of(a->path) == '#' || *stem_of(b->path) == '#') return false;
    const Options *first = &a->options, *second = &b->options;
    return first->target == second->target && first->checked == second->checked &&
           first->firmware == second->firmware && first->given_files.items == second->given_files.items;
}

static void make_object(const Runnable *runnable) {
    const Case *test = runnable->test;
    image_assemble(image_compile(test->path, stem_of(test->path), &test->options), runnable->object);
}

static void check_with_warnings(const Runnable *runnable) {
    CompileOptions options = runnable->test->options.compile;
    options.warnings = NAMES("-Wall");
    names_append(&options.warnings, runnable->test->options.compile.warnings);
    compile_check(runnable->test->path, &options);
}

// In a child, so that a crash of the compiler fails this case alone. Returns a status as waitpid does.
static int compile(void (*work)(const Runnable *), const Runnable *runnable, const char **messages) {
    int log = workspace_scratch_file();
    pid_t child = process_fork_logged(log);
    if (child == 0) {
        process_limit_time(COMPILER_SECONDS);
        work(runnable);
        _exit(0);
    }
    int status = process_wait(child, NULL);
    *messages = read_text_from_start(log);
    if (WIFSIGNALED(status))
        *messages = arena_format("%sthe compiler died: %s\n", *messages, strsignal(WTERMSIG(status)));
    close(log);
    return status;
}

// All that can be judged with no run. NULL if that is in order.
static const char *failure_to_compile(Runnable *runnable, bool already_compiled) {
    const Case *test = runnable->test;
    const char *messages;
    if (test->broken) return test->broken;
    if (case_file(test, ".line")) {
        int status = compile(make_object, runnable, &messages);
        return verdict_on_refusal(test, status, messages);
    }
    if (case_file(test, ".warning")) {
        if (compile(check_with_warnings, runnable, &messages) != 0) return verdict_on_compile_error(messages);
        const char *failure = verdict_on_warnings(test, messages);
        if (failure) return failure;
    }
    if (already_compiled || !case_is_run(test)) return NULL;
    if (compile(make_object, runnable, &messages) != 0) return verdict_on_compile_error(messages);
    if (test->options.compile.warnings.count && !case_file(test, ".warning")) runnable->warnings = messages;
    return NULL;
}

// Judges at once the cases that need no run, and returns the others.
static Runnables prepare(Cases cases, Batch batch, bool already_compiled) {
    Runnables runnables = {0};
    vec_each (index, batch) {
        Runnable runnable = {*index, &cases.items[*index], workspace_new_name(".o"), 0, ""};
        double start = seconds_now();
        const char *failure = failure_to_compile(&runnable, already_compiled);
        runnable.seconds = seconds_now() - start;
        if (failure || !case_is_run(runnable.test))
            result_write(*index, (Result){runnable.seconds, failure, NULL});
        else
            vec_push(&runnables, runnable);
    }
    return runnables;
}

static void judge(const Runnable *runnable, const Exchange *exchange, double start) {
    const Case *test = runnable->test;
    Result result = {.seconds = runnable->seconds + seconds_now() - start};
    result.notes =
        arena_format("%s%s", runnable->warnings, test->options.update ? verdict_accept_output(test, exchange) : "");
    result.failure = verdict_on_run(test, exchange);
    result_write(runnable->index, result);
    case_close_streams(exchange);
}

// In a private folder, so that a case sees the files that it would see in a guest, and leaves none.
static void run_on_linux(const Runnable *runnable) {
    double start = seconds_now();
    const Options *options = &runnable->test->options;
    const char *settings = arena_format("save %s", image_settings(options));
    const char *image = workspace_path(image_link(NAMES(runnable->object), settings, (GivenFiles){0}, options));
    Exchange exchange = case_open_streams(runnable->test);
    host_run(NAMES(image), given_files_list(options), true, &exchange);
    unlink(image);
    judge(runnable, &exchange, start);
}

// Returns whether the machine is still in order.
static bool run_in_guest(const Runnable *runnable, Guest *guest, const char *program, uint64_t default_memory) {
    double start = seconds_now();
    Case test = *runnable->test;
    if (!test.options.memory) test.options.memory = default_memory;
    Exchange exchange = case_open_streams(&test);
    exchange_command(guest, case_settings(&test), case_command(&test, "run", program), &exchange);
    judge(runnable, &exchange, start);
    return !exchange.failure;
}

// The guest has room for the greediest case, and each is held to its own --memory.
static void run_in_qemu(Runnables runnables) {
    Names objects = {0};
    uint64_t memory = DEFAULT_GUEST_MEMORY;
    vec_each (runnable, runnables) {
        vec_push(&objects, runnable->object);
        if (runnable->test->options.memory > memory) memory = runnable->test->options.memory;
    }
    const Options *options = &runnables.items[0].test->options;
    Bootable bootable = qemu_prepare(objects, "monitor", memory + ROOM_FOR_IMAGE, options);
    for (int i = 0; i < runnables.count;) {
        Guest *guest = qemu_boot(&bootable, options);
        for (bool in_order = true; in_order && i < runnables.count; i++)
            in_order = run_in_guest(&runnables.items[i], guest, arena_format("#%d", i + 1), DEFAULT_GUEST_MEMORY);
        guest_close(guest);
    }
    unlink(workspace_path(bootable.image));
}

static void run_on_machine(Runnables runnables, Guest *machine) {
    bool answers = guest_synchronise(machine);
    vec_each (runnable, runnables) {
        if (!answers)
            result_write(runnable->index, (Result){.failure = "no monitor answers on the serial line"});
        else if (!run_in_guest(runnable, machine, runnable->test->name, 0))
            answers = guest_synchronise(machine);
    }
}

void batch_run(Cases cases, Batch batch, Guest *machine) {
    Runnables runnables = prepare(cases, batch, machine != NULL);
    if (!runnables.count) return;
    if (machine) {
        run_on_machine(runnables, machine);
    } else if (runnables.items[0].test->options.target != TARGET_LINUX) {
        run_in_qemu(runnables);
    } else {
        vec_each (runnable, runnables) run_on_linux(runnable);
    }
}
