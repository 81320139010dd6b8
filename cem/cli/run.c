// run.c: `cem run`.
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/heap_chart.h"
#include "cli/host_run.h"
#include "cli/image.h"
#include "cli/qemu.h"
#include "cli/workspace.h"
#include "runtime/platform.h"
#include "runtime/runtime.h"

#include <signal.h>
#include <unistd.h>

// Ctrl-C is then the debugger's, and a fault on the stack only makes that grow.
static Names prepare_debugger(void) {
    process_survive(SIGINT);
    return NAMES("gdb", "-q", "-ex", "set startup-with-shell off", "-ex", "handle SIGSEGV nostop noprint", "--args");
}

static void run_on_linux(const char *object, const Options *options, Exchange *exchange) {
    GivenFiles files = given_files_list(options);
    const char *image = image_link(NAMES(object), image_settings(options), (GivenFiles){0}, options);
    Names words = options->gdb ? prepare_debugger() : (Names){0};
    vec_push(&words, workspace_path(image));
    host_run(words, files, options->save != NULL, exchange);
}

static void run_in_qemu(const char *object, const Options *options, Exchange *exchange) {
    int terminals =
        isatty(STREAM_IN) << STREAM_IN | isatty(STREAM_OUT) << STREAM_OUT | isatty(STREAM_ERROR) << STREAM_ERROR;
    const char *settings = arena_format("terminals=%d %s", terminals, image_settings(options));
    uint64_t memory = options->memory ? options->memory : DEFAULT_GUEST_MEMORY;
    Bootable bootable = qemu_prepare(NAMES(object), settings, memory, options);
    Guest *guest = qemu_boot(&bootable, options);
    exchange_follow(guest, exchange);
    guest_close(guest);
}

int run_command(const Options *options) {
    if (options->files.count > 1) usage_error("`cem run` takes one program; its arguments go after `--`");
    const char *file = options->files.items[0];
    const char *object = image_object(file, stem_of(file), options);
    if (options->save) make_folders(options->save);

    Exchange exchange = {.streams = {STREAM_IN, STREAM_OUT, STREAM_ERROR, workspace_scratch_file()},
                         .timeout = options->gdb ? 0 : options->timeout,
                         .save_folder = options->save};
    (options->target == TARGET_LINUX ? run_on_linux : run_in_qemu)(object, options, &exchange);
    if (exchange.failure) fprintf(stderr, "cem: %s\n", exchange.failure);
    if (options->heap_profile)
        write_file(options->heap_profile, heap_chart(stem_of(file), read_from_start(exchange.streams[STREAM_PROFILE])),
                   0666);
    return exchange.status;
}
